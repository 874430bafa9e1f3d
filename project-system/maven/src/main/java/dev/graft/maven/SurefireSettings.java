package dev.graft.maven;

import dev.graft.solution.api.Coordinates;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.RunSettings;
import dev.graft.solution.api.TestSettings;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads what Surefire's default execution would run a module's tests with. */
final class SurefireSettings {
  private static final Pattern PLACEHOLDER = Pattern.compile("([$@])\\{([^}]*)}");
  private final MavenModule module;
  private final Configuration surefire;
  private final Map<String, String> properties;
  private final Properties userProperties;

  SurefireSettings(
      MavenModule module,
      Map<String, String> known,
      Properties userProperties,
      List<Reference> libraries) {
    this.module = module;
    this.userProperties = userProperties;
    surefire = Plugins.standard(module.model(), Plugins.SUREFIRE, "test");
    properties = new HashMap<>(known);
    properties.put("surefire.forkNumber", "1");
    for (Reference reference : libraries) {
      if (reference instanceof Reference.Library library) { // as dependency:properties names them
        Coordinates.parse(library.name())
            .ifPresent(
                name ->
                    properties.putIfAbsent(
                        name.group()
                            + ":"
                            + name.artifact()
                            + ":jar"
                            + (name.classifier().isEmpty() ? "" : ":" + name.classifier()),
                        library.file().toString()));
      }
    }
  }

  TestSettings read() {
    List<String> options = new ArrayList<>();
    if (!setting("enableAssertions", "enableAssertions").equalsIgnoreCase("false")) {
      options.add("-ea");
    }
    options.addAll(argLine());
    systemProperties().forEach((name, value) -> options.add("-D" + name + "=" + value));
    return new TestSettings(
        new RunSettings(
            List.of(),
            options,
            entries("environmentVariables"),
            surefire
                .value("workingDirectory")
                .flatMap(this::resolved)
                .map(folder -> module.folder().resolve(folder).normalize().toString())
                .orElse(""),
            ""),
        patterns("includes"),
        patterns("excludes"),
        commaList(setting("groups", "groups")),
        commaList(setting("excludedGroups", "excludedGroups")),
        parse(surefire.child("properties").value("configurationParameters").orElse("")),
        surefire.values("additionalClasspathElements").stream()
            .flatMap(entry -> resolved(entry).stream())
            .toList(),
        Boolean.parseBoolean(setting("skipTests", "skipTests"))
            || Boolean.parseBoolean(setting("skip", "maven.test.skip")),
        setting("reuseForks", "reuseForks").equalsIgnoreCase("false"));
  }

  private String setting(String name, String property) {
    return surefire.value(name).orElse(properties.getOrDefault(property, "")).strip();
  }

  /**
   * An option is left out if it needs a property that only a running plugin, such as JaCoCo, sets.
   */
  private List<String> argLine() {
    String line =
        PLACEHOLDER
            .matcher(setting("argLine", "argLine"))
            .replaceAll(found -> Matcher.quoteReplacement(valueInLine(found)));
    List<String> words;
    try {
      words = RunSettings.split(line);
    } catch (IllegalArgumentException e) {
      words =
          List.of(line.strip().split("\\s+")); // the JVM will say what it makes of the stray quote
    }
    return words.stream()
        .flatMap(word -> resolved(word).stream())
        .filter(word -> !word.isEmpty())
        .toList();
  }

  // A library's path is put in only after the line is split, since it may hold spaces.
  private String valueInLine(MatchResult found) {
    return found.group(2).contains(":")
        ? found.group()
        : properties.getOrDefault(found.group(2), found.group(1).equals("@") ? "" : found.group());
  }

  private Optional<String> resolved(String text) {
    String result =
        PLACEHOLDER
            .matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        properties.getOrDefault(found.group(2), found.group())));
    return PLACEHOLDER.matcher(result).find() ? Optional.empty() : Optional.of(result);
  }

  private Map<String, String> systemProperties() {
    Map<String, String> all = new TreeMap<>(Map.of("basedir", module.folder().toString()));
    for (Configuration property : surefire.children("systemProperties")) {
      property
          .value("name")
          .ifPresent(
              name ->
                  resolved(property.value("value").orElse(""))
                      .ifPresent(value -> all.put(name, value)));
    }
    all.putAll(entries("systemPropertyVariables"));
    userProperties
        .stringPropertyNames()
        .forEach(name -> all.put(name, userProperties.getProperty(name)));
    return all;
  }

  private Map<String, String> entries(String list) {
    Map<String, String> all = new TreeMap<>();
    for (Configuration entry : surefire.children(list)) {
      String written =
          entry.element() == null ? "" : Objects.toString(entry.element().getValue(), "");
      resolved(written.strip()).ifPresent(value -> all.put(entry.name(), value));
    }
    return all;
  }

  private List<String> patterns(String list) {
    return surefire.values(list).stream()
        .flatMap(text -> text.contains("%regex[") ? Stream.of(text) : commaList(text).stream())
        .toList();
  }

  private static List<String> commaList(String text) {
    return Stream.of(text.split(",", -1))
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .toList();
  }

  private static Map<String, String> parse(String text) {
    Properties parsed = new Properties();
    try {
      parsed.load(new StringReader(text));
    } catch (IOException | IllegalArgumentException e) {
      // Surefire would refuse it; what came before the fault still counts.
    }
    return parsed.stringPropertyNames().stream()
        .collect(Collectors.toMap(name -> name, parsed::getProperty));
  }
}
