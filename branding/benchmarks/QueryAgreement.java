import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiConstructor;
import japicmp.model.JApiField;
import japicmp.model.JApiParameter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.analysis.IMethodCoverage;
import org.jacoco.core.data.ExecutionDataStore;

/** See {@code query-agreement}. Graft is asked through its command line, as a user would. */
public final class QueryAgreement {
  private static final String UNEXPLAINED = "UNEXPLAINED";

  private final String graft;
  private final Path work;
  private final Map<String, List<String>> kinds = new TreeMap<>();
  private boolean failed;

  private QueryAgreement(String graft, Path work) {
    this.graft = graft;
    this.work = work;
  }

  public static void main(String[] args) throws Exception {
    QueryAgreement run = new QueryAgreement(args[0], Path.of(args[1]));
    for (String jar : List.of("guava-33.4.0-jre.jar", "commons-lang3-3.20.0.jar")) {
      run.dependencies(jar);
      run.complexity(jar);
    }
    run.breaks("commons-lang3-3.7.jar", "commons-lang3-3.20.0.jar");
    // Commons Lang breaks little. Going back takes away all that was added.
    run.breaks("commons-lang3-3.20.0.jar", "commons-lang3-3.7.jar");
    run.breaks("guava-25.1-jre.jar", "guava-33.4.0-jre.jar");
    System.exit(run.failed ? 1 : 0);
  }

  /** The rows of a query with one column. */
  private List<String> ask(String query, String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(List.of(graft, "query", query, "--classpath", "failureaccess-1.0.2.jar"));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command)
            .directory(work.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    List<String> rows =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .skip(1)
            .toList();
    if (process.waitFor() != 0) {
      throw new IllegalStateException(query);
    }
    return rows;
  }

  private void note(String kind, String example) {
    kinds.computeIfAbsent(kind, key -> new ArrayList<>()).add(example);
  }

  private void print(String heading) {
    System.out.println(heading);
    kinds.forEach(
        (kind, examples) -> {
          System.out.printf("  %6d %s%n", examples.size(), kind);
          if (kind.startsWith(UNEXPLAINED)) {
            failed = true;
            examples.stream()
                .limit(25)
                .forEach(example -> System.out.println("           " + example));
          }
        });
    kinds.clear();
  }

  private void dependencies(String jar) throws Exception {
    Set<String> ours =
        new HashSet<>(
            ask(
                "from t in Application.Types from u in t.typesUsed select t.binaryName + \" \" + u.binaryName",
                jar));
    Set<String> types = new HashSet<>(ask("from t in Types select t.binaryName", jar));
    StringWriter out = new StringWriter();
    ToolProvider.findFirst("jdeps")
        .orElseThrow()
        .run(
            new PrintWriter(out),
            new PrintWriter(System.err),
            "-v",
            "--multi-release",
            "base",
            work.resolve(jar).toString());
    Set<String> theirs = new TreeSet<>();
    out.toString()
        .lines()
        .filter(line -> line.startsWith(" "))
        .map(line -> line.strip().split("\\s+"))
        .filter(words -> words.length > 2 && words[1].equals("->"))
        .forEach(words -> theirs.add(words[0] + " " + words[2]));
    for (String pair : theirs) {
      String[] ends = pair.split(" ");
      String host = ends[0].replaceFirst("\\$\\d+$", "");
      if (ours.contains(pair)) {
        note("found by both", pair);
      } else if (!types.contains(ends[1]) && ends[1].matches(".*\\$\\d+")) {
        note("jdeps alone: on a class that the compiler added", pair);
      } else if (!types.contains(ends[0])
          && (ours.contains(host + " " + ends[1]) || host.equals(ends[1]))) {
        note("jdeps alone: of such a class; Graft has it on the class around that", pair);
      } else {
        note(UNEXPLAINED + " jdeps alone", pair);
      }
    }
    ours.stream().filter(pair -> !theirs.contains(pair)).forEach(pair -> note("Graft alone", pair));
    failed |= theirs.isEmpty();
    print("Type dependencies of " + jar + ", beside jdeps -v");
  }

