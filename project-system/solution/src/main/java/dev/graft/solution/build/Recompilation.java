package dev.graft.solution.build;

import dev.graft.solution.api.Reference;
import dev.graft.solution.api.SourceSet;
import dev.graft.solution.api.Target;
import dev.graft.solution.impact.Analysis;
import dev.graft.solution.impact.ApiChange;
import dev.graft.solution.impact.ClassApi;
import dev.graft.solution.impact.Impact;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Compiles the sources of a target that have changed, and then those that the change of their API
 * concerns, until no more are found. Each round takes all sources so far, so the last one alone
 * makes the result.
 */
final class Recompilation {
  /** A change that keeps spreading is cheaper to compile as a whole. */
  private static final int MAX_ROUNDS = 4;

  private final Session session;
  private final SourceSet set;
  private final TargetInputs inputs;
  private final TargetCompiler compiler;

  Recompilation(Session session, Target target, TargetInputs inputs, TargetCompiler compiler) {
    this.session = session;
    this.inputs = inputs;
    this.compiler = compiler;
    set = session.solution.sourceSet(target);
  }

  /** Empty when the whole target must be compiled. */
  Optional<TargetCompiler.Outcome> run(TargetState old, Analysis before) throws IOException {

    boolean processed = old.processing() != TargetState.Processing.NONE;
    boolean generating = old.processing() == TargetState.Processing.GENERATING;
    if (!old.keys().areSameFor(old.processing(), inputs.keys())
        || old.keys().setup() != inputs.keys().setup()
        || (!generating && !before.isComplete())

        // Doclint follows the references in comments, which are not among a source's names.
        || set.compiler().arguments().stream().anyMatch(word -> word.startsWith("-Xdoclint"))) {
      return Optional.empty();
    }
    Optional<Set<Path>> reached = reachedFromOtherTargets(old, before);
    if (reached.isEmpty()) {
      return Optional.empty();
    }
    Set<Path> stale = new HashSet<>(reached.get());
    stale.addAll(editedOrDeleted(before));
    for (int round = 0; round < MAX_ROUNDS; round++) {
      if (!stale.isEmpty()) {
        inputs.descriptor().ifPresent(stale::add); // it checks what it exports and provides
      }
      if (stale.containsAll(inputs.sources().keySet())) {
        break;
      }
      TargetCompiler.Outcome made = compiler.compileSome(stale, before, processed);
      Analysis after = made.analysis();
      if (made.processing() == TargetState.Processing.GENERATING) {
        break;
      } else if (generating) {
        // The old generated files hold while the processors would see nothing new.
        return Optional.of(made).filter(unused -> after != null && after.declaresTheSameAs(before));
      }
      if (after == null ? inputs.hasExcluded() : !after.isComplete()) {
        break;
      }
      Set<Path> more =
          after == null ? misleading(before, stale) : concerned(before, after, processed);
      if (!stale.addAll(more)) {
        return Optional.of(made);
      }
    }
    return Optional.empty();
  }

  private Set<Path> editedOrDeleted(Analysis before) {
    Set<Path> files = new HashSet<>(before.sources().keySet());
    inputs
        .sources()
        .forEach(
            (file, content) -> {
              Analysis.Source known = before.sources().get(file);
              if (known != null && known.content() == content) {
                files.remove(file);
              } else {
                files.add(file);
              }
            });
    return files;
  }

  private static Set<Path> concerned(Analysis before, Analysis after, boolean processed) {
    ApiChange change = ApiChange.between(before, after);
    return change.isEmpty()
        ? Set.of()
        : new Impact(after, List.of()).of(processed ? change.ofAllMembers() : change);
  }

  /** An error counts only when no outdated class file can be its cause. */
  private Set<Path> misleading(Analysis before, Set<Path> stale) throws IOException {
    Set<String> declared = new HashSet<>();
    for (Path file : stale) {
      if (inputs.sources().containsKey(file)) {
        declared.addAll(compiler.words(file).declared());
      }
      Analysis.Source source = before.sources().get(file);
      for (String name : source == null ? List.<String>of() : source.classes()) {
        declared.add(Objects.requireNonNull(before.classes().get(name)).simpleName());
      }
    }
    return Impact.misleading(before, declared);
  }

  private Optional<Set<Path>> reachedFromOtherTargets(TargetState old, Analysis before)
      throws IOException {
    List<Target> needed = Session.targetsIn(set.compilePath());
    ApiChange change = ApiChange.none();
    for (int i = 0; i < needed.size(); i++) {
      Optional<ApiChange> since =
          session.state(needed.get(i)).offer().since(old.keys().apis().get(i));
      if (since.isEmpty()) {
        return Optional.empty();
      }
      change.add(since.get());
    }
    if (change.isEmpty() || before.sources().isEmpty()) {
      return Optional.of(Set.of());
    }
    List<ClassApi> others = new ArrayList<>();
    for (Target other : needed) {
      Optional<Analysis> analysis = session.analysis(other);
      if (analysis.isEmpty()) {
        return Optional.empty();
      }
      others.addAll(analysis.get().classes().values());
    }
    List<Reference> libraries =
        set.compilePath().stream().filter(Reference.Library.class::isInstance).toList();
    if (!libraries.isEmpty()) {
      others.addAll(session.libraries.reachedFrom(before, others, session.layout.files(libraries)));
    }
    return Optional.of(new Impact(before, others).of(change));
  }
}
