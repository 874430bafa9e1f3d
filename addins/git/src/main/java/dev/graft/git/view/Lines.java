package dev.graft.git.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.git.members.FileMerge;
import dev.graft.workbench.api.FileMarks;
import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BiConsumer;
import javax.swing.text.BadLocationException;
import javax.swing.text.Element;
import javax.swing.text.JTextComponent;
import org.eclipse.jgit.diff.DiffAlgorithm;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;

/** Texts as editors hold them, and the lines in which two differ. */
final class Lines {
  private Lines() {}

  /**
   * Without a byte-order mark, and with plain line ends. Bytes that are no UTF-8 are read in {@code
   * legacy}.
   */
  static String textOf(byte[] bytes, Charset legacy) {
    Charset found = FileMerge.charsetOf(bytes);
    boolean guessed = found.equals(StandardCharsets.ISO_8859_1) && !legacy.name().startsWith("UTF");
    return new String(bytes, guessed ? legacy : found)
        .replaceFirst("^\uFEFF", "")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  static List<String> of(String text) {
    return text.lines().toList();
  }

  /** Lines count from 0. */
  static List<Edit> between(String older, String newer) {
    return DiffAlgorithm.getAlgorithm(DiffAlgorithm.SupportedAlgorithm.HISTOGRAM)
        .diff(
            RawTextComparator.DEFAULT,
            new RawText(older.getBytes(UTF_8)),
            new RawText(newer.getBytes(UTF_8)));
  }

  static FileMarks.Tone toneOf(Edit edit) {
    return edit.getLengthA() == 0
        ? FileMarks.Tone.ADDED
        : edit.getLengthB() == 0 ? FileMarks.Tone.REMOVED : FileMarks.Tone.CHANGED;
  }

  static Color faint(Color colour, int alpha) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
  }

  /**
   * Calls {@code each} with the number, from 0, and the bounds of every line of a text that crosses
   * a clip.
   */
  static void inSight(JTextComponent text, Rectangle clip, BiConsumer<Integer, Rectangle> each) {
    Element root = text.getDocument().getDefaultRootElement();
    int y = Math.max(clip.y, text.getInsets().top);
    try {
      while (y < clip.y + clip.height) {
        int offset = text.viewToModel2D(new Point(0, y));
        Rectangle2D place = offset < 0 ? null : text.modelToView2D(offset);
        if (place == null || place.getMaxY() <= y) {
          return;
        }
        each.accept(root.getElementIndex(offset), place.getBounds());
        y = (int) Math.ceil(place.getMaxY());
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }
}
