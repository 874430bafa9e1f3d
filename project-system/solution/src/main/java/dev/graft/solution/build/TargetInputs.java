package dev.graft.solution.build;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Resources;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.SourceSet;
import dev.graft.solution.api.Target;
import dev.graft.solution.cache.Fingerprint;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** The files that a target is made from, as they are at one moment, and their fingerprints. */
final class TargetInputs {
  private static final String PROCESSORS =
      "META-INF/services/javax.annotation.processing.Processor";

  private final SourceSet set;
  private final Set<Path> sources = new LinkedHashSet<>();
  private final Map<String, Resource> resources = new LinkedHashMap<>();
  private final Fingerprint code = new Fingerprint();
  private final Fingerprint ownResources = new Fingerprint();
  private final Fingerprint otherResources = new Fingerprint();

  TargetInputs(SourceSet set, Scope scope, Map<Target, TargetState> built) throws IOException {
    this.set = set;
    code.add(System.getProperty("java.home") + " " + Runtime.version());
    code.add(set.compiler().encoding().name());
    set.compiler().arguments().forEach(code::add);
    for (FileSet files : set.sources()) {
      addSources(files, scope);
    }
    for (Resources group : set.resources()) {
      addResources(group);
    }
    addPath(set.compilePath(), built);
    addPath(set.compiler().processorPath(), built);
  }

  /** Whether the compiler reads a file of this name when it finds it on the class path. */
  static boolean concernsCompiler(String name) {
    return name.endsWith(".class") || name.equals(PROCESSORS);
  }

  List<Path> sources() {
    return List.copyOf(sources);
  }

  /** By their names in the output. */
  Map<String, Resource> resources() {
    return resources;
  }

  TargetState.Keys keys() {
    return new TargetState.Keys(code.value(), ownResources.value(), otherResources.value());
  }

  private void addSources(FileSet files, Scope scope) throws IOException {
    FileTree.Filter filter = new FileTree.Filter(files);
    // An excluded source counts too: javac compiles it when another one uses it.
    for (FileTree.Entry entry : FileTree.list(files.folder())) {
      if (entry.name().endsWith(".java")) {
        boolean testModule = scope == Scope.TEST && entry.name().equals(ModulePath.DESCRIPTOR);
        boolean included = filter.accepts(entry.name()) && !testModule;
        code.add(included + " " + entry.file());
        code.addContent(entry.file(), entry.attributes());
        if (included) {
          sources.add(entry.file());
        }
      }
    }
  }

  private void addResources(Resources group) throws IOException {
    Path prefix = Path.of(group.prefix()).normalize();
    if (prefix.getRoot() != null || prefix.startsWith("..")) {
      throw new DiagnosticException(
          Location.of(group.files().folder()),
          "resources cannot be copied out of the output, to " + prefix);
    }
    String folder = prefix.toString().replace(File.separatorChar, '/');
    Charset encoding = set.compiler().encoding();
    ownResources.add(encoding.name() + new TreeMap<>(group.replacements()));
    for (FileTree.Entry entry : FileTree.list(group.files())) {
      String name = folder.isEmpty() ? entry.name() : folder + "/" + entry.name();
      if (resources.putIfAbsent(name, new Resource(entry.file(), group.replacements(), encoding))
          == null) {
        ownResources.add(name);
        ownResources.addContent(entry.file(), entry.attributes());
        if (concernsCompiler(name)) {
          code.add(name);
          code.addContent(entry.file(), entry.attributes());
        }
      }
    }
  }

  private void addPath(List<Reference> path, Map<Target, TargetState> built) throws IOException {
    code.add(path.size());
    for (Reference reference : path) {
      if (reference instanceof Reference.Built other) {
        TargetState state = Objects.requireNonNull(built.get(other.target()));
        code.add(state.compiled().classes());
        otherResources.add(state.keys().resources());
      } else if (reference instanceof Reference.Library library) {
        code.add(library.file().toString());
        BasicFileAttributes attributes =
            Files.readAttributes(library.file(), BasicFileAttributes.class);
        if (attributes.isDirectory()) {
          code.add(FileTree.stamp(library.file()));
        } else {
          code.addStamp(attributes);
        }
      }
    }
  }
}
