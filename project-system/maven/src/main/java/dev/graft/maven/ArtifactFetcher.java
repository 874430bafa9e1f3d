package dev.graft.maven;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Progress;
import dev.graft.solution.api.ProjectType;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.maven.repository.internal.ArtifactDescriptorUtils;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/** Gets one file by its coordinates, from the repositories that Maven uses outside any project. */
record ArtifactFetcher(Directories directories) implements Function<String, Path> {
  @Override
  public Path apply(String coordinates) {
    ImportInputs inputs = new ImportInputs(new Unrecorded());
    List<Diagnostic> problems = new ArrayList<>();
    MavenConfig config = new MavenConfig(directories.user(), inputs, problems);
    UserSettings settings = new UserSettings(config, inputs, problems);
    UserSettings.requireSound(problems);
    try (Repositories repositories =
        new Repositories(config, settings, false, new Reactor(), inputs)) {
      ArtifactRequest request =
          new ArtifactRequest(
              new DefaultArtifact(coordinates),
              repositories.reach(
                  settings.repositories(inputs).stream()
                      .map(ArtifactDescriptorUtils::toRemoteRepository)
                      .toList()),
              null);
      return repositories
          .system()
          .resolveArtifact(repositories.session(), request)
          .getArtifact()
          .getFile()
          .toPath();
    } catch (ArtifactResolutionException e) {
      throw new DiagnosticException(null, String.valueOf(e.getMessage()), e);
    }
  }

  /** Nothing is cached here, so what was read need not be noted. */
  private static final class Unrecorded implements ProjectType.Loading {
    @Override
    public Progress progress() {
      return Progress.NONE;
    }

    @Override
    public boolean isRefresh() {
      return true;
    }

    @Override
    public void reads(Path fileOrFolder) {}

    @Override
    public void probes(Path fileOrFolder) {}

    @Override
    public void readsVariable(String name) {}

    @Override
    public void readsProperty(String name) {}

    @Override
    public void expiresAfter(Duration time) {}
  }
}
