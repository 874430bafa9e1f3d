package dev.graft.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.language.api.Completer;
import dev.graft.language.api.Document;
import dev.graft.language.api.Outliner;
import dev.graft.solution.api.Trust;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

class CheckTest extends OnBench {
  private List<String> problems(String text) {
    return bench.problems(bench.at("core/A.java", text));
  }

  @Test
  void errorsAndWarningsMarkTheNameAtFault() {
    assertThat(
            problems(
                """
        import java.util.List;
        import java.util.Map;
        /** See {@link Map}. */
        class A implements Runnable {
          int size(String text) {
            int count = text.lenght();
            String other = 1 + 2;
            return count;
          }
        }
        """))
        .containsExactly(
            "import java.util.List;: unused import java.util.List",
            "A: A is not abstract and does not override abstract method run() in java.lang.Runnable",
            "lenght: cannot find symbol: method lenght()",
            "1 + 2: incompatible types: int cannot be converted to java.lang.String");
    assertThat(problems("class A { void f() { new java.io.FileReader(\"\"); } }"))
        .singleElement()
        .asString()
        .contains("unreported exception");
  }

  @Test
  void halfWrittenCodeGetsOneSyntaxErrorAndItsOtherErrors() {
    String rest =
        """
          }

          int g() {
            return "text";
          }
        }
        """;
    for (String half :
        List.of("text.\n", "if (text.isEmpty()) {\n", "int x = text.length(\n", "text.trim()\n")) {
      assertThat(
              problems("class A {\n  int f(String text) {\n    " + half + "    return 1;\n" + rest))
          .as(half)
          .hasSize(2)
          .last()
          .asString()
          .startsWith("\"text\": incompatible types");
    }
  }

  @Test
  void aChangeUpstreamReachesItsUsersWhetherSavedOrNot() {
    Path price =
        bench.write(
            "core/shop/Price.java",
            "package shop; public class Price { public int cents() { return 1; } }");
    String user = "package app; class Main { int f(shop.Price price) { return price.cents(); } }";
    assertThat(bench.problems(bench.at("app/app/Main.java", user))).isEmpty();
    bench.unsaved.put(
        price,
        new Document(
            price, "package shop; public class Price { public int euros() { if (true) {\n }"));
    assertThat(bench.problems(bench.at("app/app/Main.java", user)))
        .containsExactly("cents: cannot find symbol: method cents()");
    bench.unsaved.clear();
    assertThat(bench.problems(bench.at("app/app/Main.java", user))).isEmpty();
    bench.write(
        "core/shop/Price.java",
        "package shop; public class Price { public int pence() { return 1; } }");
    assertThat(bench.problems(bench.at("app/app/Main.java", user))).hasSize(1);
    assertThat(
            bench.problems(
                bench.at("core/shop/Back.java", "package shop; class Back extends app.Main {}")))
        .singleElement()
        .asString()
        .contains("package app does not exist");
  }

  @Test
  void theProjectsReleaseDecidesSyntaxAndLibrary() {
    String text =
        "class A { Object a = \"\".strip(); Object b = java.util.stream.Stream.of().toList(); }";
    bench.solution("release='8'", "");
    assertThat(problems(text)).hasSize(2);
    bench.solution("release='11'", "");
    assertThat(problems(text)).containsExactly("toList: cannot find symbol: method toList()");
    assertThat(problems("record A() {}"))
        .singleElement()
        .asString()
        .contains("records are not supported");
  }

