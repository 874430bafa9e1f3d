package dev.graft.e2e;

import static dev.graft.e2e.Widget.has;
import static dev.graft.e2e.Widget.is;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The code view and structural editing, by keyboard, on Java and on XML. */
class CodeViewIT extends EndToEnd {
  private static final String CART =
      """
      package shop;

      /** Holds <b>what</b> is bought. */
      public class Cart {
        int total(Item item, int count) {
          int sum = 0;
          sum += item.price() * count + 1;
          switch (count) {
            case 1 -> sum++;
            default -> sum--;
          }
          return sum;
        }

        record Item(int price) {}
      }
      """;
  private static final String RETURNS =
      """
      package figures;
      class Returns implements dev.graft.codeview.api.NodeRenderer {
        public java.util.Optional<javax.swing.JComponent> render(dev.graft.language.api.SyntaxNode node, Site site) {
          return java.util.Optional.of(new javax.swing.JLabel("Gives " + node.children().get(0).text()));
        }
      }
      """;

  private Ide ide;

  @Test
  void codeIsDrawnNavigatedAndEditedByItsStructure() throws IOException {
    Path folder = scratch.toRealPath().resolve("my shop");
    Path xml =
        Graft.write(
            folder.resolve("solution.xml"),
            "<Solution format='1'>\n  <Assembly name='shop'><Sources dir='src'/></Assembly>\n</Solution>\n");
    Path cart = Graft.write(folder.resolve("src/shop/Cart.java"), CART.replace("\n", "\r\n"));
    graft.install(
        "returns",
        List.of("graft.code-view", "graft.language"),
        "<Path name='/Graft/CodeView/Renderers'><NodeRenderer id='R' kinds='RETURN' open='true' class='figures.Returns'/></Path>",
        RETURNS);
    ide = graft.open(folder.toString(), xml.toString(), cart + ":6");
    ide.await(
        is("Text", "Text of Cart.java")
            .and(Widget::focused)
            .and(text -> text.caret().equals("6:1")));

    editTheText();
    ide.click(is("Button", "Code view"));
    awaitSelection("variable sum");
    ide.await(is("Label", "Gives sum"));
    look();
    edit(cart);

    ide.press(
        "ctrl Z", "ctrl Z", "ctrl Z", "ctrl Z", "ctrl Z", "ctrl Z", "ctrl Z", "ctrl Z", "ctrl Z",
        "ctrl Z", "ctrl Z", "ctrl Z", "ctrl S");
    awaitFile(cart, CART.replace("\n", "\r\n"));

    ide.click(is("Tab", "solution.xml"));
    ide.await(is("Text", "Text of solution.xml").and(Widget::focused));
    ide.press("alt shift RIGHT");
    awaitSelection("element Solution");
    ide.type("li");
    answer("attr");
    answer("data-note");
    answer("x");
    ide.press("ENTER");
    answer("a<\"b");
    ide.press("ctrl S");
    Wait.until("the attribute", () -> Files.readString(xml).contains("data-note=\"a&lt;&quot;b\""));
    assertThat(ide.errors()).isEmpty();
  }

  private void editTheText() {
    ide.press("ctrl shift DOWN");
    ide.await(has("Text", "count + 1;\n    int sum = 0;\n"));
    ide.press("ctrl shift UP", "alt shift UP", "alt shift UP");
    ide.await(
        has("Text", "int sum = 0;\n    sum +=")
            .and(Widget::selected)
            .and(text -> text.caret().equals("6:17")));
    ide.press("alt shift DOWN", "alt shift DOWN");
    ide.await(is("Text", "Text of Cart.java").and(text -> text.caret().equals("6:5")));
  }

  private void look() {
    ide.type("jt");
    ide.await(is("Panel", "Precedence tree"));
    ide.type("thjt");
    ide.await(is("Panel", "Switch table"));
    ide.await(is("Label", "otherwise"));
    ide.type("t3k");
    awaitSelection("variable count");
    ide.type("hq");
    ide.await(has("Label", "Method in shop.Cart"));
    ide.click(is("Button", "Item"));
    ide.await(has("Label", "Record in shop.Cart"));
    ide.click(is("Button", "Code view"));
    awaitSelection("method total");
    ide.press("SPACE");
    ide.awaitGone(is("Label", "Gives sum"));
    ide.press("SPACE");
    ide.await(is("Label", "Gives sum"));
  }

  private void edit(Path cart) {
    awaitSelection("method total");
    ide.type("la");
    ide.await(is("Text", "Edit in place").and(Widget::focused));
    ide.type("item.pri");
    ide.await(is("Text", "item.pri"));
    ide.await(has("Row", "price"));
    ide.press("TAB");
    ide.await(is("Text", "item.price"));
    answer("()");
    awaitSelection("expression statement");
    ide.type("w");
    answer("if");
    answer("count > 1 +");
    ide.await(has("Label", "That would be a syntax error"));
    ide.press("BACK_SPACE", "ENTER");
    awaitSelection("if");
    ide.type("Jkdf");
    answer("String label");
    awaitSelection("variable label");
    ide.type("i");
    answer("\"\"");
    ide.press("ENTER");
    answer("say \"hi\"");
    ide.press("ctrl S");
    awaitFile(
        cart,
        CART.replace("Cart {\n", "Cart {\n  private String label = \"say \\\"hi\\\"\";\n\n")
            .replace(
                "    sum += item.price() * count + 1;\n",
                "    if (count > 1) {\n      item.price();\n    }\n")
            .replace("\n", "\r\n"));
  }

  private void answer(String text) {
    ide.await(is("Text", "Edit in place").and(Widget::focused));
    ide.type(text);
    ide.press("ENTER");
  }

  private void awaitSelection(String what) {
    ide.await(is("Button", "Selection").and(is("Button", what)));
    ide.await(widget -> widget.name().startsWith("Shapes of") && widget.focused());
  }

  private static void awaitFile(Path file, String text) {
    Wait.value(
        () -> text + "\nand not\n" + org.assertj.core.util.Files.contentOf(file.toFile(), UTF_8),
        () -> Optional.of(Files.readString(file)).filter(text::equals));
  }
}
