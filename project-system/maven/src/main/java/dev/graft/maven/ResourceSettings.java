package dev.graft.maven;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Resources;
import dev.graft.solution.api.Scope;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.model.Model;
import org.apache.maven.model.Resource;

/** A module's main or test resources, as the resources plugin would copy them. */
final class ResourceSettings {
  private static final List<String> LITTER =
      List.of(
          "**/*~",
          "**/#*#",
          "**/.#*",
          "**/._*",
          "**/.DS_Store",
          "**/.git/**",
          "**/.svn/**",
          "**/.hg/**",
          "**/CVS/**");

  private static final List<String> PICTURES = List.of("jpg", "jpeg", "gif", "bmp", "png");

  private final MavenModule module;
  private final MavenConfig config;
  private final ImportInputs inputs;
  private final Map<String, String> properties;
  private final boolean test;
  private final Configuration plugin;

  ResourceSettings(
      MavenModule module,
      MavenConfig config,
      ImportInputs inputs,
      Map<String, String> properties,
      Scope scope) {
    this.config = config;
    this.inputs = inputs;
    this.module = module;
    this.properties = properties;
    test = scope == Scope.TEST;
    plugin =
        Plugins.standard(module.model(), Plugins.RESOURCES, test ? "testResources" : "resources");
  }

  List<Resources> read() {
    Model model = module.model();
    List<Resource> declared =
        new ArrayList<>(
            test ? model.getBuild().getTestResources() : model.getBuild().getResources());
    for (Configuration goal :
        Plugins.declared(
            model, Plugins.BUILD_HELPER, test ? "add-test-resource" : "add-resource")) {
      goal.children("resources").forEach(added -> declared.add(resource(added)));
    }
    Path output =
        module
            .folder()
            .resolve(
                test
                    ? model.getBuild().getTestOutputDirectory()
                    : model.getBuild().getOutputDirectory())
            .normalize();
    List<Resources> all = new ArrayList<>();
    for (Resource resource : declared) {
      Path destination =
          output.resolve(Objects.requireNonNullElse(resource.getTargetPath(), "")).normalize();
      // What is copied elsewhere is not on the class path.
      if (resource.getDirectory() != null && destination.startsWith(output)) {
        List<String> excludes = new ArrayList<>(resource.getExcludes());
        if (plugin.value("addDefaultExcludes").map(Boolean::parseBoolean).orElse(true)) {
          excludes.addAll(LITTER);
        }
        all.add(
            new Resources(
                new FileSet(
                    module.folder().resolve(resource.getDirectory()).normalize(),
                    resource.getIncludes(),
                    excludes),
                output.relativize(destination).toString(),
                resource.isFiltering() ? replacements() : Map.of(),
                resource.isFiltering() ? encodings() : Map.of()));
      }
    }
    // Maven writes a filtered file over an earlier copy, and leaves an unfiltered one that exists.
    List<Resources> ordered = new ArrayList<>();
    all.forEach(group -> ordered.add(group.replacements().isEmpty() ? ordered.size() : 0, group));
    return ordered;
  }

  private static Resource resource(Configuration added) {
    Resource resource = new Resource();
    added.value("directory").ifPresent(resource::setDirectory);
    added.value("targetPath").ifPresent(resource::setTargetPath);
    added.value("filtering").ifPresent(resource::setFiltering);
    resource.setIncludes(added.values("includes"));
    resource.setExcludes(added.values("excludes"));
    return resource;
  }

  private Map<String, String> encodings() {
    Map<String, String> encodings = new HashMap<>();
    plugin
        .value("encoding")
        .or(() -> Optional.ofNullable(properties.get("project.build.sourceEncoding")))
        .ifPresent(name -> encodings.put("*", name.strip()));
    plugin.value("propertiesEncoding").ifPresent(name -> encodings.put("properties", name));
    for (String name : encodings.values()) {
      try {
        Charset.forName(name);
      } catch (IllegalArgumentException e) {
        throw new DiagnosticException(
            Location.of(module.pom()),
            "Java knows no encoding '" + name + "' for the resources",
            e);
      }
    }
    Stream.concat(PICTURES.stream(), plugin.values("nonFilteredFileExtensions").stream())
        .forEach(extension -> encodings.put(extension.toLowerCase(Locale.ROOT), ""));
    return encodings;
  }

  private Map<String, String> replacements() {
    List<String> filters = new ArrayList<>();
    if (plugin.value("useBuildFilters").map(Boolean::parseBoolean).orElse(true)) {
      filters.addAll(module.model().getBuild().getFilters());
    }
    filters.addAll(plugin.values("filters"));
    Map<String, String> values = new FilterValues(module, inputs).read(config, filters, properties);

    List<String> delimiters = new ArrayList<>();
    // Read as it stands: the usual ${*} looks like a property that nobody has set.
    plugin.children("delimiters").forEach(item -> delimiters.add(item.text().orElse("${*}")));
    if (delimiters.isEmpty()
        || plugin.value("useDefaultDelimiters").map(Boolean::parseBoolean).orElse(true)) {
      delimiters.addAll(List.of("${*}", "@"));
    }
    Map<String, String> replacements = new HashMap<>();
    for (String delimiter : delimiters) {
      String form = delimiter.contains("*") ? delimiter : delimiter + "*" + delimiter;
      values.forEach((name, value) -> replacements.put(form.replace("*", name), value));
      // The escape takes the opening delimiter with it, so what follows is no placeholder.
      String opening = form.substring(0, form.indexOf('*'));
      plugin.value("escapeString").ifPresent(escape -> replacements.put(escape + opening, opening));
    }
    return replacements;
  }
}
