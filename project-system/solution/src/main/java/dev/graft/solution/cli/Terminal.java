package dev.graft.solution.cli;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Invocation;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.core.api.Severity;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.TerminalPrograms;
import java.io.Console;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** What the commands share: opening the solution, and telling of progress and problems. */
final class Terminal implements Progress {
  private final Invocation invocation;
  private final boolean chatty;
  private final AtomicReference<String> last = new AtomicReference<>("");

  Terminal(Invocation invocation) {
    this.invocation = invocation;
    chatty =
        invocation.verbose()
            || Optional.ofNullable(System.console()).filter(Terminal::isInteractive).isPresent();
  }

  /** Some JDKs since 22 have a console even when the streams are redirected, and a way to ask. */
  private static boolean isInteractive(Console console) {
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  @Override
  public void update(String text, double fraction) {
    if (chatty && !last.getAndSet(text).equals(text)) {
      invocation.err().println(text);
    }
  }

  Solution open(Solutions solutions, Path given, boolean refresh) {
    Path folder = TerminalPrograms.folder(given);
    Optional<Solution> solution =
        refresh ? solutions.refresh(folder, this) : solutions.load(folder, this);
    if (solution.isEmpty()) {
      List<String> names = solutions.definitionNames();
      String reason =
          names.isEmpty()
              ? "no addin offers a project type"
              : "it has no " + String.join(" or ", names);
      throw new DiagnosticException(
          Location.of(folder), "this folder is not a solution: " + reason);
    }
    return solution.get();
  }

  /** The assembly of this name. When there is none, a broken definition may be why. */
  Assembly assembly(Solution solution, String name) {
    try {
      return solution.assembly(name);
    } catch (DiagnosticException e) {
      solution.allProblems().forEach(invocation.err()::println);
      throw e;
    }
  }

  /** Runs a build and prints its problems. What annotation processors print is no result. */
  Report build(boolean withWarnings, Supplier<Report> build) {
    PrintStream out = System.out;
    System.setOut(invocation.err());
    try {
      Report report = build.get();
      report.allDiagnostics().stream()
          .filter(problem -> withWarnings || problem.severity() == Severity.ERROR)
          .forEach(invocation.err()::println);
      return report;
    } finally {
      System.setOut(out);
    }
  }
}
