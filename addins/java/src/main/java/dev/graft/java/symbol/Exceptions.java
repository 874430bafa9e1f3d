package dev.graft.java.symbol;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import dev.graft.java.compiler.Source;
import dev.graft.java.compiler.Walker;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.UnionType;
import org.jspecify.annotations.Nullable;

/** The checked exceptions that a piece of code lets out. */
public final class Exceptions {
  private Exceptions() {}

  /** None is a subtype of another. */
  public static List<TypeMirror> thrownBy(Source source, List<TreePath> code) {
    List<TypeMirror> found = new ArrayList<>();
    for (TreePath top : code) {
      new Walker() {
        @Override
        protected boolean enter(TreePath path) {
          for (TypeMirror thrown : raisedAt(source, path)) {
            if (isChecked(source, thrown)
                && !isCaught(source, path, top, thrown)
                && found.stream().noneMatch(known -> source.types().isSubtype(thrown, known))) {
              found.removeIf(known -> source.types().isSubtype(known, thrown));
              found.add(thrown);
            }
          }
          return !(path.getLeaf() instanceof LambdaExpressionTree
              || path.getLeaf() instanceof ClassTree);
        }
      }.walk(top);
    }
    return found;
  }

  private static List<? extends TypeMirror> raisedAt(Source source, TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof MethodInvocationTree call
        && source.type(path, call.getMethodSelect()) instanceof ExecutableType method) {
      return method.getThrownTypes();
    } else if (tree instanceof NewClassTree
        && source.element(path) instanceof ExecutableElement constructor) {
      return constructor.getThrownTypes();
    } else if (tree instanceof ThrowTree statement) {
      return alternatives(source.type(path, statement.getExpression()));
    }
    TypeMirror resource =
        path.getParentPath().getLeaf() instanceof TryTree attempt
                && attempt.getResources().contains(tree)
            ? source.type(path)
            : null;
    return resource == null
        ? List.of()
        : Members.of(
                source,
                resource,
                member ->
                    member instanceof ExecutableElement method
                        && method.getSimpleName().contentEquals("close")
                        && method.getParameters().isEmpty())
            .stream()
            .flatMap(close -> ((ExecutableType) close.type()).getThrownTypes().stream())
            .toList();
  }

  private static List<? extends TypeMirror> alternatives(@Nullable TypeMirror type) {
    return type == null || type.getKind() == TypeKind.NULL
        ? List.of()
        : type.getKind() == TypeKind.UNION ? ((UnionType) type).getAlternatives() : List.of(type);
  }

  private static boolean isChecked(Source source, TypeMirror type) {
    TypeMirror erased = source.types().erasure(type);
    return !source.isA(erased, "java.lang.RuntimeException")
        && !source.isA(erased, "java.lang.Error");
  }

  private static boolean isCaught(Source source, TreePath place, TreePath top, TypeMirror thrown) {
    for (TreePath at = place; !at.getLeaf().equals(top.getLeaf()); at = at.getParentPath()) {
      if (at.getParentPath().getLeaf() instanceof TryTree attempt
          && !(at.getLeaf() instanceof CatchTree)
          && !at.getLeaf().equals(attempt.getFinallyBlock())) {
        for (CatchTree clause : attempt.getCatches()) {
          if (alternatives(source.type(at.getParentPath(), clause.getParameter())).stream()
              .anyMatch(caught -> source.types().isSubtype(thrown, caught))) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
