package dev.graft.explorer.pad;

import dev.graft.core.api.DiagnosticException;
import dev.graft.solution.api.Assembly;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rows of files, folders and packages. It reads the disk, on any one thread. */
final class FileRows {
  static final int MAX_ROWS = 10_000;

  private record Entry(Path path, String name, boolean folder) {}

  private static final Comparator<Entry> ORDER =
      Comparator.comparing((Entry entry) -> !entry.folder())
          .thenComparing(Entry::name, String.CASE_INSENSITIVE_ORDER)
          .thenComparing(Entry::name);

  private final Set<Path> claimed;
  private final Predicate<Path> ignored;
  private final Consumer<Path> beforeListing;

  /** {@code claimed} are the folders that have a row of their own elsewhere. */
  FileRows(Set<Path> claimed, Predicate<Path> ignored, Consumer<Path> beforeListing) {
    this.claimed = claimed;
    this.ignored = ignored;
    this.beforeListing = beforeListing;
  }

  static Row of(Path path, boolean folder, @Nullable Assembly assembly) {
    String name = String.valueOf(path.getFileName());
    return new Row(folder ? Row.Kind.FOLDER : Row.Kind.FILE, name, name, "", path, assembly, null);
  }

  List<Row> in(Row parent, Path directory) {
    boolean packages =
        EnumSet.of(Row.Kind.SOURCES, Row.Kind.TEST_SOURCES, Row.Kind.PACKAGE)
            .contains(parent.kind());
    List<Entry> entries;
    try {
      entries = list(directory);
    } catch (IOException e) {
      return List.of(note(DiagnosticException.of(directory, "list", e).diagnostic().message()));
    }
    List<Row> rows = new ArrayList<>();
    for (Entry entry : entries.subList(0, Math.min(entries.size(), MAX_ROWS))) {
      if (entry.folder() && packages) {
        rows.add(packageRow(parent.assembly(), entry));
      } else if (!entry.folder() || !isShownElsewhere(entry.path())) {
        rows.add(of(entry.path(), entry.folder(), parent.assembly()));
      }
    }
    if (entries.size() > MAX_ROWS) {
      rows.add(note("and " + (entries.size() - MAX_ROWS) + " more"));
    }
    return rows;
  }

  static Row note(String text) {
    return new Row(Row.Kind.NOTE, "", text, "", null, null, null);
  }

  /** A package that holds only one other is shown as one with it. */
  private Row packageRow(@Nullable Assembly assembly, Entry first) {
    StringJoiner name = new StringJoiner(".").add(first.name());
    Path last = first.path();
    List<Entry> inside = listOrNothing(last);
    while (inside.size() == 1
        && inside.get(0).folder()
        && !Files.isSymbolicLink(inside.get(0).path())) {
      name.add(inside.get(0).name());
      last = inside.get(0).path();
      inside = listOrNothing(last);
    }
    return new Row(Row.Kind.PACKAGE, first.name(), name.toString(), "", last, assembly, null);
  }

  /** True for {@code src} too, when it holds nothing but source folders. */
  private boolean isShownElsewhere(Path directory) {
    return claimed.contains(directory)
        || (claimed.stream().anyMatch(other -> other.startsWith(directory))
            && listOrNothing(directory).stream().allMatch(entry -> isShownElsewhere(entry.path())));
  }

  private List<Entry> listOrNothing(Path directory) {
    try {
      return list(directory);
    } catch (IOException e) {
      return List.of(); // its own row tells why, once it is expanded
    }
  }

  private List<Entry> list(Path directory) throws IOException {
    beforeListing.accept(directory);
    List<Entry> entries = new ArrayList<>();
    try (DirectoryStream<Path> children = Files.newDirectoryStream(directory)) {
      for (Path child : children) {
        boolean isFolder = Files.isDirectory(child);
        if (!isFolder || !ignored.test(child)) {
          entries.add(new Entry(child, String.valueOf(child.getFileName()), isFolder));
        }
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    entries.sort(ORDER);
    return entries;
  }
}
