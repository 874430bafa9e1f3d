package dev.graft.java.model;

import com.sun.source.util.TreePath;
import dev.graft.core.api.Progress;
import dev.graft.java.api.CodeModel;
import dev.graft.java.api.Node;
import dev.graft.java.api.SourceFile;
import dev.graft.java.compiler.Analyses;
import dev.graft.java.compiler.Source;
import dev.graft.java.index.Summary;
import dev.graft.java.navigate.Declarations;
import dev.graft.java.symbol.TypeText;
import dev.graft.language.api.Document;
import dev.graft.language.api.Request;
import dev.graft.language.api.Symbol;
import dev.graft.language.api.Workspace;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.type.TypeKind;

/** Answers the code model's questions from the editor's own analyses. */
record JavaModel(Analyses analyses, Declarations declarations) implements CodeModel {
  @Override
  public SourceFile parse(Document document) {
    return new ParsedFile(document);
  }

  @Override
  public Map<String, List<Path>> packages(Workspace workspace, Progress progress) {
    return analyses.projects().exact(workspace, progress).stream()
        .flatMap(project -> project.files().stream())
        .sorted(Comparator.comparing(Summary::file))
        .collect(
            Collectors.groupingBy(
                Summary::packageName,
                TreeMap::new,
                Collectors.mapping(Summary::file, Collectors.toList())));
  }

  @Override
  public Optional<Symbol> resolve(Node node, Workspace workspace, Progress progress) {
    return analyses.ask(
        new Request(node.file().document(), workspace, progress),
        source ->
            pathOf(source, node)
                .map(source::element)
                .map(element -> declarations.located(source, element, progress)));
  }

  @Override
  public Optional<String> typeOf(Node node, Workspace workspace, Progress progress) {
    return analyses.ask(
        new Request(node.file().document(), workspace, progress),
        source ->
            pathOf(source, node)
                .map(source::type)
                .filter(
                    type ->
                        type.getKind() != TypeKind.EXECUTABLE && type.getKind() != TypeKind.PACKAGE)
                .map(TypeText::qualified));
  }

  private static Optional<TreePath> pathOf(Source source, Node node) {
    TreePath path = source.covering(node.nameSpan().orElse(node.span()));
    while (path != null
        && (path.getLeaf().getKind() != node.kind()
            || !source.span(path.getLeaf()).equals(node.span()))) {
      path = path.getParentPath();
    }
    return Optional.ofNullable(path);
  }
}
