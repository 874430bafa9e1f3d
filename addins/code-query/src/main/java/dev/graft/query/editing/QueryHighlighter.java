package dev.graft.query.editing;

import dev.graft.language.api.Highlighter;
import dev.graft.language.api.Kind;
import dev.graft.language.api.Outliner;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import dev.graft.language.api.Symbol;
import dev.graft.query.lang.Queries;
import dev.graft.query.lang.Token;
import dev.graft.query.rules.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Colours the words of the language, and outlines the rules of a file. */
final class QueryHighlighter implements Highlighter, Outliner {
  @Override
  public List<Highlight> highlights(Request request) {
    List<Highlight> found = new ArrayList<>();
    for (Statement statement : statements(request)) {
      int heading = statement.tokens().size() - statement.query().size();
      for (int i = 0; i < statement.tokens().size(); i++) {
        Token token = statement.tokens().get(i);
        if (token.kind() == Token.Kind.WORD) {
          boolean member = i > 0 && statement.tokens().get(i - 1).is(".");
          Kind kind =
              Character.isUpperCase(token.text().charAt(0))
                  ? Kind.CLASS
                  : member
                      ? Kind.FIELD
                      : i < heading || Queries.isKeyword(token.text())
                          ? Kind.KEYWORD
                          : Kind.VARIABLE;
          found.add(new Highlight(span(token), kind, Set.of()));
        }
      }
    }
    return found;
  }

  @Override
  public List<Occurrence> occurrences(Request request, int offset) {
    return List.of();
  }

  @Override
  public List<Outliner.Node> outline(Request request) {
    List<Outliner.Node> nodes = new ArrayList<>();
    for (Statement statement : statements(request)) {
      Token id =
          statement.tokens().stream()
              .limit(3)
              .filter(token -> token.kind() == Token.Kind.STRING)
              .findFirst()
              .orElse(null);
      if (statement.isRule() && id != null) {
        Symbol symbol =
            new Symbol(
                id.text(), Kind.VALUE, Set.of(), "", "", request.document().locate(id.start()), "");
        nodes.add(
            new Outliner.Node(
                symbol,
                new Span(statement.first().start(), statement.end()),
                span(id),
                List.of(),
                List.of()));
      }
    }
    return nodes;
  }

  private static List<Statement> statements(Request request) {
    return Statement.split(
        request.document().text(), Statement.holdsQueries(request.document().file()));
  }

  private static Span span(Token token) {
    return new Span(token.start(), token.end());
  }
}
