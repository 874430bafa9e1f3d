package dev.graft.addinmanager.check;

import dev.graft.core.api.Survey;
import dev.graft.core.api.XmlElement;
import dev.graft.language.api.Documentation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The elements and attributes that may stand at each place of a manifest, and what they mean. */
final class Vocabulary {
  /** An attribute. */
  record Word(String name, String description, boolean required, List<String> values) {}

  /** The fixed part of the grammar: the elements inside each, and its attributes, * if required. */
  private static final Map<String, String> CHILDREN =
      Map.of(
          "",
          "AddIn",
          "AddIn",
          "Manifest Runtime Path ExtensionPoint CodonType StringResources Include",
          "Manifest",
          "Identity Dependency Conflict",
          "Runtime",
          "Import Export DisableAddIn Condition",
          "Import",
          "Doozer ConditionEvaluator",
          "CodonType",
          "Attribute",
          "Doozer",
          "Attribute",
          "ConditionEvaluator",
          "Attribute");

  private static final Map<String, String> ATTRIBUTES =
      Map.ofEntries(
          Map.entry("AddIn", "name* description format"),
          Map.entry("Identity", "name* version*"),
          Map.entry("Dependency", "addin* version optional"),
          Map.entry("Conflict", "addin* version"),
          Map.entry("Import", "jar*"),
          Map.entry("Export", "package*"),
          Map.entry("DisableAddIn", "message*"),
          Map.entry("Doozer", "name* class* description"),
          Map.entry("ConditionEvaluator", "name* class* description"),
          Map.entry("Path", "name*"),
          Map.entry("ExtensionPoint", "path* codon type nested description"),
          Map.entry("CodonType", "name* type description"),
          Map.entry("Attribute", "name* required unless values shortcut description"),
          Map.entry("StringResources", "file*"),
          Map.entry("Include", "file*"),
          Map.entry("Condition", "name* action"),
          Map.entry("ComplexCondition", "action"));

  final Survey survey;
  final Definitions definitions;

  Vocabulary(Survey survey) {
    this.survey = survey;
    definitions = new Definitions(survey);
  }

  /** What the path of this tag takes, in the order of its extension point. */
  List<String> codonsFor(Markup.Tag tag) {
    return tag.path()
        .map(
            path ->
                survey
                    .extensionPoint(path)
                    .map(point -> point.list("codon"))
                    .filter(kinds -> !kinds.isEmpty())
                    .orElseGet(() -> List.copyOf(definitions.allKinds())))
        .orElse(List.of());
  }

  /** What else this tag may be called. */
  List<String> elementsFor(Markup.Tag tag) {
    String parent = tag.parent == null ? "" : tag.parent.name;
    if (Set.of("ComplexCondition", "And", "Or", "Not").contains(parent)) {
      return List.of("Condition", "And", "Or", "Not");
    }
    return tag.path().isPresent()
        ? List.of("Condition", "ComplexCondition", "Include", "Hide")
        : words(CHILDREN.getOrDefault(tag.owner().map(owner -> owner.name).orElse(""), ""));
  }

  /** The CodonType, Doozer or ConditionEvaluator behind a tag, were it called {@code name}. */
  Optional<XmlElement> definition(Markup.Tag tag, String name) {
    return Optional.ofNullable(
        name.equals("Condition")
            ? definitions.conditions.get(tag.value("name"))
            : tag.path().isPresent() ? definitions.kinds.get(name) : null);
  }

  List<Word> attributes(Markup.Tag tag, String name) {
    Map<String, Word> words = new LinkedHashMap<>();
    if (tag.path().isPresent() && !name.endsWith("Condition")) {
      CodonChecks.ON_EVERY_CODON.forEach(
          each -> words.put(each, new Word(each, "", each.equals("id"), List.of())));
    } else {
      for (String written : words(ATTRIBUTES.getOrDefault(name, ""))) {
        String word = written.replace("*", "");
        List<String> values =
            word.equals("action")
                ? List.of("Exclude", "Disable")
                : Set.of("optional", "nested", "required", "shortcut").contains(word)
                    ? List.of("true", "false")
                    : List.of();
        words.put(word, new Word(word, "", written.endsWith("*"), values));
      }
    }
    for (XmlElement attribute : definition(tag, name).map(XmlElement::children).orElse(List.of())) {
      words.put(
          attribute.required("name"),
          new Word(
              attribute.required("name"),
              describe(attribute),
              attribute.flag("required"),
              attribute.list("values")));
    }
    return List.copyOf(words.values());
  }

  static String describe(XmlElement definition) {
    return definition.attribute("description").orElse("");
  }

  static Documentation documentation(String signature, String text) {
    return new Documentation(signature, text.replace("&", "&amp;").replace("<", "&lt;"));
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" "));
  }
}
