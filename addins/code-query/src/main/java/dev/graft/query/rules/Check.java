package dev.graft.query.rules;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.query.api.Answer;
import dev.graft.query.api.Rule;
import dev.graft.query.api.Verdict;
import dev.graft.query.api.Violation;
import dev.graft.query.lang.Need;
import dev.graft.query.lang.Queries;
import dev.graft.query.lang.Query;
import dev.graft.query.lang.QueryException;
import dev.graft.query.lang.Universe;
import dev.graft.query.model.CodeElement;
import dev.graft.query.model.Declared;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of rules on one build. */
public final class Check {
  private final Queries queries;
  private final Universe universe;
  private final Progress progress;
  private final Duration limit;
  private final Map<String, Diagnostic> broken = new ConcurrentSkipListMap<>();
  private Set<String> accepted = Set.of();

  /** {@code limit} holds for each rule. */
  public Check(Queries queries, Universe universe, Progress progress, Duration limit) {
    this.queries = queries;
    this.universe = universe;
    this.progress = progress;
    this.limit = limit;
  }

  public Verdict run(RuleBook book, Accepted file, List<Diagnostic> gaps) {
    List<Diagnostic> problems = new ArrayList<>(gaps);
    try {
      accepted = file.read();
    } catch (DiagnosticException e) {
      problems.add(e.diagnostic());
    }
    List<RuleBook.Entry> enabled = book.entries().stream().filter(RuleBook.Entry::enabled).toList();
    AtomicInteger started = new AtomicInteger();
    List<Verdict.Result> results =
        enabled.parallelStream()
            .map(
                entry -> {
                  progress.checkCancelled();
                  progress.update(
                      entry.rule().id(), (double) started.getAndIncrement() / enabled.size());
                  return run(entry);
                })
            .toList();
    problems.addAll(broken.values());
    return new Verdict(results, problems);
  }

  private Verdict.Result run(RuleBook.Entry entry) {
    Rule rule = entry.rule();
    try {
      Query query = queries.compile(entry.source().statement().query()).get(0);
      Need missing = query.missing(universe);
      if (missing != Need.NOTHING) {
        return new Verdict.Result(
            rule,
            missing == Need.BASELINE ? Verdict.State.NEEDS_BASELINE : Verdict.State.NEEDS_COVERAGE,
            List.of());
      }
      Answer answer = query.run(universe, progress, limit);
      return answer.warns()
          ? violated(entry, query, answer)
          : new Verdict.Result(rule, Verdict.State.PASSED, List.of());
    } catch (QueryException e) {
      Diagnostic cause = entry.source().diagnostic(e);
      broken.put(
          rule.id(), Diagnostic.error(cause.location(), cause.message() + " [" + rule.id() + "]"));
      return new Verdict.Result(rule, Verdict.State.BROKEN, List.of());
    }
  }

  private Verdict.Result violated(RuleBook.Entry entry, Query query, Answer answer) {
    List<Violation> found = new ArrayList<>();
    for (List<@Nullable Object> row : answer.rows()) {
      progress.checkCancelled();
      found.add(violation(entry, answer.columns(), row));
    }
    if (found.isEmpty()) {
      // A rule may also warn of too few rows.
      found.add(violation(entry, List.of("count"), List.of(0L)));
    }
    long open = found.stream().filter(each -> !each.accepted()).count();
    boolean still =
        open > 0 && (answer.scalar() || open == found.size() || query.warnsAt((double) open));
    return new Verdict.Result(
        entry.rule(), still ? Verdict.State.VIOLATED : Verdict.State.PASSED, found);
  }

  private Violation violation(
      RuleBook.Entry entry, List<String> columns, List<@Nullable Object> row) {
    List<CodeElement> elements =
        row.stream().filter(CodeElement.class::isInstance).map(CodeElement.class::cast).toList();
    CodeElement subject = elements.isEmpty() ? null : elements.get(0);
    List<String> details = new ArrayList<>();
    for (int i = 0; i < row.size(); i++) {
      String cell = Answer.text(row.get(i));
      if (!cell.isEmpty() && !Objects.equals(row.get(i), subject)) {
        details.add(columns.get(i) + ": " + cell);
      }
    }
    String text = String.join("; ", details);
    if (subject != null) {
      String name =
          subject instanceof Declared declared ? declared.qualifiedLabel() : subject.label();
      text = details.isEmpty() ? name : name + " (" + text + ")";
    }
    // Numbers and lists are left out, as they change while the violation stays the same.
    Stream<String> parts =
        subject != null
            ? elements.stream().map(CodeElement::key)
            : row.stream().filter(String.class::isInstance).map(String::valueOf);
    String key = parts.collect(Collectors.joining(" | ")).replaceAll("[\\p{Cc}\\p{Cs}]", "?");
    return new Violation(
        entry.rule(),
        subject,
        subject != null ? placeOf(subject) : placeOf(entry),
        text,
        key,
        accepted.contains(Accepted.line(entry.rule(), key)));
  }

  private static @Nullable Location placeOf(RuleBook.Entry entry) {
    return entry.shipped()
        ? null
        : entry
            .source()
            .diagnostic(new QueryException(entry.source().statement().first(), ""))
            .location();
  }

  /** What was removed is reported where it was. */
  private static @Nullable Location placeOf(CodeElement element) {
    CodeElement now = element;
    while (now != null && now.assembly().model().isBaseline()) {
      now = now.counterpart() != null ? now.counterpart() : now.enclosing();
    }
    return now == null ? null : now.place();
  }
}
