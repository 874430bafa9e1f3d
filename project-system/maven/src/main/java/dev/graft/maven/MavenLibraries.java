package dev.graft.maven;

import dev.graft.core.api.Diagnostic;
import dev.graft.solution.api.Coordinates;
import dev.graft.solution.api.LibraryResolver;
import dev.graft.solution.api.ProjectType;
import dev.graft.solution.api.Solution;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Model;

/** Resolves the libraries of a plain assembly, as Maven would for a module that declared them. */
final class MavenLibraries implements LibraryResolver {
  @Override
  public List<Resolved> resolve(Path folder, List<Wanted> libraries, ProjectType.Loading loading) {
    loading.progress().update("Resolving libraries", -1);
    ImportInputs inputs = new ImportInputs(loading);
    List<Diagnostic> problems = new ArrayList<>();
    MavenConfig config = new MavenConfig(folder, inputs, problems);
    UserSettings settings = new UserSettings(config, inputs, problems);
    UserSettings.requireSound(problems);
    Model model = new Model();
    model.setGroupId("solution");
    model.setArtifactId("assembly");
    model.setVersion("0");
    libraries.forEach(library -> model.addDependency(dependency(library)));
    settings.repositories(inputs).forEach(model::addRepository);
    Reactor reactor = new Reactor();
    MavenModule module =
        new MavenModule(folder.resolve(Solution.FILE_NAME), model, true, List.of());
    try (Repositories repositories = new Repositories(config, settings, false, reactor, inputs)) {
      return new Dependencies(module, reactor, repositories, inputs)
          .all().stream()
              .map(found -> new Resolved(found.reference(), found.scope(), found.neededBy()))
              .toList();
    }
  }

  private static Dependency dependency(Wanted library) {
    Coordinates coordinates = Coordinates.parse(library.coordinates()).orElseThrow();
    Dependency dependency = new Dependency();
    dependency.setGroupId(coordinates.group());
    dependency.setArtifactId(coordinates.artifact());
    dependency.setVersion(coordinates.version());
    dependency.setClassifier(coordinates.classifier());
    dependency.setScope(library.scope());
    return dependency;
  }
}
