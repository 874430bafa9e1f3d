package dev.graft.query.rules;

import dev.graft.query.api.Rule;
import dev.graft.query.lang.Lexer;
import dev.graft.query.lang.Proposal;
import dev.graft.query.lang.QueryException;
import dev.graft.query.lang.Token;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One statement of a {@code .rules} or {@code .query} file.
 *
 * @param tokens at least one
 */
public record Statement(List<Token> tokens) {
  /** The words that start a statement. */
  public static final List<String> DIRECTIVES =
      List.of(
          "format",
          "rule",
          "critical",
          "warning",
          "enable",
          "disable",
          "include",
          "baseline",
          "coverage",
          "notmycode");

  /**
   * Splits a text where a line starts a statement, so that a mistake costs only its own.
   *
   * @param queries whether an empty line before an unindented one starts a statement too
   */
  public static List<Statement> split(String text, boolean queries) {
    List<Token> tokens = Lexer.tokens(text);
    List<Statement> statements = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= tokens.size(); i++) {
      if (i == tokens.size() || starts(text, tokens, i, queries)) {
        statements.add(new Statement(tokens.subList(first, i)));
        first = i;
      }
    }
    return statements;
  }

  private static boolean starts(String text, List<Token> tokens, int at, boolean queries) {
    Token token = tokens.get(at);
    String gap = text.substring(tokens.get(at - 1).end(), token.start());
    if (gap.indexOf('\n') < 0) {
      return false;
    }
    boolean unindented = gap.endsWith("\n");
    if (token.kind() == Token.Kind.WORD && DIRECTIVES.contains(token.text())) {
      return unindented
          || token.is("notmycode")
          || (at + 1 < tokens.size()
              && (tokens.get(at + 1).kind() == Token.Kind.STRING || tokens.get(at + 1).is("rule")));
    }
    return queries && unindented && gap.lines().skip(1).anyMatch(String::isBlank);
  }

  /** Whether a file holds queries to try out, rather than rules. */
  public static boolean holdsQueries(Path file) {
    return file.toString().endsWith(".query");
  }

  /** The last one that starts at or before an offset, or else the first. */
  public static @Nullable Statement at(List<Statement> statements, int offset) {
    Statement found = null;
    for (Statement statement : statements) {
      found = found == null || statement.first().start() <= offset ? statement : found;
    }
    return found;
  }

  public Token first() {
    return tokens.get(0);
  }

  public int end() {
    return tokens.get(tokens.size() - 1).end();
  }

  public boolean isRule() {
    return first().is("rule")
        || (first().is("critical") && tokens.size() > 1 && tokens.get(1).is("rule"));
  }

  /** Whether it is a setting, such as {@code disable "long-method"}. */
  public boolean isSetting() {
    return !isRule()
        && !first().is("notmycode")
        && first().kind() == Token.Kind.WORD
        && DIRECTIVES.contains(first().text());
  }

  /** The tokens of its query, after a rule's heading. A setting has none. */
  public List<Token> query() {
    int at = isSetting() ? tokens.size() : !isRule() ? 0 : first().is("rule") ? 1 : 2;
    while (isRule()
        && at < tokens.size()
        && (tokens.get(at).kind() == Token.Kind.STRING || tokens.get(at).is("because"))) {
      at++;
    }
    return tokens.subList(at, tokens.size());
  }

  /** Its query as it is written in {@code text}. */
  public String queryText(String text) {
    return query().isEmpty() ? "" : text.substring(query().get(0).start(), end());
  }

  /**
   * Reads a rule's heading.
   *
   * @throws QueryException if that is wrong
   */
  Rule rule(String text) {
    int at = first().is("rule") ? 1 : 2;
    int end = tokens.size() - query().size();
    Token id = string(at++, "write rule \"an-id\" \"What is wrong\"");
    if (!id.text().matches("[\\p{L}\\p{N}._-]{1,100}")) {
      throw new QueryException(
          id,
          "a rule's id has up to 100 letters, digits, '.', '_' and '-'; its title is the next string");
    }
    String title = at < end && !tokens.get(at).is("because") ? tokens.get(at++).text() : id.text();
    List<String> reason = new ArrayList<>();
    if (at < end && !tokens.get(at++).is("because")) {
      throw new QueryException(
          tokens.get(at - 1), "a rule has an id and a title; put 'because' before its reason");
    }
    while (at < end) {
      reason.add(string(at++, "write 'because' once").text());
    }
    if (query().isEmpty() || !query().get(0).is("warnif")) {
      throw QueryException.unexpected(
          query().isEmpty() ? id : query().get(0),
          "a rule needs a query that starts with 'warnif'",
          Proposal.keywords("warnif", "because"),
          "write 'warnif count > 0 from ...'");
    }
    return new Rule(
        id.text(), title, String.join(" ", reason), first().is("critical"), queryText(text));
  }

  /** The one argument of a setting. */
  Token argument() {
    Token value =
        first().is("format") && tokens.size() > 1
            ? tokens.get(1)
            : string(
                1,
                first().is("format") ? "write 'format 1'" : "write " + first().text() + " \"...\"");
    if (tokens.size() > 2) {
      throw unknown(tokens.get(2));
    }
    return value;
  }

  static QueryException unknown(Token token) {
    String advice = "a query needs a line such as rule \"an-id\" \"What is wrong\" before it";
    return token.is("warnif")
        ? new QueryException(token, advice)
        : QueryException.unexpected(
            token,
            "no statement starts with " + token.describe(),
            Proposal.keywords(DIRECTIVES.toArray(String[]::new)),
            advice);
  }

  private Token string(int at, String advice) {
    Token token = tokens.get(Math.min(at, tokens.size() - 1));
    if (at >= tokens.size() || token.kind() != Token.Kind.STRING) {
      throw QueryException.unexpected(
          token, "a string in double quotes is missing", List.of(), advice);
    }
    return token;
  }
}
