package dev.graft.maven;

import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Scope;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The compiler plugin's settings for main or test sources, as arguments of javac. */
final class CompilerSettings {
  private final Configuration configuration;
  private final Map<String, String> properties;
  private final boolean test;

  CompilerSettings(Configuration configuration, Map<String, String> properties, Scope scope) {
    this.configuration = configuration;
    this.properties = properties;
    test = scope == Scope.TEST;
  }

  FileSet filter(Path sourceFolder) {
    boolean skipped =
        configuration
            .value(test ? "skip" : "skipMain")
            .or(() -> property(test ? "maven.test.skip" : "maven.main.skip"))
            .map(Boolean::parseBoolean)
            .orElse(false);
    return new FileSet(
        sourceFolder,
        configuration.values(test ? "testIncludes" : "includes"),
        skipped ? List.of("**") : configuration.values(test ? "testExcludes" : "excludes"));
  }

  String encoding() {
    return configuration
        .value("encoding")
        .or(() -> property("encoding"))
        .or(() -> property("project.build.sourceEncoding"))
        .orElse("UTF-8");
  }

  List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    if (flag("debug", true)) {
      arguments.add(setting("debuglevel").map(level -> "-g:" + level).orElse("-g"));
    }
    Optional<String> release = level("release", "testRelease");
    if (release.isPresent()) {
      arguments.addAll(List.of("--release", release.get()));
    } else {
      Optional<String> target = level("target", "testTarget");
      // javac refuses a target that is older than the source, whose default is the newest.
      level("source", "testSource")
          .or(() -> target)
          .ifPresent(source -> arguments.addAll(List.of("-source", source)));
      target.ifPresent(level -> arguments.addAll(List.of("-target", level)));
    }
    addIf(flag("parameters", false), "-parameters", arguments);
    addIf(flag("enablePreview", false), "--enable-preview", arguments);
    addIf(flag("showDeprecation", false), "-deprecation", arguments);
    addIf(flag("failOnWarning", false), "-Werror", arguments);
    addIf(!flag("showWarnings", true), "-nowarn", arguments);
    setting("proc").ifPresent(mode -> arguments.add("-proc:" + mode));
    List<String> processors = configuration.values("annotationProcessors");
    if (!processors.isEmpty()) {
      arguments.addAll(List.of("-processor", String.join(",", processors)));
    }
    addFreeArguments(arguments);
    // Error Prone only checks, and needs a JVM that has opened the compiler's insides to it.
    arguments.removeIf(argument -> argument.startsWith("-Xplugin:ErrorProne"));
    return arguments;
  }

  private void addFreeArguments(List<String> arguments) {
    List<Configuration> pairs = test ? configuration.children("testCompilerArguments") : List.of();
    for (Configuration pair :
        pairs.isEmpty() ? configuration.children("compilerArguments") : pairs) {
      String name = pair.name().startsWith("-") ? pair.name() : "-" + pair.name();
      if (name.startsWith("-A")) {
        arguments.add(name + pair.text().map(value -> "=" + value).orElse(""));
      } else {
        arguments.add(name);
        pair.text().ifPresent(arguments::add);
      }
    }
    configuration
        .value("testCompilerArgument")
        .filter(argument -> test)
        .or(() -> configuration.value("compilerArgument"))
        .ifPresent(arguments::add);
    arguments.addAll(configuration.values("compilerArgs"));
  }

  private static void addIf(boolean wanted, String argument, List<String> arguments) {
    if (wanted) {
      arguments.add(argument);
    }
  }

  private Optional<String> level(String name, String testName) {
    return setting(testName).filter(level -> test).or(() -> setting(name));
  }

  private boolean flag(String name, boolean fallback) {
    return setting(name).map(Boolean::parseBoolean).orElse(fallback);
  }

  private Optional<String> setting(String name) {
    return configuration.value(name).or(() -> property("maven.compiler." + name));
  }

  private Optional<String> property(String name) {
    return Optional.ofNullable(properties.get(name))
        .map(String::strip)
        .filter(value -> !value.isEmpty());
  }
}
