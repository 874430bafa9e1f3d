package dev.graft.templates;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Location;
import dev.graft.core.api.Subscription;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.SolutionEditor;
import dev.graft.templates.api.Draft;
import dev.graft.templates.api.Template;
import dev.graft.templates.api.Templates;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** Finds templates among the addins, in the user directory and in a solution. */
final class TemplateService implements Templates {
  private static final int MAX_DEPTH = 4;

  private final AddinTree tree;
  private final Directories directories;
  private final SolutionEditor editor;
  private final List<Path> registered = new CopyOnWriteArrayList<>();

  TemplateService(AddinTree tree, Directories directories, SolutionEditor editor) {
    this.tree = tree;
    this.directories = directories;
    this.editor = editor;
  }

  private Path userTemplates() {
    return directories.user().resolve("templates");
  }

  private Map<String, Description> descriptions(
      Optional<Solution> solution, List<Path> more, List<Diagnostic> problems) {
    List<Path> places = new ArrayList<>(more);
    for (Codon codon : tree.codons("/Graft/Templates")) {
      Path place = codon.addin().folder().resolve(codon.attribute("path").orElse("").strip());
      places.add(place);
      if (!Files.exists(place)) {
        problems.add(Diagnostic.error(codon.location(), "there are no templates at " + place));
      }
    }
    places.addAll(registered);
    places.add(userTemplates());
    solution.ifPresent(own -> places.add(own.folder().resolve(".graft/templates")));

    Map<String, Description> found = new LinkedHashMap<>();
    for (Path file :
        places.stream().flatMap(place -> filesIn(place, MAX_DEPTH).stream()).toList()) {
      try {
        Description description = Description.read(file);
        found.put(description.template().id(), description);
      } catch (DiagnosticException e) {
        problems.add(e.diagnostic());
      }
    }
    return found;
  }

  /** What lies below a folder that has templates are their files, even if they are named so. */
  private static List<Path> filesIn(Path place, int depth) {
    if (!Files.isDirectory(place)) {
      return Files.exists(place) ? List.of(place) : List.of();
    }
    List<File> entries =
        Stream.of(Objects.requireNonNullElse(place.toFile().listFiles(), new File[0]))
            .filter(entry -> !entry.getName().startsWith("."))
            .sorted()
            .toList();
    List<Path> files =
        new ArrayList<>(
            entries.stream()
                .filter(
                    entry ->
                        entry.isFile()
                            && entry.getName().toLowerCase(Locale.ROOT).endsWith(".template"))
                .map(File::toPath)
                .toList());
    if (depth == MAX_DEPTH || (depth > 0 && files.isEmpty())) {
      entries.stream()
          .filter(File::isDirectory)
          .forEach(folder -> files.addAll(filesIn(folder.toPath(), depth - 1)));
    }
    return files;
  }

  @Override
  public Catalog catalog(Optional<Solution> solution) {
    List<Diagnostic> problems = new ArrayList<>();
    Map<String, Description> all = descriptions(solution, List.of(), problems);
    List<Template> templates = new ArrayList<>();
    for (Description description : all.values()) {
      try {
        Expansion.rehearse(description, id -> Optional.ofNullable(all.get(id)));
        templates.add(description.template());
      } catch (DiagnosticException e) {
        problems.add(e.diagnostic());
      }
    }
    templates.sort(Comparator.comparing(Template::kind));
    return new Catalog(List.copyOf(templates), problems.stream().distinct().toList());
  }

  /** Reads a template's file, or the one in a folder. Throws if it is bad. */
  Template read(Path path) {
    List<Path> files = filesIn(path, 0);
    if (files.size() != 1) {
      throw new DiagnosticException(
          Location.of(path),
          "name a template's file, or a folder with one *.template; this has " + files.size());
    }
    return Description.read(files.get(0).toAbsolutePath()).template();
  }

  @Override
  public Subscription register(Path folder) {
    registered.add(folder);
    return () -> registered.remove(folder);
  }

  @Override
  public Draft draft(
      Template template, Path folder, Optional<Solution> into, Map<String, String> values) {
    Path target = folder.toAbsolutePath().normalize();
    Map<String, String> known = Surroundings.of(template, target, into, directories);
    known.putAll(values);
    // Read only if it uses another. Those beside it count too, wherever it lies.
    Map<String, Description> library = new HashMap<>();
    return new TemplateDraft(template, target, into, editor)
        .fill(
            known,
            id -> {
              if (library.isEmpty()) {
                library.putAll(
                    descriptions(
                        into, filesIn(template.file().resolveSibling(""), 0), new ArrayList<>()));
              }
              return Optional.ofNullable(library.get(id));
            });
  }

  @Override
  public Path save(Optional<Solution> solution, Address part, String name) {
    String id = Names.id(name);
    if (Files.exists(userTemplates().resolve(id))
        || descriptions(solution, List.of(), new ArrayList<>()).containsKey(id)) {
      throw new DiagnosticException(
          null, "there is a template '" + id + "' already; choose another name");
    }
    return new TemplateSaver().save(solution, part, name, userTemplates().resolve(id));
  }
}
