package dev.graft.java.refactor;

import com.sun.source.tree.IdentifierTree;
import dev.graft.java.check.Problems;
import dev.graft.java.compiler.Analyses;
import dev.graft.java.compiler.Source;
import dev.graft.java.project.Processors;
import dev.graft.java.symbol.Members;
import dev.graft.java.symbol.Mentions;
import dev.graft.java.symbol.Symbols;
import dev.graft.java.symbol.TypeChoices;
import dev.graft.java.text.Imports;
import dev.graft.java.text.Skeleton;
import dev.graft.language.api.Answers;
import dev.graft.language.api.Change;
import dev.graft.language.api.Document;
import dev.graft.language.api.FileChange;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Problem;
import dev.graft.language.api.Refactoring;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import dev.graft.language.api.TextEdit;
import dev.graft.language.api.Usage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;

/**
 * Removes unused imports, adds those that are beyond doubt, and sorts each group where it stands.
 */
public record OrganizeImports(Analyses analyses) implements Refactoring {
  private static final Pattern GROUP =
      Pattern.compile("(?m)(?:^import [^\\n;]++;(?:[ \\t]*//.*)?[ \\t]*\\n)++");

  @Override
  public Change perform(Request request, Span selection, Answers answers) {
    Document document = request.document();
    Problems.requireSyntax(document, "imports are left as they are");
    String text =
        analyses.ask(
            request,
            source -> {
              List<Problem> problems = Problems.of(source);
              Set<Skeleton.Import> unused =
                  new HashSet<>(
                      Imports.unused(source.text(), Skeleton.of(source.text()).imports()));
              Set<String> missing = missing(source, problems);
              // While a name is unknown, a star may be what should bring it.
              boolean resolved =
                  problems.stream()
                      .allMatch(
                          each ->
                              each.code().contains(".warn.")
                                  || each.code().equals(Problems.UNUSED_IMPORT)
                                  || missing.stream()
                                      .anyMatch(
                                          name -> name.endsWith("." + source.text(each.span()))));
              Set<String> stars = resolved ? starsInUse(source) : Set.of();
              List<TextEdit> edits =
                  Imports.changing(
                      source.text(),
                      List.of(),
                      missing,
                      each ->
                          unused.contains(each)
                              || (resolved
                                  && each.name().endsWith("*")
                                  && !each.name().startsWith(Processors.LOMBOK)
                                  && !stars.contains(each.name())));
              return new FileChange(document, edits).after().text();
            });
    List<Skeleton.Import> imports = Skeleton.of(text).imports();
    int start = imports.isEmpty() ? 0 : imports.get(0).span().start();
    int end =
        imports.isEmpty()
            ? 0
            : Math.min(
                text.length(), Lines.end(text, imports.get(imports.size() - 1).span().end()) + 1);
    String sorted =
        GROUP
            .matcher(text.substring(start, end))
            .replaceAll(
                group ->
                    Matcher.quoteReplacement(
                        group
                            .group()
                            .lines()
                            .sorted(
                                Comparator.comparing(
                                        (String line) -> !line.startsWith("import static "))
                                    .thenComparing(line -> line.substring(0, line.indexOf(';'))))
                            .collect(Collectors.joining("\n", "", "\n"))));
    return Change.of(
        "Organize imports",
        document,
        difference(document.text(), text.substring(0, start) + sorted + text.substring(end)));
  }

  /** Each as it would be imported, with its star. */
  private static Set<String> starsInUse(Source source) {
    Set<String> stars = new HashSet<>();
    Set<String> simple = new HashSet<>();
    for (Mentions.Mention mention : Mentions.in(source, name -> true)) {
      if (mention.role() == Usage.Role.DOCUMENTATION
          || (mention.role() != Usage.Role.IMPORT
              && mention.path().getLeaf() instanceof IdentifierTree)) {
        stars.add(Symbols.containerOf(mention.element()) + ".*");
        simple.add(Symbols.isStatic(mention.element()) ? source.text(mention.span()) : "");
      }
    }
    // A static member may be imported through a class that inherits it.
    for (Skeleton.Import each : Skeleton.of(source.text()).imports()) {
      TypeElement owner =
          each.name().endsWith(".*")
              ? source.typeNamed(each.name().substring(0, each.name().length() - 2))
              : null;
      if (owner != null
          && !Members.of(
                  source,
                  owner.asType(),
                  member ->
                      Symbols.isStatic(member)
                          && simple.contains(member.getSimpleName().toString()))
              .isEmpty()) {
        stars.add(each.name());
      }
    }
    return stars;
  }

  private static Set<String> missing(Source source, List<Problem> problems) {
    Set<String> missing = new TreeSet<>();
    TypeChoices choices = new TypeChoices(source);
    for (Problem problem : problems) {
      if (problem.code().startsWith("compiler.err.cant.resolve")
          && problem.span().length() > 0
          && source.covering(problem.span()).getLeaf() instanceof IdentifierTree name) {
        choices.beyondDoubt(name.getName().toString()).ifPresent(missing::add);
      }
    }
    return missing;
  }

  private static List<TextEdit> difference(String before, String after) {
    int start = Arrays.mismatch(before.toCharArray(), after.toCharArray());
    int tail = 0;
    while (start >= 0
        && tail < Math.min(before.length(), after.length()) - start
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    return start < 0
        ? List.of()
        : List.of(
            new TextEdit(
                start, before.length() - tail, after.substring(start, after.length() - tail)));
  }
}
