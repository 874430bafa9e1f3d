package dev.graft.editor.search;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.editor.files.Detector;
import dev.graft.editor.files.DiskFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.Function;

/**
 * One search through files.
 *
 * @param unsaved the text of modified editors, which counts instead of their files
 */
record FileSearch(
    Path root,
    Query query,
    FileMask mask,
    Map<Path, String> unsaved,
    Function<Path, Detector> detectors) {
  static final int MAX_HITS = 5000;
  private static final int CONTEXT = 80;

  /** A match, with a little of its line on either side. */
  record Hit(Location location, int length, String before, String match, String after) {}

  /**
   * What was found.
   *
   * @param skipped why files that may hold text were not searched
   * @param ending why the search did not reach the last file; empty when it did
   */
  record Result(Map<Path, List<Hit>> hits, List<String> skipped, String ending) {
    String summary() {
      int count = hits.values().stream().mapToInt(List::size).sum();
      return (count == 0
              ? "No matches"
              : plural(count, "match", "matches") + " in " + plural(hits.size(), "file", "files"))
          + (skipped.isEmpty()
              ? ""
              : "; " + plural(skipped.size(), "file", "files") + " not searched")
          + (ending.isEmpty() ? "" : ". " + ending);
    }

    private static String plural(int count, String one, String many) {
      return count + " " + (count == 1 ? one : many);
    }
  }

  Result run(Function<Progress, List<Path>> lister, Progress progress) {
    Map<Path, List<Hit>> hits = new LinkedHashMap<>();
    List<String> skipped = new ArrayList<>();
    int room = MAX_HITS;
    Path name = root;
    try {
      Set<Path> files = new TreeSet<>(lister.apply(progress));
      unsaved.keySet().stream().filter(file -> file.startsWith(root)).forEach(files::add);
      files.removeIf(file -> !mask.accepts(root.relativize(file)));
      if (files.isEmpty()) {
        return new Result(hits, skipped, "There is no file to search");
      }
      int done = 0;
      for (Path file : files) {
        name = root.relativize(file);
        progress.checkCancelled();
        progress.update(name.toString(), (double) done++ / files.size());
        Optional<String> text = textOf(file, skipped);
        Matches matches = text.isEmpty() ? Matches.NONE : query.findAll(text.get(), room, progress);
        if (matches.count() > 0) {
          hits.put(file, hitsOf(file, text.orElseThrow(), matches));
          room -= matches.count();
        }
        if (matches.hasMore()) {
          return new Result(hits, skipped, "There are more; narrow the search");
        }
      }
      return new Result(hits, skipped, "");
    } catch (CancellationException e) {
      return new Result(hits, skipped, "Cancelled");
    } catch (SearchException e) {
      return new Result(hits, skipped, e.reason() + " (" + name + ")");
    }
  }

  private Optional<String> textOf(Path file, List<String> skipped) {
    if (unsaved.containsKey(file)) {
      return Optional.of(unsaved.get(file));
    }
    try {
      DiskFile disk = DiskFile.read(file);
      if (disk.isTooLarge()) {
        skipped.add(root.relativize(file) + ": larger than " + (DiskFile.MAX_BYTES >> 20) + " MiB");
      }
      return disk.text(detectors.apply(file));
    } catch (DiagnosticException e) {
      skipped.add(root.relativize(file) + ": " + e.diagnostic().message());
      return Optional.empty();
    }
  }

  private static List<Hit> hitsOf(Path file, String text, Matches matches) {
    List<Hit> hits = new ArrayList<>();
    int line = 1;
    int lineStart = 0;
    int lineEnd = endOfLine(text, 0);
    for (int i = 0; i < matches.count(); i++) {
      int start = matches.start(i);
      while (lineEnd < start) {
        line++;
        lineStart = lineEnd + 1;
        lineEnd = endOfLine(text, lineStart);
      }
      int end = Math.min(Math.min(matches.end(i), lineEnd), start + CONTEXT);
      int from = Math.max(lineStart, start - CONTEXT);
      hits.add(
          new Hit(
              new Location(file, line, start - lineStart + 1),
              matches.end(i) - start,
              (from > lineStart ? "…" : "") + text.substring(from, start).stripLeading(),
              text.substring(start, end),
              text.substring(end, Math.min(lineEnd, end + CONTEXT))));
    }
    return hits;
  }

  private static int endOfLine(String text, int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }
}
