package dev.graft.forms.live;

import dev.graft.forms.model.Refusal;
import java.beans.Introspector;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The classes that one assembly's forms can use, in a class loader that can be thrown away. */
public final class Classes implements AutoCloseable {
  private static final Pattern OF_SWING = Pattern.compile("(java\\.awt|javax\\.swing)\\..*");

  private final List<Path> path;
  private final URLClassLoader loader;
  private final Runnable askForTrust;
  private final boolean trusted;
  private final Map<String, Class<?>> loaded = new HashMap<>();

  /** {@code askForTrust} runs when a form needs code from a {@code path} that is not trusted. */
  public Classes(List<Path> path, boolean trusted, Runnable askForTrust) {
    this.path = List.copyOf(path);
    this.trusted = trusted;
    this.askForTrust = askForTrust;
    loader =
        new URLClassLoader(
            "forms",
            path.stream().map(Classes::urlOf).toArray(URL[]::new),
            ClassLoader.getPlatformClassLoader());
  }

  private static URL urlOf(Path entry) {
    try {
      return entry.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<Path> path() {
    return path;
  }

  boolean isTrusted() {
    return trusted;
  }

  ClassLoader loader() {
    return loader;
  }

  static boolean isOfJdk(Class<?> type) {
    return type.getModule().isNamed();
  }

  /** Whether there is such a class. It is not loaded. */
  public boolean has(String type) {
    return binaryName(type).isPresent();
  }

  private Optional<String> binaryName(String type) {
    StringBuilder name = new StringBuilder(type);
    while (loader.getResource(name.toString().replace('.', '/') + ".class") == null) {
      int dot = name.lastIndexOf(".");
      if (dot < 0) {
        return Optional.empty();
      }
      name.setCharAt(dot, '$');
    }
    return Optional.of(name.toString());
  }

  /**
   * A class by its name in source, not yet initialized. A {@link Refusal} says why there is none.
   */
  public Class<?> load(String type) {
    Class<?> known = loaded.get(type);
    if (known != null) {
      return known;
    }
    String name =
        binaryName(type)
            .orElseThrow(
                () ->
                    new Refusal(type + " was not found. Build the solution, or add its library."));
    boolean ofSwing =
        OF_SWING.matcher(type).matches()
            && loader.findResource(name.replace('.', '/') + ".class") == null;
    if (!ofSwing && !trusted) {
      askForTrust.run();
      throw new Refusal(type + " is not loaded until you trust this solution.");
    }
    try {
      Class<?> found = Class.forName(name, false, loader);
      loaded.put(type, found);
      return found;
    } catch (ClassNotFoundException | LinkageError | SecurityException e) {
      throw new Refusal(type + " cannot be loaded: " + e);
    }
  }

  /** The bytes of a resource. Reading them by hand keeps the JDK from caching the jar. */
  Optional<byte[]> read(String resource) {
    try (InputStream in = loader.getResourceAsStream(resource)) {
      return in == null ? Optional.empty() : Optional.of(in.readNBytes(16 << 20));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    Introspector.flushCaches();
    try {
      loader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
