package dev.graft.forms.code;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import dev.graft.forms.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Reads the expressions that {@link ValueWriter} writes. Any other is handwritten code. */
record ValueReader(TypeNames types, Set<String> components) {
  private static final int MAX_DEPTH = 20;

  Optional<Value> read(ExpressionTree tree) {
    return Optional.ofNullable(value(tree, 0));
  }

  private @Nullable Value value(ExpressionTree tree, int depth) {
    if (depth > MAX_DEPTH) {
      return null;
    } else if (tree instanceof LiteralTree literal) {
      return literal.getValue() == null ? new Value.Nothing() : Value.of(literal.getValue());
    } else if (tree instanceof UnaryTree minus
        && minus.getKind() == Tree.Kind.UNARY_MINUS
        && minus.getExpression() instanceof LiteralTree literal) {
      return literal.getValue() instanceof Double number
          ? Value.of(-number)
          : literal.getValue() instanceof Float number ? Value.of(-number) : null;
    } else if (tree instanceof IdentifierTree name) {
      return components.contains(name.toString()) ? new Value.Ref(name.toString()) : null;
    } else if (tree instanceof MemberSelectTree field) {
      return isType(field.getExpression()) && SourceVersion.isName(field.getIdentifier())
          ? new Value.Constant(
              types.resolve(field.getExpression()), field.getIdentifier().toString())
          : null;
    } else if (tree instanceof BinaryTree both && both.getKind() == Tree.Kind.OR) {
      Value left = value(both.getLeftOperand(), depth + 1);
      Value right = value(both.getRightOperand(), depth + 1);
      return left == null || right == null ? null : new Value.Both(left, right);
    } else if (tree instanceof NewArrayTree array) {
      List<Object> items = literals(array);
      return array.getInitializers() != null
              && String.valueOf(array.getType()).equals("String")
              && items.size() == array.getInitializers().size()
              && items.stream().allMatch(String.class::isInstance)
          ? new Value.Texts(items.stream().map(String.class::cast).toList())
          : null;
    } else if (tree instanceof MethodInvocationTree call
        && call.getMethodSelect() instanceof MemberSelectTree method
        && call.getTypeArguments().isEmpty()
        && isType(method.getExpression())) {
      return make(
          types.resolve(method.getExpression()),
          method.getIdentifier().toString(),
          call.getArguments(),
          depth);
    }
    return tree instanceof NewClassTree made ? created(made, depth) : null;
  }

  private @Nullable Value created(NewClassTree made, int depth) {
    String type = types.resolve(made.getIdentifier());
    if (made.getClassBody() != null
        || made.getEnclosingExpression() != null
        || (made.getIdentifier() instanceof ParameterizedTypeTree generic
            && !(generic.getTypeArguments().isEmpty()
                && type.equals("javax.swing.DefaultComboBoxModel")))) {
      return null;
    }
    if (type.equals("javax.swing.ImageIcon")
        && made.getArguments().size() == 1
        && made.getArguments().get(0) instanceof MethodInvocationTree call
        && call.getMethodSelect().toString().equals("getClass().getResource")
        && call.getArguments().size() == 1
        && call.getArguments().get(0) instanceof LiteralTree path
        && path.getValue() instanceof String resource) {
      return new Value.Image(resource);
    }
    return make(type, "", made.getArguments(), depth);
  }

  private @Nullable Value make(
      String type, String factory, List<? extends ExpressionTree> trees, int depth) {
    List<Value> arguments = new ArrayList<>();
    for (ExpressionTree tree : trees) {
      Value argument = value(tree, depth + 1);
      // Renaming and removing follow only the references that are a property's whole value.
      if (argument == null || argument instanceof Value.Ref) {
        return null;
      }
      arguments.add(argument);
    }
    return new Value.Make(type, factory, arguments);
  }

  /** The elements of an array that are literals. */
  static List<Object> literals(NewArrayTree array) {
    return array.getInitializers() == null
        ? List.of()
        : array.getInitializers().stream()
            .filter(LiteralTree.class::isInstance)
            .map(item -> ((LiteralTree) item).getValue())
            .filter(Objects::nonNull)
            .toList();
  }

  private static boolean isType(ExpressionTree tree) {
    return tree.toString().matches("(?U)(\\w+\\.)*+\\p{Lu}\\w*\\p{Ll}\\w*")
        && !tree.toString().startsWith("this.");
  }
}
