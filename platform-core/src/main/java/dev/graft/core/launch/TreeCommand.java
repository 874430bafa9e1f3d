package dev.graft.core.launch;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Invocation;
import dev.graft.core.api.Json;
import dev.graft.core.api.Location;
import dev.graft.core.api.Severity;
import dev.graft.core.manifest.CodonDeclaration;
import dev.graft.core.manifest.Manifest;
import dev.graft.core.manifest.ManifestFinder;
import dev.graft.core.manifest.TreePaths;
import dev.graft.core.runtime.Platform;
import dev.graft.core.tree.Entry;
import dev.graft.core.tree.TreeSnapshot;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graft tree}: lists the codons as they were written, in tree order. */
final class TreeCommand implements Callable<Integer> {
  private final Platform platform;
  private final Invocation invocation;

  @Parameters(arity = "0..1", paramLabel = "PATH", description = "List only this path and below.")
  private String root = "";

  @Option(
      names = "--manifests",
      paramLabel = "DIR",
      description = "List the *.addin files in DIR, loading no code and checking no dependency.")
  private @Nullable Path folder;

  @Option(names = "--json", description = "Print an array of {path, id, codon, addin}.")
  private boolean json;

  private boolean failed;

  TreeCommand(Platform platform, Invocation invocation) {
    this.platform = platform;
    this.invocation = invocation;
  }

  @Override
  public Integer call() {
    TreeSnapshot tree = folder == null ? platform.snapshot() : read(folder);
    String path = TreePaths.normalize(root);
    List<Entry> entries = tree.walk(path);
    if (entries.isEmpty() && !path.isEmpty() && tree.pointOf(path).isEmpty()) {
      report(Diagnostic.error(null, "there is no codon at or below " + path));
    }
    invocation.out().print(json ? asJson(entries) : asText(entries));
    return failed ? Launcher.FAILED : 0;
  }

  private TreeSnapshot read(Path manifestFolder) {
    if (!Files.isDirectory(manifestFolder)) {
      throw new DiagnosticException(Location.of(manifestFolder), "there is no such folder");
    }
    List<Manifest> manifests = new ManifestFinder(this::report).find(manifestFolder);
    manifests.sort(Comparator.comparing(Manifest::id).thenComparing(Manifest::file));
    manifests.forEach(manifest -> manifest.problems().forEach(this::report));
    return new TreeSnapshot(manifests, this::report);
  }

  private void report(Diagnostic diagnostic) {
    failed |= diagnostic.severity() == Severity.ERROR;
    invocation.err().println(diagnostic);
  }

  private static String asJson(List<Entry> entries) {
    StringJoiner rows = new StringJoiner(",\n", "[\n", "\n]\n").setEmptyValue("[]\n");
    for (Entry entry : entries) {
      Map<String, String> row = new LinkedHashMap<>();
      row.put("path", entry.declaration().path());
      row.put("id", entry.declaration().id());
      row.put("codon", entry.declaration().kind());
      row.put("addin", entry.manifest().id());
      rows.add(Json.write(row));
    }
    return rows.toString();
  }

  /** A path's line, then its codons, with nested ones indented under their parents. */
  private static String asText(List<Entry> entries) {
    StringBuilder text = new StringBuilder();
    Deque<String> open = new ArrayDeque<>();
    for (Entry entry : entries) {
      CodonDeclaration codon = entry.declaration();
      while (!open.isEmpty() && !open.getFirst().equals(codon.path())) {
        open.pop();
      }
      if (open.isEmpty()) {
        text.append(codon.path()).append(System.lineSeparator());
        open.push(codon.path());
      }
      text.append("  ".repeat(open.size()))
          .append(codon.id().isEmpty() ? "(no id)" : codon.id())
          .append("  [")
          .append(codon.kind())
          .append(", ")
          .append(entry.manifest().id())
          .append(']')
          .append(System.lineSeparator());
      open.push(codon.childPath());
    }
    return text.toString();
  }
}
