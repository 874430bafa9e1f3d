package dev.graft.explorer.run;

import dev.graft.core.api.Settings;
import dev.graft.core.api.Severity;
import dev.graft.core.api.Subscription;
import dev.graft.explorer.OpenSolution;
import dev.graft.explorer.api.Runs;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Launcher;
import dev.graft.solution.api.MainClass;
import dev.graft.solution.api.RunMode;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Trust;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Output;
import dev.graft.workbench.api.Workbench;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import javax.swing.SwingUtilities;

/** Picks the deployment or main class to run, and keeps the programs that are running. */
public final class Programs implements Runs, AutoCloseable {
  private final OpenSolution open;
  private final Builds builds;
  private final DeployedPrograms deployed;
  private final Launcher launcher;
  private final Workbench workbench;
  private final Output output;
  private final Dialogs dialogs;
  private final Notifications notifications;
  private final Trust trust;
  private final RunMemory memory;

  /** Oldest first. It is read at exit too, on another thread. */
  private final List<ProgramRun> running = new CopyOnWriteArrayList<>();

  private final Map<String, Runnable> restarts = new HashMap<>();

  Programs(
      OpenSolution open,
      Builds builds,
      DeployedPrograms deployed,
      Launcher launcher,
      Workbench workbench,
      Output output,
      Dialogs dialogs,
      Notifications notifications,
      Trust trust,
      Settings settings) {
    this.trust = trust;
    this.open = open;
    this.builds = builds;
    this.deployed = deployed;
    this.launcher = launcher;
    this.workbench = workbench;
    this.output = output;
    this.dialogs = dialogs;
    this.notifications = notifications;
    memory = new RunMemory(settings);
  }

  /** Builds the main sources, and hands over the main classes among them. */
  public void findMainClasses(BiConsumer<Solution, List<MainClass>> then) {
    builds.buildThen(
        solution -> solution.targets(Scope.MAIN),
        built -> then.accept(built.solution(), built.mains()));
  }

  @Override
  public void runLast(RunMode mode) {
    String last = open.folder().flatMap(memory::last).orElse("");

    if (open.solution().isEmpty() && open.status() == OpenSolution.Status.LOADING) {
      // Which deployments there are is not known yet.
      builds.buildThen(solution -> List.of(), built -> runLast(built.solution(), last, mode));

    } else {
      open.solution()
          .ifPresentOrElse(solution -> runLast(solution, last, mode), () -> chooseMainClass(mode));
    }
  }

  private void runLast(Solution known, String last, RunMode mode) {
    List<Deployment> deployments = runnable(known);
    Runnable anew = () -> pickDeployment(deployments, mode);
    deployments.stream()
        .filter(each -> Program.idOf(each).equals(last))
        .findFirst()
        .ifPresentOrElse(
            deployment -> runDeployment(deployment.name(), mode),
            () -> {
              if (known.targets().stream().noneMatch(target -> last.endsWith(" in " + target))) {
                anew.run();
                return;
              }
              builds.buildThen(
                  solution ->
                      solution.targets().stream()
                          .filter(target -> last.endsWith(" in " + target))
                          .toList(),
                  built ->
                      built.mains().stream()
                          .filter(main -> Program.idOf(main).equals(last))
                          .findFirst()
                          .ifPresentOrElse(main -> start(built.solution(), main, mode), anew));
            });
  }

  @Override
  public void chooseDeployment(RunMode mode) {
    List<Deployment> deployments = runnable();
    if (deployments.isEmpty()) {
      notifications.show(Severity.INFO, "Nothing to run", "No deployment has a main class.");
    } else {
      pickDeployment(deployments, mode);
    }
  }

  @Override
  public void runDeployment(String name, RunMode mode) {
    // Its jars cannot be replaced under a program that is running.
    afterStopping(
        Program.idOfDeployment(name),
        () -> deployed.deployThen(name, program -> start(program, mode)));
  }

