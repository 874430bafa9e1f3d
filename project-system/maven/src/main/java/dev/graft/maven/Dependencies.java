package dev.graft.maven;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.solution.api.Need;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Target;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.model.InputLocation;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.apache.maven.repository.internal.ArtifactDescriptorReaderDelegate;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.ArtifactProperties;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.collection.CollectResult;
import org.eclipse.aether.collection.DependencyCollectionException;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.graph.Exclusion;
import org.eclipse.aether.resolution.ArtifactDescriptorException;
import org.eclipse.aether.resolution.ArtifactDescriptorRequest;
import org.eclipse.aether.resolution.ArtifactDescriptorResult;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.ArtifactResult;
import org.jspecify.annotations.Nullable;

/** Resolves one module's dependencies into references, in the order of Maven's class path. */
final class Dependencies {
  /** A reference, the Maven scope that it ended up with, and what needs it, if not the module. */
  record Scoped(Reference reference, String scope, String neededBy) {}

  /** A node of the graph, and the direct dependency that brought it in. */
  private record Reached(DependencyNode node, Artifact through, String neededBy) {}

  private final MavenModule module;
  private final Reactor reactor;
  private final Repositories repositories;
  private final ImportInputs inputs;
  private final ArtifactDescriptorResult declared =
      new ArtifactDescriptorResult(new ArtifactDescriptorRequest());
  private final Map<List<Dependency>, List<Reference>> processorPaths = new HashMap<>();

  Dependencies(
      MavenModule module, Reactor reactor, Repositories repositories, ImportInputs inputs) {
    this.module = module;
    this.reactor = reactor;
    this.repositories = repositories;
    this.inputs = inputs;
    new ArtifactDescriptorReaderDelegate()
        .populateResult(repositories.session(), declared, module.model());
  }

  List<Scoped> all() {
    Model model = module.model();
    if (!module.whole()) {
      return List.of();
    }
    CollectRequest request = request(declared.getDependencies());
    request.setRootArtifact(
        new DefaultArtifact(model.getGroupId(), model.getArtifactId(), "jar", model.getVersion()));
    request.setManagedDependencies(declared.getManagedDependencies());
    return resolve(request);
  }

  /** The compiler plugin's {@code annotationProcessorPaths}, with what they need. */
  List<Reference> processors(Configuration compiler) {
    List<Dependency> paths =
        compiler.children("annotationProcessorPaths").stream().map(this::processor).toList();
    if (paths.isEmpty()) {
      return List.of();
    }
    CollectRequest request = request(paths);
    if (compiler
        .value("annotationProcessorPathsUseDepMgmt")
        .map(Boolean::parseBoolean)
        .orElse(false)) {
      request.setManagedDependencies(declared.getManagedDependencies());
    }
    return processorPaths.computeIfAbsent(
        paths, key -> resolve(request).stream().map(Scoped::reference).toList());
  }

  private Dependency processor(Configuration path) {
    String group = path.value("groupId").orElse("");
    String name = path.value("artifactId").orElse("");
    String version =
        path.value("version")
            .or(
                () ->
                    declared.getManagedDependencies().stream()
                        .map(Dependency::getArtifact)
                        .filter(
                            managed ->
                                managed.getGroupId().equals(group)
                                    && managed.getArtifactId().equals(name))
                        .map(Artifact::getVersion)
                        .findFirst())
            .orElse("");
    if (group.isEmpty() || name.isEmpty() || version.isEmpty()) {
      throw new DiagnosticException(
          compilerPlace(),
          "the annotation processor '"
              + group
              + ":"
              + name
              + "' needs a groupId, an artifactId and a version");
    }
    Artifact artifact =
        new DefaultArtifact(
            group,
            name,
            path.value("classifier").orElse(""),
            "jar",
            version,
            repositories.session().getArtifactTypeRegistry().get("jar"));
    List<Exclusion> exclusions =
        path.children("exclusions").stream()
            .map(
                item ->
                    new Exclusion(
                        item.value("groupId").orElse("*"),
                        item.value("artifactId").orElse("*"),
                        "*",
                        "*"))
            .toList();
    return new Dependency(artifact, "runtime", false, exclusions);
  }

  private CollectRequest request(List<Dependency> dependencies) {
    CollectRequest request = new CollectRequest();
    request.setRequestContext("project");
    request.setDependencies(dependencies);
    request.setRepositories(repositories.reach(declared.getRepositories()));
    return request;
  }

  private List<Scoped> resolve(CollectRequest request) {
    CollectResult graph;
    try {
      graph = repositories.system().collectDependencies(repositories.session(), request);
    } catch (DependencyCollectionException e) {
      graph = e.getResult();
    }
    inputs.loading().progress().checkCancelled();
    List<Reached> reached = new ArrayList<>();
    if (graph.getRoot() != null) {
      Set<DependencyNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
      graph
          .getRoot()
          .getChildren()
          .forEach(direct -> flatten(direct, direct.getArtifact(), "", seen, reached));
    }

    // Where a POM could not be read, the path is incomplete even if the jar is there.
    Map<String, Scoped> path = new LinkedHashMap<>();
    Map<String, Reference> unreadable = new LinkedHashMap<>();
    for (Exception failure : graph.getExceptions()) {
      Artifact artifact =
          failure instanceof ArtifactDescriptorException e
              ? e.getResult().getRequest().getArtifact()
              : null;
      String name = artifact == null ? "the dependencies" : nameOf(artifact);
      Artifact through =
          reached.stream()
              .filter(item -> nameOf(item.node().getArtifact()).equals(name))
              .map(Reached::through)
              .findFirst()
              .orElse(artifact);
      unreadable.putIfAbsent(
          name,
          missing(
              name,
              through,
              artifact == null || failure.getCause() == null ? failure : failure.getCause()));
    }
    reached.removeIf(
        item ->
            !Boolean.parseBoolean(
                item.node()
                    .getArtifact()
                    .getProperty(ArtifactProperties.CONSTITUTES_BUILD_PATH, "")));
    Map<String, ArtifactResult> files = fetch(reached, unreadable.keySet());
    for (Reached item : reached) {
      String name = nameOf(item.node().getArtifact());
      Reference reference =
          unreadable.containsKey(name)
              ? unreadable.get(name)
              : closesCycle(item) ? cycle(item, reached) : reference(item, files.get(name));
      path.putIfAbsent(
          name, new Scoped(reference, scopeOf(item.node().getDependency()), item.neededBy()));
    }
    unreadable.forEach(
        (name, missing) -> path.putIfAbsent(name, new Scoped(missing, "compile", "")));
    return List.copyOf(path.values());
  }

