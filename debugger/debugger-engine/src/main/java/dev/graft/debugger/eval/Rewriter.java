package dev.graft.debugger.eval;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites an expression so that it means, in a static method of another class, what it meant in
 * its frame.
 */
final class Rewriter extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private record Edit(int start, int end, String text) {}

  private final Surroundings around;
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final List<Edit> edits = new ArrayList<>();
  private final Set<String> unresolved = new TreeSet<>();
  private final List<String> declared = new ArrayList<>();
  private int classDepth;
  private boolean makesCode;

  Rewriter(Surroundings around, CompilationUnitTree unit, SourcePositions positions) {
    this.around = around;
    this.unit = unit;
    this.positions = positions;
  }

  /** The text of {@code expression} in {@code source}, rewritten. */
  String rewrite(ExpressionTree expression, String source) {
    scan(TreePath.getPath(unit, expression), null);
    StringBuilder text = new StringBuilder(source.substring(0, end(expression)));
    edits.sort(Comparator.comparingInt(Edit::start).reversed());
    edits.forEach(edit -> text.replace(edit.start(), edit.end(), edit.text()));
    return text.substring(start(expression));
  }

  /** The simple names that are left to imports. */
  Set<String> unresolved() {
    return unresolved;
  }

  /** Whether it has lambdas, method references or classes, which must run inside the program. */
  boolean makesCode() {
    return makesCode;
  }

  private int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }

  private int end(Tree tree) {
    return (int) positions.getEndPosition(unit, tree);
  }

  private void replace(Tree tree, String text) {
    edits.add(new Edit(start(tree), end(tree), text));
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void nothing) {
    String name = tree.getName().toString();
    Tree parent = getCurrentPath().getParentPath().getLeaf();
    boolean called =
        parent instanceof MethodInvocationTree call && call.getMethodSelect().equals(tree);
    if (name.equals("this") || name.equals("super")) {
      if (classDepth == 0) {
        replace(tree, around.self("", name.equals("super")));
      }
    } else if (!declared.contains(called ? name + "(" : name) && !isEnumLabel(tree)) {
      (called ? around.method(name) : around.variable(name).or(() -> around.type(name)))
          .ifPresentOrElse(text -> replace(tree, text), () -> unresolved.add(name));
    }
    return null;
  }

  /** An enum's constant after {@code case} must stay a simple name. */
  private boolean isEnumLabel(IdentifierTree tree) {
    TreePath parent = getCurrentPath().getParentPath();
    Tree owner =
        parent.getLeaf().getKind().name().endsWith("CASE_LABEL")
            ? parent.getParentPath().getLeaf()
            : parent.getLeaf();
    return owner instanceof CaseTree branch
        && branch.getExpressions().contains(tree)
        && around.isEnumConstantOrUnknown(tree.getName().toString());
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void nothing) {
    if (tree.getIdentifier().contentEquals("this")) {
      replace(tree, around.self(tree.getExpression().toString(), false));
      return null;
    }
    return super.visitMemberSelect(tree, null);
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree tree, @Nullable Void nothing) {
    Tree type =
        tree.getIdentifier() instanceof ParameterizedTypeTree generic
            ? generic.getType()
            : tree.getIdentifier();
    Optional<String> outer =
        tree.getEnclosingExpression() == null && type instanceof IdentifierTree
            ? around.enclosing(type.toString())
            : Optional.empty();
    if (outer.isEmpty() && tree.getEnclosingExpression() == null) {
      return super.visitNewClass(tree, null);
    }
    // After "outer.new", the class's name must stay simple.
    outer.ifPresent(object -> edits.add(new Edit(start(tree), start(tree), object + ".")));
    scan(tree.getEnclosingExpression(), null);
    scan(tree.getArguments(), null);
    return scan(tree.getClassBody(), null);
  }

  @Override
  public @Nullable Void visitVariable(VariableTree tree, @Nullable Void nothing) {
    declared.add(tree.getName().toString());
    return super.visitVariable(tree, null);
  }

  @Override
  public @Nullable Void visitLambdaExpression(LambdaExpressionTree tree, @Nullable Void nothing) {
    return inside(() -> super.visitLambdaExpression(tree, null));
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void nothing) {
    return inside(() -> super.visitMemberReference(tree, null));
  }

  @Override
  public @Nullable Void visitClass(ClassTree tree, @Nullable Void nothing) {
    declared.add(tree.getSimpleName().toString());
    return inside(
        () -> {
          tree.getMembers()
              .forEach(
                  member ->
                      declared.add(
                          member instanceof MethodTree method
                              ? method.getName() + "("
                              : member instanceof VariableTree field
                                  ? field.getName().toString()
                                  : ""));
          classDepth++;
          super.visitClass(tree, null);
          classDepth--;
        });
  }

  private @Nullable Void inside(Runnable visit) {
    makesCode = true;
    int before = declared.size();
    visit.run();
    declared.subList(before, declared.size()).clear();
    return null;
  }
}
