package dev.graft.language.api;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/**
 * What happens to one file.
 *
 * @param before the text that the edits are meant for. If the file differs from it by then, the
 *     whole change is refused. A file that does not exist is created if this text is empty.
 * @param edits kept sorted; they may not overlap, and insertions at one offset keep their order
 * @param target where the file lies afterwards
 */
public record FileChange(Document before, List<TextEdit> edits, Path target) {
  public FileChange {
    edits =
        edits.stream()
            .sorted(
                Comparator.comparingInt((TextEdit edit) -> edit.span().start())
                    .thenComparingInt(edit -> edit.span().end()))
            .toList();
    int end = 0;
    for (TextEdit edit : edits) {
      if (edit.span().start() < end || edit.span().end() > before.text().length()) {
        throw new IllegalArgumentException(
            before.file() + ": " + edit.span() + " overlaps another edit or the end");
      }
      end = edit.span().end();
    }
  }

  /** Edits a file where it lies. */
  public FileChange(Document before, List<TextEdit> edits) {
    this(before, edits, before.file());
  }

  /** Compares the names as text, since paths that differ in case are equal on some systems. */
  public boolean moves() {
    return !target.toString().equals(before.file().toString());
  }

  /** The document that results. */
  public Document after() {
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (TextEdit edit : edits) {
      text.append(before.text(), done, edit.span().start()).append(edit.text());
      done = edit.span().end();
    }
    text.append(before.text(), done, before.text().length());
    return new Document(target, text.toString(), before.charset());
  }
}
