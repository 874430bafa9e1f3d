package dev.graft.java;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.java.text.Lexer;
import dev.graft.language.api.Completer;
import dev.graft.language.api.Completion;
import dev.graft.language.api.Completions;
import dev.graft.language.api.Document;
import dev.graft.language.api.Documenter;
import dev.graft.language.api.FileChange;
import dev.graft.language.api.TextEdit;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompletionTest extends OnBench {
  private Bench.Place place;

  private List<Completion> ranked(String text) {
    place = bench.at("core/shop/A.java", text);
    Completions all =
        bench.provider("Completers", Completer.class).complete(place.request(), place.offset());
    return all.ranked(
        all.items().isEmpty()
            ? ""
            : place.request().document().text().substring(all.start(), place.offset()));
  }

  private static String inMethod(String code) {
    return """
        package shop;

        import java.util.List;
        import java.util.function.Function;

        class A extends Thread {
          enum Size { SMALL, LARGE }
          private int count;
          static String label;

          void f(String text, List<String> names, int[] numbers, Size size, Object thing) {
            %s
            int later = 0;
          }
        }
        """
        .formatted(code);
  }

  private List<String> names(String code) {
    return ranked(inMethod(code)).stream().map(Completion::name).toList();
  }

  private String accepted(Completion item) {
    Document document = place.request().document();
    List<TextEdit> edits =
        new ArrayList<>(
            bench.provider("Completers", Completer.class).extraEdits(place.request(), item));
    edits.add(
        new TextEdit(
            Lexer.wordStart(document.text(), place.offset()), place.offset(), item.snippet()));
    return new FileChange(document, edits).after().text();
  }

  @Test
  void anImportCountsThoughTheBodyAtTheCaretDoesNotUseIt() {
    String text =
        "package shop;\nimport java.awt.List;\nclass A {\n  List other() { return null; }\n}\n";
    for (String code : List.of(text, text.replace("List other", "Object other"))) {
      List<Completion> lists =
          ranked(code.replace("class A {", "class A {\n  void f() { Lis¦ }")).stream()
              .filter(each -> each.name().equals("List"))
              .toList();
      assertThat(lists).extracting(Completion::snippet).containsExactly("List", "java.util.List");
    }
  }

  @Test
  void membersAreFoundWhereverTheStatementBreaksOff() {
    for (String code :
        List.of(
            "text.¦",
            "text.¦;",
            "int n = text.¦",
            "System.out.println(text.¦",
            "System.out.println(text.¦)",
            "if (text.¦)",
            "if (text.¦) {",
            "names.stream().map(name -> name.¦",
            "names.forEach(name -> { name.¦ });",
            "names.stream().map(String::¦)",
            "for (int i = 0; i < text.¦; i++) {}",
            "new Object() { void g() { text.¦ } };",
            "int n = numbers[text.¦",
            "return names.get(0)\n.¦",
            "unknown(1, text.¦);",
            "String.valueOf(text.¦, 2);")) {
      assertThat(names(code))
          .as(code)
          .contains("length", "substring")
          .doesNotContain("hash", "clone");
    }
    assertThat(names("numbers.¦")).contains("length", "clone", "hashCode");
    assertThat(names("Size.¦")).contains("SMALL", "values", "class").doesNotContain("ordinal");
    assertThat(names("super.¦")).contains("start", "clone").doesNotContain("count");
    assertThat(names("java.util.¦"))
        .contains("List", "concurrent")
        .doesNotContain("ImmutableCollections");
    assertThat(ranked("import java.util.conc¦\nclass A {}"))
        .first()
        .extracting(Completion::name)
        .isEqualTo("concurrent");
  }

  @Test
  void namesInScopeKeywordsAndSnippetsAreOffered() {
    assertThat(names("int first = 1; { int gone; } ¦"))
        .contains("first", "text", "count", "label", "start", "return", "sout", "List", "this")
        .doesNotContain("later", "gone");
    assertThat(names("if (thing instanceof String word && wo¦")).startsWith("word");
    assertThat(names("if (!(thing instanceof String word)) return;\n wo¦")).startsWith("word");
    assertThat(names("switch (size) { case SMALL: break; case ¦ }")).containsExactly("LARGE");
    assertThat(names("try { } catch (IOEx¦ e) { }")).startsWith("IOException");
    assertThat(ranked("class A { int count; static int total; static void f() { ¦ } }"))
        .extracting(Completion::name)
        .contains("total")
        .doesNotContain("count", "this");
    assertThat(ranked("class A {\n  @Overr¦\n  void f() {}\n}"))
        .first()
        .extracting(Completion::name)
        .isEqualTo("Override");
    assertThat(ranked("class A { @Deprecated(¦) int x; }").subList(0, 2))
        .extracting(Completion::snippet)
        .containsExactlyInAnyOrder("since = ", "forRemoval = ");
    assertThat(ranked("pub¦")).first().extracting(Completion::name).isEqualTo("public");
    assertThat(ranked("class A ext¦ {}")).first().extracting(Completion::name).isEqualTo("extends");
    assertThat(ranked("class A implements Runn¦ {}"))
        .first()
        .extracting(Completion::name)
        .isEqualTo("Runnable");
    for (String prose :
        List.of(
            "// text.¦", "/* te¦ */", "String s = \"text.¦\";", "double d = 1.¦", "String na¦")) {
      assertThat(names(prose)).as(prose).isEmpty();
    }
  }

  @Test
  void theExpectedTypeRanksFirst() {
    assertThat(names("boolean b = text.co¦")).first().isIn("contains", "contentEquals");
    assertThat(names("String s = text.co¦")).first().isEqualTo("concat");
    assertThat(names("text.charAt(¦")).first().isEqualTo("count");
    assertThat(names("text.tLC¦")).first().isEqualTo("toLowerCase");
    assertThat(accepted(ranked(inMethod("size = SM¦")).get(0))).contains("size = Size.SMALL");
    assertThat(accepted(ranked(inMethod("names = new Arr¦")).get(0)))
        .contains("new ArrayList<>($0)", "import java.util.ArrayList;\nimport java.util.List;");
  }

  @Test
  void typesAreImportedAndTheCommonOneComesFirst() {
    List<Completion> lists = ranked("package shop;\n\nclass A {\n  List¦\n}");
    assertThat(lists.subList(0, 2))
        .extracting(Completion::detail)
        .containsExactly(" java.util", " java.awt");
    assertThat(accepted(lists.get(0)))
        .isEqualTo("package shop;\n\nimport java.util.List;\n\nclass A {\n  List\n}");
    assertThat(accepted(ranked(inMethod("List¦")).get(1))).contains("    java.awt.List\n");
    assertThat(accepted(ranked(inMethod("Color¦")).get(0))).contains("import java.awt.Color;");
    assertThat(accepted(ranked(inMethod("Files.readSt¦")).get(0)))
        .contains("import java.nio.file.Files;", "Files.readString($0)");
    bench.write(
        "core/other/PriceList.java",
        "package other; /** What things cost. */ public class PriceList {} class PriceLog {}");
    List<Completion> own = ranked(inMethod("PriceL¦"));
    assertThat(own).extracting(Completion::name).containsExactly("PriceList");
    assertThat(
            bench
                .provider("Completers", Completer.class)
                .describe(place.request(), own.get(0))
                .orElseThrow()
                .html())
        .contains("What things cost.");
  }

  @Test
  void anOverrideIsWrittenOut() {
    assertThat(
            accepted(
                ranked(
                        "package shop;\n\nclass A implements Comparable<java.util.Date> {\n  compa¦\n}")
                    .get(0)))
        .contains("import java.util.Date;", "@Override\npublic int compareTo(Date ");
    assertThat(accepted(ranked("class A {\n  public toS¦\n}").get(0)))
        .contains("public String toString() {\n\t${1:return super.toString();}");
  }

  @Test
  void parameterHintsFollowTheCaret() {
    for (String code :
        List.of(
            "text.substring(1, ¦",
            "text.substring(1, ¦);",
            "text.substring(Math.max(1, 2), cou¦nt);")) {
      Bench.Place call = bench.at("core/shop/A.java", inMethod(code));
      Documenter.Call hint =
          bench
              .provider("Documenters", Documenter.class)
              .callAt(call.request(), call.offset())
              .orElseThrow();
      assertThat(hint.signatures()).as(code).hasSize(2);
      assertThat(hint.signatures().get(hint.best()).parameters()).hasSize(2);
      assertThat(hint.argument()).isEqualTo(1);
    }
    Bench.Place creation = bench.at("core/shop/A.java", inMethod("new StringBuilder(\"a¦b\")"));
    Documenter.Call hint =
        bench
            .provider("Documenters", Documenter.class)
            .callAt(creation.request(), creation.offset())
            .orElseThrow();
    assertThat(hint.signatures().get(hint.best()).parameters().get(0)).startsWith("String");
  }
}
