package dev.graft.solution.format;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.XmlElement;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.SolutionFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads one {@code solution.xml}. What is broken becomes a problem, and the rest still opens. */
public final class SolutionReader {
  private static final int FORMAT = 1;

  private final Path folder;
  private final Path file;
  private final Sources sources;
  private final List<Diagnostic> problems = new ArrayList<>();
  private final Set<Path> definitions = new LinkedHashSet<>();
  private final List<SolutionFolder> folders = new ArrayList<>();
  private final Set<String> names = new LinkedHashSet<>();
  private final Map<String, Assembly> imported = new HashMap<>();
  private final Map<String, XmlElement> plain = new HashMap<>();
  private final Map<String, DeploymentReader.Declared> deployments = new LinkedHashMap<>();

  public SolutionReader(Path folder, Sources sources) {
    this.folder = folder;
    this.sources = sources;
    file = folder.resolve(Solution.FILE_NAME);
  }

  /** Refuses what is no solution, or one of a format that this version does not know. */
  public static void checkFormat(XmlElement root) {
    if (!root.name().equals("Solution")) {
      throw new DiagnosticException(
          root.location(), "expected <Solution>, but found <" + root.name() + ">");
    }
    String format = Values.text(root, "format");
    if (!format.equals(String.valueOf(FORMAT))) {
      throw new DiagnosticException(
          root.location(),
          format.matches("[1-9]\\d*")
              ? "this solution has format "
                  + format
                  + ", which needs a newer Graft; this one reads format "
                  + FORMAT
              : "<Solution> needs format=\"" + FORMAT + "\"");
    }
  }

  /**
   * The solution.
   *
   * @throws DiagnosticException when nothing of the file can be used
   */
  public Solution read() {
    XmlElement root = parse();
    checkFormat(root);
    Misspellings.find(root, problems);
    definitions.add(file);
    collect(root, List.of());
    PlainAssemblies reader = new PlainAssemblies(folder, plain, imported, sources);
    List<Assembly> assemblies = names.stream().map(reader::assembly).toList();
    String name = Values.text(root, "name");
    return new Solution(
        name.isEmpty() ? String.valueOf(folder.getFileName()) : name,
        folder,
        assemblies,
        List.copyOf(definitions),
        problems,
        new DeploymentReader(folder, assemblies, deployments, sources).read(),
        folders,
        root.attributes());
  }

  private XmlElement parse() {
    try {
      return XmlElement.read(file);
    } catch (DiagnosticException e) {
      problems.add(e.diagnostic());
      return Salvage.read(file)
          .filter(root -> root.name().equals("Solution") && root.attribute("format").isPresent())
          .orElseThrow(() -> e);
    }
  }

  private void collect(XmlElement parent, List<String> path) {
    int position = folders.size();
    List<String> here = new ArrayList<>();
    for (XmlElement child : parent.children()) {
      Values.attempt(problems, () -> declare(child, path, here));
    }
    if (!path.isEmpty()) {
      folders.add(position, new SolutionFolder(path, here, parent.location()));
    }
  }

  private void declare(XmlElement element, List<String> path, List<String> here) {
    switch (element.name()) {
      case "Folder" -> {
        List<String> inner = new ArrayList<>(path);
        inner.add(Values.required(element, "name"));
        collect(element, inner);
      }
      case "Assembly" -> {
        String name = Values.required(element, "name");
        claim(name, element, here);
        plain.put(name, element);
      }
      case "Maven" -> include(element, "pom", here);
      case "Project" -> include(element, "file", here);
      case "Deployment" -> {
        String name = Values.required(element, "name");
        if (deployments.putIfAbsent(name, new DeploymentReader.Declared(element, path)) != null) {
          throw new DiagnosticException(
              element.location(), "there is a deployment '" + name + "' already");
        }
      }
      default -> {}
    }
  }

  private void include(XmlElement element, String attribute, List<String> here) {
    Path definition = Values.path(folder, element, attribute);
    definitions.add(definition);
    String written = Values.text(element, attribute);
    if (!Files.isRegularFile(definition)) {
      throw new DiagnosticException(element.location(), "the file " + written + " does not exist");
    }
    Solution project =
        sources
            .project(definition)
            .orElseThrow(
                () ->
                    new DiagnosticException(
                        element.location(),
                        "no addin opens projects whose file is named " + definition.getFileName()));
    definitions.addAll(project.definitions());
    problems.addAll(project.problems());
    for (Assembly assembly : project.assemblies()) {
      // A namesake is left out, and the references to it lead to the first of that name.
      Values.attempt(
          problems,
          () -> {
            claim(assembly.name(), element, here);
            imported.put(assembly.name(), assembly);
          });
    }
  }

  private void claim(String name, XmlElement element, List<String> here) {
    if (!names.add(name)) {
      throw new DiagnosticException(
          element.location(), "there is an assembly '" + name + "' already");
    }
    here.add(name);
  }
}
