package dev.graft.explorer.run;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Settings;
import dev.graft.solution.api.RunSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What is the user's own about running: what ran last, and the settings of bare main classes. */
record RunMemory(Settings store) {
  Optional<String> last(Path folder) {
    return store.get("explorer.lastRun." + Directories.keyOf(folder));
  }

  void setLast(Path folder, String id) {
    store.put("explorer.lastRun." + Directories.keyOf(folder), id);
  }

  RunSettings settings(Path folder, String id) {
    List<String> texts =
        RunTexts.NAMES.stream().map(name -> store.get(key(folder, id, name)).orElse("")).toList();
    try {
      return RunTexts.parse(texts);
    } catch (IllegalArgumentException e) {
      throw new DiagnosticException(
          null, "in the settings " + key(folder, id, "*") + ": " + e.getMessage(), e);
    }
  }

  void setSettings(Path folder, String id, RunSettings settings) {
    List<String> texts = RunTexts.of(settings);
    for (int i = 0; i < texts.size(); i++) {
      store.put(
          key(folder, id, RunTexts.NAMES.get(i)), texts.get(i).isEmpty() ? null : texts.get(i));
    }
  }

  private static String key(Path folder, String id, String name) {
    return "explorer.run." + Directories.keyOf(folder) + "." + id.replace(' ', '_') + "." + name;
  }
}
