package dev.graft.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.query.api.Verdict;
import dev.graft.query.lang.Lexer;
import dev.graft.query.lang.Proposal;
import dev.graft.query.lang.Queries;
import dev.graft.query.lang.Universe;
import dev.graft.query.report.Tables;
import dev.graft.query.rules.Accepted;
import dev.graft.query.rules.Check;
import dev.graft.query.rules.RuleBook;
import dev.graft.query.service.Analysis;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Whatever text they are given, the parser and the rules reader answer, or tell a place and a
 * cause.
 */
class FuzzTest {
  private static final List<String> ODD =
      List.of(
          "\"",
          "\\",
          "\n",
          "\n\n",
          "//",
          "\0",
          "\t",
          "é",
          "\uD83D",
          "\uD83D\uDE00",
          "\u2028",
          "\u200B",
          "'",
          "(",
          ")",
          ".",
          ",",
          "=>",
          "?",
          ":",
          "9".repeat(400),
          "0.5",
          "null",
          "\"*\"",
          "\"(\"",
          "\"\"",
          "format",
          "format 2",
          "include \"graft.rules\"",
          "include \"\0.rules\"",
          "notmycode",
          "let x =",
          "value",
          "disable",
          "critical",
          "enable \"*\"",
          "take",
          "orderby",
          "as",
          "Types",
          "Baseline",
          "older",
          "\"a\"",
          "%s");

  @TempDir static Path folder;
  private static Analysis code;
  private static List<RuleBook.Entry> shipped;

  @BeforeAll
  static void readTheApp() {
    Path classes =
        Fixtures.compile(
            folder.resolve("app"),
            "package a; public class A { static int n; b.B b; void m(int x) { n = x > 0 ? 1 : 2; } }",
            "package b; public class B extends a.A {}");
    code =
        Fixtures.read(
            Fixtures.inputs(classes),
            folder.resolve("none.rules"),
            Fixtures.inputs(classes),
            List.of());
    shipped = RuleBook.shipped().entries();
  }

  /** A shipped rule with a few tokens dropped, swapped, repeated or replaced. */
  private static String mutated(Random random, Function<RuleBook.Entry, String> part) {
    List<String> words = words(part.apply(shipped.get(random.nextInt(shipped.size()))));
    List<String> others = words(part.apply(shipped.get(random.nextInt(shipped.size()))));
    for (int n = random.nextInt(3); n >= 0 && words.size() > 1; n--) {
      int at = random.nextInt(words.size());
      switch (random.nextInt(7)) {
        case 0 -> words.remove(at);
        case 1 -> Collections.swap(words, at, random.nextInt(words.size()));
        case 2 -> words.subList(at + 1, words.size()).clear();
        case 3 -> words.add(at, ODD.get(random.nextInt(ODD.size())));
        case 4 -> words.set(at, ODD.get(random.nextInt(ODD.size())));
        default -> words.set(at, others.get(random.nextInt(others.size())));
      }
    }
    return String.join(" ", words);
  }

  private static List<String> words(String text) {
    return Lexer.tokens(text).stream()
        .map(token -> text.substring(token.start(), token.end()))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static void assertClear(Diagnostic problem, String text) {
    assertThat(problem.location().line()).as(text).isBetween(1, text.split("\n", -1).length);
    assertThat(problem.location().column()).as(text).isPositive();
    assertThat(problem.message())
        .as(text)
        .hasSizeBetween(10, 2000)
        .doesNotContain("\n", "java.lang.NullPointer");
  }

  @Test
  void queries() {
    Random random = new Random(1);
    Queries queries = new Queries();
    int answered = 0;
    for (int i = 0; i < 6000; i++) {
      String text = mutated(random, entry -> entry.rule().query());
      String start = text.substring(0, random.nextInt(text.length() + 1));
      assertThatCode(() -> queries.proposals(Lexer.tokens(start), start.length()))
          .as(start)
          .doesNotThrowAnyException();
      Throwable thrown = catchThrowable(() -> Tables.json(code.query(text, Progress.NONE)));
      if (thrown == null) {
        answered++;
      } else {
        assertThat(thrown).as(text).isInstanceOf(DiagnosticException.class);
        assertClear(((DiagnosticException) thrown).diagnostic(), text);
      }
    }
    assertThat(answered).as("those that reach the evaluator").isGreaterThan(100);
  }

  @Test
  void everyMemberTakesEveryOperand() {
    Random random = new Random(2);
    Queries queries = new Queries();
    List<String> values =
        List.of(
            "null",
            "1",
            "-1",
            "\"a.*\"",
            "Types.first",
            "Methods",
            "Types.select(t => t.outer)",
            "Types.select(t => 1 / 0)",
            "x => null",
            "x => x",
            "x => true");
    for (int i = 0; i < 2000; i++) {
      String text =
          List.of("Assemblies", "Packages", "Types", "Methods", "Fields", "Baseline.Methods")
                  .get(random.nextInt(6))
              + (random.nextBoolean() ? ".first" : "");
      for (int depth = random.nextInt(4); depth >= 0; depth--) {
        List<Proposal> members = queries.proposals(Lexer.tokens(text + "."), text.length() + 1);
        if (!members.isEmpty()) {
          Proposal member = members.get(random.nextInt(members.size()));
          text +=
              "."
                  + member.name()
                  + (member.parameter().isEmpty()
                      ? ""
                      : "(" + values.get(random.nextInt(values.size())) + ")");
        }
      }
      String query = text;
      Throwable thrown = catchThrowable(() -> Tables.text(code.query(query, Progress.NONE)));
      assertThat(thrown == null || thrown instanceof DiagnosticException)
          .as("%s: %s", query, thrown)
          .isTrue();
    }
  }

  @Test
  void rulesFiles() {
    Random random = new Random(3);
    Path file = folder.resolve("graft.rules");
    Universe universe = new Universe(code.model(), null);
    Queries queries = new Queries();
    int wrong = 0;
    for (int i = 0; i < 300; i++) {
      StringBuilder text = new StringBuilder("disable \"*\"\n");
      for (int n = 0; n < 8; n++) {
        text.append(
                random.nextInt(4) == 0
                    ? ODD.get(random.nextInt(ODD.size()))
                        + " "
                        + ODD.get(random.nextInt(ODD.size()))
                    : mutated(
                        random,
                        entry ->
                            "rule \""
                                + entry.rule().id()
                                + "\" \"Title\" because \"a\" \"b\" warnif count > 0 Types"))
            .append('\n');
      }
      RuleBook book = RuleBook.of(file, text.toString());
      Verdict verdict =
          new Check(queries, universe, Progress.NONE, Duration.ofSeconds(60))
              .run(
                  book,
                  Accepted.beside(file),
                  book.mistakes().stream().map(RuleBook.Mistake::diagnostic).toList());
      verdict.problems().forEach(problem -> assertClear(problem, text.toString()));
      wrong += verdict.problems().size();
    }
    assertThat(wrong).isGreaterThan(1000);
  }
}
