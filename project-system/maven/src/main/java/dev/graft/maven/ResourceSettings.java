package dev.graft.maven;

import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Resources;
import dev.graft.solution.api.Scope;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.maven.model.Model;
import org.apache.maven.model.Resource;
import org.jspecify.annotations.Nullable;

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

  private final MavenModule module;
  private final Map<String, String> properties;
  private final boolean test;
  private final Configuration plugin;

  ResourceSettings(MavenModule module, Map<String, String> properties, Scope scope) {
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
                resource.isFiltering() ? replacements() : Map.of()));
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

  private Map<String, String> replacements() {
    Model model = module.model();
    Map<String, @Nullable String> values = new HashMap<>();
    values.put("basedir", module.folder().toString());
    values.put("project.basedir", module.folder().toString());
    values.put("project.groupId", model.getGroupId());
    values.put("project.artifactId", model.getArtifactId());
    values.put("project.version", model.getVersion());
    values.put("project.name", Objects.requireNonNullElse(model.getName(), model.getArtifactId()));
    values.put("project.description", model.getDescription());
    values.put("project.url", model.getUrl());
    values.put("project.build.finalName", model.getBuild().getFinalName());
    values.put("project.build.directory", model.getBuild().getDirectory());
    values.putAll(properties);

    List<String> delimiters = new ArrayList<>();
    // Read as it stands: the usual ${*} looks like a property that nobody has set.
    plugin.children("delimiters").forEach(item -> delimiters.add(item.text().orElse("${*}")));
    if (delimiters.isEmpty()
        || plugin.value("useDefaultDelimiters").map(Boolean::parseBoolean).orElse(true)) {
      delimiters.addAll(List.of("${*}", "@"));
    }
    Map<String, String> replacements = new HashMap<>();
    for (String delimiter : delimiters) {
      values.forEach(
          (name, value) -> {
            if (value != null) {
              replacements.put(
                  delimiter.contains("*")
                      ? delimiter.replace("*", name)
                      : delimiter + name + delimiter,
                  value);
            }
          });
    }
    return replacements;
  }
}
