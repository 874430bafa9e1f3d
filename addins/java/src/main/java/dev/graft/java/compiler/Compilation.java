package dev.graft.java.compiler;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.java.index.Summary;
import dev.graft.java.project.Processors;
import dev.graft.java.project.Project;
import dev.graft.java.project.Unit;
import dev.graft.java.text.Lexer;
import dev.graft.java.text.Skeleton;
import dev.graft.language.api.Document;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * One run of the compiler on some files of a unit. Neither it nor what it hands out is thread-safe.
 */
public final class Compilation {
  /** How far the compiler goes. */
  public enum Depth {
    /** Every name is resolved and every expression has its type. */
    ATTR,
    /** Also finds unreachable code, unassigned variables and uncaught exceptions. */
    FLOW
  }

  /** A document, and the {@code text} that the compiler is shown in its place. */
  public record Root(Document document, String text) {
    public Root(Document document) {
      this(document, document.text());
    }
  }

  private static final Pattern REQUIRES =
      Pattern.compile("\\brequires\\s+(?:(?:static|transitive)\\s+)*([\\w.]+)\\s*;");
  private static final Pattern MODULE = Pattern.compile("\\bmodule\\s+([\\w.]+)\\s*\\{");

  final JavacTask task;
  private final Project project;
  private final Unit unit;
  private final Progress progress;
  private final MemoryFiles files;
  private final List<Source> sources = new ArrayList<>();
  private final Map<JavaFileObject, List<Diagnostic<? extends JavaFileObject>>> diagnostics =
      new LinkedHashMap<>();
  private final Set<String> failures = new LinkedHashSet<>();
  private volatile boolean cancellable = true;

