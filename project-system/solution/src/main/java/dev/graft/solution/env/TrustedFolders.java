package dev.graft.solution.env;

import dev.graft.core.api.Directories;
import dev.graft.core.api.Settings;
import dev.graft.core.api.Subscription;
import dev.graft.solution.api.Trust;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps the trusted folders in the settings, by their real paths, since a link can be bent. */
public final class TrustedFolders implements Trust {
  private static final String SETTING = "solution.trusted.";

  private final Settings settings;
  private final Set<Path> consented = ConcurrentHashMap.newKeySet();
  private final List<Consumer<Request>> askers = new CopyOnWriteArrayList<>();

  private final AtomicReference<@Nullable Attempt> last = new AtomicReference<>();

  private static final class Attempt {
    final Path folder;
    final Runnable again;
    volatile boolean refused;
    volatile boolean failed;

    Attempt(Path folder, Runnable again) {
      this.folder = folder;
      this.again = again;
    }
  }

  public TrustedFolders(Settings settings) {
    this.settings = settings;
  }

  @Override
  public boolean isTrusted(Path folder) {
    Path real = real(folder);
    // The key is only a hash, which another folder's name could be made to match.
    return consented.contains(real)
        || settings.get(SETTING + Directories.keyOf(real)).equals(Optional.of(real.toString()));
  }

  @Override
  public boolean request(Path folder, String code) {
    boolean trusted = isTrusted(folder);
    if (!trusted) {
      Attempt attempt = last.get();
      if (attempt != null && !attempt.failed && attempt.folder.equals(real(folder))) {
        attempt.refused = true;
      }
      askers.forEach(asker -> asker.accept(new Request(folder, code)));
    }
    return trusted;
  }

  @Override
  public void set(Path folder, boolean trusted) {
    Path real = real(folder);
    consented.remove(real);
    settings.put(SETTING + Directories.keyOf(real), trusted ? real.toString() : null);
    resume();
  }

  @Override
  public Runnable attempt(Path folder, Runnable again) {
    Attempt attempt = new Attempt(real(folder), again);
    last.set(attempt);
    return () -> {
      attempt.failed = true;
      // The user may have answered while the work was still coming to its end.
      resume();
    };
  }

  @Override
  public void forgetAttempt() {
    last.set(null);
  }

  private void resume() {
    Attempt attempt = last.get();
    if (attempt != null
        && attempt.refused
        && attempt.failed
        && isTrusted(attempt.folder)
        && last.compareAndSet(attempt, null)) {
      attempt.again.run();
    }
  }

  @Override
  public void consent(Path folder) {
    consented.add(real(folder));
  }

  @Override
  public Subscription onRequest(Consumer<Request> listener) {
    askers.add(listener);
    return () -> askers.remove(listener);
  }

  @Override
  public Subscription onChange(Runnable listener) {
    return settings.onChange(SETTING, listener);
  }

  private static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      return folder.toAbsolutePath().normalize();
    }
  }
}
