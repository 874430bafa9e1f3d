package dev.graft.addinmanager.check;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Severity;
import dev.graft.core.api.Survey;
import dev.graft.core.api.Survey.Declaration;
import dev.graft.core.api.XmlElement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Checks an addin's paths, codons, attributes, conditions and shortcuts against the definitions.
 */
final class CodonChecks {
  static final Set<String> ON_EVERY_CODON = Set.of("id", "insertbefore", "insertafter", "replaces");

  private final Survey survey;
  private final Definitions definitions;
  private final Consumer<Diagnostic> problems;
  private final Set<String> readPaths = new TreeSet<>();
  private final Set<String> toldPaths = new HashSet<>();

  CodonChecks(Survey survey, Definitions definitions, Consumer<Diagnostic> problems) {
    this.survey = survey;
    this.definitions = definitions;
    this.problems = problems;
    readPaths.addAll(definitions.points.keySet());
    for (Declaration codon : survey.codons()) {
      // The children of a codon count where the point is nested, and a doozer may read its own.
      if (survey
          .extensionPoint(codon.path())
          .filter(point -> point.flag("nested") || isDoozed(codon))
          .isPresent()) {
        readPaths.add(codon.childPath());
      }
    }
    // A list of one's own, kept only to be included elsewhere, needs no extension point.
    for (Declaration include : survey.codons()) {
      includedPath(include)
          .filter(
              path ->
                  !path.startsWith("/Graft/")
                      && survey.codons().stream().anyMatch(codon -> codon.path().equals(path)))
          .ifPresent(readPaths::add);
    }
  }

  /** The paths that something reads. */
  Set<String> readPaths() {
    return readPaths;
  }

  private boolean isDoozed(Declaration codon) {
    XmlElement kind = definitions.kinds.get(codon.element().name());
    return kind != null && kind.name().equals("Doozer");
  }

  private static Optional<String> includedPath(Declaration codon) {
    return codon.element().name().equals("Include")
        ? codon.element().attribute("path").map(Definitions::path)
        : Optional.empty();
  }

  void check(Declaration codon) {
    XmlElement element = codon.element();
    boolean underAnother = toldPaths.stream().anyMatch(told -> codon.path().startsWith(told + "/"));
    if (!underAnother) {
      checkPath(codon.path(), element);
    }
    includedPath(codon).ifPresent(path -> checkPath(path, element));
    XmlElement kind = definitions.kinds.get(element.name());
    if (kind != null) {
      checkAttributes(element, kind, ON_EVERY_CODON);
      checkShortcuts(codon, kind);
    } else if (!definitions.allKinds().contains(element.name())) {
      problems.accept(
          Diagnostic.error(
              element.location(),
              "no addin defines the codon "
                  + element.name()
                  + Suggestions.didYouMean(element.name(), definitions.allKinds())));
    }
    codon.conditions().forEach(this::checkCondition);
  }

  private void checkPath(String path, XmlElement element) {
    if (!readPaths.contains(path) && toldPaths.add(path)) {
      boolean reserved = (path + "/").toLowerCase(Locale.ROOT).startsWith("/graft/");
      problems.accept(
          new Diagnostic(
              reserved ? Severity.ERROR : Severity.WARNING,
              element.location(),
              "no addin declares the path " + path + Suggestions.didYouMean(path, readPaths)));
    }
  }

  private void checkCondition(XmlElement condition) {
    String name = condition.attribute("name").orElse("").strip();
    XmlElement evaluator = definitions.conditions.get(name);
    if (evaluator != null) {
      checkAttributes(condition, evaluator, Set.of("name", "action"));
    } else {
      problems.accept(
          Diagnostic.error(
              condition.location(),
              name.isEmpty()
                  ? "Condition needs the attribute 'name'"
                  : "no addin defines the condition "
                      + name
                      + Suggestions.didYouMean(name, definitions.conditions.keySet())));
    }
  }

