package dev.graft.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.repository.internal.ArtifactDescriptorUtils;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;

/**
 * Tells which modules have sources that a plugin generates. It reads the POMs and the plugins'
 * descriptors, and runs nothing. Running Maven for every project would write into them all.
 */
final class Generators {
  /** The property of an assembly that holds the phase by which its sources are generated. */
  static final String PHASE = "generatedBy";

  /** The properties that list the paths which its generators read, and those that they write. */
  static final String INPUTS = "generatedFrom";

  static final String OUTPUTS = "generatedIn";

  private static final List<String> EARLY_PHASES =
      List.of(
          "initialize",
          "generate-sources",
          "process-sources",
          "generate-resources",
          "generate-test-sources",
          "process-test-sources");
  private static final Pattern GENERATED = Pattern.compile("generated[-_]?(test-)?(sources|src)");

  private final Repositories repositories;
  private final ImportInputs inputs;
  private final Map<String, Configuration> descriptors = new HashMap<>();

  Generators(Repositories repositories, ImportInputs inputs) {
    this.repositories = repositories;
    this.inputs = inputs;
  }

  /** The properties for {@link GenerateSources}; none when the module generates nothing. */
  Map<String, String> of(MavenModule module, List<Path> declaredSources) {
    if (!module.whole()) {
      return Map.of();
    }
    Path build = module.folder().resolve(module.model().getBuild().getDirectory()).normalize();
    Set<Path> outputs =
        new TreeSet<>(
            List.of(build.resolve("generated-sources"), build.resolve("generated-test-sources")));
    // A script can generate into any folder that the POM then names as a source folder.
    boolean awaited = false;
    for (Path root : declaredSources) {
      if (root.startsWith(build)) {
        awaited = true;
        outputs.add(root);
      }
    }
    Set<Path> read = new TreeSet<>();
    int latest = -1;
    for (Plugin plugin : module.model().getBuild().getPlugins()) {
      for (PluginExecution execution : plugin.getExecutions()) {
        for (String goal : isIdle(plugin, execution) ? List.<String>of() : execution.getGoals()) {
          Configuration mojo = mojo(module, plugin, goal);
          String usual = mojo.value("phase").orElse("");
          int phase = EARLY_PHASES.indexOf(Objects.requireNonNullElse(execution.getPhase(), usual));
          Configuration own = Plugins.merged(plugin, execution);
          if (phase < 0 || own.value("skip").map(Boolean::parseBoolean).orElse(false)) {
            continue;
          }
          List<Path> paths = paths(module, build, own, mojo.child("configuration"));
          if (awaited
              || usual.matches("generate-(test-)?sources")
              || paths.stream().anyMatch(path -> isGenerated(path, build))) {
            latest = Math.max(latest, Math.max(phase, EARLY_PHASES.indexOf("generate-sources")));
            paths.stream()
                .filter(path -> !path.startsWith(build) && !module.folder().startsWith(path))
                .filter(Files::exists)
                .forEach(read::add);
          }
        }
      }
    }
    return latest < 0
        ? Map.of()
        : Map.of(PHASE, EARLY_PHASES.get(latest), INPUTS, join(read), OUTPUTS, join(outputs));
  }

  /** Whether these are the phases from which Maven goes through {@code compile} anyway. */
  static boolean followsCompile(String phase) {
    return phase.contains("test");
  }

  static Comparator<String> phaseOrder() {
    return Comparator.comparing(EARLY_PHASES::indexOf);
  }

  private static boolean isIdle(Plugin plugin, PluginExecution execution) {
    return Set.of(Plugins.BUILD_HELPER, Plugins.COMPILER, Plugins.RESOURCES)
            .contains(plugin.getKey())
        || (execution.getPhase() != null && !EARLY_PHASES.contains(execution.getPhase()));
  }

  private static boolean isGenerated(Path path, Path build) {
    return path.startsWith(build) && GENERATED.matcher(build.relativize(path).toString()).find();
  }

  private static String join(Set<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  /** Every value of the configuration and of its defaults that could be a path. */
  private static List<Path> paths(MavenModule module, Path build, Configuration... configurations) {
    List<Path> paths = new ArrayList<>();
    for (Configuration configuration : configurations) {
      for (String value : configuration.allTexts()) {
        String path =
            value
                .replace("${project.build.directory}", build.toString())
                .replace("${project.basedir}", ".")
                .replace("${basedir}", ".");
        try {
          if (!path.contains("*")) {
            paths.add(module.folder().resolve(path).normalize());
          }
        } catch (InvalidPathException e) {
          // Most values are no paths.
        }
      }
    }
    return paths;
  }

  private Configuration mojo(MavenModule module, Plugin plugin, String goal) {
    // Maven's own plugins generate only what a POM tells them to, so they need not be fetched.
    if (plugin.getVersion() == null || plugin.getGroupId().equals("org.apache.maven.plugins")) {
      return new Configuration(null);
    }
    return descriptors
        .computeIfAbsent(plugin.getId(), id -> descriptor(module, plugin))
        .children("mojos")
        .stream()
        .filter(mojo -> mojo.value("goal").equals(Optional.of(goal)))
        .findFirst()
        .orElse(new Configuration(null));
  }

  private Configuration descriptor(MavenModule module, Plugin plugin) {
    ArtifactRequest request =
        new ArtifactRequest(
            new DefaultArtifact(
                plugin.getGroupId(), plugin.getArtifactId(), "jar", plugin.getVersion()),
            repositories.reach(
                module.model().getPluginRepositories().stream()
                    .map(ArtifactDescriptorUtils::toRemoteRepository)
                    .toList()),
            "plugin");
    try (ZipFile jar =
        new ZipFile(
            repositories
                .system()
                .resolveArtifact(repositories.session(), request)
                .getArtifact()
                .getFile())) {
      ZipEntry entry = jar.getEntry("META-INF/maven/plugin.xml");
      if (entry == null) {
        return new Configuration(null);
      }
      byte[] text = jar.getInputStream(entry).readNBytes(ImportInputs.MAX_FILE_BYTES);
      return new Configuration(Xpp3DomBuilder.build(new StringReader(new String(text, UTF_8))));
    } catch (ArtifactResolutionException | IOException | XmlPullParserException e) {
      // The POM alone must tell for now.
      inputs.loading().expiresAfter(Duration.ofHours(1));
      return new Configuration(null);
    }
  }
}
