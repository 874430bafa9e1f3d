package dev.graft.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.Progress;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Jdk;
import dev.graft.solution.api.ProjectType;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Solution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A project whose settings mirror every repository to a folder, so nothing reaches the network. */
final class MavenFixture implements ProjectType.Loading {
  final Path root;
  final Path project;
  final Set<Object> inputs = ConcurrentHashMap.newKeySet();
  Progress progress = Progress.NONE;
  Optional<Jdk> jdk = Optional.empty();

  MavenFixture(Path root) throws IOException {
    this.root = root;
    project = root.resolve("my shop");
    options("");
    settings(root.resolve("remote").toUri().toString(), "");
  }

  void options(String text) throws IOException {
    write(".mvn/maven.config", "-s ../settings.xml\n" + text);
  }

  void settings(String mirror, String more) throws IOException {
    write(
        "../settings.xml",
        "<settings><localRepository>"
            + root.resolve("local")
            + "</localRepository><mirrors><mirror><id>all</id><mirrorOf>*</mirrorOf><url>"
            + mirror
            + "</url></mirror></mirrors>"
            + more
            + "</settings>");
  }

  Path write(String name, String text) throws IOException {
    Path file = project.resolve(name).normalize();
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Writes the POM of {@code t:name:1}, with {@code body} from its second line on. */
  Path pom(String folder, String name, String body) throws IOException {
    return write(folder + "/pom.xml", pomText(name, "1", body));
  }

  /** Puts a POM and an empty jar into the remote repository. */
  void publish(String name, String version, String body) throws IOException {
    String base = "../remote/t/" + name + "/" + version + "/" + name + "-" + version;
    write(base + ".pom", pomText(name, version, body));
    write(base + ".jar", "");
  }

  static String pomText(String name, String version, String body) {
    return "<project><modelVersion>4.0.0</modelVersion>"
        + coordinates(name, version)
        + "\n"
        + body
        + "</project>";
  }

  static String coordinates(String name, String version) {
    return "<groupId>t</groupId><artifactId>"
        + name
        + "</artifactId>"
        + (version.isEmpty() ? "" : "<version>" + version + "</version>");
  }

  /** Each item is {@code name:version}, then perhaps a colon and more XML. */
  static String dependencies(String... items) {
    return Stream.of(items)
        .map(item -> (item + "::").split(":", -1))
        .map(parts -> "<dependency>" + coordinates(parts[0], parts[1]) + parts[2] + "</dependency>")
        .collect(Collectors.joining("\n", "<dependencies>", "</dependencies>"));
  }

  static String modules(String... names) {
    return Stream.of(names)
        .map(name -> "<module>" + name + "</module>")
        .collect(Collectors.joining("\n", "<packaging>pom</packaging><modules>", "</modules>"));
  }

  static String parent(String name) {
    return "<parent>" + coordinates(name, "1") + "</parent>";
  }

  static List<String> names(List<Reference> path) {
    return path.stream().map(Reference::name).toList();
  }

  Solution load() {
    return new MavenProjectType().load(project, this);
  }

  /** The assembly {@code app} of a solution that must have no problems. */
  Assembly app() {
    Solution solution = load();
    assertThat(solution.allProblems()).isEmpty();
    return solution.assembly("app");
  }

  @Override
  public Progress progress() {
    return progress;
  }

  @Override
  public Optional<Jdk> jdk() {
    return jdk;
  }

  @Override
  public boolean isRefresh() {
    return false;
  }

  @Override
  public void reads(Path fileOrFolder) {
    inputs.add(fileOrFolder);
  }

  @Override
  public void probes(Path fileOrFolder) {
    inputs.add(fileOrFolder);
  }

  @Override
  public void readsVariable(String name) {
    inputs.add(name);
  }

  @Override
  public void readsProperty(String name) {
    inputs.add(name);
  }

  @Override
  public void expiresAfter(Duration time) {
    inputs.add(time);
  }
}
