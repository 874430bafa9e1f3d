package dev.graft.core.install;

import dev.graft.core.store.PropertiesFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What the user has installed and disabled. Installed files never change or move: each version has
 * a folder of its own, and one atomic write of this record is the whole of a change.
 *
 * @param installed the name of each addin's folder in the store, by identity
 */
record Registry(Map<String, String> installed, Set<String> disabled) {
  static final Registry EMPTY = new Registry(Map.of(), Set.of());

  private static final String INSTALLED = "installed.";
  private static final String DISABLED = "disabled.";

  /** Throws {@link DiagnosticException} for a file that must then be left alone. */
  static Registry read(Path file) {
    Map<String, String> installed = new TreeMap<>();
    Set<String> disabled = new TreeSet<>();
    for (Map.Entry<String, String> entry : PropertiesFile.readVersioned(file).entrySet()) {
      if (entry.getKey().startsWith(INSTALLED)) {
        installed.put(entry.getKey().substring(INSTALLED.length()), entry.getValue().strip());
      } else if (entry.getKey().startsWith(DISABLED)
          && Boolean.parseBoolean(entry.getValue().strip())) {
        disabled.add(entry.getKey().substring(DISABLED.length()));
      }
    }
    return new Registry(installed, disabled);
  }

  void write(Path file) throws IOException {
    Map<String, String> entries = new HashMap<>();
    installed.forEach((id, folder) -> entries.put(INSTALLED + id, folder));
    disabled.forEach(id -> entries.put(DISABLED + id, "true"));
    PropertiesFile.writeVersioned(file, entries);
  }

  /** Null takes the addin out. Either way it is no longer disabled. */
  Registry with(String id, @Nullable String folder) {
    Map<String, String> changed = new TreeMap<>(installed);
    changed.compute(id, (same, old) -> folder);
    return new Registry(changed, disabled).withDisabled(id, false);
  }

  Registry withDisabled(String id, boolean off) {
    Set<String> changed = new TreeSet<>(disabled);
    if (off) {
      changed.add(id);
    } else {
      changed.remove(id);
    }
    return new Registry(installed, changed);
  }
}
