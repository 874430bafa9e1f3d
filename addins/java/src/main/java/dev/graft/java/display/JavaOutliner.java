package dev.graft.java.display;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.graft.core.api.Location;
import dev.graft.java.compiler.Syntax;
import dev.graft.java.navigate.Keys;
import dev.graft.java.symbol.Symbols;
import dev.graft.java.text.Skeleton;
import dev.graft.language.api.Document;
import dev.graft.language.api.Kind;
import dev.graft.language.api.Outliner;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import dev.graft.language.api.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** The types and members of a file, from its syntax alone. */
public final class JavaOutliner implements Outliner {
  @Override
  public List<Outliner.Node> outline(Request request) {
    Document document = request.document();
    Syntax syntax = Syntax.parse(document, Skeleton.of(document.text()).bare(body -> false));
    return nodes(
        syntax, new TreePath(syntax.tree()), syntax.tree().getTypeDecls(), syntax.packageName());
  }

  private static List<Outliner.Node> nodes(
      Syntax syntax, TreePath parent, List<? extends Tree> trees, String container) {
    List<Outliner.Node> nodes = new ArrayList<>();
    for (Tree tree : trees) {
      TreePath path = new TreePath(parent, tree);
      Span place = syntax.nameOf(path);
      ModifiersTree modifiers = Syntax.modifiersOf(tree);
      if (place == null && tree instanceof ClassTree implicit) {
        nodes.addAll(
            nodes(syntax, path, implicit.getMembers(), container)); // of a compact source file
      }
      if (place == null || modifiers == null) {
        continue;
      }
      String name = syntax.text(place);
      List<String> annotations =
          modifiers.getAnnotations().stream()
              .map(each -> Syntax.simpleName(each.getAnnotationType()))
              .toList();
      Location location = syntax.locate(place.start());
      Symbol symbol =
          new Symbol(
              name,
              kindOf(tree),
              Symbols.traitsOf(modifiers.getFlags(), annotations.contains("Deprecated")),
              detailOf(syntax, tree),
              container,
              location,
              Keys.ofPlace(location));
      List<Outliner.Node> children =
          tree instanceof ClassTree type
              ? nodes(
                  syntax,
                  path,
                  type.getMembers(),
                  container.isEmpty() ? name : container + "." + name)
              : List.of();
      Span all = syntax.span(tree);
      nodes.add(
          new Outliner.Node(
              symbol,
              new Span(Math.min(all.start(), place.start()), Math.max(all.end(), place.end())),
              place,
              annotations,
              children));
    }
    return nodes;
  }

  private static Kind kindOf(Tree tree) {
    return switch (tree.getKind()) {
      case INTERFACE -> Kind.INTERFACE;
      case ENUM -> Kind.ENUM;
      case RECORD -> Kind.RECORD;
      case ANNOTATION_TYPE -> Kind.ANNOTATION;
      case METHOD -> ((MethodTree) tree).getReturnType() == null ? Kind.CONSTRUCTOR : Kind.METHOD;
      case VARIABLE ->
          ((VariableTree) tree)
                  .getModifiers()
                  .getFlags()
                  .containsAll(Set.of(Modifier.STATIC, Modifier.FINAL))
              ? Kind.CONSTANT
              : Kind.FIELD;
      default -> Kind.CLASS;
    };
  }

  private static String detailOf(Syntax syntax, Tree tree) {
    if (tree instanceof MethodTree method) {
      return method.getParameters().stream()
              .map(
                  each ->
                      syntax.text(each).contains("...")
                          ? each.getType().toString().replaceFirst("\\[]$", "...")
                          : each.getType().toString())
              .collect(Collectors.joining(", ", "(", ")"))
          + (method.getReturnType() == null ? "" : ": " + method.getReturnType());
    }
    return tree instanceof VariableTree field
            && field.getType() != null
            && syntax.isWritten(field.getType())
        ? ": " + field.getType()
        : "";
  }
}
