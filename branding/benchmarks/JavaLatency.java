package benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import dev.graft.core.api.Progress;
import dev.graft.java.api.CodeModel;
import dev.graft.java.api.Node;
import dev.graft.language.api.Document;
import dev.graft.language.api.Languages;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.Target;
import dev.graft.solution.api.Trust;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import picocli.CommandLine.Parameters;

/**
 * The time of completion in one file, beside that of javac analysing the file against built
 * classes. Both are warm.
 */
final class JavaLatency implements Callable<Integer> {
  private static final int PEER_ROUNDS = 60;

  @Parameters(index = "0")
  private Path folder;

  @Parameters(index = "1")
  private Path file;

  @Parameters(index = "2")
  private int count;

  private final CodeModel model;
  private final Languages languages;
  private final Solutions solutions;
  private final Builder builder;
  private final Trust trust;

  JavaLatency(
      CodeModel model, Languages languages, Solutions solutions, Builder builder, Trust trust) {
    this.model = model;
    this.languages = languages;
    this.solutions = solutions;
    this.builder = builder;
    this.trust = trust;
  }

  @Override
  public Integer call() throws IOException {
    trust.consent(folder);
    Solution solution = solutions.load(folder, Progress.NONE).orElseThrow();
    Target target = solution.targetsOf(file).get(0);
    builder.build(solution, List.of(target), Progress.NONE);
    JavaCorpus corpus = new JavaCorpus(folder, model, languages);
    List<Node> members = corpus.nodes(file, JavaCorpus::isAfterDot);
    List<Node> names =
        corpus.nodes(
            file, node -> node.kind() == Tree.Kind.IDENTIFIER && JavaCorpus.isInClass(node));
    List<Path> classes = builder.classpath(solution, target);
    // Each runs twice, and the first time only warms it.
    time(corpus, members, 0);
    time(corpus, names, 2);
    peer(classes);
    double peer = JavaCorpus.percentile(peer(classes), 50);
    System.out.printf(
        "%s, %d lines: javac analyses it in %.1f ms (median)%n",
        file.getFileName(), Files.readAllLines(file, ISO_8859_1).size(), peer);
    report("after a dot", time(corpus, members, 0), peer);
    report("two letters of a name", time(corpus, names, 2), peer);
    return 0;
  }

  private static void report(String title, List<Double> millis, double peer) {
    double slow = JavaCorpus.percentile(millis, 95);
    System.out.printf(
        "  completion %s: median %.1f ms, 95th percentile %.1f ms (%.2fx)%n",
        title, JavaCorpus.percentile(millis, 50), slow, slow / peer);
  }

  private List<Double> time(JavaCorpus corpus, List<Node> places, int typed) {
    List<Double> millis = new ArrayList<>();
    for (int round = 0; round < count; round++) {
      Node node = places.get(corpus.random.nextInt(places.size()));
      int letters = Math.min(typed, node.name().length());
      Document document = JavaCorpus.typing(node, letters, node.span().end());
      long start = System.nanoTime();
      corpus.complete(document, node.nameSpan().orElseThrow().start() + letters);
      millis.add((System.nanoTime() - start) / 1e6);
    }
    return millis;
  }

  private List<Double> peer(List<Path> classes) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    List<Double> millis = new ArrayList<>();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, classes);
      for (int round = 0; round < PEER_ROUNDS; round++) {
        long start = System.nanoTime();
        ((JavacTask)
                compiler.getTask(
                    null,
                    files,
                    message -> {},
                    List.of("-proc:none"),
                    null,
                    files.getJavaFileObjects(file)))
            .analyze();
        millis.add((System.nanoTime() - start) / 1e6);
      }
    }
    return millis;
  }
}
