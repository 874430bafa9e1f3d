package dev.graft.java.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.java.library.ClassRoot;
import dev.graft.solution.api.Trust;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.annotation.processing.Processor;
import org.jspecify.annotations.Nullable;

/**
 * A unit's annotation processors. None of their code is loaded until the user trusts the folder.
 */
public final class Processors {
  /** Lombok is run for the files that name it, although it asks for every annotation. */
  public static final String LOMBOK = "lombok";

  private static final String SERVICES = "META-INF/services/javax.annotation.processing.Processor";

  /** JDKs from this one on run no processors that they merely find on the class path. */
  private static final int EXPLICIT_SINCE = 23;

  private final List<ClassRoot> path;
  private final Trust trust;
  private final Path folder;
  private final List<String> options;
  private final Map<String, Set<String>> triggers = new HashMap<>();
  private @Nullable List<String> names;
  private @Nullable URLClassLoader loader;
  private boolean asked;

  Processors(List<ClassRoot> path, Level level, Trust trust, Path folder) {
    this.path = path;
    this.trust = trust;
    this.folder = folder;
    options = level.options();
  }

  /** Where the compiler of the JDK with the number {@code jdk} would look for processors. */
  static List<ClassRoot> pathOf(
      List<ClassRoot> declared, List<ClassRoot> classPath, Level level, int jdk) {
    String mode =
        level.options().stream()
            .filter(option -> option.startsWith("-proc"))
            .reduce("", (first, last) -> last);
    if (mode.equals("-proc:none")) {
      return List.of();
    }
    return !declared.isEmpty()
        ? declared
        : jdk < EXPLICIT_SINCE || !mode.isEmpty() ? classPath : List.of();
  }

  /** Their class names. Finding them runs nothing. */
  public synchronized List<String> names() {
    if (names == null) {
      Set<String> found = new LinkedHashSet<>();
      for (String option : options) {
        if (option.startsWith("-processor=")) {
          found.addAll(List.of(option.substring(option.indexOf('=') + 1).split(",", -1)));
        }
      }
      for (ClassRoot root : found.isEmpty() ? path : List.<ClassRoot>of()) {
        found.addAll(declaredIn(root));
      }
      names = List.copyOf(found);
    }
    return names;
  }

  private static List<String> declaredIn(ClassRoot root) {
    try {
      return new String(root.read(SERVICES), UTF_8)
          .lines()
          .map(line -> line.replaceFirst("#.*", "").strip())
          .filter(line -> !line.isEmpty())
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  public boolean hasLombok() {
    return names().stream().anyMatch(name -> name.startsWith(LOMBOK + "."));
  }

  /** Whether there are some, which may not run. */
  public boolean areBlocked() {
    return !names().isEmpty() && !trust.isTrusted(folder);
  }

  /** Has the window ask the user, once. */
  public synchronized void askForTrust() {
    if (!asked) {
      asked = true;
      trust.request(folder, "annotation processors");
    }
  }

  /** New instances of those that have something to do in these texts. */
  public synchronized List<Processor> forTexts(
      List<String> texts, BiConsumer<String, Throwable> failed) {
    List<Processor> processors = new ArrayList<>();
    for (String name : areBlocked() ? List.<String>of() : names()) {
      try {
        Set<String> words = triggers.get(name);
        if (words == null) {
          words = triggersOf(name);
          triggers.put(name, words);
        }
        if (words.stream().anyMatch(word -> texts.stream().anyMatch(text -> text.contains(word)))) {
          processors.add(create(name));
        }
      } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
        failed.accept(name, e.getCause() == null ? e : e.getCause());
      }
    }
    return processors;
  }

  /** A text that holds none of these has no annotation for the processor. */
  private Set<String> triggersOf(String name) throws ReflectiveOperationException {
    if (name.startsWith(LOMBOK + ".")) {
      return Set.of(LOMBOK);
    }
    Processor processor = create(name);
    Set<String> words = new HashSet<>();
    try {
      for (String pattern : processor.getSupportedAnnotationTypes()) {
        String type = pattern.substring(pattern.indexOf('/') + 1);
        words.add(
            type.endsWith("*")
                ? type.replaceFirst("\\.?\\*$", "")
                : type.substring(type.lastIndexOf('.') + 1));
      }
    } catch (RuntimeException e) {
      words.clear(); // it can tell only once it is initialized
    }
    return words.isEmpty() ? Set.of("") : words;
  }

  private Processor create(String name) throws ReflectiveOperationException {
    if (loader == null) {
      List<URL> urls = new ArrayList<>();
      for (ClassRoot root : path) {
        try {
          urls.add(root.origin().toUri().toURL());
        } catch (MalformedURLException e) {
          throw new UncheckedIOException(e);
        }
      }
      loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
    return loader.loadClass(name).asSubclass(Processor.class).getConstructor().newInstance();
  }

  synchronized void close() {
    try {
      if (loader != null) {
        loader.close();
      }
    } catch (IOException e) {
      // Its jars were only read.
    }
    loader = null;
  }
}
