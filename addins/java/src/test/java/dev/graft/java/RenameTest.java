package dev.graft.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.core.api.Diagnostic;
import dev.graft.language.api.Refactoring;
import java.util.List;
import org.junit.jupiter.api.Test;

class RenameTest extends OnBench {
  private List<String> conflicts(String text, String name) {
    return bench.perform("Rename", bench.at("core/A.java", text), name).conflicts().stream()
        .map(Diagnostic::message)
        .toList();
  }

  @Test
  void aMethodTakesItsWholeFamilyAlong() {
    bench.write("core/shop/Priced.java", "package shop; public interface Priced { int price(); }");
    bench.write(
        "core/shop/Base.java",
        "package shop; public class Base { public int price() { return 1; } public int price(int n) { return n; } }");
    bench.write(
        "core/shop/Tea.java", "package shop; public class Tea extends Base implements Priced {}");
    bench.write(
        "app/app/Main.java",
        """
        package app;
        import shop.*;
        /** The price: {@link Priced#price()}, {@link Base#price(int)}. */
        class Main {
          record Cup(int price) implements Priced {}
          java.util.function.ToIntFunction<Priced> f = Priced::price;
          Priced free = new Priced() { public int price() { return new Tea().price(2) + "price".length(); } };
        }
        """);
    bench.apply(bench.perform("Rename", bench.find("core/shop/Priced.java", "¦price"), "cost"));
    assertThat(bench.read("core/shop/Base.java")).contains("int cost()", "int price(int n)");
    assertThat(bench.read("app/app/Main.java"))
        .contains(
            "The price: {@link Priced#cost()}, {@link Base#price(int)}",
            "Cup(int cost)",
            "Priced::cost",
            "int cost() {",
            ".price(2) + \"price\"");
    bench.apply(
        bench.perform(
            "Rename",
            bench.find("core/shop/Base.java", "¦price(int"),
            "charge",
            Refactoring.MENTIONS));
    assertThat(bench.read("app/app/Main.java"))
        .contains("The charge:", "Base#charge(int)", "\"charge\"");
  }

  @Test
  void aRecordComponentChangesInAllItsGuises() {
    bench.write(
        "core/Point.java",
        """
        /** @param x the x */
        public record Point(int x, int y) {
          public Point { if (x < 0) { x = 0; } }
          Point(int x) { this(x, x); }
          record Other(int x) { Other(int x) { this.x = x; } public int x() { return x; } }
        }
        """);
    bench.write("app/Main.java", "class Main { int f(Point p) { return p.x(); } }");
    assertThat(bench.apply(bench.perform("Rename", bench.find("app/Main.java", "p.¦x"), "left")))
        .contains(
            "@param left the x",
            "Point(int left, int y)",
            "if (left < 0) { left = 0; }",
            "Point(int x) { this(x, x); }",
            "Other(int x)");
    assertThat(bench.read("app/Main.java")).contains("p.left()");
    assertThat(bench.apply(bench.perform("Rename", bench.find("core/Point.java", "this.¦x"), "z")))
        .contains("Other(int z) { Other(int z) { this.z = z; } public int z() { return z; } }");
  }

  @Test
  void aClassTakesItsFileAndItsMentionsInOtherFormatsAlong() {
    bench.write(
        "app/app/Main.java",
        "package app; /** {@link Main#Main(Main.Part)} */ public class Main { public Main(Part p) {} public static class Part {} }");
    bench.write(
        "app/other/User.java",
        "package other; import app.Main; import static app.Main.*; class User extends Main { User() { super(new Part()); } app.Main[] all; }");
    bench.write(
        "app/my.addin",
        "<AddIn><Class class=\"app.Main$Part\"/><Class class='app.MainOther'/><Service id=\"app.Main\"/></AddIn>");
    bench.write("app/META-INF/services/app.Main", "# app.Main\napp.Main\n");
    assertThat(
            bench.apply(
                bench.perform(
                    "Rename", bench.find("app/other/User.java", "extends ¦Main"), "MAIN")))
        .contains("{@link MAIN#MAIN(MAIN.Part)}", "public MAIN(Part");
    assertThat(bench.folder.resolve("app/app").toFile().list()).containsExactly("MAIN.java");
    assertThat(bench.read("solution.xml")).contains("main=\"app.MAIN\"");
    assertThat(bench.read("app/my.addin"))
        .contains("\"app.MAIN$Part\"", "'app.MainOther'", "id=\"app.MAIN\"");
    assertThat(bench.read("app/META-INF/services/app.MAIN")).isEqualTo("# app.Main\napp.MAIN\n");
  }

  @Test
  void aStaticImportOfSeveralOverloadsIsSplit() {
    bench.write(
        "core/shop/Sums.java",
        "package shop; public class Sums { public static int sum(int a) { return a; } public static int sum(int a, int b) { return a; } }");
    bench.write(
        "app/Main.java",
        "import static shop.Sums.sum;\nclass Main { int x = sum(1) + sum(1, 2); }");
    bench.apply(bench.perform("Rename", bench.find("app/Main.java", "¦sum(1)"), "same"));
    assertThat(bench.read("app/Main.java"))
        .isEqualTo(
            "import static shop.Sums.sum;\nimport static shop.Sums.same;\nclass Main { int x = same(1) + sum(1, 2); }");
  }

