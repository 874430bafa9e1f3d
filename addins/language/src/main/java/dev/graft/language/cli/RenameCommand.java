package dev.graft.language.cli;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Invocation;
import dev.graft.core.api.Location;
import dev.graft.language.api.Answers;
import dev.graft.language.api.Change;
import dev.graft.language.api.FileChange;
import dev.graft.language.api.Languages;
import dev.graft.language.api.Refactoring;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.Trust;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graft rename}. */
final class RenameCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "FILE:LINE:COLUMN",
      converter = Place.Converter.class,
      description = "Where the name stands; lines and columns count from 1.")
  private @Nullable Place given;

  @Parameters(index = "1", paramLabel = "NEW_NAME", description = "What it is to be called.")
  private String name = "";

  @Option(names = "--mentions", description = "Also change mentions in comments and strings.")
  private boolean mentions;

  @Option(names = "--dry-run", description = "Say what would change, and change nothing.")
  private boolean dryRun;

  private final Invocation invocation;
  private final Languages languages;
  private final Solutions solutions;
  private final Trust trust;

  RenameCommand(Invocation invocation, Languages languages, Solutions solutions, Trust trust) {
    this.invocation = invocation;
    this.languages = languages;
    this.solutions = solutions;
    this.trust = trust;
  }

  @Override
  public Integer call() {
    Place place = Objects.requireNonNull(given);
    Languages.Provider<Refactoring> provider =
        languages.of(Refactoring.class, place.file()).stream()
            .filter(each -> each.codon().id().equals("Rename"))
            .findFirst()
            .orElseThrow(
                () ->
                    new DiagnosticException(
                        Location.of(place.file()), "no addin renames in this kind of file"));
    Request request = place.request(solutions, trust);
    Span caret = Span.at(request.document().offsetOf(place.line(), place.column()));
    Answers answers =
        new Answers(
            Map.of(Refactoring.NAME, name),
            mentions ? Set.of(Refactoring.MENTIONS) : Set.of(),
            Map.of());
    Change change = provider.ask(rename -> rename.perform(request, caret, answers));
    if (!change.conflicts().isEmpty()) {
      change.conflicts().forEach(invocation.err()::println);
      throw new DiagnosticException(
          place.location(),
          "nothing was renamed, because of "
              + CheckCommand.count(change.conflicts().size(), "conflict"));
    }
    if (!dryRun) {
      languages.apply(change);
    }
    int edits = 0;
    for (FileChange file : change.files()) {
      edits += file.edits().size();
      invocation
          .out()
          .println(
              file.before().file()
                  + ": "
                  + CheckCommand.count(file.edits().size(), "edit")
                  + (file.moves() ? ", moved to " + file.target() : ""));
    }
    invocation
        .out()
        .println(
            change.title()
                + ": "
                + CheckCommand.count(edits, "edit")
                + " in "
                + CheckCommand.count(change.files().size(), "file")
                + (dryRun ? " (dry run)" : ""));
    return 0;
  }
}