  @Test
  void aLevelAboveOurOwnGetsOneMessage() {
    bench.solution("release='" + (Runtime.version().feature() + 1) + "'", "");
    bench.write("core/B.java", "class B { future syntax here }");
    assertThat(problems("class A { more ~ future ~ syntax; Unknown x; }"))
        .singleElement()
        .asString()
        .contains("start Graft with JAVA_HOME set to a JDK");
    assertThat(bench.checkAll())
        .singleElement()
        .asString()
        .startsWith("solution.xml: error: this project is written in Java");
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_25)
  void theNewestSyntaxIsUnderstood() {
    bench.solution("release='25'", "");
    bench.write(
        "core/Shape.java",
        """
        import module java.base;

        /// A shape, such as a [Square].
        sealed interface Shape {
          record Square(int side) implements Shape {
            Square(String text) {
              int parsed = Integer.parseInt(text);
              this(parsed);
            }
          }
          static List<Integer> sides(Shape shape) {
            return switch (shape) {
              case Square(int n) when n > 0 -> List.of(n);
              case Square _ -> List.of();
            };
          }
        }
        """);
    Bench.Place script =
        bench.at(
            "core/Script.java",
            "int count = 1;\n\nvoid main() {\n  IO.println(Shape.sides(new Shape.Square(count)).getF¦irst());\n}\n");
    assertThat(bench.checkAll()).isEmpty();
    Completer completer = bench.provider("Completers", Completer.class);
    assertThat(completer.complete(script.request(), script.offset()).ranked("getF").get(0).name())
        .isEqualTo("getFirst");
    assertThat(bench.provider("Outliners", Outliner.class).outline(script.request()))
        .extracting(node -> node.symbol().name())
        .containsExactly("count", "main");
    Bench.Place guard = bench.find("core/Shape.java", "List.of(¦n)");
    assertThat(completer.complete(guard.request(), guard.offset()).ranked(""))
        .extracting(each -> each.name())
        .contains("n", "shape");
    assertThat(
            bench.apply(
                bench.perform("Rename", bench.find("core/Shape.java", "record ¦Square"), "Tile")))
        .contains("[Tile]", "case Tile(int n)", "case Tile _");
    assertThat(
            bench.apply(
                bench.perform("Rename", bench.find("core/Script.java", "int ¦count"), "size")))
        .contains("Tile(size)");
  }

  @Test
  void modulesPackagesAndOddFilesAreChecked() throws IOException {
    bench.write(
        "core/module-info.java",
        "module shop { requires java.sql; requires some.library; exports shop; provides Runnable with shop.Job; uses shop.Gone; }");
    bench.write("core/shop/package-info.java", "@Missing package shop;");
    bench.write(
        "core/shop/Job.java",
        "package shop; public class Job implements Runnable { public void run() {} } class Second {}");
    bench.write(
        "test/shop/JobTest.java", "package shop;\r\nclass JobTest {\r\n\tSecond second = 1;\r\n}");
    bench.write(
        "app/Deep.java",
        "class Deep { int x = " + "(".repeat(50_000) + "1" + ")".repeat(50_000) + "; }");
    Files.write(
        bench.folder.resolve("app/Wide.java"),
        "class Wide { char c = 'é'; }".getBytes(StandardCharsets.UTF_16));
    bench.write("app/Marked.java", "\ufeffclass Marked {}");
    assertThat(bench.checkAll())
        .satisfiesExactlyInAnyOrder(
            line ->
                assertThat(line)
                    .startsWith(
                        "app/Wide.java:1:1: error: this file is in UTF-16BE, but is compiled as UTF-8"),
            line ->
                assertThat(line)
                    .startsWith(
                        "app/Marked.java:1:1: error: this file starts with a byte-order mark"),
            line -> assertThat(line).startsWith("core/module-info.java:1:").endsWith("class Gone"),
            line ->
                assertThat(line)
                    .startsWith("core/shop/package-info.java:1:2: error: cannot find symbol"),
            line ->
                assertThat(line)
                    .startsWith("test/shop/JobTest.java:3:18: error: incompatible types"),
            line ->
                assertThat(line)
                    .isEqualTo(
                        "app/Deep.java: error: the compiler failed on this file: it is nested too deeply"));
  }

