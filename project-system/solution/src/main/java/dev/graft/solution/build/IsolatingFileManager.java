package dev.graft.solution.build;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.StandardJavaFileManager;

/**
 * Hides Graft's own libraries from annotation processors. javac would let those take the place of
 * the project's, and would run the processors that they contain.
 */
final class IsolatingFileManager extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final List<URLClassLoader> loaders = new ArrayList<>();

  IsolatingFileManager(StandardJavaFileManager files) {
    super(files);
  }

  @Override
  public ClassLoader getClassLoader(JavaFileManager.Location location) {
    List<URL> urls = new ArrayList<>();
    for (Path entry : fileManager.getLocationAsPaths(location)) {
      try {
        urls.add(entry.toUri().toURL());
      } catch (MalformedURLException e) {
        throw new UncheckedIOException(e);
      }
    }
    URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    loaders.add(loader);
    return loader;
  }

  /** Closes the processors' jars, even after a crash; the wrapped manager stays open. */
  @Override
  public void close() throws IOException {
    for (URLClassLoader loader : loaders) {
      loader.close();
    }
  }
}
