package dev.graft.addinmanager.ui;

import dev.graft.addinmanager.install.Installer;
import dev.graft.addinmanager.install.Offer;
import dev.graft.addinmanager.install.Repositories;
import dev.graft.core.api.AddinInfo;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Widgets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JComponent;

/** What the repositories offer, and the list of repositories. */
final class AvailablePage {
  private record Item(Offer offer) {
    @Override
    public String toString() {
      return offer.id() + " " + offer.name() + " " + offer.description();
    }
  }

  private final Installer installer;
  private final Changes changes;
  private final Facts facts = new Facts("Offer details");
  private final Chooser<Item> chooser;
  private List<Offer> offers = List.of();
  private List<AddinInfo> installed = List.of();

  AvailablePage(Changes changes, Icons icons) {
    installer = changes.installer();
    this.changes = changes;
    chooser =
        new Chooser<>(
            "Available addins",
            item ->
                new Widgets.Row(
                    icons.named("addin"),
                    item.offer().name(),
                    item.offer().version(),
                    standing(item.offer())),
            facts);
    chooser.onSelection(this::describe);
    chooser.addButton("Add Repository…", this::addRepository);
    chooser.addButton("Remove Repository…", this::removeRepository);
    chooser.addButton(
        "Update All",
        item -> !installer.updates(offers).isEmpty(),
        item -> changes.install(installer.updates(offers)));
    chooser.addButton(
        "Install",
        item -> !standing(item.offer()).equals("installed"),
        item -> changes.install(List.of(item.offer().id() + "@" + item.offer().version())));
  }

  JComponent component() {
    return chooser.component();
  }

  private String standing(Offer offer) {
    return installed.stream()
        .filter(addin -> addin.id().equals(offer.id()))
        .findFirst()
        .map(addin -> offer.isNewerThan(addin) ? "update" : "installed")
        .orElse("");
  }

  private void describe() {
    Map<String, String> lines = new LinkedHashMap<>();
    chooser
        .selected()
        .map(Item::offer)
        .ifPresent(
            offer -> {
              lines.put("About", offer.description());
              lines.put("Identity", offer.id() + " " + offer.version());
              lines.put(
                  "Needs",
                  offer.dependencies().stream()
                      .filter(need -> !need.optional())
                      .map(String::valueOf)
                      .collect(Collectors.joining("\n")));
              lines.put("Package", offer.file().toString());
              lines.put("SHA-256", offer.sha256());
              lines.values().removeIf(String::isBlank);
            });
    facts.show(
        chooser
            .selected()
            .map(item -> item.offer().name())
            .orElse(
                installer.repositories().list().isEmpty()
                    ? "There is no repository yet. A repository is a folder or a web address with packages and an index."
                    : "Nothing on offer matches."),
        lines);
  }

  void update() {
    installed = installer.addins().all();
    chooser.setItems(Repositories.newest(offers).stream().map(Item::new).toList());
  }

  /** Asks the repositories. This happens only when the user turns to this page. */
  void load() {
    change(progress -> {});
  }

  private void change(Consumer<Progress> edit) {
    List<Diagnostic> problems = new ArrayList<>();
    changes
        .tasks()
        .run(
            "Reading the repositories",
            progress -> {
              try {
                edit.accept(progress);
              } catch (DiagnosticException e) {
                problems.add(e.diagnostic());
              }
              return installer.repositories().offers(List.of(), progress, problems::add);
            },
            found -> {
              offers = found;
              update();
              if (!problems.isEmpty()) {
                changes
                    .done()
                    .accept(
                        new Report(
                            "Reading the repositories",
                            Report.Outcome.FAILED,
                            "",
                            Duration.ZERO,
                            problems,
                            List.of()));
              }
            });
  }

  private void addRepository() {
    changes
        .dialogs()
        .prompt(
            "Add Repository",
            "A folder or a web address:",
            "",
            text -> text.isBlank() ? Optional.of("Name a folder or an address.") : Optional.empty())
        .ifPresent(where -> change(progress -> installer.repositories().add(where, progress)));
  }

  private void removeRepository() {
    changes
        .dialogs()
        .pick("Remove Repository", installer.repositories().list(), where -> where)
        .ifPresent(where -> change(progress -> installer.repositories().remove(where)));
  }
}
