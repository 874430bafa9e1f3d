package dev.graft.java.refactor;

import dev.graft.language.api.FileChange;
import dev.graft.language.api.TextEdit;

/** Follows an offset through the edits of a file. One within an edit goes to that edit's start. */
final class Shifts {
  private Shifts() {}

  static int forward(FileChange change, int offset) {
    int shift = 0;
    for (TextEdit edit : change.edits()) {
      if (edit.span().end() > offset) {
        return Math.min(offset, edit.span().start()) + shift;
      }
      shift += edit.text().length() - edit.span().length();
    }
    return offset + shift;
  }

  static int back(FileChange change, int offset) {
    int shift = 0;
    for (TextEdit edit : change.edits()) {
      if (edit.span().start() + shift + edit.text().length() > offset) {
        return Math.min(offset - shift, edit.span().start());
      }
      shift += edit.text().length() - edit.span().length();
    }
    return Math.min(offset - shift, change.before().text().length());
  }
}
