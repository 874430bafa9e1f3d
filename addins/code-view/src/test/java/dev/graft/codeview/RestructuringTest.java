package dev.graft.codeview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.source.util.JavacTask;
import dev.graft.codeview.edit.Intents;
import dev.graft.codeview.edit.Outcome;
import dev.graft.codeview.edit.Place;
import dev.graft.codeview.edit.Restructuring;
import dev.graft.codeview.xml.XmlGrammar;
import dev.graft.core.api.DiagnosticException;
import dev.graft.java.structure.JavaGrammar;
import dev.graft.language.api.Document;
import dev.graft.language.api.FileChange;
import dev.graft.language.api.Grammar;
import dev.graft.language.api.Grammar.Template;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxTree;
import dev.graft.language.api.TextEdit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

class RestructuringTest {
  private static final Grammar JAVA = new JavaGrammar();
  private static final Grammar XML = new XmlGrammar();

  /** Edits the node between « and ». */
  private static String edited(
      Grammar grammar, String marked, BiFunction<Restructuring, SyntaxNode, Outcome> edit) {
    SyntaxTree tree = Samples.parse(grammar, marked.replaceAll("[«»]", ""));
    assertThat(tree.errors()).isEmpty();
    return edit.apply(
            new Restructuring(grammar, tree, "  "),
            tree.covering(new Span(marked.indexOf('«'), marked.indexOf('»') - 1)))
        .tree()
        .document()
        .text();
  }

  private static String inMethod(
      String marked, BiFunction<Restructuring, SyntaxNode, Outcome> edit) {
    String head = "class A { void m() {\n";
    String result = edited(JAVA, head + marked + "\n}}", edit);
    return result.substring(head.length(), result.length() - "\n}}".length());
  }

  private static BiFunction<Restructuring, SyntaxNode, Outcome> wrap(
      Grammar grammar, String label) {
    return (edits, node) ->
        edits.wrap(
            node,
            grammar.wrappers(node).stream()
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElseThrow());
  }

  private static BiFunction<Restructuring, SyntaxNode, Outcome> after(String typed) {
    return (edits, node) -> edits.add(Place.beside(node, true).orElseThrow(), typed);
  }

  private static BiFunction<Restructuring, SyntaxNode, Outcome> inside(String role, String typed) {
    return (edits, node) -> edits.add(Place.inside(node, role), typed);
  }

  private static BiFunction<Restructuring, SyntaxNode, Outcome> set(Grammar grammar, String value) {
    return (edits, node) ->
        grammar
            .leaf(node)
            .map(leaf -> edits.fill(leaf.places(), leaf.spelling().apply(value)))
            .orElseThrow();
  }

  @Test
  void addedCodeIsLaidOutLikeItsNeighbours() {
    assertThat(inMethod("  «a();» // why", after("b()"))).isEqualTo("  a(); // why\n  b();");
    assertThat(inMethod("f(«a», c);", after("b"))).isEqualTo("f(a, b, c);");
    assertThat(inMethod("if (x)\n  «a();»", after("b()"))).isEqualTo("if (x) {\n  a();\n  b();\n}");
    assertThat(inMethod("«while (x) {}»", inside("statements", "a()")))
        .isEqualTo("while (x) {\n  a();\n}");
    assertThat(inMethod("«if (x) {\n}»", inside("elseStatement", "{\n}")))
        .isEqualTo("if (x) {\n} else {\n}");
    assertThat(edited(JAVA, "class A {\n  «void m() {}»\n}", inside("throws", "E")))
        .isEqualTo("class A {\n  void m() throws E {}\n}");
    assertThat(edited(JAVA, "«enum E {\n  A\n}»", inside("members", "int x")))
        .isEqualTo("enum E {\n  A;\n  int x;\n}");
    assertThat(edited(JAVA, "class A {\n  «void m() {}»\n}", after("void n()")))
        .isEqualTo("class A {\n  void m() {}\n\n  void n() {\n  }\n}");
  }

