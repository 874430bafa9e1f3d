package dev.graft.e2e;

import static dev.graft.e2e.EditorSteps.answer;
import static dev.graft.e2e.EditorSteps.awaitCaret;
import static dev.graft.e2e.EditorSteps.awaitReady;
import static dev.graft.e2e.EditorSteps.awaitText;
import static dev.graft.e2e.EditorSteps.editor;
import static dev.graft.e2e.Widget.has;
import static dev.graft.e2e.Widget.is;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The features of languages in the window, with Java and with manifests. */
class LanguagesIT extends EndToEnd {
  private static final String CART =
      """
      package shop;

      /** Holds what is bought. */
      public class Cart {
        public int count;

        public int countItems(String kind, int limit) {
          return count;
        }
      }
      """;
  private static final String MAIN =
      """
      package shop;

      public class Main implements Runnable {
        public void run() {
          Cart cart = new Cart();

        }
      }
      """;

  private Path folder;
  private Path cart;
  private Path main;

  @BeforeEach
  void writeProject() throws IOException {
    folder = scratch.toRealPath().resolve("my shop");
    Graft.write(
        folder.resolve("solution.xml"),
        "<Solution format='1'><Assembly name='shop'><Sources dir='src'/></Assembly></Solution>");
    cart = Graft.write(folder.resolve("src/shop/Cart.java"), CART.replace("\n", "\r\n"));
    main = Graft.write(folder.resolve("src/shop/Main.java"), MAIN);
  }

  @Test
  void javaIsCompletedCheckedNavigatedAndRenamed() throws IOException {
    Ide ide = graft.open(folder.toString(), main + ":6");
    awaitReady(ide, main);
    completeAndFix(ide);
    navigate(ide);
    renameAndUndo(ide);
    generate(ide);
    assertThat(ide.errors()).isEmpty();
  }

  private void completeAndFix(Ide ide) {
    ide.type("cart.cou");
    ide.press("ctrl SPACE");
    ide.await(proposal("countItems"));
    ide.press("alt F");
    ide.awaitGone(proposal("countItems"));
    ide.await(proposal("count"));
    ide.click(is("Button", "Methods"));
    ide.await(proposal("countItems").and(Widget::selected));
    ide.press("ENTER");
    ide.await(has("Label", "String kind").and(is("Label", "Current parameter")));
    ide.type("null, 1");
    ide.await(has("Label", "int limit").and(is("Label", "Current parameter")));
    ide.type("); new ArrDeq");
    ide.await(proposal("ArrayDeque").and(Widget::selected));
    ide.press("ENTER");
    awaitPart(ide, main, "cart.countItems(null, 1); new ArrayDeque");
    awaitPart(ide, main, "import java.util.ArrayDeque;");
    accept(ide, "<>(); fori", "fori");
    ide.type("k");
    awaitPart(ide, main, "for (int k = 0; k < ");
    ide.press("TAB");
    ide.type("9");
    awaitPart(ide, main, "k < 9; k++) {");

    ide.press("ctrl A");
    ide.paste(MAIN.replace("Cart();", "Cart(); BitSet bits;"));
    ide.press("alt 6");
    ide.doubleClick(has("Row", "BitSet").and(is("Row", "Problem list")));
    awaitCaret(ide, main, "5:29");
    awaitReady(ide, main);
    ide.press("alt ENTER");
    ide.click(has("MenuItem", "java.util.BitSet"));
    awaitPart(ide, main, "import java.util.BitSet;");
    ide.awaitGone(has("Row", "BitSet").and(is("Row", "Problem list")));
    ide.press("ctrl A");
    ide.paste(MAIN);
    awaitText(ide, main, MAIN);
  }

  private void navigate(Ide ide) {
    ide.press("ctrl G");
    answer(ide, "Go to Line", "5:6");
    awaitReady(ide, main);
    ide.press("ctrl I");
    ide.await(is("Text", "Documentation").and(has("Text", "Holds what is bought")));
    ide.press("F12");
    awaitCaret(ide, cart, "4:14");
    awaitReady(ide, cart);
    ide.press("alt LEFT");
    awaitReady(ide, main);
    ide.press("alt RIGHT");
    awaitReady(ide, cart);
    ide.press("shift F12");
    ide.await(has("Label", "Cart: 2 usages"));
    ide.press("ctrl shift T");
    answer(ide, "Go to Type", "Main");
    awaitCaret(ide, main, "3:14");
    awaitReady(ide, main);
    ide.press("F4");
    ide.click(is("Button", "Supertypes"));
    ide.await(has("Row", "Runnable"));
    EditorSteps.switchTo(ide, cart);
    ide.press("alt 2");
    ide.await(has("Row", "countItems(").and(is("Row", "Outline")));
    ide.doubleClick(is("Row", "Cart").and(is("Row", "Outline")));
    awaitReady(ide, cart);
  }

