package dev.graft.solution.edit;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Edits;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Target;
import dev.graft.solution.format.EncodedText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the projects, source folders and jars in a tree, and adds them to a solution. */
final class ExistingFolder {
  private static final int MAX_DEPTH = 64;
  private static final int HEAD_BYTES = 64 << 10;
  private static final Pattern COMMENT =
      Pattern.compile("//[^\r\n]*|/\\*.*?(?:\\*/|\\z)", Pattern.DOTALL);
  private static final Pattern CLAUSE =
      Pattern.compile("\\b(package|import)\\s+(?:static\\s+)?([\\p{javaJavaIdentifierPart}.]+)");
  private static final Set<String> TEST_NAMES = Set.of("test", "tests");
  private static final Set<String> LAYOUT_NAMES =
      Set.of("src", "source", "sources", "main", "java", "test", "tests");
  private static final Set<String> OUTPUT_NAMES =
      Set.of("target", "build", "out", "bin", "node_modules");

  /** What will be one assembly. */
  private record Group(Map<Path, Edits.Role> roots, Set<String> packages, Set<String> imports) {}

  private final Draft draft;
  private final Edits edits;
  private final Path tree;
  private final List<Path> projects = new ArrayList<>();
  private final List<Path> jars = new ArrayList<>();
  private final Map<Path, Group> groups = new TreeMap<>();

  ExistingFolder(Draft draft, Edits edits, Path tree) {
    this.draft = draft;
    this.edits = edits;
    this.tree = tree;
  }

  void addTo(Address parent) {
    boolean one = parent.kind() == Address.Kind.ASSEMBLY;
    scan(tree, !one, 0);
    if (one && !groups.isEmpty()) {
      groups.forEach((home, group) -> fill(parent.name(), home, group));
      return;
    }
    // What the solution has already is not added again.
    Solution solution = edits.solution();
    projects.removeIf(project -> solution.definitions().contains(project));
    groups
        .values()
        .removeIf(
            group ->
                group.roots().keySet().stream()
                    .noneMatch(root -> solution.targetsOf(root).isEmpty()));
    if (projects.isEmpty() && groups.isEmpty()) {
      throw new DiagnosticException(
          Location.of(tree),
          "this folder holds no projects or Java sources that the solution lacks");
    }
    for (Path project : projects) {
      edits.addProject(parent, project);
      draft.notes().add("Added " + draft.solutionFile().written(project));
    }
    Map<String, Group> added = new LinkedHashMap<>();
    groups.forEach(
        (home, group) -> {
          String name = edits.addAssembly(parent, freeName(home)).name();
          fill(name, home, group);
          added.put(name, group);
        });
    added.forEach(
        (name, group) -> added.forEach((other, supplier) -> connect(name, group, other, supplier)));
    if (!added.isEmpty()) {
      draft.notes().add("Added " + String.join(", ", added.keySet()));
    }
  }

  private void fill(String assembly, Path home, Group group) {
    group.roots().forEach((root, role) -> edits.addDirectory(assembly, role, root));
    for (String name : List.of("src/main/resources", "resources", "src/test/resources")) {
      Path folder = home.resolve(name);
      if (Files.isDirectory(folder)
          && folder.startsWith(tree)
          && group.roots().keySet().stream().noneMatch(folder::startsWith)) {
        edits.addDirectory(
            assembly,
            name.contains("test") ? Edits.Role.TEST_RESOURCES : Edits.Role.RESOURCES,
            folder);
      }
    }
    for (Path jar : jars) {
      // A lib folder serves all the sources beside and below it.
      boolean serves = home.startsWith(jar.resolveSibling("..").normalize());
      if (serves
          && draft.solutionFile().find(Address.reference(assembly, jar.toString())).isEmpty()) {
        edits.addReference(assembly, Item.JAR, jar.toString(), "compile");
      }
    }
  }

  private void connect(String name, Group group, String other, Group supplier) {
    boolean imports =
        supplier.packages().stream()
            .anyMatch(used -> group.imports().contains(used) && !group.packages().contains(used));
    if (imports) {
      if (edits
          .solution()
          .assembly(other)
          .main()
          .compilePath()
          .contains(new Reference.Built(new Target(name, Scope.MAIN)))) {
        draft
            .notes()
            .add(name + " and " + other + " import each other; only one reference was made");
      } else {
        edits.addReference(name, Item.ASSEMBLY, other, "compile");
      }
    }
  }

  private String freeName(Path home) {
    Set<String> taken =
        edits.solution().assemblies().stream().map(Assembly::name).collect(Collectors.toSet());
    String name = String.valueOf(home.getFileName());
    for (int number = 2; taken.contains(name); number++) {
      name = home.getFileName() + "-" + number;
    }
    return name;
  }

  private void scan(Path folder, boolean forProjects, int depth) {
    draft.progress().checkCancelled();
    if (forProjects && Files.isRegularFile(folder.resolve("pom.xml"))) {
      projects.add(folder.resolve("pom.xml"));
      return;
    }
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> all = entries.sorted().toList();
      boolean hasLayout = all.stream().anyMatch(entry -> entry.endsWith("src"));
      for (Path entry : all) {
        String name = String.valueOf(entry.getFileName());
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          if (depth < MAX_DEPTH
              && !name.startsWith(".")
              && !(hasLayout && OUTPUT_NAMES.contains(name))) {
            scan(entry, forProjects, depth + 1);
          }
        } else if (name.endsWith(".java") && Files.isRegularFile(entry)) {
          read(entry, folder);
        } else if (name.endsWith(".jar") && (folder.endsWith("lib") || folder.endsWith("libs"))) {
          jars.add(entry);
        }
      }
    } catch (IOException e) {
      throw DiagnosticException.of(folder, "read", e);
    }
  }

  private void read(Path source, Path folder) throws IOException {
    String head;
    try (InputStream in = Files.newInputStream(source)) {
      head = EncodedText.decode(in.readNBytes(HEAD_BYTES)).text();
    }
    String own = "";
    Set<String> imports = new HashSet<>();
    for (MatchResult clause :
        CLAUSE
            .matcher(COMMENT.matcher(head).replaceAll(" ").split("\\{", 2)[0])
            .results()
            .toList()) {
      String name = clause.group(2);
      if (clause.group(1).equals("package")) {
        own = name;
      } else {
        imports.add(name.replaceFirst("\\.(\\p{Lu}.*|[^.]*)$", ""));
      }
    }
    Path root = folder;
    List<String> names = List.of(own.split("\\.", -1));
    for (int i = names.size() - 1;
        i >= 0 && String.valueOf(root.getFileName()).equals(names.get(i));
        i--) {
      root = Objects.requireNonNull(root.getParent());
    }
    Path home = root;
    boolean test = false;
    while (!home.equals(draft.folder())
        && LAYOUT_NAMES.contains(String.valueOf(home.getFileName()))) {
      test |= TEST_NAMES.contains(String.valueOf(home.getFileName()));
      home = Objects.requireNonNull(home.getParent());
    }
    Group group =
        groups.computeIfAbsent(
            home, key -> new Group(new TreeMap<>(), new HashSet<>(), new HashSet<>()));
    group.roots().put(root, test ? Edits.Role.TESTS : Edits.Role.SOURCES);
    group.imports().addAll(imports);
    if (!test) {
      group.packages().add(own);
    }
  }
}
