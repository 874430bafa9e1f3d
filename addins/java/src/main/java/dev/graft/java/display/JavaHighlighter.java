package dev.graft.java.display;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import dev.graft.java.compiler.Analyses;
import dev.graft.java.compiler.Source;
import dev.graft.java.project.Processors;
import dev.graft.java.symbol.Mentions;
import dev.graft.java.symbol.Symbols;
import dev.graft.java.text.Lexer;
import dev.graft.language.api.Highlighter;
import dev.graft.language.api.Request;
import dev.graft.language.api.Trait;
import dev.graft.language.api.Usage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;

/** Colours names by what they declare or refer to. */
public record JavaHighlighter(Analyses analyses) implements Highlighter {
  /** Serialization finds these by their names. */
  private static final Set<String> SERIAL =
      Set.of(
          "serialVersionUID",
          "serialPersistentFields",
          "readObject",
          "readObjectNoData",
          "writeObject",
          "readResolve",
          "writeReplace");

  @Override
  public List<Highlight> highlights(Request request) {
    return request.document().text().length() > Analyses.MAX_LENGTH
        ? List.of()
        : analyses.ask(request, JavaHighlighter::highlights);
  }

  private static List<Highlight> highlights(Source source) {
    List<Mentions.Mention> mentions = Mentions.in(source, name -> true);
    Set<Element> read = new HashSet<>();
    for (Mentions.Mention mention : mentions) {
      boolean selfUpdate =
          mention.role() == Usage.Role.WRITE
              && !(mention.path().getParentPath().getParentPath().getLeaf()
                  instanceof ExpressionStatementTree);
      if (mention.role() == Usage.Role.READ || selfUpdate) {
        read.add(mention.element());
      }
    }
    // Where a name did not resolve, or Lombok wrote the code, a use may have gone unseen.
    boolean complete =
        source.diagnostics().stream()
                .noneMatch(each -> each.getKind() == javax.tools.Diagnostic.Kind.ERROR)
            && source.tree().getImports().stream()
                .noneMatch(each -> each.toString().contains(Processors.LOMBOK));
    List<Highlight> highlights = new ArrayList<>();
    int end = 0;
    for (Mentions.Mention mention : mentions) {
      Element element = mention.element();
      if (mention.role() == Usage.Role.DOCUMENTATION
          || mention.span().start() < end
          || element instanceof PackageElement
          || element instanceof ModuleElement
          || element.getKind() == ElementKind.CONSTRUCTOR) {
        continue;
      }
      Set<Trait> traits = Symbols.traitsOf(source, element);
      if (complete
          && mention.role() == Usage.Role.DECLARATION
          && !read.contains(element)
          && mention.constructor() == null
          && needsUse(source, mention)) {
        traits.add(Trait.UNUSED);
      }
      highlights.add(new Highlight(mention.span(), Symbols.kindOf(element), traits));
      end = mention.span().end();
    }
    return highlights;
  }

  /** Whether nothing but this file could use it. An annotation hints at a framework that does. */
  private static boolean needsUse(Source source, Mentions.Mention declaration) {
    Element element = declaration.element();
    if (element.getKind() == ElementKind.LOCAL_VARIABLE) {
      return !(declaration.path().getParentPath().getLeaf() instanceof EnhancedForLoopTree);
    }
    String name = element.getSimpleName().toString();
    return Symbols.isPrivate(element)
        && element.getAnnotationMirrors().isEmpty()
        && !SERIAL.contains(name)
        && !source.text().contains('"' + name + '"')
        && !(element.getKind() == ElementKind.FIELD
            && Symbols.ownerOf(element).getKind() == ElementKind.RECORD
            && !Symbols.isStatic(element));
  }

  @Override
  public List<Occurrence> occurrences(Request request, int offset) {
    String text = request.document().text();
    String word = text.substring(Lexer.wordStart(text, offset), Lexer.wordEnd(text, offset));
    if (!SourceVersion.isName(word) || text.length() > Analyses.MAX_LENGTH) {
      return List.of();
    }
    return analyses.ask(
        request,
        source -> {
          List<Mentions.Mention> all = Mentions.in(source, word::equals);
          List<Element> meant =
              all.stream()
                  .filter(each -> each.span().touches(offset))
                  .map(each -> Symbols.representative(each.element()))
                  .toList();
          return all.stream()
              .filter(each -> meant.contains(Symbols.representative(each.element())))
              .map(
                  each ->
                      new Occurrence(
                          each.span(),
                          each.role() == Usage.Role.WRITE
                              || (each.role() == Usage.Role.DECLARATION
                                  && each.constructor() == null)))
              .distinct()
              .toList();
        });
  }
}
