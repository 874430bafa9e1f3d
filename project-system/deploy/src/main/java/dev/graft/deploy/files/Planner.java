package dev.graft.deploy.files;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.deploy.api.ItemKind;
import dev.graft.solution.api.DeployLocation;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Solution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.openide.util.Lookup;

/** Works out every file of a deployment, and makes those that have to be made, in the cache. */
public final class Planner {
  private static final int MAX_NESTING = 20;

  private final Solution solution;
  private final AssemblyJars jars;
  private final AddinTree tree;
  private final Path scratch;
  private final Path appDir;
  private final Progress progress;
  private final List<Diagnostic> problems = new ArrayList<>();
  private final Map<String, List<Planned>> planned = new HashMap<>();
  private int made;

  /** {@code scratch} is an empty folder. Nothing that lies in {@code appDir} is deployed again. */
  public Planner(AssemblyJars jars, AddinTree tree, Path scratch, Path appDir, Progress progress) {
    solution = jars.solution();
    this.jars = jars;
    this.tree = tree;
    this.scratch = scratch;
    this.appDir = appDir;
    this.progress = progress;
  }

  /** A deployment, and those that it holds, each once. */
  public static Collection<Deployment> withNested(Solution solution, Deployment deployment) {
    Map<String, Deployment> all = new LinkedHashMap<>();
    Deque<Deployment> open = new ArrayDeque<>(List.of(deployment));
    while (!open.isEmpty()) {
      Deployment next = open.remove();
      if (all.putIfAbsent(next.name(), next) == null) {
        next.items().stream()
            .filter(item -> item.kind().equals(Item.DEPLOYMENT) && item.reference().isEmpty())
            .forEach(item -> open.add(solution.deployment(item.value())));
      }
    }
    return all.values();
  }

  /** Why the files cannot be put in place, such as two of one name. */
  public List<Diagnostic> problems() {
    return problems;
  }

  /** In the order of the items. */
  public List<Planned> plan(Deployment deployment) throws IOException {
    return plan(deployment, 0);
  }

  private List<Planned> plan(Deployment deployment, int depth) throws IOException {
    if (depth > MAX_NESTING) {
      throw new DiagnosticException(
          deployment.declared(), "deployments are nested deeper than the limit of " + MAX_NESTING);
    }
    List<Planned> known = planned.get(deployment.name());
    if (known != null) {
      return known;
    }
    List<Planned> files = new ArrayList<>();
    // The innermost first, since an archive may lie in an archive.
    Map<String, Location> archives = new TreeMap<>(Comparator.reverseOrder());
    for (DeployLocation location : deployment.locations()) {
      String folder = folderOf(location);
      if (location.archive()) {
        archives.putIfAbsent(folder, location.declared());
      }
      for (Item item : location.items()) {
        progress.checkCancelled();
        for (Map.Entry<String, Path> file : filesOf(item, depth).entrySet()) {
          files.add(
              new Planned(
                  folder + inside(file.getKey(), item.location()),
                  file.getValue(),
                  item.location(),
                  isCode(item, file.getKey()) ? Optional.of(item) : Optional.empty()));
        }
      }
    }
    files = withoutClashes(files);
    for (Map.Entry<String, Location> archive : archives.entrySet()) {
      files = archived(files, archive.getKey(), archive.getValue());
    }
    planned.put(deployment.name(), files);
    return files;
  }

  private static boolean isCode(Item item, String name) {
    return switch (item.kind()) {
      case Item.ASSEMBLY, Item.MAVEN, Item.JAR -> true;
      case Item.FILE, Item.FOLDER, Item.DEPLOYMENT -> false;
      default -> name.endsWith(".jar");
    };
  }

  /** With a slash at its end. A path that names no root starts in the application's folder. */
  private static String folderOf(DeployLocation location) {
    String path = location.path().strip() + "/";
    String root =
        Stream.of(Planned.APP, Planned.USER)
            .filter(name -> path.regionMatches(true, 0, name, 0, name.length()))
            .findFirst()
            .orElse("");
    String rest = root.isEmpty() ? path : path.substring(root.length());
    if (rest.contains("${") || (root.isEmpty() && rest.startsWith("/"))) {
      throw new DiagnosticException(
          location.declared(),
          "a location starts with ${AppDir} or ${UserDir}, and '"
              + location.path()
              + "' does not, or has another variable");
    }
    String below = inside(rest, location.declared());
    if (below.isEmpty() && location.archive()) {
      throw new DiagnosticException(
          location.declared(), "an archive needs a name of its own, as in ${AppDir}/client.zip");
    }
    return (root.isEmpty() ? Planned.APP : root) + (below.isEmpty() ? "" : below + "/");
  }

