package dev.graft.addinmanager.check;

import dev.graft.core.api.AddinInfo;
import dev.graft.core.api.Addins;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Location;
import dev.graft.core.api.Survey;
import dev.graft.core.api.Survey.Declaration;
import dev.graft.core.api.XmlElement;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks addins' folders against each other and the running addins. */
public record AddinChecker(Addins addins, Directories directories) {
  /** The faults in these addins, by file and line. */
  public List<Diagnostic> check(List<Path> folders) {
    try {
      return check(addins.survey(folders), folders, Unbuilt.NONE);
    } catch (DiagnosticException e) {
      return List.of(e.diagnostic());
    }
  }

  /** The faults in those addins of a survey that lie in these folders. */
  List<Diagnostic> check(Survey survey, List<Path> folders, Unbuilt unbuilt) {
    Set<Diagnostic> problems = new LinkedHashSet<>();
    Definitions definitions = new Definitions(survey);
    withClasses(
        survey,
        addin -> isIn(addin.manifest(), folders),
        unbuilt,
        problems::add,
        (addin, classes) -> check(addin, survey, definitions, classes, problems));
    Set<Location> explained =
        problems.stream()
            .filter(problem -> problem.message().startsWith("no addin defines the codon"))
            .map(Diagnostic::location)
            .collect(Collectors.toSet());
    for (Diagnostic problem : survey.problems()) {
      if (problem.location() != null
          && isIn(problem.location().file(), folders)
          && !explained.contains(problem.location())
          && !unbuilt.explains(problem)) {
        // The tree gets by with a cycle, but no author means one.
        problems.add(
            problem.message().contains("form a cycle")
                ? Diagnostic.error(problem.location(), problem.message())
                : problem);
      }
    }
    return problems.stream()
        .sorted(
            Comparator.comparing(
                Diagnostic::location,
                Comparator.nullsFirst(
                    Comparator.comparing(Location::file).thenComparingInt(Location::line))))
        .toList();
  }

  /** Runs {@code work} for each addin that is {@code own}, while the jars of all are open. */
  void withClasses(
      Survey survey,
      Predicate<AddinInfo> own,
      Unbuilt unbuilt,
      Consumer<Diagnostic> problems,
      BiConsumer<AddinInfo, ClassChecks> work) {
    Map<AddinInfo, ClassFiles> all = new LinkedHashMap<>();
    try {
      for (AddinInfo addin : survey.addins()) {
        all.put(
            addin,
            own.test(addin)
                ? new ClassFiles(classPath(addin, unbuilt), problems)
                : new ClassFiles(classPath(addin, Unbuilt.NONE), problem -> {}));
      }
      survey.addins().stream()
          .filter(own)
          .forEach(addin -> work.accept(addin, new ClassChecks(addin, all, unbuilt, problems)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      all.values().forEach(ClassFiles::close);
    }
  }

  private static boolean isIn(Path file, List<Path> folders) {
    return folders.stream().anyMatch(file::startsWith);
  }

  private List<Path> classPath(AddinInfo addin, Unbuilt unbuilt) throws IOException {
    return addin.manifest().getParent() == null && addin.origin() == AddinInfo.Origin.SHIPPED
        ? coreJars()
        : Stream.concat(unbuilt.classPath().stream(), addin.classPath().stream()).toList();
  }

  private List<Path> coreJars() throws IOException {
    try (Stream<Path> files = Files.list(directories.install().resolve("lib"))) {
      return files.filter(file -> file.toString().endsWith(".jar")).toList();
    }
  }

  private static void check(
      AddinInfo addin,
      Survey survey,
      Definitions definitions,
      ClassChecks classes,
      Set<Diagnostic> problems) {
    for (XmlElement definition : survey.definitions(addin.id())) {
      if (definition.name().equals("Doozer") || definition.name().equals("ConditionEvaluator")) {
        classes.checkNamed(
            definition,
            definition.required("class").strip(),
            List.of("dev.graft.core.api." + definition.name()));
      } else if (definition.name().equals("CodonType")) {
        problems.addAll(definitions.clashesOf(definition, addin.id()));
      }
    }
    CodonChecks codons = new CodonChecks(survey, definitions, problems::add);
    for (Declaration codon : survey.codons()) {
      if (codon.addin().equals(addin.id())) {
        codons.check(codon);
        checkClass(codon, survey, definitions, classes);
      }
    }
    classes.checkUses();
  }

  private static void checkClass(
      Declaration codon, Survey survey, Definitions definitions, ClassChecks classes) {
    XmlElement element = codon.element();
    Optional<String> named =
        element.attribute("class").map(String::strip).filter(name -> !name.isEmpty());
    if (element.name().equals("Service") && !codon.id().isEmpty()) {
      classes.checkNamed(element, named.orElse(codon.id()), List.of(codon.id()));
    } else if (named.isPresent()) {
      classes.checkNamed(
          element,
          named.get(),
          definitions.typesOf(element.name(), survey.extensionPoint(codon.path())));
    }
  }
}
