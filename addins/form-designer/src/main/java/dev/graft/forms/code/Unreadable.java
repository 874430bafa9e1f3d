package dev.graft.forms.code;

/** Why a source cannot be opened as a form. */
public final class Unreadable extends Exception {
  private static final long serialVersionUID = 1;

  private final int offset;

  Unreadable(int offset, String message) {
    super(message);
    this.offset = offset;
  }

  /** Where in the source the cause is. */
  public int offset() {
    return offset;
  }
}
