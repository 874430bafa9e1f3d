package dev.graft.java.symbol;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.graft.java.compiler.Source;
import dev.graft.java.compiler.Walker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** What is declared around a place in code. */
public final class Scopes {
  private Scopes() {}

  /**
   * The local variables, parameters, local classes and type parameters in scope, the nearest first.
   */
  public static List<Element> localsAt(Source source, TreePath place) {
    List<TreePath> found = new ArrayList<>();
    for (TreePath at = place; at.getParentPath() != null; at = at.getParentPath()) {
      TreePath parent = at.getParentPath();
      List<TreePath> level = new ArrayList<>();
      if (parent.getLeaf() instanceof ClassTree type) {
        type.getTypeParameters().forEach(each -> level.add(new TreePath(parent, each)));
      } else if (!(parent.getLeaf() instanceof CompilationUnitTree)) {
        for (Tree child : Walker.children(parent.getLeaf())) {
          if (child instanceof TypeParameterTree
              || (!child.equals(at.getLeaf())
                  && source.start(child) < source.start(at.getLeaf()))) {
            declaredBy(new TreePath(parent, child), at.getLeaf(), level);
          }
        }
      }
      Collections.reverse(level);
      found.addAll(level);
    }
    Set<String> names = new HashSet<>();
    return found.stream()
        .map(source::element)
        .filter(Objects::nonNull)
        .filter(
            each -> !each.getSimpleName().isEmpty() && names.add(each.getSimpleName().toString()))
        .toList();
  }

  private static void declaredBy(TreePath path, Tree later, List<TreePath> found) {
    Tree tree = path.getLeaf();
    Tree parent = path.getParentPath().getLeaf();
    if (tree instanceof VariableTree
        || tree instanceof ClassTree
        || tree instanceof TypeParameterTree) {
      boolean out =
          (parent instanceof TryTree attempt
                  && (later instanceof CatchTree || later.equals(attempt.getFinallyBlock())))
              || (parent instanceof EnhancedForLoopTree loop && later.equals(loop.getExpression()));
      if (!out) {
        found.add(path);
      }
    } else if (tree instanceof CaseTree earlier && earlier.getStatements() != null) {
      earlier.getStatements().stream()
          .filter(VariableTree.class::isInstance)
          .forEach(each -> found.add(new TreePath(path, each)));
    } else if (tree instanceof IfTree guard
        && guard.getCondition() instanceof ParenthesizedTree condition) {
      // As in "if (!(x instanceof T t)) return;", whose variable lives on after it.
      bindings(new TreePath(new TreePath(path, condition), condition.getExpression()), true, found);
    } else if (!(tree instanceof StatementTree
        || tree instanceof CatchTree
        || tree instanceof CaseTree)) {
      bindings(path, false, found);
    }
  }

  private static void bindings(TreePath start, boolean onlyNegated, List<TreePath> found) {
    new Walker() {
      @Override
      protected boolean enter(TreePath path) {
        if (path.getLeaf() instanceof BindingPatternTree pattern
            && (!onlyNegated || isNegated(path))) {
          found.add(new TreePath(path, pattern.getVariable()));
        }
        return !(path.getLeaf() instanceof LambdaExpressionTree
            || path.getLeaf() instanceof ClassTree
            || path.getLeaf() instanceof SwitchExpressionTree);
      }
    }.walk(start);
  }

  private static boolean isNegated(TreePath pattern) {
    boolean negated = false;
    for (TreePath at = pattern; !(at.getLeaf() instanceof IfTree); at = at.getParentPath()) {
      negated ^= at.getLeaf().getKind() == Tree.Kind.LOGICAL_COMPLEMENT;
    }
    return negated;
  }

  /** The field, method, initializer or member class of the innermost class that holds a place. */
  public static @Nullable TreePath memberAt(TreePath place) {
    TreePath at = place;
    while (at.getParentPath() != null && !(at.getParentPath().getLeaf() instanceof ClassTree)) {
      at = at.getParentPath();
    }
    return at.getParentPath() == null ? null : at;
  }

  /** Whether there is no {@code this} at a place. */
  public static boolean isStatic(Source source, TreePath place) {
    TreePath member = memberAt(place);
    if (member != null && member.getLeaf() instanceof BlockTree initializer) {
      return initializer.isStatic();
    }
    Element element = member == null ? null : source.element(member);
    return element != null && Symbols.isStatic(element);
  }
}
