package dev.graft.query.cli;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Invocation;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.core.api.Severity;
import dev.graft.query.api.CodeBases;
import dev.graft.query.lang.Queries;
import dev.graft.query.service.Analysis;
import dev.graft.query.service.Inputs;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.Trust;
import java.io.File;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import picocli.CommandLine.Option;

/** What both commands do first: build the solutions among their inputs, and read the classes. */
abstract class ReadingCommand implements Callable<Integer> {
  @Option(
      names = "--baseline",
      paramLabel = "INPUT",
      description = "An older build to compare with. Repeat it for several jars.")
  private List<Path> baseline = new ArrayList<>();

  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description =
          "The rules file; by default graft.rules in the first solution, or else in the current folder.")
  private @Nullable Path rules;

  @Option(
      names = "--coverage",
      paramLabel = "FILE",
      description = "An XML report of JaCoCo. It may be repeated.")
  private List<Path> coverage = new ArrayList<>();

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description = "The libraries that the jars and folders of classes use, listed as for java.")
  private String classPath = "";

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "How long a query or a rule may run; by default " + Analysis.DEFAULT_SECONDS + ".")
  private int seconds = Analysis.DEFAULT_SECONDS;

  final Invocation invocation;
  final Queries queries = new Queries();

  /** A jar needs none of the project system, so that is looked up only for folders. */
  private final Lookup services;

  /** The first solution's folder, or else the current one. */
  Path root = absolute(Path.of(""));

  private boolean rooted;

  ReadingCommand(Invocation invocation, Lookup services) {
    this.invocation = invocation;
    this.services = services;
  }

  static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  int usageError(String message) {
    invocation.err().println(Diagnostic.error(null, message));
    return 2;
  }

  @Override
  public Integer call() {
    return seconds < 1 ? usageError("--timeout takes a number of seconds from 1") : execute();
  }

  abstract int execute();

  Path rulesFile() {
    if (rules != null && !Files.exists(rules)) {
      throw new DiagnosticException(
          Location.of(absolute(rules)), "cannot read: no such file or folder");
    }
    return rules == null ? root.resolve(CodeBases.RULES_FILE) : absolute(rules);
  }

  Analysis read(List<Path> given) {
    Inputs inputs = gather(given);
    rooted = true;
    for (String library : classPath.split(File.pathSeparator, -1)) {
      if (!library.isEmpty()) {
        inputs.addLibrary(
            absolute(
                Path.of(
                    library.endsWith("*") ? library.substring(0, library.length() - 1) : library)));
      }
    }
    String name =
        given.size() == 1
            ? String.valueOf(absolute(given.get(0)).getFileName())
            : given.size() + " inputs";
    return new Analysis(
        queries,
        inputs,
        new Analysis.Options(
            name,
            rulesFile(),
            baseline.isEmpty() ? null : gather(baseline),
            coverage.stream().map(ReadingCommand::absolute).toList(),
            Duration.ofSeconds(seconds)),
        Progress.NONE);
  }

  private Inputs gather(List<Path> given) {
    Inputs inputs = new Inputs();
    for (Path input : given.stream().map(ReadingCommand::absolute).distinct().toList()) {
      if (isSolution(input)) {
        build(input, inputs);
      } else {
        inputs.add(input);
      }
    }
    return inputs;
  }

  private boolean isSolution(Path input) {
    return Files.isDirectory(input)
        && services.lookup(Solutions.class).definitionNames().stream()
            .anyMatch(name -> Files.exists(input.resolve(name)));
  }

  private void build(Path folder, Inputs inputs) {
    root = rooted ? root : folder;
    rooted = true;
    services.lookup(Trust.class).consent(folder);
    Builder builder = services.lookup(Builder.class);
    Solution solution = load(folder);
    // What annotation processors print is no result.
    PrintStream out = System.out;
    System.setOut(invocation.err());
    Report report;
    try {
      report = builder.build(solution, solution.targets(), Progress.NONE);
    } finally {
      System.setOut(out);
    }
    if (report.outcome() != Report.Outcome.DONE) {
      report.allDiagnostics().stream()
          .filter(problem -> problem.severity() == Severity.ERROR)
          .forEach(invocation.err()::println);
      inputs.addGap(
          Diagnostic.error(Location.of(folder), "the build failed, so classes are missing or old"));
    }
    // The build may have added source folders.
    inputs.add(load(folder), builder);
  }

  private Solution load(Path folder) {
    return services
        .lookup(Solutions.class)
        .load(folder, Progress.NONE)
        .orElseThrow(
            () -> new DiagnosticException(Location.of(folder), "this folder is not a solution"));
  }
}
