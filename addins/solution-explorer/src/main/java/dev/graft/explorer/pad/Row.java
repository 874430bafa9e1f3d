package dev.graft.explorer.pad;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.solution.api.Assembly;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One line of the tree.
 *
 * @param key stays the same while the line stands for the same thing, so that it stays expanded
 * @param detail quiet words after the label
 * @param path its file or folder
 * @param assembly the one it belongs to
 * @param problem why it is marked as broken
 */
record Row(
    Kind kind,
    String key,
    String label,
    String detail,
    @Nullable Path path,
    @Nullable Assembly assembly,
    @Nullable Diagnostic problem) {

  /** What a row stands for, with its icon. */
  enum Kind {
    SOLUTION("solution", true),
    ASSEMBLY("assembly", true),
    SOURCES("folder-sources", true),
    TEST_SOURCES("folder-tests", true),
    RESOURCES("folder-resources", true),
    PACKAGE("package", true),
    FOLDER("folder", true),
    REFERENCES("references", true),
    FILE("file", false),
    LIBRARY("library", false),
    SIBLING("assembly", false),
    NOTE("info", false);

    private final String icon;
    private final boolean expands;

    Kind(String icon, boolean expands) {
      this.icon = icon;
      this.expands = expands;
    }

    String icon() {
      return icon;
    }

    boolean expands() {
      return expands;
    }
  }

  /** What Open shows for it. */
  Optional<Location> opens() {
    if (problem != null && problem.location() != null) {
      return Optional.of(problem.location());
    }
    if (kind == Kind.FILE && path != null) {
      return Optional.of(Location.of(path));
    }
    return kind == Kind.ASSEMBLY && assembly != null
        ? Optional.of(Location.of(assembly.definition()))
        : Optional.empty();
  }

  /** Typing in the tree jumps to a row by this. */
  @Override
  public String toString() {
    return label;
  }
}
