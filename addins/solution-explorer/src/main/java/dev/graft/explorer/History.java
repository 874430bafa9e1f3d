package dev.graft.explorer;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Listeners;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Severity;
import dev.graft.core.api.Subscription;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Edits;
import dev.graft.solution.api.SolutionEditor;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.api.Workbench;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Makes the window's edits of the solution, one after another, and keeps them for Undo. */
public final class History implements AutoCloseable {
  private static final int MAX_STEPS = 100;

  private final OpenSolution open;
  private final SolutionEditor editor;
  private final Workbench workbench;
  private final Tasks tasks;
  private final Notifications notifications;
  private final Subscription following;
  private final Listeners listeners = new Listeners();
  private final Deque<SolutionEditor.Change> undoable = new ArrayDeque<>();
  private final Deque<SolutionEditor.Change> redoable = new ArrayDeque<>();
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private List<String> notes = List.of();
  private Optional<Address> toShow = Optional.empty();
  private boolean busy;

  History(
      OpenSolution open,
      OpenFolder folder,
      SolutionEditor editor,
      Workbench workbench,
      Tasks tasks,
      Notifications notifications) {
    this.open = open;
    this.editor = editor;
    this.workbench = workbench;
    this.tasks = tasks;
    this.notifications = notifications;
    following =
        folder.onChange(
            () -> {
              waiting.clear();
              undoable.clear();
              redoable.clear();
              dismissNotes();
            });
  }

  /** Makes edits, after which the selection stays as it is. */
  public void apply(String title, Consumer<Edits> edits) {
    edit(
        title,
        each -> {
          edits.accept(each);
          return Optional.empty();
        },
        part -> {});
  }

  /** Makes edits, and selects the part that they return. */
  public void add(String title, Function<Edits, Address> edits) {
    edit(title, edits.andThen(Optional::of), part -> {});
  }

  /** The same, and hands that part to {@code then}. */
  public void edit(String title, Function<Edits, Optional<Address>> edits, Consumer<Address> then) {
    AtomicReference<Optional<Address>> part = new AtomicReference<>(Optional.empty());
    open.folder()
        .ifPresent(
            folder ->
                queue(
                    () ->
                        start(
                            title,
                            progress ->
                                editor.edit(
                                    folder, title, each -> part.set(edits.apply(each)), progress),
                            change -> {
                              if (!change.isEmpty()) {
                                redoable.clear();
                                undoable.push(change);
                                notifications.status(title + ": done");
                              }
                              if (undoable.size() > MAX_STEPS) {
                                undoable.removeLast();
                              }
                              toShow = Objects.requireNonNull(part.get());
                              toShow.ifPresent(then);
                            })));
  }

  public void undo() {
    queue(() -> reverse("Undo ", undoable, redoable));
  }

  public void redo() {
    queue(() -> reverse("Redo ", redoable, undoable));
  }

  /** What the last edit did besides what was asked. */
  public List<String> notes() {
    return notes;
  }

  public void dismissNotes() {
    notes = List.of();
    announce();
  }

  /** The part that the last edit wants selected; given out once. */
  public Optional<Address> takePartToShow() {
    Optional<Address> part = toShow;
    toShow = Optional.empty();
    return part;
  }

  public Subscription onChange(Runnable listener) {
    return listeners.add(listener);
  }

  @Override
  public void close() {
    following.close();
  }

  private void reverse(
      String verb, Deque<SolutionEditor.Change> from, Deque<SolutionEditor.Change> to) {
    SolutionEditor.Change last = from.peek();
    if (last != null) {
      start(
          verb + last.title(),
          last::undo,
          change -> {
            from.remove(last);
            to.push(change);
            notifications.status(verb + last.title() + ": done");
          });
    }
  }

  private void queue(Runnable step) {
    waiting.add(step);
    next();
  }

  private void next() {
    while (!busy && !waiting.isEmpty()) {
      waiting.remove().run();
    }
  }

  private void start(
      String title,
      Function<Progress, SolutionEditor.Change> work,
      Consumer<SolutionEditor.Change> done) {
    if (!workbench.saveAll()) {
      return;
    }
    busy = true;
    Optional<Path> folder = open.folder();
    tasks
        .run(
            title,
            progress -> attempt(title, work, progress),
            result -> {
              if (open.folder().equals(folder)) {
                open.load(false);
                result.ifPresent(
                    change -> {
                      change.moves().forEach(workbench::moved);
                      notes = change.notes();
                      done.accept(change);
                    });
                announce();
              }
            })
        .whenEnded(
            () -> {
              busy = false;
              next();
            });
  }

  private Optional<SolutionEditor.Change> attempt(
      String title, Function<Progress, SolutionEditor.Change> work, Progress progress) {
    try {
      return Optional.of(work.apply(progress));
    } catch (DiagnosticException e) {
      Location place = e.diagnostic().location();
      boolean opens = place != null && Files.isRegularFile(place.file());
      String where =
          place == null
              ? ""
              : place.file().getFileName() + (place.line() > 0 ? ":" + place.line() : "") + ": ";
      Notifications.Choice[] choices =
          Stream.ofNullable(opens ? place : null)
              .map(
                  shown ->
                      new Notifications.Choice(
                          "Open " + shown.file().getFileName(), () -> workbench.open(shown)))
              .toArray(Notifications.Choice[]::new);
      notifications.show(
          Severity.ERROR, title + " was not done", where + e.diagnostic().message(), choices);
      return Optional.empty();
    }
  }

  private void announce() {
    workbench.setState("solution.undo", !undoable.isEmpty());
    workbench.setState("solution.redo", !redoable.isEmpty());
    listeners.fire();
  }
}
