package dev.graft.solution.build;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;

/**
 * Hides outdated class files from the compiler, and Graft's own libraries from annotation
 * processors. javac would let those take the place of the project's, and would run the processors
 * that they contain.
 */
final class IsolatingFileManager extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final List<URLClassLoader> loaders = new ArrayList<>();
  private final Set<Path> hidden;

  IsolatingFileManager(StandardJavaFileManager files, Set<Path> hidden) {
    super(files);
    this.hidden = hidden;
  }

  static URLClassLoader loaderOf(Iterable<? extends Path> path) {
    List<URL> urls = new ArrayList<>();
    for (Path entry : path) {
      try {
        urls.add(entry.toUri().toURL());
      } catch (MalformedURLException e) {
        throw new UncheckedIOException(e);
      }
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  @Override
  public ClassLoader getClassLoader(JavaFileManager.Location location) {
    URLClassLoader loader = loaderOf(fileManager.getLocationAsPaths(location));
    loaders.add(loader);
    return loader;
  }

  @Override
  public Iterable<JavaFileObject> list(
      JavaFileManager.Location location,
      String packageName,
      Set<JavaFileObject.Kind> kinds,
      boolean recurse)
      throws IOException {
    Iterable<JavaFileObject> all = super.list(location, packageName, kinds, recurse);
    if (hidden.isEmpty()) {
      return all;
    }
    List<JavaFileObject> shown = new ArrayList<>();
    for (JavaFileObject file : all) {
      if (!hidden.contains(fileManager.asPath(file))) {
        shown.add(file);
      }
    }
    return shown;
  }

  /** Closes the processors' jars, even after a crash; the wrapped manager stays open. */
  @Override
  public void close() throws IOException {
    for (URLClassLoader loader : loaders) {
      loader.close();
    }
  }
}
