package dev.graft.solution.build;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.SourceSet;
import dev.graft.solution.api.Target;
import dev.graft.solution.impact.Analysis;
import dev.graft.solution.impact.SourceWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compiles all or some of a target's sources into its staging folder. */
final class TargetCompiler {
  /**
   * One run of the compiler.
   *
   * @param analysis of the whole target, were this run published; null when it failed
   */
  record Outcome(
      Set<Path> sources,
      @Nullable Analysis analysis,
      List<Diagnostic> diagnostics,
      TargetState.Processing processing) {}

  private static final Set<String> OUTPUT_OPTIONS = Set.of("-d", "-s", "-h", "-Xstdout");

  private final Session session;
  private final Target target;
  private final TargetInputs inputs;
  private final Runnable announce;
  private final SourceSet set;
  private final Layout layout;
  private final Path staging;
  private boolean steady = true;
  private boolean runsCode;

  TargetCompiler(Session session, Target target, TargetInputs inputs, Runnable announce) {
    this.session = session;
    this.target = target;
    this.inputs = inputs;
    this.announce = announce;
    set = session.solution.sourceSet(target);
    layout = session.layout;
    staging = layout.staging(target);
  }

  /** Whether no source was edited while it was compiled. */
  boolean wasSteady() {
    return steady;
  }

  /** The resources go to the staging folder too, where processors look for them. */
  Outcome compileAll() throws IOException {
    FileTree.delete(staging);
    FileTree.delete(layout.generatedSources(target));
    inputs.resources().copyTo(staging);
    List<Path> sources = List.copyOf(inputs.sources().keySet());
    if (sources.isEmpty()) {
      return new Outcome(Set.of(), Analysis.EMPTY, List.of(), TargetState.Processing.NONE);
    }
    List<Path> searched = layout.files(set.compiler().processorPath());
    if (searched.isEmpty()) {
      searched.add(staging);
      searched.addAll(layout.files(set.compilePath()));
    }
    runsCode = ProjectCode.wouldRun(set.compiler().arguments(), searched);
    return compile(sources, Analysis.EMPTY, null);
  }

  private void requireTrust() {
    if (!session.trust.request(session.solution.folder(), "annotation processors")) {
      throw new DiagnosticException(
          session.definition(target),
          "compiling "
              + target
              + " runs the project's annotation processors or compiler plugins,"
              + " and its folder is not trusted; choose Build > Trust This Folder");
    }
  }

  /** Compiles those of {@code stale} that still exist, against the old classes of the others. */
  Outcome compileSome(Set<Path> stale, Analysis before, boolean processed) throws IOException {
    runsCode = processed;
    FileTree.delete(staging);
    Analysis kept = before.without(stale);
    List<Path> sources = inputs.sources().keySet().stream().filter(stale::contains).toList();
    if (sources.isEmpty()) {
      return new Outcome(Set.of(), kept, List.of(), TargetState.Processing.NONE);
    }
    Files.createDirectories(staging);
    if (processed) {
      inputs.resources().copyTo(staging);
    }
    Path classes = layout.classes(target).toRealPath();
    Set<Path> hidden = new HashSet<>();
    for (String name : before.classes().keySet()) {
      if (!kept.classes().containsKey(name)) {
        hidden.add(classes.resolve(name + ".class"));
      }
    }
    return compile(sources, kept, new Compilation.Previous(classes, hidden));
  }

  SourceWords words(Path source) throws IOException {
    return new SourceWords(new String(Files.readAllBytes(source), set.compiler().encoding()));
  }

  private Outcome compile(
      List<Path> sources, Analysis kept, Compilation.@Nullable Previous previous)
      throws IOException {
    if (runsCode) {
      requireTrust();
    }
    announce.run();
    Compilation job = plan(sources, previous);
    CompilerMessages messages =
        new CompilerMessages(session.definition(target), set.compiler().encoding());
    boolean succeeded =
        session.jdk.home().toString().equals(System.getProperty("java.home"))
            ? new OwnCompiler(job, messages, session.progress).run()
            : new ForkedCompiler(job, messages, session.progress, session.jdk).run();
    List<Diagnostic> diagnostics = messages.diagnostics(succeeded);
    Analysis made = succeeded ? analyse(sources, kept) : null;
    return new Outcome(
        Set.copyOf(sources),
        made,
        diagnostics,
        made == null ? TargetState.Processing.NONE : processing(job, made));
  }

