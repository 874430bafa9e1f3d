package dev.graft.explorer.run;

import dev.graft.core.api.Codon;
import dev.graft.core.api.Settings;
import dev.graft.core.api.Severity;
import dev.graft.explorer.History;
import dev.graft.explorer.OpenSolution;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Launcher;
import dev.graft.solution.api.MainClass;
import dev.graft.solution.api.RunSettings;
import dev.graft.solution.api.Solution;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Form;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Widgets;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JTextField;

/** Edits how the selected deployment, or a chosen deployment or main class, is started. */
record EditRunSettings(
    Codon codon,
    Optional<Deployment> selected,
    OpenSolution open,
    Programs programs,
    Launcher launcher,
    History history,
    Dialogs dialogs,
    Settings settings,
    Notifications notifications)
    implements Runnable {
  private static final List<String> LABELS =
      List.of("Arguments", "JVM options", "Environment", "Working folder", "JDK");

  @Override
  public void run() {
    if (selected.isPresent() && codon.flag("data-selected")) {
      edit(selected.get());
      return;
    }
    open.solution()
        .ifPresent(
            solution -> {
              List<MainClass> known = launcher.mainClasses(solution, solution.targets());
              if (known.isEmpty() && Programs.runnable(solution).isEmpty()) {
                programs.findMainClasses(this::choose);
              } else {
                choose(solution, known);
              }
            });
  }

  private void choose(Solution solution, List<MainClass> mains) {
    RunMemory memory = new RunMemory(settings);
    Map<String, Runnable> editors = new LinkedHashMap<>();
    Programs.runnable(solution)
        .forEach(deployment -> editors.put(Program.idOf(deployment), () -> edit(deployment)));
    mains.stream()
        .map(Program::idOf)
        .forEach(
            id ->
                editors.put(
                    id,
                    () ->
                        ask(
                                id,
                                memory.settings(solution.folder(), id),
                                "The assembly's folder",
                                "These are your own, and kept in the user directory.")
                            .ifPresent(run -> memory.setSettings(solution.folder(), id, run))));
    String last = memory.last(solution.folder()).orElse("");
    List<String> ids =
        editors.keySet().stream().sorted(Comparator.comparing(id -> !id.equals(last))).toList();
    if (ids.isEmpty()) {
      notifications.show(Severity.INFO, "Nothing to run", solution.name() + " has no main class.");
    } else {
      (ids.size() == 1
              ? Optional.of(ids.get(0))
              : dialogs.pick("Run Settings", ids, Function.identity()))
          .map(editors::get)
          .ifPresent(Runnable::run);
    }
  }

  private void edit(Deployment deployment) {
    ask(
            deployment.name(),
            deployment.run(),
            "${AppDir}",
            "These are kept in solution.xml, for everybody.")
        .ifPresent(
            run ->
                history.apply("Edit Run Settings", edits -> edits.setRun(deployment.name(), run)));
  }

  private Optional<RunSettings> ask(String name, RunSettings old, String folder, String where) {
    List<String> hints =
        List.of(
            "one 'two words'",
            "-Xmx1g",
            "NAME=value OTHER=value",
            folder,
            "The solution's; or a number, or a folder");
    List<JTextField> fields =
        RunTexts.of(old).stream().map(text -> new JTextField(text, 36)).toList();
    Form form = new Form();
    for (int i = 0; i < fields.size(); i++) {
      fields.get(i).putClientProperty("JTextField.placeholderText", hints.get(i));
      form.add(LABELS.get(i), fields.get(i));
    }
    form.add(Widgets.muted(where));
    Supplier<RunSettings> typed =
        () -> RunTexts.parse(fields.stream().map(JTextField::getText).toList());
    Supplier<Optional<String>> problem =
        () -> {
          try {
            Objects.requireNonNull(typed.get());
            return Optional.empty();
          } catch (IllegalArgumentException e) {
            return Optional.ofNullable(e.getMessage());
          }
        };
    return dialogs.form("Run Settings of " + name, form.component(), problem)
        ? Optional.of(typed.get())
        : Optional.empty();
  }
}
