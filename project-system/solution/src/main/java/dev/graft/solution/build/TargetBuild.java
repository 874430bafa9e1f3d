package dev.graft.solution.build;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.solution.api.Target;
import dev.graft.solution.cache.Fingerprint;
import dev.graft.solution.impact.Analysis;
import dev.graft.solution.impact.ApiChange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Brings one target's output up to date, doing no more than its inputs ask for. */
final class TargetBuild {
  /**
   * How it went.
   *
   * @param state null when it failed
   * @param detail empty when there is nothing to build
   */
  record Result(@Nullable TargetState state, String detail, List<Diagnostic> diagnostics) {}

  private final Session session;
  private final Target target;
  private final Layout layout;
  private final Path classes;
  private final TargetInputs inputs;
  private final TargetResources resources;
  private final TargetCompiler compiler;

  TargetBuild(Session session, Target target, Runnable announce) throws IOException {
    this.session = session;
    this.target = target;
    layout = session.layout;
    classes = layout.classes(target);
    inputs = new TargetInputs(session, target);
    resources = inputs.resources();
    compiler = new TargetCompiler(session, target, inputs, announce);
  }

  Result run(boolean force) throws IOException {
    TargetState old = force ? null : TargetState.read(layout, target).orElse(null);
    boolean intact =
        old != null && Files.isDirectory(classes) && old.output() == FileTree.stamp(classes);
    if (old != null && intact && old.keys().haveSameCode(inputs.keys(), old.processing())) {
      return old.keys().resources() == resources.key()
          ? new Result(old, describe(0, false), old.warnings())
          : copyResources(old);
    }
    Analysis before = old == null ? null : Analysis.read(layout.analysis(target)).orElse(null);
    try {
      if (old != null && intact && before != null) {
        Optional<TargetCompiler.Outcome> some =
            new Recompilation(session, target, inputs, compiler).run(old, before);
        if (some.isPresent()) {
          return finish(some.get(), old, before, true);
        }
      }
      return finish(compiler.compileAll(), old, before, false);
    } finally {
      FileTree.delete(layout.staging(target));
    }
  }

  private Result copyResources(TargetState old) throws IOException {
    Files.delete(layout.state(target));
    update(old, Set.of());
    TargetState state =
        new TargetState(
            keys(true, true),
            FileTree.stamp(classes),
            List.copyOf(resources.names()),
            old.processing(),
            old.offer(),
            old.warnings(),
            old.mains());
    state.write(layout.state(target));
    return new Result(state, describe(0, true), old.warnings());
  }

  private Result finish(
      TargetCompiler.Outcome made,
      @Nullable TargetState old,
      @Nullable Analysis before,
      boolean partly)
      throws IOException {
    Analysis after = made.analysis();
    if (after == null) {
      return new Result(null, "", made.diagnostics());
    }
    Files.deleteIfExists(layout.state(target));
    List<FileTree.Entry> staged = FileTree.list(layout.staging(target));
    List<Diagnostic> warnings = new ArrayList<>(made.diagnostics());
    boolean copied = true;
    if (partly && old != null && before != null) {
      Set<String> orphans = new HashSet<>(before.classes().keySet());
      orphans.removeAll(after.classes().keySet());
      copied = old.keys().resources() != resources.key();
      if (copied || !orphans.isEmpty()) {
        update(old, orphans);
      }
      old.warnings().stream()
          .filter(warning -> stays(warning, made, before))
          .forEach(warnings::add);
    } else {
      FileTree.retain(
          classes, staged.stream().map(FileTree.Entry::name).collect(Collectors.toSet()));
    }
    publish(staged);
    if (!partly || !after.equals(before)) {
      after.write(layout.analysis(target));
    }

    TargetState state =
        new TargetState(
            keys(compiler.wasSteady(), copied),
            FileTree.stamp(classes),
            List.copyOf(resources.names()),
            partly && old != null ? old.processing() : made.processing(),
            new TargetState.Offer(
                after.api(),
                after.declarations(),
                hasProcessors(),
                otherOffer(),
                old == null || before == null
                    ? List.of()
                    : old.offer().historyAfter(ApiChange.between(before, after))),
            warnings.stream().distinct().sorted(Comparator.comparing(TargetBuild::fileOf)).toList(),
            new MainClassFinder(session, target, after).find());
    state.write(layout.state(target));
    return new Result(state, describe(made.sources().size(), copied), state.warnings());
  }

  private boolean stays(Diagnostic warning, TargetCompiler.Outcome made, Analysis before) {
    Path file = fileOf(warning);
    return !before.sources().containsKey(file)
        || (inputs.sources().containsKey(file) && !made.sources().contains(file));
  }

  private static Path fileOf(Diagnostic diagnostic) {
    Location location = diagnostic.location();
    return location == null ? Path.of("") : location.file();
  }

  /** Removes classes that have no source any more, and renews the resources if they changed. */
  private void update(TargetState old, Set<String> orphans) throws IOException {
    Set<String> kept = new HashSet<>();
    FileTree.list(classes).forEach(entry -> kept.add(entry.name()));
    orphans.forEach(name -> kept.remove(name + ".class"));
    old.resourceNames().forEach(kept::remove);
    kept.addAll(resources.names());
    FileTree.retain(classes, kept);
    if (old.keys().resources() != resources.key()) {
      resources.copyTo(classes);
    }
  }

  /** Replaces the output file by file, so that a running program never finds it empty. */
  private void publish(List<FileTree.Entry> staged) throws IOException {
    Files.createDirectories(classes);
    for (FileTree.Entry entry : staged) {
      Path destination = classes.resolve(entry.name());
      if (!Files.exists(destination) || Files.mismatch(entry.file(), destination) >= 0) {
        Files.createDirectories(destination.getParent());
        Files.move(entry.file(), destination, StandardCopyOption.ATOMIC_MOVE);
      }
    }
  }

  private boolean hasProcessors() {
    return ProjectCode.SERVICES.stream().map(classes::resolve).anyMatch(Files::exists);
  }

  private long otherOffer() throws IOException {
    Fingerprint other = new Fingerprint();
    other.add(resources.forCompiler());
    other.add(hasProcessors() ? 1 : 0);
    Path descriptor = classes.resolve(ModulePath.COMPILED_DESCRIPTOR);
    if (Files.exists(descriptor)) {
      other.add(Files.readAllBytes(descriptor));
    }
    return other.value();
  }

  /** After an edit during the build nobody knows which version was read, so that key is void. */
  private TargetState.Keys keys(boolean steadySources, boolean copied) throws IOException {
    TargetState.Keys keys = inputs.keys();
    boolean steadyResources =
        !copied || new TargetResources(session.solution.sourceSet(target)).key() == resources.key();
    return new TargetState.Keys(
        keys.setup(),
        steadySources ? keys.sources() : 0,
        keys.apis(),
        steadyResources ? keys.resources() : 0,
        keys.outputs());
  }

  private String describe(int compiled, boolean copied) {
    int sources = inputs.sources().size();
    List<String> parts = new ArrayList<>();
    if (compiled > 0) {
      parts.add((compiled < sources ? compiled + " of " : "") + Build.count(sources, "source"));
    }
    if (copied && !resources.names().isEmpty()) {
      parts.add(Build.count(resources.names().size(), "resource"));
    }
    if (parts.isEmpty() && sources + resources.names().size() > 0) {
      parts.add("up to date");
    }
    return String.join(", ", parts);
  }
}
