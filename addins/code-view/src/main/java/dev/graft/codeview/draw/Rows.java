package dev.graft.codeview.draw;

import dev.graft.language.api.Lines;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxNode.Category;
import dev.graft.language.api.SyntaxTree;
import dev.graft.language.api.SyntaxTree.Token;
import dev.graft.language.api.SyntaxTree.TokenKind;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JComponent;

/** Lays out the row of any line, at a cost that depends on that line and not on the file. */
public final class Rows {
  /** What is further right in a line is left to the text editor. */
  private static final int MAX_COLUMNS = 2000;

  private static final int MAX_BOX_DEPTH = 8;
  private static final int PROSE_WIDTH = 760;

  /** What the user has done to nodes. */
  public interface State {
    boolean isFolded(SyntaxNode node);

    /** The figure that shows for it now, if one does. */
    Optional<JComponent> figureOf(SyntaxNode node);
  }

  private final Spelling spelling;
  private final SyntaxTree tree;
  private final Style style;
  private final State state;
  private final String text;
  private final int[] starts;

  public Rows(Spelling spelling, State state) {
    this.spelling = spelling;
    this.state = state;
    tree = spelling.tree();
    style = spelling.style();
    text = tree.document().text();
    starts =
        IntStream.iterate(
                0,
                at -> at >= 0,
                at -> text.indexOf('\n', at) < 0 ? -1 : text.indexOf('\n', at) + 1)
            .toArray();
  }

  public Spelling spelling() {
    return spelling;
  }

  public int lineCount() {
    return starts.length;
  }

  /** Counts from 0. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : -found - 2;
  }

  /** The row that a line is in, for a sheet of this width. */
  public Row at(int line, int width) {
    return new Layout(line, width).row();
  }

  private Span linesOf(Span span) {
    int last = lineOf(Math.max(span.start(), span.end() - 1));
    return new Span(
        starts[lineOf(span.start())],
        last + 1 < starts.length ? starts[last + 1] - 1 : text.length());
  }

  private int indentOf(int offset) {
    return widthOf(Lines.indentAt(text, offset));
  }

  private int widthOf(String spaces) {
    return spaces.chars().map(c -> c == '\t' ? style.tabWidth() : 1).sum()
        * style.metrics().charWidth(' ');
  }

  /** The work on one row. */
  private final class Layout {
    private final int width;
    private final List<SyntaxNode> blocks = new ArrayList<>();
    private final List<SyntaxNode> inline = new ArrayList<>();
    private final List<JComponent> figures = new ArrayList<>();
    private final List<Row.Run> runs = new ArrayList<>();
    private final List<Row.Box> boxes = new ArrayList<>();
    private Span lines;
    private Span shown;
    private boolean folded;
    private boolean divides;
    private int x;

    Layout(int line, int width) {
      this.width = width;
      lines = linesOf(Span.at(starts[line]));
      shown = lines;
    }

    Row row() {
      findBlocks();
      Optional<Token> comment = folded ? Optional.empty() : wholeComment();
      comment.ifPresent(token -> lines = linesOf(new Span(token.start(), token.end())));
      shown = new Span(shown.start(), Math.min(shown.end(), shown.start() + MAX_COLUMNS));
      findInline(tree.root());

      int[] lefts = new int[blocks.size()];
      int[] tops = new int[blocks.size()];
      int y = 0;
      for (int i = 0; i < lefts.length; i++) {
        Span outline = Shapes.outlineOf(blocks.get(i));
        lefts[i] = Math.max(indentOf(outline.start()), i == 0 ? 0 : lefts[i - 1] + style.scaled(4));
        tops[i] = outline.start() >= lines.start() ? y + style.scaled(2) : -1;
        y += tops[i] < 0 ? 0 : style.scaled(3);
      }
      int left = lefts.length == 0 ? 0 : lefts[lefts.length - 1];
      x =
          Math.max(indentOf(comment.map(Token::start).orElse(shown.start())), left)
              + style.scaled(6);
      Rectangle band = new Rectangle(x, y, 0, 0);
      Prose prose = null;
      if (comment.isEmpty()) {
        placeTokens();
        band.setSize(x - band.x, textHeight());
      } else if (style.options().comments()) {
        int room =
            Math.max(
                style.scaled(240),
                Math.min(
                    style.scaled(PROSE_WIDTH), width - x - style.scaled(12 + 4 * lefts.length)));
        prose = new Prose(Markup.ofComment(tree.text(comment.get())), style, room);
        band.setSize(prose.width(), prose.height() + style.scaled(4));
      }
      y += band.height;
      for (JComponent figure : figures) {
        figure.setBounds(
            new Rectangle(
                new Point(band.x + style.scaled(10), y + style.scaled(2)),
                figure.getPreferredSize()));
        y += figure.getHeight() + style.scaled(6);
      }
      List<Row.Frame> frames = new ArrayList<>();
      for (int i = lefts.length - 1; i >= 0; i--) {
        boolean closes = blocks.get(i).span().end() <= lines.end();
        frames.add(
            0,
            new Row.Frame(blocks.get(i), lefts[i], i, tops[i], closes ? y + style.scaled(2) : -1));
        y += closes ? style.scaled(4) : 0;
      }
      SyntaxNode header =
          blocks.stream()
              .filter(block -> comment.isEmpty() && shown.touches(Shapes.headOf(block)))
              .findFirst()
              .orElse(null);
      int number = lineOf(comment.isPresent() ? lines.start() : shown.start()) + 1;
      return new Row(
          lines, number, y, band, runs, frames, boxes, prose, figures, header, folded, divides);
    }

