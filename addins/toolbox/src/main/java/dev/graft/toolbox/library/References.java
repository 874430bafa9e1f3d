package dev.graft.toolbox.library;

import dev.graft.explorer.api.CurrentSolution;
import dev.graft.solution.api.Coordinates;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Target;
import dev.graft.toolbox.api.Tool;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What a tool needs, and whether it is there. */
public final class References {
  private References() {}

  /** Why a tool cannot be used now. */
  public static Optional<String> problem(Tool tool) {
    return tool.libraries().stream()
        .filter(library -> !library.file().isEmpty() && !new File(library.file()).isFile())
        .findFirst()
        .map(
            library ->
                "The jar "
                    + library.file()
                    + " is missing. Put it back, or add the library again.");
  }

  /** Adds what a tool needs to the assembly of a file, and so to its deployments. */
  public static void add(CurrentSolution current, Path file, Tool tool) {
    Solution solution = current.solution().orElse(null);
    if (solution == null) {
      return;
    }
    for (Target target : solution.targetsOf(file)) {
      List<Tool.Library> lacking =
          tool.libraries().stream().filter(library -> !has(solution, target, library)).toList();
      if (!lacking.isEmpty()) {
        current.edit(
            "Add Reference",
            edits -> {
              lacking.forEach(
                  library ->
                      edits.addReference(
                          target.assembly(),
                          library.kind(),
                          library.value(),
                          target.scope() == Scope.TEST ? "test" : "compile"));
              return Optional.empty();
            });
      }
    }
  }

  private static boolean has(Solution solution, Target target, Tool.Library library) {
    if (library.kind().equals(Item.ASSEMBLY) && library.value().equals(target.assembly())) {
      return true;
    }
    String name =
        Coordinates.parse(library.value())
            .map(coordinates -> coordinates.withoutVersion().toString())
            .orElse(library.value());
    return solution.sourceSet(target).compilePath().stream()
        .anyMatch(
            reference ->
                Item.valueFor(reference).equals(name)
                    || (reference instanceof Reference.Library jar
                        && String.valueOf(jar.file().getFileName())
                            .equals(new File(library.file()).getName())));
  }
}
