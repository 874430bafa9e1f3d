package dev.graft.templates;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Invocation;
import dev.graft.core.api.Progress;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.templates.api.Draft;
import dev.graft.templates.api.Template;
import dev.graft.templates.api.Templates;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graft new}. */
final class NewCommand implements Callable<Integer> {
  private static final int WRONG_USAGE = 2;

  private final Invocation invocation;
  private final TemplateService templates;
  private final Solutions solutions;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "TEMPLATE",
      description = "An id from --list, or a template's path.")
  private String wanted = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "DIR",
      description =
          "The new solution's or assembly's folder, or the one that a file or a deployment goes into.")
  private @Nullable Path folder;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A parameter's value. The name defaults to DIR's.")
  private Map<String, String> values = new LinkedHashMap<>();

  @Option(names = "--list", description = "List the templates, or with TEMPLATE its parameters.")
  private boolean list;

  @Option(names = "--add", description = "Make a new solution part of the one around DIR.")
  private boolean add;

  NewCommand(Invocation invocation, TemplateService templates, Solutions solutions) {
    this.invocation = invocation;
    this.templates = templates;
    this.solutions = solutions;
  }

  @Override
  public Integer call() {
    if (folder == null && !list) {
      invocation
          .err()
          .println("error: name a template and a folder; 'graft new --list' lists the templates");
      return WRONG_USAGE;
    }
    Path target = Objects.requireNonNullElse(folder, Path.of("")).toAbsolutePath().normalize();
    Optional<Path> home = solutionAround(target);
    // Only the folder matters for finding templates, and loading could take a download.
    Templates.Catalog catalog =
        templates.catalog(
            home.map(around -> new Solution("", around, List.of(), List.of(), List.of())));
    if (wanted.isEmpty()) {
      catalog.problems().forEach(invocation.err()::println);
      catalog
          .templates()
          .forEach(
              template ->
                  invocation
                      .out()
                      .printf(
                          "%-23s %-11s %s: %s%n",
                          template.id(),
                          template.kind().name().toLowerCase(Locale.ROOT),
                          template.name(),
                          template.description()));
      return 0;
    }
    Template template = find(catalog);
    List<String> names = template.parameters().stream().map(Template.Parameter::name).toList();
    if (list) {
      template
          .parameters()
          .forEach(
              parameter ->
                  invocation
                      .out()
                      .printf(
                          "%-12s %s (%s)%n",
                          parameter.name(),
                          parameter.label(),
                          parameter.choices().isEmpty()
                              ? parameter.type().name().toLowerCase(Locale.ROOT)
                              : String.join(", ", parameter.choices())));
      return 0;
    } else if (!names.containsAll(values.keySet())) {
      invocation
          .err()
          .println(
              "error: the template "
                  + template.id()
                  + " has only the parameters "
                  + String.join(", ", names));
      return WRONG_USAGE;
    }
    Optional<Solution> into =
        home.filter(around -> add || template.kind() != Template.Kind.SOLUTION)
            .flatMap(around -> solutions.load(around, Progress.NONE));
    Map<String, String> given = new HashMap<>(values);
    String own = String.valueOf(target.getFileName());
    given.putIfAbsent(
        "name",
        template.parameters().get(0).type() == Template.Type.CLASS ? Names.className(own) : own);
    Draft draft = templates.draft(template, target, into, given);
    draft.create(Progress.NONE);
    draft.files().forEach(invocation.out()::println);
    draft.parts().forEach(invocation.out()::println);
    return 0;
  }

  private Template find(Templates.Catalog catalog) {
    return catalog.templates().stream()
        .filter(template -> template.id().equalsIgnoreCase(wanted))
        .findFirst()
        .orElseGet(
            () -> {
              if (new File(wanted).exists()) {
                return templates.read(Path.of(wanted));
              }
              catalog.problems().forEach(invocation.err()::println);
              throw new DiagnosticException(
                  null, "there is no template '" + wanted + "'; 'graft new --list' lists them");
            });
  }

  /** The nearest folder with a solution file, or else the top of the nearest tree of projects. */
  private Optional<Path> solutionAround(Path start) {
    Path project = null;
    boolean unbroken = true;
    for (Path at = start; at != null; at = at.getParent()) {
      Path here = at;
      if (Files.exists(at.resolve(Solution.FILE_NAME))) {
        return Optional.of(at);
      } else if (solutions.definitionNames().stream()
          .anyMatch(name -> Files.exists(here.resolve(name)))) {
        project = unbroken ? at : project;
      } else {
        unbroken &= project == null;
      }
    }
    return Optional.ofNullable(project);
  }
}
