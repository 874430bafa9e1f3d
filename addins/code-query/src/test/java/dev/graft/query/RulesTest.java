package dev.graft.query;

import static dev.graft.query.Fixtures.compile;
import static dev.graft.query.Fixtures.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.query.api.Verdict;
import dev.graft.query.api.Violation;
import dev.graft.query.report.Sarif;
import dev.graft.query.rules.RuleBook;
import dev.graft.query.service.Analysis;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules files, accepted violations and reports. */
class RulesTest {
  private static final String APP =
      "package a; public class A { static int n; void m() { new Thread() { public void run() { System.exit(n++); } }; } }";

  @TempDir static Path shared;
  private static Path app;
  @TempDir Path folder;

  @BeforeAll
  static void compileTheApp() {
    app = compile(shared.resolve("app"), APP);
  }

  private Analysis with(String rules) throws IOException {
    return read(
        Fixtures.inputs(app),
        Files.writeString(folder.resolve("graft.rules"), rules),
        null,
        List.of());
  }

  private Verdict check(String rules) throws IOException {
    return with(rules).check(Progress.NONE);
  }

  private static List<String> ids(Verdict verdict) {
    return verdict.open().stream().map(each -> each.rule().id()).toList();
  }

  @Test
  void settingsApplyInOrderAndFilesAreShared() throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("the téam")).resolve("team.rules"),
        """
        include "../graft.rules"
        critical rule "few" "Too few types" because "One" "two."

        warnif value < 5 MyCode.Types.count
        """);
    assertThat(check("").failed()).isFalse();
    Verdict verdict =
        check("format 1\ndisable \"*\"\nenable \"mutable-*\"\ninclude \"the téam/team.rules\"\n");
    assertThat(ids(verdict)).containsExactly("mutable-static", "few");
    assertThat(verdict.failed()).isTrue();
    assertThat(verdict.open().get(1).rule().reason()).isEqualTo("One two.");
    assertThat(verdict.open().get(1).diagnostic().toString())
        .endsWith("team.rules:2:1: error: Too few types: value: 2 [few]");
    assertThat(check("include \"the téam/team.rules\"\nwarning \"few\"").failed()).isFalse();
    assertThat(ids(check("notmycode from t in Types where t.name == \"A\" select t"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      disable "long-methd" ==> 1:9: error: no rule so far has the id "long-methd"; did you mean "long-method"?
      rule "r" warnif count > 0 from t in Types where t.isIn("b.*") select t ==> "b.*" matches nothing
      rule "r" from t in Types select t ==> 1:10: error: a rule needs a query that starts with 'warnif'
      rule "two words" warnif count > 0 Types ==> a rule's id has up to 100 letters
      warnif count > 0 Types ==> a query needs a line such as rule
      format 2 ==> reads rules of format 1
      include "gone.rules" ==> no such file
      include "pom.xml" ==> only files that end in .rules
      baseline "gone.jar" ==> no such file
      notmycode Types.count ==> selects elements
      """)
  void aMistakeIsNamedAndFailsTheCheck(String rules, String message) throws IOException {
    Verdict verdict = check(rules);
    assertThat(verdict.problems()).singleElement().asString().contains(message);
    assertThat(verdict.failed()).isTrue();
    assertThat(ids(verdict)).as("the other rules still run").contains("mutable-static");
  }

  @Test
  void encodingsWorkOrAreNamed() throws IOException {
    Path file = folder.resolve("graft.rules");
    String text =
        "\uFEFFdisable \"*\"\r\nrule \"r\" \"Größe\"\r\n  warnif count > 0 MyCode.Types\r\n";
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      RuleBook book = RuleBook.read(Files.writeString(file, text, charset));
      assertThat(book.mistakes()).isEmpty();
      assertThat(book.entries())
          .filteredOn(RuleBook.Entry::enabled)
          .extracting(entry -> entry.rule().title())
          .containsExactly("Größe");
    }
    assertThatThrownBy(
            () ->
                RuleBook.read(
                    Files.writeString(file, text.substring(1), StandardCharsets.ISO_8859_1)))
        .hasMessageContaining("not in UTF-8");
    assertThatThrownBy(() -> RuleBook.read(Files.writeString(file, " ".repeat(2 << 20))))
        .hasMessageContaining("larger than 1 MiB");
  }

  @Test
  void acceptedViolationsSurviveShiftedLinesAndRenumbering() throws IOException {
    Analysis before = with("critical \"exit-outside-main\"");
    before.accept(before.check(Progress.NONE).open());
    assertThat(before.check(Progress.NONE).failed()).isFalse();

    Path shifted =
        compile(
            folder.resolve("shifted"),
            APP.replace(
                "void m() {",
                "\n\npublic void first() { new Thread() { public void run() { System.exit(1); } }; }\nvoid m() { Runnable r = () -> {};"));
    Verdict after = read(shifted).check(Progress.NONE);
    assertThat(after.open()).extracting(Violation::key).containsExactly("a.A.first$Thread.run()");
    assertThat(after.summary()).endsWith("1 violation, 1 critical, 4 accepted");
  }

  @Test
  void anAcceptedFileThatCannotBeReadIsLeftAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("graft.accepted"), "format 2\nwhatever\n");
    Analysis code = with("");
    Verdict verdict = code.check(Progress.NONE);
    assertThat(verdict.problems()).singleElement().asString().contains("graft.accepted:1:1");
    assertThatThrownBy(() -> code.accept(verdict.open())).isInstanceOf(DiagnosticException.class);
    assertThat(file).hasContent("format 2\nwhatever\n");
  }

  @Test
  void aRuleWhoseFilterMatchesNothingIsBrokenRatherThanPassed() throws IOException {
    String rules =
        "disable \"*\"\nrule \"r\" warnif count > 0\n  from t in Types where t.package.name == %s select t";
    Verdict verdict = check(rules.formatted("\"web\""));
    assertThat(verdict.results())
        .extracting(Verdict.Result::state)
        .containsExactly(Verdict.State.BROKEN);
    assertThat(verdict.problems())
        .singleElement()
        .asString()
        .contains("graft.rules:3:", "\"web\" matches no package", "[r]");
    assertThat(verdict.failed()).isTrue();
    assertThat(check(rules.formatted("optional(\"web\")")).failed()).isFalse();
  }

  @Test
  void sarifHasWhatItsSchemaRequires() throws IOException {
    Files.writeString(folder.resolve("graft.accepted"), "format 1\nr a.A\n");
    Analysis code =
        with("disable \"*\"\nrule \"r\" \"A {0}\" warnif count > 0 MyCode.Types\ndisable \"none\"");
    assertThat(new Sarif(folder).write(code.check(Progress.NONE)).replace('"', '\''))
        .contains(
            "'version':'2.1.0','runs':[{'tool':{'driver':{'name':'Graft','rules':[{'id':'r'",
            "'shortDescription':{'text':'A {{0}}'}",
            "'columnKind':'utf16CodeUnits'",
            "'SRCROOT':{'uri':'" + folder.toUri() + "'}",
            "'executionSuccessful':false",
            "'toolExecutionNotifications':[{'level':'error','message':{'text':",
            "'ruleId':'r','ruleIndex':0,'level':'warning','message':{'text':'A {{0}}: a.A'}",
            "'physicalLocation':{'artifactLocation':",
            "'suppressions':[{'kind':'external'}]");
  }

  @Test
  void reportsKeepTextAsText() throws IOException {
    Analysis code =
        with(
            "rule \"r\" \"<script>alert(\\\"x\\\")</script> 100%\" warnif count > 0 MyCode.Methods");
    Verdict verdict = code.check(Progress.NONE);
    assertThat(code.html(verdict))
        .contains("&lt;script&gt;alert(&quot;x&quot;)", "a.A.&lt;init&gt;()")
        .doesNotContain("<script", "http", "src=");
    assertThat(new Sarif(folder).write(verdict))
        .contains(
            "\"version\":\"2.1.0\"",
            "alert(\\\"x\\\")",
            "\"artifactLocation\":{\"uri\":\"a/A.java\",\"uriBaseId\":\"SRCROOT\"},\"region\":{\"startLine\":1");
  }
}
