package dev.graft.maven;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.Build;
import org.apache.maven.model.InputLocation;
import org.apache.maven.model.Model;
import org.apache.maven.model.Parent;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.Repository;
import org.apache.maven.model.building.DefaultModelBuildingRequest;
import org.apache.maven.model.building.ModelBuilder;
import org.apache.maven.model.building.ModelBuildingException;
import org.apache.maven.model.building.ModelBuildingRequest;
import org.apache.maven.model.building.ModelBuildingResult;
import org.apache.maven.model.building.ModelProblem;
import org.apache.maven.repository.internal.DefaultModelCacheFactory;
import org.jspecify.annotations.Nullable;

/**
 * Fills the reactor from a POM and its modules. Like Maven it works in two phases, so that a module
 * can import a BOM that comes after it.
 */
final class ReactorReader {
  private static final int MAX_DEPTH = 100;

  private record Begun(ModelBuildingRequest request, ModelBuildingResult result) {}

  private final MavenConfig config;
  private final UserSettings settings;
  private final Repositories repositories;
  private final Reactor reactor;
  private final ImportInputs inputs;
  private final ModelBuilder builder;
  private final List<Repository> superPomRepositories;
  private final Map<Path, Begun> begun = new HashMap<>();
  private final Set<Path> visited = new HashSet<>();

  ReactorReader(
      MavenConfig config,
      UserSettings settings,
      Repositories repositories,
      Reactor reactor,
      ImportInputs inputs) {
    this.config = config;
    this.settings = settings;
    this.repositories = repositories;
    this.reactor = reactor;
    this.inputs = inputs;
    ModelBuilders builders = new ModelBuilders(inputs);
    builder = builders.newInstance();
    superPomRepositories = builders.superPomRepositories();
  }

  void read(Path rootPom) {
    visited.add(identity(rootPom));
    begin(rootPom, 0);
    for (MavenModule module : reactor.modules()) {
      inputs.loading().progress().checkCancelled();
      Begun state = begun.get(module.pom());
      if (state != null) {
        reactor.put(finish(module, state));
      }
    }
  }

  private void begin(Path pom, int depth) {
    inputs.loading().progress().checkCancelled();
    inputs.definition(pom);
    MavenModule module = inherit(pom);
    reactor.put(module);
    Model model = module.model();
    for (int i = 0; i < model.getModules().size(); i++) {
      String name = model.getModules().get(i);
      Path child = pomAt(module.folder(), name);
      inputs.definition(child);
      String problem = "";
      if (!Files.isRegularFile(child)) {
        problem = "has no POM at " + child;
      } else if (depth == MAX_DEPTH) {
        problem = "is nested more than " + MAX_DEPTH + " deep";
      } else if (!visited.add(identity(child))) {
        problem = "is already part of the project";
      } else {
        begin(child, depth + 1);
      }
      if (!problem.isEmpty()) {
        InputLocation list = model.getLocation("modules");
        Location place = Messages.place(list == null ? null : list.getLocation(i), pom);
        module.problems().add(Diagnostic.error(place, "the module '" + name + "' " + problem));
      }
    }
  }

  /** The first phase: parents, profiles and properties. */
  private MavenModule inherit(Path pom) {
    if (pom.toFile().length() > ImportInputs.MAX_FILE_BYTES) {
      return StandIn.of(
          pom, null, List.of(Diagnostic.error(Location.of(pom), "a POM may have 16 MiB at most")));
    }
    ModelBuildingRequest request = request(pom);
    try {
      ModelBuildingResult result = builder.build(request);
      noteParents(result);
      Model model = result.getEffectiveModel();
      if (model.getArtifactId() == null) {
        return StandIn.of(pom, model, diagnostics(result.getProblems(), pom));
      }
      begun.put(pom, new Begun(request, result));
      return new MavenModule(pom, model, true, new ArrayList<>());
    } catch (ModelBuildingException e) {
      noteParents(e.getResult());
      return StandIn.of(pom, e.getModel(), diagnostics(e.getProblems(), pom));
    } catch (StackOverflowError e) {
      return StandIn.of(
          pom,
          null,
          List.of(Diagnostic.error(Location.of(pom), "its elements are nested too deeply")));
    }
  }

