package dev.graft.addinmanager.check;

import dev.graft.core.api.AddinInfo;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Survey;
import dev.graft.core.api.XmlElement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The extension points, kinds of codon and conditions that a survey's addins define, by name. */
final class Definitions {
  final Map<String, XmlElement> points = new TreeMap<>();
  final Map<String, XmlElement> kinds = new TreeMap<>();
  final Map<String, XmlElement> conditions = new TreeMap<>();

  /** Each CodonType under its name, with the addin that defines it. */
  private final Map<String, Map<String, XmlElement>> codonTypes = new TreeMap<>();

  Definitions(Survey survey) {
    for (AddinInfo addin : survey.addins()) {
      for (XmlElement element : survey.definitions(addin.id())) {
        switch (element.name()) {
          case "ExtensionPoint" -> points.putIfAbsent(path(element.required("path")), element);
          case "ConditionEvaluator" ->
              conditions.putIfAbsent(element.required("name").strip(), element);
          case "CodonType" -> {
            String name = element.required("name").strip();
            if (!codonTypes.containsKey(name)) {
              kinds.put(name, element);
            }
            codonTypes
                .computeIfAbsent(name, first -> new TreeMap<>())
                .putIfAbsent(addin.id(), element);
          }
          default -> kinds.putIfAbsent(element.required("name").strip(), element);
        }
      }
    }
  }

  /** A warning for each other addin that has a CodonType of this one's name. */
  List<Diagnostic> clashesOf(XmlElement codonType, String addin) {
    String name = codonType.required("name").strip();
    return codonTypes.getOrDefault(name, Map.of()).entrySet().stream()
        .filter(other -> !other.getKey().equals(addin))
        .map(
            other ->
                Diagnostic.warning(
                    codonType.location(),
                    other.getKey()
                        + " defines a CodonType "
                        + name
                        + " too, at "
                        + other.getValue().location()
                        + ", and only one of them counts; choose another name"))
        .toList();
  }

  /** A path as the tree spells it. */
  static String path(String written) {
    return Stream.of(written.split("/"))
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("/", "/", ""));
  }

  /** What a codon's class may be. What its kind asks for is more exact than what the path does. */
  List<String> typesOf(String kind, Optional<XmlElement> point) {
    return Stream.concat(Stream.ofNullable(kinds.get(kind)), point.stream())
        .map(definition -> definition.list("type"))
        .filter(list -> !list.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The kinds that anything defines or accepts. */
  Set<String> allKinds() {
    Set<String> all = new TreeSet<>(kinds.keySet());
    points.values().forEach(point -> all.addAll(point.list("codon")));
    return all;
  }
}
