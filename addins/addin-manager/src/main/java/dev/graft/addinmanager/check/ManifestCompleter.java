package dev.graft.addinmanager.check;

import dev.graft.core.api.Survey;
import dev.graft.language.api.Completer;
import dev.graft.language.api.Completion;
import dev.graft.language.api.Completions;
import dev.graft.language.api.Documentation;
import dev.graft.language.api.Kind;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Proposes a manifest's elements, attributes, paths, ids, conditions, addins and classes. */
record ManifestCompleter(Drafts drafts, AddinChecker checker) implements Completer {
  @Override
  public boolean opensOn(char typed) {
    return "<\"/.".indexOf(typed) >= 0 || Character.isLetter(typed);
  }

  @Override
  public Completions complete(Request request, int offset) {
    Markup.Tag tag = new Markup(request.document().text()).headAt(offset).orElse(null);
    if (tag == null) {
      return Completions.NONE;
    }
    Vocabulary vocabulary = new Vocabulary(drafts.surveyAnyway(request));
    if (tag.nameSpan.touches(offset)) {
      return new Completions(
          tag.nameSpan.start(), elements(tag, vocabulary, request.document().text()), false);
    }
    for (Markup.Attribute attribute : tag.attributes) {
      Span value = attribute.value();
      if (value != null && value.touches(offset)) {
        String before = request.document().text().substring(value.start(), offset);
        int start = offset - before.substring(before.lastIndexOf(',') + 1).stripLeading().length();
        return new Completions(start, values(request, tag, attribute.name(), vocabulary), false);
      } else if (attribute.nameSpan().touches(offset)) {
        return new Completions(
            attribute.nameSpan().start(), attributes(tag, vocabulary, value == null), false);
      }
    }
    return Character.isWhitespace(request.document().text().charAt(offset - 1))
        ? new Completions(offset, attributes(tag, vocabulary, true), false)
        : Completions.NONE;
  }

  @Override
  public Optional<Documentation> describe(Request request, Completion selected) {
    return Optional.of(Vocabulary.documentation(selected.name(), selected.key()));
  }

  /** A new tag comes with its required attributes as gaps. */
  private static List<Completion> elements(Markup.Tag tag, Vocabulary vocabulary, String text) {
    List<String> codons = vocabulary.codonsFor(tag);
    boolean bare =
        tag.attributes.isEmpty()
            && !text.startsWith(">", tag.headEnd)
            && !text.startsWith("/>", tag.headEnd);
    List<Completion> items = new ArrayList<>();
    for (String name :
        Stream.concat(codons.stream(), vocabulary.elementsFor(tag).stream()).distinct().toList()) {
      StringBuilder snippet = new StringBuilder(Completion.literal(name));
      if (bare) {
        int gap = 0;
        for (Vocabulary.Word word : vocabulary.attributes(tag, name)) {
          snippet.append(
              word.required() ? " " + Completion.literal(word.name()) + "=\"$" + ++gap + "\"" : "");
        }
        boolean holdsOthers =
            Set.of(
                    "AddIn",
                    "Manifest",
                    "Runtime",
                    "Path",
                    "Condition",
                    "ComplexCondition",
                    "And",
                    "Or",
                    "Not")
                .contains(name);
        snippet.append(holdsOthers ? ">\n\t$0\n</" + name + ">" : "$0/>");
      }
      items.add(
          new Completion(
              name,
              Kind.ELEMENT,
              Set.of(),
              "",
              "",
              snippet.toString(),
              codons.contains(name) ? 1 : 0,
              vocabulary.definition(tag, name).map(Vocabulary::describe).orElse("")));
    }
    return items;
  }

