package dev.graft.wizard;

import dev.graft.core.api.Severity;
import dev.graft.explorer.api.CurrentSolution;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Solution;
import dev.graft.templates.api.Templates;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Editor;
import dev.graft.workbench.api.Form;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.api.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JTextField;

/** Save as Template: of the selected file, its assembly, or the solution. */
record SaveCommand(
    Templates templates,
    CurrentSolution current,
    Optional<Path> selected,
    Optional<Editor> editor,
    Workbench workbench,
    Dialogs dialogs,
    Tasks tasks,
    Notifications notifications)
    implements Runnable {
  @Override
  public void run() {
    Map<String, Address> parts = new LinkedHashMap<>();
    Optional<Solution> solution = current.solution();
    Optional<Path> place = selected.or(() -> editor.map(Editor::file));
    place
        .filter(Files::isRegularFile)
        .ifPresent(file -> parts.put("The file " + file.getFileName(), Address.file(file)));
    solution.ifPresent(
        open -> {
          parts.put("The solution " + open.name(), Address.SOLUTION);
          open.assemblies()
              .forEach(
                  assembly ->
                      parts.put(
                          "The assembly " + assembly.name(), Address.assembly(assembly.name())));
        });
    if (parts.isEmpty()) {
      notifications.status("Open a solution or a file to make a template of it");
      return;
    }
    JComboBox<String> what = new JComboBox<>(parts.keySet().toArray(String[]::new));
    JTextField name = new JTextField(28);
    if (dialogs.form(
            "Save as Template",
            new Form().add("Template name", name).add("Made from", what).component(),
            () -> name.getText().isBlank() ? Optional.of("Give it a name.") : Optional.empty())
        && workbench.saveAll()) {
      Address part = Objects.requireNonNull(parts.get(String.valueOf(what.getSelectedItem())));
      String title = name.getText().strip();
      tasks.run(
          "Saving the template",
          progress -> templates.save(solution, part, title),
          file ->
              notifications.show(
                  Severity.INFO,
                  "Template saved",
                  title + " is among the templates now.",
                  new Notifications.Choice("Edit It", () -> workbench.open(file))));
    }
  }
}