  @Test
  void aLooseFileSeesItsNeighboursAndIsNotBlamedForUnknownLibraries() {
    bench.write(
        "scripts/tools/Helper.java",
        "package tools; class Helper { static int one() { return 1; } }");
    assertThat(
            bench.problems(
                bench.at(
                    "scripts/tools/Run.java",
                    "package tools; class Run { String s = Helper.one(); }")))
        .singleElement()
        .asString()
        .contains("int cannot be converted");
    assertThat(
            bench.problems(
                bench.at(
                    "scripts/tools/Run.java",
                    "package tools; import org.lib.Thing; class Run { Thing a; Thing b; }")))
        .singleElement()
        .asString()
        .contains("in no solution");
  }

  @Test
  void lombokRunsOnceTheFolderIsTrusted() throws Exception {
    Path jar =
        Path.of(
            Class.forName("lombok.Data")
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    bench.solution(
        "release='17'",
        "<Reference jar='" + jar + "'/><Reference jar='" + jar + "' scope='processor'/>");
    bench.write(
        "core/Item.java",
        "import lombok.*; @Data @Builder class Item { private final String name; }");
    bench.write(
        "core/Cart.java",
        "class Cart { Item first() { return Item.builder().name(\"tea\").build(); } }");
    String user =
        "class A { int f(Cart cart) { return cart.first().getName().length() + cart.first().getSize(); } }";
    List<Trust.Request> asked = new ArrayList<>();
    bench.service(Trust.class).onRequest(asked::add);
    assertThat(problems(user))
        .singleElement()
        .asString()
        .contains("Lombok does not run until this folder is trusted");
    assertThat(asked).hasSize(1);
    bench.service(Trust.class).set(bench.folder, true);
    assertThat(problems(user)).containsExactly("getSize: cannot find symbol: method getSize()");
    Bench.Place half = bench.at("core/A.java", "class A { void f(Cart cart) { cart.first().¦ } }");
    assertThat(bench.problems(half)).hasSize(1);
    assertThat(
            bench
                .provider("Completers", Completer.class)
                .complete(half.request(), half.offset())
                .ranked("getN")
                .get(0)
                .name())
        .isEqualTo("getName");
    bench.write(
        "core/A.java", "class A { String f(Cart cart) { return cart.first().getName(); } }");
    bench.apply(bench.perform("Rename", bench.find("core/Item.java", "String ¦name"), "title"));
    assertThat(bench.read("core/A.java") + bench.read("core/Cart.java"))
        .contains("getTitle()", ".title(");
  }

  @Test
  void aProcessorThatCrashesIsNamedAndTheOthersGoOn() throws IOException {
    String head =
        """
        @javax.annotation.processing.SupportedAnnotationTypes("*")
        public class %s extends javax.annotation.processing.AbstractProcessor {
          boolean done;
          public boolean process(java.util.Set<? extends javax.lang.model.element.TypeElement> all, javax.annotation.processing.RoundEnvironment round) { %s }
        }""";
    Path crashing =
        bench.write(
            "tools/Crash.java",
            head.formatted("Crash", "throw new IllegalStateException(\"out of tea\");"));
    Path writing =
        bench.write(
            "tools/Write.java",
            head.formatted(
                "Write",
                """
        if (done) return false;
        done = true;
        try (var out = processingEnv.getFiler().createSourceFile("Made").openWriter()) { out.write("class Made {}"); }
        catch (java.io.IOException e) { throw new RuntimeException(e); }
        return false;"""));
    assertThat(
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", crashing.toString(), writing.toString()))
        .isZero();
    bench.write(
        "tools/META-INF/services/javax.annotation.processing.Processor",
        "Crash\nWrite # of Made\n");
    bench.solution("compilerOptions='-proc:full'", "<Reference jar='tools'/>");
    bench.service(Trust.class).set(bench.folder, true);
    assertThat(problems("class A { Made made; int x = \"\"; }"))
        .satisfiesExactly(
            line -> assertThat(line).contains("processor Crash failed", "out of tea"),
            line -> assertThat(line).contains("incompatible types"));
  }
}
