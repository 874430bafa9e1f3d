package dev.graft.java.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.graft.java.compiler.Source;
import dev.graft.java.compiler.Syntax;
import dev.graft.java.generate.ImplementMethods;
import dev.graft.java.symbol.Members;
import dev.graft.java.symbol.Symbols;
import dev.graft.java.symbol.TypeChoices;
import dev.graft.java.symbol.TypeText;
import dev.graft.java.text.Imports;
import dev.graft.java.text.Layout;
import dev.graft.java.text.Skeleton;
import dev.graft.language.api.Change;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Problem;
import dev.graft.language.api.Span;
import dev.graft.language.api.TextEdit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;

/** The quick fixes for the problems of one file. */
record Fixes(Source source) {
  private static final int MAX_IMPORTS = 6;

  /** For the problems at the caret, or else for those on its line. */
  List<Change> at(int offset) {
    List<Problem> all = Problems.of(source);
    List<Problem> here = all.stream().filter(each -> each.span().touches(offset)).toList();
    List<Change> fixes = new ArrayList<>();
    here.forEach(problem -> fixes.addAll(of(problem)));
    if (fixes.isEmpty()) {
      all.stream()
          .filter(
              each ->
                  Lines.start(source.text(), each.span().start())
                      == Lines.start(source.text(), offset))
          .forEach(problem -> fixes.addAll(of(problem)));
    }
    markOverride(offset).ifPresent(fixes::add);
    Set<String> titles = new HashSet<>();
    return fixes.stream().filter(fix -> titles.add(fix.title())).toList();
  }

  private List<Change> of(Problem problem) {
    String code = problem.code();
    TreePath path = source.covering(problem.span());
    List<Change> fixes = new ArrayList<>();
    if (code.startsWith("compiler.err.cant.resolve") || code.equals("compiler.err.doesnt.exist")) {
      fixes.addAll(imports(path));
      new MissingMembers(source, path).method().ifPresent(fixes::add);
      new MissingMembers(source, path).variable().ifPresent(fixes::add);
    } else if (code.equals("compiler.err.does.not.override.abstract")) {
      TreePath creation = Syntax.enclosing(path, NewClassTree.class);
      Tree body =
          path.getLeaf() instanceof ClassTree || creation == null
              ? null
              : ((NewClassTree) creation.getLeaf()).getClassBody();
      ImplementMethods.all(source, body == null ? problem.span().end() : source.end(body) - 1)
          .ifPresent(fixes::add);
    } else if (code.startsWith("compiler.err.unreported.exception")) {
      fixes.addAll(new UncaughtExceptions(source, path).fixes());
    } else if (code.equals(Problems.UNUSED_IMPORT)) {
      fixes.add(
          change(
              "Remove unused imports",
              Imports.unused(source.text(), Skeleton.of(source.text()).imports()).stream()
                  .map(each -> new TextEdit(Layout.whole(source.text(), each.span()), ""))
                  .toList()));
    } else if (problem.message().equals("';' expected")) {
      fixes.add(change("Insert ';'", List.of(new TextEdit(Span.at(problem.span().end()), ";"))));
    }
    return fixes;
  }

  private List<Change> imports(TreePath path) {
    Tree first = path.getLeaf();
    while (first instanceof MemberSelectTree select
        && source.type(path, select.getExpression()) == null) {
      first = select.getExpression();
    }
    first =
        first instanceof MemberSelectTree select
                && source.element(new TreePath(path, select.getExpression()))
                    instanceof PackageElement
            ? select.getExpression()
            : first;
    if (!(first instanceof IdentifierTree identifier)
        || Syntax.enclosing(path, ImportTree.class) != null) {
      return List.of();
    }
    String name = identifier.getName().toString();
    List<String> choices = new ArrayList<>();
    if (!(path.getParentPath().getLeaf() instanceof MethodInvocationTree call
        && call.getMethodSelect().equals(first))) {
      new TypeChoices(source)
          .named(name)
          .forEach(type -> choices.add(type.getQualifiedName().toString()));
    }
    // A static member is offered where another file of the project imports it.
    source.project().visible(source.unit()).stream()
        .flatMap(file -> file.imports().stream())
        .distinct()
        .filter(each -> each.endsWith("." + name) || each.endsWith(".*"))
        .map(each -> source.typeNamed(each.substring(0, each.lastIndexOf('.'))))
        .filter(Objects::nonNull)
        .distinct()
        .filter(
            owner ->
                !Members.of(
                        source,
                        owner.asType(),
                        member ->
                            member.getSimpleName().contentEquals(name)
                                && Symbols.isStatic(member)
                                && !(member instanceof TypeElement))
                    .isEmpty())
        .forEach(owner -> choices.add("static " + owner.getQualifiedName() + "." + name));
    return choices.stream()
        .limit(MAX_IMPORTS)
        .map(each -> change("Import " + each, Imports.adding(source.text(), List.of(each))))
        .toList();
  }

  private Optional<Change> markOverride(int offset) {
    TreePath path = Syntax.enclosing(source.covering(Span.at(offset)), MethodTree.class);
    Span name = path == null ? null : source.nameOf(path);
    if (path == null
        || name == null
        || Lines.start(source.text(), name.start()) != Lines.start(source.text(), offset)
        || !(source.element(path) instanceof ExecutableElement method)
        || Members.overridden(source, method).isEmpty()
        || method.getAnnotationMirrors().stream()
            .anyMatch(each -> TypeText.simple(each.getAnnotationType()).equals("Override"))) {
      return Optional.empty();
    }
    int start = source.start(path.getLeaf());
    return Optional.of(
        change(
            "Add @Override",
            List.of(
                new TextEdit(
                    Span.at(start),
                    "@Override"
                        + (Lines.startsLine(source.text(), start)
                            ? "\n" + Lines.indentAt(source.text(), start)
                            : " ")))));
  }

  private Change change(String title, List<TextEdit> edits) {
    return Change.of(title, source.document(), edits);
  }
}
