package benchmark;

import dev.graft.java.api.CodeModel;
import dev.graft.java.api.Node;
import dev.graft.language.api.Languages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import picocli.CommandLine.Parameters;

/** Whether completion offers the name that the source has after a dot, and how high in the list. */
final class JavaCompletion implements Runnable {
  private static final int LETTERS = 2;

  @Parameters(index = "0")
  private Path folder;

  @Parameters(index = "1")
  private int count;

  private final CodeModel model;
  private final Languages languages;

  JavaCompletion(CodeModel model, Languages languages) {
    this.model = model;
    this.languages = languages;
  }

  @Override
  public void run() {
    JavaCorpus corpus = new JavaCorpus(folder, model, languages);
    List<Node> places = new ArrayList<>();
    corpus.files().forEach(file -> places.addAll(corpus.nodes(file, JavaCorpus::isAfterDot)));
    Collections.shuffle(places, corpus.random);
    System.out.printf(
        "%d of %d places after a dot, with %d letters typed; overloads take a row each%n",
        Math.min(count, places.size()), places.size(), LETTERS);
    places.subList(Math.min(count, places.size()), places.size()).clear();
    rate("the rest of the statement is there", corpus, places, node -> node.span().end());
    rate("the rest is not yet typed", corpus, places, JavaCompletion::endOfStatement);
  }

  /**
   * Of a simple statement or a field; in the header of an {@code if} or the like, nothing is cut.
   */
  private static int endOfStatement(Node name) {
    return JavaCorpus.outwards(name)
        .filter(
            each ->
                !each.role().equals("expression")
                    && Set.of("statements", "members").contains(each.role()))
        .findFirst()
        .filter(each -> each.text().endsWith(";") && !each.text().contains("{"))
        .orElse(name)
        .span()
        .end();
  }

  private static void rate(
      String title, JavaCorpus corpus, List<Node> places, ToIntFunction<Node> resume) {
    List<Integer> ranks = new ArrayList<>();
    for (Node node : places) {
      int letters = Math.min(LETTERS, node.name().length());
      int start = node.nameSpan().orElseThrow().start();
      int rank =
          corpus
                  .complete(
                      JavaCorpus.typing(node, letters, resume.applyAsInt(node)), start + letters)
                  .indexOf(node.name())
              + 1;
      if (rank > 0) {
        ranks.add(rank);
      } else {
        System.out.println(
            "  not offered: " + node.name() + " at " + node.file().document().locate(start));
      }
    }
    System.out.printf(
        "%s: offered %.1f%%, first %.1f%%, in the top five %.1f%%, median rank %.0f, 95th percentile %.0f%n",
        title,
        100.0 * ranks.size() / places.size(),
        100.0 * ranks.stream().filter(rank -> rank == 1).count() / places.size(),
        100.0 * ranks.stream().filter(rank -> rank <= 5).count() / places.size(),
        JavaCorpus.percentile(ranks, 50),
        JavaCorpus.percentile(ranks, 95));
  }
}
