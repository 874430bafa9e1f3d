package dev.graft.e2e;

import static dev.graft.e2e.Widget.has;
import static dev.graft.e2e.Widget.is;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Queries, rules and pictures, from the command line and in the window. */
class CodeQueryIT extends EndToEnd {
  private static final String CART =
      """
      package shop.core;

      public class Cart {
        shop.ui.Screen screen;

        public int total(int items) {
          return items > 9 ? 9 : items;
        }
      }
      """;

  private Path shop() throws IOException {
    Path folder = scratch.resolve("my shöp");
    Graft.write(
        folder.resolve("solution.xml"),
        "<Solution format='1'><Assembly name='shop'><Sources dir='src'/></Assembly></Solution>");
    Graft.write(folder.resolve("src/shop/core/Cart.java"), CART);
    Graft.write(
        folder.resolve("src/shop/ui/Screen.java"),
        "package shop.ui;\npublic class Screen { int show(shop.core.Cart c) { return c.total(1); } }\n");
    Graft.write(
        folder.resolve("graft.rules"),
        "format 1\ndisable \"dead-*\"\ncritical \"package-cycles\"\n");
    return folder;
  }

  @Test
  void graftKeepsItsOwnCriticalRules() throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of("rules", "--rules", Path.of("../graft.rules").toAbsolutePath().toString()));
    for (String part : List.of("lib", "addins")) {
      try (Stream<Path> files = Files.walk(Graft.BUILT.resolve(part))) {
        files
            .filter(file -> file.getFileName().toString().matches("graft-.*\\.jar"))
            .forEach(jar -> command.add(jar.toString()));
      }
    }
    Graft.Result result = graft.run(command.toArray(String[]::new));
    assertThat(result.out().lines().filter(line -> line.contains(": error: "))).isEmpty();
    assertThat(result.out()).contains(" 0 critical");
    assertThat(result.status()).as(result.err()).isZero();
  }

  @Test
  void theCommandsQueryCheckAndAccept() throws IOException {
    Path shop = shop();
    Path old = scratch.resolve("old");
    Workshop.compile(
        scratch.resolve("old src"),
        old,
        new String[] {"package shop.core; public class Cart { public void clear() {} }"});

    Graft.Result rows =
        graft.run(
            "query",
            "from m in MyCode.Methods where m.complexity > 1 select m, m.complexity, m.line, m.isAdded",
            shop.toString(),
            "--json",
            "--baseline",
            "old");
    assertThat(rows)
        .isEqualTo(
            new Graft.Result(
                0,
                "[{\"m\":\"shop.core.Cart.total(int)\",\"complexity\":2,\"line\":6,\"isAdded\":true}]\n",
                ""));

    Graft.Result failed =
        graft.run(
            "rules",
            shop.toString(),
            "--baseline",
            "old",
            "--sarif",
            "out/r.sarif",
            "--html",
            "out/r.html");
    assertThat(failed.status()).isOne();
    assertThat(failed.out())
        .contains(
            "error: Packages form a cycle: shop.core (packages: 2; cycle: shop.core -> shop.ui -> shop.core)",
            "Cart.java:3:14: error: A public method broke: shop.core.Cart.clear() (change: removed) [api-broken-method]");
    assertThat(scratch.resolve("out/r.sarif"))
        .content()
        .contains("\"uri\":\"src/shop/core/Cart.java\"", "\"level\":\"error\"");
    assertThat(scratch.resolve("out/r.html")).content().contains("Packages form a cycle", "<svg");

    assertThat(graft.run("rules", shop.toString(), "--accept").status()).isZero();
    assertThat(shop.resolve("graft.accepted")).content().contains("package-cycles shop.core\n");

    Graft.write(old.resolve("Broken.class"), "no class");
    Graft.Result incomplete = graft.run("query", "Application.Types.count", "old");
    assertThat(incomplete.status()).isOne();
    assertThat(incomplete.out()).isEqualTo("1\n");
    assertThat(incomplete.err()).contains("cannot read Broken.class", "the result is incomplete");
  }

  @Test
  void theWindowAnswersChecksAndDraws() throws IOException {
    Path shop = shop();
    Ide ide = graft.open(shop.toString());
    ide.await(has("Row", "shop"));

    // A build alone checks a solution that has rules.
    ide.press("ctrl B");
    ide.await(has("Text", "Build my shöp: done"));
    ide.press("alt 6");
    ide.await(has("Row", "Packages form a cycle"));

    // Before the baseline, whose readings would replace a picture under the keys.
    ide.menu("Analyze", "Dependency Matrix");
    ide.await(has("Text", "Packages: 2, with 1 tangle"));
    ide.click(is("Other", "Dependency matrix"));
    ide.await(is("Other", "Dependency matrix").and(Widget::focused));
    ide.press("RIGHT", "SPACE");
    ide.await(has("Text", "uses shop."));
    ide.await(
        is("TableRow", "Screen.show(Cart) | Cart | Cart.total(int)")
            .or(is("TableRow", "Cart.screen | Screen | ")));
    ide.click(is("Button", "Treemap"));
    ide.click(is("Other", "Treemap"));
    ide.await(
        has("Text", ": 1 row")
            .or(has("Text", " rows"))
            .and(text -> text.name().equals("Query status") && !text.text().contains(" uses ")));
    ide.click(is("Button", "Plot"));
    ide.await(is("Other", "Abstractness and instability"));
    ide.click(is("Button", "Graph"));
    ide.click(is("Other", "Dependency graph"));
    ide.await(is("Other", "Dependency graph").and(Widget::focused));

    ide.menu("Analyze", "Query the Code");
    ide.await(is("TableRow", "Cart.total(int) | 2 | 1"));
    ide.click(has("Text", "The query at the caret"));
    ide.press("ctrl A");
    ide.paste("from m in MyCode.Methods where m.complexty");
    ide.await(has("Text", "end with 'select m'"));
    ide.press("BACK_SPACE", "BACK_SPACE", "ctrl SPACE");
    ide.await(has("Row", "complexity"));
    ide.press("ENTER");
    ide.await(has("Text", "where m.complexity"));
    ide.paste(" > 1 select m.name, m");
    ide.doubleClick(is("TableRow", "total | Cart.total(int)"));
    ide.await(has("Text", "class Cart").and(text -> text.caret().equals("6:14")));

    Graft.write(
        shop.resolve("src/shop/ui/More.java"),
        "package shop.ui; public class More { public int more(int a) { return a > 0 ? 1 : 2; } }");
    ide.menu("Analyze", "Baseline", "Keep This Build as the Baseline");
    ide.await(is("TableRow", "more | More.more(int)"));

    ide.menu("Analyze", "Check Rules");
    ide.await(has("Label", "1 critical, 0 accepted"));
    ide.click(is("Button", "Accept All"));
    ide.await(has("Label", "0 critical, 1 accepted"));
    assertThat(shop.resolve("graft.accepted")).content().contains("package-cycles shop.core");
    assertThat(ide.errors()).isEmpty();
  }
}