  /**
   * Parses the roots and resolves their declarations.
   *
   * @throws DiagnosticException if the compiler fails
   */
  public Compilation(Project project, Unit unit, List<Root> roots, Depth depth, Progress progress) {
    this.project = project;
    this.unit = unit;
    this.progress = progress;
    List<String> options = options(depth);
    Map<Path, String> texts = new LinkedHashMap<>();
    roots.forEach(root -> texts.put(root.document().file(), shown(root, options)));
    if (unit.processors().hasLombok() && !unit.processors().areBlocked()) {
      addLombokStubs(texts);
    }
    texts.forEach((file, text) -> diagnostics.put(MemoryFile.of(file, text), new ArrayList<>()));
    List<Processor> processors = new ArrayList<>();
    unit.processors()
        .forTexts(List.copyOf(texts.values()), this::failed)
        .forEach(each -> processors.add(new GuardedProcessor(each, this::failed)));
    if (processors.isEmpty()) {
      options.add("-proc:none");
    }
    Progress whileWanted =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return cancellable && progress.isCancelled();
          }
        };
    files =
        new MemoryFiles(project, unit, texts.keySet(), moduleToPatch(roots.get(0)), whileWanted);
    Path culprit = roots.size() == 1 ? roots.get(0).document().file() : unit.definition();
    task =
        guarded(
            culprit,
            () ->
                (JavacTask)
                    compiler()
                        .getTask(
                            Writer.nullWriter(),
                            files,
                            this::report,
                            options,
                            null,
                            diagnostics.keySet()));
    task.setProcessors(processors);
    task.setLocale(Locale.ROOT);
    Iterator<? extends CompilationUnitTree> trees = parse(roots).iterator();
    Iterator<List<Diagnostic<? extends JavaFileObject>>> reports = diagnostics.values().iterator();
    for (Root root : roots) {
      sources.add(new Source(this, root.document(), trees.next(), reports.next()));
    }
    guarded(
        culprit,
        () -> {
          Internals.enter(task);
          return true;
        });
  }

  /** Analyses one file. */
  public static Source analyse(Project project, Root root, Depth depth, Progress progress) {
    Compilation compilation =
        new Compilation(
            project, project.unitOf(root.document().file()), List.of(root), depth, progress);
    Source source = compilation.sources.get(0);
    compilation.analyse(source);
    compilation.cancellable = false; // it may outlive the request
    return source;
  }

  /** Analyses all of one document. */
  public static Source whole(Project project, Document document, Progress progress) {
    return analyse(
        project,
        new Root(document, Skeleton.of(document.text()).keeping(body -> true)),
        Depth.FLOW,
        progress);
  }

  /** Analyses a document without its bodies, which is enough to look up what it can see. */
  public static Source declarationsOf(Project project, Document document, Progress progress) {
    return analyse(
        project,
        new Root(document, Skeleton.of(document.text()).bare(body -> false)),
        Depth.ATTR,
        progress);
  }

  static JavaCompiler compiler() {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new DiagnosticException(
          null,
          "understanding Java needs a JDK, and "
              + System.getProperty("java.home")
              + " has no compiler");
    }
    return compiler;
  }

  public Project project() {
    return project;
  }

  public Unit unit() {
    return unit;
  }

  /** In the order of the roots. Their bodies have no meaning until they are analysed. */
  public List<Source> sources() {
    return sources;
  }

  /** A sentence on each processor that has crashed. */
  public Set<String> processorFailures() {
    return failures;
  }

  /**
   * Gives meaning to all that is in one of its sources.
   *
   * @throws DiagnosticException naming the file, if the compiler fails
   */
  public void analyse(Source source) {
    progress.checkCancelled();
    guarded(
        source.file(),
        () -> {
          List<Element> elements = new ArrayList<>();
          TreePath top = new TreePath(source.tree());
          for (Tree declaration : source.tree().getTypeDecls()) {
            elements.add(source.element(new TreePath(top, declaration)));
          }
          if (source.file().endsWith("package-info.java")
              || source.file().endsWith("module-info.java")) {
            elements.add(source.element(top));
          }
          elements.removeIf(Objects::isNull);
          Internals.analyze(task, elements);
          return true;
        });
  }

  /**
   * Runs work that asks of the project's types only what they are and what they extend. Those that
   * it is the first to load lack their fields and methods for good, and so load no others.
   */
  public void withTypesAlone(Runnable work) {
    files.typesAlone = true;
    try {
      work.run();
    } finally {
      files.typesAlone = false;
    }
  }

  private Iterable<? extends CompilationUnitTree> parse(List<Root> roots) {
    try {
      return guarded(roots.get(0).document().file(), task::parse);
    } catch (DiagnosticException e) {
      roots.forEach(root -> Syntax.parse(root.document(), root.text())); // names the one at fault
      throw e;
    }
  }

  private <T> T guarded(Path culprit, Callable<T> work) {
    try {
      return work.call();
    } catch (Exception | AssertionError | StackOverflowError e) {
      progress.checkCancelled();
      throw crash(culprit, e);
    }
  }

  static DiagnosticException crash(Path file, Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof DiagnosticException explained) {
      return explained;
    }
    // The parser asserts that it never stays on one token for long, which fifty open brackets undo.
    boolean stuck =
        cause instanceof AssertionError
            && Stream.of(cause.getStackTrace())
                .anyMatch(frame -> frame.getClassName().endsWith(".JavacParser"));
    String reason =
        stuck
            ? "it has more syntax errors in one place than the parser can get past"
            : cause instanceof StackOverflowError
                ? "it is nested too deeply"
                : cause instanceof IllegalArgumentException
                    ? String.valueOf(cause.getMessage())
                    : cause.toString();
    return new DiagnosticException(
        Location.of(file), "the compiler failed on this file: " + reason, failure);
  }

  private List<String> options(Depth depth) {
    List<String> options = unit.level().compilerOptions();
    options.addAll(
        List.of(
            "-Xlint:-options",
            "-Xlint:-processing",
            "-Xprefer:source",
            "-implicit:none",
            "-parameters", // reads the names of parameters from class files
            "-Xmaxerrs",
            "1000000",
            "-Xmaxwarns",
            "1000000",
            "--should-stop=ifError=" + depth,
            "--should-stop=ifNoError=" + depth));
    return options;
  }

  /** Libraries and other assemblies are on the class path here, so a module cannot require them. */
  private String shown(Root root, List<String> options) {
    Matcher module = MODULE.matcher(root.text());
    if (!root.document().file().endsWith("module-info.java")
        || !module.find()
        || unit.level().syntax() < 9) {
      return root.text();
    }
    options.addAll(List.of("--add-reads=" + module.group(1) + "=ALL-UNNAMED", "-Xlint:-module"));
    return REQUIRES
        .matcher(root.text())
        .replaceAll(
            found ->
                unit.platform().modules().containsKey(found.group(1))
                    ? "$0"
                    : " ".repeat(found.group().length()));
  }

  /** Lombok changes only what is compiled, so the stubs that it should change are compiled too. */
  private void addLombokStubs(Map<Path, String> texts) {
    Map<String, List<Summary>> byType = new HashMap<>();
    for (Summary summary : project.visible(unit)) {
      for (Summary.Declaration each : summary.declarations()) {
        if (each.kind().isType()) {
          byType.computeIfAbsent(each.name(), key -> new ArrayList<>()).add(summary);
        }
      }
    }
    Set<Path> seen = new HashSet<>(texts.keySet());
    Deque<String> open = new ArrayDeque<>(texts.values());
    while (!open.isEmpty()) {
      String text = open.remove();
      Lexer.words(
          text,
          (start, end) -> {
            for (Summary reached :
                Objects.requireNonNullElse(
                    byType.remove(text.substring(start, end)), List.<Summary>of())) {
              if (seen.add(reached.file())) {
                open.add(reached.stub());
                if (reached.stub().contains(Processors.LOMBOK)) {
                  texts.put(reached.file(), reached.stub());
                }
              }
            }
          });
    }
  }

  private @Nullable String moduleToPatch(Root root) {
    if (unit.origin() != Unit.Origin.LIBRARY) {
      return null;
    }
    String name = Skeleton.of(root.text()).packageName();
    return unit.platform().modules().values().stream()
        .filter(module -> module.packages().contains(name))
        .map(module -> module.root().module())
        .findFirst()
        .orElse(null);
  }

  private void report(Diagnostic<? extends JavaFileObject> diagnostic) {
    List<Diagnostic<? extends JavaFileObject>> reports = diagnostics.get(diagnostic.getSource());
    if (reports != null) {
      reports.add(diagnostic);
    }
  }

  private void failed(String processor, Throwable failure) {
    progress.checkCancelled();
    failures.add(
        "the annotation processor "
            + processor
            + " failed, so what it generates is missing: "
            + failure);
  }
}
