package dev.graft.solution.build;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Progress;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.SourceSet;
import dev.graft.solution.api.Target;
import dev.graft.solution.cache.Fingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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

  private final Solution solution;
  private final Target target;
  private final Layout layout;
  private final Map<Target, TargetState> built;
  private final SourceSet set;
  private final Path classes;
  private final TargetInputs inputs;

  TargetBuild(Solution solution, Target target, Layout layout, Map<Target, TargetState> built)
      throws IOException {
    this.solution = solution;
    this.target = target;
    this.layout = layout;
    this.built = built;
    set = solution.sourceSet(target);
    classes = layout.classes(target);
    inputs = new TargetInputs(set, target.scope(), built);
  }

  Result run(boolean force, Progress progress, double fraction) throws IOException {
    TargetState old = force ? null : TargetState.read(layout, target).orElse(null);
    TargetState.Keys keys = inputs.keys();
    if (old == null
        || old.keys().code() != keys.code()
        || (old.compiled().processed() && !old.keys().equals(keys))
        || old.output() != FileTree.stamp(classes)
        || !Files.isDirectory(classes)) {
      if (!inputs.sources().isEmpty()) {
        progress.update("Compiling " + target, fraction);
      }
      return compile(progress);
    }
    if (old.keys().resources() != keys.resources()) {
      return copyResources(old);
    }
    return new Result(old, contents().isEmpty() ? "" : "up to date", old.compiled().warnings());
  }

  private Result copyResources(TargetState old) throws IOException {
    Files.delete(layout.state(target));
    Set<String> kept = new HashSet<>();
    FileTree.list(classes).forEach(entry -> kept.add(entry.name()));
    old.resourceNames().forEach(kept::remove);
    kept.addAll(inputs.resources().keySet());
    FileTree.retain(classes, kept);
    copyResourcesTo(classes);
    return commit(old.compiled(), Build.count(inputs.resources().size(), "resource"));
  }

  private Result compile(Progress progress) throws IOException {
    Path staging = layout.staging(target);
    FileTree.delete(staging);
    FileTree.delete(layout.generatedSources(target));
    copyResourcesTo(staging);
    Compilation.Result result =
        inputs.sources().isEmpty()
            ? new Compilation.Result(true, false, List.of(), List.of())
            : new Compilation(solution, target, layout, progress).run(inputs.sources());
    if (!result.succeeded()) {
      FileTree.delete(staging);
      return new Result(null, "", result.diagnostics());
    }
    Files.deleteIfExists(layout.state(target));
    long fingerprint = publish(staging);
    return commit(
        new TargetState.Compiled(
            fingerprint, result.processed(), result.diagnostics(), result.mains()),
        contents());
  }

  private void copyResourcesTo(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Map.Entry<String, Resource> resource : inputs.resources().entrySet()) {
      resource.getValue().copyTo(folder.resolve(resource.getKey()));
    }
  }

  /** Replaces the output file by file, so that a running program never finds it empty. */
  private long publish(Path staging) throws IOException {
    List<FileTree.Entry> made = FileTree.list(staging);
    FileTree.retain(classes, made.stream().map(FileTree.Entry::name).collect(Collectors.toSet()));
    Files.createDirectories(classes);
    Fingerprint fingerprint = new Fingerprint();
    for (FileTree.Entry entry : made) {
      if (TargetInputs.concernsCompiler(entry.name())) {
        fingerprint.add(entry.name());
        fingerprint.add(Files.readAllBytes(entry.file()));
      }
      Path destination = classes.resolve(entry.name());
      if (!Files.exists(destination) || Files.mismatch(entry.file(), destination) >= 0) {
        Files.createDirectories(destination.getParent());
        Files.move(entry.file(), destination, StandardCopyOption.ATOMIC_MOVE);
      }
    }
    FileTree.delete(staging);
    return fingerprint.value();
  }

  private Result commit(TargetState.Compiled compiled, String detail) throws IOException {
    // After an edit during the build, nobody knows which version was read.
    boolean steady = new TargetInputs(set, target.scope(), built).keys().equals(inputs.keys());
    TargetState state =
        new TargetState(
            steady ? inputs.keys() : new TargetState.Keys(0, 0, 0),
            FileTree.stamp(classes),
            List.copyOf(inputs.resources().keySet()),
            compiled);
    state.write(layout.state(target));
    return new Result(state, detail, compiled.warnings());
  }

  private String contents() {
    List<String> parts = new ArrayList<>();
    if (!inputs.sources().isEmpty()) {
      parts.add(Build.count(inputs.sources().size(), "source"));
    }
    if (!inputs.resources().isEmpty()) {
      parts.add(Build.count(inputs.resources().size(), "resource"));
    }
    return String.join(", ", parts);
  }
}
