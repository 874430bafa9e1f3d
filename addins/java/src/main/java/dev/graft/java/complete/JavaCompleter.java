package dev.graft.java.complete;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.graft.java.compiler.Analyses;
import dev.graft.java.compiler.Compilation;
import dev.graft.java.compiler.Source;
import dev.graft.java.compiler.Syntax;
import dev.graft.java.navigate.Declarations;
import dev.graft.java.navigate.Javadocs;
import dev.graft.java.project.Project;
import dev.graft.java.symbol.SymbolId;
import dev.graft.java.text.Imports;
import dev.graft.language.api.Completer;
import dev.graft.language.api.Completion;
import dev.graft.language.api.Completions;
import dev.graft.language.api.Documentation;
import dev.graft.language.api.Kind;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import dev.graft.language.api.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Compiles the one body that holds the caret, and proposes what fits there. */
public record JavaCompleter(Analyses analyses, Declarations declarations) implements Completer {
  @Override
  public Completions complete(Request request, int offset) {
    return Probe.at(request.document(), offset)
        .map(probe -> analyses.working(() -> complete(request, probe, offset)))
        .orElse(Completions.NONE);
  }

  private Completions complete(Request request, Probe probe, int offset) {
    Project project = analyses.projects().around(request);
    Source source = probe.analyse(project, request.progress()).orElse(null);
    if (source == null) {
      return Completions.NONE;
    }
    int marker = probe.analysed(probe.start());
    TreePath place = source.covering(new Span(marker, marker + Probe.MARKER.length()));
    Tree tree = place.getLeaf();
    int level = source.unit().level().syntax();
    if (isNewName(tree)
        || Set.of("class", "interface", "enum", "record").contains(probe.previous())) {
      return Completions.NONE;
    }
    boolean understood =
        tree instanceof IdentifierTree
            || tree instanceof MemberSelectTree
            || tree instanceof MemberReferenceTree;
    if (!understood || isOutsideClasses(source, probe, place)) {
      return keywords(
          probe, source.classAt(place) == null || isOutsideClasses(source, probe, place), level);
    }
    Proposals proposals =
        new Proposals(
            source,
            probe,
            place,
            new Habits(request.document(), probe.start(), project.visible(source.unit())));
    if (tree instanceof MemberSelectTree select) {
      new AfterDot(source, probe, place, proposals).propose(select.getExpression());
    } else if (tree instanceof MemberReferenceTree reference) {
      new AfterDot(source, probe, place, proposals).propose(reference.getQualifierExpression());
    } else {
      new PlainName(
              source,
              probe,
              place,
              proposals,
              request.document().text().substring(probe.start(), offset))
          .propose();
    }
    return new Completions(probe.start(), proposals.items(), tree instanceof IdentifierTree);
  }

  private static boolean isNewName(Tree tree) {
    CharSequence name =
        tree instanceof VariableTree variable
            ? variable.getName()
            : tree instanceof MethodTree method
                ? method.getName()
                : tree instanceof TypeParameterTree parameter ? parameter.getName() : "";
    return Probe.MARKER.contentEquals(name);
  }

  /** Newer compilers take a stray word at the top of a file for the start of an implicit class. */
  private static boolean isOutsideClasses(Source source, Probe probe, TreePath place) {
    return probe.standsAlone(source)
        && (Syntax.enclosing(place, ClassTree.class) == null
            || probe.skeleton().declarations().stream()
                .noneMatch(each -> each.kind().isType() && each.offset() < probe.start()));
  }

  /** Where the parser expects no name, only a keyword can stand. */
  private static Completions keywords(Probe probe, boolean top, int level) {
    List<String> words = new ArrayList<>();
    boolean afterName =
        SourceVersion.isName(probe.previous())
            || probe.previous().equals(")")
            || probe.previous().equals(">");
    if (afterName) {
      words.addAll(List.of("extends", "implements", "throws", "instanceof", "permits"));
    } else {
      words.addAll(Keywords.declarations(level));
      words.addAll(
          top
              ? List.of("package", "import")
              : List.of("case", "catch", "finally", "else", "while"));
    }
    return new Completions(
        probe.start(),
        words.stream()
            .map(word -> new Completion(word, Kind.KEYWORD, Set.of(), "", "", word, 0, ""))
            .toList(),
        false);
  }

  @Override
  public List<TextEdit> extraEdits(Request request, Completion accepted) {
    return Imports.adding(
        request.document().text(), Proposals.Key.decode(accepted.key()).imports());
  }

  @Override
  public Optional<Documentation> describe(Request request, Completion selected) {
    SymbolId symbol = Proposals.Key.decode(selected.key()).symbol();
    return symbol == null
        ? Optional.empty()
        : analyses.working(
            () -> {
              Source source =
                  Compilation.declarationsOf(
                      analyses.projects().around(request), request.document(), request.progress());
              return Optional.ofNullable(symbol.in(source))
                  .map(new Javadocs(source, declarations)::of);
            });
  }
}
