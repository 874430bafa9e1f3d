package dev.graft.java.navigate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.java.compiler.Analyses;
import dev.graft.java.compiler.Compilation;
import dev.graft.java.compiler.Source;
import dev.graft.java.symbol.Mentions;
import dev.graft.java.symbol.SymbolId;
import dev.graft.language.api.Document;
import dev.graft.language.api.Navigator;
import dev.graft.language.api.Request;
import dev.graft.language.api.Symbol;
import dev.graft.language.api.Usage;
import dev.graft.language.api.Workspace;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;

/** Declarations, usages, hierarchies and the search for symbols. */
public record JavaNavigator(Analyses analyses, Declarations declarations) implements Navigator {
  @Override
  public Optional<Symbol> symbolAt(Request request, int offset) {
    return analyses.ask(
        request,
        source ->
            Mentions.at(source, offset)
                .map(
                    mention ->
                        declarations.located(
                            source, Navigation.meantBy(source, mention), request.progress())));
  }

  @Override
  public Optional<Location> locate(Workspace workspace, Symbol symbol, Progress progress) {
    Optional<SymbolId> id = Keys.id(symbol);
    if (symbol.location() != null || id.isEmpty()) {
      return Optional.ofNullable(symbol.location());
    }
    return analyses.working(
        () -> {
          Request request = requestFor(workspace, Keys.file(symbol), progress);
          Source from =
              Compilation.declarationsOf(
                  analyses.projects().around(request), request.document(), progress);
          return declarations
              .find(from, id.get(), true, progress)
              .map(Declarations.Found::location);
        });
  }

  /** A folder stands for all the libraries of its project. */
  private Request requestFor(Workspace workspace, Path file, Progress progress) {
    if (!file.toString().endsWith(".java")) {
      return new Request(
          new Document(analyses.projects().librarySources().folder().resolve("None.java"), ""),
          workspace,
          progress);
    }
    Charset charset =
        analyses
            .projects()
            .known(workspace, progress)
            .map(project -> project.unitOf(file).charset())
            .orElse(UTF_8);
    return new Request(workspace.read(file, charset), workspace, progress);
  }

  @Override
  public List<Usage> usages(Request request, int offset) {
    return analyses.working(
        () -> {
          Source source =
              Compilation.whole(
                  analyses.projects().exact(request), request.document(), request.progress());
          return Mentions.at(source, offset)
              .map(
                  mention ->
                      new References(
                              source,
                              SymbolId.of(source, Navigation.meantBy(source, mention)),
                              request.progress())
                          .all())
              .orElse(List.of())
              .stream()
              .map(References.Reference::usage)
              .distinct()
              .toList();
        });
  }

  @Override
  public List<Symbol> related(
      Workspace workspace, Symbol symbol, Relation relation, Progress progress) {
    return analyses.working(
        () -> {
          Optional<SymbolId> id = Keys.id(symbol);
          Request request =
              requestFor(workspace, id.map(SymbolId::file).orElse(Keys.file(symbol)), progress);
          Source source =
              Compilation.whole(analyses.projects().exact(request), request.document(), progress);
          Optional<Element> element =
              id.isPresent()
                  ? id.map(known -> known.in(source))
                  : Mentions.at(source, Keys.offset(symbol, request.document()))
                      .map(mention -> Navigation.meantBy(source, mention));
          return element
              .map(found -> new Hierarchy(source, found, declarations, progress).related(relation))
              .orElse(List.of());
        });
  }

  @Override
  public List<Symbol> search(
      Workspace workspace, String typed, boolean typesOnly, int limit, Progress progress) {
    return analyses.working(
        () ->
            analyses
                .projects()
                .known(workspace, progress)
                .map(project -> new SymbolSearch(typed).in(project, typesOnly, limit, progress))
                .orElse(List.of()));
  }
}
