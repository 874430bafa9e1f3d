package dev.graft.solution.edit;

import dev.graft.core.api.Directories;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Subscription;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Edits;
import dev.graft.solution.api.SolutionEditor;
import dev.graft.solution.api.SolutionEvent;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.load.Events;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Makes one change at a time, and takes it back when it fails midway. */
final class Changes implements SolutionEditor {
  private final Solutions solutions;
  private final Events events;
  private final Path trash;

  Changes(Solutions solutions, Events events, Directories directories) {
    this.solutions = solutions;
    this.events = events;
    trash = directories.state().toAbsolutePath().resolve("trash");
  }

  @Override
  public Change edit(Path folder, String title, Consumer<Edits> edits, Progress progress) {
    Path home = folder.toAbsolutePath().normalize();
    return change(
        home,
        title,
        progress,
        journal -> {
          Draft draft = new Draft(home, solutions, journal, progress);
          edits.accept(new Editing(draft));
          draft.save();
          return draft.notes();
        });
  }

  private Change change(
      Path folder, String title, Progress progress, Function<Journal, List<String>> work) {
    Journal journal = new Journal(trash, title);
    List<String> notes;
    synchronized (this) {
      if (events.areHeard()) {
        solutions.load(folder, progress);
      }
      Subscription held = events.hold(folder);
      try {
        notes = journal.allOrNothing(work);
      } finally {
        held.close();
      }
    }
    if (events.areHeard()) {
      solutions
          .load(folder, Progress.NONE)
          .ifPresent(
              solution ->
                  journal.report(
                      (type, path) ->
                          events.fire(new SolutionEvent(type, Address.file(path), solution))));
    }
    return new Change() {
      @Override
      public String title() {
        return title;
      }

      @Override
      public List<String> notes() {
        return List.copyOf(notes);
      }

      @Override
      public Map<Path, Path> moves() {
        return journal.moves();
      }

      @Override
      public boolean isEmpty() {
        return journal.isEmpty();
      }

      @Override
      public Change undo(Progress undoing) {
        return change(
            folder,
            title,
            undoing,
            back -> {
              back.reverse(journal);
              return List.of();
            });
      }
    };
  }
}
