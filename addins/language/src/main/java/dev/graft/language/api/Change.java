package dev.graft.language.api;

import dev.graft.core.api.Diagnostic;
import java.util.List;

/**
 * Edits and moves of files, which are made all together or not at all.
 *
 * @param title such as "Rename total to sum" or "Import java.util.List"
 * @param conflicts what it would break. The command line refuses such a change; the window shows
 *     them and lets the user decide.
 */
public record Change(String title, List<FileChange> files, List<Diagnostic> conflicts) {
  public Change {
    files = List.copyOf(files);
    conflicts = List.copyOf(conflicts);
  }

  /** A change within one document. */
  public static Change of(String title, Document document, List<TextEdit> edits) {
    return new Change(title, List.of(new FileChange(document, edits)), List.of());
  }
}
