package dev.graft.maven;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.model.Model;
import org.jspecify.annotations.Nullable;

/** The values that filtered resources can name. */
final class FilterValues {
  private static final Pattern REFERENCE = Pattern.compile("\\$\\{([^}]+)}");
  private static final int MAX_NESTING = 8;
  private static final int MAX_VALUE_CHARS = 1 << 16;

  private final MavenModule module;
  private final ImportInputs inputs;
  private final Map<String, @Nullable String> values = new HashMap<>();

  FilterValues(MavenModule module, ImportInputs inputs) {
    this.module = module;
    this.inputs = inputs;
  }

  /** Later ones win: the project, the system, filter files, and the properties. */
  Map<String, String> read(
      MavenConfig config, List<String> filters, Map<String, String> properties) {
    addProject(module.model());
    values.putAll(config.publicProperties());
    filters.forEach(filter -> addFile(module.folder().resolve(filter).normalize()));
    values.putAll(properties);
    Map<String, String> expanded = new HashMap<>();
    values.forEach(
        (name, value) -> {
          if (value != null) {
            expanded.put(name, expand(value));
          }
        });
    return expanded;
  }

  private void addProject(Model model) {
    values.put("basedir", module.folder().toString());
    project("basedir", module.folder().toString());
    project("groupId", model.getGroupId());
    project("artifactId", model.getArtifactId());
    project("version", model.getVersion());
    project("packaging", model.getPackaging());
    project("name", Objects.requireNonNullElse(model.getName(), model.getArtifactId()));
    project("description", model.getDescription());
    project("url", model.getUrl());
    project("inceptionYear", model.getInceptionYear());
    project("build.finalName", model.getBuild().getFinalName());
    project("build.directory", model.getBuild().getDirectory());
    project("build.outputDirectory", model.getBuild().getOutputDirectory());
    project("build.testOutputDirectory", model.getBuild().getTestOutputDirectory());
    project("build.sourceDirectory", model.getBuild().getSourceDirectory());
    project("build.testSourceDirectory", model.getBuild().getTestSourceDirectory());
    if (model.getParent() != null) {
      project("parent.groupId", model.getParent().getGroupId());
      project("parent.artifactId", model.getParent().getArtifactId());
      project("parent.version", model.getParent().getVersion());
    }
    if (model.getOrganization() != null) {
      project("organization.name", model.getOrganization().getName());
      project("organization.url", model.getOrganization().getUrl());
    }
    if (model.getScm() != null) {
      project("scm.url", model.getScm().getUrl());
      project("scm.tag", model.getScm().getTag());
    }
  }

  private void project(String name, @Nullable String value) {
    values.put("project." + name, value);
    values.put("pom." + name, value);
  }

  private void addFile(Path file) {
    inputs.definition(file);
    Properties properties = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      properties.load(new ByteArrayInputStream(in.readNBytes(ImportInputs.MAX_FILE_BYTES)));
    } catch (IOException e) {
      throw DiagnosticException.of(file, "read this filter file", e);
    } catch (IllegalArgumentException e) {
      throw new DiagnosticException(Location.of(file), String.valueOf(e.getMessage()), e);
    }
    properties
        .stringPropertyNames()
        .forEach(name -> values.put(name, properties.getProperty(name)));
  }

  private String expand(String value) {
    String text = value;
    for (int i = 0;
        i < MAX_NESTING && text.contains("${") && text.length() < MAX_VALUE_CHARS;
        i++) {
      text =
          REFERENCE
              .matcher(text)
              .replaceAll(
                  match ->
                      Matcher.quoteReplacement(
                          Objects.requireNonNullElse(values.get(match.group(1)), match.group())));
    }
    return text;
  }
}