  private static List<Completion> attributes(
      Markup.Tag tag, Vocabulary vocabulary, boolean withValue) {
    return vocabulary.attributes(tag, tag.name).stream()
        .filter(
            word -> tag.attribute(word.name()).filter(present -> present.value() != null).isEmpty())
        .map(
            word ->
                new Completion(
                    word.name(),
                    Kind.ATTRIBUTE,
                    Set.of(),
                    "",
                    word.required() ? "required" : "",
                    Completion.literal(word.name()) + (withValue ? "=\"$1\"" : ""),
                    word.required() ? 1 : 0,
                    word.description()))
        .toList();
  }

  private List<Completion> values(
      Request request, Markup.Tag tag, String attribute, Vocabulary vocabulary) {
    Survey survey = vocabulary.survey;
    Map<String, String> values = new TreeMap<>();
    String path = tag.path().orElse("");
    if (attribute.equals("class") || (tag.name.equals("Service") && attribute.equals("id"))) {
      return classes(request, tag, vocabulary);
    } else if ((tag.name + "." + attribute).matches("Path\\.name|Include\\.path")) {
      new CodonChecks(survey, vocabulary.definitions, problem -> {})
          .readPaths().stream()
              .filter(
                  each ->
                      vocabulary.definitions.points.containsKey(each)
                          || survey.codons().stream().anyMatch(codon -> codon.path().equals(each)))
              .forEach(
                  each ->
                      values.put(
                          each, survey.extensionPoint(each).map(Vocabulary::describe).orElse("")));
    } else if (tag.name.equals("Include") && attribute.equals("item")) {
      survey.codons().forEach(codon -> values.put(codon.childPath(), ""));
    } else if (attribute.matches("insertbefore|insertafter|replaces")
        || (tag.name.equals("Hide") && attribute.equals("id"))) {
      survey.codons().stream()
          .filter(codon -> codon.path().equals(path) && !codon.id().isEmpty())
          .forEach(
              codon -> values.put(codon.id(), codon.element().name() + " of " + codon.addin()));
    } else if (tag.name.equals("Condition") && attribute.equals("name")) {
      vocabulary.definitions.conditions.forEach(
          (name, condition) -> values.put(name, Vocabulary.describe(condition)));
    } else if (attribute.equals("addin")) {
      survey.addins().stream()
          .filter(addin -> !addin.manifest().equals(request.document().file()))
          .forEach(addin -> values.put(addin.id(), addin.description()));
    } else if (tag.name.equals("ExtensionPoint") && attribute.equals("codon")) {
      vocabulary.definitions.kinds.forEach(
          (name, kind) -> values.put(name, Vocabulary.describe(kind)));
    } else {
      vocabulary.attributes(tag, tag.name).stream()
          .filter(word -> word.name().equals(attribute))
          .flatMap(word -> word.values().stream())
          .forEach(value -> values.put(value, ""));
    }
    return values.entrySet().stream()
        .map(value -> item(value.getKey(), Kind.VALUE, 0, value.getValue()))
        .toList();
  }

  /** Of built classes, only those of the type that the codon needs. */
  private List<Completion> classes(Request request, Markup.Tag tag, Vocabulary vocabulary) {
    Unbuilt unbuilt = drafts.unbuilt(request);
    List<String> types =
        tag.path()
            .map(
                path ->
                    vocabulary.definitions.typesOf(
                        tag.name, vocabulary.survey.extensionPoint(path)))
            .orElse(List.of("dev.graft.core.api." + tag.name));
    Map<String, Completion> items = new TreeMap<>();
    unbuilt.classesOnlyInSource().forEach(name -> items.put(name, item(name, Kind.CLASS, 0, "")));
    checker.withClasses(
        vocabulary.survey,
        addin -> addin.manifest().equals(request.document().file()),
        unbuilt,
        problem -> {},
        (addin, classes) ->
            classes.fitting(types).forEach(name -> items.put(name, item(name, Kind.CLASS, 1, ""))));
    return List.copyOf(items.values());
  }

  private static Completion item(String name, Kind kind, int relevance, String description) {
    return new Completion(
        name, kind, Set.of(), "", "", Completion.literal(name), relevance, description);
  }
}
