package dev.graft.core.manifest;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.XmlElement;
import java.util.ArrayList;
import java.util.List;

/** Reads what stands inside {@code Path} elements: codons, and the conditions around them. */
final class CodonReader {
  private static final int MAX_PATH_LENGTH = 1000;

  private final String addinFile;
  private final List<CodonDeclaration> codons = new ArrayList<>();
  private final List<Diagnostic> problems;

  CodonReader(String addinFile, List<Diagnostic> problems) {
    this.addinFile = addinFile;
    this.problems = problems;
  }

  List<CodonDeclaration> codons() {
    return List.copyOf(codons);
  }

  void read(String path, XmlElement parent) {
    if (path.length() > MAX_PATH_LENGTH) {
      problems.add(
          Diagnostic.error(
              parent.location(),
              "the path is longer than the limit of " + MAX_PATH_LENGTH + " characters"));
      return;
    }
    boolean follows = false;
    for (Guarded codon : unwrap(parent)) {
      XmlElement element = codon.element();
      String id = element.attributes().getOrDefault("id", "").strip();
      String childPath = path + "/" + (id.isEmpty() ? anonymous(element) : id);
      codons.add(new CodonDeclaration(path, id, childPath, element, codon.guards(), follows));
      follows = true;
      if (!element.children().isEmpty()) {
        read(childPath, element);
      }
    }
  }

  // Codons without an id must not share their children.
  private String anonymous(XmlElement element) {
    return "@" + addinFile + ":" + element.location().line() + ":" + element.location().column();
  }

  /** The children of an element, taken out of the conditions that wrap them. */
  List<Guarded> unwrap(XmlElement parent) {
    List<Guarded> found = new ArrayList<>();
    unwrap(parent.children(), List.of(), found);
    return found;
  }

  private void unwrap(List<XmlElement> elements, List<Guard> guards, List<Guarded> found) {
    for (XmlElement element : elements) {
      List<XmlElement> body = element.children();
      XmlElement expression = element;
      if (element.name().equals("ComplexCondition")) {
        if (!body.isEmpty() && Guard.isOperator(body.get(0))) {
          expression = body.get(0);
          body = body.subList(1, body.size());
        }
      } else if (!element.name().equals("Condition")) {
        found.add(new Guarded(element, guards));
        continue;
      }
      check(expression);
      if (body.isEmpty()) {
        problems.add(
            Diagnostic.warning(
                element.location(),
                "this condition guards nothing: it must enclose the codons it is for"));
      }
      List<Guard> inner = new ArrayList<>(guards);
      inner.add(new Guard(expression, disables(element)));
      unwrap(body, List.copyOf(inner), found);
    }
  }

  private void check(XmlElement expression) {
    if (Guard.isOperator(expression)) {
      expression.children().forEach(this::check);
    } else if (!expression.name().equals("Condition")) {
      problems.add(
          Diagnostic.error(
              expression.location(),
              expression.name().equals("ComplexCondition")
                  ? "a ComplexCondition must start with And, Or or Not"
                  : "only Condition, And, Or and Not can stand here, not " + expression.name()));
    }
  }

  private boolean disables(XmlElement condition) {
    String action = condition.attribute("action").orElse("Exclude").strip();
    if (!action.equalsIgnoreCase("Disable") && !action.equalsIgnoreCase("Exclude")) {
      problems.add(
          Diagnostic.warning(
              condition.location(),
              "the action '" + action + "' is neither Exclude nor Disable; Exclude is used"));
    }
    return action.equalsIgnoreCase("Disable");
  }
}
