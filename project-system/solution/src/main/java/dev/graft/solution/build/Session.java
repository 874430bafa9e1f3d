package dev.graft.solution.build;

import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.solution.api.Jdk;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Target;
import dev.graft.solution.api.Trust;
import dev.graft.solution.impact.Analysis;
import dev.graft.solution.impact.Libraries;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** What the targets of one build share. Thread-safe. */
final class Session implements Closeable {
  final Solution solution;
  final Layout layout;
  final Jdk jdk;
  final Trust trust;
  final Progress progress;
  final Libraries libraries = new Libraries();
  private final Map<Target, TargetState> built = new ConcurrentHashMap<>();
  private final Map<Target, Optional<Analysis>> analyses = new ConcurrentHashMap<>();

  Session(Solution solution, Layout layout, Jdk jdk, Trust trust, Progress progress) {
    this.solution = solution;
    this.layout = layout;
    this.jdk = jdk;
    this.trust = trust;
    this.progress = progress;
  }

  static List<Target> targetsIn(List<Reference> path) {
    List<Target> targets = new ArrayList<>();
    for (Reference reference : path) {
      if (reference instanceof Reference.Built other) {
        targets.add(other.target());
      }
    }
    return targets;
  }

  Location definition(Target target) {
    return Location.of(solution.assembly(target.assembly()).definition());
  }

  void finished(Target target, TargetState state) {
    built.put(target, state);
  }

  boolean isBuilt(Target target) {
    return built.containsKey(target);
  }

  TargetState state(Target finished) {
    return Objects.requireNonNull(built.get(finished));
  }

  /** Read only when it is needed, which an idle build never does. */
  Optional<Analysis> analysis(Target finished) {
    return analyses.computeIfAbsent(finished, key -> Analysis.read(layout.analysis(key)));
  }

  @Override
  public void close() throws IOException {
    libraries.close();
  }
}
