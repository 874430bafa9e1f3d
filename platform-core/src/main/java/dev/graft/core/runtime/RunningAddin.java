package dev.graft.core.runtime;

import dev.graft.core.api.Addin;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Faults;
import dev.graft.core.api.Location;
import dev.graft.core.manifest.Manifest;
import dev.graft.core.store.PropertiesFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** An addin from its start to its stop. Its class loader is made when a class is first needed. */
final class RunningAddin implements Addin {
  final Manifest manifest;
  final Imports imports;
  final List<RunningAddin> dependencies;

  private final AddinHost host;
  private final Faults faults;
  private final AtomicLong startupNanos = new AtomicLong();
  private final Map<String, Singleton> singletons = new HashMap<>();
  private volatile @Nullable ClassLoader loader;
  private volatile @Nullable Map<String, String> strings;
  private boolean stopped;

  /** {@code loader} is given only for the core, whose classes are on the class path. */
  RunningAddin(
      Manifest manifest,
      Imports imports,
      List<RunningAddin> dependencies,
      AddinHost host,
      Faults faults,
      @Nullable ClassLoader loader) {
    this.manifest = manifest;
    this.imports = imports;
    this.dependencies = dependencies;
    this.host = host;
    this.faults = faults;
    this.loader = loader;
  }

  @Override
  public String id() {
    return manifest.id();
  }

  @Override
  public String name() {
    return manifest.root().attribute("name").orElse(id());
  }

  @Override
  public String version() {
    return manifest.version().toString();
  }

  @Override
  public Path folder() {
    return manifest.folder();
  }

  @Override
  public Map<String, String> properties(String file) {
    Path path = folder().resolve(file);
    if (!Files.exists(path)) {
      faults.report(Diagnostic.error(Location.of(path), "there is no such file"));
    }
    return readIfPresent(path);
  }

  private Map<String, String> readIfPresent(Path file) {
    try {
      return PropertiesFile.read(file);
    } catch (DiagnosticException e) {
      faults.report(e.diagnostic());
      return Map.of();
    }
  }

  synchronized ClassLoader loader() {
    if (stopped) {
      throw new DiagnosticException(
          manifest.root().location(), "the addin " + id() + " has been stopped");
    }
    ClassLoader known = loader;
    if (known != null) {
      return known;
    }
    List<ClassLoader> visible = new ArrayList<>();
    for (RunningAddin dependency : dependencies) {
      if (!dependency.manifest.exports().isEmpty()) {
        visible.add(dependency.loader());
      }
    }
    try {
      known = host.load(manifest, imports.classPath(), visible);
    } catch (IOException | IllegalArgumentException e) {
      throw new DiagnosticException(
          manifest.root().location(),
          "the code of " + id() + " cannot be loaded: " + e.getMessage(),
          e);
    }
    loader = known;
    return known;
  }

  boolean defines(String className) {
    ClassLoader known = loader;
    return known != null && host.defines(known, className);
  }

  /** Runs code as the addin's libraries expect it: with its loader as the context class loader. */
  <T> T inContext(Callable<T> code) throws Exception {
    return host.run(
        manifest,
        startupNanos,
        () -> {
          Thread thread = Thread.currentThread();
          // First, since the module system changes every thread's loader while it starts.
          ClassLoader own = loader();
          ClassLoader before = thread.getContextClassLoader();
          thread.setContextClassLoader(own);
          try {
            return code.call();
          } finally {
            thread.setContextClassLoader(before);
          }
        });
  }

  Platform.Usage usage() {
    return new Platform.Usage(Duration.ofNanos(startupNanos.get()), loader != null);
  }

  /** The one instance of a class, however many services or conditions name it. */
  synchronized Singleton singleton(String className, Location location) {
    return singletons.computeIfAbsent(className, name -> new Singleton(location));
  }

  /** The localized strings, most specific language last. */
  Map<String, String> strings() {
    Map<String, String> known = strings;
    if (known == null) {
      known = new HashMap<>();
      for (String file : manifest.strings()) {
        readStrings(file.replace('\\', '/'), known);
      }
      strings = known;
    }
    return known;
  }

  private void readStrings(String file, Map<String, String> into) {
    String stem = file.endsWith(".properties") ? file.substring(0, file.lastIndexOf('.')) : file;
    Locale locale = Locale.getDefault(Locale.Category.DISPLAY);
    if (!Files.exists(folder().resolve(stem + ".properties"))) {
      faults.report(
          Diagnostic.warning(
              manifest.root().location(), "the strings file " + file + " is missing"));
    }
    for (String suffix :
        List.of(
            "",
            "_" + locale.getLanguage(),
            "_" + locale.getLanguage() + "_" + locale.getCountry())) {
      into.putAll(readIfPresent(folder().resolve(stem + suffix + ".properties")));
    }
  }

  /** Forgets its instances, and hands over the class loader if it ever had one. */
  synchronized Optional<ClassLoader> stop() {
    Optional<ClassLoader> released = Optional.ofNullable(loader);
    stopped = true;
    loader = null;
    singletons.clear();
    return released;
  }

  @Override
  public String toString() {
    return id();
  }
}
