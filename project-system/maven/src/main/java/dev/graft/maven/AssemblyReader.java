package dev.graft.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.CompilerOptions;
import dev.graft.solution.api.Need;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Resources;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.SourceSet;
import dev.graft.solution.api.Target;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.Build;

/** Makes the assembly of one module. */
final class AssemblyReader {
  private static final Set<String> COMPILE_SCOPES = Set.of("compile", "provided", "system");

  // System jars run too: nothing else would supply them to a program started here.
  private static final Set<String> RUNTIME_SCOPES = Set.of("compile", "runtime", "system");

  private final MavenModule module;
  private final MavenConfig config;
  private final Dependencies dependencies;
  private final ImportInputs inputs;
  private final Map<String, String> properties = new HashMap<>();
  private final Set<Diagnostic> problems;
  private final List<Path> declaredSources = new ArrayList<>();

  AssemblyReader(
      MavenModule module, MavenConfig config, Dependencies dependencies, ImportInputs inputs) {
    this.module = module;
    this.config = config;
    this.dependencies = dependencies;
    this.inputs = inputs;
    problems = new LinkedHashSet<>(module.problems());
    for (Properties source : List.of(module.model().getProperties(), config.userProperties())) {
      source.stringPropertyNames().forEach(name -> properties.put(name, source.getProperty(name)));
    }
  }

  Assembly read(String name, Path root, Generators generators) {
    List<Reference> compile = new ArrayList<>();
    List<Reference> runtime = new ArrayList<>();
    List<Reference> test =
        new ArrayList<>(List.of(new Reference.Built(new Target(name, Scope.MAIN))));
    List<Need> needs = new ArrayList<>();
    for (Dependencies.Scoped dependency : dependencies.all()) {
      needs.add(new Need(dependency.reference().name(), dependency.neededBy()));
      if (COMPILE_SCOPES.contains(dependency.scope())) {
        compile.add(dependency.reference());
      }
      if (RUNTIME_SCOPES.contains(dependency.scope())) {
        runtime.add(dependency.reference());
      }
      test.add(dependency.reference());
    }
    SourceSet mainSet = sourceSet(Scope.MAIN, compile, runtime);
    SourceSet testSet = sourceSet(Scope.TEST, test, test);
    String version = String.valueOf(module.model().getVersion());
    String jar =
        Objects.requireNonNullElse(module.model().getBuild().getFinalName(), name) + ".jar";
    Map<String, String> facts = new HashMap<>(generators.of(module, declaredSources));
    facts.putAll(
        new SurefireSettings(module, properties, config.userProperties(), test)
            .read()
            .toProperties());
    facts.putAll(
        Map.of(
            "groupId",
            String.valueOf(module.model().getGroupId()),
            "artifactId",
            module.artifactId(),
            "version",
            version,
            MavenRunner.ROOT,
            root.toString()));
    return new Assembly(
        name,
        module.folder(),
        module.pom(),
        mainSet,
        testSet,
        List.copyOf(problems),
        jar,
        needs,
        facts);
  }

  private SourceSet sourceSet(
      Scope scope, List<Reference> compilePath, List<Reference> runtimePath) {
    Configuration compiler =
        Plugins.standard(
            module.model(), Plugins.COMPILER, scope == Scope.TEST ? "testCompile" : "compile");
    CompilerSettings settings = new CompilerSettings(compiler, properties, scope);
    List<String> arguments = settings.arguments();
    List<Reference> processors = List.of();
    List<Resources> resources = List.of();
    try {
      if (!arguments.contains("-proc:none")) {
        processors = dependencies.processors(compiler);
      }
      resources = new ResourceSettings(module, config, inputs, properties, scope).read();
    } catch (DiagnosticException e) {
      problems.add(e.diagnostic());
    }
    return new SourceSet(
        sourceFolders(scope == Scope.TEST, compiler).stream().map(settings::filter).toList(),
        resources,
        compilePath,
        runtimePath,
        new CompilerOptions(charset(settings.encoding()), arguments, processors));
  }

  private Set<Path> sourceFolders(boolean test, Configuration compiler) {
    Build build = module.model().getBuild();
    Set<Path> folders = new LinkedHashSet<>();
    folders.add(resolve(test ? build.getTestSourceDirectory() : build.getSourceDirectory()));
    for (Configuration goal :
        Plugins.declared(
            module.model(), Plugins.BUILD_HELPER, test ? "add-test-source" : "add-source")) {
      goal.values("sources").forEach(folder -> folders.add(resolve(folder)));
    }

    declaredSources.addAll(folders);
    // What plugins generated when Maven last ran. Processors' output is left out: it is made anew.
    Path generated =
        resolve(build.getDirectory())
            .resolve(test ? "generated-test-sources" : "generated-sources");
    Path processed =
        compiler
            .value(test ? "generatedTestSourcesDirectory" : "generatedSourcesDirectory")
            .map(this::resolve)
            .orElse(generated.resolve(test ? "test-annotations" : "annotations"));
    inputs.loading().reads(generated);
    if (Files.isDirectory(generated)) {
      try (Stream<Path> children = Files.list(generated)) {
        for (Path child : children.filter(Files::isDirectory).sorted().toList()) {
          if (folders.stream()
              .noneMatch(known -> known.startsWith(child) || child.startsWith(known))) {
            folders.add(child);
          }
        }
      } catch (IOException e) {
        problems.add(DiagnosticException.of(generated, "list", e).diagnostic());
      }
    }
    folders.removeIf(folder -> folder.startsWith(processed) && folder.startsWith(generated));
    return folders;
  }

  private Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      var declared = module.model().getLocation("properties");
      Location place =
          Messages.place(
              declared == null ? null : declared.getLocation("project.build.sourceEncoding"),
              module.pom());
      problems.add(Diagnostic.error(place, "Java knows no encoding '" + name + "'"));
      return UTF_8;
    }
  }

  private Path resolve(String path) {
    return module.folder().resolve(path.replace('\\', '/')).normalize();
  }
}
