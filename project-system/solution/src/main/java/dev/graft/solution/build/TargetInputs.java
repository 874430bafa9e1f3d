package dev.graft.solution.build;

import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.SourceSet;
import dev.graft.solution.api.Target;
import dev.graft.solution.cache.Fingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The files that a target is made from, as they are at one moment, and their fingerprints. */
final class TargetInputs {
  private final SourceSet set;
  private final Session session;
  private final Map<Path, Long> sources = new LinkedHashMap<>();
  private final Fingerprint setup = new Fingerprint();
  private final Fingerprint outputs = new Fingerprint();
  private final TargetResources resources;
  private final TargetState.Keys keys;
  private boolean hasExcluded;

  TargetInputs(Session session, Target target) throws IOException {
    this.session = session;
    set = session.solution.sourceSet(target);
    setup.add(session.jdk.home() + " " + session.jdk.version());
    setup.add(set.compiler().encoding().name());
    set.compiler().arguments().forEach(setup::add);
    for (FileSet files : set.sources()) {
      addSources(files, target.scope());
    }
    resources = new TargetResources(set);
    setup.add(resources.forCompiler());
    boolean siblingsRun =
        set.compiler().arguments().contains("-processor")
            || Session.targetsIn(set.compilePath()).stream()
                .anyMatch(needed -> session.state(needed).offer().hasProcessors());
    addPath(set.compilePath(), siblingsRun);
    addPath(set.compiler().processorPath(), true);

    Fingerprint texts = new Fingerprint();
    for (Map.Entry<Path, Long> source : sources.entrySet()) {
      texts.add(source.getKey().toString());
      texts.add(source.getValue());
    }
    List<Long> apis = new ArrayList<>();
    for (Target needed : Session.targetsIn(set.compilePath())) {
      apis.add(session.state(needed).offer().api());
    }
    keys =
        new TargetState.Keys(setup.value(), texts.value(), apis, resources.key(), outputs.value());
  }

  static long contentOf(Path file, BasicFileAttributes attributes) throws IOException {
    Fingerprint content = new Fingerprint();
    content.addContent(file, attributes);
    return content.value();
  }

  /** With the fingerprints of their texts, in the order in which they are compiled. */
  Map<Path, Long> sources() {
    return sources;
  }

  /** Whether sources are left out. javac still compiles one when another uses it. */
  boolean hasExcluded() {
    return hasExcluded;
  }

  Optional<Path> descriptor() {
    return sources.keySet().stream()
        .filter(file -> file.endsWith(ModulePath.DESCRIPTOR))
        .findFirst();
  }

  TargetResources resources() {
    return resources;
  }

  TargetState.Keys keys() {
    return keys;
  }

  private void addSources(FileSet files, Scope scope) throws IOException {
    Predicate<Path> filter = files.filter();
    for (FileTree.Entry entry : FileTree.list(files.folder())) {
      boolean descriptor = entry.name().equals(ModulePath.DESCRIPTOR);
      if (entry.name().endsWith(".java") && !(descriptor && scope == Scope.TEST)) {
        long content = contentOf(entry.file(), entry.attributes());
        boolean included = filter.test(entry.file());
        if (included) {
          sources.put(entry.file(), content);
        }
        if (descriptor || !included) {
          hasExcluded |= !descriptor;
          setup.add(included + " " + entry.file());
          setup.add(content);
        }
      }
    }
  }

  private void addPath(List<Reference> path, boolean runs) throws IOException {
    setup.add(path.size());
    for (Reference reference : path) {
      if (reference instanceof Reference.Built other) {
        TargetState state = session.state(other.target());
        setup.add(other.name());
        setup.add(state.offer().other());
        outputs.add(runs ? state.output() : state.offer().declarations());
        outputs.add(state.keys().resources());
      } else if (reference instanceof Reference.Library library) {
        setup.add(library.file().toString());
        BasicFileAttributes attributes =
            Files.readAttributes(library.file(), BasicFileAttributes.class);
        if (attributes.isDirectory()) {
          setup.add(FileTree.stamp(library.file()));
        } else {
          setup.addStamp(attributes);
        }
      }
    }
  }
}
