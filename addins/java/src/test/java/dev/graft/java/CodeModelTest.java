package dev.graft.java;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.Tree;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.java.api.CodeModel;
import dev.graft.java.api.Node;
import dev.graft.java.api.SourceEdit;
import dev.graft.java.api.SourceFile;
import dev.graft.language.api.Document;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.junit.jupiter.api.Test;

class CodeModelTest extends OnBench {
  private static final String CART =
      """
      package shop;

      class Cart {
        /** The sum. */
        private int total(int a, int b) {
          // small ones
          if (a < b) return Price.of(a).size(); // done
          return b;
        }

        void clear() {}

        enum Size { S, M }
      }
      """;

  private SourceFile parse(String text) {
    return bench
        .service(CodeModel.class)
        .parse(new Document(bench.folder.resolve("core/shop/Cart.java"), text));
  }

  private static Node named(SourceFile file, String name) {
    return file.root()
        .descendants()
        .filter(node -> node.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void everyLinkOfALongChainStartsWhereTheChainDoes() {
    String head = "class Cart { Object o = ";
    SourceFile file = parse(head + "a" + ".b()[0]".repeat(500) + " + 1".repeat(500) + "; }");

    assertThat(file.root().descendants().filter(node -> node.span().start() == head.length()))
        .hasSize(2001);
  }

  @Test
  void anUnsavedTextIsWalkedAndResolved() {
    Path price =
        bench.write(
            "core/shop/Price.java",
            "package shop;\nclass Price { static java.util.List<String> of(int n) { return null; } }");
    SourceFile file = parse(CART);
    Node total = named(file, "total");
    assertThat(total.modifiers()).containsExactly(Modifier.PRIVATE);
    assertThat(total.children())
        .extracting(Node::role)
        .containsExactly("modifiers", "returnType", "parameters", "parameters", "body");
    Node choice = total.child("body").orElseThrow().children().get(0);
    assertThat(choice.child("condition").orElseThrow().text()).isEqualTo("(a < b)");
    assertThat(choice.comments())
        .extracting(each -> CART.substring(each.start(), each.end()))
        .containsExactly("// small ones", "// done");
    Node call = file.nodeAt(CART.indexOf("of(") + 1).parent().orElseThrow();
    CodeModel model = bench.service(CodeModel.class);
    assertThat(model.resolve(call, bench.workspace(), Progress.NONE).orElseThrow().location())
        .isEqualTo(new Location(price, 2, 45));
    assertThat(model.typeOf(call, bench.workspace(), Progress.NONE))
        .contains("java.util.List<java.lang.String>");
    assertThat(model.packages(bench.workspace(), Progress.NONE))
        .isEqualTo(Map.of("shop", List.of(price)));
    assertThat(parse(CART.replace("return b;", "return b")).syntaxErrors()).hasSize(1);
  }

  @Test
  void editsKeepTheFormattingAroundThem() {
    SourceFile file = parse(CART);
    Node body = named(file, "total").child("body").orElseThrow();
    assertThat(
            file.edit()
                .remove(body.children().get(0))
                .remove(named(file, "a"))
                .insertBefore(body.children().get(1), "while (b > 9) {\n\tb--;\n}")
                .append(named(file, "clear").child("body").orElseThrow(), "Objects.hash();")
                .addImport("java.util.Objects")
                .insertAfter(named(file, "M"), "L")
                .append(named(file, "Cart"), "int count;")
                .toChange()
                .after()
                .text())
        .isEqualTo(
            """
        package shop;

        import java.util.Objects;

        class Cart {
          /** The sum. */
          private int total(int b) {
            while (b > 9) {
              b--;
            }
            return b;
          }

          void clear() {
            Objects.hash();
          }

          enum Size { S, M, L }

          int count;
        }
        """);
  }

  /** Seeded, on this addin's own sources. */
  @Test
  void removingOrDoublingAnyMemberOrStatementLeavesAFileThatParses() throws IOException {
    Random random = new Random(6);
    for (Document document : SkeletonTest.ownSources(random, 25)) {
      SourceFile file = parse(document.text());
      List<Node> nodes =
          file.root()
              .descendants()
              .filter(
                  node ->
                      Set.of("members", "statements", "arguments", "parameters", "thenStatement")
                              .contains(node.role())
                          && node.parent().orElseThrow().kind() != Tree.Kind.LAMBDA_EXPRESSION
                          && !node.text().contains("..."))
              .toList();
      for (int round = 0; round < 3 && !nodes.isEmpty(); round++) {
        Node node = nodes.get(random.nextInt(nodes.size()));
        SourceEdit edit =
            round == 0
                ? file.edit().remove(node)
                : round == 1
                    ? file.edit().insertBefore(node, node.text())
                    : file.edit().insertAfter(node, node.text());
        assertThat(parse(edit.toChange().after().text()).syntaxErrors())
            .as("%d %s in %s", round, node, document.file())
            .isEmpty();
      }
    }
  }
}
