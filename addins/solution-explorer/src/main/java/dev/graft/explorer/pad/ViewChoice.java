package dev.graft.explorer.pad;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Settings;
import dev.graft.explorer.OpenSolution;
import dev.graft.explorer.api.View;
import java.util.List;
import java.util.Optional;
import org.openide.util.Lookup;

/** The views on offer, and the one that is shown for the open folder. */
final class ViewChoice {
  static final String VIEWS = "/Graft/SolutionExplorer/Views";

  private final AddinTree tree;
  private final Settings settings;
  private final OpenSolution open;

  ViewChoice(AddinTree tree, Settings settings, OpenSolution open) {
    this.tree = tree;
    this.settings = settings;
    this.open = open;
  }

  List<Codon> all() {
    return tree.codons(VIEWS);
  }

  /** Until the user chooses, a solution with deployments shows them. */
  Optional<Codon> current() {
    boolean deploys =
        open.solution().filter(solution -> !solution.deployments().isEmpty()).isPresent();
    return key()
        .flatMap(settings::get)
        .flatMap(this::find)
        .or(() -> find(deploys ? "Deployment" : "Assembly"))
        .or(() -> all().stream().findFirst());
  }

  void choose(String id) {
    key().ifPresent(key -> settings.put(key, id));
  }

  /** The view of a codon. When its addin fails, that is reported and the files are shown. */
  static View viewOf(Optional<Codon> choice) {
    return solution ->
        choice
            .flatMap(
                codon -> codon.call(() -> codon.create(View.class, Lookup.EMPTY).nodes(solution)))
            .orElseGet(() -> new Views.ByFile().nodes(solution));
  }

  Optional<Codon> find(String id) {
    return all().stream().filter(view -> view.id().equals(id)).findFirst();
  }

  private Optional<String> key() {
    return open.folder().map(folder -> "explorer.view." + Directories.keyOf(folder));
  }
}
