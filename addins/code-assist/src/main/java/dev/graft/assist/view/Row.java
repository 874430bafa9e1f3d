package dev.graft.assist.view;

import dev.graft.language.api.CamelHumps;
import dev.graft.language.api.Kind;
import dev.graft.language.api.Symbol;
import dev.graft.language.api.Trait;
import dev.graft.workbench.api.Icons;
import java.awt.Color;
import java.util.BitSet;
import java.util.Locale;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;

/**
 * What a row of a list or a tree shows.
 *
 * @param lead quiet text before {@code text}, such as a line number
 * @param strong the characters of {@code text} that stand out
 * @param detail quiet text right after it
 * @param note quiet text at the far end
 */
public record Row(
    @Nullable Icon icon,
    String lead,
    String text,
    BitSet strong,
    boolean struck,
    String detail,
    String note,
    @Nullable Color tint) {
  public Row(@Nullable Icon icon, String text, String detail) {
    this(icon, "", text, new BitSet(), false, detail, "", null);
  }

  /** A symbol, with the letters marked that match {@code typed}. */
  public static Row of(Icons icons, Symbol symbol, String typed, String note) {
    return new Row(
        icon(icons, symbol.kind()),
        "",
        symbol.name(),
        CamelHumps.matched(typed, symbol.name()),
        symbol.traits().contains(Trait.DEPRECATED),
        symbol.detail(),
        note,
        null);
  }

  /**
   * A line of code without its indentation, with the part from {@code start} to {@code end} marked.
   */
  public static Row code(
      String lead, String line, int start, int end, String note, @Nullable Color tint) {
    int indent = line.length() - line.stripLeading().length();
    int from = Math.min(line.length(), Math.max(Math.min(indent, start), start - 60));
    String shown = line.substring(from, Math.min(line.length(), from + 240)).replace('\t', ' ');
    BitSet strong = new BitSet();
    strong.set(Math.max(0, start - from), Math.max(0, Math.max(start, end) - from));
    return new Row(null, lead, shown, strong, false, "", note, tint);
  }

  public static Icon icon(Icons icons, Kind kind) {
    return icons.named("kind-" + kind.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  /** All of it in words. */
  String spoken() {
    return (lead + " " + text + spacedDetail() + " " + note).strip();
  }

  String spacedDetail() {
    return detail.isEmpty() || "(<:".indexOf(detail.charAt(0)) >= 0 ? detail : " " + detail.strip();
  }
}
