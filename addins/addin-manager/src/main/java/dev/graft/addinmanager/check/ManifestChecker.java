package dev.graft.addinmanager.check;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Survey;
import dev.graft.language.api.Checker;
import dev.graft.language.api.Document;
import dev.graft.language.api.Problem;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import dev.graft.language.api.Workspace;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The errors of {@code graft addin check}, for a manifest as it is typed. */
record ManifestChecker(Drafts drafts, AddinChecker checker) implements Checker {
  private static final Pattern ATTRIBUTE = Pattern.compile("attribute '([^']+)'");

  @Override
  public List<Problem> check(Request request) {
    Document document = request.document();
    Markup markup = new Markup(document.text());
    List<Problem> problems = new ArrayList<>();
    for (Diagnostic found : diagnose(request)) {
      Location place = found.location();
      boolean own = place != null && place.file().equals(document.file());
      problems.add(
          new Problem(
              found.severity(),
              own ? spanOf(found, document, markup) : Span.at(0),
              own || place == null ? found.message() : place + ": " + found.message(),
              ""));
    }
    return problems;
  }

  @Override
  public int checkAll(Workspace workspace, Progress progress, Consumer<Diagnostic> found) {
    List<Path> manifests = drafts.manifests(workspace, progress);
    for (Path file : manifests) {
      progress.checkCancelled();
      diagnose(new Request(workspace.read(file, StandardCharsets.UTF_8), workspace, progress))
          .forEach(found);
    }
    return manifests.size();
  }

  private List<Diagnostic> diagnose(Request request) {
    Path file = request.document().file();
    Survey survey;
    try {
      survey = drafts.survey(request);
    } catch (DiagnosticException e) {
      return List.of(e.diagnostic());
    }
    request.progress().checkCancelled();
    // Other addins may lie below its folder, and are not its business.
    Stream<Path> included =
        survey.addins().stream()
            .filter(addin -> addin.manifest().equals(file))
            .flatMap(
                addin -> survey.codons().stream().filter(codon -> codon.addin().equals(addin.id())))
            .map(codon -> codon.element().location().file());
    return checker.check(
        survey,
        Stream.concat(Stream.of(file), included).distinct().toList(),
        drafts.unbuilt(request));
  }

  /** A diagnostic points at an element, and its message tells which part of that is meant. */
  private static Span spanOf(Diagnostic found, Document document, Markup markup) {
    Location place = Objects.requireNonNull(found.location());
    int offset;
    try {
      offset = document.offsetOf(Math.max(1, place.line()), Math.max(1, place.column()));
    } catch (DiagnosticException e) {
      return Span.at(document.text().length());
    }
    Markup.Tag tag =
        markup.headAt(offset + 1).filter(each -> each.nameSpan.start() == offset + 1).orElse(null);
    if (tag == null) {
      return Span.at(offset);
    }
    String message = found.message();
    Matcher named = ATTRIBUTE.matcher(message);
    if (named.find()) {
      return tag.attribute(named.group(1)).map(Markup.Attribute::nameSpan).orElse(tag.nameSpan);
    }
    Markup.Tag outer =
        tag.owner()
            .filter(
                owner ->
                    message.contains("declares the path " + Definitions.path(owner.value("name"))))
            .orElse(tag);
    return outer.attributes.stream()
        .filter(
            attribute ->
                !attribute.name().equals("id")
                    && attribute.text().length() > 2
                    && message.contains(attribute.text()))
        .max(Comparator.comparingInt(attribute -> attribute.text().length()))
        .map(Markup.Attribute::value)
        .orElse(tag.nameSpan);
  }
}