  @Test
  void whatWouldNotCompileOrWouldMeanSomethingElseIsAConflict() {
    assertThat(conflicts("class A { void ¦f() {} void g() {} }", "g"))
        .singleElement()
        .asString()
        .contains("already defined");
    assertThat(conflicts("class A { int size; int f() { int ¦n = 1; return n + size; } }", "size"))
        .containsExactly("this would refer to the local size instead of A.size");
    assertThat(conflicts("class A { int ¦n; int f(int size) { return n; } }", "size"))
        .containsExactly("this would refer to the local size instead of A.n");
    assertThat(conflicts("class A { void f(Object o) {} void ¦g(String s) {} { f(\"\"); } }", "f"))
        .containsExactly("this would refer to A.f(String) instead of A.f(Object)");
    assertThat(conflicts("class A { public String ¦text() { return \"\"; } }", "toString"))
        .containsExactly("A.toString() would override the method of java.lang.Object");
    assertThat(conflicts("class A { class ¦B {} String s; }", "String"))
        .containsExactly("this would refer to A.String instead of java.lang.String");
    assertThat(conflicts("@interface A { int ¦value(); } @A(1) class B {}", "size")).isNotEmpty();
    assertThat(conflicts("class A { int ¦n; int f(Unknown u) { return u.get().n; } }", "m"))
        .singleElement()
        .asString()
        .contains("its meaning is unknown");
    assertThat(
            conflicts(
                "class A<¦T> { T a, T2[]; /** @param <U> u */ <U extends T> void f(U u) {} }", "V"))
        .isEmpty();
  }

  @Test
  void whatCannotBeRenamedIsRefusedWithTheReason() {
    assertThatThrownBy(
            () -> conflicts("class A implements Runnable { public void ¦run() {} }", "go"))
        .hasMessageContaining("overrides the method of java.lang.Runnable");
    assertThatThrownBy(() -> conflicts("class A { ¦String s; }", "Text"))
        .hasMessageContaining("declared in a library");
    assertThatThrownBy(() -> conflicts("enum A { X; Object all = ¦values(); }", "all"))
        .hasMessageContaining("not written in the source");
    assertThatThrownBy(() -> conflicts("class A { int ¦n; }", "class"))
        .hasMessageContaining("is a keyword");
    assertThatThrownBy(() -> conflicts("class A { int ¦n; }", "a b"))
        .hasMessageContaining("not a Java name");
    bench.write(
        "core/B.java",
        "class B { int x = A.n + " + "(".repeat(50_000) + "1" + ")".repeat(50_000) + "; }");
    assertThatThrownBy(() -> conflicts("class ¦A {}", "C"))
        .hasMessageContaining("B.java: error: the compiler failed on this file");
    bench.write("core/B.java", "");
    assertThatThrownBy(() -> conflicts("class ¦A {}", "B")).hasMessageContaining("exists already");
  }

  @Test
  void aMovedClassKeepsItsNeighboursAndItsUsers() {
    bench.write(
        "app/app/Main.java",
        "package app;\n\nimport tools.Saw;\n\npublic class Main {\n  Helper helper;\n  Saw saw;\n  app.Main self;\n}\n");
    bench.write(
        "app/app/Helper.java",
        "package app;\n\n/** For {@link app.Main}. */\npublic class Helper {\n  Main main;\n  int hidden;\n}\n");
    bench.write(
        "app/tools/Saw.java",
        "package tools;\n\nimport app.Main;\n\npublic class Saw {\n  Main main;\n}\n");
    bench.write(
        "app/Star.java", "import app.*;\n\nclass Star {\n  Main main;\n  Helper helper;\n}\n");
    assertThat(
            bench.apply(bench.perform("Move", bench.find("app/app/Main.java", "¦Main"), "tools")))
        .isEqualTo(
            "package tools;\n\nimport app.Helper;\n\npublic class Main {\n  Helper helper;\n  Saw saw;\n  tools.Main self;\n}\n");
    assertThat(bench.read("app/tools/Saw.java"))
        .isEqualTo("package tools;\n\npublic class Saw {\n  Main main;\n}\n");
    assertThat(bench.read("app/app/Helper.java"))
        .contains("import tools.Main;", "{@link tools.Main}");
    assertThat(bench.read("solution.xml")).contains("main=\"tools.Main\"");
    bench.write(
        "app/app/Friend.java", "package app; class Friend { int x = new Helper().hidden; }");
    assertThat(
            bench
                .perform("Move", bench.find("app/app/Helper.java", "¦Helper"), "far.away")
                .conflicts())
        .singleElement()
        .asString()
        .contains("Friend.java", "hidden is not public");
  }
}