  @Test
  void precedenceIsKeptWithParentheses() {
    assertThat(inMethod("x = «a || b»;", wrap(JAVA, "not"))).isEqualTo("x = !(a || b);");
    assertThat(inMethod("x = «a» && b;", wrap(JAVA, "or"))).isEqualTo("x = (a || false) && b;");
    assertThat(inMethod("x = «a» * b;", (edits, node) -> edits.fill(List.of(node.span()), "c + d")))
        .isEqualTo("x = (c + d) * b;");
    assertThat(inMethod("x = «f(a + b)» * c;", Restructuring::unwrap))
        .isEqualTo("x = (a + b) * c;");
    assertThat(inMethod("x = «a - b» + c;", (edits, node) -> edits.move(node, true)))
        .isEqualTo("x = c + (a - b);");
  }

  @Test
  void anElseStaysWithItsIf() {
    assertThat(inMethod("if (x) «a();» else b();", wrap(JAVA, "if")))
        .isEqualTo("if (x) {\n  if (true) {\n    a();\n  }\n} else b();");
  }

  @Test
  void wrappingAndUnwrappingIndentAllButTextBlocks() {
    assertThat(inMethod("// why\n«f(\"\"\"\n a\"\"\",\n  b);»", wrap(JAVA, "while")))
        .isEqualTo("while (true) {\n  // why\n  f(\"\"\"\n a\"\"\",\n    b);\n}");
    assertThat(
            inMethod(
                "// why\n«if (x) {\n  a(); // one\n} else {\n  b();\n}»", Restructuring::unwrap))
        .isEqualTo("// why\na(); // one\nb();");
  }

  @Test
  void deletingTakesSeparatorsAndKeepsOthersComments() {
    assertThat(inMethod("f(a, «b», c);", Restructuring::delete)).isEqualTo("f(a, c);");
    assertThat(inMethod("f(a, // of a\n  «b»);", Restructuring::delete))
        .isEqualTo("f(a // of a\n  );");
    assertThat(inMethod("x = a + «b» + c;", Restructuring::delete)).isEqualTo("x = a + c;");
    assertThat(inMethod("int x = «1»;", Restructuring::delete)).isEqualTo("int x;");
    assertThat(inMethod("if (x) a(); else «b();»", Restructuring::delete)).isEqualTo("if (x) a();");
    assertThat(
            edited(
                JAVA,
                "class A {\n  int a;\n\n  /** Doc. */\n  «void m() {}»\n}",
                Restructuring::delete))
        .isEqualTo("class A {\n  int a;\n}");
  }

  @Test
  void whatCannotBeDoneIsRefusedWithItsReason() {
    assertThatThrownBy(() -> inMethod("if («x») a();", Restructuring::delete))
        .hasMessageContaining("the if needs this part");
    assertThatThrownBy(() -> inMethod("«a();»", after("1 +"))).hasMessageContaining("syntax error");
    assertThatThrownBy(() -> inMethod("«a();» b();", after("c(); // no")))
        .hasMessageContaining("run into");
    SyntaxTree broken = Samples.parse(JAVA, "class A {\n int a;\n int b = ;\n}");
    assertThatThrownBy(
            () -> new Restructuring(JAVA, broken, " ").delete(broken.covering(new Span(11, 17))))
        .hasMessageContaining("first mend line 3");
  }