  /** Marking it optional is the only way to say of a system jar that the host supplies it. */
  private static String scopeOf(Dependency dependency) {
    return dependency.getScope().equals("system") && dependency.isOptional()
        ? "provided"
        : dependency.getScope();
  }

  /** Tests may use what needs their own module; its main sources may not. */
  private boolean closesCycle(Reached item) {
    return Set.of("compile", "provided").contains(item.node().getDependency().getScope())
        && reactor
            .targetOf(item.node().getArtifact())
            .equals(Optional.of(new Target(reactor.nameOf(module), Scope.MAIN)));
  }

  private Reference cycle(Reached last, List<Reached> reached) {
    String own = reactor.nameOf(module);
    List<Need> needs = new ArrayList<>(List.of(new Need(own, last.neededBy())));
    reached.forEach(item -> needs.add(new Need(titleOf(item.node()), item.neededBy())));
    List<String> chain = Need.chainTo(own, needs);
    return new Reference.Missing(
        own,
        Diagnostic.error(
            placeOf(last.through()),
            "the dependencies form a cycle: " + own + " -> " + String.join(" -> ", chain)));
  }

  private String titleOf(DependencyNode node) {
    return reactor
        .targetOf(node.getArtifact())
        .map(Target::toString)
        .orElse(nameOf(node.getArtifact()));
  }

  private void flatten(
      DependencyNode node,
      Artifact through,
      String neededBy,
      Set<DependencyNode> seen,
      List<Reached> into) {
    if (seen.add(node)) {
      into.add(new Reached(node, through, neededBy));
      String name = titleOf(node);
      node.getChildren().forEach(child -> flatten(child, through, name, seen, into));
    }
  }

  /** All in one request, so that they are downloaded side by side. */
  private Map<String, ArtifactResult> fetch(List<Reached> reached, Set<String> hopeless) {
    List<ArtifactRequest> requests =
        reached.stream()
            .map(Reached::node)
            .filter(
                node ->
                    reactor.targetOf(node.getArtifact()).isEmpty()
                        && !hopeless.contains(nameOf(node.getArtifact())))
            .map(ArtifactRequest::new)
            .toList();
    List<ArtifactResult> results;
    try {
      results = repositories.system().resolveArtifacts(repositories.session(), requests);
    } catch (ArtifactResolutionException e) {
      results = e.getResults();
    }
    Map<String, ArtifactResult> byName = new HashMap<>();
    results.forEach(result -> byName.put(nameOf(result.getRequest().getArtifact()), result));
    return byName;
  }

  private Reference reference(Reached item, @Nullable ArtifactResult result) {
    Artifact artifact = item.node().getArtifact();
    if (result == null) {
      return new Reference.Built(reactor.targetOf(artifact).orElseThrow());
    }
    if (result.isResolved()) {
      return new Reference.Library(
          nameOf(artifact), result.getArtifact().getFile().toPath().toAbsolutePath().normalize());
    }
    List<Exception> failures = result.getExceptions();
    return missing(nameOf(artifact), item.through(), failures.isEmpty() ? null : failures.get(0));
  }

  private Reference missing(String name, @Nullable Artifact through, @Nullable Throwable failure) {
    Location place =
        through == null
            ? Messages.place(module.model().getLocation("artifactId"), module.pom())
            : placeOf(through);
    String needed =
        through == null || nameOf(through).equals(name)
            ? ""
            : ", which " + nameOf(through) + " needs";
    String reason =
        failure == null ? "no repository offers it" : Messages.tidy(failure.getMessage(), place);
    return new Reference.Missing(
        name, Diagnostic.error(place, "cannot resolve " + name + needed + ": " + reason));
  }

  private Location placeOf(Artifact direct) {
    for (var dependency : module.model().getDependencies()) {
      if (dependency.getGroupId().equals(direct.getGroupId())
          && dependency.getArtifactId().equals(direct.getArtifactId())) {
        return Messages.place(dependency.getLocation("artifactId"), module.pom());
      }
    }
    return compilerPlace();
  }

  private Location compilerPlace() {
    InputLocation place =
        Plugins.find(module.model(), Plugins.COMPILER)
            .orElseGet(Plugin::new)
            .getLocation("artifactId");
    return Messages.place(place, module.pom());
  }

  private static String nameOf(Artifact artifact) {
    return artifact.getGroupId()
        + ":"
        + artifact.getArtifactId()
        + ":"
        + artifact.getBaseVersion()
        + (artifact.getClassifier().isEmpty() ? "" : ":" + artifact.getClassifier());
  }
}
