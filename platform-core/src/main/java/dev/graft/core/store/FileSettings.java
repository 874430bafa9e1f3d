package dev.graft.core.store;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Faults;
import dev.graft.core.api.Listeners;
import dev.graft.core.api.Location;
import dev.graft.core.api.Settings;
import dev.graft.core.api.Subscription;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The settings file. Each change is merged into it under a lock, so two processes lose nothing. */
public final class FileSettings implements Settings {

  private final Path file;
  private final Faults faults;
  private final Map<String, String> values = new ConcurrentHashMap<>();
  private final Map<String, Listeners> listeners = new ConcurrentHashMap<>();

  public FileSettings(Path file, Faults faults) {
    this.file = file;
    this.faults = faults;
    try {
      values.putAll(PropertiesFile.readVersioned(file));
    } catch (DiagnosticException e) {
      report(e);
    }
  }

  @Override
  public Optional<String> get(String key) {
    return Optional.ofNullable(values.get(key));
  }

  @Override
  public void put(String key, @Nullable String value) {
    if (key.equals(PropertiesFile.FORMAT_KEY)) {
      throw new IllegalArgumentException("the key '" + PropertiesFile.FORMAT_KEY + "' is reserved");
    }
    synchronized (this) {
      if (Objects.equals(values.get(key), value)) {
        return;
      }
      values.compute(key, (same, old) -> value);
      store(key, value);
    }
    listeners.forEach(
        (prefix, group) -> {
          if (key.startsWith(prefix)) {
            group.fire();
          }
        });
  }

  private void store(String key, @Nullable String value) {
    try {
      Closeable lock = FileLocks.acquire(file.resolveSibling(".settings.lock"));
      try (lock) {
        Map<String, String> stored = PropertiesFile.readVersioned(file);
        stored.compute(key, (same, old) -> value);
        PropertiesFile.writeVersioned(file, stored);
      }
    } catch (IOException e) {
      report(DiagnosticException.of(file, "write", e));
    } catch (DiagnosticException e) {
      report(e);
    }
  }

  private void report(DiagnosticException failure) {
    faults.report(
        Diagnostic.error(
            Location.of(file),
            failure.diagnostic().message()
                + ". The file stays as it is, and changed settings last only until the program ends"));
  }

  @Override
  public Subscription onChange(String keyPrefix, Runnable listener) {
    return listeners.computeIfAbsent(keyPrefix, prefix -> new Listeners()).add(listener);
  }
}
