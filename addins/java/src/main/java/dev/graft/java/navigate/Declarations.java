package dev.graft.java.navigate;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.java.compiler.Source;
import dev.graft.java.compiler.Syntax;
import dev.graft.java.library.LibrarySources;
import dev.graft.java.project.Projects;
import dev.graft.java.project.Unit;
import dev.graft.java.symbol.SymbolId;
import dev.graft.java.symbol.Symbols;
import dev.graft.java.text.Skeleton;
import dev.graft.java.text.Words;
import dev.graft.language.api.Document;
import dev.graft.language.api.Span;
import dev.graft.language.api.Symbol;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;

/** The service that finds where a symbol is written, by parsing the file that declares it. */
public final class Declarations {
  /**
   * A declaration.
   *
   * @param exact false if the symbol is not written out, as an enum's {@code values} is not, and
   *     this is the nearest that is
   */
  public record Found(Syntax syntax, TreePath path, boolean exact) {
    public Location location() {
      Span name = syntax.nameOf(path);
      return syntax.locate(name != null ? name.start() : syntax.span(path.getLeaf()).start());
    }
  }

  private final LibrarySources libraries;

  public Declarations(Projects projects) {
    libraries = projects.librarySources();
  }

  /**
   * As seen from a file. A library's class without sources is decompiled only if that is asked for.
   */
  public Optional<Found> find(Source from, SymbolId symbol, boolean decompile, Progress progress) {
    if (symbol.sort() == SymbolId.Sort.PACKAGE) {
      return from.project().inPackage(from.unit(), symbol.name()).stream()
          .filter(file -> file.file().endsWith("package-info.java"))
          .findFirst()
          .map(file -> Syntax.parse(from.project().read(file.file())))
          .filter(syntax -> syntax.tree().getPackage() != null)
          .map(
              syntax ->
                  new Found(
                      syntax,
                      new TreePath(new TreePath(syntax.tree()), syntax.tree().getPackage()),
                      true));
    }
    Element element =
        symbol.isLocal()
                || from.file().equals(symbol.file())
                || from.unit().origin() == Unit.Origin.LIBRARY
            ? symbol.in(from)
            : null;
    TreePath here = element == null ? null : from.declarationOf(element);
    if (here != null && from.nameOf(here) != null) {
      return Optional.of(new Found(from, here, true));
    }
    Path file = symbol.file();
    Optional<Document> document =
        file != null
            ? Optional.of(file.equals(from.file()) ? from.document() : from.project().read(file))
            : from.unit()
                .findClass(symbol.owner())
                .flatMap(compiled -> libraries.find(compiled, decompile, progress))
                .map(found -> Document.read(found.file(), UTF_8));
    return document.flatMap(
        text ->
            search(Syntax.parse(text, Skeleton.of(text.text()).keeping(body -> false)), symbol));
  }

  /** An element as a symbol, with its place unless it is a library's. */
  public Symbol located(Source from, Element element, Progress progress) {
    SymbolId id = SymbolId.of(from, element);
    boolean inLibrary = id.file() == null && id.sort() != SymbolId.Sort.PACKAGE;
    return Symbols.describe(
        from,
        element,
        inLibrary ? null : find(from, id, false, progress).map(Found::location).orElse(null));
  }

  private static Optional<Found> search(Syntax syntax, SymbolId symbol) {
    TreePath type = null;
    TreePath around = new TreePath(syntax.tree());
    String rest = symbol.owner().substring(symbol.owner().lastIndexOf('.') + 1) + "$";
    for (List<? extends Tree> members = syntax.tree().getTypeDecls(); !rest.isEmpty(); ) {
      String names = rest;
      ClassTree next =
          members.stream()
              .filter(ClassTree.class::isInstance)
              .map(ClassTree.class::cast)
              .filter(each -> names.startsWith(each.getSimpleName() + "$"))
              .max(Comparator.comparingInt(each -> each.getSimpleName().length()))
              .orElse(null);
      if (next == null) {
        return Optional.ofNullable(type).map(outer -> new Found(syntax, outer, false));
      }
      type = new TreePath(around, next);
      around = type;
      members = next.getMembers();
      rest = rest.substring(next.getSimpleName().length() + 1);
    }
    return Optional.of(
        symbol.sort() == SymbolId.Sort.TYPE
            ? new Found(syntax, around, true)
            : member(syntax, around, symbol));
  }

  private static Found member(Syntax syntax, TreePath type, SymbolId symbol) {
    String property = Words.property(symbol.name());
    Found nearest = new Found(syntax, type, false);
    int best = -1;
    for (Tree member : ((ClassTree) type.getLeaf()).getMembers()) {
      TreePath path = new TreePath(type, member);
      if (member instanceof VariableTree field
          && symbol.sort() == SymbolId.Sort.VARIABLE
          && field.getName().contentEquals(symbol.name())) {
        return new Found(syntax, path, true);
      } else if (member instanceof VariableTree field
          && best < 0
          && field.getName().contentEquals(property)) {
        nearest = new Found(syntax, path, false); // of an accessor that a processor writes
      } else if (member instanceof MethodTree method
          && symbol.sort() == SymbolId.Sort.METHOD
          && method.getName().contentEquals(symbol.name())
          && method.getParameters().size() == symbol.parameters().size()) {
        int likeness = 0;
        for (int i = 0; i < symbol.parameters().size(); i++) {
          String written = erased(path, method.getParameters().get(i).getType(), 0);
          likeness +=
              ("." + symbol.parameters().get(i)).endsWith("." + written)
                  ? (written.contains(".") ? 101 : 100)
                  : 0;
        }
        if (likeness > best) {
          best = likeness;
          nearest = new Found(syntax, path, true);
        }
      }
    }
    return nearest;
  }

  /**
   * A type as it is written, without arguments, and with each type variable replaced by its bound.
   */
  private static String erased(TreePath scope, Tree type, int depth) {
    if (type instanceof ArrayTypeTree array) {
      return erased(scope, array.getType(), depth) + "[]";
    } else if (type instanceof ParameterizedTypeTree generic) {
      return erased(scope, generic.getType(), depth);
    } else if (type instanceof AnnotatedTypeTree annotated) {
      return erased(scope, annotated.getUnderlyingType(), depth);
    }
    for (Tree around : type instanceof IdentifierTree && depth < 20 ? scope : List.<Tree>of()) {
      for (TypeParameterTree each :
          around instanceof MethodTree method
              ? method.getTypeParameters()
              : around instanceof ClassTree owner
                  ? owner.getTypeParameters()
                  : List.<TypeParameterTree>of()) {
        if (each.getName().contentEquals(type.toString())) {
          return each.getBounds().isEmpty()
              ? "Object"
              : erased(scope, each.getBounds().get(0), depth + 1);
        }
      }
    }
    return type.toString();
  }
}
