package benchmark;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.java.api.CodeModel;
import dev.graft.java.api.Node;
import dev.graft.language.api.Answers;
import dev.graft.language.api.Change;
import dev.graft.language.api.Document;
import dev.graft.language.api.FileChange;
import dev.graft.language.api.Languages;
import dev.graft.language.api.Refactoring;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.SourceSet;
import dev.graft.solution.api.Trust;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import picocli.CommandLine.Parameters;

/**
 * Renames one declaration after another, and then builds the project; with {@code EACH} in the
 * environment it builds after each. Every fourth new name is one that the file has already. A
 * rename with conflicts is made all the same, shown to javac and undone, to see that they are real.
 */
final class JavaRenames implements Callable<Integer> {
  private static final List<Predicate<Node>> KINDS =
      List.of(
          node -> node.kind().asInterface() == ClassTree.class,
          node -> node.kind() == Tree.Kind.METHOD && node.child("returnType").isPresent(),
          node -> node.kind() == Tree.Kind.VARIABLE && node.role().equals("members"),
          node -> node.kind() == Tree.Kind.VARIABLE && node.role().equals("parameters"),
          node -> node.kind() == Tree.Kind.VARIABLE && node.role().equals("statements"));

  @Parameters(index = "0")
  private Path folder;

  @Parameters(index = "1")
  private int count;

  private final CodeModel model;
  private final Languages languages;
  private final Solutions solutions;
  private final Builder builder;
  private final Trust trust;
  private final List<Long> millis = new ArrayList<>();

  JavaRenames(
      CodeModel model, Languages languages, Solutions solutions, Builder builder, Trust trust) {
    this.model = model;
    this.languages = languages;
    this.solutions = solutions;
    this.builder = builder;
    this.trust = trust;
  }

  @Override
  public Integer call() {
    trust.consent(folder);
    JavaCorpus corpus = new JavaCorpus(folder, model, languages);
    Map<String, Integer> outcomes = new TreeMap<>();
    for (int round = 0; round < count; round++) {
      List<Path> files = corpus.files();
      List<Node> nodes = List.of();
      while (nodes.isEmpty()) {
        nodes =
            corpus.nodes(
                files.get(corpus.random.nextInt(files.size())), KINDS.get(round % KINDS.size()));
      }
      Node node = nodes.get(corpus.random.nextInt(nodes.size()));
      List<String> others =
          nodes.stream().map(Node::name).filter(other -> !other.equals(node.name())).toList();
      String name =
          round % 4 == 3 && !others.isEmpty()
              ? others.get(corpus.random.nextInt(others.size()))
              : node.name() + "Renamed" + round;
      outcomes.merge(rename(corpus, node, name), 1, Integer::sum);
    }
    outcomes.forEach((outcome, times) -> System.out.printf("%4d %s%n", times, outcome));
    System.out.printf(
        "Working out a rename: median %.0f ms, 95th percentile %.0f ms%n",
        JavaCorpus.percentile(millis, 50), JavaCorpus.percentile(millis, 95));
    boolean builds = builds();
    System.out.println(
        builds ? "After all of them the project builds." : "WRONG: the project does not build.");
    return builds && outcomes.keySet().stream().noneMatch(outcome -> outcome.startsWith("WRONG"))
        ? 0
        : 1;
  }

  private String rename(JavaCorpus corpus, Node node, String name) {
    Document document = node.file().document();
    Span place = node.nameSpan().orElseThrow();
    String what = "  " + document.file().getFileName() + ", " + node.name() + " to " + name + ": ";
    Request request = new Request(document, corpus.workspace, Progress.NONE);
    Change change;
    long start = System.nanoTime();
    try {
      change =
          languages.of(Refactoring.class, document.file()).stream()
              .filter(each -> each.codon().id().equals("Rename"))
              .findFirst()
              .orElseThrow()
              .ask(
                  rename ->
                      rename.perform(
                          request,
                          place,
                          new Answers(Map.of(Refactoring.NAME, name), Set.of(), Map.of())));
    } catch (DiagnosticException e) {
      System.out.println(what + e.diagnostic().message());
      return "refused, for the reason printed above";
    }
    millis.add((System.nanoTime() - start) / 1_000_000);
    Languages.Applied applied = languages.apply(change);
    if (change.conflicts().isEmpty()) {
      if (System.getenv("EACH") == null || builds()) {
        return "made";
      }
      applied.undo();
      System.out.println(what + "broke the build");
      return "WRONG: made, and the build fails";
    }
    boolean compiles = compiles(change);
    applied.undo();
    if (compiles) {
      System.out.println(what + change.conflicts().get(0).message());
    }
    return compiles
        ? "refused, since a name would change its meaning as printed above"
        : "refused for a conflict, and javac does reject the result";
  }

  /** Whether javac accepts the file of the first conflict. */
  private boolean compiles(Change made) {
    Path blamed = made.conflicts().get(0).location().file();
    Path file =
        made.files().stream()
            .filter(each -> each.before().file().equals(blamed))
            .map(FileChange::target)
            .findFirst()
            .orElse(blamed);
    Solution solution = solutions.load(folder, Progress.NONE).orElseThrow();
    SourceSet set = solution.sourceSet(solution.targetsOf(file).get(0));
    List<FileSet> sources = new ArrayList<>(set.sources());
    List<Path> libraries = new ArrayList<>();
    for (Reference reference : set.compilePath()) {
      if (reference instanceof Reference.Built built) {
        sources.addAll(solution.sourceSet(built.target()).sources());
      } else if (reference instanceof Reference.Library library) {
        libraries.add(library.file());
      }
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, null, set.compiler().encoding())) {
      files.setLocationFromPaths(
          StandardLocation.SOURCE_PATH, sources.stream().map(FileSet::folder).toList());
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, libraries);
      ((JavacTask)
              compiler.getTask(
                  null,
                  files,
                  messages,
                  List.of("-proc:none"),
                  null,
                  files.getJavaFileObjects(file)))
          .analyze();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return messages.getDiagnostics().stream()
        .noneMatch(each -> each.getKind() == javax.tools.Diagnostic.Kind.ERROR);
  }

  private boolean builds() {
    Solution solution = solutions.load(folder, Progress.NONE).orElseThrow();
    return builder.build(solution, solution.targets(), Progress.NONE).outcome()
        == Report.Outcome.DONE;
  }
}
