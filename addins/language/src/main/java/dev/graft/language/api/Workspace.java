package dev.graft.language.api;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds a file at one moment. Whatever is not in {@code unsaved} is as on disk.
 *
 * @param folder the open folder, or on the command line the solution's; null if there is none. A
 *     document may lie outside it.
 * @param unsaved the editors whose text differs from their files
 * @param interactive whether this is the window, where a project's code may run only once the user
 *     trusts its folder
 */
public record Workspace(@Nullable Path folder, Map<Path, Document> unsaved, boolean interactive) {
  public Workspace {
    unsaved = Map.copyOf(unsaved);
  }

  /** A folder as the command line sees it. */
  public static Workspace of(Path folder) {
    return new Workspace(folder, Map.of(), false);
  }

  /** A folder as the window sees it, with the texts of its modified editors. */
  public static Workspace inWindow(@Nullable Path folder, List<Document> unsaved) {
    Map<Path, Document> byFile = new HashMap<>();
    unsaved.forEach(document -> byFile.put(document.file(), document));
    return new Workspace(folder, byFile, true);
  }

  /** The unsaved text of a file, or else what {@link Document#read} gives. */
  public Document read(Path file, Charset expected) {
    Document open = unsaved.get(file);
    return open != null ? open : Document.read(file, expected);
  }
}
