package dev.graft.explorer.pad;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Severity;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Target;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the rows of a solution or a plain folder. It reads the disk, on any one thread. */
final class Contents {
  static final String ROOT = "root";
  static final int MAX_ROWS = 10_000;

  private record Entry(Path path, String name, boolean folder) {}

  private static final Comparator<Entry> ORDER =
      Comparator.comparing((Entry entry) -> !entry.folder())
          .thenComparing(Entry::name, String.CASE_INSENSITIVE_ORDER)
          .thenComparing(Entry::name);

  private final Path folder;
  private final @Nullable Solution solution;
  private final Predicate<Path> ignored;
  private final Consumer<Path> beforeListing;

  /** Folders that have a row of their own elsewhere. */
  private final Set<Path> claimed = new HashSet<>();

  /** {@code beforeListing} hears of each folder that the rows depend on. */
  Contents(
      Path folder,
      @Nullable Solution solution,
      Predicate<Path> ignored,
      Consumer<Path> beforeListing) {
    this.folder = folder;
    this.solution = solution;
    this.ignored = ignored;
    this.beforeListing = beforeListing;
    for (Assembly assembly : assemblies()) {
      claimed.add(assembly.folder());
      claimed.addAll(roots(assembly).keySet());
    }
  }

  Row root() {
    List<Assembly> assemblies = assemblies();
    if (assemblies.size() == 1 && assemblies.get(0).folder().equals(folder)) {
      return assemblyRow(ROOT, assemblies.get(0));
    }
    if (solution == null) {
      String name = Objects.requireNonNullElse(folder.getFileName(), folder).toString();
      return new Row(Row.Kind.FOLDER, ROOT, name, "", folder, null, null);
    }
    return new Row(
        Row.Kind.SOLUTION,
        ROOT,
        solution.name(),
        "",
        folder,
        null,
        firstError(solution.problems()));
  }

  List<Row> children(Row parent) {
    List<Row> rows = new ArrayList<>();
    Assembly assembly = parent.assembly();
    if (parent.kind() == Row.Kind.SOLUTION) {
      assemblies().stream()
          .sorted(Comparator.comparing(Assembly::name, String.CASE_INSENSITIVE_ORDER))
          .forEach(each -> rows.add(assemblyRow("assembly " + each.name(), each)));
    } else if (parent.kind() == Row.Kind.ASSEMBLY && assembly != null) {
      addParts(assembly, rows);
    } else if (parent.kind() == Row.Kind.REFERENCES && assembly != null) {
      references(assembly)
          .forEach((reference, use) -> rows.add(referenceRow(assembly, reference, use)));
    }
    if (parent.path() != null && parent.kind().expands()) {
      addFiles(parent, parent.path(), rows);
    }
    return rows;
  }

  /** The rows from {@code from} down to a file's own; empty when it has none. */
  List<Row> trail(Row from, Path file) {
    if (file.equals(from.path())) {
      return List.of(from);
    }
    for (Row child : children(from)) {
      // An assembly's sources may lie outside its folder.
      if (child.kind() == Row.Kind.ASSEMBLY
          || (child.path() != null && file.startsWith(child.path()))) {
        List<Row> rest = trail(child, file);
        if (!rest.isEmpty()) {
          return Stream.concat(Stream.of(from), rest.stream()).toList();
        }
      }
    }
    return List.of();
  }

  private List<Assembly> assemblies() {
    return solution == null ? List.of() : solution.assemblies();
  }

  private static Row assemblyRow(String key, Assembly assembly) {
    List<Diagnostic> problems = new ArrayList<>(assembly.problems());
    problems.addAll(assembly.main().missing());
    problems.addAll(assembly.test().missing());
    return new Row(
        Row.Kind.ASSEMBLY,
        key,
        assembly.name(),
        "",
        assembly.folder(),
        assembly,
        firstError(problems));
  }

  private static @Nullable Diagnostic firstError(List<Diagnostic> problems) {
    return problems.stream()
        .filter(problem -> problem.severity() == Severity.ERROR)
        .findFirst()
        .orElse(null);
  }

  private static Map<Path, Row.Kind> roots(Assembly assembly) {
    Map<Path, Row.Kind> roots = new LinkedHashMap<>();
    assembly.main().sources().forEach(files -> roots.putIfAbsent(files.folder(), Row.Kind.SOURCES));
    assembly
        .main()
        .resources()
        .forEach(group -> roots.putIfAbsent(group.files().folder(), Row.Kind.RESOURCES));
    assembly
        .test()
        .sources()
        .forEach(files -> roots.putIfAbsent(files.folder(), Row.Kind.TEST_SOURCES));
    assembly
        .test()
        .resources()
        .forEach(group -> roots.putIfAbsent(group.files().folder(), Row.Kind.RESOURCES));
    // Some POMs pick a licence file out of the module's own folder, or one above it.
    roots.keySet().removeIf(assembly.folder()::startsWith);
    return roots;
  }

