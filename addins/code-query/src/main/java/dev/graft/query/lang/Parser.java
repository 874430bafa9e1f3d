package dev.graft.query.lang;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Parses a query by recursive descent. */
final class Parser {
  /** The most levels that a query may have, so that nothing which walks it runs out of stack. */
  static final int MAX_DEPTH = 200;

  static final List<String> COMPARISONS = List.of("==", "!=", "<", "<=", ">", ">=");
  static final Set<String> KEYWORDS =
      Set.of(
          "from",
          "in",
          "let",
          "where",
          "orderby",
          "asc",
          "desc",
          "take",
          "select",
          "as",
          "warnif",
          "notmycode",
          "true",
          "false",
          "null",
          "optional");
  private static final List<List<String>> LEVELS =
      List.of(List.of("||"), List.of("&&"), COMPARISONS, List.of("+", "-"), List.of("*", "/", "%"));

  private final List<Token> tokens;
  private final Token end;
  private final boolean cutOff;
  private int at;
  private int depth;

  /** With {@code cutOff}, whatever is missing at the end is taken as given, for completion. */
  Parser(List<Token> tokens, boolean cutOff) {
    this.tokens = tokens;
    this.cutOff = cutOff;
    int last = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).end();
    end = new Token(Token.Kind.END, "", last, last);
  }

  boolean hasMore() {
    return at < tokens.size();
  }

  Node.Whole query() {
    Node.Binary warning = accept("warnif") ? warning() : null;
    boolean notMyCode = warning == null && accept("notmycode");
    List<Node.Clause> lets = new ArrayList<>();
    while (peek().is("let")) {
      lets.add(clause());
    }
    Node body = expression();
    if (hasMore() && !notMyCode) {
      throw leftOver(body);
    }
    depth = 0;
    return new Node.Whole(warning, notMyCode, lets, body);
  }

  private QueryException leftOver(Node body) {
    Token token = peek();
    if (body instanceof Node.Name name
        && Suggestions.nearest(name.name().text(), List.of("from", "warnif", "notmycode"))
            .isPresent()) {
      return QueryException.unexpected(
          name.name(),
          "a query cannot start with " + name.name().describe(),
          Proposal.keywords("from", "warnif", "notmycode"),
          "");
    }
    boolean late =
        body instanceof Node.From && (token.is("where") || token.is("orderby") || token.is("take"));
    return unexpected(
        "the end of the query",
        late ? "put it before 'select', which comes last" : "",
        "as",
        "&&",
        "||");
  }

  private Node.Binary warning() {
    if (!peek().is("count") && !peek().is("value")) {
      throw unexpected("'count' or 'value'", "write 'warnif count > 0'", "count", "value");
    }
    Token subject = next();
    Token operator = next();
    Token limit = next();
    if (operator.kind() != Token.Kind.SIGN
        || !COMPARISONS.contains(operator.text())
        || limit.kind() != Token.Kind.NUMBER) {
      throw new QueryException(
          subject,
          "this must be compared with a number; write 'warnif " + subject.text() + " > 0'");
    }
    return new Node.Binary(
        new Node.Name(subject, subject.start(), subject.end()),
        operator,
        number(limit),
        subject.start(),
        limit.end());
  }

  private Node expression() {
    int before = deeper();
    Node node = peek().is("from") ? from() : binary(0);
    if (accept("?")) {
      Node then = expression();
      expect(":", "write 'condition ? one : other'");
      node = new Node.Choice(node, then, expression(), node.start(), previousEnd());
    }
    depth = before;
    return node;
  }

  private Node from() {
    int start = peek().start();
    List<Node.Clause> clauses = new ArrayList<>();
    while (peek().is("from")
        || peek().is("let")
        || peek().is("where")
        || peek().is("orderby")
        || peek().is("take")) {
      clauses.add(clause());
    }
    if (!accept("select") && !isCutOff()) {
      String advice =
          hasMore()
              ? ""
              : "end with 'select " + Suggestions.clip(clauses.get(0).name().text()) + "'";
      throw unexpected(
          "'select' or another clause",
          advice,
          "select",
          "where",
          "orderby",
          "let",
          "from",
          "take",
          "desc",
          "&&",
          "||");
    }
    List<Node.Column> columns = new ArrayList<>();
    do {
      columns.add(new Node.Column(expression(), accept("as") ? name() : null));
    } while (accept(","));
    return new Node.From(clauses, columns, start, previousEnd());
  }

  private Node.Clause clause() {
    deeper();
    Token keyword = next();
    Token name = keyword;
    if (keyword.is("from") || keyword.is("let")) {
      name = name();
      expect(
          keyword.is("from") ? "in" : "=",
          keyword.is("from") ? "write 'from m in Methods'" : "write 'let name = value'");
    }
    List<Node.Key> values = new ArrayList<>();
    do {
      Node value = expression();
      values.add(new Node.Key(value, keyword.is("orderby") && !accept("asc") && accept("desc")));
    } while (keyword.is("orderby") && accept(","));
    return new Node.Clause(keyword, name, values);
  }

  private Node binary(int level) {
    if (level == LEVELS.size()) {
      return unary();
    }
    int before = depth;
    Node left = binary(level + 1);
    while (peek().kind() == Token.Kind.SIGN && LEVELS.get(level).contains(peek().text())) {
      deeper();
      left = new Node.Binary(left, next(), binary(level + 1), left.start(), previousEnd());
    }
    depth = before;
    return left;
  }

  private Node unary() {
    int before = depth;
    Node node;
    if (peek().is("!") || peek().is("-")) {
      deeper();
      Token operator = next();
      node = new Node.Unary(operator, unary(), operator.start(), previousEnd());
    } else {
      node = primary();
      while (accept(".")) {
        deeper();
        node = member(node);
      }
    }
    depth = before;
    return node;
  }

  private Node member(Node target) {
    if (peek().kind() != Token.Kind.WORD) {
      throw unexpected("a member's name", "");
    }
    Token name = next();
    Node argument = null;
    if (accept("(")) {
      argument = peek().is(")") ? null : argument();
      expect(")", peek().is(",") ? "members take one argument" : "");
    }
    return new Node.Member(target, name, argument, target.start(), previousEnd());
  }

  private Node argument() {
    if (at + 1 < tokens.size() && (tokens.get(at + 1).is("=>") || tokens.get(at + 1).is("->"))) {
      Token variable = name();
      next();
      return new Node.Lambda(variable, expression(), variable.start(), previousEnd());
    }
    return expression();
  }

  private Node primary() {
    Token token = peek();
    if (isCutOff() || accept("null")) {
      return new Node.Literal(null, token.start(), token.end());
    } else if (token.kind() == Token.Kind.NUMBER) {
      return number(next());
    } else if (token.kind() == Token.Kind.STRING) {
      return new Node.Literal(next().text(), token.start(), token.end());
    } else if (accept("true") || accept("false")) {
      return new Node.Literal(token.is("true"), token.start(), token.end());
    } else if (accept("(")) {
      Node inner = expression();
      expect(")", "");
      return inner;
    } else if (accept("optional")) {
      String advice = "write optional(\"a.name\")";
      expect("(", advice);
      if (peek().kind() != Token.Kind.STRING) {
        throw unexpected("a string", advice);
      }
      String value = next().text();
      expect(")", advice);
      return new Node.Unsure(value, token.start(), previousEnd());
    } else if (token.kind() == Token.Kind.WORD && !KEYWORDS.contains(token.text())) {
      return new Node.Name(next(), token.start(), token.end());
    }
    throw unexpected(
        "a value",
        at == 0
            ? "a query reads like 'from t in Types select t'"
            : token.is("from") ? "put an inner query in brackets" : "");
  }

  private static Node number(Token token) {
    double value = Double.parseDouble(token.text());
    if (Double.isInfinite(value)) {
      throw new QueryException(token, "this number is too large");
    }
    return new Node.Literal(value, token.start(), token.end());
  }

  private Token name() {
    if (peek().kind() != Token.Kind.WORD || KEYWORDS.contains(peek().text())) {
      throw unexpected("a name", "");
    }
    return next();
  }

  /** Returns the depth before. */
  private int deeper() {
    if (depth == MAX_DEPTH) {
      throw new QueryException(
          peek(), "the query has more than " + MAX_DEPTH + " levels; split it");
    }
    return depth++;
  }

  private void expect(String text, String advice) {
    if (!accept(text) && !isCutOff()) {
      throw unexpected("'" + text + "'", advice, text);
    }
  }

  private QueryException unexpected(String wanted, String advice, String... words) {
    return QueryException.unexpected(
        peek(),
        "expected " + wanted + ", but found " + peek().describe(),
        Proposal.keywords(words),
        advice.isEmpty() && peek().is("=") ? "compare with '=='" : advice);
  }

  private boolean isCutOff() {
    return cutOff && !hasMore();
  }

  private boolean accept(String text) {
    boolean found = peek().is(text);
    at += found ? 1 : 0;
    return found;
  }

  private Token peek() {
    return hasMore() ? tokens.get(at) : end;
  }

  private Token next() {
    return hasMore() ? tokens.get(at++) : end;
  }

  private int previousEnd() {
    return tokens.get(at - 1).end();
  }
}
