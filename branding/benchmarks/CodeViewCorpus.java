package benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.codeview.draw.Options;
import dev.graft.codeview.draw.Painter;
import dev.graft.codeview.draw.Row;
import dev.graft.codeview.draw.Rows;
import dev.graft.codeview.draw.Spelling;
import dev.graft.codeview.draw.Style;
import dev.graft.codeview.xml.XmlGrammar;
import dev.graft.core.api.Subscription;
import dev.graft.editor.api.CodeLook;
import dev.graft.java.structure.JavaGrammar;
import dev.graft.language.api.Change;
import dev.graft.language.api.Document;
import dev.graft.language.api.Grammar;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxTree;
import dev.graft.language.api.TextEdit;
import dev.graft.language.edit.Transaction;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.text.JTextComponent;

/**
 * Rebuilds each file from its tree, writes it as an edit would, compares the bytes, and draws every
 * row.
 */
public final class CodeViewCorpus implements CodeLook, Rows.State {
  private final Graphics2D graphics =
      new BufferedImage(900, 60, BufferedImage.TYPE_INT_RGB).createGraphics();
  private final List<Style> styles =
      Stream.of(true, false)
          .map(
              on ->
                  new Style(
                      this,
                      new Options(true, true, !on, !on, true, on, on, on, on, on),
                      new JPanel()))
          .toList();
  private long nodes;
  private long rows;

  public static void main(String[] arguments) throws IOException {
    CodeViewCorpus corpus = new CodeViewCorpus();
    List<Path> files;
    try (Stream<Path> all = Files.walk(Path.of(arguments[0]))) {
      files = all.filter(file -> file.toString().matches(".*\\.(java|xml)")).toList();
    }
    int failed = 0;
    for (Path file : files) {
      try {
        corpus.check(file);
      } catch (RuntimeException e) {
        System.err.println(file + ": " + e);
        failed++;
      }
    }
    System.out.printf(
        "%d files, %d nodes, %d rows drawn, %d failed%n",
        files.size(), corpus.nodes, corpus.rows, failed);
    System.exit(failed == 0 ? 0 : 1);
  }

  private void check(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Grammar grammar = file.toString().endsWith(".java") ? new JavaGrammar() : new XmlGrammar();
    SyntaxTree tree = grammar.parse(Document.read(file, UTF_8));
    StringBuilder rebuilt = new StringBuilder();
    write(grammar, tree.root(), rebuilt);
    Transaction.of(
            Change.of(
                "Rebuild",
                tree.document(),
                List.of(new TextEdit(tree.root().span(), rebuilt.toString()))))
        .commit();
    if (!tree.errors().isEmpty() || !Arrays.equals(bytes, Files.readAllBytes(file))) {
      throw new IllegalStateException("it came back changed, or with errors: " + tree.errors());
    }
    for (Style style : styles) {
      Rows all = new Rows(new Spelling(grammar, tree, style, Map.of()), this);
      for (int line = 0; line < all.lineCount(); rows++) {
        Row row = all.at(line, 900);
        new Painter(style, 900, null, null).paint(graphics, row);
        line = all.lineOf(row.lines().end()) + 1;
      }
    }
  }

  private void write(Grammar grammar, SyntaxNode node, StringBuilder out) {
    nodes++;
    grammar.slots(node);
    for (SyntaxNode child : node.children()) {
      writeTokens(node.tree(), child.span().start(), out);
      write(grammar, child, out);
    }
    writeTokens(node.tree(), node.span().end(), out);
  }

  /** Of what lies between tokens, only white space is taken over. */
  private static void writeTokens(SyntaxTree tree, int end, StringBuilder out) {
    for (SyntaxTree.Token token : tree.tokens(new Span(out.length(), end))) {
      out.append(tree.text(new Span(out.length(), token.start())).replaceAll("\\S", "?"))
          .append(tree.text(token));
    }
    out.append(tree.text(new Span(out.length(), end)).replaceAll("\\S", "?"));
  }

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

  @Override
  public boolean isFolded(SyntaxNode node) {
    return false;
  }

  @Override
  public Optional<JComponent> figureOf(SyntaxNode node) {
    return Optional.empty();
  }
}