  @Override
  public void chooseMainClass(RunMode mode) {
    findMainClasses(
        (solution, mains) ->
            pick(solution, mains, solution.name() + " has no main class outside its tests.", mode));
  }

  @Override
  public void runFile(Path file, RunMode mode) {
    builds.buildThen(
        solution -> solution.targetsOf(file),
        built -> {
          String lack =
              built.solution().targetsOf(file).isEmpty()
                  ? " is in no source folder of the solution."
                  : " has no main method.";
          pick(
              built.solution(),
              built.mains().stream().filter(main -> main.source().equals(file)).toList(),
              file.getFileName() + lack,
              mode);
        });
  }

  /** Stops the program that was started last. */
  void stop() {
    restarts.clear();
    if (!running.isEmpty()) {
      running.get(running.size() - 1).stop();
    }
  }

  @Override
  public void close() {
    running.forEach(ProgramRun::terminate);
  }

  static List<Deployment> runnable(Solution solution) {
    return solution.deployments().stream()
        .filter(deployment -> !deployment.main().isEmpty())
        .toList();
  }

  private List<Deployment> runnable() {
    return open.solution().map(Programs::runnable).orElse(List.of());
  }

  private void pickDeployment(List<Deployment> deployments, RunMode mode) {
    if (deployments.isEmpty()) {
      chooseMainClass(mode);
    } else {
      (deployments.size() == 1
              ? Optional.of(deployments.get(0))
              : dialogs.pick("Choose a Deployment", deployments, Deployment::name))
          .map(Deployment::name)
          .ifPresent(name -> runDeployment(name, mode));
    }
  }

  private void pick(Solution solution, List<MainClass> mains, String whyNone, RunMode mode) {
    if (mains.isEmpty()) {
      notifications.show(Severity.INFO, "Nothing to run", whyNone);
    } else if (mains.size() == 1) {
      start(solution, mains.get(0), mode);
    } else {
      dialogs
          .pick("Choose a Main Class", mains, Program::idOf)
          .ifPresent(main -> start(solution, main, mode));
    }
  }

  private void start(Solution solution, MainClass main, RunMode mode) {
    String id = Program.idOf(main);
    String name = main.name().substring(main.name().lastIndexOf('.') + 1);
    start(
        new Program(
            solution,
            id,
            name,
            List.of(main.target()),
            memory.settings(solution.folder(), id),
            settings -> launcher.command(solution, main, settings)),
        mode);
  }

  private void start(Program program, RunMode mode) {
    memory.setLast(program.solution().folder(), program.id());
    // The new one would find the old one's ports and files in use.
    afterStopping(
        program.id(),
        () -> {
          boolean taken =
              running.stream().anyMatch(other -> other.program().name().equals(program.name()));
          Output.Channel channel = output.channel("Run " + (taken ? program.id() : program.name()));
          ProgramRun run = new ProgramRun(program, mode, channel);
          running.add(run);
          workbench.setState("running", true);
          channel.clear();
          Subscription attached = channel.attach(run);
          channel.show();
          Runnable failed = trust.attempt(program.solution().folder(), () -> start(program, mode));
          run.start(
              () ->
                  SwingUtilities.invokeLater(
                      () -> {
                        ended(run, attached);
                        if (!run.hasStarted()) {
                          failed.run();
                        }
                      }));
        });
  }

  private void afterStopping(String id, Runnable then) {
    running.stream()
        .filter(
            old ->
                old.program().id().equals(id)
                    && open.folder().equals(Optional.of(old.program().solution().folder())))
        .findFirst()
        .ifPresentOrElse(
            old -> {
              restarts.put(id, then);
              old.stop();
            },
            then);
  }

  private void ended(ProgramRun run, Subscription attached) {
    attached.close();
    running.remove(run);
    workbench.setState("running", !running.isEmpty());
    Optional.ofNullable(restarts.remove(run.program().id())).ifPresent(Runnable::run);
  }
}
