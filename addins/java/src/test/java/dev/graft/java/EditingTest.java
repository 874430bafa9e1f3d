package dev.graft.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.language.api.Change;
import dev.graft.language.api.Checker;
import java.util.List;
import org.junit.jupiter.api.Test;

class EditingTest extends OnBench {
  private static String inClass(String members) {
    return "import java.util.List;\n\nclass A {\n" + members.indent(2) + "}\n";
  }

  private String change(String id, String members, String... options) {
    return bench.apply(bench.perform(id, bench.at("core/A.java", inClass(members)), "", options));
  }

  private static String indented(String members) {
    return members.indent(2);
  }

  private String fix(String text, String title) {
    Bench.Place place = bench.at("core/A.java", text);
    List<Change> fixes =
        bench.provider("Checkers", Checker.class).fixes(place.request(), place.offset());
    assertThat(fixes).extracting(Change::title).contains(title);
    return bench.apply(
        fixes.stream().filter(each -> each.title().equals(title)).findFirst().orElseThrow());
  }

  @Test
  void aVariableIsExtracted() {
    assertThat(
            change(
                "ExtractVariable",
                "int f(List<String> all) {\n  return ¦all.stream()¦.toList().size() + (int) all.stream().count();\n}",
                "all"))
        .contains(
            "import java.util.stream.Stream;",
            "    Stream<String> stream = all.stream();\n    return stream.toList().size() + (int) stream.count();");
    assertThat(
            change(
                "ExtractVariable",
                "void f(List<? extends Number> all) {\n  if (all.isEmpty())\n    System.out.println(all.g¦et(0));\n}"))
        .contains(
            indented(
                "  if (all.isEmpty()) {\n    Number number = all.get(0);\n    System.out.println(number);\n  }"));
    assertThat(
            change(
                "ExtractVariable",
                "void f(List<String> all) {\n  all.replaceAll(each -> ¦each.length()¦ + each);\n}"))
        .contains(
            indented(
                "  all.replaceAll(each -> {\n    int length = each.length();\n    return length + each;\n  });"));
    assertThat(change("ExtractVariable", "void f(String s) {\n  s.tr¦im();\n}"))
        .contains("    String trim = s.trim();\n  }");
    assertThat(
            bench
                .perform(
                    "ExtractVariable",
                    bench.at(
                        "core/A.java", inClass("void f(String s) { while (¦s.length()¦ > 0) {} }")),
                    "")
                .conflicts())
        .singleElement()
        .asString()
        .contains("each round of the loop");
    assertThatThrownBy(() -> change("ExtractVariable", "void f() { ¦f()¦; }"))
        .hasMessageContaining("has a value");
  }

