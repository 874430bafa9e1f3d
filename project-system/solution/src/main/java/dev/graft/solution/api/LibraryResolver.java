package dev.graft.solution.api;

import java.nio.file.Path;
import java.util.List;

/**
 * The class of a codon at {@code /Graft/Solution/LibraryResolvers}, which finds the libraries that
 * plain assemblies name by coordinates. It is loaded only when a cached answer is stale.
 */
public interface LibraryResolver {
  /**
   * The libraries with all that they need, in class path order. One that cannot be had is a {@link
   * Reference.Missing}.
   *
   * @param folder the solution's
   */
  List<Resolved> resolve(Path folder, List<Wanted> libraries, ProjectType.Loading loading);

  /**
   * A declared library.
   *
   * @param coordinates {@code group:artifact:version}, and perhaps {@code :classifier}
   * @param scope {@code compile}, {@code runtime}, {@code provided} or {@code test}
   */
  record Wanted(String coordinates, String scope) {}

  /**
   * An entry of the class path, named by its coordinates.
   *
   * @param neededBy as in {@link Need}
   */
  record Resolved(Reference reference, String scope, String neededBy) {}
}
