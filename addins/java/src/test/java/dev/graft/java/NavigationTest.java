package dev.graft.java;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.java.api.ClassSources;
import dev.graft.language.api.Checker;
import dev.graft.language.api.Document;
import dev.graft.language.api.Documentation;
import dev.graft.language.api.Documenter;
import dev.graft.language.api.Highlighter;
import dev.graft.language.api.Navigator;
import dev.graft.language.api.Outliner;
import dev.graft.language.api.Request;
import dev.graft.language.api.Symbol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NavigationTest extends OnBench {
  private Navigator navigator;

  @BeforeEach
  void shop() {
    navigator = bench.provider("Navigators", Navigator.class);
    bench.write(
        "core/shop/Priced.java",
        """
        package shop;
        public interface Priced {
          /**
           * The price in {@code <cents>}.
           * @param count how many
           */
          int price(int count);
          default <T extends Number> int price(T amount) { return 0; }
          default <T extends CharSequence> int price(T amount) { return 0; }
        }
        """);
    bench.write(
        "core/shop/Tea.java",
        """
        package shop;
        public class Tea implements Priced {
          private int unused;
          @Deprecated public static final int BASE = 2;
          public Tea(int size) {}
          public int price(int count) { return Math.max(count, BASE); }
          public static class Green extends Tea { Green() { super(1); } }
        }
        """);
    bench.write(
        "app/app/Main.java",
        """
        package app;
        import shop.*;
        /** Uses {@link Priced#price(int)}. */
        class Main {
          int total(Tea tea) {
            int sum = tea.price(1) + tea.price("two");
            sum += new Tea(2) { public int price(int count) { return 0; } }.price(3);
            return sum;
          }
        }
        """);
  }

  private Symbol symbol(String file, String marked) {
    Bench.Place place = bench.find(file, marked);
    return navigator.symbolAt(place.request(), place.offset()).orElseThrow();
  }

  private String declaration(Symbol symbol) {
    return textAt(navigator.locate(bench.workspace(), symbol, Progress.NONE).orElseThrow());
  }

  private static String textAt(Location place) {
    return Document.read(place.file(), UTF_8)
        .text()
        .lines()
        .toList()
        .get(place.line() - 1)
        .substring(place.column() - 1);
  }

  private List<String> related(Symbol symbol, Navigator.Relation relation) {
    return navigator.related(bench.workspace(), symbol, relation, Progress.NONE).stream()
        .map(each -> each.container() + " " + each.name())
        .toList();
  }

  private List<String> usages(String file, String marked) {
    Bench.Place place = bench.find(file, marked);
    return navigator.usages(place.request(), place.offset()).stream()
        .map(
            each ->
                each.location().file().getFileName()
                    + ":"
                    + each.location().line()
                    + " "
                    + each.role())
        .toList();
  }

  @Test
  void declarationsAndUsagesAreFoundAcrossAssemblies() {
    assertThat(declaration(symbol("app/app/Main.java", "tea.¦price(1)")))
        .startsWith("price(int count) { return Math");
    assertThat(symbol("app/app/Main.java", "tea.pri¦ce(\"two\")").location().line()).isEqualTo(9);
    assertThat(declaration(symbol("app/app/Main.java", "new ¦Tea"))).startsWith("Tea(int size)");
    assertThat(declaration(symbol("app/app/Main.java", "return sum¦"))).startsWith("sum = tea");
    assertThat(usages("core/shop/Priced.java", "int ¦price(int"))
        .containsExactlyInAnyOrder(
            "Priced.java:7 DECLARATION",
            "Tea.java:6 DECLARATION",
            "Main.java:3 DOCUMENTATION",
            "Main.java:6 READ",
            "Main.java:7 DECLARATION",
            "Main.java:7 READ");
    assertThat(usages("core/shop/Tea.java", "public ¦Tea("))
        .containsExactlyInAnyOrder("Tea.java:5 DECLARATION", "Tea.java:7 READ", "Main.java:7 READ");
    assertThat(usages("app/app/Main.java", "int ¦sum"))
        .containsExactly("Main.java:6 DECLARATION", "Main.java:7 WRITE", "Main.java:8 READ");
  }

  @Test
  void hierarchiesGoUpAndDown() {
    Symbol priced = symbol("core/shop/Tea.java", "¦Priced");
    assertThat(related(priced, Navigator.Relation.SUBTYPES)).containsExactly("shop Tea");
    assertThat(related(priced, Navigator.Relation.IMPLEMENTATIONS))
        .containsExactly("app.Main.total new Tea", "shop Tea", "shop.Tea Green");
    assertThat(related(symbol("core/shop/Tea.java", "class ¦Tea"), Navigator.Relation.SUPERTYPES))
        .containsExactly("java.lang Object", "shop Priced");
    Symbol price = symbol("core/shop/Tea.java", "int ¦price");
    assertThat(related(price, Navigator.Relation.SUPERTYPES)).containsExactly("shop.Priced price");
    assertThat(related(price, Navigator.Relation.CALLERS)).containsExactly("app.Main total");
    assertThat(related(price, Navigator.Relation.CALLEES)).containsExactly("java.lang.Math max");
    Symbol found =
        navigator.search(bench.workspace(), "Priced.pri", false, 1, Progress.NONE).get(0);
    assertThat(related(found, Navigator.Relation.SUBTYPES)).containsExactly("shop.Tea price");
    assertThat(related(found, Navigator.Relation.IMPLEMENTATIONS)).hasSize(2);
    assertThat(navigator.search(bench.workspace(), "Gre", true, 3, Progress.NONE))
        .extracting(Symbol::name)
        .startsWith("Green")
        .contains("GregorianCalendar");
  }

  @Test
  void libraryClassesOpenFromTheirSourcesOrDecompiled() throws IOException {
    String text =
        "package lib;\n\n/** Boils. */\npublic class Kettle {\n  public class Lid {\n    public int open() {\n\n\n      return 42;\n    }\n  }\n  public native <T> void fill(java.util.Map<T, int[]> water, T... salts);\n}\n";
    Path source = bench.write("made/lib/Kettle.java", text);
    assertThat(
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
    Path jar = zip("kettle.jar", "lib/Kettle.class", "lib/Kettle$Lid.class");
    bench.solution("", "<Reference jar='kettle.jar'/>");
    bench.write("core/A.java", "class A { int f(lib.Kettle.Lid lid) { return lid.open(); } }");
    Symbol open = symbol("core/A.java", "lid.¦open");
    assertThat(declaration(open)).startsWith("open() {");
    ClassSources.Found decompiled =
        bench
            .service(ClassSources.class)
            .find(bench.folder, "lib.Kettle$Lid", jar, Progress.NONE)
            .orElseThrow();
    assertThat(textAt(new Location(decompiled.file(), 1, 1)))
        .startsWith("// Decompiled from kettle.jar");
    assertThat(textAt(new Location(decompiled.file(), decompiled.lineFor(9), 1)))
        .contains("return 42;");
    zip("kettle-sources.jar", "lib/Kettle.java");
    assertThat(navigator.locate(bench.workspace(), open, Progress.NONE).orElseThrow().file())
        .hasContent(text);
    Bench.Place call = bench.at("core/A.java", "class A { { new lib.Kettle().fill(¦); } }");
    assertThat(
            bench
                .provider("Documenters", Documenter.class)
                .callAt(call.request(), call.offset())
                .orElseThrow()
                .signatures()
                .get(0)
                .parameters())
        .containsExactly("Map<T, int[]> water", "T... salts");
    assertThat(
            bench
                .service(ClassSources.class)
                .find(bench.folder, "lib.Toaster", null, Progress.NONE))
        .isEmpty();

    // From within a class of the JDK, to another of its package.
    Location stack =
        navigator
            .locate(
                bench.workspace(),
                navigator.search(bench.workspace(), "util.Stack", true, 1, Progress.NONE).get(0),
                Progress.NONE)
            .orElseThrow();
    Request inside =
        new Request(Document.read(stack.file(), UTF_8), bench.workspace(), Progress.NONE);
    assertThat(bench.provider("Checkers", Checker.class).check(inside)).isEmpty();
    assertThat(
            navigator
                .symbolAt(inside, inside.document().text().indexOf("removeElementAt("))
                .orElseThrow()
                .container())
        .isEqualTo("java.util.Vector");
  }

  private Path zip(String name, String... entries) throws IOException {
    try (JarOutputStream out =
        new JarOutputStream(Files.newOutputStream(bench.folder.resolve(name)))) {
      for (String entry : entries) {
        out.putNextEntry(new ZipEntry(entry));
        Files.copy(bench.folder.resolve("made").resolve(entry), out);
      }
    }
    return bench.folder.resolve(name);
  }

  @Test
  void namesHaveColoursOccurrencesJavadocAndAnOutline() {
    Bench.Place place = bench.find("core/shop/Tea.java", "max(¦count");
    String text = place.request().document().text();
    Highlighter highlighter = bench.provider("Highlighters", Highlighter.class);
    assertThat(highlighter.highlights(place.request()))
        .extracting(
            each ->
                text.substring(each.span().start(), each.span().end())
                    + " "
                    + each.kind()
                    + " "
                    + each.traits())
        .contains(
            "Priced INTERFACE [ABSTRACT]",
            "unused FIELD [PRIVATE, UNUSED]",
            "BASE CONSTANT [STATIC, DEPRECATED]",
            "count PARAMETER []",
            "max METHOD [STATIC]");
    assertThat(highlighter.occurrences(place.request(), place.offset()))
        .extracting(Highlighter.Occurrence::write)
        .containsExactly(true, false);
    Documentation inherited =
        bench
            .provider("Documenters", Documenter.class)
            .describe(place.request(), text.indexOf("price"))
            .orElseThrow();
    assertThat(inherited.signature()).isEqualTo("shop.Tea\npublic int price(int count)");
    assertThat(inherited.html())
        .contains("The price in <code>&lt;cents&gt;</code>.", "<code>count</code> – how many");
    Request broken =
        bench
            .at(
                "core/B.java",
                "package b;\nrecord B(int x) {\n  enum E { ONE }\n  void f(String... all) {\n    if (x > 0) {\n  }\n  @Deprecated B {}\n}")
            .request();
    Outliner.Node outline = bench.provider("Outliners", Outliner.class).outline(broken).get(0);
    assertThat(outline.children())
        .extracting(
            each -> each.symbol().kind() + " " + each.symbol().name() + each.symbol().detail())
        .containsExactly(
            "FIELD x: int", "ENUM E", "METHOD f(String...): void", "CONSTRUCTOR B(int)");
  }
}
