package benchmark;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.java.api.CodeModel;
import dev.graft.java.api.Node;
import dev.graft.language.api.Answers;
import dev.graft.language.api.Change;
import dev.graft.language.api.Document;
import dev.graft.language.api.Languages;
import dev.graft.language.api.Refactoring;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.Trust;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import picocli.CommandLine.Parameters;

/**
 * Renames one declaration after another, and builds after each. Every fourth new name is one that
 * the file has already. A rename with conflicts is made all the same, built and undone, to see that
 * they are real.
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
    if (!builds()) {
      throw new IllegalStateException("the project does not build as it is");
    }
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
    return outcomes.keySet().stream().anyMatch(outcome -> outcome.startsWith("WRONG")) ? 1 : 0;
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
    boolean builds = builds();
    if (builds && change.conflicts().isEmpty()) {
      return "made, and the project builds";
    }
    applied.undo();
    if (change.conflicts().isEmpty() || builds) {
      System.out.println(what + (builds ? change.conflicts().get(0).message() : "broke the build"));
    }
    return change.conflicts().isEmpty()
        ? "WRONG: made, and the build fails"
        : builds
            ? "refused, since a name would change its meaning as printed above"
            : "refused for a conflict, and indeed the build would fail";
  }

  private boolean builds() {
    Solution solution = solutions.load(folder, Progress.NONE).orElseThrow();
    return builder.build(solution, solution.targets(), Progress.NONE).outcome()
        == Report.Outcome.DONE;
  }
}
