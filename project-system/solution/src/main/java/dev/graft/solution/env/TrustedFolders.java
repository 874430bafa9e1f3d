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
import java.util.function.Consumer;

/** Keeps the trusted folders in the settings, by their real paths, since a link can be bent. */
public final class TrustedFolders implements Trust {
  private static final String SETTING = "solution.trusted.";

  private final Settings settings;
  private final Set<Path> consented = ConcurrentHashMap.newKeySet();
  private final List<Consumer<Request>> askers = new CopyOnWriteArrayList<>();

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
      askers.forEach(asker -> asker.accept(new Request(folder, code)));
    }
    return trusted;
  }

  @Override
  public void set(Path folder, boolean trusted) {
    Path real = real(folder);
    consented.remove(real);
    settings.put(SETTING + Directories.keyOf(real), trusted ? real.toString() : null);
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
