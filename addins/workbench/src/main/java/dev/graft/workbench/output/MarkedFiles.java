package dev.graft.workbench.output;

import dev.graft.core.api.Listeners;
import dev.graft.core.api.Subscription;
import dev.graft.workbench.api.FileMarks;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Keeps the marks of each source. The first source to have spoken wins. */
final class MarkedFiles implements FileMarks {
  private final Map<String, Map<Path, Mark>> sources = new LinkedHashMap<>();
  private final Listeners listeners = new Listeners();

  @Override
  public void set(String source, Map<Path, Mark> marks) {
    if (!marks.equals(sources.getOrDefault(source, Map.of()))) {
      sources.put(source, Map.copyOf(marks));
      listeners.fire();
    }
  }

  @Override
  public Optional<Mark> of(Path fileOrFolder) {
    return sources.values().stream()
        .map(marks -> marks.get(fileOrFolder))
        .filter(Objects::nonNull)
        .findFirst();
  }

  @Override
  public Subscription onChange(Runnable listener) {
    return listeners.add(listener);
  }
}