  @Test
  void aMethodIsExtracted() {
    assertThat(
            change(
                "ExtractMethod",
                """
        static <T extends CharSequence> int f(List<T> all, java.io.Writer out) throws Exception {
          int total = 0;
          ¦for (T each : all) {
            if (each == null) continue; // none
            out.append(each);
            total += each.length();
          }¦
          return total;
        }"""))
        .contains(
            "import java.io.IOException;",
            indented(
                    """
          total = total(all, out, total);
          return total;
        }

        private static <T extends CharSequence> int total(List<T> all, Writer out, int total) throws IOException {
          for (T each : all) {
            if (each == null) continue; // none
            out.append(each);
            total += each.length();
          }
          return total;
        }""")
                .replace("  \n", "\n"));
    assertThat(change("ExtractMethod", "int n;\nboolean f(int m) {\n  return ¦n > m¦ && m > 0;\n}"))
        .contains(
            "return extracted(m) && m > 0;",
            "private boolean extracted(int m) {\n    return n > m;");
    assertThat(change("ExtractMethod", "int f(int m) {\n  ¦if (m > 0) return 1;\n  return 2;¦\n}"))
        .contains("return extracted(m);");
    assertThat(
            change(
                "ExtractMethod",
                "int f(int m) {\n  int r;\n  ¦if (m > 0) r = 1; else r = 2;¦\n  return r;\n}"))
        .contains("r = r(m);", "private int r(int m) {\n    int r;");
    assertThat(
            change(
                "ExtractMethod",
                "void f(int m) {\n  int k = 0;\n  while (m > k) {\n    ¦k++;¦\n  }\n}"))
        .contains("k = k(k);");
    assertThat(change("ExtractMethod", "int f() {\n  ¦throw new Error();¦\n}"))
        .contains("return extracted();");
    assertThatThrownBy(() -> change("ExtractMethod", "final int n; A() { ¦n = 1;¦ }"))
        .hasMessageContaining("final field n");
    assertThatThrownBy(
            () -> change("ExtractMethod", "int f() { ¦int a = 1; int b = 2;¦ return a + b; }"))
        .hasMessageContaining("sets a and b");
    assertThatThrownBy(
            () -> change("ExtractMethod", "void f(int m) { while (true) { ¦if (m > 0) break;¦ } }"))
        .hasMessageContaining("'break' leads out");
    assertThatThrownBy(() -> change("ExtractMethod", "void f(int m) { ¦if (m > 0) return;¦ m++; }"))
        .hasMessageContaining("returns on some paths");
  }

  @Test
  void importsAreOrganizedUnlessTheFileIsBroken() {
    String text =
        """
        package shop;

        import static java.lang.Math.*;

        import java.util.Set; // of names
        import java.util.Map;
        import java.util.List;
        import java.util.List;
        import java.io.*;

        import javax.swing.JButton;

        /** {@link Map} */
        class A { List<Set<Duration>> a; int b = max(1, 2); }
        """;
    assertThat(
            bench.apply(
                bench.perform(
                    "OrganizeImports",
                    bench.at("core/shop/A.java", text.replace("Duration", "Instant")),
                    "")))
        .startsWith(
            """
        package shop;

        import static java.lang.Math.*;

        import java.time.Instant;
        import java.util.List;
        import java.util.Map;
        import java.util.Set; // of names

        /** {@link Map} */
        """);
    assertThatThrownBy(
            () ->
                bench.perform(
                    "OrganizeImports", bench.at("core/shop/A.java", text.replace("}\n", "\n")), ""))
        .hasMessageContaining("imports are left as they are");
  }

  @Test
  void formattingKeepsTheFilesIndentationAndLeavesTheRestOfASelection() {
    for (String unit : List.of("  ", "    ", "\t")) {
      assertThat(
              bench.apply(
                  bench.perform(
                      "Format",
                      bench.at(
                          "core/A.java", "class A{\n" + unit + "int f( ){return 1+2;} // sum\n}"),
                      "")))
          .isEqualTo("class A {\n>int f() {\n>>return 1 + 2;\n>} // sum\n}\n".replace(">", unit));
    }
    assertThat(change("Format", "int a=1;\n\n¦int b=2;¦\n\nint c=3;"))
        .contains("int a=1;", "int b = 2;", "int c=3;");
  }

