package dev.graft.query.cli;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Invocation;
import dev.graft.core.api.Progress;
import dev.graft.query.api.Answer;
import dev.graft.query.lang.Query;
import dev.graft.query.lang.QueryException;
import dev.graft.query.report.Tables;
import dev.graft.query.service.Analysis;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.openide.util.Lookup;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graft query}. */
final class QueryCommand extends ReadingCommand {
  private static final int MAX_EXCERPT = 200;

  @Parameters(
      index = "0",
      paramLabel = "QUERY",
      description =
          "Such as 'from m in MyCode.Methods where m.complexity > 15 select m, m.complexity'.")
  private String text = "";

  @Parameters(
      index = "1..*",
      paramLabel = "INPUT",
      description =
          "A solution, a jar, or a folder of classes or jars; by default the current folder.")
  private List<Path> inputs = new ArrayList<>();

  @Option(names = "--json", description = "Print an array of rows.")
  private boolean json;

  @Option(names = "--csv", description = "Print comma-separated values.")
  private boolean csv;

  QueryCommand(Invocation invocation, Lookup services) {
    super(invocation, services);
  }

  @Override
  int execute() {
    if (json && csv) {
      return usageError("give --json or --csv, not both");
    }
    List<Diagnostic> gaps = List.of();
    try {
      List<Query> script = queries.compile(text);
      Analysis analysis = read(inputs.isEmpty() ? List.of(Path.of("")) : inputs);
      gaps = analysis.gaps();
      gaps.forEach(invocation.err()::println);
      Answer answer = analysis.run(script, Progress.NONE);
      invocation
          .out()
          .print(json ? Tables.json(answer) : csv ? Tables.csv(answer) : Tables.text(answer));
      invocation.out().flush();
      if (answer.warns()) {
        invocation
            .err()
            .println(
                Diagnostic.warning(
                    null,
                    "the query warns: "
                        + (answer.scalar()
                            ? "its value is " + Answer.text(answer.rows().get(0).get(0))
                            : "its count is " + answer.rows().size())));
      }
    } catch (QueryException e) {
      explain(e);
      return 1;
    }
    if (!gaps.isEmpty()) {
      invocation.err().println(Diagnostic.error(null, "the result is incomplete"));
    }
    return gaps.isEmpty() ? 0 : 1;
  }

  /** The message, the line of the query, and a mark under the place. */
  private void explain(QueryException problem) {
    Diagnostic diagnostic = problem.in(Path.of("query"), text);
    invocation.err().println(diagnostic);
    int column = Objects.requireNonNull(diagnostic.location()).column() - 1;
    String line =
        text.substring(problem.start() - column).lines().findFirst().orElse("").replace('\t', ' ');
    if (!line.isBlank() && line.length() <= MAX_EXCERPT) {
      invocation.err().println("  " + line);
      invocation
          .err()
          .println(
              "  "
                  + " ".repeat(column)
                  + "^"
                      .repeat(
                          Math.max(
                              1,
                              Math.min(problem.end() - problem.start(), line.length() - column))));
    }
  }
}