  /** The second phase: BOMs, managed versions and managed plugins. */
  private MavenModule finish(MavenModule module, Begun state) {
    Model model = module.model();
    // The lifecycle would add these two; only a listed plugin gets its managed configuration.
    Build build = model.getBuild();
    for (String name : List.of(Plugins.COMPILER, Plugins.RESOURCES)) {
      if (Plugins.find(model, name).isEmpty()) {
        Plugin plugin = new Plugin();
        plugin.setArtifactId(name.substring(name.indexOf(':') + 1));
        build.addPlugin(plugin);
      }
    }
    List<Diagnostic> problems = new ArrayList<>(module.problems());
    try {
      problems.addAll(
          diagnostics(builder.build(state.request(), state.result()).getProblems(), module.pom()));
    } catch (ModelBuildingException e) {
      problems.addAll(diagnostics(e.getProblems(), module.pom()));
      model
          .getDependencies()
          .removeIf(
              dependency ->
                  Stream.of(
                          dependency.getGroupId(),
                          dependency.getArtifactId(),
                          dependency.getVersion())
                      .anyMatch(part -> part == null || part.isBlank() || part.contains("${")));
    }
    for (MavenModule other : reactor.modules()) {
      if (other.pom().equals(module.pom())) {
        break;
      } else if (other.model().getId().equals(model.getId())) {
        problems.add(
            Diagnostic.error(
                Messages.place(model.getLocation("artifactId"), module.pom()),
                model.getId() + " is also declared in " + other.pom()));
      }
    }
    return new MavenModule(module.pom(), model, true, problems);
  }

  private ModelBuildingRequest request(Path pom) {
    List<String> active = new ArrayList<>(settings.effective().getActiveProfiles());
    active.addAll(config.activeProfiles());
    return new DefaultModelBuildingRequest()
        .setPomFile(pom.toFile())
        .setTwoPhaseBuilding(true)
        .setLocationTracking(true)
        .setProfiles(settings.profiles())
        .setActiveProfileIds(active)
        .setInactiveProfileIds(config.inactiveProfiles())
        .setSystemProperties(config.systemProperties())
        .setUserProperties(config.userProperties())
        .setModelCache(new DefaultModelCacheFactory().createCache(repositories.session()))
        .setModelResolver(new PomResolver(repositories, superPomRepositories));
  }

  /** A parent is looked for on disk first, so that place counts even while nothing is there. */
  private void noteParents(@Nullable ModelBuildingResult result) {
    for (String id : result == null ? List.<String>of() : result.getModelIds()) {
      Model raw = Objects.requireNonNull(result).getRawModel(id);
      Parent parent = raw == null || raw.getPomFile() == null ? null : raw.getParent();
      if (raw != null && parent != null && !parent.getRelativePath().isBlank()) {
        inputs.definition(pomAt(raw.getProjectDirectory().toPath(), parent.getRelativePath()));
      }
    }
  }

  private List<Diagnostic> diagnostics(List<ModelProblem> problems, Path pom) {
    Path downloads = repositories.session().getLocalRepository().getBasedir().toPath();
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (ModelProblem problem : problems) {
      Location place =
          Messages.place(
              problem.getSource(), problem.getLineNumber(), problem.getColumnNumber(), pom);
      String message = Messages.tidy(problem.getMessage(), place);
      if (problem.getSeverity() != ModelProblem.Severity.WARNING) {
        diagnostics.add(Diagnostic.error(place, message));
      } else if (!place.file().startsWith(downloads)) {
        diagnostics.add(Diagnostic.warning(place, message));
      }
    }
    return diagnostics;
  }

  private static Path pomAt(Path folder, String relative) {
    Path path = folder.resolve(relative.strip().replace('\\', '/')).normalize();
    return Files.isRegularFile(path) || path.toString().endsWith(".xml")
        ? path
        : path.resolve("pom.xml");
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file;
    }
  }
}
