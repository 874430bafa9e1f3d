package dev.graft.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.solution.api.Jdk;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The options that {@code mvn} would run with in a folder, from {@code .mvn} and MAVEN_ARGS. */
final class MavenConfig {
  /** Graft's other properties are not Maven's, and differ between the window and the terminal. */
  private static final List<String> SYSTEM_PROPERTIES =
      List.of(
          "java.home",
          "java.version",
          "java.vendor",
          "java.vm.name",
          "java.vm.vendor",
          "java.vm.version",
          "java.runtime.name",
          "java.runtime.version",
          "java.class.version",
          "java.specification.version",
          "java.vm.specification.version",
          "java.io.tmpdir",
          "os.name",
          "os.arch",
          "os.version",
          "sun.arch.data.model",
          "user.home",
          "user.name",
          "file.separator",
          "path.separator",
          "line.separator",
          "maven.repo.local");

  private static final Map<String, String> OPTIONS_WITH_VALUES =
      Map.of(
          "-D", "--define",
          "-P", "--activate-profiles",
          "-s", "--settings",
          "-gs", "--global-settings");

  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|[^\\s\"])+");

  private final Path folder;
  private final Properties systemProperties = new Properties();
  private final Properties userProperties = new Properties();
  private final List<String> activeProfiles = new ArrayList<>();
  private final List<String> inactiveProfiles = new ArrayList<>();
  private final Map<String, Path> settingsFiles = new HashMap<>();
  private boolean offline;

  MavenConfig(Path folder, ImportInputs inputs, List<Diagnostic> problems) {
    this.folder = folder;
    Path root = findRoot(folder, inputs);
    System.getenv()
        .forEach(
            (name, value) ->
                systemProperties.setProperty(
                    "env." + (File.separatorChar == '\\' ? name.toUpperCase(Locale.ROOT) : name),
                    value));
    for (String name : SYSTEM_PROPERTIES) {
      inputs.loading().readsProperty(name);
      Optional.ofNullable(System.getProperty(name))
          .ifPresent(value -> systemProperties.setProperty(name, value));
    }
    inputs.loading().jdk().ifPresent(this::describe);
    systemProperties.putAll(
        DetectedSystem.properties(System.getProperty("os.name"), System.getProperty("os.arch")));
    systemProperties.setProperty("user.dir", folder.toString());
    for (String name : List.of("maven.multiModuleProjectDirectory", "session.rootDirectory")) {
      systemProperties.setProperty(name, root.toString());
    }
    for (String name : List.of("session.executionRootDirectory", "session.topDirectory")) {
      systemProperties.setProperty(name, folder.toString());
    }

    List<String> jvmOptions = words(read(root.resolve(".mvn/jvm.config"), inputs, problems));
    jvmOptions.addAll(words(variable("MAVEN_OPTS", inputs)));
    jvmOptions.stream()
        .filter(word -> word.startsWith("-D"))
        .forEach(word -> define(systemProperties, word.substring(2)));

    Path file = root.resolve(".mvn/maven.config");
    List<String> options = words(read(file, inputs, problems));
    options.addAll(words(variable("MAVEN_ARGS", inputs)));
    try {
      apply(new ArrayDeque<>(options));
    } catch (IllegalArgumentException e) {
      problems.add(Diagnostic.error(Location.of(file), String.valueOf(e.getMessage())));
    }
    // Maven makes them system properties too, which is how dependencies' POMs see them.
    systemProperties.putAll(userProperties);
  }

  Properties systemProperties() {
    return systemProperties;
  }

  /** The system properties that hold no secret, and so may be kept in a cache. */
  Map<String, String> publicProperties() {
    return SYSTEM_PROPERTIES.stream()
        .filter(systemProperties::containsKey)
        .collect(Collectors.toMap(name -> name, systemProperties::getProperty));
  }

  Properties userProperties() {
    return userProperties;
  }

  List<String> activeProfiles() {
    return activeProfiles;
  }

  List<String> inactiveProfiles() {
    return inactiveProfiles;
  }

  boolean isOffline() {
    return offline;
  }

  Optional<Path> userSettings() {
    return Optional.ofNullable(settingsFiles.get("-s"));
  }

  Optional<Path> globalSettings() {
    return Optional.ofNullable(settingsFiles.get("-gs"));
  }

  Optional<Path> localRepository() {
    return Optional.ofNullable(systemProperties.getProperty("maven.repo.local"))
        .map(folder::resolve);
  }

  /** The user's {@code .m2} folder. */
  Path home() {
    return folder.resolve(systemProperties.getProperty("user.home", "")).resolve(".m2");
  }