    private void findBlocks() {
      Deque<SyntaxNode> open = new ArrayDeque<>(List.of(tree.root()));
      while (!open.isEmpty() && !folded) {
        SyntaxNode node = open.remove();
        Span outline = Shapes.outlineOf(node);
        if (outline.start() <= lines.end()
            && outline.end() > lines.start()
            && Shapes.isFramed(node)) {
          blocks.add(node);
          if (!state.isFolded(node)) {
            state.figureOf(node).ifPresent(figures::add);
          }
          folded = state.isFolded(node) || !figures.isEmpty();
          if (folded) {
            lines = linesOf(outline);
            shown = linesOf(Span.at(Shapes.headOf(node)));
          }
        }
        // What lies within the line holds no frame.
        node.children(new Span(lines.start(), lines.end() + 1)).stream()
            .filter(
                child ->
                    child.extent().start() < lines.start() || child.extent().end() > lines.end())
            .forEach(open::add);
      }
    }

    /** A comment that has its lines to itself, and shows as prose or not at all. */
    private Optional<Token> wholeComment() {
      return tree.tokens(new Span(lines.start(), lines.end() + 1)).stream()
          .findFirst()
          .filter(
              token ->
                  style.options().comments()
                      ? token.kind() == TokenKind.DOCUMENTATION && style.options().prose()
                      : token.kind() == TokenKind.DOCUMENTATION
                          || token.kind() == TokenKind.COMMENT)
          .filter(
              token -> Lines.startsLine(text, token.start()) && Lines.endsLine(text, token.end()));
    }

    private void findInline(SyntaxNode parent) {
      for (SyntaxNode node : parent.children(shown)) {
        Span span = node.span();
        if (span.start() >= shown.start() && span.start() < shown.end() && !blocks.contains(node)) {
          state.figureOf(node).filter(figure -> !folded).ifPresent(figures::add);
          if (span.end() > shown.end()) {
            divides |=
                Shapes.isBlock(node)
                    && parent.category() == Category.BRANCH
                    && parent.span().start() < shown.start();
          } else if (Shapes.isBoxed(node)
              && (style.options().borders() || style.options().tints())) {
            inline.add(node);
          }
        }
        findInline(node);
      }
    }

    private void placeTokens() {
      Deque<Row.Box> open = new ArrayDeque<>();
      int next = 0;
      int done = Lines.skipSpaces(text, shown.start());
      for (Token token : tree.tokens(shown)) {
        int start = Math.max(done, token.start());
        int end = Math.min(shown.end(), token.end());
        if (start >= end || spelling.isHidden(token)) {
          done = Math.max(done, end);
          continue;
        }
        close(open, token.start());
        x += runs.isEmpty() ? 0 : widthOf(text.substring(done, start));
        for (; next < inline.size() && inline.get(next).span().start() <= token.start(); next++) {
          if (open.size() < MAX_BOX_DEPTH) {
            x -= runs.isEmpty() && open.isEmpty() ? paddingOf(inline.get(next)) : 0;
            open.push(new Row.Box(inline.get(next), x, x, open.size()));
            x += paddingOf(inline.get(next));
          }
        }
        String letters =
            (start == token.start() && end == token.end()
                    ? spelling.of(token)
                    : text.substring(start, end))
                .replace("\t", " ".repeat(style.tabWidth()));
        runs.add(
            new Row.Run(
                token, letters, spelling.inkOf(token), x, style.metrics().stringWidth(letters)));
        x += runs.get(runs.size() - 1).width();
        done = end;
      }
      close(open, Integer.MAX_VALUE);
      boxes.sort(Comparator.comparingInt(Row.Box::depth));
    }

    private void close(Deque<Row.Box> open, int offset) {
      while (!open.isEmpty() && open.element().node().span().end() <= offset) {
        Row.Box box = open.pop();
        x += paddingOf(box.node());
        boxes.add(new Row.Box(box.node(), box.left(), x, box.depth()));
      }
    }

    private int paddingOf(SyntaxNode node) {
      return style.scaled(
          Shapes.isBlock(node) && Lines.startsLine(text, node.span().start()) ? 6 : 3);
    }

    private int textHeight() {
      int line = style.metrics().getHeight();
      if (runs.isEmpty()) {
        boolean blank = tree.text(shown).isBlank();
        return !blank && !folded ? 0 : blank && style.options().halfBlankLines() ? line / 2 : line;
      }
      return line + style.scaled(boxes.isEmpty() ? 4 : 8);
    }
  }
}