  @Test
  void membersAreGenerated() {
    bench.write("core/Base.java", "class Base<T> { Base(T id) throws Exception {} }");
    bench.write(
        "core/A.java",
        "public class A extends Base<String> {\n\tprivate final double price;\n\tboolean open;\n\tint[][] grid;\n\tjava.util.List<String> other; // tags\n}\n");
    assertThat(bench.apply(bench.perform("Constructor", bench.find("core/A.java", "¦class"), "")))
        .contains(
            "// tags\n\n\tpublic A(String id, double price, boolean open, int[][] grid, List<String> other) throws Exception {\n\t\tsuper(id);\n\t\tthis.price = price;");
    assertThat(bench.apply(bench.perform("Accessors", bench.find("core/A.java", "¦class"), "")))
        .contains("getPrice()", "isOpen()", "setOpen(boolean open)")
        .doesNotContain("setPrice");
    assertThat(bench.apply(bench.perform("Equals", bench.find("core/A.java", "¦class"), "")))
        .contains(
            "Double.compare(price, other2.price) == 0",
            "Arrays.deepEquals(grid, other2.grid)",
            "Objects.hash(price, open, Arrays.deepHashCode(grid), other)");
    assertThat(bench.apply(bench.perform("ToString", bench.find("core/A.java", "¦class"), "")))
        .contains("\"A[price=\" + price + \", open=\" + open");
    assertThatThrownBy(() -> bench.perform("Getters", bench.find("core/A.java", "¦class"), ""))
        .hasMessageContaining("needs no further accessors");
    assertThat(
            bench.apply(
                bench.perform(
                    "Implement",
                    bench.at("core/A.java", "enum A implements Runnable { ¦ONE, TWO }"),
                    "")))
        .startsWith(
            "enum A implements Runnable { ONE, TWO;\n\n    @Override\n    public void run() {");
  }

  @Test
  void quickFixesMendTheirProblems() {
    assertThat(fix("class A { Ma¦p<String, String> m; }", "Import java.util.Map"))
        .startsWith("import java.util.Map;\n\nclass A");
    assertThat(fix("class A { Object o = Map¦.Entry.class; }", "Import java.util.Map"))
        .startsWith("import java.util.Map;");
    bench.write(
        "core/B.java", "import static java.lang.Math.abs;\n\nclass B {\n  int x = abs(1);\n}\n");
    assertThat(fix("class A { int x = ¦abs(1); }", "Import static java.lang.Math.abs"))
        .startsWith("import static");
    assertThat(
            fix(
                inClass(
                    "static boolean f(List<String> all) {\n  return ¦holds(all, all.size(), 1);\n}"),
                "Create method holds()"))
        .contains(
            "  private static boolean holds(List<String> all, int size, int value) {\n    throw");
    assertThat(
            fix(
                inClass("void f(B b, List<String> all) { b.¦take(all); }"),
                "Create method take() in B"))
        .contains("import java.util.List;", "  void take(List<String> all) {");
    assertThat(fix("class ¦A implements java.util.Comparator<String> {}", "Implement compare()"))
        .contains("public int compare(String ")
        .endsWith("    }\n}");
    assertThat(fix(inClass("Runnable r = new ¦Runnable() {};"), "Implement run()"))
        .contains("new Runnable() {\n    @Override\n");
    assertThat(fix(inClass("public String ¦toString() { return \"\"; }"), "Add @Override"))
        .contains("  @Override\n  public String");
    String reading = inClass("int f(java.io.Reader in) {\n  int c = in.¦read();\n  return c;\n}");
    assertThat(fix(reading, "Add 'throws IOException'")).contains("in) throws IOException {");
    assertThat(fix(reading, "Surround with try and catch"))
        .contains(
            indented(
                "  int c;\n  try {\n    c = in.read();\n  } catch (IOException e) {\n    throw new UncheckedIOException(e);\n  }"));
    assertThat(
            fix(
                inClass("void f() {\n  try {\n    ¦wait();\n  } finally {}\n}"),
                "Add a catch clause"))
        .contains(
            "} catch (InterruptedException e) {\n      throw new RuntimeException(e);\n    } finally");
    assertThat(fix(inClass("Runnable r = () -> ¦wait();"), "Surround with try and catch"))
        .contains("() -> {\n    try {\n      wait();");
    assertThat(fix(inClass("void f() {\n  ¦x = List.of(1);\n}"), "Declare the variable x"))
        .contains("List<Integer> x = List.of(1);");
    assertThat(fix(inClass("void f() {\n  ¦f()\n}"), "Insert ';'")).contains("f();");
    assertThat(fix("import ¦java.util.List;\nclass A {}", "Remove unused imports"))
        .isEqualTo("class A {}");
  }
}
