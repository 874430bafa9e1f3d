package dev.graft.solution.cli;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Invocation;
import dev.graft.core.api.Location;
import dev.graft.core.api.Report;
import dev.graft.core.api.Severity;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Deployer;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Launcher;
import dev.graft.solution.api.MainClass;
import dev.graft.solution.api.RunSettings;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.Target;
import dev.graft.solution.api.Trust;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graft run}. Standard input and output belong to the program alone. */
final class RunCommand implements Callable<Integer> {
  private static final int WRONG_USAGE = 2;
  private static final int SECONDS_TO_STOP = 10;

  @Parameters(
      paramLabel = "[DIR] [-- ARGS]",
      hideParamSyntax = true,
      description =
          "The solution's folder, by default the current one, and the program's arguments.")
  private List<String> positionals = new ArrayList<>();

  @Option(
      names = "--deployment",
      paramLabel = "NAME",
      description = "The deployment; needless when only one has a main class.")
  private String deployment = "";

  @Option(
      names = "--main",
      paramLabel = "CLASS",
      description = "A main class, to run without deploying it.")
  private String wanted = "";

  @Option(
      names = "--assembly",
      paramLabel = "NAME",
      description = "Look for the main class in this assembly only.")
  private String assembly = "";

  private final Invocation invocation;
  private final Solutions solutions;
  private final Builder builder;
  private final Trust trust;
  private final Launcher launcher;
  private final Optional<Deployer> deployer;

  RunCommand(
      Invocation invocation,
      Solutions solutions,
      Builder builder,
      Trust trust,
      Launcher launcher,
      Optional<Deployer> deployer) {
    this.deployer = deployer;
    this.invocation = invocation;
    this.solutions = solutions;
    this.builder = builder;
    this.trust = trust;
    this.launcher = launcher;
  }

  @Override
  public Integer call() throws InterruptedException {
    List<String> all = invocation.arguments();
    List<String> arguments =
        all.contains("--") ? all.subList(all.indexOf("--") + 1, all.size()) : List.of();
    List<String> folders =
        positionals.subList(0, Math.max(0, positionals.size() - arguments.size()));
    if (folders.size() > 1) {
      return misused("unexpected '" + folders.get(1) + "': the program's arguments go after --");
    }
    boolean bare = !wanted.isEmpty() || !assembly.isEmpty();
    if (bare && !deployment.isEmpty()) {
      return misused("--deployment goes with neither --main nor --assembly");
    }
    Terminal terminal = new Terminal(invocation);
    Solution solution =
        terminal.open(solutions, Path.of(folders.isEmpty() ? "" : folders.get(0)), false);
    trust.consent(solution.folder());
    List<Deployment> programs =
        solution.deployments().stream().filter(each -> !each.main().isEmpty()).toList();
    if (!deployment.isEmpty()) {
      if (solution.deployments().stream().noneMatch(each -> each.name().equals(deployment))) {
        // A broken definition may be why.
        solution.problems().forEach(invocation.err()::println);
      }
      return runDeployed(solution, solution.deployment(deployment), arguments, terminal);
    } else if (bare || programs.isEmpty() || deployer.isEmpty()) {
      return runClass(solution, arguments, terminal);
    } else if (programs.size() == 1) {
      return runDeployed(solution, programs.get(0), arguments, terminal);
    }
    return misused(
        "several deployments have a main class; choose one with --deployment:"
            + programs.stream()
                .map(each -> System.lineSeparator() + "  " + each.name())
                .collect(Collectors.joining()));
  }

