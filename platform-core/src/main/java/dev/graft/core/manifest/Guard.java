package dev.graft.core.manifest;

import dev.graft.core.api.XmlElement;
import java.util.List;
import java.util.function.Predicate;

/**
 * A condition around codons or imports.
 *
 * @param expression a {@code Condition} leaf, or an {@code And}, {@code Or} or {@code Not} element
 * @param disables whether failing it disables the codon; otherwise it excludes it
 */
public record Guard(XmlElement expression, boolean disables) {
  static boolean isOperator(XmlElement element) {
    return List.of("And", "Or", "Not").contains(element.name());
  }

  public boolean holds(Predicate<XmlElement> leaf) {
    return holds(expression, leaf);
  }

  // A Not with several children holds when none of them does.
  private static boolean holds(XmlElement element, Predicate<XmlElement> leaf) {
    return switch (element.name()) {
      case "And" -> !any(element, false, leaf);
      case "Or" -> any(element, true, leaf);
      case "Not" -> !any(element, true, leaf);
      case "Condition" -> leaf.test(element);
      default -> false;
    };
  }

  private static boolean any(XmlElement operator, boolean result, Predicate<XmlElement> leaf) {
    for (XmlElement child : operator.children()) {
      if (holds(child, leaf) == result) {
        return true;
      }
    }
    return false;
  }
}
