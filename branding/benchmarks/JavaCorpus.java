package benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.Tree;
import dev.graft.core.api.Progress;
import dev.graft.java.api.CodeModel;
import dev.graft.java.api.Node;
import dev.graft.language.api.Completer;
import dev.graft.language.api.Completions;
import dev.graft.language.api.Document;
import dev.graft.language.api.Languages;
import dev.graft.language.api.Request;
import dev.graft.language.api.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** For the script {@code java-language}: a project, and seeded choices of places in it. */
final class JavaCorpus {
  final Workspace workspace;
  final Random random = new Random(20260101);
  private final CodeModel model;
  private final Languages languages;

  JavaCorpus(Path folder, CodeModel model, Languages languages) {
    this.model = model;
    this.languages = languages;
    workspace = new Workspace(folder, Map.of(), true);
  }

  List<Path> files() {
    return model.packages(workspace, Progress.NONE).values().stream()
        .flatMap(List::stream)
        .toList();
  }

  List<Node> nodes(Path file, Predicate<Node> wanted) {
    return model
        .parse(Document.read(file, UTF_8))
        .root()
        .descendants()
        .filter(node -> node.nameSpan().isPresent() && wanted.test(node))
        .toList();
  }

  /** A name after a dot, outside the package declaration and the imports. */
  static boolean isAfterDot(Node node) {
    return node.kind() == Tree.Kind.MEMBER_SELECT && isInClass(node);
  }

  static boolean isInClass(Node node) {
    return outwards(node).anyMatch(each -> each.role().equals("typeDecls"));
  }

  static Stream<Node> outwards(Node node) {
    return Stream.iterate(node, Objects::nonNull, each -> each.parent().orElse(null));
  }

  /** The text as it is while the name has only some letters, and ends at {@code resume}. */
  static Document typing(Node node, int letters, int resume) {
    Document document = node.file().document();
    int caret = node.nameSpan().orElseThrow().start() + letters;
    return new Document(
        document.file(), document.text().substring(0, caret) + document.text().substring(resume));
  }

  /** The names in the list that the editor shows. */
  List<String> complete(Document document, int caret) {
    Request request =
        new Request(
            document,
            new Workspace(workspace.folder(), Map.of(document.file(), document), true),
            Progress.NONE);
    Completions all =
        languages
            .of(Completer.class, document.file())
            .get(0)
            .ask(completer -> completer.complete(request, caret));
    return all
        .ranked(all.items().isEmpty() ? "" : document.text().substring(all.start(), caret))
        .stream()
        .map(each -> each.name())
        .toList();
  }

  static double percentile(List<? extends Number> values, int percent) {
    return values.stream()
        .mapToDouble(Number::doubleValue)
        .sorted()
        .skip((values.size() - 1) * percent / 100)
        .findFirst()
        .orElse(Double.NaN);
  }
}
