package dev.graft.solution.impact;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The API of library classes, read as needed during one build. A library may be built on the
 * solution's own classes, and then passes their changes on. Thread-safe.
 */
public final class Libraries implements Closeable {
  private static final String SUFFIX = ".class";

  private record Library(Path file, @Nullable ZipFile jar, Set<String> classes) {
    byte[] read(String name) throws IOException {
      if (jar == null) {
        return Files.readAllBytes(file.resolve(name + SUFFIX));
      }
      try (InputStream in = jar.getInputStream(jar.getEntry(name + SUFFIX))) {
        return in.readAllBytes();
      }
    }
  }

  private final Map<Path, Library> opened = new HashMap<>();
  private final Map<String, Optional<ClassApi>> parsed = new HashMap<>();

  /** The classes of these libraries that the sources, or the API of {@code others}, lead to. */
  public synchronized List<ClassApi> reachedFrom(
      Analysis sources, Collection<ClassApi> others, List<Path> files) throws IOException {
    Names names =
        Names.union(sources.sources().values().stream().map(Analysis.Source::names).toList());
    Map<String, Library> homes = new HashMap<>();
    Deque<String> open = new ArrayDeque<>();
    for (Path file : files) {
      Library library = library(file);
      for (String name : library.classes()) {
        homes.putIfAbsent(name, library);
        if (names.has(ClassApi.lastWord(name))) {
          open.add(name);
        }
      }
    }
    others.forEach(type -> open.addAll(type.mentions()));
    List<ClassApi> reached = new ArrayList<>();
    while (!open.isEmpty()) {
      String name = open.remove();
      Library home = homes.remove(name);
      if (home != null) {
        Optional<ClassApi> api =
            parsed.computeIfAbsent(home.file() + "!" + name, key -> parse(home, name));
        api.ifPresent(reached::add);
        api.ifPresent(type -> open.addAll(type.mentions()));
      }
    }
    return reached;
  }

  @Override
  public synchronized void close() throws IOException {
    for (Library library : opened.values()) {
      ZipFile jar = library.jar();
      if (jar != null) {
        jar.close();
      }
    }
  }

  private static Optional<ClassApi> parse(Library home, String name) {
    try {
      return Optional.of(new ApiReader(home.read(name)).api());
    } catch (IOException | RuntimeException e) {
      return Optional.empty(); // what cannot be read, nothing was compiled against
    }
  }

  private Library library(Path file) throws IOException {
    Library library = opened.get(file);
    if (library == null) {
      library = open(file);
      opened.put(file, library);
    }
    return library;
  }

  private static Library open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      try (Stream<Path> files = Files.walk(file)) {
        Stream<String> names =
            files.map(each -> file.relativize(each).toString().replace(File.separatorChar, '/'));
        return new Library(file, null, classesAmong(names));
      }
    }
    try {
      ZipFile jar = new ZipFile(file.toFile());
      return new Library(file, jar, classesAmong(jar.stream().map(ZipEntry::getName)));
    } catch (ZipException e) {
      return new Library(file, null, Set.of()); // javac passes over such a file too
    }
  }

  private static Set<String> classesAmong(Stream<String> files) {
    return files
        .filter(name -> name.endsWith(SUFFIX))
        .map(name -> name.substring(0, name.length() - SUFFIX.length()))
        .collect(Collectors.toSet());
  }
}
