package dev.graft.editor.api;

/** Puts {@code text} in the place of the characters from {@code start} up to {@code end}. */
public record Edit(int start, int end, String text) {
  /** Where an offset is afterwards. With {@code pushed}, text put right at it comes before it. */
  public int move(int offset, boolean pushed) {
    if (offset < start || (offset == start && !pushed)) {
      return offset;
    }
    return start + text.length() + Math.max(0, offset - end);
  }
}
