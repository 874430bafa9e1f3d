package dev.graft.maven;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Parent;
import org.apache.maven.model.Repository;
import org.apache.maven.model.building.FileModelSource;
import org.apache.maven.model.building.ModelSource2;
import org.apache.maven.model.resolution.ModelResolver;
import org.apache.maven.model.resolution.UnresolvableModelException;
import org.apache.maven.repository.internal.ArtifactDescriptorUtils;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.VersionRangeRequest;
import org.eclipse.aether.version.Version;

/** Finds the parents and imported BOMs of a module, in the reactor or in its repositories. */
final class PomResolver implements ModelResolver {
  private final Repositories repositories;
  private final List<Repository> inherited;
  private final Map<String, Repository> declared = new LinkedHashMap<>();

  /** {@code inherited} are asked last, unless the POMs declare others with the same ids. */
  PomResolver(Repositories repositories, List<Repository> inherited) {
    this.repositories = repositories;
    this.inherited = inherited;
  }

  @Override
  public ModelSource2 resolveModel(String groupId, String artifactId, String version)
      throws UnresolvableModelException {
    ArtifactRequest request =
        new ArtifactRequest(pom(groupId, artifactId, version), remotes(), "project");
    try {
      return new FileModelSource(
          repositories
              .system()
              .resolveArtifact(repositories.session(), request)
              .getArtifact()
              .getFile());
    } catch (RepositoryException e) {
      throw new UnresolvableModelException(e.getMessage(), groupId, artifactId, version, e);
    }
  }

  @Override
  public ModelSource2 resolveModel(Parent parent) throws UnresolvableModelException {
    parent.setVersion(highest(parent.getGroupId(), parent.getArtifactId(), parent.getVersion()));
    return resolveModel(parent.getGroupId(), parent.getArtifactId(), parent.getVersion());
  }

  @Override
  public ModelSource2 resolveModel(Dependency bom) throws UnresolvableModelException {
    bom.setVersion(highest(bom.getGroupId(), bom.getArtifactId(), bom.getVersion()));
    return resolveModel(bom.getGroupId(), bom.getArtifactId(), bom.getVersion());
  }

  @Override
  public void addRepository(Repository repository) {
    addRepository(repository, false);
  }

  @Override
  public void addRepository(Repository repository, boolean replace) {
    if (replace || !declared.containsKey(repository.getId())) {
      declared.put(repository.getId(), repository);
    }
  }

  @Override
  public ModelResolver newCopy() {
    PomResolver copy = new PomResolver(repositories, inherited);
    copy.declared.putAll(declared);
    return copy;
  }

  private String highest(String groupId, String artifactId, String range)
      throws UnresolvableModelException {
    VersionRangeRequest request =
        new VersionRangeRequest(pom(groupId, artifactId, range), remotes(), "project");
    try {
      Version version =
          repositories
              .system()
              .resolveVersionRange(repositories.session(), request)
              .getHighestVersion();
      if (version == null) {
        throw new UnresolvableModelException(
            "no version is in the range " + range, groupId, artifactId, range);
      }
      return version.toString();
    } catch (RepositoryException e) {
      throw new UnresolvableModelException(e.getMessage(), groupId, artifactId, range, e);
    }
  }

  private List<RemoteRepository> remotes() {
    Map<String, Repository> all = new LinkedHashMap<>(declared);
    inherited.forEach(repository -> all.putIfAbsent(repository.getId(), repository));
    return repositories.reach(
        all.values().stream().map(ArtifactDescriptorUtils::toRemoteRepository).toList());
  }

  private static Artifact pom(String groupId, String artifactId, String version) {
    return new DefaultArtifact(groupId, artifactId, "pom", version);
  }
}
