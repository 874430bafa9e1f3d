package dev.graft.assist;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Listeners;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Subscription;
import dev.graft.language.api.Indexer;
import dev.graft.language.api.Languages;
import dev.graft.language.api.Workspace;
import dev.graft.solution.api.Jdks;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.Trust;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.api.Workbench;
import java.awt.EventQueue;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.event.WindowListener;
import java.nio.file.Files;
import java.util.List;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** Runs the indexers whenever the open solution's files may have changed. */
public final class Indexing implements AutoCloseable {
  private final Lookup services;
  private final OpenFolder folder;
  private final Cleanup cleanup = new Cleanup();
  private final Listeners ended = new Listeners();
  private final Timer settle = cleanup.timer(100, this::start);
  private Tasks.@Nullable Task task;
  private boolean again;
  private boolean closed;

  /** The start-up codon. */
  record Start(Indexing indexing) implements Runnable {
    @Override
    public void run() {
      indexing.follow();
    }
  }

  Indexing(Lookup services, OpenFolder folder) {
    this.services = services;
    this.folder = folder;
  }

  private void follow() {
    Runnable fromAnyThread = () -> EventQueue.invokeLater(this::request);
    cleanup.add(
        folder.onChange(
            () -> {
              cancel();
              request();
            }));
    cleanup.add(services.lookup(AddinTree.class).onChange("/Graft/Languages", fromAnyThread));
    cleanup.add(services.lookup(Solutions.class).listen(event -> fromAnyThread.run()));
    cleanup.add(services.lookup(Trust.class).onChange(fromAnyThread));
    cleanup.add(services.lookup(Jdks.class).onChange(fromAnyThread));
    Window window = services.lookup(Workbench.class).window();
    WindowListener returning =
        new WindowAdapter() {
          @Override
          public void windowActivated(WindowEvent event) {
            if (event.getOppositeWindow() == null) { // from another program, which may have edited
              request();
            }
          }
        };
    window.addWindowListener(returning);
    cleanup.add(() -> window.removeWindowListener(returning));
    request();
  }

  /** Indexes soon, after the run that is under way. */
  public void request() {
    if (!closed) {
      settle.restart();
    }
  }

  /** Calls {@code listener} after each run. */
  public Subscription onEnd(Runnable listener) {
    return ended.add(listener);
  }

  private void start() {
    List<String> definitions = services.lookup(Solutions.class).definitionNames();
    again = task != null;
    if (again) {
      return;
    }
    if (folder
        .path()
        .filter(root -> definitions.stream().map(root::resolve).anyMatch(Files::exists))
        .isEmpty()) {
      ended.fire();
      return;
    }
    Questions questions = services.lookup(Questions.class);
    Workspace workspace = questions.workspace();
    task =
        questions.run(
            "Indexing",
            progress -> index(questions.languages(), workspace, progress),
            done -> {},
            refusal -> services.lookup(Notifications.class).status(refusal.message()));
    task.whenEnded(
        () -> {
          task = null;
          ended.fire();
          if (again) {
            request();
          }
        });
  }

  private static boolean index(Languages languages, Workspace workspace, Progress progress) {
    for (Languages.Provider<Indexer> provider : languages.all(Indexer.class)) {
      provider.ask(
          indexer -> {
            indexer.index(workspace, progress);
            return true;
          });
    }
    return true;
  }

  private void cancel() {
    if (task != null) {
      task.cancel();
    }
  }

  @Override
  public void close() {
    closed = true;
    cleanup.close();
    cancel();
  }
}
