package dev.graft.addinmanager.ui;

import dev.graft.addinmanager.Descriptions;
import dev.graft.addinmanager.install.Installer;
import dev.graft.core.api.AddinInfo;
import dev.graft.core.api.AddinInfo.Origin;
import dev.graft.core.api.AddinInfo.State;
import dev.graft.core.api.Addins;
import dev.graft.core.api.Report;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Widgets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JFileChooser;

/** The addins that are there, with their states, and the buttons that change them. */
final class InstalledPage {
  private record Item(AddinInfo addin) {
    @Override
    public String toString() {
      return addin.id() + " " + addin.name() + " " + addin.description();
    }
  }

  private final Addins addins;
  private final Changes changes;
  private final Facts facts = new Facts("Addin details");
  private final Chooser<Item> chooser;

  InstalledPage(Addins addins, Changes changes, Icons icons) {
    this.addins = addins;
    this.changes = changes;
    chooser = new Chooser<>("Installed addins", item -> row(item.addin(), icons), facts);
    chooser.onSelection(
        () ->
            chooser
                .selected()
                .map(Item::addin)
                .ifPresentOrElse(
                    addin -> facts.show(addin.name(), Descriptions.facts(addin, addins)),
                    () -> facts.show("No addin matches.", Map.of())));
    chooser.addButton("Install from File…", this::installFile);
    chooser.addButton("From Maven…", this::installArtifact);
    chooser.addButton(
        "Enable",
        item -> item.addin().state() == State.DISABLED || item.addin().state() == State.SUSPECTED,
        item -> changes.run("Enabling", all -> all.setEnabled(item.addin().id(), true)));
    chooser.addButton(
        "Disable",
        item ->
            item.addin().state() != State.DISABLED
                && item.addin().origin() != Origin.FOLDER
                && !isVital(item.addin()),
        item -> stop(item.addin(), "Disable", all -> all.setEnabled(item.addin().id(), false)));
    chooser.addButton(
        "Remove",
        item -> item.addin().origin() == Origin.USER,
        item -> stop(item.addin(), "Remove", all -> all.remove(item.addin().id())));
  }

  /** Without these there would be no window in which to enable them again. */
  private static boolean isVital(AddinInfo addin) {
    return List.of("graft.core", "graft.workbench", "graft.addin-manager").contains(addin.id());
  }

  private static Widgets.Row row(AddinInfo addin, Icons icons) {
    String icon =
        switch (addin.state()) {
          case RUNNING -> "success";
          case BROKEN -> "error";
          case SUSPECTED -> "warning";
          case DISABLED, SUSPENDED -> "hide";
        };
    return new Widgets.Row(
        icons.named(icon),
        addin.name(),
        addin.version(),
        addin.state() == State.RUNNING
            ? addin.cost().toMillis() + " ms"
            : Descriptions.word(addin.state()));
  }

  JComponent component() {
    return chooser.component();
  }

  void update() {
    chooser.setItems(
        addins.all().stream()
            .sorted(
                Comparator.comparing((AddinInfo addin) -> addin.origin() == Origin.SHIPPED)
                    .thenComparing(AddinInfo::name))
            .map(Item::new)
            .toList());
  }

  private void stop(AddinInfo addin, String verb, Function<Addins, Report> change) {
    List<String> dependents = Descriptions.dependents(addin, addins.all());
    String question =
        verb
            + " "
            + addin.name()
            + "?"
            + (dependents.isEmpty()
                ? ""
                : " These need it, and stop too: " + String.join(", ", dependents) + ".");
    if ((dependents.isEmpty() && verb.equals("Disable"))
        || changes.dialogs().ask(verb + " Addin", question, verb, "Cancel") == 0) {
      changes.run(verb + " " + addin.name(), change);
    }
  }

  // Swing's chooser, because those of the systems take either a file or a folder.
  private void installFile() {
    JFileChooser files = new JFileChooser();
    files.setDialogTitle("Choose a Package or an Addin's Folder");
    files.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
    if (files.showOpenDialog(chooser.component()) == JFileChooser.APPROVE_OPTION) {
      changes.install(List.of(files.getSelectedFile().getPath()));
    }
  }

  private void installArtifact() {
    changes
        .dialogs()
        .prompt(
            "Install from Maven",
            "The coordinates of a .graftaddin:",
            "",
            text ->
                text.strip().matches(Installer.COORDINATES)
                    ? Optional.empty()
                    : Optional.of("Write them as group:artifact:version."))
        .ifPresent(coordinates -> changes.install(List.of(coordinates.strip())));
  }
}
