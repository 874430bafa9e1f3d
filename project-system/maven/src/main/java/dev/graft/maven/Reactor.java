package dev.graft.maven;

import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Target;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.Model;
import org.apache.maven.repository.internal.MavenWorkspaceReader;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.repository.WorkspaceRepository;
import org.jspecify.annotations.Nullable;

/** The modules of a project. The Resolver asks here first, so siblings need no install. */
final class Reactor implements MavenWorkspaceReader {
  private final WorkspaceRepository repository = new WorkspaceRepository("reactor");
  private final Map<Path, MavenModule> byPom = new LinkedHashMap<>();

  /** Adds a module, or replaces what was known of its POM. */
  void put(MavenModule module) {
    byPom.put(module.pom(), module);
  }

  /** Each aggregator before its modules, in the order declared. */
  List<MavenModule> modules() {
    return List.copyOf(byPom.values());
  }

  /** Its artifactId, with the group and then a number where that would be ambiguous. */
  String nameOf(MavenModule module) {
    List<MavenModule> namesakes =
        byPom.values().stream()
            .filter(other -> other.hasCode() && other.artifactId().equals(module.artifactId()))
            .toList();
    if (namesakes.size() <= 1) {
      return module.artifactId();
    }
    String group = String.valueOf(module.model().getGroupId());
    List<Path> sameGroup =
        namesakes.stream()
            .filter(other -> group.equals(String.valueOf(other.model().getGroupId())))
            .map(MavenModule::pom)
            .toList();
    return group
        + ":"
        + module.artifactId()
        + (sameGroup.size() == 1 ? "" : ":" + (sameGroup.indexOf(module.pom()) + 1));
  }

  /**
   * The target that stands for a sibling's jar. As in Maven's reactor, its classes stand for any
   * classifier.
   */
  Optional<Target> targetOf(Artifact artifact) {
    return find(artifact)
        .filter(
            module ->
                module.hasCode()
                    && !Set.of("sources", "javadoc").contains(artifact.getClassifier()))
        .map(
            module ->
                new Target(nameOf(module), isTestJar(artifact, module) ? Scope.TEST : Scope.MAIN));
  }

  private static boolean isTestJar(Artifact artifact, MavenModule module) {
    return artifact.getClassifier().equals("tests")
        || artifact.getProperty("type", "").equals("test-jar")
        || Plugins.declared(module.model(), Plugins.JAR, "test-jar").stream()
            .anyMatch(
                goal -> goal.value("classifier").equals(Optional.of(artifact.getClassifier())));
  }

  @Override
  public WorkspaceRepository getRepository() {
    return repository;
  }

  @Override
  public @Nullable File findArtifact(Artifact artifact) {
    return artifact.getExtension().equals("pom")
        ? find(artifact).map(module -> module.pom().toFile()).orElse(null)
        : null;
  }

  @Override
  public @Nullable Model findModel(Artifact artifact) {
    return find(artifact).map(MavenModule::model).orElse(null);
  }

  @Override
  public List<String> findVersions(Artifact artifact) {
    return named(artifact)
        .map(module -> module.model().getVersion())
        .filter(Objects::nonNull)
        .toList();
  }

  private Optional<MavenModule> find(Artifact artifact) {
    return named(artifact)
        .filter(module -> fits(module.model().getVersion(), artifact.getBaseVersion()))
        .findFirst();
  }

  private Stream<MavenModule> named(Artifact artifact) {
    return byPom.values().stream()
        .filter(module -> module.artifactId().equals(artifact.getArtifactId()))
        .filter(module -> fits(module.model().getGroupId(), artifact.getGroupId()));
  }

  /** What a broken POM does not tell fits anything, so that its users do not seek it elsewhere. */
  private static boolean fits(@Nullable String known, String wanted) {
    return known == null || known.equals(wanted);
  }
}
