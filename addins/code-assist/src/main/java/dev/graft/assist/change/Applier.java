package dev.graft.assist.change;

import dev.graft.assist.Indexing;
import dev.graft.assist.Questions;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.core.api.Severity;
import dev.graft.core.api.Subscription;
import dev.graft.editor.api.Edit;
import dev.graft.editor.api.SharedStep;
import dev.graft.editor.api.TextEditor;
import dev.graft.language.api.Change;
import dev.graft.language.api.FileChange;
import dev.graft.language.api.Languages;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.api.Workbench;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes changes. One within an editor is an ordinary edit. Any other is made on disk, and the
 * editors of its files follow, sharing one step of Undo.
 */
final class Applier {
  private static final String CAN_UNDO = "refactoring.undo";
  private final Questions questions;
  private final Workbench workbench;
  private final Tasks tasks;
  private final Dialogs dialogs;
  private final Notifications notifications;
  private final Indexing indexing;
  private final Deque<Step> done = new ArrayDeque<>();
  private boolean busy;

  /** The command for when none of the changed files is open. */
  record UndoLast(Applier applier) implements Runnable {
    @Override
    public void run() {
      if (!applier.done.isEmpty()) {
        applier.done.element().reverse(false);
      }
    }
  }

  Applier(
      Questions questions,
      Workbench workbench,
      Tasks tasks,
      Dialogs dialogs,
      Notifications notifications,
      Indexing indexing) {
    this.questions = questions;
    this.workbench = workbench;
    this.tasks = tasks;
    this.dialogs = dialogs;
    this.notifications = notifications;
    this.indexing = indexing;
  }

  /** {@code only} is the editor that holds all that changes, if one does. */
  void apply(Change change, @Nullable TextEditor only) {
    Map<TextEditor, FileChange> open = new LinkedHashMap<>();
    change
        .files()
        .forEach(
            file -> editorOf(file.before().file()).ifPresent(editor -> open.put(editor, file)));
    for (Map.Entry<TextEditor, FileChange> entry : open.entrySet()) {
      TextEditor editor = entry.getKey();
      boolean stale =
          (only != null || editor.isModified())
              && !editor.text().equals(entry.getValue().before().text());
      if (stale || editor.isReadOnly()) {
        notifications.show(
            Severity.WARNING,
            change.title(),
            editor.file().getFileName()
                + (stale ? " was edited meanwhile" : " is read-only")
                + ", so nothing was changed.");
        return;
      }
    }
    if (only != null && open.containsKey(only)) {
      only.edit(editsOf(change.files().get(0)));
    } else if (open.keySet().stream().allMatch(editor -> !editor.isModified() || editor.save())) {
      onDisk(
          change.title(),
          open.keySet(),
          () -> questions.languages().apply(change),
          applied -> {
            Step step = new Step(change, applied);
            open.forEach((editor, file) -> follow(editor, file, step));
            step.moveTabs();
            remember(step);
          });
    }
  }

  private static void follow(TextEditor editor, FileChange file, Step step) {
    if (editor.text().equals(file.before().text())) { // unless it has seen the new file already
      editor.edit(editsOf(file));
    }
    editor.reload(file.target());
    if (!file.after().text().equals(file.before().text())) {
      editor.share(step);
    }
  }

  private static List<Edit> editsOf(FileChange file) {
    return file.edits().stream()
        .map(edit -> new Edit(edit.span().start(), edit.span().end(), edit.text()))
        .toList();
  }

  private Optional<TextEditor> editorOf(Path file) {
    return questions.editors().stream().filter(editor -> editor.file().equals(file)).findFirst();
  }

  /** The editors stand still until their files are settled. */
  private void onDisk(
      String title,
      Collection<TextEditor> editors,
      Supplier<Languages.Applied> work,
      Consumer<Languages.Applied> then) {
    busy = true;
    List<Subscription> holds = editors.stream().map(TextEditor::hold).toList();
    Runnable release =
        () -> {
          busy = false;
          holds.forEach(Subscription::close);
        };
    tasks
        .run(
            title,
            progress -> work.get(),
            applied -> {
              release.run();
              then.accept(applied);
              notifications.status(title + ": done");
              indexing.request();
            })
        .whenEnded(release);
  }

  private void remember(Step step) {
    done.remove(step);
    if (!step.undone) {
      done.push(step);
    }
    if (done.size() > 20) {
      done.removeLast();
    }
    workbench.setState(CAN_UNDO, !done.isEmpty());
  }

  /**
   * It keeps only the files' names and their texts' hashes, since {@code applied} has their bytes.
   */
  private final class Step implements SharedStep {
    private final String title;
    private final Map<Path, Path> targets = new LinkedHashMap<>();
    private final Set<Integer> texts = new HashSet<>();
    private Languages.Applied applied;
    private boolean undone;

    Step(Change change, Languages.Applied applied) {
      title = change.title();
      change.files().forEach(file -> targets.put(file.before().file(), file.target()));
      change
          .files()
          .forEach(
              file ->
                  Collections.addAll(
                      texts, file.before().text().hashCode(), file.after().text().hashCode()));
      this.applied = applied;
    }

    @Override
    public boolean undo() {
      return !undone && reverse(true);
    }

    @Override
    public boolean redo() {
      return undone && reverse(true);
    }

    /** False if the user would rather have the active editor go back alone. */
    boolean reverse(boolean fromEditor) {
      if (busy) {
        return true;
      }
      String action = undone ? "Redo" : "Undo";
      Map<TextEditor, Path> open = new LinkedHashMap<>();
      targets.forEach(
          (from, to) ->
              editorOf(undone ? from : to)
                  .ifPresent(editor -> open.put(editor, undone ? to : from)));
      // Later edits may have been saved and then undone, which has brought an editor back to here.
      open.keySet().stream()
          .filter(editor -> editor.isModified() && texts.contains(editor.text().hashCode()))
          .forEach(TextEditor::save);
      Optional<String> obstacle =
          open.keySet().stream()
              .filter(TextEditor::isModified)
              .findFirst()
              .map(editor -> editor.file().getFileName() + " has unsaved changes")
              .or(() -> applied.obstacle().map(Step::explain));
      if (obstacle.isPresent()) {
        String[] choices =
            fromEditor
                ? new String[] {"Cancel", action + " in This File Only"}
                : new String[] {"Close"};
        return dialogs.ask(
                action + " " + title,
                action + " cannot reach every file: " + obstacle.get() + ".",
                choices)
            != 1;
      }
      onDisk(
          action + " " + title,
          open.keySet(),
          applied::undo,
          reversed -> {
            applied = reversed;
            undone = !undone;
            open.forEach(TextEditor::reload);
            moveTabs();
            remember(this);
          });
      return true;
    }

    private static String explain(Diagnostic obstacle) {
      Location place = obstacle.location();
      return (place == null ? "" : place.file().getFileName() + ": ") + obstacle.message();
    }

    /** For the tabs that have no text editor. */
    void moveTabs() {
      targets.forEach(
          (from, to) -> {
            if (!from.toString().equals(to.toString())) {
              workbench.moved(undone ? to : from, undone ? from : to);
            }
          });
    }
  }
}
