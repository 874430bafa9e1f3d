package dev.graft.templates;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.XmlElement;
import dev.graft.templates.api.Template;
import dev.graft.templates.api.Template.Kind;
import dev.graft.templates.api.Template.Parameter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A template's file, read: what it says of itself, and the elements that say what it makes. */
record Description(Template template, XmlElement root, List<XmlElement> parameters) {
  private static final Map<String, Set<String>> CHILDREN =
      Map.of(
          "Template",
              Set.of(
                  "Parameter",
                  "File",
                  "Folder",
                  "Use",
                  "Assembly",
                  "Reference",
                  "Deployment",
                  "Open"),
          "Assembly", Set.of("File", "Folder", "Use", "Reference", "Open"),
          "Use", Set.of("File", "Folder", "Use", "Reference", "Open"),
          "Deployment", Set.of("Location", "Run"),
          "Location", Set.of("Item"));

  /** Throws {@link DiagnosticException} with the line and the cause. */
  static Description read(Path file) {
    XmlElement root = XmlElement.read(file);
    if (!root.name().equals("Template")) {
      throw new DiagnosticException(
          root.location(), "a template starts with <Template>, not <" + root.name() + ">");
    } else if (!root.required("format").strip().equals("1")) {
      throw new DiagnosticException(
          root.location(),
          "the template has format "
              + root.required("format")
              + ", and this version reads only format 1");
    }
    checkChildren(root);
    Kind kind = choice(root, "kind", Kind.class, "");
    Map<String, XmlElement> declared = new LinkedHashMap<>();
    declared.put("name", implicit(root, "name", "Name"));
    root.children().stream()
        .filter(child -> child.name().equals("Parameter"))
        .forEach(parameter -> declared.put(parameter.required("name").strip(), parameter));
    if (kind == Kind.SOLUTION || kind == Kind.ASSEMBLY) {
      declared.putIfAbsent(
          "build", implicit(root, "build", "Build", "type", "choice", "values", "maven, plain"));
      declared.putIfAbsent(
          "release",
          implicit(
              root,
              "release",
              "Java release",
              "pattern",
              "\\d{1,3}",
              "hint",
              "give a number such as 17"));
    }
    List<Parameter> parameters = new ArrayList<>();
    declared.forEach((name, element) -> parameters.add(parameter(name, element)));
    String fileName = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    String id = root.attribute("id").orElse(fileName).strip();
    if (!id.matches("[\\p{L}\\d_.-]+")) {
      throw new DiagnosticException(
          root.location(), "'" + id + "' is not an id: use letters, digits, '.', '_' and '-'");
    } else if (!root.attribute("releases").orElse("8-").strip().matches("\\d{1,3}(-\\d{0,3})?")) {
      throw new DiagnosticException(
          root.location(), "the releases are written as 17, 17- or 11-21");
    }
    return new Description(
        new Template(
            id,
            kind,
            root.attribute("name").orElse(id),
            root.attribute("category").orElse("Other"),
            root.attribute("subcategory").orElse(""),
            root.attribute("icon").orElse(""),
            root.attribute("description").orElse("").replaceAll("\\s+", " "),
            List.copyOf(parameters),
            file),
        root,
        List.copyOf(declared.values()));
  }

  private static void checkChildren(XmlElement element) {
    for (XmlElement child : element.children()) {
      if (!CHILDREN.getOrDefault(element.name(), Set.of()).contains(child.name())) {
        throw new DiagnosticException(
            child.location(),
            "<"
                + child.name()
                + "> cannot stand inside <"
                + element.name()
                + ">"
                + (element.name().equals("File")
                    ? "; put the file's text in a CDATA section"
                    : ""));
      }
      checkChildren(child);
    }
  }

  private static XmlElement implicit(XmlElement root, String name, String label, String... more) {
    Map<String, String> attributes = new HashMap<>(Map.of("name", name, "label", label));
    for (int i = 0; i < more.length; i += 2) {
      attributes.put(more[i], more[i + 1]);
    }
    return new XmlElement("Parameter", attributes, List.of(), "", root.location());
  }

  private static Parameter parameter(String name, XmlElement element) {
    Template.Type type = choice(element, "type", Template.Type.class, "text");
    if (!name.matches("[A-Za-z]\\w*")) {
      throw new DiagnosticException(
          element.location(), "'" + name + "' cannot name a parameter: use letters and digits");
    } else if (type == Template.Type.CHOICE && element.list("values").isEmpty()) {
      throw new DiagnosticException(element.location(), "a choice needs the attribute 'values'");
    }
    try {
      element.attribute("pattern").ifPresent(Pattern::compile);
    } catch (PatternSyntaxException e) {
      throw new DiagnosticException(
          element.location(), "the pattern is no regular expression: " + e.getDescription(), e);
    }
    return new Parameter(
        name, element.attribute("label").orElse(name), type, element.list("values"));
  }

  private static <E extends Enum<E>> E choice(
      XmlElement element, String attribute, Class<E> type, String absent) {
    String written = element.attribute(attribute).orElse(absent).strip();
    return Stream.of(type.getEnumConstants())
        .filter(value -> value.name().equalsIgnoreCase(written))
        .findFirst()
        .orElseThrow(
            () ->
                new DiagnosticException(
                    element.location(),
                    "the "
                        + attribute
                        + " must be one of "
                        + Stream.of(type.getEnumConstants())
                            .map(value -> value.name().toLowerCase(Locale.ROOT))
                            .collect(Collectors.joining(", "))));
  }

  /** Whether it works with a release of Java. */
  boolean supports(int release) {
    String[] range = root.attribute("releases").orElse("0-").strip().split("-", -1);
    String last = range[range.length - 1];
    return release >= Integer.parseInt(range[0])
        && (last.isEmpty() || release <= Integer.parseInt(last));
  }
}
