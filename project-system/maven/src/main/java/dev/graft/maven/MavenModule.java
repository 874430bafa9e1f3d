package dev.graft.maven;

import dev.graft.core.api.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.maven.model.Model;

/**
 * One POM of the reactor.
 *
 * @param model its effective model; when it is not {@code whole}, a stand-in with what is known
 * @param whole whether Maven got far enough for its dependencies to be trusted
 */
record MavenModule(Path pom, Model model, boolean whole, List<Diagnostic> problems) {
  Path folder() {
    return Objects.requireNonNull(pom.getParent());
  }

  String artifactId() {
    return model.getArtifactId();
  }

  boolean hasCode() {
    return !"pom".equals(model.getPackaging());
  }
}
