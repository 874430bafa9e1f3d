package dev.graft.forms.live;

import dev.graft.core.api.Listeners;
import dev.graft.core.api.Report;
import dev.graft.core.api.Subscription;
import dev.graft.explorer.api.CurrentSolution;
import dev.graft.solution.api.BuildListener;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.SourceSet;
import dev.graft.solution.api.Target;
import dev.graft.solution.api.Trust;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The service that gives each form its {@link Classes}, and throws those away when they are stale.
 */
public final class SolutionClasses implements AutoCloseable {
  private final CurrentSolution current;
  private final Builder builder;
  private final Trust trust;
  private final Map<List<Path>, Classes> byPath = new HashMap<>();
  private final Listeners listeners = new Listeners();
  private final List<Subscription> subscriptions;

  public SolutionClasses(CurrentSolution current, Builder builder, Trust trust) {
    this.current = current;
    this.builder = builder;
    this.trust = trust;
    subscriptions =
        List.of(
            current.onChange(this::discard),
            trust.onChange(() -> EventQueue.invokeLater(this::discard)),
            builder.listen(
                new BuildListener() {
                  @Override
                  public void afterBuild(Solution solution, Report report) {
                    EventQueue.invokeLater(SolutionClasses.this::discard);
                  }
                }));
  }

  /** A file outside the solution has the JDK's classes alone. */
  public Classes of(Path file) {
    Solution solution = current.solution().orElse(null);
    List<Path> path = new ArrayList<>(resourceFolders(file));
    if (solution == null || solution.targetsOf(file).isEmpty()) {
      return byPath.computeIfAbsent(path, none -> new Classes(none, false, () -> {}));
    }
    Target target = solution.targetsOf(file).get(0);
    path.add(builder.output(solution, target));
    SourceSet sources = solution.sourceSet(target);
    Stream.concat(sources.compilePath().stream(), sources.runtimePath().stream())
        .distinct()
        .forEach(
            reference -> {
              if (reference instanceof Reference.Library library) {
                path.add(library.file());
              } else if (reference instanceof Reference.Built built) {
                path.add(builder.output(solution, built.target()));
              }
            });
    // Later, since the question must not be built while Swing has the form's look.
    Runnable ask =
        () ->
            EventQueue.invokeLater(
                () -> trust.request(solution.folder(), "the components of its forms"));
    return byPath.computeIfAbsent(
        path, fresh -> new Classes(fresh, trust.isTrusted(solution.folder()), ask));
  }

  /** The folders whose files are on the class path of a source file. They need not exist. */
  public List<Path> resourceFolders(Path file) {
    return current.solution().stream()
        .flatMap(solution -> solution.targetsOf(file).stream().limit(1).map(solution::sourceSet))
        .flatMap(sources -> sources.resources().stream())
        .map(resources -> resources.files().folder())
        .toList();
  }

  /** Forgets all classes, so that they are loaded anew. */
  public void discard() {
    List<Classes> stale = List.copyOf(byPath.values());
    byPath.clear();
    listeners.fire();
    stale.forEach(Classes::close);
  }

  public Subscription onDiscard(Runnable listener) {
    return listeners.add(listener);
  }

  @Override
  public void close() {
    subscriptions.forEach(Subscription::close);
    byPath.values().forEach(Classes::close);
  }
}
