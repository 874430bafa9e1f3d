package dev.graft.solution.build;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Tells whether compiling would run code that the project supplies. */
final class ProjectCode {
  private static final String PROCESSORS =
      "META-INF/services/javax.annotation.processing.Processor";
  private static final String PLUGINS = "META-INF/services/com.sun.source.util.Plugin";
  static final Set<String> SERVICES = Set.of(PROCESSORS, PLUGINS);

  /** They name code, or places that javac searches for it; {@code --system} loads a jar there. */
  private static final List<String> OPTIONS =
      List.of(
          "-processor",
          "--processor",
          "-Xplugin",
          "-cp",
          "-classpath",
          "--class-path",
          "--system",
          "-proc:only",
          "@");

  private ProjectCode() {}

  /** {@code searched} is the processor path, or without one the class path. */
  static boolean wouldRun(List<String> arguments, List<Path> searched) throws IOException {
    if (arguments.stream().anyMatch(word -> OPTIONS.stream().anyMatch(word.strip()::startsWith))) {
      return true;
    }
    // A class loader, because it follows the Class-Path of a jar as javac's will.
    try (URLClassLoader loader = IsolatingFileManager.loaderOf(searched)) {
      boolean processing =
          arguments.stream()
              .filter(word -> word.startsWith("-proc:"))
              .reduce((first, last) -> last)
              .filter("-proc:none"::equals)
              .isEmpty();
      return (processing && loader.findResource(PROCESSORS) != null)
          || loader.findResource(PLUGINS) != null;
    }
  }
}
