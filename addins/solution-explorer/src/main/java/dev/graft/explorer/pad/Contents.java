package dev.graft.explorer.pad;

import dev.graft.explorer.api.View;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Solution;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the rows of a view, or of a plain folder. It reads the disk, on any one thread. */
final class Contents {
  static final String ROOT = "root";

  private final Solution solution;
  private final boolean plainFolder;
  private final List<View.Node> nodes;
  private final PartRows parts;
  private final FileRows files;

  /** {@code beforeListing} hears of each folder that the rows depend on. */
  Contents(
      Path folder,
      @Nullable Solution solution,
      View view,
      Predicate<Path> ignored,
      Consumer<Path> beforeListing) {
    plainFolder = solution == null;
    String name = Objects.requireNonNullElse(folder.getFileName(), folder).toString();
    this.solution =
        solution == null ? new Solution(name, folder, List.of(), List.of(), List.of()) : solution;
    nodes = (plainFolder ? new Views.ByFile() : view).nodes(this.solution);
    parts = new PartRows(this.solution);
    Set<Path> claimed = new HashSet<>();
    claim(nodes, claimed);
    files = new FileRows(claimed, ignored, beforeListing);
  }

  Row root() {
    List<Assembly> assemblies = solution.assemblies();
    // A single Maven module is its whole solution.
    if (assemblies.size() == 1
        && assemblies.get(0).folder().equals(solution.folder())
        && solution.properties().isEmpty()
        && nodes.contains(new View.Part(Address.assembly(assemblies.get(0).name())))) {
      return PartRows.assembly(assemblies.get(0)).withKey(ROOT);
    }
    return new Row(
            plainFolder ? Row.Kind.FOLDER : Row.Kind.SOLUTION,
            ROOT,
            solution.name(),
            "",
            solution.folder(),
            null,
            PartRows.firstError(solution.problems()))
        .as(Address.SOLUTION, null);
  }

  List<Row> children(Row parent) {
    List<Row> rows = new ArrayList<>();
    nodesBelow(parent).forEach(node -> add(parent, node, rows));
    Assembly assembly = parent.assembly();
    if (parent.kind() == Row.Kind.ASSEMBLY && assembly != null) {
      rows.addAll(parts.partsOf(assembly));
      boolean sharesFolder =
          assembly.definition().equals(solution.file())
              && assembly.folder().equals(solution.folder());
      if (!sharesFolder && !PartRows.roots(assembly).containsKey(assembly.folder())) {
        rows.addAll(files.in(parent, assembly.folder()));
      }
    } else if (parent.kind() == Row.Kind.REFERENCES && assembly != null) {
      rows.addAll(parts.referencesOf(assembly));
    } else if (parent.is(Address.Kind.DEPLOYMENT)) {
      parent
          .deployment(solution)
          .ifPresent(deployment -> rows.addAll(parts.locationsOf(deployment)));
    } else if (parent.is(Address.Kind.LOCATION)) {
      parent
          .deployment(solution)
          .ifPresent(deployment -> rows.addAll(parts.itemsOf(parent, deployment.name())));
    } else if (parent.path() != null
        && parent.kind().expands()
        && !parent.is(Address.Kind.SOLUTION)) {
      rows.addAll(files.in(parent, parent.path()));
    }
    // One assembly or file can stand in many places.
    Map<String, Integer> seen = new HashMap<>();
    rows.replaceAll(
        row -> {
          String key = parent.key() + "\n" + row.kind() + " " + row.key();
          return row.withKey(key + " " + seen.merge(key, 1, Integer::sum));
        });
    return rows;
  }

  /** The rows from {@code from} down to the first that stands for a part; empty when none does. */
  List<Row> trail(Row from, Address part) {
    Path file = part.kind() == Address.Kind.FILE ? Path.of(part.name()) : null;
    boolean held =
        part.kind() == Address.Kind.ASSEMBLY
            && from.kind() == Row.Kind.ASSEMBLY
            && from.label().equals(part.name());
    if (held || part.equals(from.address()) || (file != null && file.equals(from.path()))) {
      return List.of(from);
    }
    for (Row child : from.kind().expands() ? children(from) : List.<Row>of()) {
      // An assembly's sources may lie outside its folder.
      boolean onDisk =
          child.path() != null && child.kind() != Row.Kind.ASSEMBLY && child.kind().expands();
      if (!onDisk
          || (file == null ? part.equals(child.address()) : file.startsWith(child.path()))) {
        List<Row> rest = trail(child, part);
        if (!rest.isEmpty()) {
          return Stream.concat(Stream.of(from), rest.stream()).toList();
        }
      }
    }
    return List.of();
  }

  private List<View.Node> nodesBelow(Row row) {
    if (row.is(Address.Kind.SOLUTION)) {
      return nodes;
    }
    return childrenOf(row.node());
  }

  private static List<View.Node> childrenOf(View.@Nullable Node node) {
    return node instanceof View.Group group
        ? group.children()
        : node instanceof View.Part part ? part.children() : List.of();
  }

  private void add(Row parent, View.Node node, List<Row> rows) {
    if (node instanceof View.Group group) {
      rows.add(
          new Row(Row.Kind.GROUP, group.label(), group.label(), "", null, null, null).from(node));
    } else if (node instanceof View.Part part) {
      Address address = part.address();
      String name = address.name();
      if (address.equals(Address.file(solution.folder()))) {
        rows.addAll(files.in(parent, solution.folder()));
        return;
      }
      Stream<Row> found =
          switch (address.kind()) {
            case FOLDER ->
                Stream.of(
                    new Row(Row.Kind.SOLUTION_FOLDER, name, name, "", null, null, null)
                        .as(address, null));
            case ASSEMBLY -> assemblies(address).map(PartRows::assembly);
            case DEPLOYMENT ->
                solution.deployments().stream()
                    .filter(each -> each.name().equals(name))
                    .map(PartRows::deployment);
            case FILE ->
                Stream.of(FileRows.of(Path.of(name), Files.isDirectory(Path.of(name)), null));
            default -> Stream.empty();
          };
      found.forEach(row -> rows.add(row.from(node)));
    }
  }

  private void claim(List<View.Node> shown, Set<Path> claimed) {
    for (View.Node node : shown) {
      if (node instanceof View.Part part && part.address().kind() == Address.Kind.ASSEMBLY) {
        assemblies(part.address()).forEach(assembly -> claim(assembly, claimed));
      } else if (node instanceof View.Part part
          && part.address().kind() == Address.Kind.DEPLOYMENT) {
        solution.assemblies().forEach(assembly -> claim(assembly, claimed));
      }
      claim(childrenOf(node), claimed);
    }
  }

  private static void claim(Assembly assembly, Set<Path> claimed) {
    claimed.add(assembly.folder());
    claimed.addAll(PartRows.roots(assembly).keySet());
  }

  private Stream<Assembly> assemblies(Address address) {
    return solution.assemblies().stream().filter(each -> each.name().equals(address.name()));
  }
}
