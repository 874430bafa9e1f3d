package dev.graft.editor;

import dev.graft.editor.files.Snapshot;
import dev.graft.editor.files.Snapshots;
import dev.graft.editor.text.Mode;
import java.nio.file.Path;
import java.util.function.Supplier;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Decides when one editor's unsaved text goes to the {@link Snapshots}. */
final class CrashCopy {
  private static final int DELAY_MILLIS = 400;
  private static final int HUGE_DELAY_MILLIS = 2000;

  private final Snapshots snapshots;
  private final Timer timer;
  private @Nullable Path kept;

  CrashCopy(Snapshots snapshots, Supplier<Snapshot> source) {
    this.snapshots = snapshots;
    timer = new Timer(DELAY_MILLIS, event -> keep(source.get()));
    timer.setRepeats(false);
  }

  void keepSoon(Mode mode) {
    timer.setInitialDelay(mode == Mode.PLAIN ? HUGE_DELAY_MILLIS : DELAY_MILLIS);
    timer.start(); // not restarted, or steady typing would put it off for ever
  }

  /** Notes that a dead process's snapshot of {@code file} is now this editor's. */
  void claimed(Path file) {
    kept = file;
  }

  void drop() {
    timer.stop();
    if (kept != null) {
      snapshots.forget(kept);
      kept = null;
    }
  }

  private void keep(Snapshot snapshot) {
    kept = snapshot.file();
    snapshots.keep(snapshot);
  }
}
