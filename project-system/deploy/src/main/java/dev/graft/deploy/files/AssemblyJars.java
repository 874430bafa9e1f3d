package dev.graft.deploy.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.graft.core.api.Directories;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Target;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** Makes the jars of built assemblies, and keeps them until their classes change. */
public record AssemblyJars(Solution solution, Builder builder, Path cache) {
  public Path classesOf(String assembly) {
    return builder.output(solution, new Target(assembly, Scope.MAIN));
  }

  Path jarOf(String assembly) throws IOException {
    Map<String, Path> files = Disk.filesBelow(classesOf(assembly));
    long stamp = 0;
    for (Map.Entry<String, Path> file : files.entrySet()) {
      BasicFileAttributes state = Files.readAttributes(file.getValue(), BasicFileAttributes.class);
      stamp =
          ((stamp * 1_000_003 + file.getKey().hashCode()) * 1_000_003 + state.size()) * 1_000_003
              + state.lastModifiedTime().to(TimeUnit.NANOSECONDS);
    }
    Path folder = cache.resolve("jars").resolve(Directories.keyOf(classesOf(assembly)));
    Path jar = folder.resolve(Long.toHexString(stamp) + ".jar");
    Path sum = folder.resolve("fingerprint");
    // A damaged copy would be deployed as it is.
    if (!Files.exists(jar)
        || !Files.exists(sum)
        || !Files.readString(sum, ISO_8859_1).equals(Disk.fingerprint(jar))) {
      Disk.delete(folder);
      Map<String, Zips.Content> entries = new HashMap<>();
      files.forEach((name, file) -> entries.put(name, out -> Files.copy(file, out)));
      entries.putIfAbsent(JarFile.MANIFEST_NAME, manifest()::write);
      Zips.write(jar, entries);
      Files.writeString(sum, Disk.fingerprint(jar), ISO_8859_1);
    }
    return jar;
  }

  /** A manifest that says only its own version. */
  public static Manifest manifest() {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    return manifest;
  }
}
