package dev.graft.addinmanager.check;

import dev.graft.language.api.Documentation;
import dev.graft.language.api.Documenter;
import dev.graft.language.api.Request;
import java.util.Optional;

/**
 * Explains a manifest's codons, attributes, conditions and paths in the words of who defines them.
 */
record ManifestDocumenter(Drafts drafts) implements Documenter {
  @Override
  public Optional<Documentation> describe(Request request, int offset) {
    Markup.Tag tag = new Markup(request.document().text()).headAt(offset).orElse(null);
    if (tag == null) {
      return Optional.empty();
    }
    Vocabulary vocabulary = new Vocabulary(drafts.surveyAnyway(request));
    if (tag.name.equals("Path")) {
      String path = Definitions.path(tag.value("name"));
      return vocabulary
          .survey
          .extensionPoint(path)
          .map(
              point ->
                  Vocabulary.documentation(
                      path + "\n" + String.join(", ", point.list("codon")),
                      Vocabulary.describe(point)));
    }
    for (Vocabulary.Word word : vocabulary.attributes(tag, tag.name)) {
      if (!word.description().isEmpty()
          && tag.attribute(word.name())
              .filter(attribute -> attribute.nameSpan().touches(offset))
              .isPresent()) {
        return Optional.of(
            Vocabulary.documentation(
                word.name()
                    + (word.values().isEmpty() ? "" : ": " + String.join(", ", word.values())),
                word.description()));
      }
    }
    return vocabulary
        .definition(tag, tag.name)
        .filter(definition -> tag.isCondition() || tag.nameSpan.touches(offset))
        .map(
            definition ->
                Vocabulary.documentation(
                    definition.required("name"), Vocabulary.describe(definition)));
  }
}
