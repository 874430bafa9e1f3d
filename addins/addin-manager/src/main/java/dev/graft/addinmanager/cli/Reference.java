package dev.graft.addinmanager.cli;

import dev.graft.core.api.AddinInfo;
import dev.graft.core.api.Survey;
import dev.graft.core.api.XmlElement;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the reference of extension points, codons and conditions from the manifests. */
final class Reference {
  private final StringBuilder text = new StringBuilder();
  private final Survey survey;

  private Reference(Survey survey) {
    this.survey = survey;
  }

  static String of(Survey survey) {
    Reference reference = new Reference(survey);
    reference.line(
        "# Extension points\n\nThis page is the output of `graft addin reference`, which reads it from the manifests.\n");
    reference.paths();
    reference.line(
        "\n## Codons\n\nEvery codon also takes `id`, `insertbefore`, `insertafter`, `replaces`, and attributes that start with `data-`.");
    reference.types(Set.of("CodonType", "Doozer"));
    reference.line("\n## Conditions");
    reference.types(Set.of("ConditionEvaluator"));
    return reference.text.toString();
  }

  private void paths() {
    line("## Paths");
    for (AddinInfo addin : survey.addins()) {
      List<XmlElement> points = definitions(addin, Set.of("ExtensionPoint"));
      if (!points.isEmpty()) {
        line("\n### " + addin.id() + "\n\n| Path | Codons | Purpose |\n|---|---|---|");
      }
      for (XmlElement point : points) {
        row(
            code(List.of(point.required("path"))) + (point.flag("nested") ? " and below" : ""),
            code(point.list("codon")),
            described(point));
      }
    }
  }

  private void types(Set<String> tags) {
    for (AddinInfo addin : survey.addins()) {
      for (XmlElement type : definitions(addin, tags)) {
        line(
            "\n### "
                + type.required("name")
                + "\n\n"
                + (described(type) + " From " + addin.id() + ".").strip());
        if (!type.children().isEmpty()) {
          line("\n| Attribute | Meaning |\n|---|---|");
        }
        for (XmlElement attribute : type.children()) {
          String values =
              attribute.list("values").isEmpty()
                  ? ""
                  : " One of " + code(attribute.list("values")) + ".";
          String required =
              !attribute.flag("required")
                  ? ""
                  : attribute.list("unless").isEmpty()
                      ? " Required."
                      : " Required, unless " + code(attribute.list("unless")) + ".";
          row(
              code(List.of(attribute.required("name"))),
              (described(attribute) + values + required).strip());
        }
      }
    }
  }

  private List<XmlElement> definitions(AddinInfo addin, Set<String> tags) {
    return survey.definitions(addin.id()).stream()
        .filter(element -> tags.contains(element.name()))
        .toList();
  }

  private static String described(XmlElement element) {
    String description =
        element
            .attribute("description")
            .orElse("")
            .strip()
            .replaceAll("\\s+", " ")
            .replace("<", "\\<");
    String sentence =
        description.isEmpty() || description.endsWith(".") ? description : description + ".";
    return sentence
        + (element.list("type").isEmpty()
            ? ""
            : " Its class is a " + code(element.list("type")).replace(", ", " or ") + ".");
  }

  private static String code(List<String> words) {
    return words.stream().map(word -> "`" + word + "`").collect(Collectors.joining(", "));
  }

  private void row(String... cells) {
    line(
        Stream.of(cells)
            .map(cell -> cell.replace("|", "\\|"))
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
