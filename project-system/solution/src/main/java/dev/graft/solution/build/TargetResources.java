package dev.graft.solution.build;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.solution.api.Resources;
import dev.graft.solution.api.SourceSet;
import dev.graft.solution.cache.Fingerprint;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A target's resources, as they are at one moment. */
final class TargetResources {
  private final Map<String, Resource> byName = new LinkedHashMap<>();
  private final Fingerprint all = new Fingerprint();
  private final Fingerprint forCompiler = new Fingerprint();

  TargetResources(SourceSet set) throws IOException {
    for (Resources group : set.resources()) {
      add(group, set.compiler().encoding());
    }
  }

  /** Their names in the output. */
  Set<String> names() {
    return byName.keySet();
  }

  long key() {
    return all.value();
  }

  /** A fingerprint of those that the compiler reads when it finds them on a class path. */
  long forCompiler() {
    return forCompiler.value();
  }

  void copyTo(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Map.Entry<String, Resource> resource : byName.entrySet()) {
      resource.getValue().copyTo(folder.resolve(resource.getKey()));
    }
  }

  private static Resource resource(FileTree.Entry entry, Resources group, Charset usual) {
    String extension =
        entry.name().substring(entry.name().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    String encoding =
        group
            .encodings()
            .getOrDefault(extension, group.encodings().getOrDefault("*", usual.name()));
    return encoding.isEmpty()
        ? new Resource(entry.file(), Map.of(), usual)
        : new Resource(entry.file(), group.replacements(), Charset.forName(encoding));
  }

  private void add(Resources group, Charset encoding) throws IOException {
    Path prefix = Path.of(group.prefix()).normalize();
    if (prefix.getRoot() != null || prefix.startsWith("..")) {
      throw new DiagnosticException(
          Location.of(group.files().folder()),
          "resources cannot be copied out of the output, to " + prefix);
    }
    String folder = prefix.toString().replace(File.separatorChar, '/');
    all.add(
        encoding.name() + new TreeMap<>(group.replacements()) + new TreeMap<>(group.encodings()));
    for (FileTree.Entry entry : FileTree.list(group.files())) {
      String name = folder.isEmpty() ? entry.name() : folder + "/" + entry.name();
      Resource resource = resource(entry, group, encoding);
      if (byName.putIfAbsent(name, resource) == null) {
        long content = TargetInputs.contentOf(entry.file(), entry.attributes());
        all.add(name);
        all.add(content);
        if (name.endsWith(".class") || ProjectCode.SERVICES.contains(name)) {
          forCompiler.add(name);
          forCompiler.add(content);
        }
      }
    }
  }
}
