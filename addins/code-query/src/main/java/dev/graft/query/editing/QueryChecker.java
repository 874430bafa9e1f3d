package dev.graft.query.editing;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Severity;
import dev.graft.language.api.Checker;
import dev.graft.language.api.Document;
import dev.graft.language.api.Problem;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import dev.graft.language.api.Workspace;
import dev.graft.query.api.CodeBases;
import dev.graft.query.lang.Queries;
import dev.graft.query.lang.QueryException;
import dev.graft.query.rules.RuleBook;
import dev.graft.query.rules.Statement;
import dev.graft.query.service.CodeReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Marks the mistakes that need no build to be seen. */
final class QueryChecker implements Checker {
  private final Queries queries;

  QueryChecker(CodeReader reader) {
    queries = reader.queries();
  }

  @Override
  public List<Problem> check(Request request) {
    Document document = request.document();
    String text = document.text();
    if (text.length() > Queries.MAX_LENGTH) {
      return List.of(new Problem(Severity.ERROR, Span.at(0), "this file is larger than 1 MiB", ""));
    }
    boolean bare = Statement.holdsQueries(document.file());
    List<Statement> statements = Statement.split(text, bare);
    // Other tools have files that end in .rules too.
    if (!bare
        && !document.file().endsWith(CodeBases.RULES_FILE)
        && statements.stream().noneMatch(Statement::isRule)
        && !text.startsWith("format")) {
      return List.of();
    }
    List<QueryException> mistakes = new ArrayList<>();
    if (!bare) {
      RuleBook.of(document.file(), text).mistakes().stream()
          .filter(each -> each.file().equals(document.file()))
          .forEach(each -> mistakes.add(each.cause()));
    }
    for (Statement statement : statements) {
      request.progress().checkCancelled();
      boolean told =
          mistakes.stream()
              .anyMatch(
                  each ->
                      each.start() >= statement.first().start() && each.start() <= statement.end());
      try {
        if (!told && !statement.query().isEmpty()) {
          queries.compile(statement.query());
        }
      } catch (QueryException e) {
        mistakes.add(e);
      }
    }
    return mistakes.stream()
        .map(
            each ->
                new Problem(
                    Severity.ERROR,
                    new Span(each.start(), each.end()),
                    String.valueOf(each.getMessage()),
                    ""))
        .toList();
  }

  @Override
  public int checkAll(Workspace workspace, Progress progress, Consumer<Diagnostic> found) {
    Path file =
        workspace.folder() == null ? null : workspace.folder().resolve(CodeBases.RULES_FILE);
    if (file == null || !Files.isRegularFile(file)) {
      return 0;
    }
    Document document = workspace.read(file, StandardCharsets.UTF_8);
    for (Problem problem : check(new Request(document, workspace, progress))) {
      found.accept(Diagnostic.error(document.locate(problem.span().start()), problem.message()));
    }
    return 1;
  }
}
