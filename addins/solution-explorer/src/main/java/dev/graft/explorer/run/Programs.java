package dev.graft.explorer.run;

import dev.graft.core.api.Directories;
import dev.graft.core.api.Settings;
import dev.graft.core.api.Severity;
import dev.graft.core.api.Subscription;
import dev.graft.solution.api.Launcher;
import dev.graft.solution.api.MainClass;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Output;
import dev.graft.workbench.api.Workbench;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.SwingUtilities;

/** Picks the main class to run, and keeps the programs that are running. */
final class Programs implements AutoCloseable {
  private final OpenFolder folder;
  private final Builds builds;
  private final Launcher launcher;
  private final Workbench workbench;
  private final Output output;
  private final Dialogs dialogs;
  private final Notifications notifications;
  private final Settings settings;

  /** Oldest first. It is read at exit too, on another thread. */
  private final List<ProgramRun> running = new CopyOnWriteArrayList<>();

  private final Map<MainClass, Solution> restarts = new HashMap<>();

  Programs(
      OpenFolder folder,
      Builds builds,
      Launcher launcher,
      Workbench workbench,
      Output output,
      Dialogs dialogs,
      Notifications notifications,
      Settings settings) {
    this.folder = folder;
    this.builds = builds;
    this.launcher = launcher;
    this.workbench = workbench;
    this.output = output;
    this.dialogs = dialogs;
    this.notifications = notifications;
    this.settings = settings;
  }

  /**
   * Runs what ran last in this solution; failing that, the only main class or the user's choice.
   */
  void runLast() {
    String last = folder.path().map(Programs::settingOf).flatMap(settings::get).orElse("");
    if (last.isEmpty()) {
      choose();
      return;
    }
    builds.buildThen(
        solution ->
            solution.targets().stream().filter(target -> last.endsWith(" in " + target)).toList(),
        built ->
            built.mains().stream()
                .filter(main -> describe(main).equals(last))
                .findFirst()
                .ifPresentOrElse(main -> start(built.solution(), main), this::choose));
  }

  void choose() {
    builds.buildThen(
        solution -> solution.targets(Scope.MAIN),
        built ->
            pick(
                built.solution(),
                built.mains(),
                built.solution().name() + " has no main class outside its tests."));
  }

  void runFile(Path file) {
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
              file.getFileName() + lack);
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

  private void pick(Solution solution, List<MainClass> mains, String whyNone) {
    if (mains.isEmpty()) {
      notifications.show(Severity.INFO, "Nothing to run", whyNone);
    } else if (mains.size() == 1) {
      start(solution, mains.get(0));
    } else {
      dialogs
          .pick("Run Main Class", mains, Programs::describe)
          .ifPresent(main -> start(solution, main));
    }
  }

  private void start(Solution solution, MainClass main) {
    settings.put(settingOf(solution.folder()), describe(main));
    for (ProgramRun old : running) {
      if (old.main().equals(main)) {
        // The new one would find the old one's ports and files in use.
        restarts.put(main, solution);
        old.stop();
        return;
      }
    }
    boolean taken =
        running.stream().anyMatch(other -> simpleName(other.main()).equals(simpleName(main)));
    Output.Channel channel = output.channel("Run " + (taken ? describe(main) : simpleName(main)));
    ProgramRun run = new ProgramRun(solution, main, channel);
    running.add(run);
    workbench.setState("running", true);
    channel.clear();
    Subscription attached = channel.attach(run);
    channel.show();
    run.start(launcher, () -> SwingUtilities.invokeLater(() -> ended(run, attached)));
  }

  private void ended(ProgramRun run, Subscription attached) {
    attached.close();
    running.remove(run);
    workbench.setState("running", !running.isEmpty());
    Solution again = restarts.remove(run.main());
    if (again != null) {
      start(again, run.main());
    }
  }

  private static String describe(MainClass main) {
    return main.name() + " in " + main.target();
  }

  private static String simpleName(MainClass main) {
    return main.name().substring(main.name().lastIndexOf('.') + 1);
  }

  private static String settingOf(Path folder) {
    return "explorer.mainClass." + Directories.keyOf(folder);
  }
}