  private void renameAndUndo(Ide ide) throws IOException {
    Path basket = cart.resolveSibling("Basket.java");
    ide.press("F2");
    answer(ide, "Rename", "Basket");
    ide.await(has("Row", "5 + Basket cart = new Basket();"));
    ide.click(is("Button", "Apply"));
    awaitText(ide, basket, CART.replace("Cart", "Basket"));
    assertThat(Files.readString(basket))
        .isEqualTo(CART.replace("Cart", "Basket").replace("\n", "\r\n"));
    assertThat(main).hasContent(MAIN.replace("Cart", "Basket"));
    assertThat(cart).doesNotExist();

    awaitReady(ide, basket);
    ide.type(" ");
    ide.press("ctrl S");
    Wait.until("the edit to be saved", () -> Files.readString(basket).contains("class  Basket"));
    ide.press("ctrl Z", "ctrl Z");
    awaitText(ide, cart, CART);
    assertThat(Files.readString(cart)).isEqualTo(CART.replace("\n", "\r\n"));
    assertThat(main).hasContent(MAIN);
    assertThat(basket).doesNotExist();

    Files.writeString(main, MAIN + "// edited since\n");
    ide.press("ctrl shift Z");
    ide.await(has("Text", "Redo cannot reach every file: Main.java"));
    ide.click(is("Button", "Cancel"));
    assertThat(cart).exists();
  }

  private void generate(Ide ide) {
    awaitReady(ide, cart);
    ide.press("ctrl alt G");
    ide.click(is("MenuItem", "Constructor"));
    ide.click(is("Button", "Generate"));
    awaitPart(ide, cart, "this.count = count;");
    awaitReady(ide, cart);
    ide.press("ctrl Z");
    awaitText(ide, cart, CART);
  }

  @Test
  void manifestsAreCompletedAndCheckedAsTheyAreTyped() throws IOException {
    String start =
        "<AddIn>\n<Manifest><Dependency addin=\"graft.workbench\"/></Manifest><Runtime><Import jar=\"shop.jar\"/></Runtime>\n";
    Path manifest = Graft.write(folder.resolve("addin/shop.addin"), start + "\n</AddIn>\n");
    Ide ide = graft.open(folder.toString(), manifest + ":3");
    awaitReady(ide, manifest);
    accept(ide, "<Pat", "Path");
    accept(ide, "/GraComma", "/Graft/Commands");
    ide.press("TAB");
    accept(ide, "<Comm", "Command");
    ide.type("go");
    ide.press("TAB");
    accept(ide, "Mai", "shop.Main");
    ide.press("TAB");
    accept(ide, " defa", "default");
    accept(ide, "fal", "false");
    awaitText(
        ide,
        manifest,
        start
            + "<Path name=\"/Graft/Commands\">\n    <Command id=\"go\" class=\"shop.Main\" default=\"false\"/>\n</Path>\n</AddIn>\n");

    ide.type("y");
    ide.press("alt 6");
    ide.await(has("Row", "must be one of true, false, not 'falsey'"));
    assertThat(ide.all(is("Row", "Problem list"))).hasSize(1);
    ide.press("ctrl S");
    Wait.until("the manifest to be saved", () -> Files.readString(manifest).contains("falsey"));
    Graft.Result check = graft.run("check", folder.toString());
    assertThat(check.err()).startsWith(manifest + ":4:5: error: the attribute 'default' must be");
    assertThat(check.status()).isOne();
  }

  private static void accept(Ide ide, String typed, String name) {
    ide.type(typed);
    ide.press("ctrl SPACE");
    ide.await(proposal(name).and(Widget::selected));
    ide.press("ENTER");
    ide.awaitGone(proposal(name));
  }

  private static Predicate<Widget> proposal(String name) {
    return is("Row", "Proposals")
        .and(row -> row.text().matches(Pattern.quote(name) + "([ (<].*)?"));
  }

  private static void awaitPart(Ide ide, Path file, String part) {
    ide.await(editor(file).and(has("Text", part)));
  }
}
