package dev.graft.java.compiler;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.java.index.Summary;
import dev.graft.java.project.Project;
import dev.graft.java.project.Unit;
import dev.graft.java.text.Skeleton;
import dev.graft.language.api.Document;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Analyses many files, a limited number at a time. */
public final class Batches {
  /** Bounds the memory of one run of the compiler. */
  private static final int MAX_CHARACTERS = 3_000_000;

  private Batches() {}

  /** Analyses the files that hold one of the words, and in them only the bodies that do. */
  public static void mentioning(
      Project project,
      Collection<String> words,
      Predicate<Unit> units,
      Compilation.Depth depth,
      Progress progress,
      Consumer<Source> each) {
    List<Path> files =
        project.files().stream()
            .filter(
                summary ->
                    words.stream().anyMatch(summary::mentions)
                        && units.test(project.unitOf(summary.file())))
            .map(Summary::file)
            .toList();
    analyse(
        project,
        files,
        document -> Skeleton.of(document.text()).keepingWords(words),
        depth,
        progress,
        each);
  }

  /**
   * Analyses the files, each as {@code shown} gives it.
   *
   * @throws DiagnosticException naming a file that cannot be read, or on which the compiler fails
   */
  public static void analyse(
      Project project,
      List<Path> files,
      Function<Document, String> shown,
      Compilation.Depth depth,
      Progress progress,
      Consumer<Source> each) {
    Map<Unit, List<Path>> byUnit = new LinkedHashMap<>();
    files.forEach(
        file -> byUnit.computeIfAbsent(project.unitOf(file), unit -> new ArrayList<>()).add(file));
    int done = 0;
    for (Map.Entry<Unit, List<Path>> group : byUnit.entrySet()) {
      for (Deque<Path> left = new ArrayDeque<>(group.getValue()); !left.isEmpty(); ) {
        Compilation compilation =
            new Compilation(project, group.getKey(), take(project, left, shown), depth, progress);
        for (Source source : compilation.sources()) {
          progress.update(
              String.valueOf(source.file().getFileName()), done++ / (double) files.size());
          compilation.analyse(source);
          each.accept(source);
        }
      }
    }
  }

  private static List<Compilation.Root> take(
      Project project, Deque<Path> left, Function<Document, String> shown) {
    List<Compilation.Root> roots = new ArrayList<>();
    int size = 0;
    do {
      Document document = project.read(left.remove());
      roots.add(new Compilation.Root(document, shown.apply(document)));
      size += document.text().length();
    } while (!left.isEmpty()
        && size < MAX_CHARACTERS
        && !isDescriptor(left.element())
        && !isDescriptor(roots.get(0).document().file()));
    return roots;
  }

  /** A module's descriptor is compiled alone, since it would change the meaning of the others. */
  private static boolean isDescriptor(Path file) {
    return file.endsWith("module-info.java");
  }
}
