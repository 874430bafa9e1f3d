package dev.graft.forms.sheet;

import dev.graft.forms.model.Refusal;
import dev.graft.forms.model.Value;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns names and numbers into the sheet's text, and back. */
final class Words {
  private Words() {}

  /** {@code toolTipText} and {@code TOOL_TIP_TEXT} both give "Tool tip text". */
  static String spaced(String name) {
    String words = name.replaceAll("(?<=[a-z0-9])(?=[A-Z])|_", " ").toLowerCase(Locale.ROOT);
    return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  static String joined(Object... numbers) {
    return Stream.of(numbers).map(String::valueOf).collect(Collectors.joining(", "));
  }

  /** A number of the given primitive type. */
  static Number number(String text, Class<?> type) {
    try {
      BigDecimal number = new BigDecimal(text.strip());
      if (type == int.class || type == long.class) {
        return type == int.class
            ? (Number) number.intValueExact()
            : (Number) number.longValueExact();
      }
      Number real =
          type == float.class ? (Number) number.floatValue() : (Number) number.doubleValue();
      if (Double.isFinite(real.doubleValue())) {
        return real;
      }
    } catch (NumberFormatException | ArithmeticException e) {
      // Refused below.
    }
    throw new Refusal(
        "'"
            + text.strip()
            + "' is not "
            + (type == int.class || type == long.class ? "a whole number" : "a number")
            + " that fits here.");
  }

  static int between(String text, int least, int most) {
    int number = number(text, int.class).intValue();
    if (number < least || number > most) {
      throw new Refusal("Enter a number from " + least + " to " + most + ".");
    }
    return number;
  }

  /** As many sizes as {@code hint} names; one number stands for them all. */
  static List<Integer> sizes(String text, String hint) {
    int count = hint.split(",", -1).length;
    List<Integer> sizes =
        Stream.of(text.strip().split("[\\s,;x×]+", -1))
            .map(part -> between(part, 0, Short.MAX_VALUE))
            .toList();
    if (sizes.size() != 1 && sizes.size() != count) {
      throw new Refusal("Enter " + hint + ".");
    }
    return sizes.size() == 1 ? Collections.nCopies(count, sizes.get(0)) : sizes;
  }

  /** Refuses a text that would not fit into a class file. */
  static String text(String text) {
    if (text.length() > 20_000) {
      throw new Refusal("A text may have 20,000 characters. Load a longer one from a file.");
    }
    return text;
  }

  /** The literals among the arguments of a call, as text. */
  static List<String> literals(@Nullable Value value) {
    return value instanceof Value.Make make
        ? make.arguments().stream()
            .filter(Value.Literal.class::isInstance)
            .map(argument -> ((Value.Literal) argument).value().toString())
            .toList()
        : List.of();
  }

  /** The array of strings that a model is made from. */
  static List<String> texts(@Nullable Value value) {
    return value instanceof Value.Make make
            && !make.arguments().isEmpty()
            && make.arguments().get(0) instanceof Value.Texts array
        ? array.texts()
        : List.of();
  }
}