  /** Profiles and system paths then come out as in a Maven that runs on this JDK. */
  private void describe(Jdk jdk) {
    String level = (jdk.feature() == 8 ? "1." : "") + jdk.feature();
    Path runtime = jdk.feature() == 8 ? jdk.home().resolve("jre") : jdk.home();
    systemProperties.putAll(
        Map.of(
            "java.home",
            runtime.toString(),
            "java.version",
            jdk.version(),
            "java.runtime.version",
            jdk.version(),
            "java.vendor",
            jdk.vendor(),
            "java.vm.vendor",
            jdk.vendor(),
            "java.specification.version",
            level,
            "java.vm.specification.version",
            level,
            "java.class.version",
            (jdk.feature() + 44) + ".0"));
  }

  private static Path findRoot(Path folder, ImportInputs inputs) {
    for (Path candidate = folder; candidate != null; candidate = candidate.getParent()) {
      inputs.loading().probes(candidate.resolve(".mvn"));
      if (Files.isDirectory(candidate.resolve(".mvn"))) {
        return candidate;
      }
    }
    return folder;
  }

  private void apply(Deque<String> words) {
    while (!words.isEmpty()) {
      String word = words.remove();
      offline |= word.equals("-o") || word.equals("--offline");
      for (Map.Entry<String, String> option : OPTIONS_WITH_VALUES.entrySet()) {
        String name = option.getKey();
        if (word.equals(name) || word.equals(option.getValue())) {
          if (words.isEmpty()) {
            throw new IllegalArgumentException("the option " + word + " needs a value");
          }
          set(name, words.remove());
        } else if (word.startsWith(option.getValue() + "=")) {
          set(name, word.substring(option.getValue().length() + 1));
        } else if (word.startsWith(name)) {
          set(name, word.substring(name.length()).replaceFirst("^=", ""));
        }
      }
    }
  }

  private void set(String option, String given) {
    String value = given;
    for (String name :
        List.of(
            "maven.multiModuleProjectDirectory", "session.rootDirectory", "session.topDirectory")) {
      value = value.replace("${" + name + "}", systemProperties.getProperty(name));
    }
    switch (option) {
      case "-D" -> define(userProperties, value);
      case "-P" -> {
        for (String profile : value.split(",", -1)) {
          boolean off = profile.strip().startsWith("!") || profile.strip().startsWith("-");
          (off ? inactiveProfiles : activeProfiles)
              .add(profile.strip().replaceFirst("^[-+!]?\\??", ""));
        }
      }
      default -> settingsFiles.put(option, folder.resolve(value).normalize());
    }
  }

  private static void define(Properties properties, String definition) {
    String[] parts = definition.split("=", 2);
    properties.setProperty(parts[0].strip(), parts.length == 2 ? parts[1] : "true");
  }

  /**
   * Maven 3.8 splits at every space, and 3.9 takes each line as one argument. Both are read: a line
   * is split, unless it is one definition whose value has spaces.
   */
  static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (String line :
        text.lines().map(String::strip).filter(line -> !line.startsWith("#")).toList()) {
      List<String> parts =
          WORD.matcher(line).results().map(match -> match.group().replace("\"", "")).toList();
      boolean oneDefinition =
          line.matches("-D[^\\s=]+=[^\"]*")
              && parts.stream().skip(1).noneMatch(part -> part.startsWith("-"));
      words.addAll(oneDefinition ? List.of(line) : parts);
    }
    return words;
  }

  private static String variable(String name, ImportInputs inputs) {
    inputs.loading().readsVariable(name);
    return Objects.requireNonNullElse(System.getenv(name), "");
  }

  private static String read(Path file, ImportInputs inputs, List<Diagnostic> problems) {
    inputs.definition(file);
    try {
      if (!Files.isRegularFile(file)) {
        return "";
      }
      if (Files.size(file) > ImportInputs.MAX_FILE_BYTES) {
        throw new IOException("it is larger than 16 MiB");
      }
      byte[] bytes = Files.readAllBytes(file);
      boolean utf16 = bytes.length >= 2 && (bytes[0] & 0xfe) == 0xfe && (bytes[1] & 0xfe) == 0xfe;
      String text =
          (utf16 ? StandardCharsets.UTF_16 : UTF_8)
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes))
              .toString();
      if (text.indexOf('\0') >= 0) {
        throw new CharacterCodingException();
      }
      return text.replace("\ufeff", "");
    } catch (CharacterCodingException e) {
      problems.add(
          Diagnostic.error(
              Location.of(file), "cannot read: it is not in UTF-8; save it in that encoding"));
    } catch (IOException e) {
      problems.add(DiagnosticException.of(file, "read", e).diagnostic());
    }
    return "";
  }
}
