package dev.graft.deployui;

import dev.graft.core.api.Codon;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Settings;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Solution;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Form;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** Asks where a deployment is to go and in what form, and remembers the answers. */
record TargetForm(Dialogs dialogs, Settings settings, Solution solution, Deployment deployment) {
  /** {@code packager} is empty when none was offered. */
  record Answer(Path folder, String packager) {}

  Optional<Answer> ask(String title, List<Codon> packagers) {
    String key =
        (packagers.isEmpty() ? "deploy.folder." : "deploy.package.")
            + Directories.keyOf(solution.folder())
            + "."
            + deployment.name();
    Path proposal = solution.folder().resolve("dist");
    String remembered =
        settings
            .get(key)
            .orElse(
                packagers.isEmpty()
                    ? proposal
                        + File.separator
                        + deployment.name().replaceAll("[^\\p{L}\\p{N} _-]", "_")
                    : proposal.toString());
    JTextField folder = Widgets.named(new JTextField(remembered, 36), "Target folder");
    JButton browse = new JButton("Browse…");
    browse.addActionListener(
        event ->
            dialogs
                .chooseFolder(title, solution.folder())
                .ifPresent(chosen -> folder.setText(chosen.toString())));
    JPanel row = new JPanel(new BorderLayout(Widgets.scaled(8), 0));
    row.add(folder);
    row.add(browse, BorderLayout.EAST);
    Form form = new Form().add("Folder", row);

    JComboBox<String> forms =
        new JComboBox<>(
            packagers.stream()
                .map(codon -> Widgets.plain(codon.attribute("label").orElse(codon.id())))
                .toArray(String[]::new));
    if (!packagers.isEmpty()) {
      forms.setSelectedIndex(
          Math.max(
              0,
              packagers.stream()
                  .map(Codon::id)
                  .toList()
                  .indexOf(settings.get("deploy.packager").orElse(""))));
      form.add("Form", forms);
    }
    form.add(Widgets.muted("Files of your own in that folder stay."));
    folder.selectAll();
    if (!dialogs.form(
        title + " " + deployment.name(),
        title,
        form.component(),
        () -> problem(folder.getText()))) {
      return Optional.empty();
    }
    settings.put(key, folder.getText().strip());
    String packager = packagers.isEmpty() ? "" : packagers.get(forms.getSelectedIndex()).id();
    if (!packager.isEmpty()) {
      settings.put("deploy.packager", packager);
    }
    return Optional.of(new Answer(solution.folder().resolve(folder.getText().strip()), packager));
  }

  private Optional<String> problem(String text) {
    try {
      return text.isBlank() || Files.isRegularFile(solution.folder().resolve(text.strip()))
          ? Optional.of("Name a folder.")
          : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.of("A folder cannot have this name.");
    }
  }
}
