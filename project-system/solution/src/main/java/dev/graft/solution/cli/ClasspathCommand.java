package dev.graft.solution.cli;

import dev.graft.core.api.Invocation;
import dev.graft.core.api.Severity;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.Target;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graft classpath}. */
final class ClasspathCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The solution's folder; by default the current one.")
  private Path folder = Path.of("");

  @Option(
      names = "--assembly",
      required = true,
      paramLabel = "NAME",
      description = "The assembly; for Maven, the module's artifactId.")
  private String assembly = "";

  @Option(names = "--test", description = "The class path of its tests.")
  private boolean test;

  private final Invocation invocation;
  private final Solutions solutions;
  private final Builder builder;

  ClasspathCommand(Invocation invocation, Solutions solutions, Builder builder) {
    this.invocation = invocation;
    this.solutions = solutions;
    this.builder = builder;
  }

  @Override
  public Integer call() {
    Terminal terminal = new Terminal(invocation);
    Solution solution = terminal.open(solutions, folder, false);
    String name = terminal.assembly(solution, assembly).name();
    solution.problems().forEach(invocation.err()::println);
    Target target = new Target(name, test ? Scope.TEST : Scope.MAIN);
    builder.classpath(solution, target).forEach(invocation.out()::println);
    return solution.problems().stream().anyMatch(problem -> problem.severity() == Severity.ERROR)
        ? 1
        : 0;
  }
}
