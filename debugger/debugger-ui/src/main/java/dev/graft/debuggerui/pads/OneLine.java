package dev.graft.debuggerui.pads;

/** Shortens a value's text for a row or a note. */
public final class OneLine {
  private OneLine() {}

  public static String of(String text, int length) {
    return (text.length() > length ? text.substring(0, length) + "…" : text).replaceAll("\\R", " ");
  }
}
