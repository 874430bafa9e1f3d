package dev.graft.explorer.pad;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Severity;
import dev.graft.explorer.OpenSolution;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Solution;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.openide.util.lookup.Lookups;

/** A source's place is part of its meaning, so moving one is first offered to its language. */
record SourceMoves(
    OpenSolution open, AddinTree tree, Workbench workbench, Notifications notifications) {
  private static final String MOVERS = "/Graft/SolutionExplorer/Movers";

  /** {@code plainly} moves the file or folder and nothing else, and then runs what it is given. */
  void move(Path from, Path to, Consumer<Runnable> plainly) {
    Solution solution =
        open.solution().filter(known -> changesMeaning(known, from, to)).orElse(null);
    if (solution == null) {
      plainly.accept(() -> {});
    } else if (workbench.saveAll()) {
      String left =
          Files.isDirectory(from)
              ? "The sources in it still name their old package, and so do those that use them."
              : "It still declares its old name and package, and other sources still use those.";
      offer(solution, from, to)
          .thenAccept(
              taken -> {
                if (!taken) {
                  plainly.accept(
                      () ->
                          notifications.show(
                              Severity.WARNING, "No code has followed " + to.getFileName(), left));
                }
              });
    }
  }

  /** A refactoring moves one class, and these must move all together or not at all. */
  void moveTogether(List<Drops.Move> moves, Consumer<Runnable> plainly) {
    boolean sources =
        open.solution()
            .filter(
                solution ->
                    moves.stream()
                        .anyMatch(move -> changesMeaning(solution, move.from(), move.to())))
            .isPresent();
    plainly.accept(
        () -> {
          if (sources) {
            notifications.show(
                Severity.WARNING,
                "No code has followed these files",
                "They still declare their old packages. For the code to follow, undo this and move one class at a time.");
          }
        });
  }

  /** Whether Java sources get another path below their source folder. */
  private static boolean changesMeaning(Solution solution, Path from, Path to) {
    Optional<String> before = inSources(solution, from);
    Optional<String> after = inSources(solution, to);
    return before.isPresent()
        && after.isPresent()
        && !before.equals(after)
        && (Files.isDirectory(from)
            || Stream.of(from, to).allMatch(file -> file.toString().endsWith(".java")));
  }

  private static Optional<String> inSources(Solution solution, Path file) {
    return solution.targetsOf(file).stream()
        .flatMap(target -> solution.sourceSet(target).sources().stream())
        .map(FileSet::folder)
        .filter(root -> file.startsWith(root) && !file.equals(root))
        .findFirst()
        .map(root -> root.relativize(file).toString());
  }

  @SuppressWarnings("unchecked") // The extension point says what the function takes.
  private CompletionStage<Boolean> offer(Solution solution, Path from, Path to) {
    return tree.codons(MOVERS).stream()
        .filter(codon -> codon.fit(from) >= 0 && Files.isRegularFile(from))
        .findFirst()
        .flatMap(
            codon ->
                codon.call(
                    () ->
                        ((BiFunction<Path, Path, CompletionStage<Boolean>>)
                                codon.create(BiFunction.class, Lookups.singleton(solution)))
                            .apply(from, to)))
        .orElseGet(() -> CompletableFuture.completedFuture(false));
  }
}