  private void checkAttributes(XmlElement element, XmlElement definition, Set<String> general) {
    String kind = definition.required("name");
    Set<String> known = new TreeSet<>(general);
    for (XmlElement attribute : definition.children()) {
      String name = attribute.required("name");
      known.add(name);
      String value = element.attribute(name).orElse("").strip();
      List<String> values = attribute.list("values");
      if (value.isEmpty() && attribute.flag("required") && !isExcused(element, attribute)) {
        problems.accept(
            Diagnostic.error(element.location(), kind + " needs the attribute '" + name + "'"));
      } else if (!value.isEmpty()
          && !values.isEmpty()
          && !value.contains("${")
          && values.stream().noneMatch(value::equalsIgnoreCase)) {
        problems.accept(
            Diagnostic.error(
                element.location(),
                "the attribute '"
                    + name
                    + "' must be one of "
                    + String.join(", ", values)
                    + ", not '"
                    + value
                    + "'"));
      }
    }
    // A doozer or a condition that lists no attributes takes any.
    if (!definition.children().isEmpty() || definition.name().equals("CodonType")) {
      for (String name : element.attributes().keySet()) {
        if (!known.contains(name) && !name.startsWith("data-")) {
          String suggestion = Suggestions.didYouMean(name, known);
          problems.accept(
              Diagnostic.error(
                  element.location(),
                  kind
                      + " has no attribute '"
                      + name
                      + "'"
                      + (suggestion.isEmpty()
                          ? "; attributes of your own start with 'data-'"
                          : suggestion)));
        }
      }
    }
  }

  /** As in {@code unless="type=Menu, type=Separator"}. */
  private static boolean isExcused(XmlElement element, XmlElement attribute) {
    return attribute.list("unless").stream()
        .map(excuse -> excuse.split("=", 2))
        .anyMatch(
            pair ->
                element
                    .attribute(pair[0])
                    .filter(value -> pair.length == 1 || value.strip().equalsIgnoreCase(pair[1]))
                    .isPresent());
  }

  private void checkShortcuts(Declaration codon, XmlElement kind) {
    for (XmlElement attribute : kind.children()) {
      String name = attribute.required("name");
      for (String written :
          attribute.flag("shortcut") ? alternatives(codon, name) : List.<String>of()) {
        Optional<String> key = normalize(written);
        if (key.isEmpty()) {
          problems.accept(
              Diagnostic.error(
                  codon.element().location(),
                  "'" + written + "' is not a shortcut such as 'ctrl shift F' or 'alt PAGE_UP'"));
          continue;
        }
        survey.codons().stream()
            .filter(
                other ->
                    !other.equals(codon)
                        && canClash(codon, other)
                        && alternatives(other, name).stream()
                            .map(CodonChecks::normalize)
                            .anyMatch(key::equals))
            .findFirst()
            .ifPresent(
                other ->
                    problems.accept(
                        Diagnostic.warning(
                            codon.element().location(),
                            "the shortcut '"
                                + written
                                + "' clashes with that of "
                                + other
                                + " at "
                                + other.element().location())));
      }
    }
  }

  private static List<String> alternatives(Declaration codon, String attribute) {
    return Stream.of(codon.element().attribute(attribute).orElse("").split("\\|"))
        .map(String::strip)
        .filter(key -> !key.isEmpty() && !key.contains("${"))
        .toList();
  }

  /** Two scopes, or a codon and its replacement, never have the keys at the same time. */
  private static boolean canClash(Declaration a, Declaration b) {
    Optional<String> scope = a.element().attribute("scope");
    Optional<String> other = b.element().attribute("scope");
    return (scope.isEmpty() || other.isEmpty() || scope.equals(other))
        && !replaces(a, b)
        && !replaces(b, a);
  }

  private static boolean replaces(Declaration a, Declaration b) {
    return a.path().equals(b.path())
        && a.element().attribute("replaces").filter(b.id()::equals).isPresent();
  }

  private static Optional<String> normalize(String shortcut) {
    List<String> words =
        new ArrayList<>(
            List.of(
                shortcut
                    .toLowerCase(Locale.ROOT)
                    .replace("control", "ctrl")
                    .replace("cmd", "meta")
                    .split("[ +]+")));
    String key = words.isEmpty() ? "" : words.remove(words.size() - 1).toUpperCase(Locale.ROOT);
    boolean isKey =
        Stream.of(java.awt.event.KeyEvent.class.getFields())
            .anyMatch(field -> field.getName().equals("VK_" + key));
    return isKey && Set.of("ctrl", "shift", "alt", "meta").containsAll(words)
        ? Optional.of(new TreeSet<>(words) + key)
        : Optional.empty();
  }
}
