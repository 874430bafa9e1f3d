package dev.graft.query.cli;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Invocation;
import dev.graft.core.api.Progress;
import dev.graft.query.api.Rule;
import dev.graft.query.api.Verdict;
import dev.graft.query.report.Sarif;
import dev.graft.query.rules.RuleBook;
import dev.graft.query.service.Analysis;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graft rules}. */
final class RulesCommand extends ReadingCommand {
  @Parameters(
      paramLabel = "INPUT",
      description =
          "A solution, a jar, or a folder of classes or jars; by default the current folder.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--sarif",
      paramLabel = "FILE",
      description = "Write the violations in SARIF 2.1.0 too.")
  private @Nullable Path sarif;

  @Option(names = "--html", paramLabel = "FILE", description = "Write a report as one page too.")
  private @Nullable Path html;

  @Option(
      names = "--accept",
      description = "Accept all present violations, so that only new ones are reported.")
  private boolean accept;

  @Option(
      names = "--list",
      description = "Only list the rules; with --verbose, with their reasons and queries.")
  private boolean list;

  RulesCommand(Invocation invocation, Lookup services) {
    super(invocation, services);
  }

  @Override
  int execute() {
    if (list) {
      return list();
    }
    Analysis analysis = read(inputs.isEmpty() ? List.of(Path.of("")) : inputs);
    Verdict verdict = analysis.check(Progress.NONE);
    if (accept && verdict.problems().isEmpty()) {
      List<Verdict.Result> ran =
          verdict.results().stream()
              .filter(
                  result ->
                      result.state() == Verdict.State.PASSED
                          || result.state() == Verdict.State.VIOLATED)
              .toList();
      analysis
          .accepted()
          .add(
              ran.stream()
                  .flatMap(
                      result ->
                          result.violations().stream()
                              .filter(
                                  each ->
                                      each.accepted() || result.state() == Verdict.State.VIOLATED))
                  .toList(),
              ran.stream().map(Verdict.Result::rule).toList());
      invocation
          .out()
          .println("Accepted " + verdict.open().size() + " more, in " + analysis.accepted().file());
      verdict = analysis.check(Progress.NONE);
    }
    StringBuilder lines = new StringBuilder();
    // Critical ones last, where the eye lands.
    verdict.open().stream()
        .sorted(Comparator.comparing(each -> each.rule().critical()))
        .forEach(each -> lines.append(each.diagnostic()).append(System.lineSeparator()));
    invocation.out().print(lines);
    invocation.out().flush();
    verdict.problems().forEach(invocation.err()::println);
    if (accept && !verdict.problems().isEmpty()) {
      invocation
          .err()
          .println(Diagnostic.error(null, "nothing was accepted, since the result is incomplete"));
    }
    invocation.out().println(verdict.summary());
    if (sarif != null) {
      write(sarif, new Sarif(root).write(verdict));
    }
    if (html != null) {
      write(html, analysis.html(verdict));
    }
    return verdict.failed() ? 1 : 0;
  }

  private int list() {
    root =
        inputs.stream()
            .filter(Files::isDirectory)
            .findFirst()
            .map(ReadingCommand::absolute)
            .orElse(root);
    RuleBook book = Files.exists(rulesFile()) ? RuleBook.read(rulesFile()) : RuleBook.shipped();
    for (RuleBook.Entry entry : book.entries()) {
      Rule rule = entry.rule();
      if (invocation.verbose() && entry.enabled()) {
        invocation
            .out()
            .printf(
                "%srule %s %s%n  because %s%n  %s%n%n",
                rule.critical() ? "critical " : "",
                quoted(rule.id()),
                quoted(rule.title()),
                quoted(rule.reason()),
                rule.query());
      } else if (!invocation.verbose()) {
        invocation
            .out()
            .printf(
                "%-30s %-9s %s%n",
                rule.id(),
                !entry.enabled() ? "disabled" : rule.critical() ? "critical" : "warning",
                rule.title());
      }
    }
    book.mistakes().forEach(mistake -> invocation.err().println(mistake.diagnostic()));
    return book.mistakes().isEmpty() ? 0 : 1;
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private static void write(Path file, String text) {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      AtomicFiles.write(file, text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw DiagnosticException.of(absolute(file), "write", e);
    }
  }
}