  @Test
  void intentsFindTheirPlace() {
    String code = "class A {\n  int a;\n\n  void m(int p) {\n    «x();»\n  }\n\n  void n() {}\n}";
    Function<String, String> add =
        label -> edited(JAVA, code, (edits, node) -> Intents.add(JAVA, edits, node, label));
    assertThat(add.apply("field")).contains("  int a;\n  private int field;\n\n  void m");
    assertThat(add.apply("method")).contains("  }\n\n  void method() {\n  }\n\n  void n");
    assertThat(add.apply("parameter")).contains("m(int p, int value)");
    assertThat(add.apply("class")).endsWith("n() {}\n\n  class Name {\n  }\n}");
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  void aCompactFileIsEditedLikeAClass() {
    String code = "// Why.\nint a;\n\n«void main() {\n  x();\n}»\n";
    Function<String, String> add =
        label -> edited(JAVA, code, (edits, node) -> Intents.add(JAVA, edits, node, label));

    assertThat(add.apply("field")).contains("int a;\nprivate int field;\n\nvoid main");
    assertThat(add.apply("method")).endsWith("}\n\nvoid method() {\n}\n");
    assertThat(edited(JAVA, code, after("void n()"))).endsWith("}\n\nvoid n() {\n}\n");
    assertThat(edited(JAVA, "«int a;»\n", after("void n()")))
        .isEqualTo("int a;\n\nvoid n() {\n}\n");
    assertThat(edited(JAVA, code, (edits, node) -> edits.move(node, false)))
        .isEqualTo("void main() {\n  x();\n}\n\n// Why.\nint a;\n");
    assertThat(edited(JAVA, code, Restructuring::delete)).isEqualTo("// Why.\nint a;\n");
    assertThatThrownBy(() -> edited(JAVA, code, Restructuring::unwrap))
        .hasMessageContaining("no children that could stay");
  }

  @Test
  void xmlHasTheSameEdits() {
    assertThat(edited(XML, "«<a x='1'/>»", inside("content", "b")))
        .isEqualTo("<a x='1'>\n  <b/>\n</a>");
    assertThat(edited(XML, "«<a/>»", inside("attributes", "x=1<2"))).isEqualTo("<a x=\"1&lt;2\"/>");
    assertThat(edited(XML, "<a «x='1'» y='2'/>", Restructuring::delete)).isEqualTo("<a y='2'/>");
    assertThat(edited(XML, "«<a>t</a>»", set(XML, "b"))).isEqualTo("<b>t</b>");
    assertThat(edited(XML, "<a>\n  «<b>\n    <c/>\n  </b>»\n</a>", Restructuring::unwrap))
        .isEqualTo("<a>\n  <c/>\n</a>");
    assertThatThrownBy(() -> edited(XML, "«<a/>»", after("b")))
        .hasMessageContaining("syntax error");
  }

  @Property(tries = 25, seed = "3")
  void anyStringComesBackAsItWasTyped(
      @ForAll @StringLength(max = 12) String any,
      @ForAll @Chars({'"', '\\', '\'', '&', '<', '\n', 'u'}) @StringLength(max = 6) String hard) {
    SyntaxTree java =
        Samples.parse(
            JAVA,
            inMethod("s = «\"\"»;", set(JAVA, hard + any))
                .transform(code -> "class A {{" + code + "}}"));
    assertThat(JAVA.leaf(java.covering(Span.at(14))).orElseThrow().value()).isEqualTo(hard + any);
    SyntaxTree xml = Samples.parse(XML, edited(XML, "<a «b=''»/>", set(XML, hard)));
    assertThat(XML.leaf(xml.covering(Span.at(3))).orElseThrow().value()).isEqualTo(hard);
  }

  @Property(tries = 24, seed = "10")
  void anySeriesOfEditsParsesAndUndoesToTheOriginal(@ForAll long seed, @ForAll boolean java) {
    Grammar grammar = java ? JAVA : XML;
    String original = java ? Samples.JAVA : Samples.XML;
    Random random = new Random(seed);
    SyntaxTree tree = Samples.parse(grammar, original);
    Deque<List<TextEdit>> undo = new ArrayDeque<>();
    for (int tries = 0; tries < 200 && undo.size() < 10; tries++) {
      try {
        Outcome outcome = randomEdit(grammar, tree, random);
        assertThat(new FileChange(tree.document(), outcome.edits()).after().text())
            .isEqualTo(outcome.tree().document().text());
        assertThat(java ? javacErrors(outcome.tree()) : outcome.tree().errors()).isEmpty();
        undo.push(inverse(tree, outcome.edits()));
        tree = outcome.tree();
      } catch (DiagnosticException refused) {
        assertThat(refused.diagnostic().message()).doesNotContain("first mend");
      }
    }
    assertThat(undo).hasSize(10);
    Document document = tree.document();
    for (List<TextEdit> edits : undo) {
      document = new FileChange(document, edits).after();
    }
    assertThat(document.text()).isEqualTo(original);
  }

  /** A second opinion, from the compiler without anything of ours around it. */
  private static List<?> javacErrors(SyntaxTree tree) {
    javax.tools.DiagnosticCollector<JavaFileObject> errors =
        new javax.tools.DiagnosticCollector<>();
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("string:///A.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean lenient) {
            return tree.document().text();
          }
        };
    try {
      ((JavacTask)
              javax.tools.ToolProvider.getSystemJavaCompiler()
                  .getTask(null, null, errors, List.of("-proc:none"), null, List.of(file)))
          .parse();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return errors.getDiagnostics();
  }

  private static List<TextEdit> inverse(SyntaxTree before, List<TextEdit> edits) {
    List<TextEdit> inverse = new ArrayList<>();
    int growth = 0;
    for (TextEdit edit : edits) {
      int start = edit.span().start() + growth;
      inverse.add(new TextEdit(start, start + edit.text().length(), before.text(edit.span())));
      growth += edit.text().length() - edit.span().length();
    }
    return inverse;
  }

  private static Outcome randomEdit(Grammar grammar, SyntaxTree tree, Random random) {
    Restructuring edits = new Restructuring(grammar, tree, "  ");
    // Small nodes, or the text would soon be gone.
    SyntaxNode node =
        any(
            Samples.nodes(tree.root())
                .filter(each -> each.span().length() < tree.root().span().length() * 0.7)
                .toList(),
            random);
    String typed =
        any(
            List.of("x", "a + b", "f() // c", "}", "\"", "/*", "int y", "<", "a=b", "--", ""),
            random);
    switch (random.nextInt(8)) {
      case 0:
        return edits.delete(node);
      case 1:
        return edits.unwrap(node);
      case 2:
        return edits.move(node, random.nextBoolean());
      case 3:
        return edits.wrap(node, any(grammar.wrappers(node), random));
      case 4:
        return edits.fill(
            grammar.leaf(node).map(Grammar.Leaf::places).orElse(List.of(node.span())), typed);
      default:
        Place place =
            random.nextBoolean()
                ? any(Place.inside(node, grammar), random)
                : any(Place.beside(node, random.nextBoolean()).stream().toList(), random);
        return random.nextInt(4) == 0
            ? edits.add(place, typed)
            : edits.add(place, any(grammar.templates(place.parent(), place.role()), random));
    }
  }

  private static <T> T any(List<T> items, Random random) {
    if (items.isEmpty()) {
      throw new DiagnosticException(null, "nothing is on offer");
    }
    return items.get(random.nextInt(items.size()));
  }

  @Test
  void whatIsOfferedCanBeAdded() {
    for (Grammar grammar : List.of(JAVA, XML)) {
      SyntaxTree tree = Samples.parse(grammar, grammar.equals(JAVA) ? Samples.JAVA : Samples.XML);
      Restructuring edits = new Restructuring(grammar, tree, "  ");
      Set<String> seen = new HashSet<>();
      Samples.nodes(tree.root())
          .flatMap(node -> Place.inside(node, grammar).stream())
          .forEach(
              place -> {
                for (Template template : grammar.templates(place.parent(), place.role())) {
                  boolean common =
                      place.role().equals("statements") || template.code().contains("${Name}");
                  if (seen.add(
                      common
                          ? template.label()
                          : place.parent().kind()
                              + place.role()
                              + template.label()
                              + (place.beside() == null))) {
                    org.assertj.core.api.Assertions.assertThatCode(() -> edits.add(place, template))
                        .as("%s in %s", template.label(), place.parent().text())
                        .doesNotThrowAnyException();
                  }
                }
              });
      assertThat(seen).hasSizeGreaterThan(5);
    }
  }
}
