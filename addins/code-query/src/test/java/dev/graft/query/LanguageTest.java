package dev.graft.query;

import static dev.graft.query.Fixtures.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.query.api.Answer;
import dev.graft.query.lang.Lexer;
import dev.graft.query.lang.Proposal;
import dev.graft.query.lang.Queries;
import dev.graft.query.lang.Query;
import dev.graft.query.lang.Universe;
import dev.graft.query.report.Tables;
import dev.graft.query.service.Analysis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What queries answer, and what they say when they are wrong. */
class LanguageTest {
  @TempDir static Path folder;
  private static Analysis code;

  @BeforeAll
  static void readTheApp() {
    code =
        Fixtures.read(
            Fixtures.compile(
                folder.resolve("app"),
                """
        package app;
        public class Job { void init() {} void run(int times, String name) { if (times > 0) { run(times - 1, name); } } }
        class Parser { void good(Job j) { j.init(); j.run(1, ""); } void bad(Job j) { j.run(2, ""); } }""",
                "package app.ui; class View { app.Job job; }"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      from m in MyCode.Methods where m.complexity > 1 orderby m.complexity desc select m, m.complexity ==> Job.run(int, String) | 2
      from t in Application.Types where t.name == "Parser" select t ==> Parser
      warnif count > 0 from m in MyCode.Methods where m.uses("app.Job.run(*)") && !m.uses("app.Job.init*") select m.name ==> run; bad
      MyCode.Methods.count(m => m.calls("app.Job.run(int,String)") && m.calls("*.run(int, java.lang.String)")) ==> 3
      from t in MyCode.Types let n = t.methods.count orderby n, t.name desc take 2 select t, n ==> View | 1; Parser | 3
      from t in MyCode.Types take 2 orderby t.name desc select t ==> Parser; Job
      from t in MyCode.Types from u in MyCode.Types where t.uses(u) select t, u ==> Parser | Job; View | Job
      from t in MyCode.Types select (from m in t.methods take 1 select m.name) ==> <init>; <init>; <init>
      MyCode.Types.where(t => t.isUsedBy("app.ui")) ==> Job
      MyCode.Types.where(t => t.isIn("app.*")).count + Packages.count(p => p.matches("app.*")) ==> 4
      let limit = 2 MyCode.Types.all(t => t.methods.count >= limit) ==> false
      MyCode.Types.sum(t => t.complexity) + MyCode.Types.select(t => t.complexity).max ==> 12
      1 + 2 * 3 - -4 % 3 ==> 8
      7 / 2 ==> 3.50
      1 / 0 == null && !(null > 1) && 0 * -1 == 0 ==> true
      Types.first(t => t.name == "None").baseClass.methods.count ==> 0
      1 < 2 ? "a\\"b" + 1 : "c" ==> a"b1
      "Parser".like("P?r*r") && "Parser".take(2).upper == "PA" ==> true
      MyCode.Types.selectMany(t => t.methods).select(m => m.name).distinct.count() ==> 5
      Methods.any(m => m.uses(optional("no.Such"))) // nothing ==> false
      notmycode from t in Types where t.name == "Job" select t MyCode.Methods.count ==> 4
      """)
  void answers(String query, String expected) {
    assertThat(String.join("; ", rows(code, query))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      from m in Methods where m.complexty > 1 select m ==> 1:27: error: a Method has no member 'complexty'; did you mean 'complexity'?
      from m in Mycode.Methods select m ==> 1:11: error: there is no variable or domain 'Mycode'; did you mean 'MyCode'?
      from m in MyCode.Classes select m ==> did you mean 'Types'?
      form m in Methods select m ==> 1:1: error: a query cannot start with 'form'; did you mean 'from'?
      from m in Methods were m.isPublic select m ==> did you mean 'where'?
      from m in Methods ==> 1:18: error: expected 'select' or another clause, but found the end; end with 'select m'
      from m in Methods select m take 3 ==> put it before 'select'
      from m in Methods where complexity > 1 select m ==> write 'm.complexity'
      from m in Methods where m.name = "a" select m ==> compare with '=='
      from m in Methods where m.name == 'a' select m ==> strings stand in straight double quotes
      from m in Methods where m.callers > 1 select m ==> 1:25: error: this is a List of Method, but a Number is needed; add '.count'
      from m in Methods where m == "a" select m ==> compare its '.name'
      from m in Methods where m.instability > 1 select m ==> only an Assembly or a Package has
      from m in Methods where m.uses("app.Job.rn(*)") select m ==> 1:32: error: "app.Job.rn(*)" matches nothing in the application or in what it uses; did you mean "app.Job.run(int, java.lang.String)"?
      Types.any(t => false && t.uses("Job")) ==> did you mean "app.Job"?
      Types.any(t => t.isIn("app.iu.*")) ==> write optional("app.iu.*")
      Types.any(t => t.package.name == "app.iu") ==> matches no package in the application or in what it uses; did you mean "app.ui"?
      Packages.any(p => p.name.like("web*")) ==> matches no package
      Types.any(t => t.getClass()) ==> a Type has no member 'getClass'
      Types.any(true) ==> takes a lambda
      Types.select(t => t.methods) ==> there are no lists of lists
      Types.count(t => t.isAdded) ==> 1:20: error: 'isAdded' needs an older build
      Types.sum(t => t.coverage) ==> needs JaCoCo's XML report
      warnif count > 0 Types.count ==> write 'warnif value'
      from t in Types from t in Types select t ==> already has a meaning
      from a in Methods from b in Methods from c in Methods from d in Methods from e in Methods from f in Methods from g in Methods select 1 ==> more than 1,000,000 rows
      """)
  void errorsTellPlaceCauseAndRemedy(String query, String expected) {
    assertThatThrownBy(() -> rows(code, query))
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContaining(expected);
  }

  @Test
  void sizeAndNestingHaveLimits() {
    for (String query :
        List.of(
            "(".repeat(50_000) + "1",
            "!".repeat(50_000) + "true",
            "1" + "+1".repeat(50_000),
            "Types" + ".distinct".repeat(50_000),
            "from t in Types" + " where true".repeat(50_000))) {
      assertThatThrownBy(() -> rows(code, query)).hasMessageContaining("more than 200 levels");
    }
    String doubling =
        IntStream.range(0, 60)
            .mapToObj(i -> "let v" + (i + 1) + " = v" + i + "%s ")
            .collect(Collectors.joining());
    assertThatThrownBy(
            () ->
                rows(code, "let v0 = \"ab\" " + doubling.replaceAll("(v\\d+)%s", "$1 + $1") + "1"))
        .hasMessageContaining("more than 10,000 characters");
    assertThatThrownBy(
            () ->
                rows(
                    code,
                    "let v0 = Types " + doubling.replaceAll("(v\\d+)%s", "$1.concat($1)") + "1"))
        .hasMessageContaining("more than 1,000,000");
  }

  @Test
  void aRunawayIsStoppedOrCancelled() {
    String endless =
        IntStream.range(0, 30)
                .mapToObj(i -> "from v" + i + " in Methods ")
                .collect(Collectors.joining())
            + "where false select 1";
    Query query = new Queries().compile(endless).get(0);
    assertThatThrownBy(
            () -> query.run(new Universe(code.model(), null), Progress.NONE, Duration.ZERO))
        .hasMessageContaining("was stopped after 0 s");
    Progress cancelled =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThatThrownBy(() -> code.query(endless, cancelled))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void answersPrintAsJsonAndCsv() {
    Answer answer =
        code.query(
            "from m in Methods where m.name == \"run\" select m, m.callers.count, 1 / 4 as share, null as none, m.parameterTypes",
            Progress.NONE);
    assertThat(Tables.json(answer))
        .isEqualTo(
            "[{\"m\":\"app.Job.run(int, java.lang.String)\",\"callers.count\":3,\"share\":0.25,\"none\":null,\"parameterTypes\":[\"int\",\"java.lang.String\"]}]\n");
    assertThat(Tables.csv(answer))
        .isEqualTo(
            "m,callers.count,share,none,parameterTypes\n\"app.Job.run(int, java.lang.String)\",3,0.25,,int; java.lang.String\n");
    assertThat(Tables.json(code.query("MyCode.Types.count", Progress.NONE)))
        .isEqualTo("[{\"value\":3}]\n");
  }

  private static List<String> proposals(String text) {
    return new Queries()
        .proposals(Lexer.tokens(text), text.length()).stream().map(Proposal::name).toList();
  }

  @Test
  void proposalsFollowTheSorts() {
    assertThat(proposals("")).contains("from", "warnif", "MyCode");
    assertThat(proposals("from m in MyCode."))
        .containsExactly("Assemblies", "Packages", "Types", "Methods", "Fields");
    assertThat(proposals("from m in Methods ")).contains("where", "select");
    assertThat(proposals("from t in Types where t.methods.any(m => m."))
        .contains("callers", "uses")
        .doesNotContain("subtypes");
    assertThat(proposals("from t in Types where t.methods.any(m => m.name == ")).contains("m", "t");
  }

  @Test
  void theManualDefinesEveryMember() throws IOException {
    String manual =
        Files.readString(Path.of("../../docs/code-model.md"))
            + Files.readString(Path.of("../../docs/queries.md"));
    Queries queries = new Queries();
    for (String start :
        List.of(
            "Assemblies.first.",
            "Packages.first.",
            "Types.first.",
            "Methods.first.",
            "Fields.first.",
            "Types.",
            "\"a\".")) {
      assertThat(queries.proposals(Lexer.tokens(start), start.length()))
          .isNotEmpty()
          .allSatisfy(
              member ->
                  assertThat(
                          manual
                              .lines()
                              .anyMatch(
                                  line ->
                                      line.startsWith("| `" + member.name())
                                          && line.contains(member.description())))
                      .as(member.name())
                      .isTrue());
    }
  }
}
