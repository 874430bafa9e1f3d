package dev.graft.debuggerui.breakpoints;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Faults;
import dev.graft.core.api.Listeners;
import dev.graft.core.api.Subscription;
import dev.graft.debugger.api.Breakpoint;
import dev.graft.workbench.api.OpenFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToIntFunction;

/** The breakpoints and watches of the open folder, saved as they change. For the event thread. */
public final class Marks implements AutoCloseable {
  private final OpenFolder open;
  private final Directories directories;
  private final Faults faults;
  private final Subscription following;
  private final Listeners listeners = new Listeners();
  private final List<Mark> marks = new ArrayList<>();
  private final List<String> watches = new ArrayList<>();
  private CompletableFuture<?> writing = CompletableFuture.completedFuture(true);
  private Path folder;
  private boolean readable;

  Marks(OpenFolder open, Directories directories, Faults faults) {
    this.open = open;
    this.directories = directories;
    this.faults = faults;
    folder = directories.user();
    following = open.onChange(this::load);
    load();
  }

  private Path file() {
    return directories.state().resolve("breakpoints").resolve(Directories.keyOf(folder) + ".xml");
  }

  private void load() {
    writing.join();
    folder = open.path().orElse(directories.user());
    marks.clear();
    watches.clear();
    readable = true;
    try {
      if (Files.exists(file())) {
        MarksFile stored = MarksFile.read(file(), folder);
        stored.breakpoints().stream().map(Mark::new).forEach(marks::add);
        watches.addAll(stored.watches());
      }
    } catch (DiagnosticException e) {
      readable = false;
      faults.report(
          Diagnostic.error(
              e.diagnostic().location(),
              e.diagnostic().message()
                  + "; the file is left as it is, and new breakpoints last until Graft ends"));
    }
    listeners.fire();
  }

  private void changed() {
    if (readable) {
      Path file = file();
      byte[] content =
          new MarksFile(marks.stream().map(Mark::breakpoint).toList(), watches)
              .text(folder)
              .getBytes(UTF_8);
      writing =
          writing.thenRunAsync(
              () -> {
                try {
                  AtomicFiles.write(file, content);
                } catch (IOException e) {
                  faults.report(DiagnosticException.of(file, "write", e).diagnostic());
                }
              },
              work -> new Thread(work, "Saving breakpoints").start());
    }
    listeners.fire();
  }

  public Subscription onChange(Runnable listener) {
    return listeners.add(listener);
  }

  public List<Mark> all() {
    return List.copyOf(marks);
  }

  public List<Mark> in(Path file) {
    return marks.stream().filter(mark -> mark.file().equals(Optional.of(file))).toList();
  }

  public Optional<Mark> at(Path file, int line) {
    return in(file).stream().filter(mark -> mark.line() == line).findFirst();
  }

  public void add(Breakpoint breakpoint) {
    marks.add(new Mark(breakpoint));
    changed();
  }

  public void remove(List<Mark> gone) {
    marks.removeAll(gone);
    changed();
  }

  public void toggle(Path file, int line) {
    List<Mark> there = in(file).stream().filter(mark -> mark.line() == line).toList();
    if (there.isEmpty()) {
      add(new Breakpoint(new Breakpoint.Line(file, line)));
    } else {
      remove(there);
    }
  }

  public void change(Mark mark, Breakpoint changed) {
    mark.planted =
        mark.planted.trigger() instanceof Breakpoint.Line running
            ? moved(changed, running.file(), running.line())
            : changed;
    mark.saved = changed;
    changed();
  }

  /**
   * Puts marks on other lines, or in another file. Sessions keep them where they are until {@link
   * #replant}.
   */
  public void move(List<Mark> moving, Path file, ToIntFunction<Mark> line) {
    boolean any = false;
    for (Mark mark : moving) {
      Breakpoint now = moved(mark.saved, file, line.applyAsInt(mark));
      any |= !now.equals(mark.saved);
      mark.saved = now;
    }
    if (any) {
      changed();
    }
  }

  private static Breakpoint moved(Breakpoint breakpoint, Path file, int line) {
    return breakpoint.trigger() instanceof Breakpoint.Line old
        ? breakpoint.at(new Breakpoint.Line(file, line, old.lambda()))
        : breakpoint;
  }

  /** For when the code that runs is that of the saved files again. */
  public void replant() {
    marks.forEach(mark -> mark.planted = mark.saved);
    listeners.fire();
  }

  public List<String> watches() {
    return List.copyOf(watches);
  }

  /** With nothing as {@code old} it adds one, and with nothing as {@code now} it removes one. */
  public void replaceWatch(String old, String now) {
    int at = watches.contains(old) ? watches.indexOf(old) : watches.size();
    watches.remove(old);
    if (!now.isBlank() && !watches.contains(now.strip())) {
      watches.add(at, now.strip());
    }
    changed();
  }

  @Override
  public void close() {
    following.close();
    writing.join();
  }
}