  private int runDeployed(
      Solution solution, Deployment chosen, List<String> arguments, Terminal terminal)
      throws InterruptedException {
    if (chosen.main().isEmpty() || deployer.isEmpty()) {
      throw new DiagnosticException(
          chosen.declared(),
          deployer.isEmpty()
              ? "no running addin deploys; use --main"
              : chosen.name() + " has no main class");
    }
    List<Deployer.Deployed> deployed = new ArrayList<>();
    Report report =
        terminal.build(
            invocation.verbose(),
            () -> {
              deployed.add(deployer.get().deploy(solution, chosen, Optional.empty(), terminal));
              return deployed.get(0).report();
            });
    if (report.outcome() != Report.Outcome.DONE) {
      return 1;
    }
    if (!invocation.verbose()) {
      // What the deployment lacks explains the failure that may follow.
      report.allDiagnostics().stream()
          .filter(
              problem ->
                  problem.severity() == Severity.WARNING
                      && problem.location() != null
                      && problem.location().file().equals(solution.file()))
          .forEach(invocation.err()::println);
    }
    RunSettings own = chosen.run();

    ProcessBuilder command = launcher.command(solution, chosen, deployed.get(0), own);
    command.command().addAll(arguments);
    return run(own.workingFolder().isEmpty() ? command.directory(null) : command);
  }

  private int runClass(Solution solution, List<String> arguments, Terminal terminal)
      throws InterruptedException {
    List<Target> targets = targets(solution, terminal);
    Report report =
        terminal.build(invocation.verbose(), () -> builder.build(solution, targets, terminal));
    if (report.outcome() != Report.Outcome.DONE) {
      return 1;
    }
    List<MainClass> known = launcher.mainClasses(solution, targets);
    List<MainClass> candidates = matching(known);
    if (candidates.isEmpty()) {
      String problem = "there is no main class" + (wanted.isEmpty() ? "" : " '" + wanted + "'");
      throw new DiagnosticException(
          Location.of(solution.folder()),
          problem + (known.isEmpty() ? "" : "; there are:" + listed(known)));
    }
    if (candidates.size() > 1) {
      boolean namesakes = candidates.stream().map(MainClass::name).distinct().count() == 1;
      return misused(
          "there are several main classes; choose one with "
              + (namesakes ? "--assembly:" : "--main:")
              + listed(candidates));
    }
    ProcessBuilder command = launcher.command(solution, candidates.get(0), RunSettings.NONE);
    command.command().addAll(arguments);
    // In the current folder, where the user's relative paths start.
    return run(command.directory(null));
  }

  /**
   * As little as can be: errors elsewhere, in tests above all, need not keep a program from
   * running.
   */
  private List<Target> targets(Solution solution, Terminal terminal) {
    List<Target> all = solution.targets();
    if (!assembly.isEmpty()) {
      String name = terminal.assembly(solution, assembly).name();
      all = List.of(new Target(name, Scope.MAIN), new Target(name, Scope.TEST));
    }
    String file = wanted.replaceFirst("\\$.*", "").replace('.', '/') + ".java";
    List<Target> declaring =
        all.stream()
            .filter(
                target ->
                    solution.sourceSet(target).sources().stream()
                        .anyMatch(root -> new File(root.folder().toFile(), file).isFile()))
            .toList();
    return declaring.isEmpty()
        ? all.stream().filter(target -> target.scope() == Scope.MAIN).toList()
        : declaring;
  }

  private List<MainClass> matching(List<MainClass> mains) {
    if (wanted.isEmpty()) {
      return mains;
    }
    String name = wanted.replace('$', '.');
    List<MainClass> exact =
        mains.stream().filter(main -> main.name().replace('$', '.').equals(name)).toList();
    return exact.isEmpty()
        ? mains.stream().filter(main -> main.name().replace('$', '.').endsWith("." + name)).toList()
        : exact;
  }

  private static String listed(List<MainClass> mains) {
    return mains.stream()
        .map(main -> System.lineSeparator() + "  " + main.name() + " in " + main.target())
        .collect(Collectors.joining());
  }

  private int misused(String problem) {
    invocation.err().println(Diagnostic.error(null, problem));
    return WRONG_USAGE;
  }

  private static int run(ProcessBuilder command) throws InterruptedException {
    Process process;
    try {
      process = command.inheritIO().start();
    } catch (IOException e) {
      throw DiagnosticException.of(Path.of(command.command().get(0)), "start", e);
    }
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(process), "Stop the program"));
    return process.waitFor();
  }

  /** The program must not outlive a Graft that is told to end. */
  private static void stop(Process process) {
    process.destroy();
    try {
      if (!process.waitFor(SECONDS_TO_STOP, TimeUnit.SECONDS)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
