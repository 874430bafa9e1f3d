package dev.graft.maven;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Severity;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.ProjectType;
import dev.graft.solution.api.Solution;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Opens a folder with a POM. Each module that is not a mere POM becomes an assembly. */
final class MavenProjectType implements ProjectType {
  @Override
  public Solution load(Path folder, Loading loading) {
    loading.progress().update("Reading the POMs", -1);
    ImportInputs inputs = new ImportInputs(loading);
    Reactor reactor = new Reactor();
    List<Diagnostic> problems = new ArrayList<>();
    MavenConfig config = new MavenConfig(folder, inputs, problems);
    UserSettings settings = new UserSettings(config, inputs, problems);
    // With broken settings, a request could pass by the user's mirror or proxy.
    boolean offline = problems.stream().anyMatch(problem -> problem.severity() == Severity.ERROR);

    List<Assembly> assemblies = new ArrayList<>();
    try (Repositories repositories = new Repositories(config, settings, offline, reactor, inputs)) {
      new ReactorReader(config, settings, repositories, reactor, inputs)
          .read(folder.resolve("pom.xml"));
      Generators generators = new Generators(repositories, inputs);
      List<MavenModule> modules = reactor.modules();
      for (int i = 0; i < modules.size(); i++) {
        MavenModule module = modules.get(i);
        loading.progress().checkCancelled();
        if (module.hasCode()) {
          loading
              .progress()
              .update("Resolving " + module.artifactId(), (double) i / modules.size());
          Dependencies dependencies = new Dependencies(module, reactor, repositories, inputs);
          assemblies.add(
              new AssemblyReader(module, config, dependencies, inputs)
                  .read(reactor.nameOf(module), folder, generators));
        } else {
          problems.addAll(module.problems());
        }
      }
      loading.progress().checkCancelled();
      return new Solution(
          modules.get(0).artifactId(),
          folder,
          assemblies,
          inputs.definitions(),
          problems.stream().distinct().toList());
    }
  }
}
