package dev.graft.deploy.api;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Jdk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The class of a {@code Packager} codon. */
public interface Packager {
  /**
   * A deployment, ready to be packaged.
   *
   * @param name the deployment's name, made fit for a file
   * @param files where to read each file, by its path below {@code ${AppDir}}, with forward slashes
   * @param classPath those of the paths that make the class path, in order
   * @param jdk the one that it is to run on
   */
  record Contents(
      Deployment deployment,
      String name,
      Map<String, Path> files,
      List<String> classPath,
      Jdk jdk) {}

  /**
   * Writes the package into an empty folder. Graft brings it from there to where the user wants it.
   *
   * @throws DiagnosticException when the deployment cannot take this form
   */
  void pack(Contents contents, Path folder, Progress progress) throws IOException;
}
