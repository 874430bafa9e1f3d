package dev.graft.query.lang;

import dev.graft.query.api.Answer;
import dev.graft.query.api.Element;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Logic, comparisons and arithmetic. A sum with null is null, and null is neither less nor more.
 */
final class Operators {
  private Operators() {}

  static Code unary(Translator translator, Node.Unary node) {
    if (node.operator().is("!")) {
      Code operand = translator.compile(node.operand(), Sort.BOOLEAN);
      return new Code(Sort.BOOLEAN, run -> !operand.holds(run));
    }
    Code operand = translator.compile(node.operand(), Sort.NUMBER);
    return new Code(
        Sort.NUMBER,
        run -> operand.value(run) instanceof Double value ? Code.number(-value) : null);
  }

  static Code choice(Translator translator, Node.Choice node) {
    Code condition = translator.compile(node.condition(), Sort.BOOLEAN);
    Code then = translator.compile(node.then());
    Code otherwise = translator.compile(node.otherwise());
    Sort sort = then.sort().common(otherwise.sort());
    if (sort == null) {
      throw new QueryException(
          node.otherwise(),
          "this is "
              + otherwise.sort().described()
              + ", but the other choice is "
              + then.sort().described());
    }
    return new Code(sort, run -> (condition.holds(run) ? then : otherwise).value(run));
  }

  static Code binary(Translator translator, Node.Binary node) {
    String operator = node.operator().text();
    Code left = translator.compile(node.left());
    Code right = translator.compile(node.right());
    if (operator.equals("==") || operator.equals("!=")) {
      return equality(node, left, right);
    } else if (operator.equals("+") && (left.sort() == Sort.TEXT || right.sort() == Sort.TEXT)) {
      return new Code(Sort.TEXT, run -> run.text(text(left.value(run)) + text(right.value(run))));
    }
    boolean logic = operator.equals("&&") || operator.equals("||");
    Translator.require(node.left(), left, logic ? Sort.BOOLEAN : Sort.NUMBER);
    Translator.require(node.right(), right, logic ? Sort.BOOLEAN : Sort.NUMBER);
    if (logic) {
      return new Code(
          Sort.BOOLEAN,
          operator.equals("&&")
              ? run -> left.holds(run) && right.holds(run)
              : run -> left.holds(run) || right.holds(run));
    } else if (Parser.COMPARISONS.contains(operator)) {
      return new Code(
          Sort.BOOLEAN,
          run ->
              left.value(run) instanceof Double one
                  && right.value(run) instanceof Double other
                  && compare(one, operator, other));
    }
    return new Code(
        Sort.NUMBER,
        run ->
            left.value(run) instanceof Double one && right.value(run) instanceof Double other
                ? Code.number(compute(one, operator, other))
                : null);
  }

  private static String text(@Nullable Object value) {
    return value instanceof Element element ? element.fullName() : Answer.text(Query.cell(value));
  }

  private static Code equality(Node.Binary node, Code left, Code right) {
    Sort one = left.sort();
    Sort other = right.sort();
    Sort common = one.common(other);
    if (common == null || (common == Sort.ELEMENT && one != common && other != common)) {
      boolean name =
          (one.isElement() && other == Sort.TEXT) || (other.isElement() && one == Sort.TEXT);
      throw new QueryException(
          node.operator(),
          one.described()
              + " is never equal to "
              + other.described()
              + (name
                  ? "; compare its '.name', or use '.matches(\"...\")'"
                  : one.isList() && other == Sort.NUMBER ? "; add '.count'" : ""));
    }
    boolean equal = node.operator().is("==");
    return new Code(
        Sort.BOOLEAN, run -> Objects.equals(left.value(run), right.value(run)) == equal);
  }

  static boolean compare(double one, String operator, double other) {
    return switch (operator) {
      case "<" -> one < other;
      case "<=" -> one <= other;
      case ">" -> one > other;
      case ">=" -> one >= other;
      case "==" -> one == other;
      default -> one != other;
    };
  }

  private static double compute(double one, String operator, double other) {
    return switch (operator) {
      case "+" -> one + other;
      case "-" -> one - other;
      case "*" -> one * other;
      case "/" -> one / other;
      default -> one % other;
    };
  }
}
