package dev.graft.java.navigate;

import dev.graft.core.api.Progress;
import dev.graft.java.api.ClassSources;
import dev.graft.java.library.Platform;
import dev.graft.java.project.Projects;
import dev.graft.language.api.Workspace;
import dev.graft.solution.api.Jdks;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the source of a class that a running program has loaded. */
public record CompiledSources(Projects projects, Jdks jdks) implements ClassSources {
  @Override
  public Optional<Found> find(
      Path solutionFolder, String binaryName, @Nullable Path origin, Progress progress) {
    try {
      Path jdk = jdks.of(solutionFolder).home();
      if (origin == null && !jdk.equals(Platform.home())) {
        Optional<Found> found = projects.librarySources().inOtherJdk(jdk, binaryName, progress);
        if (found.isPresent()) {
          return found;
        }
      }
      return Optional.ofNullable(origin)
          .flatMap(path -> projects.libraries().root(path).find(binaryName))
          .or(() -> projects.libraries().platform(Runtime.version().feature()).find(binaryName))
          .or(
              () ->
                  projects
                      .known(Workspace.inWindow(solutionFolder, List.of()), progress)
                      .flatMap(project -> project.libraries().findClass(binaryName)))
          .flatMap(compiled -> projects.librarySources().ofExactly(compiled, true, progress));
    } finally {
      projects.libraries().release();
    }
  }
}
