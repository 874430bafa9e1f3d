package dev.graft.query.lang;

import dev.graft.core.api.Progress;
import dev.graft.query.api.Answer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A query that has been parsed and checked. It can run on any build, also on several threads. */
public final class Query {
  private final Node.Whole whole;
  private final Translator translator;
  private final List<Consumer<Run>> lets = new ArrayList<>();
  private final List<String> columns = new ArrayList<>();
  private final Function<Run, List<?>> rows;
  private final boolean scalar;

  Query(Node.Whole whole, Vocabulary vocabulary) {
    this.whole = whole;
    translator = new Translator(vocabulary);
    for (Node.Clause let : whole.lets()) {
      Code value = translator.compile(let.values().get(0).value());
      int slot = translator.declare(let.name(), value.sort());
      lets.add(run -> run.slots[slot] = value.value(run));
    }
    Sort first;
    if (whole.body() instanceof Node.From from) {
      Rows table = new Rows(translator, from);
      from.columns().forEach(this::addColumn);
      first = table.columns.get(0).sort();
      rows = table::table;
      scalar = false;
    } else {
      Code code = translator.compile(whole.body());
      scalar = !code.sort().isList();
      first = scalar ? code.sort() : code.sort().item();
      columns.add(first.isElement() ? first.toString().toLowerCase(Locale.ROOT) : "value");
      rows =
          run ->
              (scalar ? Collections.singletonList(code.value(run)) : code.list(run))
                  .stream().map(Collections::singletonList).toList();
    }
    checkPurpose(first);
  }

  private void checkPurpose(Sort first) {
    if (whole.notMyCode() && !first.isElement()) {
      throw new QueryException(
          whole.body(), "a notmycode query selects elements, but this gives " + first.described());
    }
    Node.Binary warning = whole.warning();
    if (warning != null && ((Node.Name) warning.left()).name().is("count") == scalar) {
      throw new QueryException(
          warning.left(),
          scalar
              ? "the query gives one value, not rows; write 'warnif value'"
              : "the query gives rows; write 'warnif count'");
    } else if (warning != null && scalar && first != Sort.NUMBER) {
      throw new QueryException(
          whole.body(), "'warnif value' needs a Number, but this is " + first.described());
    }
  }

  /**
   * Named after its last member, or after all its members if that is taken: {@code
   * older.complexity}.
   */
  private void addColumn(Node.Column column) {
    if (columns.size() == Parser.MAX_DEPTH) {
      throw new QueryException(column.value(), "a query may have " + Parser.MAX_DEPTH + " columns");
    }
    String name = column.value() instanceof Node.Name variable ? variable.name().text() : "value";
    if (column.name() != null) {
      name = column.name().text();
    } else if (column.value() instanceof Node.Member member) {
      name = member.name().text();
      if (member.target() instanceof Node.Member inner
          && (columns.contains(name) || name.equals("count") || inner.name().is("older"))) {
        name = inner.name().text() + '.' + name;
      }
    }
    String unique = name;
    for (int i = 2; columns.contains(unique); i++) {
      unique = name + i;
    }
    columns.add(unique);
  }

  public boolean isNotMyCode() {
    return whole.notMyCode();
  }

  /** Whether its {@code warnif} holds for this count or value. */
  public boolean warnsAt(double measure) {
    Node.Binary warning = whole.warning();
    return warning != null
        && Operators.compare(
            measure,
            warning.operator().text(),
            (Double) Objects.requireNonNull(((Node.Literal) warning.right()).value()));
  }

  /** What it needs and has not got. */
  public Need missing(Universe universe) {
    if (universe.baseline == null && translator.needs.containsKey(Need.BASELINE)) {
      return Need.BASELINE;
    }
    return !universe.model.hasCoverage() && translator.needs.containsKey(Need.COVERAGE)
        ? Need.COVERAGE
        : Need.NOTHING;
  }

  /**
   * Runs it.
   *
   * @throws QueryException if a name matches nothing, a need is missing, or it runs away
   */
  public Answer run(Universe universe, Progress progress, Duration limit) {
    Need missing = missing(universe);
    if (missing != Need.NOTHING) {
      Token token = Objects.requireNonNull(translator.needs.get(missing));
      throw new QueryException(
          token,
          token.describe()
              + (missing == Need.BASELINE
                  ? " needs an older build; name one with --baseline, or choose one in the Analyze menu"
                  : " needs JaCoCo's XML report; make one with 'mvn jacoco:report', or name one with --coverage"));
    }
    try {
      return answer(new Run(universe, translator.slots, whole.body(), progress, limit));
    } catch (OutOfMemoryError e) {
      // Each list has a limit, but a query can hold many. All that it held is free again here.
      throw new QueryException(
          whole.body(), "the query was stopped, as it needs more memory than there is");
    }
  }

  private Answer answer(Run run) {
    translator.preparations.forEach(preparation -> preparation.accept(run));
    lets.forEach(let -> let.accept(run));
    List<List<@Nullable Object>> cells = new ArrayList<>();
    for (Object row : rows.apply(run)) {
      cells.add(cells((List<?>) row));
    }
    boolean warns =
        scalar
            ? cells.get(0).get(0) instanceof Number value && warnsAt(value.doubleValue())
            : warnsAt(cells.size());
    return new Answer(List.copyOf(columns), Collections.unmodifiableList(cells), scalar, warns);
  }

  private static List<@Nullable Object> cells(List<?> values) {
    return values.stream().<@Nullable Object>map(Query::cell).toList();
  }

  /** A value as an {@link Answer} has it. */
  static @Nullable Object cell(@Nullable Object value) {
    if (value instanceof Double number && number == Math.rint(number) && Math.abs(number) < 1e15) {
      return number.longValue();
    }
    return value instanceof List<?> list ? cells(list) : value;
  }
}
