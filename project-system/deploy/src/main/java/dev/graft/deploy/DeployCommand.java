package dev.graft.deploy;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Invocation;
import dev.graft.core.api.Json;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.deploy.api.Deployments;
import dev.graft.solution.api.Deployer;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.Trust;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graft deploy}. */
final class DeployCommand implements Callable<Integer> {
  private static final int WRONG_USAGE = 2;

  private static final class Mode {
    @Option(
        names = "--check",
        description = "Only link, and exit 1 if anything is missing, doubled or clashing.")
    private boolean check;

    @Option(
        names = "--preview",
        description = "Only tell what would be added, replaced and removed.")
    private boolean preview;

    @Option(
        names = "--package",
        paramLabel = "FORM",
        description = "Write a package into OUT: folder, zip, jar or image.")
    private @Nullable String packager;
  }

  private final Invocation invocation;
  private final Solutions solutions;
  private final Deployer deployer;
  private final Deployments deployments;
  private final Trust trust;

  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The solution's folder; by default the current one.")
  private Path folder = Path.of("");

  @Option(names = "--deployment", paramLabel = "NAME", description = "By default all of them.")
  private @Nullable String name;

  @Option(
      names = "--to",
      paramLabel = "OUT",
      description = "What $${AppDir} stands for; by default a folder in the cache.")
  private @Nullable Path to;

  @Option(names = "--json", description = "Print the report as JSON.")
  private boolean json;

  @ArgGroup private Mode mode = new Mode();

  DeployCommand(
      Invocation invocation,
      Solutions solutions,
      Deployer deployer,
      Deployments deployments,
      Trust trust) {
    this.trust = trust;
    this.invocation = invocation;
    this.solutions = solutions;
    this.deployer = deployer;
    this.deployments = deployments;
  }

  @Override
  public Integer call() {
    Path home = folder.toAbsolutePath().normalize();
    trust.consent(home);
    Solution solution =
        solutions
            .load(home, Progress.NONE)
            .orElseThrow(
                () ->
                    new DiagnosticException(
                        Location.of(home), "this is not the folder of a solution"));
    // What is wrong with the solution file may be why a deployment seems to be absent.
    solution.problems().forEach(invocation.err()::println);
    List<Deployment> chosen =
        name != null ? List.of(solution.deployment(name)) : solution.deployments();
    if (chosen.isEmpty()) {
      throw new DiagnosticException(
          Location.of(solution.file()), "this solution has no deployment");
    } else if (mode.packager != null
        ? to == null
        : to != null && !mode.check && chosen.size() > 1) {
      invocation
          .err()
          .println(
              to == null
                  ? "error: --package needs --to"
                  : "error: --to is one deployment's folder, so name one with --deployment: "
                      + chosen.stream().map(Deployment::name).collect(Collectors.joining(", ")));
      return WRONG_USAGE;
    }
    List<Report> reports = chosen.stream().map(deployment -> run(solution, deployment)).toList();
    reports.stream()
        .flatMap(report -> report.allDiagnostics().stream())
        .distinct()
        .filter(problem -> !solution.problems().contains(problem))
        .forEach(invocation.err()::println);
    if (json) {
      invocation.out().println(Json.write(reports.stream().map(Report::toJson).toList()));
    } else {
      reports.forEach(report -> print(report, ""));
    }
    return reports.stream().allMatch(report -> report.outcome() == Report.Outcome.DONE) ? 0 : 1;
  }

  private Report run(Solution solution, Deployment deployment) {
    if (mode.check) {
      return deployments.check(solution, deployment, Progress.NONE);
    } else if (mode.preview) {
      return deployments.preview(solution, deployment, Optional.ofNullable(to), Progress.NONE);
    } else if (mode.packager != null) {
      return deployments.pack(
          solution, deployment, mode.packager, Objects.requireNonNull(to), Progress.NONE);
    }
    return deployer.deploy(solution, deployment, Optional.ofNullable(to), Progress.NONE).report();
  }

  private void print(Report report, String indent) {
    report.steps().forEach(step -> print(step, indent + "  "));
    invocation.out().println(indent + report.summary());
  }
}
