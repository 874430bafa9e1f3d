package dev.graft.e2e;

import dev.graft.core.api.XmlElement;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Describes what a manifest offers to other addins, as the facts of a {@link Promise}. */
final class TreeFacts {
  private final Set<String> facts = new TreeSet<>();
  private String addin = "";

  private TreeFacts() {}

  static Set<String> of(XmlElement manifest) {
    TreeFacts tree = new TreeFacts();
    tree.read(manifest);
    return tree.facts;
  }

  private void read(XmlElement element) {
    switch (element.name()) {
      case "Identity" -> {
        addin = "addin " + element.required("name");
        add(addin, "ships");
      }
      case "Export" -> add(addin, "exports " + element.required("package"));
      case "ExtensionPoint" -> {
        String owner = "path " + element.required("path");
        define(owner, element);
        element.list("codon").forEach(codon -> add(owner, "takes " + codon));
        if (element.flag("nested")) {
          add(owner, "nests");
        }
      }
      case "CodonType", "Doozer" -> define("codon " + element.required("name"), element);
      case "ConditionEvaluator" -> define("condition " + element.required("name"), element);
      case "Include" ->
          read(XmlElement.read(element.location().file().resolveSibling(element.required("file"))));
      case "Path" -> codons(element.required("name"), element);
      default -> element.children().forEach(this::read);
    }
  }

  private void define(String owner, XmlElement definition) {
    add(owner, "from " + addin);
    oneOf(owner, "class", definition.list("type"));
    for (XmlElement attribute : definition.children()) {
      String name = attribute.required("name");
      add(owner, "takes " + name);
      oneOf(owner, name, attribute.list("values"));
      if (attribute.flag("required")) {
        add(owner, "demands " + name);
        attribute.list("unless").forEach(way -> add(owner, "does without " + name + " if " + way));
      }
    }
  }

  private void oneOf(String owner, String attribute, List<String> choices) {
    if (!choices.isEmpty()) {
      add(owner, "demands a listed " + attribute);
    }
    choices.forEach(choice -> add(owner, "lists " + attribute + " " + choice));
  }

  /** Other addins ask for the exported services, and add to the paths that hold codons. */
  private void codons(String path, XmlElement parent) {
    for (XmlElement child : parent.children()) {
      String id = child.attribute("id").orElse("");
      if (child.name().endsWith("Condition")) {
        codons(path, child);
      } else if (child.name().equals("Service") && id.contains(".api.")) {
        add("service " + id, "from " + addin);
      } else if (!id.isEmpty()) {
        add("path " + path, "is in use");
        codons(path + "/" + id, child);
      }
    }
  }

  private void add(String owner, String fact) {
    facts.add(owner + ": " + fact);
  }
}
