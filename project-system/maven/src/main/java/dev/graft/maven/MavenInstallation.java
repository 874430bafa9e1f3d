package dev.graft.maven;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Finds the program that is a project's Maven. */
final class MavenInstallation {
  private static final boolean WINDOWS = File.separatorChar == '\\';

  private MavenInstallation() {}

  /** The start of a command line: the nearest wrapper inside the solution, or the installed one. */
  static List<String> command(Path project, Path solutionFolder) {
    Path top = project.startsWith(solutionFolder) ? solutionFolder : project;
    for (Path folder = project;
        folder != null && folder.startsWith(top);
        folder = folder.getParent()) {
      Path wrapper = folder.resolve(WINDOWS ? "mvnw.cmd" : "mvnw");
      if (Files.isRegularFile(wrapper)) {
        // Unpacking a zip loses the permission to execute.
        return Files.isExecutable(wrapper)
            ? List.of(wrapper.toString())
            : List.of("sh", wrapper.toString());
      }
    }
    return List.of(
        installed()
            .orElseThrow(
                () ->
                    new DiagnosticException(
                        Location.of(project.resolve("pom.xml")),
                        "this needs Maven: the project has no wrapper, and no mvn is on the PATH"))
            .toString());
  }

  /** The settings of the installed Maven, which hold for all of its users. */
  static Optional<Path> globalSettings() {
    try {
      Optional<Path> program = installed();
      return program.isEmpty()
          ? program
          : Optional.of(
              program.get().toRealPath().resolveSibling("../conf/settings.xml").normalize());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static Optional<Path> installed() {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    for (String folder : path.split(File.pathSeparator, -1)) {
      File program = new File(folder.replace("\"", ""), WINDOWS ? "mvn.cmd" : "mvn");
      // A relative entry would mean the project's folder.
      if (!folder.isEmpty() && program.isAbsolute() && program.isFile() && program.canExecute()) {
        return Optional.of(program.toPath());
      }
    }
    return Optional.empty();
  }
}
