package dev.graft.wizard;

import dev.graft.core.api.Codon;
import dev.graft.core.api.Settings;
import dev.graft.core.api.Severity;
import dev.graft.explorer.api.CurrentSolution;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Solution;
import dev.graft.templates.api.Draft;
import dev.graft.templates.api.Template;
import dev.graft.templates.api.Templates;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Editor;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Problems;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.api.Workbench;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** New Solution, and with {@code data-add} Add from Template. */
record NewCommand(
    Codon codon,
    Templates templates,
    CurrentSolution current,
    Optional<Path> selected,
    Optional<Editor> editor,
    OpenFolder open,
    Workbench workbench,
    Dialogs dialogs,
    Icons icons,
    Tasks tasks,
    Settings settings,
    Problems problems,
    Notifications notifications)
    implements Runnable {
  private static final String PARENT = "templates.folder";

  @Override
  public void run() {
    boolean adding = codon.flag("data-add");
    Optional<Solution> into = current.solution().filter(solution -> adding);
    tasks.run(
        "Reading the templates",
        progress -> templates.catalog(current.solution()),
        catalog -> {
          problems.set("Templates", catalog.problems());
          if (!catalog.problems().isEmpty()) {
            notifications.show(
                Severity.WARNING,
                "Some templates are left out",
                "The Problems pad says what is wrong with each.");
          }
          // Files first, since those are added most. A folder that is no solution takes nothing
          // else.
          List<Template> offered =
              adding
                  ? catalog.templates().stream()
                      .filter(template -> into.isPresent() || template.kind() == Template.Kind.FILE)
                      .sorted(Comparator.comparing(Template::kind).reversed())
                      .toList()
                  : catalog.templates().stream()
                      .filter(template -> template.kind() == Template.Kind.SOLUTION)
                      .toList();
          new Wizard(templates, dialogs, icons, into, adding ? here(into) : parent(), !adding)
              .ask(adding ? "Add from Template" : "New Solution", offered)
              .ifPresent(choice -> create(choice, into, adding));
        });
  }

  private Path parent() {
    return Path.of(
        settings.get(PARENT).orElse(System.getProperty("user.home") + File.separator + "Projects"));
  }

  private Path here(Optional<Solution> into) {
    Path place = selected.or(() -> editor.map(Editor::file)).or(open::path).orElseGet(this::parent);
    Path folder = Files.isDirectory(place) ? place : place.resolveSibling("");
    // A class does not belong beside the POM.
    return into.stream()
        .flatMap(solution -> solution.assemblies().stream())
        .filter(assembly -> assembly.folder().equals(folder))
        .flatMap(assembly -> assembly.main().sources().stream())
        .map(FileSet::folder)
        .findFirst()
        .orElse(folder);
  }

  private void create(Wizard.Choice choice, Optional<Solution> into, boolean adding) {
    tasks.run(
        "Creating " + choice.template().name(),
        progress -> {
          Draft draft = templates.draft(choice.template(), choice.folder(), into, choice.values());
          draft.create(progress);
          return draft;
        },
        draft -> {
          if (!adding) {
            settings.put(PARENT, String.valueOf(draft.folder().getParent()));
            workbench.open(draft.folder());
          }
          draft.toOpen().forEach(workbench::open);
          notifications.status("Created " + draft.values().get("name"));
        });
  }
}
