package dev.graft.addinmanager.check;

import dev.graft.language.api.Kind;
import dev.graft.language.api.Outliner;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import dev.graft.language.api.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A manifest's elements by their names or ids, without the conditions around them. */
final class ManifestOutliner implements Outliner {
  @Override
  public List<Outliner.Node> outline(Request request) {
    return new Markup(request.document().text())
        .tags.stream()
            .filter(tag -> tag.parent == null)
            .flatMap(root -> nodes(root.children).stream())
            .toList();
  }

  private static List<Outliner.Node> nodes(List<Markup.Tag> tags) {
    List<Outliner.Node> nodes = new ArrayList<>();
    for (Markup.Tag tag : tags) {
      if (tag.isCondition()) {
        nodes.addAll(nodes(tag.children));
      } else if (!tag.name.isEmpty()) {
        String name =
            Stream.of("id", "name", "path", "addin", "jar", "package", "file")
                .map(tag::value)
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse(tag.name);
        boolean path = tag.name.equals("Path");
        Symbol symbol =
            new Symbol(
                name,
                path ? Kind.PACKAGE : Kind.ELEMENT,
                Set.of(),
                path || name.equals(tag.name) ? "" : tag.name,
                "",
                null,
                "");
        nodes.add(
            new Outliner.Node(
                symbol,
                new Span(tag.nameSpan.start() - 1, tag.end),
                tag.nameSpan,
                List.of(),
                nodes(tag.children)));
      }
    }
    return nodes;
  }
}
