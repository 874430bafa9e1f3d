package dev.graft.java.library;

import dev.graft.core.api.Progress;
import dev.graft.java.api.ClassSources;
import dev.graft.java.project.Projects;
import dev.graft.language.api.Workspace;
import dev.graft.solution.api.Jdks;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the source of a class that a running program has loaded. */
public record CompiledSources(Projects projects, LibrarySources sources, Jdks jdks)
    implements ClassSources {
  @Override
  public Optional<Found> find(
      Path solutionFolder, String binaryName, @Nullable Path origin, Progress progress) {
    try {
      Path jdk = jdks.of(solutionFolder).home();
      if (origin == null && !jdk.equals(Platform.home())) {
        Optional<Found> found = inOtherJdk(jdk, binaryName, progress);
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
                      .known(new Workspace(solutionFolder, Map.of(), true), progress)
                      .flatMap(project -> project.libraries().findClass(binaryName)))
          .flatMap(compiled -> sources.ofExactly(compiled, true, progress));
    } finally {
      projects.libraries().release();
    }
  }

  private Optional<Found> inOtherJdk(Path home, String binaryName, Progress progress) {
    String packageName = binaryName.substring(0, Math.max(0, binaryName.lastIndexOf('.')));
    try (FileSystem image =
        FileSystems.newFileSystem(URI.create("jrt:/"), Map.of("java.home", home.toString()))) {
      for (String module :
          packageName.isEmpty()
              ? List.<String>of()
              : namesIn(image.getPath("/packages", packageName))) {
        String folder = packageName.replace('.', '/');
        ClassRoot root =
            new ClassRoot(
                home,
                module,
                0,
                () ->
                    namesIn(image.getPath("/modules", module, folder)).stream()
                        .map(name -> folder + "/" + name)
                        .toList(),
                entry -> Files.readAllBytes(image.getPath("/modules", module, entry)));
        Optional<ClassFile> compiled = root.find(binaryName);
        if (compiled.isPresent()) {
          return sources.ofExactly(compiled.get(), true, progress);
        }
      }
    } catch (IOException e) {
      // It has no such package, or is a JDK 8, which has no image.
    }
    return Optional.empty();
  }

  private static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.map(child -> String.valueOf(child.getFileName())).toList();
    }
  }
}