  private void complexity(String jar) throws Exception {
    Map<String, Integer> ours = new TreeMap<>();
    Map<String, Integer> inLambdas = new HashMap<>();
    for (String row :
        ask(
            "from m in Application.Methods where m.complexity > 0"
                + " select m.declaringType.binaryName + \" \" + m.name + m.descriptor + \" \" + m.bodyComplexity + \" \" + m.complexity",
            jar)) {
      String[] cells = row.split(" ");
      ours.put(cells[0] + " " + cells[1], Integer.parseInt(cells[2]));
      inLambdas.merge(
          cells[0], Integer.parseInt(cells[3]) - Integer.parseInt(cells[2]), Integer::sum);
    }
    CoverageBuilder coverage = new CoverageBuilder();
    new Analyzer(new ExecutionDataStore(), coverage).analyzeAll(work.resolve(jar).toFile());
    for (IClassCoverage type : coverage.getClasses()) {
      String name = type.getName().replace('/', '.');
      int lambdas = 0;
      int decisions = 0;
      for (IMethodCoverage method : type.getMethods()) {
        int theirs = method.getComplexityCounter().getTotalCount();
        String key = name + " " + method.getName() + method.getDesc();
        if (method.getName().startsWith("lambda$")) {
          lambdas++;
          decisions += theirs - 1;
        } else {
          Integer mine = ours.remove(key);
          note(
              mine != null && mine == theirs ? "methods agree" : UNEXPLAINED + " methods differ",
              key + ": " + mine + " against " + theirs);
        }
      }
      if (lambdas > 0) {
        note(
            decisions == inLambdas.getOrDefault(name, 0)
                ? "types agree on the decisions in their lambdas"
                : UNEXPLAINED + " lambdas differ",
            name);
      }
    }
    ours.forEach(
        (key, value) ->
            note(
                value == 1 && key.matches(".* (<init>|values|valueOf)\\(.*")
                    ? "Graft alone: empty constructors, values and valueOf, which JaCoCo leaves out"
                    : UNEXPLAINED + " Graft alone",
                key));
    print("Complexity of " + jar + ", beside JaCoCo");
  }

  private void breaks(String older, String newer) throws Exception {
    Map<String, String> ours = new TreeMap<>();
    for (String row :
        ask(
            """
        Baseline.Types.where(t => t.apiBreak != null).select(t => t.fullName + "|" + t.apiBreak)
          .concat(Baseline.Methods.where(m => m.apiBreak != null).select(m => m.fullName + "|" + m.apiBreak))
          .concat(Baseline.Fields.where(f => f.apiBreak != null).select(f => f.fullName + "|" + f.apiBreak))""",
            newer,
            "--baseline",
            older)) {
      ours.put(row.substring(0, row.indexOf('|')), row.substring(row.indexOf('|') + 1));
    }
    Map<String, List<String>> facts = new HashMap<>();
    for (String row :
        ask(
            """
        Baseline.Types.where(t => t.isPublicApi).select(t => t.fullName + "|api")
          .concat(Baseline.Types.where(t => t.isExtensible).select(t => t.fullName + "|extensible"))
          .concat(Baseline.Types.where(t => t.supertypes.any(s => !s.isPublicApi)).select(t => t.fullName + "|hidden base"))
          .concat(Baseline.Types.selectMany(t => t.supertypes.select(s => t.fullName + "|" + s.fullName)))
          .concat(Baseline.Methods.where(m => m.isProtected).select(m => m.fullName + "|protected"))
          .concat(Baseline.Methods.where(m => m.newer.declaringType.supertypes.selectMany(s => s.methods)
            .any(o => o.name == m.name && o.descriptor == m.descriptor)).select(m => m.fullName + "|inherited"))""",
            newer,
            "--baseline",
            older)) {
      facts
          .computeIfAbsent(row.substring(0, row.indexOf('|')), key -> new ArrayList<>())
          .add(row.substring(row.indexOf('|') + 1));
    }
    Map<String, String> theirs = japicmp(older, newer);
    theirs.forEach(
        (name, changes) ->
            note(
                ours.containsKey(name) ? "found by both" : whyTheirs(name, changes, ours, facts),
                name + " " + changes));
    ours.forEach(
        (name, cause) -> {
          String type =
              facts.getOrDefault(name, List.of()).contains("api")
                  ? name
                  : name.replaceFirst("\\.[^.(]*(\\(.*)?$", "");
          if (!theirs.containsKey(name)) {
            boolean above =
                facts.getOrDefault(type, List.of()).stream()
                    .anyMatch(base -> theirs.containsKey(base + name.substring(type.length())));
            note(
                above
                    ? "Graft alone: on a subtype too, where japicmp names only the supertype"
                    : UNEXPLAINED + " Graft alone",
                name + " " + cause);
          }
        });
    print("API breaks from " + older + " to " + newer + ", beside japicmp");
  }

