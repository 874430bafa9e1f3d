package dev.graft.solution.api;

import dev.graft.core.api.Diagnostic;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What one {@link Target} is made from. Its paths are complete and in order, with indirect
 * references spelled out; those of tests name their assembly's main target too.
 */
public record SourceSet(
    List<FileSet> sources,
    List<Resources> resources,
    List<Reference> compilePath,
    List<Reference> runtimePath,
    CompilerOptions compiler) {

  public SourceSet {
    sources = List.copyOf(sources);
    resources = List.copyOf(resources);
    compilePath = List.copyOf(compilePath);
    runtimePath = List.copyOf(runtimePath);
  }

  /** Why some of its references, of any path, are missing. */
  public List<Diagnostic> missing() {
    Set<Diagnostic> causes = new LinkedHashSet<>();
    for (List<Reference> path : List.of(compilePath, runtimePath, compiler.processorPath())) {
      for (Reference reference : path) {
        if (reference instanceof Reference.Missing missing) {
          causes.add(missing.cause());
        }
      }
    }
    return List.copyOf(causes);
  }
}
