package dev.graft.codeview.draw;

import dev.graft.language.api.SyntaxTree.Token;
import dev.graft.language.api.SyntaxTree.TokenKind;
import dev.graft.workbench.api.Widgets;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JLabel;

/** Some tokens in one line, coloured and spelled as the view has them. */
@SuppressWarnings("serial")
public final class CodeLabel extends JLabel {
  private static final int MAX_CHARACTERS = 80;

  private record Piece(String text, Color colour) {}

  private final List<Piece> pieces = new ArrayList<>();

  public CodeLabel(Spelling spelling, List<Token> tokens) {
    StringBuilder all = new StringBuilder();
    int done = Integer.MAX_VALUE;
    for (Token token : tokens) {
      boolean last =
          token.kind() == TokenKind.SEMICOLON && token.equals(tokens.get(tokens.size() - 1));
      if (all.length() < MAX_CHARACTERS
          && token.kind() != TokenKind.COMMENT
          && !(last && spelling.isHidden(token))) {
        String text =
            (done < token.start() ? " " : "") + spelling.of(token).replaceAll("\\s*\n\\s*", " ");
        int room = MAX_CHARACTERS - all.length();
        pieces.add(
            new Piece(
                text.length() >= room ? text.substring(0, room) + "…" : text,
                spelling.style().colour(spelling.inkOf(token))));
        all.append(pieces.get(pieces.size() - 1).text());
      }
      done = token.end();
    }
    setFont(spelling.style().code());
    setText(Widgets.plain(all.toString()));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Style.smooth(graphics);
    FontMetrics metrics = getFontMetrics(getFont());
    int x = getInsets().left;
    for (Piece piece : pieces) {
      g.setColor(piece.colour());
      g.drawString(piece.text(), x, (getHeight() - metrics.getHeight()) / 2 + metrics.getAscent());
      x += metrics.stringWidth(piece.text());
    }
    g.dispose();
  }
}
