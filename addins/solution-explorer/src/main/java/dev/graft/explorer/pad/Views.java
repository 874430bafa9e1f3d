package dev.graft.explorer.pad;

import dev.graft.explorer.api.View;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.SolutionFolder;
import dev.graft.workbench.api.Part;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The views that come with the explorer. */
final class Views {
  private Views() {}

  /** Folders, then deployments; and the assemblies that none of them holds. */
  record ByDeployment() implements View {
    @Override
    public List<Node> nodes(Solution solution) {
      List<Node> nodes =
          tree(
              solution,
              List.of(),
              true,
              path ->
                  solution.deployments().stream()
                      .filter(deployment -> deployment.folder().equals(path))
                      .map(deployment -> Address.deployment(deployment.name())));
      Set<String> held = new HashSet<>();
      solution.deployments().forEach(deployment -> held.addAll(deployment.assemblies()));
      List<Node> rest =
          assemblies(solution, name -> !held.contains(name)).<Node>map(Part::new).toList();
      if (!rest.isEmpty()) {
        nodes.add(new Group("Not Deployed", "references", rest));
      }
      if (Files.exists(solution.file())) {
        nodes.add(new Part(Address.file(solution.file())));
      }
      return nodes;
    }
  }

  /** Each assembly once, in its solution folder; then the other files. */
  record ByAssembly() implements View {
    @Override
    public List<Node> nodes(Solution solution) {
      Map<String, List<String>> homes = new HashMap<>();
      solution
          .folders()
          .forEach(folder -> folder.assemblies().forEach(name -> homes.put(name, folder.path())));
      List<Node> nodes =
          tree(
              solution,
              List.of(),
              false,
              path ->
                  assemblies(solution, name -> homes.getOrDefault(name, List.of()).equals(path)));
      nodes.add(new Part(Address.file(solution.folder())));
      return nodes;
    }
  }

  /** The folder as it is on disk. */
  record ByFile() implements View {
    @Override
    public List<Node> nodes(Solution solution) {
      return List.of(new Part(Address.file(solution.folder())));
    }
  }

  private static Stream<Address> assemblies(Solution solution, Predicate<String> wanted) {
    return solution.assemblies().stream()
        .map(Assembly::name)
        .filter(wanted)
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .map(Address::assembly);
  }

  /** With {@code all} false, a folder that holds only deployments is left out. */
  private static List<View.Node> tree(
      Solution solution,
      List<String> path,
      boolean all,
      Function<List<String>, Stream<Address>> members) {
    List<View.Node> nodes = new ArrayList<>();
    solution.folders().stream()
        .map(SolutionFolder::path)
        .distinct()
        .filter(inner -> inner.subList(0, inner.size() - 1).equals(path))
        .forEach(
            inner -> {
              List<View.Node> children = tree(solution, inner, all, members);
              if (all
                  || !children.isEmpty()
                  || solution.deployments().stream()
                      .noneMatch(
                          deployment ->
                              Collections.indexOfSubList(deployment.folder(), inner) == 0)) {
                nodes.add(new View.Part(Address.folder(inner), children));
              }
            });
    members.apply(path).map(View.Part::new).forEach(nodes::add);
    return nodes;
  }
}
