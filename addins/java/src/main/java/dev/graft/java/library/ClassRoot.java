package dev.graft.java.library;

import dev.graft.java.text.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A jar, a folder of classes or a module of the JDK. It is listed when first asked. Thread-safe.
 */
public final class ClassRoot {
  /** Lists the entries of a root, with forward slashes. */
  interface Lister {
    List<String> list() throws IOException;
  }

  /** Reads one entry. */
  interface Reader {
    byte[] read(String entry) throws IOException;
  }

  private final Path origin;
  private final String module;
  private final Lister lister;
  private final Reader reader;
  private final int skippedFolders;
  private volatile @Nullable Map<String, List<ClassFile>> packages;
  private volatile String failure = "";

  /** The first {@code skippedFolders} of each entry are no part of a package's name. */
  ClassRoot(Path origin, String module, int skippedFolders, Lister lister, Reader reader) {
    this.origin = origin;
    this.module = module;
    this.skippedFolders = skippedFolders;
    this.lister = lister;
    this.reader = reader;
  }

  /** The jar or the folder; for a module, the JDK's home. */
  public Path origin() {
    return origin;
  }

  /** Empty unless it is a part of the JDK. */
  public String module() {
    return module;
  }

  /** Why it could not be listed; empty if it could, or has not been asked yet. */
  public String failure() {
    return failure;
  }

  public List<ClassFile> classesIn(String packageName) {
    return packages().getOrDefault(packageName, List.of());
  }

  public Optional<ClassFile> find(String binaryName) {
    return classesIn(Words.qualifier(binaryName)).stream()
        .filter(file -> file.binaryName().equals(binaryName))
        .findFirst();
  }

  public Map<String, List<ClassFile>> packages() {
    Map<String, List<ClassFile>> known = packages;
    return known != null ? known : list();
  }

  /** The content of an entry, which need not be a class. */
  public byte[] read(String entry) throws IOException {
    return reader.read(entry);
  }

  private synchronized Map<String, List<ClassFile>> list() {
    Map<String, List<ClassFile>> found = packages;
    if (found != null) {
      return found;
    }
    found = new HashMap<>();
    try {
      for (String entry : lister.list()) {
        if ((entry.endsWith(".class") || entry.endsWith(".sig"))
            && !entry.startsWith("META-INF/")) {
          int start = 0;
          for (int i = 0; i < skippedFolders; i++) {
            start = entry.indexOf('/', start) + 1;
          }
          String name = entry.substring(start, entry.lastIndexOf('.')).replace('/', '.');
          found
              .computeIfAbsent(Words.qualifier(name), key -> new ArrayList<>())
              .add(new ClassFile(this, name, entry));
        }
      }
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      failure = String.valueOf(e.getMessage());
    }
    packages = found;
    return found;
  }
}
