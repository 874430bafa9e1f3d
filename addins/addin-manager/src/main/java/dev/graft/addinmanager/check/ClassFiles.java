package dev.graft.addinmanager.check;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** The class files of some jars and folders, read as bytes and never loaded. */
final class ClassFiles implements Closeable {
  private static final int MAX_CLASS_BYTES = 32 << 20;

  /** By internal name, such as {@code java/lang/String}: the jar or folder that has it first. */
  private final Map<String, Path> homes = new LinkedHashMap<>();

  private final Map<Path, ZipFile> jars = new HashMap<>();

  ClassFiles(List<Path> classPath, Consumer<Diagnostic> problems) {
    for (Path entry : classPath) {
      try {
        if (Files.isDirectory(entry)) {
          try (Stream<Path> files = Files.walk(entry)) {
            files.forEach(
                file ->
                    add(entry.relativize(file).toString().replace(File.separatorChar, '/'), entry));
          }
        } else if (Files.exists(entry)) {
          ZipFile jar = new ZipFile(entry.toFile());
          jars.put(entry, jar);
          jar.stream().forEach(file -> add(file.getName(), entry));
        }
      } catch (IOException e) {
        problems.accept(DiagnosticException.of(entry, "read this jar", e).diagnostic());
      }
    }
  }

  private void add(String file, Path home) {
    if (file.endsWith(".class") && !file.startsWith("META-INF/")) {
      homes.putIfAbsent(file.substring(0, file.length() - ".class".length()), home);
    }
  }

  Map<String, Path> homes() {
    return homes;
  }

  boolean has(String name) {
    return homes.containsKey(name);
  }

  byte[] read(String name) throws IOException {
    Path home = Objects.requireNonNull(homes.get(name));
    ZipFile jar = jars.get(home);
    try (InputStream in =
        jar != null
            ? jar.getInputStream(jar.getEntry(name + ".class"))
            : Files.newInputStream(home.resolve(name + ".class"))) {
      return in.readNBytes(MAX_CLASS_BYTES);
    }
  }

  @Override
  public void close() {
    for (ZipFile jar : jars.values()) {
      try {
        jar.close();
      } catch (IOException e) {
        // It was only read.
      }
    }
  }
}
