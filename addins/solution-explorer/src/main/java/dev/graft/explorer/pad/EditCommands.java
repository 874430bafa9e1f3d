package dev.graft.explorer.pad;

import dev.graft.core.api.DiagnosticException;
import dev.graft.explorer.History;
import dev.graft.explorer.OpenSolution;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Solution;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The menu items that change, or explain, the selected row. */
final class EditCommands {
  private EditCommands() {}

  record Rename(SolutionTree tree, History history, SourceMoves sources, Dialogs dialogs)
      implements Runnable {
    @Override
    public void run() {
      tree.selected().ifPresent(row -> partOf(row).ifPresent(part -> ask(row, part)));
    }

    private void ask(Row row, Address part) {
      Path file = part.kind() == Address.Kind.FILE ? Path.of(part.name()) : null;
      String old = file == null ? row.label() : String.valueOf(file.getFileName());
      dialogs
          .prompt(
              "Rename",
              "New name of " + old,
              old,
              text ->
                  file != null
                      ? FileNames.problem(file, text.strip(), false)
                      : Optional.of("It needs a name.").filter(words -> text.isBlank()))
          .map(String::strip)
          // Whoever types the name of a class means a Java file.
          .map(
              name ->
                  file != null && old.endsWith(".java") && !name.contains(".")
                      ? name + ".java"
                      : name)
          .ifPresent(
              name -> {
                if (file == null) {
                  rename(part, name, renamed(part, name), () -> {});
                } else {
                  Path target = file.resolveSibling(name);
                  sources.move(
                      file, target, then -> rename(part, name, Address.file(target), then));
                }
              });
    }

    private void rename(Address part, String name, Address result, Runnable then) {
      history.edit(
          "Rename",
          edits -> {
            edits.rename(part, name);
            return Optional.of(result);
          },
          done -> then.run());
    }

    /** An item is renamed by renaming what it stands for. */
    private static Optional<Address> partOf(Row row) {
      if (row.kind() == Row.Kind.ASSEMBLY || row.kind() == Row.Kind.SIBLING) {
        return Optional.of(Address.assembly(row.label()));
      } else if (row.kind() == Row.Kind.OUTPUT) {
        return Optional.of(Address.deployment(row.label()));
      } else if (row.kind() != Row.Kind.LIBRARY
          && (row.is(Address.Kind.ITEM) || row.is(Address.Kind.DIRECTORY))) {
        return Optional.ofNullable(row.path()).map(Address::file);
      }
      return Optional.ofNullable(row.address());
    }
  }

  static Address renamed(Address part, String name) {
    List<String> names = new ArrayList<>(part.names());
    if (!names.isEmpty()) {
      names.set(names.size() - 1, name);
    }
    return new Address(part.kind(), names);
  }

  /**
   * Undo brings it all back, so it asks only about several rows, of which some may be out of sight.
   */
  record Delete(SolutionTree tree, OpenSolution open, History history, Dialogs dialogs)
      implements Runnable {
    private static final int MAX_NAMED = 12;

    @Override
    public void run() {
      Selection selection = tree.selection();
      List<Address> parts = selection.removable().stream().map(Row::address).toList();
      String verb =
          parts.stream().anyMatch(part -> part.kind() == Address.Kind.FILE) ? "Delete" : "Remove";
      if (!parts.isEmpty()
          && (selection.rows().size() == 1
              || dialogs.ask(verb, question(parts, open.folder().orElseThrow()), verb, "Cancel")
                  == 0)) {
        history.apply(
            verb,
            edits -> {
              parts.forEach(part -> requireDeclared(part, edits.solution()));
              parts.forEach(edits::remove);
            });
      }
    }

    static String question(List<Address> parts, Path home) {
      List<String> files = new ArrayList<>();
      List<String> others = new ArrayList<>();
      Path base = commonFolder(parts, home);
      for (Address part : parts) {
        if (part.kind() == Address.Kind.FILE) {
          Path file = Path.of(part.name());
          files.add(
              (file.startsWith(base) ? base.relativize(file) : file)
                  + (Files.isDirectory(file) ? ", with all that is in it" : ""));
        } else {
          String kind = part.kind().name().toLowerCase(Locale.ROOT);
          others.add(
              "the "
                  + kind
                  + " "
                  + part.name()
                  + (part.names().size() > 1 ? " of " + part.owner() : ""));
        }
      }
      return listed("To be moved from " + base.getFileName() + " to Graft's trash:", files)
          + listed("To be removed from the solution, and left on disk:", others)
          + "Undo in the Solution pad brings it all back.";
    }

    /** The deepest folder of the solution that holds all the files. Whole paths would not fit. */
    private static Path commonFolder(List<Address> parts, Path home) {
      List<Path> files =
          parts.stream()
              .filter(part -> part.kind() == Address.Kind.FILE)
              .map(part -> Path.of(part.name()))
              .toList();
      return files.stream()
          .limit(1)
          .flatMap(Selection::foldersAbove)
          .filter(
              above ->
                  above.startsWith(home)
                      && files.stream().allMatch(file -> file.resolveSibling("").startsWith(above)))
          .findFirst()
          .orElse(home);
    }

    private static String listed(String heading, List<String> names) {
      String rest =
          names.size() > MAX_NAMED ? "\n    and " + (names.size() - MAX_NAMED) + " more" : "";
      return names.isEmpty()
          ? ""
          : heading
              + names.stream()
                  .limit(MAX_NAMED)
                  .map(name -> "\n    " + name)
                  .collect(Collectors.joining())
              + rest
              + "\n\n";
    }

    private static void requireDeclared(Address part, Solution solution) {
      if (part.kind() == Address.Kind.REFERENCE) {
        List<String> chain = solution.assembly(part.owner()).chainTo(part.name());
        if (chain.size() > 1) {
          throw new DiagnosticException(null, part.name() + " is there because of " + chain.get(0));
        }
      }
    }
  }

  record Undo(History history) implements Runnable {
    @Override
    public void run() {
      history.undo();
    }
  }

  record Redo(History history) implements Runnable {
    @Override
    public void run() {
      history.redo();
    }
  }

  record Why(SolutionTree tree, Solution solution, Dialogs dialogs) implements Runnable {
    @Override
    public void run() {
      tree.selected()
          .ifPresent(
              row ->
                  dialogs.ask(
                      "Why Is " + row.label() + " Here?", Relations.why(row, solution), "Close"));
    }
  }

  record ShowProperties(Workbench workbench) implements Runnable {
    @Override
    public void run() {
      workbench.showPad("Properties", true);
    }
  }
}
