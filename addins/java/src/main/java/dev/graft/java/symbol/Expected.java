package dev.graft.java.symbol;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssertTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.graft.java.compiler.Source;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The types that an expression should have, by what surrounds it. */
public final class Expected {
  private Expected() {}

  /** Any one of them will do; none if anything will. */
  public static List<TypeMirror> at(Source source, TreePath path) {
    Tree tree = path.getLeaf();
    TreePath around = path.getParentPath();
    Tree parent = around.getLeaf();
    TypeMirror truth = source.types().getPrimitiveType(TypeKind.BOOLEAN);
    int argument = Calls.arguments(parent).indexOf(tree);
    if (argument >= 0) {
      return Calls.likeliest(source, around, Calls.overloads(source, around), argument).stream()
          .map(overload -> Calls.parameter(overload, argument))
          .filter(Objects::nonNull)
          .toList();
    }
    return switch (parent.getKind()) {
      case METHOD_INVOCATION, NEW_CLASS -> at(source, around);
      case PARENTHESIZED -> at(source, around);
      case IF, WHILE_LOOP, DO_WHILE_LOOP, LOGICAL_COMPLEMENT, CONDITIONAL_AND, CONDITIONAL_OR ->
          List.of(truth);
      case FOR_LOOP ->
          tree.equals(((ForLoopTree) parent).getCondition()) ? List.of(truth) : List.of();
      case ASSERT -> tree.equals(((AssertTree) parent).getCondition()) ? List.of(truth) : List.of();
      case CONDITIONAL_EXPRESSION ->
          tree.equals(((ConditionalExpressionTree) parent).getCondition())
              ? List.of(truth)
              : at(source, around);
      case VARIABLE ->
          tree.equals(((VariableTree) parent).getInitializer())
              ? listOf(source.type(around))
              : List.of();
      case ASSIGNMENT ->
          tree.equals(((AssignmentTree) parent).getExpression())
              ? valueOf(source.type(around, ((AssignmentTree) parent).getVariable()))
              : List.of();
      case RETURN -> listOf(resultAt(source, around));
      case LAMBDA_EXPRESSION ->
          listOf(resultAt(source, around)).stream()
              .filter(type -> type.getKind() != TypeKind.VOID)
              .toList();
      case THROW -> named(source, "java.lang.Throwable");
      case ENHANCED_FOR_LOOP -> named(source, "java.lang.Iterable");
      case ARRAY_ACCESS ->
          tree.equals(((ArrayAccessTree) parent).getIndex())
              ? List.of(source.types().getPrimitiveType(TypeKind.INT))
              : List.of();
      case NEW_ARRAY ->
          ((NewArrayTree) parent).getDimensions().contains(tree)
              ? List.of(source.types().getPrimitiveType(TypeKind.INT))
              : source.type(around) instanceof ArrayType array
                  ? List.of(array.getComponentType())
                  : List.of();
      default ->
          parent instanceof BinaryTree binary ? operand(source, around, binary, tree) : List.of();
    };
  }

  private static List<TypeMirror> operand(
      Source source, TreePath path, BinaryTree binary, Tree one) {
    TypeMirror other =
        source.type(
            path,
            binary.getLeftOperand().equals(one)
                ? binary.getRightOperand()
                : binary.getLeftOperand());
    return other == null
            || other.getKind() == TypeKind.NULL
            || (binary.getKind() == Tree.Kind.PLUS && !other.getKind().isPrimitive())
        ? List.of()
        : List.of(other);
  }

  /** What the innermost method or lambda at or around a place returns; null if that is unknown. */
  public static @Nullable TypeMirror resultAt(Source source, TreePath place) {
    for (TreePath at = place; at != null; at = at.getParentPath()) {
      if (at.getLeaf() instanceof MethodTree
          && source.element(at) instanceof ExecutableElement method) {
        return method.getReturnType();
      } else if (at.getLeaf() instanceof LambdaExpressionTree) {
        TypeMirror type = source.type(at);
        // An interface may declare methods of Object again, as Comparator does.
        return type == null
            ? null
            : Members.of(
                    source,
                    type,
                    member ->
                        member instanceof ExecutableElement
                            && member.getModifiers().contains(Modifier.ABSTRACT)
                            && !Set.of("equals", "hashCode", "toString")
                                .contains(member.getSimpleName().toString()))
                .stream()
                .map(function -> ((ExecutableType) function.type()).getReturnType())
                .findFirst()
                .orElse(null);
      }
    }
    return null;
  }

  public static boolean returnsValue(Source source, TreePath lambda) {
    TypeMirror result = resultAt(source, lambda);
    return result == null || result.getKind() != TypeKind.VOID;
  }

  /** The name of an annotation's attribute has the type of a method. */
  private static List<TypeMirror> valueOf(@Nullable TypeMirror type) {
    return listOf(type instanceof ExecutableType attribute ? attribute.getReturnType() : type);
  }

  private static List<TypeMirror> named(Source source, String name) {
    TypeElement type = source.typeNamed(name);
    return type == null ? List.of() : List.of(type.asType());
  }

  private static List<TypeMirror> listOf(@Nullable TypeMirror type) {
    return type == null ? List.of() : List.of(type);
  }
}
