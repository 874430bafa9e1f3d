package dev.graft.goals;

import dev.graft.core.api.Attributes;
import dev.graft.core.api.ConditionEvaluator;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.core.api.Settings;
import dev.graft.core.api.Subscription;
import dev.graft.maven.api.Maven;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.RunSettings;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.Trust;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Output;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.api.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.openide.util.Lookup;

/** Asks for goals, and runs them as tasks. Each line of goals has a channel of its own. */
final class Goals implements AutoCloseable {
  record OnSolution(Goals goals) implements Runnable {
    @Override
    public void run() {
      goals.ask(List.of());
    }
  }

  /** The condition {@code MavenModule}. */
  record IsModule() implements ConditionEvaluator {
    @Override
    public boolean holds(Attributes condition, Lookup context) {
      Assembly selected = context.lookup(Assembly.class);
      return selected != null && selected.properties().containsKey("groupId");
    }
  }

  record OnAssembly(Goals goals, Assembly assembly) implements Runnable {
    @Override
    public void run() {
      goals.ask(List.of(assembly));
    }
  }

  private record Controls(Tasks.Task task, Output.Channel channel) implements Output.Program {
    @Override
    public void input(String line) {
      channel.print("Maven runs in batch mode, and reads no input.\n", Output.Style.MUTED);
    }

    @Override
    public void endInput() {}

    @Override
    public void stop() {
      task.cancel();
    }
  }

  private static final String SETTING = "maven.goals.";

  private final Maven maven;
  private final Solutions solutions;
  private final OpenFolder folder;
  private final Workbench workbench;
  private final Dialogs dialogs;
  private final Tasks tasks;
  private final Output output;
  private final Settings settings;
  private final Trust trust;
  private final Map<String, Tasks.Task> running = new ConcurrentHashMap<>();

  Goals(
      Maven maven,
      Solutions solutions,
      OpenFolder folder,
      Workbench workbench,
      Dialogs dialogs,
      Tasks tasks,
      Output output,
      Settings settings,
      Trust trust) {
    this.trust = trust;
    this.maven = maven;
    this.solutions = solutions;
    this.folder = folder;
    this.workbench = workbench;
    this.dialogs = dialogs;
    this.tasks = tasks;
    this.output = output;
    this.settings = settings;
  }

  @Override
  public void close() {
    running.values().forEach(Tasks.Task::cancel);
  }

  private void ask(List<Assembly> modules) {
    Path root = folder.path().orElseThrow();
    String key = SETTING + Directories.keyOf(root);
    String where = modules.isEmpty() ? "" : " on " + modules.get(0).name();
    Optional<String> line =
        dialogs.prompt(
            "Run Maven" + where,
            "Goals and options",
            settings.get(key).orElse("verify"),
            Goals::problem);
    if (line.isPresent() && workbench.saveAll()) {
      settings.put(key, line.get());
      List<String> words = RunSettings.split(line.get());
      String goal =
          words.stream().filter(word -> !word.startsWith("-")).findFirst().orElse(words.get(0));
      start("mvn " + goal + where, root, modules, words);
    }
  }

  private static Optional<String> problem(String line) {
    try {
      return RunSettings.split(line).isEmpty()
          ? Optional.of("Name a phase or a goal, such as 'test' or 'dependency:tree'")
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private Solution solution(Path root, Progress progress) {
    return solutions
        .load(root, progress)
        .orElseThrow(
            () -> new DiagnosticException(Location.of(root), "this folder is not a solution"));
  }

  private void start(String title, Path root, List<Assembly> modules, List<String> words) {
    Tasks.Task earlier = running.get(title);
    if (earlier != null) {
      earlier.whenEnded(() -> start(title, root, modules, words));
      earlier.cancel();
      return;
    }
    Output.Channel channel = output.channel(title);
    channel.clear();
    channel.show();
    Runnable failed =
        trust.attempt(
            root,
            () -> {
              if (workbench.saveAll()) {
                start(title, root, modules, words);
              }
            });
    Tasks.Task task =
        tasks.run(
            title,
            progress ->
                maven.run(
                    solution(root, progress),
                    modules,
                    words,
                    line -> print(line, channel),
                    progress),
            report -> {
              channel.print(report);
              if (report.outcome() == Report.Outcome.FAILED) {
                failed.run();
              }
            });
    running.put(title, task);
    Subscription attached = channel.attach(new Controls(task, channel));
    task.whenEnded(
        () -> {
          running.remove(title);
          attached.close();
        });
  }

  private static void print(Diagnostic line, Output.Channel channel) {
    Location place = line.location();
    if (place != null) {
      channel.link(line.message(), place);
      channel.print("\n", Output.Style.NORMAL);
    } else {
      channel.print(
          line.message() + "\n",
          switch (line.severity()) {
            case ERROR -> Output.Style.ERROR;
            case WARNING -> Output.Style.WARNING;
            case INFO -> Output.Style.NORMAL;
          });
    }
  }
}
