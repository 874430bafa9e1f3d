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
import dev.graft.solution.api.Target;
import dev.graft.solution.api.TerminalPrograms;
import dev.graft.solution.api.TerminalPrograms.Prepared;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.openide.util.Lookup;

/** Finds the program that a command's options name, and makes it ready to start. */
final class ProgramSearch {
  static final int WRONG_USAGE = 2;

  private final Invocation invocation;
  private final Builder builder;
  private final Launcher launcher;
  private final Lookup services;
  private final String deployment;
  private final String wanted;
  private final String assembly;

  ProgramSearch(
      Invocation invocation,
      Builder builder,
      Launcher launcher,
      Lookup services,
      TerminalPrograms.Choice choice) {
    this.invocation = invocation;
    this.builder = builder;
    this.launcher = launcher;
    this.services = services;
    deployment = choice.deployment();
    wanted = choice.main();
    assembly = choice.assembly();
  }

  Prepared prepare(Solution solution) {
    boolean bare = !wanted.isEmpty() || !assembly.isEmpty();
    if (bare && !deployment.isEmpty()) {
      return misused("--deployment goes with neither --main nor --assembly");
    }
    Terminal terminal = new Terminal(invocation);
    List<Deployment> programs =
        solution.deployments().stream().filter(each -> !each.main().isEmpty()).toList();
    if (!deployment.isEmpty()) {
      if (solution.deployments().stream().noneMatch(each -> each.name().equals(deployment))) {
        // A broken definition may be why.
        solution.problems().forEach(invocation.err()::println);
      }
      return deployed(solution, solution.deployment(deployment), terminal);
    } else if (bare || programs.isEmpty() || deployer().isEmpty()) {
      return bareClass(solution, terminal);
    } else if (programs.size() == 1) {
      return deployed(solution, programs.get(0), terminal);
    }
    return misused(
        "several deployments have a main class; choose one with --deployment:"
            + programs.stream()
                .map(each -> System.lineSeparator() + "  " + each.name())
                .collect(Collectors.joining()));
  }

  private Prepared deployed(Solution solution, Deployment chosen, Terminal terminal) {
    if (chosen.main().isEmpty() || deployer().isEmpty()) {
      throw new DiagnosticException(
          chosen.declared(),
          deployer().isEmpty()
              ? "no running addin deploys; use --main"
              : chosen.name() + " has no main class");
    }
    List<Deployer.Deployed> made = new ArrayList<>();
    Report report =
        terminal.build(
            invocation.verbose(),
            () -> {
              made.add(
                  deployer().orElseThrow().deploy(solution, chosen, Optional.empty(), terminal));
              return made.get(0).report();
            });
    if (report.outcome() != Report.Outcome.DONE) {
      return new Prepared(Optional.empty(), 1);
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
    return ready(launcher.command(solution, chosen, made.get(0), chosen.run()));
  }

  private Prepared bareClass(Solution solution, Terminal terminal) {
    List<Target> targets = targets(solution, terminal);
    Report report =
        terminal.build(invocation.verbose(), () -> builder.build(solution, targets, terminal));
    if (report.outcome() != Report.Outcome.DONE) {
      return new Prepared(Optional.empty(), 1);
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
    // In the current folder, where the user's relative paths start.
    return ready(command.directory(null));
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

  private Prepared misused(String problem) {
    invocation.err().println(Diagnostic.error(null, problem));
    return new Prepared(Optional.empty(), WRONG_USAGE);
  }

  private Optional<Deployer> deployer() {
    return Optional.ofNullable(services.lookup(Deployer.class));
  }

  private static Prepared ready(ProcessBuilder command) {
    return new Prepared(Optional.of(command), 0);
  }
}
