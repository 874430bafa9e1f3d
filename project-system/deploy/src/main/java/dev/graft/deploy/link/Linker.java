package dev.graft.deploy.link;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.core.api.Severity;
import dev.graft.deploy.files.AssemblyJars;
import dev.graft.deploy.files.Planned;
import dev.graft.deploy.link.ClassPath.Found;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Solution;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Links one deployment, and puts what it finds into words. */
public final class Linker {
  private static final int TOLD_OF_EACH_CAUSE = 10;

  private final Solution solution;
  private final Deployment deployment;
  private final Severity severity;
  private final ClassPath classes;
  private final Suppliers suppliers;
  private final List<Diagnostic> found = new ArrayList<>();

  private Linker(
      Solution solution,
      Deployment deployment,
      Severity severity,
      ClassPath classes,
      Suppliers suppliers) {
    this.solution = solution;
    this.deployment = deployment;
    this.severity = severity;
    this.classes = classes;
    this.suppliers = suppliers;
  }

  /** What is missing or doubled is reported with {@code severity}. */
  public static Report link(
      AssemblyJars assemblies,
      Deployment deployment,
      List<Planned> files,
      Severity severity,
      Progress progress)
      throws IOException {
    progress.update("Linking " + deployment.name(), -1);
    try (ClassPath classes =
            new ClassPath(files.stream().filter(file -> file.item().isPresent()).toList());
        Suppliers suppliers = new Suppliers(assemblies, deployment)) {
      return new Linker(assemblies.solution(), deployment, severity, classes, suppliers)
          .run(progress);
    }
  }

  private Report run(Progress progress) {
    long begin = System.nanoTime();
    classes
        .duplicates()
        .forEach(
            (jars, types) ->
                tell(
                    jars.get(1).origin(),
                    jars.get(1).relative()
                        + " and "
                        + jars.get(0).relative()
                        + " both have the class "
                        + types.get(0).replace('/', '.')
                        + (types.size() > 1 ? " and " + (types.size() - 1) + " more" : "")
                        + "; only the earlier jar's is used"));
    Reachability reach = new Reachability(classes, type -> assemblyOf(type.jar()).isPresent());
    addRoots(reach);
    int optional = 0;
    Set<String> told = new HashSet<>();
    Map<String, Integer> byCause = new LinkedHashMap<>();
    // The solution's own callers first, since those have a line to go to.
    for (Gap gap :
        reach.run(progress).stream()
            .sorted(Comparator.comparing(any -> assemblyOf(any.caller().jar()).isEmpty()))
            .toList()) {
      Optional<Reference> supplier = suppliers.of(gap);
      if (isOptional(gap, supplier)) {
        optional++;
      } else if (told.add(gap.what())
          && byCause.merge(
                  supplier
                      .map(Reference::name)
                      .orElse(ClassPath.packageOf(gap.type()).replace('/', '.')),
                  1,
                  Integer::sum)
              <= TOLD_OF_EACH_CAUSE) {
        tell(placeOf(gap), describe(gap, supplier));
      }
    }
    byCause.forEach(
        (cause, count) -> {
          if (count > TOLD_OF_EACH_CAUSE) {
            tell(
                deployment.declared(),
                (count - TOLD_OF_EACH_CAUSE)
                    + " more classes or members of "
                    + cause
                    + " are missing too");
          }
        });
    found.addAll(classes.problems());
    boolean failed = found.stream().anyMatch(problem -> problem.severity() == Severity.ERROR);
    String detail =
        reach.methods()
            + " reachable methods"
            + (optional > 0 ? "; " + optional + " optional classes of libraries are absent" : "");
    return new Report(
        "Link " + deployment.name(),
        failed ? Report.Outcome.FAILED : Report.Outcome.DONE,
        detail,
        Duration.ofNanos(System.nanoTime() - begin),
        found,
        List.of());
  }

  /** Without a main class, anyone may call any of the assemblies' methods. */
  private void addRoots(Reachability reach) {
    if (deployment.main().isEmpty()) {
      classes
          .classesIn(jar -> assemblyOf(jar).isPresent())
          .forEach(
              name ->
                  classes
                      .find(name)
                      .ifPresent(type -> reach.root(type, type.node().methods::contains)));
      return;
    }
    String name = deployment.main().replace('.', '/');
    Optional<Found> main = classes.find(name);
    main.ifPresent(
        type ->
            reach.root(
                type,
                method ->
                    method.name.equals("main")
                        && (method.desc.equals("([Ljava/lang/String;)V")
                            || method.desc.equals("()V"))));
    if (!classes.has(name)) {
      tell(
          deployment.declared(),
          "the main class "
              + deployment.main()
              + " is not in the deployment "
              + deployment.name()
              + suppliers
                  .ofClass(name)
                  .map(supplier -> "; add " + suppliers.item(supplier, false))
                  .orElse(""));
    } else if (main.isPresent() && !reach.hasRoot()) {
      tell(deployment.declared(), "the main class " + deployment.main() + " has no main method");
    }
  }

  /** A library's POM says what it needs. Any other class that it names, it can do without. */
  private boolean isOptional(Gap gap, Optional<Reference> supplier) {
    Planned jar = Objects.requireNonNull(gap.caller().jar());
    return gap.isClass()
        && assemblyOf(jar).isEmpty()
        && supplier.filter(suppliers::isRequired).isEmpty()
        && jar.item()
            .filter(item -> item.kind().equals(Item.MAVEN))
            .flatMap(Item::reference)
            .filter(suppliers::isRequired)
            .isPresent();
  }

  private String describe(Gap gap, Optional<Reference> supplier) {
    Planned jar = Objects.requireNonNull(gap.caller().jar());
    String use =
        gap.who()
            + (assemblyOf(jar).isEmpty() ? " in " + jar.relative() : "")
            + (gap.method().isEmpty() ? " inherits from " : " uses ")
            + gap.what();
    if (gap.isClass()) {
      return use
          + ", which is not in the deployment "
          + deployment.name()
          + supplier
              .map(reference -> "; add " + suppliers.item(reference, false))
              .orElse("; nothing in the solution supplies it");
    }
    String holder =
        classes.find(gap.type()).map(Found::jar).map(Planned::relative).orElse("the deployment");
    return use
        + ", which "
        + holder
        + " does not have"
        + supplier.map(reference -> "; " + suppliers.item(reference, true) + " has it").orElse("");
  }

  private Location placeOf(Gap gap) {
    Planned jar = Objects.requireNonNull(gap.caller().jar());
    String source = gap.caller().node().sourceFile;
    return assemblyOf(jar).filter(assembly -> source != null).stream()
        .flatMap(assembly -> assembly.main().sources().stream())
        .map(
            sources ->
                sources
                    .folder()
                    .resolve(ClassPath.packageOf(gap.caller().node().name))
                    .resolve(source))
        .filter(Files::exists)
        .map(file -> new Location(file, Math.max(1, gap.line()), 1))
        .findFirst()
        .orElse(jar.origin());
  }

  private Optional<Assembly> assemblyOf(@Nullable Planned jar) {
    return Optional.ofNullable(jar)
        .flatMap(Planned::item)
        .flatMap(Item::reference)
        .filter(Reference.Built.class::isInstance)
        .map(built -> solution.assembly(((Reference.Built) built).target().assembly()));
  }

  private void tell(Location place, String message) {
    found.add(new Diagnostic(severity, place, message));
  }
}
