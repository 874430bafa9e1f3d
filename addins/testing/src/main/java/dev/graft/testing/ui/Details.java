package dev.graft.testing.ui;

import dev.graft.core.api.Location;
import dev.graft.solution.api.SourceLinks;
import dev.graft.testing.run.Diff;
import dev.graft.testing.run.TestNode;
import dev.graft.testing.run.Traces;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.EventQueue;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JTextPane;
import javax.swing.UIManager;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultStyledDocument;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import javax.swing.text.StyledDocument;

/** A test's message, its comparison, its stack trace with links, and its output. */
final class Details {
  private static final int MAX_LINES = 2000;
  private static final int MAX_LINE = 2000;
  private static final Color REMOVED = new Color(0xDB5860);
  private static final Color ADDED = new Color(0x59A869);
  private final Workbench workbench;
  private final JTextPane text;
  private Runnable refresh = () -> {};
  private StyledDocument document = new DefaultStyledDocument();
  private int lines;

  Details(Workbench workbench) {
    this.workbench = workbench;
    text = Widgets.named(new JTextPane(), "Test details");
    text.setEditable(false);
    text.putClientProperty(
        "FlatLaf.style",
        "font: $Graft.codeFont; inactiveBackground: $Graft.editorBackground; margin: 6,10,6,10");
    text.addPropertyChangeListener("UI", event -> EventQueue.invokeLater(() -> refresh.run()));
    MouseAdapter mouse =
        new MouseAdapter() {
          @Override
          public void mouseMoved(MouseEvent event) {
            text.setCursor(
                Cursor.getPredefinedCursor(
                    linkAt(text.viewToModel2D(event.getPoint())).isPresent()
                        ? Cursor.HAND_CURSOR
                        : Cursor.TEXT_CURSOR));
          }

          @Override
          public void mouseClicked(MouseEvent event) {
            linkAt(text.viewToModel2D(event.getPoint())).ifPresent(workbench::open);
          }
        };
    text.addMouseListener(mouse);
    text.addMouseMotionListener(mouse);
    Widgets.onKey(text, "ENTER", this::openCaretLine);
  }

  JComponent component() {
    return Widgets.scrolling(text);
  }

  private Optional<Location> linkAt(int offset) {
    return Optional.ofNullable(
        (Location)
            document
                .getCharacterElement(Math.max(0, offset))
                .getAttributes()
                .getAttribute(Location.class));
  }

  private void openCaretLine() {
    linkAt(document.getParagraphElement(text.getCaretPosition()).getEndOffset() - 3)
        .ifPresent(workbench::open);
  }

  /** The failures of these nodes, and all that they and those below have printed. */
  void show(List<TestNode> nodes, Optional<Traces> traces) {
    refresh = () -> show(nodes, traces);
    document = new DefaultStyledDocument();
    lines = 0;
    for (TestNode node : nodes) {
      if (!node.message().isEmpty()) {
        Optional<TestNode.Comparison> comparison = node.comparison();
        String message = node.message().strip();
        // A long message only spells out the comparison, which the diff shows better.
        print(
            comparison.isPresent() && (message.length() > 300 || message.contains("\n"))
                ? message.replaceFirst("(?s)expected: ?<.*", "the texts differ")
                : message,
            node.failedItself() ? "Graft.error" : "Graft.warning");
        comparison.ifPresent(this::compare);
        print("", "Label.foreground");
        frames(node.trace().lines().dropWhile(line -> !line.startsWith("\tat ")), node, traces);
      }
      node.all()
          .takeWhile(each -> lines < MAX_LINES)
          .filter(each -> !each.output().isEmpty())
          .forEach(
              each -> {
                print(
                    (lines == 0 ? "" : "\n") + "Output of " + each.fullName(),
                    "Label.disabledForeground");
                long surplus = Math.max(0, each.output().lines().count() - MAX_LINES / 2);
                frames(each.output().lines().skip(surplus), each, traces);
              });
    }
    if (lines >= MAX_LINES) {
      append("… and more", colour("Label.disabledForeground"));
    }
    text.setDocument(document);
    text.setCaretPosition(0);
  }

  private void compare(TestNode.Comparison comparison) {
    append("\n− expected  ", colour("Graft.error"));
    append("+ actual\n", colour("Graft.success"));
    for (Diff.Line line : Diff.of(comparison)) {
      if (lines++ < MAX_LINES) {
        SimpleAttributeSet plain =
            colour(
                line.sign() == ' '
                    ? "Label.foreground"
                    : line.sign() == '-' ? "Graft.error" : "Graft.success");
        SimpleAttributeSet marked = new SimpleAttributeSet(plain);
        Color tint = line.sign() == '-' ? REMOVED : ADDED;
        StyleConstants.setBackground(
            marked, new Color(tint.getRed(), tint.getGreen(), tint.getBlue(), 70));
        append(
            (line.sign() == '-' ? '−' : line.sign())
                + " "
                + line.text().substring(Math.max(0, line.start() - MAX_LINE / 4), line.start()),
            plain);
        append(line.text().substring(line.start(), line.end()), marked);
        append(line.text().substring(line.end()), plain);
        append("\n", plain);
      }
    }
  }

  private void frames(Stream<String> printed, TestNode test, Optional<Traces> traces) {
    Optional<SourceLinks> links = traces.map(all -> all.linksFor(test));
    printed.forEach(line -> frame(line, links.flatMap(all -> all.in(line).stream().findFirst())));
  }

  private void frame(String line, Optional<SourceLinks.Link> link) {
    if (link.isEmpty() || lines >= MAX_LINES) {
      print(
          line.replace("\t", "  "),
          line.startsWith("\t") ? "Label.disabledForeground" : "Label.foreground");
      return;
    }
    SimpleAttributeSet linked = colour("Graft.link");
    StyleConstants.setUnderline(linked, true);
    linked.addAttribute(Location.class, link.get().target());
    append(line.substring(0, link.get().start()).replace("\t", "  "), colour("Label.foreground"));
    append(line.substring(link.get().start(), link.get().end()), linked);
    print(line.substring(link.get().end()), "Label.foreground");
  }

  private void print(String line, String colour) {
    if (lines++ < MAX_LINES) {
      append(line, colour(colour));
      append("\n", colour(colour));
    }
  }

  private static SimpleAttributeSet colour(String key) {
    SimpleAttributeSet style = new SimpleAttributeSet();
    StyleConstants.setForeground(style, UIManager.getColor(key));
    return style;
  }

  private void append(String part, AttributeSet style) {
    try {
      document.insertString(
          document.getLength(),
          part.length() > MAX_LINE ? part.substring(0, MAX_LINE) + "…" : part,
          style);
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }
}