  private TargetState.Processing processing(Compilation job, Analysis made) throws IOException {
    if (!runsCode) {
      return TargetState.Processing.NONE;
    }
    Set<String> expected = new HashSet<>(inputs.resources().names());
    made.sources()
        .values()
        .forEach(source -> source.classes().forEach(name -> expected.add(name + ".class")));
    return FileTree.list(job.generated()).isEmpty()
            && FileTree.list(staging).stream()
                .map(FileTree.Entry::name)
                .allMatch(expected::contains)
        ? TargetState.Processing.IN_PLACE
        : TargetState.Processing.GENERATING;
  }

  private Analysis analyse(List<Path> sources, Analysis kept) throws IOException {
    List<Analysis.Compiled> batch = new ArrayList<>();
    for (Path file : sources) {
      SourceWords words = words(file);
      long now =
          TargetInputs.contentOf(file, Files.readAttributes(file, BasicFileAttributes.class));
      boolean same = Objects.equals(inputs.sources().get(file), now);
      steady &= same;
      batch.add(new Analysis.Compiled(file, same ? now : 0, words));
    }
    List<Path> classFiles = new ArrayList<>();
    for (FileTree.Entry entry : FileTree.list(staging)) {
      if (entry.name().endsWith(".class") && !inputs.resources().names().contains(entry.name())) {
        classFiles.add(entry.file());
      }
    }
    return kept.with(batch, classFiles);
  }

  private Compilation plan(List<Path> sources, Compilation.@Nullable Previous previous)
      throws IOException {
    List<Path> references = layout.files(set.compilePath());
    Optional<Path> descriptor = inputs.descriptor();
    SourceWords module = descriptor.isEmpty() ? null : words(descriptor.get());
    List<Path> modules =
        module == null ? List.of() : ModulePath.select(module.requires(), references);
    references.removeAll(modules);
    // What a part of the sources generates is only looked at, and then all are compiled.
    Path generated = layout.generatedSources(target);
    if (previous != null) {
      generated = generated.resolveSibling("trial");
      FileTree.delete(generated);
    }
    Files.createDirectories(generated);
    List<Path> sourcePath = new ArrayList<>(List.of(generated));
    for (FileSet root : previous == null ? set.sources() : List.<FileSet>of()) {
      // On the source path, a module descriptor would be compiled even when it is left out.
      Path left = root.folder().resolve(ModulePath.DESCRIPTOR);
      if (Files.isDirectory(root.folder()) && (sources.contains(left) || !Files.exists(left))) {
        sourcePath.add(root.folder());
      }
    }
    return new Compilation(
        sources,
        options(),
        set.compiler().encoding(),
        module == null ? "" : module.module(),
        previous,
        references,
        modules,
        layout.files(set.compiler().processorPath()),
        // A module's sources must lie on the source path if there is one.
        module != null && previous != null ? List.of() : sourcePath,
        staging,
        generated);
  }

  private List<String> options() {
    // Those warnings are about the choice of the JDK, not about the project.
    List<String> options = new ArrayList<>(List.of("-Xlint:-options"));
    Iterator<String> arguments = set.compiler().arguments().iterator();
    while (arguments.hasNext()) {
      String argument = arguments.next();
      if (OUTPUT_OPTIONS.contains(argument) && arguments.hasNext()) {
        arguments.next(); // nothing is written into the project
      } else if (argument.equals("--release")
          && session.jdk.feature() == 8
          && arguments.hasNext()) {
        String release = arguments.next();
        options.addAll(List.of("-source", release, "-target", release));
      } else if (!argument.startsWith("-J")) {
        options.add(argument);
      }
    }
    if (!runsCode) {
      options.add("-proc:none");
    }
    return options;
  }
}