  private static String inside(String path, Location written) {
    List<String> parts =
        Stream.of(path.replace('\\', '/').split("/"))
            .filter(part -> !part.isEmpty() && !part.equals("."))
            .toList();
    if (parts.contains("..") || (!parts.isEmpty() && parts.get(0).matches("\\p{Alpha}:.*"))) {
      throw new DiagnosticException(
          written, "'" + path.replaceFirst("/$", "") + "' leads outside its folder");
    }
    return String.join("/", parts);
  }

  private Map<String, Path> filesOf(Item item, int depth) throws IOException {
    Optional<String> renamed =
        item.attribute("as").map(String::strip).filter(name -> !name.isEmpty());
    Reference reference = item.reference().orElse(null);
    if (reference instanceof Reference.Built built) {
      String assembly = built.target().assembly();
      return Map.of(renamed.orElse(solution.assembly(assembly).jarName()), jars.jarOf(assembly));
    } else if (reference instanceof Reference.Library library) {
      return loose(library.file(), renamed, item);
    }
    return switch (item.kind()) {
      case Item.FILE, Item.FOLDER ->
          loose(solution.folder().resolve(item.value()).normalize(), renamed, item);
      case Item.DEPLOYMENT -> {
        Map<String, Path> files = new LinkedHashMap<>();
        plan(solution.deployment(item.value()), depth + 1).stream()
            .filter(Planned::isInApp)
            .forEach(
                file ->
                    files.put(
                        renamed.map(name -> name + "/").orElse("") + file.relative(),
                        file.source()));
        yield files;
      }
      default -> added(item);
    };
  }

  private Map<String, Path> loose(Path source, Optional<String> renamed, Item item)
      throws IOException {
    String name = renamed.orElse(String.valueOf(source.getFileName()));
    if (!Files.isDirectory(source)) {
      return Map.of(name, source);
    }
    Map<String, Path> below = Disk.filesBelow(source);
    if (!item.kind().equals(Item.FOLDER)) {
      // A library that is a folder of classes.
      return Map.of(renamed.orElse(name + ".jar"), zipped(below));
    }
    Map<String, Path> files = new LinkedHashMap<>();
    below.forEach(
        (path, file) -> {
          if (!file.startsWith(appDir) || source.startsWith(appDir)) {
            files.put(name + "/" + path, file);
          }
        });
    return files;
  }

  private Map<String, Path> added(Item item) throws IOException {
    for (Codon codon : tree.codons("/Graft/Deploy/ItemKinds")) {
      if (codon.id().equals(item.kind())) {
        Path own = Files.createDirectories(scratch.resolve(String.valueOf(++made)));
        return new TreeMap<>(
            codon
                .call(() -> codon.create(ItemKind.class, Lookup.EMPTY).files(solution, item, own))
                .orElseThrow(
                    () ->
                        new DiagnosticException(
                            item.location(),
                            "the addin " + codon.addin().id() + " failed on this item")));
      }
    }
    throw new DiagnosticException(
        item.location(), "no running addin deploys items of the kind '" + item.kind() + "'");
  }

  /** Names that differ only in case clash too, since they do on Windows and macOS. */
  private List<Planned> withoutClashes(List<Planned> files) {
    NavigableMap<String, Planned> byName = new TreeMap<>();
    List<Planned> kept = new ArrayList<>();
    for (Planned file : files) {
      Planned first = byName.putIfAbsent(file.path().toLowerCase(Locale.ROOT), file);
      if (first == null) {
        kept.add(file);
      } else if (!first.source().equals(file.source())) {
        clash(file, first);
      }
    }
    byName.forEach(
        (name, file) -> {
          Map.Entry<String, Planned> below = byName.ceilingEntry(name + "/");
          if (below != null && below.getKey().startsWith(name + "/")) {
            clash(file, below.getValue());
          }
        });
    return kept;
  }

  private void clash(Planned file, Planned other) {
    problems.add(
        Diagnostic.error(
            file.origin(),
            "the name "
                + file.path()
                + " clashes with that of the item on line "
                + other.origin().line()
                + "; give one of them another with as=\"NAME\""));
  }

  private List<Planned> archived(List<Planned> files, String folder, Location declared)
      throws IOException {
    Map<String, Path> entries = new HashMap<>();
    List<Planned> rest = new ArrayList<>();
    for (Planned file : files) {
      if (file.path().startsWith(folder)) {
        entries.put(file.path().substring(folder.length()), file.source());
      } else {
        rest.add(file);
      }
    }
    rest.add(
        new Planned(
            folder.substring(0, folder.length() - 1), zipped(entries), declared, Optional.empty()));
    return rest;
  }

  private Path zipped(Map<String, Path> entries) throws IOException {
    Path zip = scratch.resolve(++made + ".zip");
    Zips.write(zip, entries, name -> Disk.isExecutable(entries.get(name)));
    return zip;
  }
}