  private static String whyTheirs(
      String name, String changes, Map<String, String> ours, Map<String, List<String>> facts) {
    String type = changes.substring(0, changes.indexOf('|'));
    String change = changes.substring(type.length() + 1).strip();
    List<String> ofType = facts.getOrDefault(type, List.of());
    List<String> ofMember = facts.getOrDefault(name, List.of());
    if (ours.getOrDefault(type, "").matches("removed|now (package|private)")) {
      return "japicmp alone: a member of a type that is gone, which Graft reports once";
    } else if (!ofType.contains("api")) {
      return "japicmp alone: in a type that no other package can reach";
    } else if (!ofType.contains("extensible")
        && (change.matches("METHOD_NOW_FINAL|CLASS_NOW_(FINAL|NOT_EXTENDABLE)")
            || ofMember.contains("protected"))) {
      return "japicmp alone: it concerns subclasses, and no other package can have one";
    } else if (change.matches("(\\w+_REMOVED_IN_SUPERCLASS ?)+")
        && ofType.stream()
            .anyMatch(
                base -> ours.keySet().stream().anyMatch(each -> each.startsWith(base + ".")))) {
      return "japicmp alone: on a subtype too, where Graft names only the supertype's member";
    } else if (change.equals("SUPERCLASS_REMOVED") && ofType.contains("hidden base")) {
      return "japicmp alone: a base class is gone that no other package could name";
    }
    return ofMember.contains("inherited")
        ? "japicmp alone: the old method is still inherited"
        : UNEXPLAINED + " japicmp alone";
  }

  /**
   * What is not binary compatible, by the names that Graft uses: its type, a bar, and the changes.
   */
  private Map<String, String> japicmp(String older, String newer) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setNoAnnotations(true);
    options.getClassPathEntries().add(work.resolve("failureaccess-1.0.2.jar").toString());
    Map<String, String> found = new TreeMap<>();
    for (JApiClass type :
        new JarArchiveComparator(options)
            .compare(
                new JApiCmpArchive(work.resolve(older).toFile(), "1"),
                new JApiCmpArchive(work.resolve(newer).toFile(), "2"))) {
      String owner = type.getFullyQualifiedName().replace('$', '.');
      add(found, owner, owner, type);
      add(found, owner, owner, type.getSuperclass());
      type.getInterfaces().forEach(each -> add(found, owner, owner, each));
      for (JApiBehavior method :
          Stream.<JApiBehavior>concat(type.getMethods().stream(), type.getConstructors().stream())
              .toList()) {
        String parameters =
            method.getParameters().stream()
                .map(JApiParameter::getType)
                .collect(Collectors.joining(", "))
                .replace('$', '.');
        // Its own reports leave out the rest too.
        if (method
            .getAccessModifier()
            .getOldModifier()
            .filter(access -> access.getLevel() < AccessModifier.PROTECTED.getLevel())
            .isEmpty()) {
          add(
              found,
              owner
                  + "."
                  + (method instanceof JApiConstructor ? "<init>" : method.getName())
                  + "("
                  + parameters
                  + ")",
              owner,
              method);
        }
      }
      for (JApiField field : type.getFields()) {
        add(found, owner + "." + field.getName(), owner, field);
      }
    }
    return found;
  }

  private static void add(
      Map<String, String> found, String name, String owner, JApiCompatibility element) {
    element.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible())
        .forEach(
            change ->
                found.put(name, found.getOrDefault(name, owner + "|") + change.getType() + " "));
  }
}
