package dev.graft.toolbox.library;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Progress;
import dev.graft.explorer.api.CurrentSolution;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Coordinates;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.Target;
import dev.graft.toolbox.api.Category;
import dev.graft.toolbox.api.Tool;
import dev.graft.toolbox.scan.ComponentScanner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Makes tools of the components in libraries and in the solution. Not for the event thread. */
public record Discovery(
    CurrentSolution current, Solutions solutions, Builder builder, Directories directories) {
  /** The category of the solution's beans that do not show. */
  static final String OWN_BEANS = "solution-beans";

  /**
   * What a library holds.
   *
   * @param beans the ids of the tools that are no Swing components
   */
  public record Contents(String name, List<Tool> tools, Set<String> beans, Set<String> notes) {}

  /** {@code library} is the path of a jar, or Maven coordinates. */
  public Contents inLibrary(String library, Progress progress) {
    Optional<Coordinates> coordinates =
        Coordinates.parse(library).filter(parsed -> !parsed.version().isEmpty());
    List<Path> others = new ArrayList<>();
    Path jar;
    if (coordinates.isPresent()) {
      Path folder = current.solution().map(Solution::folder).orElse(directories.user());
      for (Reference reference : solutions.libraries(folder, List.of(library.strip()), progress)) {
        if (reference instanceof Reference.Missing missing) {
          throw new DiagnosticException(null, missing.cause().message());
        } else if (reference instanceof Reference.Library found) {
          others.add(found.file());
        }
      }
      jar =
          others.stream()
              .findFirst()
              .orElseThrow(() -> new DiagnosticException(null, library + " has no jar"));
    } else {
      jar = Path.of(library).toAbsolutePath().normalize();
      others.addAll(jarsBeside(jar));
      current
          .solution()
          .ifPresent(
              solution ->
                  solution
                      .assemblies()
                      .forEach(assembly -> others.addAll(classPath(solution, assembly))));
    }
    ComponentScanner.Result result = ComponentScanner.scan(jar, others, progress);
    String name =
        coordinates
            .map(Coordinates::artifact)
            .orElse(String.valueOf(jar.getFileName()).replaceFirst("(-\\d[\\w.-]*)?\\.jar$", ""));
    List<Tool> tools = new ArrayList<>();
    Set<String> beans = new HashSet<>();
    for (ComponentScanner.Found found : result.found()) {
      Tool tool =
          tool(
              "library:" + name,
              found,
              coordinates.isPresent()
                  ? List.of(
                      new Tool.Library(Item.MAVEN, coordinates.get().toString(), jar.toString()))
                  : Stream.concat(
                          Stream.of(jar), found.needs().stream().filter(Files::isRegularFile))
                      .map(file -> new Tool.Library(Item.JAR, file.toString(), file.toString()))
                      .toList());
      tools.add(tool);
      if (!found.visual()) {
        beans.add(tool.id());
      }
    }
    tools.sort(
        Comparator.comparing((Tool tool) -> beans.contains(tool.id())).thenComparing(Tool::label));
    return new Contents(name, tools, beans, result.notes());
  }

  /** The components that the solution's last build made, and apart from them its other beans. */
  public List<Category> inSolution(Solution solution, Progress progress) {
    List<Tool> tools = new ArrayList<>();
    List<Tool> beans = new ArrayList<>();
    for (Assembly assembly : solution.assemblies()) {
      Path output = builder.output(solution, new Target(assembly.name(), Scope.MAIN));
      if (Files.isDirectory(output)) {
        for (ComponentScanner.Found found :
            ComponentScanner.scan(output, classPath(solution, assembly), progress).found()) {
          (found.visual() ? tools : beans)
              .add(
                  tool(
                      "solution",
                      found,
                      List.of(new Tool.Library(Item.ASSEMBLY, assembly.name(), ""))));
        }
      }
    }
    tools.sort(Comparator.comparing(Tool::label));
    beans.sort(Comparator.comparing(Tool::label));
    return Stream.of(
            new Category("solution", "This Solution", "form", tools),
            new Category(OWN_BEANS, "Beans of This Solution", "form", beans))
        .filter(category -> !category.tools().isEmpty())
        .toList();
  }

  private static Tool tool(
      String category, ComponentScanner.Found found, List<Tool.Library> libraries) {
    String icon =
        !found.icon().isEmpty()
            ? "data:" + found.icon()
            : found.visual() ? "tool-component" : "tool-bean";
    return new Tool(
        category + "/" + found.type(),
        Tool.Kind.COMPONENT,
        found.type().substring(found.type().lastIndexOf('.') + 1),
        found.type(),
        icon,
        found.base(),
        libraries);
  }

  private List<Path> classPath(Solution solution, Assembly assembly) {
    return assembly.main().compilePath().stream()
        .flatMap(
            reference ->
                reference instanceof Reference.Library library
                    ? Stream.of(library.file())
                    : reference instanceof Reference.Built built
                        ? Stream.of(builder.output(solution, built.target()))
                        : Stream.empty())
        .toList();
  }

  private static List<Path> jarsBeside(Path jar) {
    try (Stream<Path> files = Files.list(jar.resolveSibling(""))) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    } catch (IOException e) {
      return List.of(); // The scan itself will say what is wrong with that place.
    }
  }
}
