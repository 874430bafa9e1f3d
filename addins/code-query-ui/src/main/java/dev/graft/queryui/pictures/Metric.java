package dev.graft.queryui.pictures;

import dev.graft.query.api.Element;
import java.util.List;

/**
 * What can size or colour a treemap. The colour is calm at {@code good}, and red at what is bad for
 * a method or for a type.
 */
record Metric(String label, String member, double good, double badMethod, double badType) {
  static final Metric LINES = new Metric("Lines of code", "linesOfCode", 0, 50, 500);
  static final Metric COMPLEXITY = new Metric("Complexity", "complexity", 1, 15, 150);
  static final Metric INSTRUCTIONS = new Metric("Instructions", "instructions", 0, 400, 4000);
  static final List<Metric> SIZES = List.of(LINES, INSTRUCTIONS, COMPLEXITY);
  static final List<Metric> COLOURS =
      List.of(
          COMPLEXITY,
          LINES,
          INSTRUCTIONS,
          new Metric("Afferent coupling", "afferentCoupling", 0, 20, 40),
          new Metric("Efferent coupling", "efferentCoupling", 0, 20, 40),
          new Metric("Coverage", "coverage", 100, 0, 0));

  double bad(Element.Kind kind) {
    return kind == Element.Kind.METHOD ? badMethod : badType;
  }

  @Override
  public String toString() {
    return label;
  }
}
