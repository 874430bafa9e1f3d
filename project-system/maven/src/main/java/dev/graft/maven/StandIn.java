package dev.graft.maven;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.core.api.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.model.Build;
import org.apache.maven.model.Model;
import org.apache.maven.model.Parent;
import org.apache.maven.model.Resource;
import org.jspecify.annotations.Nullable;

/** Takes the place of a POM that Maven cannot build, so that its sources and modules still open. */
final class StandIn {
  private StandIn() {}

  /** A module in the standard layout, with whatever {@code partial} plainly says. */
  static MavenModule of(Path pom, @Nullable Model partial, List<Diagnostic> problems) {
    Path folder = Objects.requireNonNull(pom.getParent());
    Model known = partial == null ? new Model() : partial;
    Parent parent = Objects.requireNonNullElseGet(known.getParent(), Parent::new);
    Model model = new Model();
    model.setArtifactId(plain(known.getArtifactId()).orElse(String.valueOf(folder.getFileName())));
    model.setGroupId(plain(known.getGroupId()).or(() -> plain(parent.getGroupId())).orElse(null));
    model.setVersion(
        plain(known.getVersion() == null ? parent.getVersion() : known.getVersion()).orElse(null));
    model.setModules(partial == null ? foldersWithPoms(folder) : known.getModules());
    model.setLocation("modules", known.getLocation("modules"));
    boolean aggregates =
        !model.getModules().isEmpty() && !Files.isDirectory(folder.resolve("src/main/java"));
    model.setPackaging(aggregates ? "pom" : known.getPackaging());

    Build declared = Objects.requireNonNullElseGet(known.getBuild(), Build::new);
    Build build = new Build();
    build.setDirectory("target");
    build.setOutputDirectory("target/classes");
    build.setTestOutputDirectory("target/test-classes");
    build.setSourceDirectory(plain(declared.getSourceDirectory()).orElse("src/main/java"));
    build.setTestSourceDirectory(plain(declared.getTestSourceDirectory()).orElse("src/test/java"));
    build.addResource(resource("src/main/resources"));
    build.addTestResource(resource("src/test/resources"));
    model.setBuild(build);

    List<Diagnostic> told = new ArrayList<>(problems);
    if (told.stream().noneMatch(problem -> problem.severity() == Severity.ERROR)) {
      told.add(Diagnostic.error(Location.of(pom), "Maven cannot read this POM"));
    }
    return new MavenModule(pom, model, false, told);
  }

  private static Optional<String> plain(@Nullable String value) {
    return Optional.ofNullable(value).filter(text -> !text.isBlank() && !text.contains("${"));
  }

  private static Resource resource(String folder) {
    Resource resource = new Resource();
    resource.setDirectory(folder);
    return resource;
  }

  private static List<String> foldersWithPoms(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children
          .filter(child -> Files.isRegularFile(child.resolve("pom.xml")))
          .map(child -> String.valueOf(child.getFileName()))
          .sorted()
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }
}