  private void addParts(Assembly assembly, List<Row> rows) {
    roots(assembly)
        .forEach(
            (root, kind) -> {
              if (Files.isDirectory(root)) {
                Path name =
                    root.startsWith(folder) || root.startsWith(assembly.folder())
                        ? assembly.folder().relativize(root)
                        : root;
                rows.add(
                    new Row(
                        kind,
                        key(assembly, kind, root),
                        name.toString().replace(File.separatorChar, '/'),
                        "",
                        root,
                        assembly,
                        null));
              }
            });
    int count = references(assembly).size();
    if (count > 0) {
      String key = key(assembly, Row.Kind.REFERENCES, "");
      rows.add(
          new Row(
              Row.Kind.REFERENCES, key, "References", String.valueOf(count), null, assembly, null));
    }
  }

  /** In class path order, each with what it is for unless that is everything. */
  private static Map<Reference, String> references(Assembly assembly) {
    Set<Reference> running = new HashSet<>(assembly.main().runtimePath());
    Map<Reference, String> uses = new LinkedHashMap<>();
    assembly
        .main()
        .compilePath()
        .forEach(reference -> uses.put(reference, running.contains(reference) ? "" : "provided"));
    assembly.main().runtimePath().forEach(reference -> uses.putIfAbsent(reference, "runtime"));
    assembly.test().compilePath().forEach(reference -> uses.putIfAbsent(reference, "test"));
    assembly
        .main()
        .compiler()
        .processorPath()
        .forEach(reference -> uses.putIfAbsent(reference, "processor"));
    uses.remove(new Reference.Built(new Target(assembly.name(), Scope.MAIN)));
    return uses;
  }

  private static Row referenceRow(Assembly assembly, Reference reference, String use) {
    Row.Kind kind = reference instanceof Reference.Built ? Row.Kind.SIBLING : Row.Kind.LIBRARY;
    Path file = reference instanceof Reference.Library library ? library.file() : null;
    Diagnostic problem = reference instanceof Reference.Missing missing ? missing.cause() : null;
    // In a narrow pad, a group's name would push out the part that tells libraries apart.
    String name = reference.name();
    int group = kind == Row.Kind.LIBRARY ? name.indexOf(':') : -1;
    String detail = (use + " " + name.substring(0, Math.max(0, group))).strip();
    return new Row(
        kind,
        key(assembly, kind, name),
        name.substring(group + 1),
        detail,
        file,
        assembly,
        problem);
  }

  private void addFiles(Row parent, Path directory, List<Row> rows) {
    Assembly assembly = parent.assembly();
    boolean packages =
        EnumSet.of(Row.Kind.SOURCES, Row.Kind.TEST_SOURCES, Row.Kind.PACKAGE)
            .contains(parent.kind());
    List<Entry> entries;
    try {
      entries = list(directory);
    } catch (IOException e) {
      String problem = DiagnosticException.of(directory, "list", e).diagnostic().message();
      rows.add(note(parent, problem));
      return;
    }
    for (Entry entry : entries.subList(0, Math.min(entries.size(), MAX_ROWS))) {
      if (entry.folder() && packages) {
        rows.add(packageRow(assembly, entry));
      } else if (!entry.folder() || !isShownElsewhere(entry.path())) {
        Row.Kind kind = entry.folder() ? Row.Kind.FOLDER : Row.Kind.FILE;
        rows.add(
            new Row(
                kind,
                key(assembly, kind, entry.path()),
                entry.name(),
                "",
                entry.path(),
                assembly,
                null));
      }
    }
    if (entries.size() > MAX_ROWS) {
      rows.add(note(parent, "and " + (entries.size() - MAX_ROWS) + " more"));
    }
  }

  private static Row note(Row parent, String text) {
    return new Row(Row.Kind.NOTE, "note " + parent.key(), text, "", null, parent.assembly(), null);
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
    return new Row(
        Row.Kind.PACKAGE,
        key(assembly, Row.Kind.PACKAGE, first.path()),
        name.toString(),
        "",
        last,
        assembly,
        null);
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

  private static String key(@Nullable Assembly assembly, Row.Kind kind, Object what) {
    return (assembly == null ? "" : assembly.name()) + " " + kind + " " + what;
  }
}
