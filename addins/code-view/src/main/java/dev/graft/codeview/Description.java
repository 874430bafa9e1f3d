package dev.graft.codeview;

import dev.graft.codeview.draw.CodeLabel;
import dev.graft.codeview.draw.Markup;
import dev.graft.codeview.draw.Prose;
import dev.graft.codeview.draw.Spelling;
import dev.graft.codeview.draw.Style;
import dev.graft.core.api.Location;
import dev.graft.editor.api.CodeLook.Ink;
import dev.graft.language.api.Documentation;
import dev.graft.language.api.Documenter;
import dev.graft.language.api.Navigator;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import dev.graft.language.api.Symbol;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxTree;
import dev.graft.language.api.SyntaxTree.Token;
import dev.graft.language.api.SyntaxTree.TokenKind;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/**
 * What a tooltip says of a name.
 *
 * @param source the file that declares it, if that could be read
 * @param head the tokens of its declaration there, without the body
 */
record Description(
    Documentation documentation,
    String origin,
    @Nullable Location place,
    @Nullable Spelling source,
    List<Token> head) {
  private static final int WIDTH = 520;
  private static final int MAX_HEIGHT = 240;
  private static final int MAX_TOKENS = 120;

  /** Gives a name in the head its behaviour. */
  interface Names {
    void enliven(JButton name, Spelling source, int offset);
  }

  /** Not for the event thread. With {@code thorough}, a library's class may be decompiled. */
  static Optional<Description> of(
      Services services, Request request, int offset, Style style, boolean thorough) {
    Path file = request.document().file();
    Optional<Documentation> documentation =
        services.ask(Documenter.class, file, it -> it.describe(request, offset));
    Optional<Symbol> symbol =
        services.ask(Navigator.class, file, it -> it.symbolAt(request, offset));
    if (documentation.isEmpty() && symbol.isEmpty()) {
      return Optional.empty();
    }
    Optional<Location> place =
        symbol
            .flatMap(
                found ->
                    !thorough
                        ? Optional.ofNullable(found.location())
                        : services.ask(
                            Navigator.class,
                            file,
                            it -> it.locate(request.workspace(), found, request.progress())))
            .filter(found -> found.line() > 0);
    Optional<Spelling> source =
        place.flatMap(
            found ->
                services
                    .grammarOf(found.file())
                    .map(
                        grammar ->
                            new Spelling(
                                grammar,
                                grammar.parse(
                                    found.file().equals(file)
                                        ? request.document()
                                        : request
                                            .workspace()
                                            .read(found.file(), request.document().charset())),
                                style,
                                Map.of())));
    String origin =
        symbol
            .map(
                found -> {
                  String kind = found.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
                  return kind.substring(0, 1).toUpperCase(Locale.ROOT)
                      + kind.substring(1)
                      + (found.container().isEmpty() ? "" : " in " + found.container());
                })
            .orElse("");
    return Optional.of(
        new Description(
            documentation.orElseGet(() -> new Documentation(symbol.orElseThrow().name(), "")),
            origin,
            place.orElse(null),
            source.orElse(null),
            source.map(found -> headOf(found.tree(), place.orElseThrow())).orElse(List.of())));
  }

  private static List<Token> headOf(SyntaxTree tree, Location place) {
    SyntaxNode node =
        tree.covering(Span.at(tree.document().offsetOf(place.line(), Math.max(1, place.column()))));
    int name = node.nameSpan().orElse(node.span()).start();
    int start =
        node.children("annotations").stream()
            .mapToInt(each -> each.span().end())
            .filter(end -> end <= name)
            .max()
            .orElse(node.span().start());
    return tree.tokens(new Span(start, node.span().end())).stream()
        .takeWhile(
            token ->
                token.start() < name
                    || (token.kind() != TokenKind.BRACE && token.kind() != TokenKind.SEMICOLON))
        .filter(
            token -> token.kind() != TokenKind.COMMENT && token.kind() != TokenKind.DOCUMENTATION)
        .limit(MAX_TOKENS)
        .toList();
  }

  JComponent component(Style style, Names names, Consumer<Location> go) {
    int width = style.scaled(WIDTH);
    JPanel tip = Widgets.named(new JPanel(new BorderLayout(0, style.scaled(6))), "Tooltip");
    tip.setBackground(style.background());
    tip.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createLineBorder(style.colour(Ink.NUMBERS)),
            BorderFactory.createEmptyBorder(
                style.scaled(8), style.scaled(10), style.scaled(8), style.scaled(10))));
    tip.add(
        source == null || head.isEmpty() ? signature(style) : declaration(source, names, width),
        BorderLayout.NORTH);
    Prose prose = new Prose(Markup.ofHtml(documentation.html()), style, width);
    if (prose.height() > 0) {
      tip.add(text(prose, style));
    }
    Box foot = Box.createHorizontalBox();
    foot.add(Widgets.muted(origin + (place == null ? "" : "  ·  ")));
    if (place != null) {
      JButton link =
          flat(
              place.file().getFileName() + ":" + place.line(),
              UIManager.getFont("Label.font"),
              style.colour(Ink.METHOD));
      link.addActionListener(event -> go.accept(place));
      foot.add(link);
    }
    tip.add(foot, BorderLayout.SOUTH);
    return tip;
  }

  private JComponent signature(Style style) {
    JLabel label = new JLabel(Widgets.plain(documentation.signature().replace('\n', ' ')));
    label.setFont(style.code());
    return label;
  }

  private JComponent declaration(Spelling spelling, Names names, int width) {
    Style style = spelling.style();
    JPanel lines = new JPanel(null);
    lines.setOpaque(false);
    int height = style.metrics().getHeight() + style.scaled(2);
    Point next = new Point();
    int widest = 0;
    for (int i = 0; i < head.size(); i++) {
      Token token = head.get(i);
      JComponent word = new CodeLabel(spelling, List.of(token));
      if (Tips.isName(token)) {
        JButton name = flat(spelling.of(token), style.code(), style.colour(spelling.inkOf(token)));
        names.enliven(name, spelling, token.start());
        word = name;
      }
      boolean spaced =
          i > 0
              && head.get(i - 1).end() < token.start()
              && !spelling.tree().text(head.get(i - 1)).equals("(");
      int length = word.getPreferredSize().width;
      next.x += spaced ? style.metrics().charWidth(' ') : 0;
      if (spaced && next.x + length > width) {
        next.setLocation(style.scaled(24), next.y + height);
      }
      word.setBounds(next.x, next.y, length, height);
      lines.add(word);
      next.x += length;
      widest = Math.max(widest, next.x);
    }
    lines.setPreferredSize(new Dimension(widest, next.y + height));
    return lines;
  }

  private static JComponent text(Prose prose, Style style) {
    JPanel page =
        new JPanel() {
          @Override
          protected void paintComponent(Graphics graphics) {
            super.paintComponent(graphics);
            Graphics2D g = Style.smooth(graphics);
            prose.paint(g, 0, 0);
            g.dispose();
          }
        };
    page.setBackground(style.background());
    page.setPreferredSize(new Dimension(prose.width(), prose.height()));
    JScrollPane scroller = Widgets.scrolling(page);
    scroller.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    scroller.getVerticalScrollBar().setUnitIncrement(style.scaled(16));
    scroller.setPreferredSize(
        new Dimension(
            Math.min(prose.width(), style.scaled(WIDTH)) + style.scaled(14),
            Math.min(prose.height(), style.scaled(MAX_HEIGHT))));
    return scroller;
  }

  private static JButton flat(String text, Font font, Color colour) {
    JButton button = new JButton(Widgets.plain(text));
    button.putClientProperty("JButton.buttonType", "toolBarButton");
    button.setBorder(BorderFactory.createEmptyBorder());
    button.setFont(font);
    button.setForeground(colour);
    button.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    button.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            button.setSelected(true);
          }

          @Override
          public void focusLost(FocusEvent event) {
            button.setSelected(false);
          }
        });
    return button;
  }
}
