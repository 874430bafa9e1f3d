package dev.graft.query.service;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.query.api.Answer;
import dev.graft.query.api.CodeBase;
import dev.graft.query.api.Dependencies;
import dev.graft.query.api.Element;
import dev.graft.query.api.Verdict;
import dev.graft.query.api.Violation;
import dev.graft.query.lang.Need;
import dev.graft.query.lang.Queries;
import dev.graft.query.lang.Query;
import dev.graft.query.lang.QueryException;
import dev.graft.query.lang.Universe;
import dev.graft.query.model.Changes;
import dev.graft.query.model.CodeElement;
import dev.graft.query.model.Coverage;
import dev.graft.query.model.Graphs;
import dev.graft.query.model.Model;
import dev.graft.query.report.Html;
import dev.graft.query.rules.Accepted;
import dev.graft.query.rules.Check;
import dev.graft.query.rules.RuleBook;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A build that has been read, with its rules. */
public final class Analysis implements CodeBase {
  /** How long a query or a rule may run unless the user says otherwise. */
  public static final int DEFAULT_SECONDS = 30;

  /**
   * What goes with the inputs.
   *
   * @param rules the rules file, which need not exist
   * @param baseline if null, the one that the rules name
   * @param coverage if empty, the reports that the rules name, or else those that lie in the
   *     solution
   */
  public record Options(
      String name, Path rules, @Nullable Inputs baseline, List<Path> coverage, Duration limit) {}

  private final Queries queries;
  private final Options options;
  private final @Nullable RuleBook book;
  private final Set<Diagnostic> gaps = new LinkedHashSet<>();
  private final Model model;
  private final Universe universe;

  /**
   * Reads it all.
   *
   * @throws DiagnosticException if there is nothing to read, or the rules file is unreadable
   */
  public Analysis(Queries queries, Inputs inputs, Options options, Progress progress) {
    this.queries = queries;
    this.options = options;
    book = Files.exists(options.rules()) ? RuleBook.read(options.rules()) : null;
    model = inputs.read(progress);
    List<Path> reports =
        !options.coverage().isEmpty()
            ? options.coverage()
            : book != null && !book.coverage().isEmpty() ? book.coverage() : inputs.reports;
    if (!reports.isEmpty()) {
      Coverage.apply(reports, model);
    }
    gaps.addAll(inputs.gaps);
    gaps.addAll(model.gaps());
    Model older = readBaseline(progress);
    Universe all = new Universe(model, older);
    if (book != null) {
      book.mistakes().forEach(mistake -> gaps.add(mistake.diagnostic()));
      for (RuleBook.Placed placed : book.notMyCode()) {
        try {
          for (Query query : queries.compile(placed.statement().query())) {
            if (!query.isNotMyCode()) {
              throw new QueryException(
                  placed.statement().first(),
                  "a query after this one needs a line such as rule \"an-id\" before it");
            }
            all =
                query.missing(all) != Need.NOTHING
                    ? all
                    : all.without(query.run(all, progress, options.limit()));
          }
        } catch (QueryException e) {
          gaps.add(placed.diagnostic(e));
        }
      }
    }
    universe = all;
  }

  private @Nullable Model readBaseline(Progress progress) {
    try {
      Inputs inputs = options.baseline();
      if (inputs == null) {
        Path named = book == null ? null : book.baseline();
        if (named == null) {
          return null;
        }
        inputs = new Inputs().add(named);
      }
      inputs.borrowLibraries(model);
      Model older = inputs.read(progress);
      gaps.addAll(inputs.gaps);
      Changes.pair(older, model);
      return older;
    } catch (DiagnosticException e) {
      gaps.add(e.diagnostic());
      return null;
    }
  }

  public Model model() {
    return model;
  }

  @Override
  public List<Diagnostic> gaps() {
    return List.copyOf(gaps);
  }

  @Override
  public Answer query(String text, Progress progress) {
    try {
      return run(queries.compile(text), progress);
    } catch (QueryException e) {
      Diagnostic problem = e.in(Path.of("query"), text);
      throw new DiagnosticException(problem.location(), problem.message(), e);
    }
  }

  /** The answer to the last query; those before it are {@code notmycode} queries. */
  public Answer run(List<Query> script, Progress progress) {
    Universe seen = universe;
    for (Query query : script.subList(0, script.size() - 1)) {
      seen = seen.without(query.run(seen, progress, options.limit()));
    }
    return script.get(script.size() - 1).run(seen, progress, options.limit());
  }

  @Override
  public Verdict check(Progress progress) {
    return new Check(queries, universe, progress, options.limit())
        .run(book == null ? RuleBook.shipped() : book, accepted(), gaps());
  }

  public Accepted accepted() {
    return Accepted.beside(options.rules());
  }

  @Override
  public void accept(List<Violation> violations) {
    accepted().add(violations, List.of());
  }

  @Override
  public Dependencies dependencies(List<Element> elements) {
    return Graphs.among(elements.stream().map(CodeElement.class::cast).toList());
  }

  @Override
  public Answer explain(Element user, Element used) {
    return Graphs.explain((CodeElement) user, (CodeElement) used);
  }

  @Override
  public String html(Verdict verdict) {
    Answer packages = query("from p in MyCode.Packages where !p.isTest select p", Progress.NONE);
    return Html.write(
        options.name(),
        Objects.requireNonNull(options.rules().getParent()),
        verdict,
        Graphs.among(
            packages.rows().stream()
                .map(row -> (CodeElement) Objects.requireNonNull(row.get(0)))
                .toList()));
  }
}
