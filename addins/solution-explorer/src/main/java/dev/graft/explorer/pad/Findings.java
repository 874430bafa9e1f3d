package dev.graft.explorer.pad;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Settings;
import dev.graft.explorer.History;
import dev.graft.explorer.OpenSolution;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Coordinates;
import dev.graft.solution.api.DeployLocation;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Edits;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Solution;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Workbench;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openide.util.Lookup;

/** Works out what the status area tells of a solution, the most pressing first. */
record Findings(
    History history,
    OpenSolution open,
    Workbench workbench,
    Dialogs dialogs,
    Settings settings,
    Lookup services) {
  private static final String OFFER = "There are no deployments. Each main class can have one.";

  List<Finding> all() {
    List<Finding> all = new ArrayList<>();
    if (!history.notes().isEmpty()) {
      all.add(
          new Finding(
              "success",
              String.join(". ", history.notes()) + ".",
              new Notifications.Choice("Undo", history::undo),
              new Notifications.Choice("OK", history::dismissNotes)));
    }
    open.solution()
        .ifPresent(
            solution -> {
              missing(solution, all);
              solution.deployments().forEach(deployment -> lacking(solution, deployment, all));
              offer(solution, all);
              new Versions(solution)
                  .clashes().stream()
                      .filter(clash -> !isDismissed(solution, clash.toString()))
                      .forEach(clash -> all.add(clash(solution, clash)));
            });
    return all;
  }

  private void missing(Solution solution, List<Finding> all) {
    Map<Diagnostic, Address> causes = new LinkedHashMap<>();
    for (Assembly assembly : solution.assemblies()) {
      for (Reference reference : PartRows.references(assembly).keySet()) {
        if (reference instanceof Reference.Missing missing
            && assembly.chainTo(missing.name()).size() == 1) {
          causes.putIfAbsent(missing.cause(), Address.reference(assembly.name(), missing.name()));
        }
      }
    }
    for (Deployment deployment : solution.deployments()) {
      for (DeployLocation location : deployment.locations()) {
        for (Item item : location.items()) {
          if (item.reference().orElse(null) instanceof Reference.Missing missing) {
            causes.putIfAbsent(
                missing.cause(),
                Address.item(deployment.name(), location.path(), item.kind(), item.value()));
          }
        }
      }
    }
    causes.forEach(
        (cause, part) -> {
          String what = part.kind() == Address.Kind.ITEM ? "Remove Item" : "Remove Reference";
          all.add(
              new Finding(
                  "error",
                  part.owner() + ": " + cause.message(),
                  new Notifications.Choice(
                      what, () -> history.apply(what, edits -> edits.remove(part))),
                  new Notifications.Choice(
                      "Show",
                      () -> Optional.ofNullable(cause.location()).ifPresent(workbench::open))));
        });
  }

  private void lacking(Solution solution, Deployment deployment, List<Finding> all) {
    List<String> lacking = deployment.lacking(solution).stream().map(Item::valueFor).toList();
    if (!lacking.isEmpty()) {
      String names =
          lacking.stream()
              .map(name -> Coordinates.parse(name).map(Coordinates::artifact).orElse(name))
              .collect(Collectors.joining(", "));
      String omitted =
          Stream.concat(deployment.omitted().stream(), lacking.stream())
              .collect(Collectors.joining(", "));
      all.add(
          new Finding(
              "warning",
              deployment.name() + " lacks " + names + ".",
              new Notifications.Choice(
                  "Add",
                  () ->
                      history.apply(
                          "Add What Is Missing", edits -> edits.complete(deployment.name()))),
              new Notifications.Choice(
                  "Leave Out",
                  () ->
                      history.apply(
                          "Leave Out",
                          edits ->
                              edits.set(Address.deployment(deployment.name()), "omit", omitted)))));
    }
  }

  private Finding clash(Solution solution, Versions.Clash clash) {
    List<Notifications.Choice> fixes = new ArrayList<>();
    // Versions in POMs come from properties, parents and BOMs, which only their authors can weigh.
    if (solution.assemblies().stream()
        .allMatch(
            assembly ->
                assembly.definition().equals(solution.file())
                    || clash.users().values().stream()
                        .noneMatch(users -> users.contains(assembly.name())))) {
      fixes.add(
          new Notifications.Choice(
              "Use One",
              () ->
                  dialogs
                      .pick(
                          "Version of " + clash.library().artifact(),
                          List.copyOf(clash.users().keySet()),
                          Function.identity())
                      .ifPresent(
                          version ->
                              history.apply(
                                  "Use One Version",
                                  edits -> align(edits, clash.library(), version)))));
    }
    fixes.add(
        new Notifications.Choice(
            "Why?",
            () ->
                dialogs.ask(
                    "Versions of " + clash.library().artifact(),
                    Relations.why(clash, solution),
                    "Close")));
    fixes.add(dismissal(solution, clash.toString()));
    return new Finding("warning", clash + ".", fixes);
  }

  /** Declared versions are changed first, since that may settle the indirect ones. */
  private static void align(Edits edits, Coordinates library, String version) {
    String wanted = Relations.withVersion(library, version);
    Predicate<String> other =
        name ->
            !name.equals(wanted)
                && Coordinates.parse(name)
                    .filter(
                        found ->
                            !found.version().isEmpty() && found.withoutVersion().equals(library))
                    .isPresent();
    for (boolean declared : List.of(true, false)) {
      for (Assembly known : edits.solution().assemblies()) {
        Assembly assembly = edits.solution().assembly(known.name());
        PartRows.references(assembly)
            .forEach(
                (reference, use) -> {
                  if (other.test(reference.name()) && !List.of("test", "processor").contains(use)) {
                    if (assembly.chainTo(reference.name()).size() == 1) {
                      edits.set(
                          Address.reference(assembly.name(), reference.name()), Item.MAVEN, wanted);
                    } else if (!declared) {
                      edits.addReference(
                          assembly.name(), Item.MAVEN, wanted, use.isEmpty() ? "compile" : use);
                    }
                  }
                });
      }
    }
    for (Deployment deployment : edits.solution().deployments()) {
      deployment
          .locations()
          .forEach(
              location ->
                  location.items().stream()
                      .filter(item -> item.kind().equals(Item.MAVEN) && other.test(item.value()))
                      .forEach(
                          item ->
                              edits.set(
                                  Address.item(
                                      deployment.name(), location.path(), Item.MAVEN, item.value()),
                                  Item.MAVEN,
                                  wanted)));
    }
  }

  private void offer(Solution solution, List<Finding> all) {

    if (solution.deployments().isEmpty()
        && !solution.assemblies().isEmpty()
        && PartRows.firstError(solution.allProblems()) == null
        && !isDismissed(solution, OFFER)) {
      all.add(
          new Finding(
              "info",
              OFFER,
              new Notifications.Choice("Create…", () -> services.lookup(Proposals.class).run()),
              dismissal(solution, OFFER)));
    }
  }

  private boolean isDismissed(Solution solution, String text) {
    return settings.getBoolean(dismissalKey(solution, text), false);
  }

  private Notifications.Choice dismissal(Solution solution, String text) {
    return new Notifications.Choice(
        "Hide",
        () -> {
          settings.put(dismissalKey(solution, text), "true");
          history.dismissNotes();
        });
  }

  private static String dismissalKey(Solution solution, String text) {
    return "explorer.hidden."
        + Directories.keyOf(solution.folder())
        + "."
        + Integer.toHexString(text.hashCode());
  }
}
