package dev.graft.java.refactor;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WildcardTree;
import com.sun.source.util.TreePath;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Severity;
import dev.graft.java.check.Problems;
import dev.graft.java.compiler.Compilation;
import dev.graft.java.compiler.Source;
import dev.graft.java.compiler.Syntax;
import dev.graft.java.compiler.Walker;
import dev.graft.java.symbol.Expected;
import dev.graft.java.symbol.Mentions;
import dev.graft.java.text.Lexer;
import dev.graft.language.api.Change;
import dev.graft.language.api.FileChange;
import dev.graft.language.api.Problem;
import dev.graft.language.api.Span;
import dev.graft.language.api.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The code that an extraction is about. */
final class Selection {
  private Selection() {}

  /** Without the white space and comments at its ends. */
  static Span trimmed(Source source, Span selection) {
    int start = -1;
    int end = selection.start();
    for (Lexer lexer = new Lexer(source.text(), selection.start());
        lexer.nextCode() && lexer.start() < selection.end(); ) {
      start = start < 0 ? lexer.start() : start;
      end = Math.min(lexer.end(), selection.end());
    }
    return start < 0 ? Span.at(selection.start()) : new Span(start, end);
  }

  /**
   * The expression that is selected, or for a caret the smallest around it that is more than a
   * variable.
   */
  static @Nullable TreePath expression(Source source, Span selection) {
    Span span = trimmed(source, selection);
    for (TreePath at = source.covering(span);
        at != null
            && (at.getLeaf() instanceof ExpressionTree
                || at.getLeaf() instanceof ParameterizedTypeTree
                || source.span(at.getLeaf()).equals(span));
        at = at.getParentPath()) {
      if (isValue(source, at)
          && (span.length() == 0
              ? !(at.getLeaf() instanceof IdentifierTree)
              : source.span(at.getLeaf()).equals(span))) {
        return at;
      }
    }
    return null;
  }

  private static boolean isValue(Source source, TreePath path) {
    Tree tree = path.getLeaf();
    TypeMirror type = tree instanceof ExpressionTree ? source.type(path) : null;
    Element named =
        tree instanceof IdentifierTree || tree instanceof MemberSelectTree
            ? source.element(path)
            : null;
    Tree parent = type == null ? tree : path.getParentPath().getLeaf();
    return type != null
        && type.getKind() != TypeKind.EXECUTABLE
        && (named == null || named instanceof VariableElement)
        && !Mentions.isWritten(path)
        && !(tree instanceof ParameterizedTypeTree
            || tree instanceof ArrayTypeTree
            || tree instanceof PrimitiveTypeTree
            || tree instanceof WildcardTree
            || tree instanceof AnnotatedTypeTree)
        && !(tree instanceof ParenthesizedTree
            && !(parent instanceof ExpressionTree)
            && !(parent instanceof VariableTree)
            && !(parent instanceof ReturnTree))
        && Syntax.enclosing(path, AnnotationTree.class) == null;
  }

  /** The statements of one block that a span covers exactly; none if it does not. */
  static List<TreePath> statements(Source source, Span selection) {
    Span span = trimmed(source, selection);
    for (TreePath at = source.covering(span);
        at != null && span.length() > 0;
        at = at.getParentPath()) {
      if (at.getLeaf() instanceof StatementTree
          && source.span(at.getLeaf()).equals(span)
          && !(at.getLeaf() instanceof BlockTree)
          && !(at.getParentPath().getLeaf() instanceof ClassTree)) {
        return List.of(at);
      } else if (at.getLeaf() instanceof BlockTree || at.getLeaf() instanceof CaseTree) {
        TreePath block = at;
        List<TreePath> inside =
            Walker.children(at.getLeaf()).stream()
                .filter(
                    each ->
                        each instanceof StatementTree
                            && source.isWritten(each)
                            && source.start(each) >= span.start()
                            && source.end(each) <= span.end())
                .map(each -> new TreePath(block, each))
                .toList();
        return !inside.isEmpty()
                && source.start(inside.get(0).getLeaf()) == span.start()
                && source.end(inside.get(inside.size() - 1).getLeaf()) == span.end()
            ? inside
            : List.of();
      }
    }
    return List.of();
  }

  /** The type that a variable for an expression should have. */
  static TypeMirror typeOf(Source source, TreePath expression) {
    TypeMirror type = Objects.requireNonNull(source.type(expression));
    List<TypeMirror> expected = Expected.at(source, expression);
    TypeMirror meant =
        type.getKind() == TypeKind.NULL && !expected.isEmpty() ? expected.get(0) : type;
    // Neither the type variable of the method that is called nor "A | B" can be written here.
    return meant.getKind() == TypeKind.UNION
            || (meant.getKind() == TypeKind.TYPEVAR && type.getKind() == TypeKind.NULL)
        ? source.types().erasure(meant)
        : meant;
  }

  /** A change of one file, with the errors that it would bring as its conflicts. */
  static Change tried(
      Source source,
      String title,
      List<TextEdit> edits,
      List<Diagnostic> doubts,
      Progress progress) {
    FileChange change = new FileChange(source.document(), edits);
    List<String> known =
        new ArrayList<>(Problems.of(source).stream().map(Problem::message).toList());
    List<Diagnostic> conflicts = new ArrayList<>(doubts);
    for (Problem problem :
        Problems.of(Compilation.whole(source.project(), change.after(), progress))) {
      if (!known.remove(problem.message()) && problem.severity() == Severity.ERROR) {
        conflicts.add(
            Diagnostic.error(
                source.locate(Shifts.back(change, problem.span().start())), problem.message()));
      }
    }
    return new Change(title, List.of(change), conflicts);
  }
}
