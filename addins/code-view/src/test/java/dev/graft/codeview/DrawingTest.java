package dev.graft.codeview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.codeview.draw.Markup;
import dev.graft.codeview.draw.Options;
import dev.graft.codeview.draw.Painter;
import dev.graft.codeview.draw.Row;
import dev.graft.codeview.draw.Rows;
import dev.graft.codeview.draw.Spelling;
import dev.graft.codeview.draw.Style;
import dev.graft.codeview.xml.XmlGrammar;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Subscription;
import dev.graft.editor.api.CodeLook;
import dev.graft.java.structure.JavaGrammar;
import dev.graft.language.api.Grammar;
import dev.graft.language.api.SyntaxNode;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.text.JTextComponent;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DrawingTest {
  private static final Options AS_WRITTEN =
      new Options(true, true, true, true, true, false, false, false, false, false);
  private static final Options DRAWN =
      new Options(true, true, false, false, true, true, true, true, true, true);
  private static final Options BARE =
      new Options(false, false, false, false, false, true, true, true, true, true);

  private static final class Look implements CodeLook {
    @Override
    public Font font() {
      return new Font(Font.MONOSPACED, Font.PLAIN, 13);
    }

    @Override
    public int tabWidth() {
      return 4;
    }

    @Override
    public Color colour(Ink ink) {
      return Color.BLACK;
    }

    @Override
    public Color background() {
      return Color.WHITE;
    }

    @Override
    public JTextComponent viewer(Path file, String text) {
      return new JTextArea(text);
    }

    @Override
    public Subscription onChange(Runnable listener) {
      return () -> {};
    }
  }

  private record Folded(Predicate<SyntaxNode> which, Set<SyntaxNode> asked) implements Rows.State {
    @Override
    public boolean isFolded(SyntaxNode node) {
      asked.add(node);
      return which.test(node);
    }

    @Override
    public Optional<JComponent> figureOf(SyntaxNode node) {
      return Optional.empty();
    }
  }

  private static Rows rows(Grammar grammar, String text, Options options, Rows.State state) {
    return new Rows(
        new Spelling(
            grammar,
            Samples.parse(grammar, text),
            new Style(new Look(), options, new JPanel()),
            Map.of()),
        state);
  }

  /** Paints every row, and gives the words of those that show any. */
  private static List<String> drawn(
      Grammar grammar, String text, Options options, Predicate<SyntaxNode> folded) {
    Rows rows = rows(grammar, text, options, new Folded(folded, new HashSet<>()));
    Graphics2D g = new BufferedImage(40, 40, BufferedImage.TYPE_INT_RGB).createGraphics();
    List<String> lines = new ArrayList<>();
    int line = 0;
    while (line < rows.lineCount()) {
      Row row = rows.at(line, 800);
      assertThat(rows.lineOf(row.lines().start())).isEqualTo(line);
      assertThat(rows.at(rows.lineOf(row.lines().end()), 800).lines()).isEqualTo(row.lines());
      new Painter(rows.spelling().style(), 800, null, null).paint(g, row);
      if (!row.runs().isEmpty()) {
        lines.add(row.runs().stream().map(Row.Run::shown).collect(Collectors.joining(" ")));
      }
      line = rows.lineOf(row.lines().end()) + 1;
    }
    return lines;
  }

  @Test
  void optionsRespellAndHide() {
    String code =
        "class A {\n  // Why.\n  void m() {\n    if (a != 1234567 && b * 2 >= 3) {\n      f(\"a\\\"b\\n\");\n    } else {\n      for (;;) {}\n    }\n  }\n}";
    assertThat(drawn(new JavaGrammar(), code, DRAWN, node -> false))
        .containsExactly(
            "class A",
            "// Why.",
            "void m ( )",
            "if ( a ≠ 1’234’567 ∧ b × 2 ≥ 3 )",
            "f ( “a\"b¶” )",
            "else",
            "for ( ; ; ) { }");
    assertThat(drawn(new JavaGrammar(), code, BARE, node -> node.kind().equals("IF")))
        .containsExactly("class A", "void m ( )", "if ( a ≠ 1’234’567 ∧ b × 2 ≥ 3 )");
  }

  @Test
  void aRowLooksOnlyAtWhatCrossesIt() {
    Folded state = new Folded(node -> false, new HashSet<>());
    Row row =
        rows(
                new JavaGrammar(),
                "class A {\n" + "void m() {\nf();\n}\n".repeat(500) + "}",
                DRAWN,
                state)
            .at(800, 800);
    assertThat(row.frames()).hasSize(2);
    assertThat(state.asked()).hasSize(2);
  }

  @Test
  void javadocBecomesWords() {
    assertThat(
            Markup.ofComment(
                "/** A {@code <b>{}} &lt;<i>b</i> <img src='x'>{@link A#m(int, int) it}\n * @param <T> one */"))
        .extracting(Markup.Word::text)
        .containsExactly("A", "<b>{}", "<", "b", "it", "<T>", "one");
  }

  @Test
  void deepCodeIsDrawnOrRefused() {
    assertThat(
            drawn(
                new JavaGrammar(),
                "class A { int a = 1" + " + b".repeat(3000) + "; }",
                DRAWN,
                node -> false))
        .hasSize(1);
    assertThatThrownBy(() -> Samples.parse(new XmlGrammar(), "<a>".repeat(600)))
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContaining("deeper than 500");
  }

  /** However a text is damaged, its tokens are all of it, and they all show. */
  @Property(tries = 80, seed = "5")
  void anyTextIsDrawnWhole(@ForAll long seed, @ForAll boolean java) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(java ? Samples.JAVA : Samples.XML);
    for (int damages = random.nextInt(4); damages > 0; damages--) {
      int at = random.nextInt(text.length());
      text.replace(
          at,
          Math.min(text.length(), at + random.nextInt(12)),
          List.of("", "{", "}", "\"", "/*", "<", ">", "\n", "@", "(").get(random.nextInt(10)));
    }
    Grammar grammar = java ? new JavaGrammar() : new XmlGrammar();
    assertThat(
            String.join("", drawn(grammar, text.toString(), AS_WRITTEN, node -> false))
                .replaceAll("\\s", ""))
        .isEqualTo(text.toString().replaceAll("\\s", ""));
    drawn(
        grammar,
        text.toString(),
        random.nextBoolean() ? DRAWN : BARE,
        node -> node.span().length() % 3 == 0);
    Samples.nodes(Samples.parse(grammar, text.toString()).root())
        .forEach(
            node -> {
              grammar
                  .slots(node)
                  .forEach(
                      slot -> assertThat(slot.span().end()).isLessThanOrEqualTo(text.length()));
              grammar.contents(node);
              grammar.leaf(node);
            });
  }
}
