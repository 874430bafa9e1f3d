package dev.graft.codeview.draw;

import dev.graft.editor.api.CodeLook.Ink;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxTree;
import dev.graft.language.api.SyntaxTree.Token;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/**
 * One line of the text, laid out; or several that show as one thing, such as a folded method. It
 * holds its own slice of every shape that crosses it, so it can be painted without any other row.
 *
 * @param lines the text that it stands for, without the last line break
 * @param number of the line that it shows, from 1
 * @param band where its text is; as wide as that, and of no height if nothing of it shows
 * @param frames the outermost first, as are the boxes
 * @param header the block that this row heads, and folds
 * @param divides whether a further branch of a block starts here, such as an else
 */
public record Row(
    Span lines,
    int number,
    int height,
    Rectangle band,
    List<Run> runs,
    List<Frame> frames,
    List<Box> boxes,
    @Nullable Prose prose,
    List<JComponent> figures,
    @Nullable SyntaxNode header,
    boolean folded,
    boolean divides) {
  /** A token, or the part of it that is on this line. */
  public record Run(Token token, String shown, Ink ink, int x, int width) {}

  /** A block. Its top or its bottom is negative if that lies in another row. */
  public record Frame(SyntaxNode node, int left, int depth, int top, int bottom) {}

  /** A node that lies within the line. */
  public record Box(SyntaxNode node, int left, int right, int depth) {}

  /** Where the tokens of a span are on this row, if any is. */
  public Optional<Rectangle> boundsOf(Span span) {
    return runs.stream()
        .filter(run -> run.token().end() > span.start() && run.token().start() < span.end())
        .map(run -> new Rectangle(run.x(), band.y, run.width(), band.height))
        .reduce(Rectangle::union);
  }

  public Optional<Run> runAt(Point point) {
    return runs.stream()
        .filter(run -> new Rectangle(run.x(), band.y, run.width(), band.height).contains(point))
        .findFirst();
  }

  /** The innermost node at a point. */
  public Optional<SyntaxNode> nodeAt(Point point, SyntaxTree tree) {
    Stream<SyntaxNode> blocks =
        frames.stream().filter(frame -> frame.left() <= point.x).map(Frame::node);
    Stream<SyntaxNode> inline =
        boxes.stream()
            .filter(
                box ->
                    new Rectangle(box.left(), band.y, box.right() - box.left(), band.height)
                        .contains(point))
            .map(Box::node);
    return runAt(point)
        .map(run -> tree.covering(new Span(run.token().start(), run.token().end())))
        .or(() -> Stream.concat(blocks, inline).reduce((outer, inner) -> inner));
  }

  /** How far to the right anything but the frames reaches. */
  public int width() {
    return Math.max(
        band.x + band.width,
        figures.stream().mapToInt(figure -> figure.getX() + figure.getWidth()).max().orElse(0));
  }
}
