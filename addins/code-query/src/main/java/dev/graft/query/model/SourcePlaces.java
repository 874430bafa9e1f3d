package dev.graft.query.model;

import dev.graft.core.api.Location;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Finds declarations in the sources. Class files have lines only for code, so the names are looked
 * up in a rough outline of the file.
 */
final class SourcePlaces {
  private static final int MAX_BYTES = 8 << 20;

  /** Unindented, so on a top-level type. */
  private static final Pattern GENERATED =
      Pattern.compile("^@(?:\\w+\\.){0,9}Generated\\b", Pattern.MULTILINE);

  private final List<Path> folders;
  private final Map<String, Optional<Path>> files = new ConcurrentHashMap<>();
  private final Map<Path, SourceOutline> outlines = new ConcurrentHashMap<>();

  SourcePlaces(List<Path> folders) {
    this.folders = folders;
  }

  Optional<Path> file(String relative) {
    if (folders.isEmpty() || relative.contains("..") || relative.startsWith("/")) {
      return Optional.empty();
    }
    return files.computeIfAbsent(
        relative,
        key -> {
          try {
            return folders.stream()
                .map(folder -> folder.resolve(relative))
                .filter(Files::isRegularFile)
                .findFirst();
          } catch (InvalidPathException e) {
            return Optional.empty();
          }
        });
  }

  /** The JDK's own annotation for that does not reach the class file. */
  boolean saysGenerated(String relative) {
    String text = file(relative).map(SourcePlaces::read).orElse("");
    return text.contains("Generated") && GENERATED.matcher(text).find();
  }

  Optional<Location> locate(Declared element) {
    return file(element.type().sourcePath())
        .map(
            file -> {
              SourceOutline.Name name =
                  find(
                      outlines.computeIfAbsent(file, key -> new SourceOutline(read(key))), element);
              return name != null
                  ? new Location(file, name.line(), name.column())
                  : new Location(file, Math.max(1, element.firstLine()), 1);
            });
  }

  private static SourceOutline.@Nullable Name find(SourceOutline outline, Declared element) {
    CodeType type = element.type();
    int line = element.firstLine();
    if (element == type) {
      return nearest(
          outline.types(
              type.name(), type.outer == null || type.isLocal() ? null : type.outer.name()),
          line);
    }
    String owner = type.isAnonymous() ? "" : type.name();
    List<SourceOutline.Name> names;
    if (element instanceof CodeMethod method) {
      names =
          outline.members(method.isConstructor() ? owner : method.name(), owner).stream()
              .filter(
                  name ->
                      name.parameters() >= 0
                          && (line > 0 || name.parameters() == method.parameters()))
              .toList();
    } else {
      names =
          outline.members(element.name(), owner).stream()
              .filter(name -> name.parameters() < 0 || element.has(Opcodes.ACC_ENUM))
              .toList();
    }
    SourceOutline.Name name = nearest(names, line);
    // What the source does not spell out, such as a default constructor, is at its type.
    return name != null || line > 0 ? name : find(outline, type);
  }

  /** The last one that is not below the line, or else the first. */
  private static SourceOutline.@Nullable Name nearest(List<SourceOutline.Name> names, int line) {
    SourceOutline.Name best = names.isEmpty() ? null : names.get(0);
    for (SourceOutline.Name name : names) {
      best = name.line() <= line ? name : best;
    }
    return best;
  }

  private static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(MAX_BYTES), StandardCharsets.UTF_8);
    } catch (IOException e) {
      // The class file must do.
      return "";
    }
  }
}
