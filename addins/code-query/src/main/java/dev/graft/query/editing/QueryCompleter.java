package dev.graft.query.editing;

import dev.graft.language.api.Completer;
import dev.graft.language.api.Completion;
import dev.graft.language.api.Completions;
import dev.graft.language.api.Documentation;
import dev.graft.language.api.Documenter;
import dev.graft.language.api.Kind;
import dev.graft.language.api.Request;
import dev.graft.query.api.Element;
import dev.graft.query.lang.Lexer;
import dev.graft.query.lang.Proposal;
import dev.graft.query.lang.Token;
import dev.graft.query.model.CodeElement;
import dev.graft.query.model.CodeType;
import dev.graft.query.rules.RuleBook;
import dev.graft.query.rules.Statement;
import dev.graft.query.service.CodeReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Proposes words, members and the names in the last build, and describes them. */
final class QueryCompleter implements Completer, Documenter {
  private static final int MAX_NAMES = 2000;

  private final CodeReader reader;

  QueryCompleter(CodeReader reader) {
    this.reader = reader;
  }

  @Override
  public Completions complete(Request request, int offset) {
    String text = request.document().text();
    int start = wordStart(text, offset);
    int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
    String line = text.substring(lineStart, offset);
    List<Token> tokens = Lexer.tokens(line);
    Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
    if (line.substring(last == null ? 0 : last.end()).contains("//")) {
      return Completions.NONE;
    } else if (last != null && last.kind() == Token.Kind.BAD && line.charAt(last.start()) == '"') {
      Token before = tokens.size() > 1 ? tokens.get(tokens.size() - 2) : last;
      int quote = lineStart + last.start() + 1;
      if (tokens.size() == 2
          && Stream.of("enable", "disable", "critical", "warning").anyMatch(before::is)) {
        return new Completions(
            quote,
            RuleBook.of(request.document().file(), text).entries().stream()
                .map(RuleBook.Entry::rule)
                .map(
                    rule ->
                        new Completion(
                            rule.id(),
                            Kind.VALUE,
                            Set.of(),
                            "",
                            rule.title(),
                            Completion.literal(rule.id()),
                            0,
                            rule.reason()))
                .toList(),
            false);
      }
      return before.is("(")
          ? new Completions(start, names(text.substring(quote, start)), false)
          : Completions.NONE;
    }
    return new Completions(
        start, proposals(request, start).stream().map(QueryCompleter::completion).toList(), false);
  }

  private static int wordStart(String text, int offset) {
    int start = offset;
    while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  private List<Proposal> proposals(Request request, int start) {
    boolean bare = Statement.holdsQueries(request.document().file());
    String before = request.document().text().substring(0, start);
    // A word at the caret tells whether a new statement starts there.
    List<Statement> statements =
        Statement.split(
            before + " x".substring(before.isEmpty() || before.endsWith("\n") ? 1 : 0), bare);
    Statement statement = statements.get(statements.size() - 1);
    if (!bare && (before.isEmpty() || before.endsWith("\n"))) {
      return Proposal.keywords(Statement.DIRECTIVES.toArray(String[]::new));
    }
    List<Token> query = statement.query();
    if (query.isEmpty()) {
      return statement.first().is("critical") ? Proposal.keywords("rule") : List.of();
    }
    return statement.isRule() && query.size() == 1
        ? Proposal.keywords("warnif", "because")
        : reader.queries().proposals(query.subList(0, query.size() - 1), start);
  }

  private static Completion completion(Proposal proposal) {
    String parameter = proposal.parameter();
    String arguments =
        parameter.isEmpty()
            ? ""
            : parameter.startsWith("\"")
                ? "(\"$1\")$0"
                : parameter.contains("=>") ? "(${1:x} => $2)$0" : "($1)$0";
    Kind kind =
        switch (proposal.role()) {
          case KEYWORD -> Kind.KEYWORD;
          case DOMAIN -> Kind.PACKAGE;
          case VARIABLE -> Kind.VARIABLE;
          case MEMBER -> parameter.isEmpty() ? Kind.FIELD : Kind.METHOD;
        };
    return new Completion(
        proposal.name(),
        kind,
        Set.of(),
        parameter.isEmpty() ? "" : "(" + parameter + ")",
        proposal.type(),
        Completion.literal(proposal.name()) + arguments,
        kind == Kind.VARIABLE ? 1 : 0,
        proposal.description());
  }

  /** The next parts of the names that start with {@code typed}, which is empty or ends in a dot. */
  private List<Completion> names(String typed) {
    Map<String, Kind> parts = new TreeMap<>();
    for (CodeElement type :
        reader.latest().map(model -> model.all(Element.Kind.TYPE)).orElse(List.of())) {
      String name = type.fullName();
      if (name.startsWith(typed) && name.indexOf('$') < 0 && name.indexOf('-') < 0) {
        int dot = name.indexOf('.', typed.length());
        parts.merge(
            name.substring(typed.length(), dot < 0 ? name.length() : dot),
            dot < 0 ? Kind.CLASS : Kind.PACKAGE,
            (one, other) -> one == Kind.CLASS ? one : other);
      } else if (typed.length() == name.length() + 1 && typed.startsWith(name)) {
        ((CodeType) type)
            .allMembers()
            .forEach(
                member ->
                    parts.put(
                        member.name(),
                        member.kind() == Element.Kind.METHOD ? Kind.METHOD : Kind.FIELD));
      }
    }
    return parts.entrySet().stream()
        .limit(MAX_NAMES)
        .map(
            part ->
                new Completion(
                    part.getKey(),
                    part.getValue(),
                    Set.of(),
                    "",
                    "",
                    Completion.literal(part.getKey()),
                    part.getKey().startsWith("<") ? -1 : 0,
                    ""))
        .toList();
  }

  @Override
  public Optional<Documentation> describe(Request request, Completion selected) {
    String html =
        selected
            .key()
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replaceAll("`([^`]*)`", "<code>$1</code>");
    String type = selected.type().isEmpty() ? "" : ": " + selected.type();
    return html.isEmpty()
        ? Optional.empty()
        : Optional.of(new Documentation(selected.name() + selected.detail() + type, html));
  }

  @Override
  public Optional<Documentation> describe(Request request, int offset) {
    String text = request.document().text();
    int end = offset;
    while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    String word = text.substring(wordStart(text, end), end);
    return complete(request, end).items().stream()
        .filter(item -> item.name().equals(word))
        .findFirst()
        .flatMap(item -> describe(request, item));
  }
}
