package dev.graft.query;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.Progress;
import dev.graft.query.api.Verdict;
import dev.graft.query.rules.RuleBook;
import dev.graft.query.service.Inputs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each shipped rule fires on one small program, and stays quiet on one that is nearly the same. The
 * programs are in {@code rule-cases.txt}.
 */
class ShippedRulesTest {
  /** {@code parts} has the sources after "fires", "quiet" and "older". */
  private record Case(String id, List<String> flags, Map<String, String> parts) {
    String home(String variant) {
      return variant + "_" + id.replace('-', '_');
    }

    /** {@code @p} starts a further package, and {@code ~} stands for the case's own. */
    List<String> sources(String part, String variant) {
      String text = parts.getOrDefault(part, "");
      List<String> sources = new ArrayList<>();
      for (String unit : text.replace("~", home(variant)).split("(?<![\\w.])@(?=[a-z] )", -1)) {
        boolean first = sources.isEmpty();
        sources.add(
            "package "
                + home(variant)
                + (first ? "; " + unit : "." + unit.charAt(0) + ";" + unit.substring(1)));
      }
      return flags.contains("unnamed") && variant.equals("fires")
          ? List.of(text)
          : sources.stream().filter(source -> source.contains("{")).toList();
    }
  }

  @TempDir static Path folder;
  private static final Map<String, Case> CASES = new LinkedHashMap<>();

  @BeforeAll
  static void compileAllCases() throws IOException {
    try (InputStream in = ShippedRulesTest.class.getResourceAsStream("rule-cases.txt")) {
      Case current = null;
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        if (line.startsWith("== ")) {
          List<String> words = List.of(line.substring(3).split(" "));
          current = new Case(words.get(0), words, new HashMap<>());
          CASES.put(current.id(), current);
        } else if (current != null && !line.isBlank()) {
          current
              .parts()
              .merge(line.substring(0, 5), line.substring(6), (one, other) -> one + "\n" + other);
        }
      }
    }
    List<String> newer = new ArrayList<>();
    List<String> older = new ArrayList<>();
    for (Case each : CASES.values()) {
      for (String variant : List.of("fires", "quiet")) {
        newer.addAll(each.sources(variant, variant));
        older.addAll(each.sources("older", variant));
      }
    }
    Fixtures.compile(folder.resolve("new"), List.of(), newer);
    Fixtures.compile(folder.resolve("old"), List.of(), older);
  }

  static Stream<String> ids() {
    return RuleBook.shipped().entries().stream().map(entry -> entry.rule().id());
  }

  @Test
  void thereAreAtLeastFortyAndTheManualListsThem() throws IOException {
    String manual = Files.readString(Path.of("../../docs/rules.md"));
    assertThat(RuleBook.shipped().mistakes()).isEmpty();
    assertThat(RuleBook.shipped().entries())
        .hasSizeGreaterThanOrEqualTo(40)
        .allMatch(
            entry ->
                entry.rule().reason().length() > 20
                    && manual.contains("`" + entry.rule().id() + "`"));
  }

  @ParameterizedTest
  @MethodSource("ids")
  void firesAndStaysQuiet(String id) throws IOException {
    assertThat(run(CASES.get(id), "fires").open()).hasSize(1);
    Verdict.Result quiet = run(CASES.get(id), "quiet");
    assertThat(quiet.violations()).isEmpty();
    assertThat(quiet.state()).isEqualTo(Verdict.State.PASSED);
  }

  private static Verdict.Result run(Case each, String variant) throws IOException {
    Path work = Files.createDirectories(folder.resolve(each.home(variant)));
    Path classes = folder.resolve("new").resolve(each.home(variant));
    Inputs inputs = new Inputs();
    if (each.flags().contains("unnamed") && variant.equals("fires")) {
      inputs.add(Files.move(folder.resolve("new/A.class"), work.resolve("A.class")).getParent());
    } else if (each.flags().contains("assemblies")) {
      // One for each class, and with "twice" the first one again.
      try (Stream<Path> files = Files.walk(classes)) {
        List<Path> all = new ArrayList<>(files.filter(Files::isRegularFile).sorted().toList());
        all.addAll(
            each.flags().contains("twice") && variant.equals("fires")
                ? List.of(all.get(0))
                : List.of());
        for (int i = 0; i < all.size(); i++) {
          inputs.add(
              Files.copy(
                      all.get(i),
                      Files.createDirectories(work.resolve("lib" + i)).resolve("A.class"))
                  .getParent());
        }
      }
    } else {
      inputs.add(
          each.flags().contains("tests")
              ? Files.move(classes, work.resolve("app-tests"))
              : classes);
    }
    Path report =
        Files.writeString(
            work.resolve("jacoco.xml"),
            """
        <report><class name="%s/A"><method name="m" desc="(I)V"><counter type="INSTRUCTION" missed="1" covered="%d"/></method></class></report>"""
                .formatted(each.home(variant), variant.equals("fires") ? 0 : 9));
    Path rules =
        Files.writeString(
            work.resolve("graft.rules"), "disable \"*\"\nenable \"" + each.id() + "\"");
    Verdict verdict =
        Fixtures.read(
                inputs,
                rules,
                each.parts().containsKey("older")
                    ? Fixtures.inputs(folder.resolve("old").resolve(each.home(variant)))
                    : null,
                each.flags().contains("coverage") ? List.of(report) : List.of())
            .check(Progress.NONE);
    assertThat(verdict.problems()).isEmpty();
    return verdict.results().get(0);
  }
}
