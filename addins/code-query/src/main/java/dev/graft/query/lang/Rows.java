package dev.graft.query.lang;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A compiled {@code from ... select}. Rows stream through its clauses; only {@code orderby} holds
 * them.
 */
final class Rows {
  /** One run of a clause. The variables of the row are in the run's slots. */
  private interface Stage {
    /** False once no more rows are wanted. */
    boolean accept();

    default void end() {}
  }

  /** Makes a stage that hands its rows to the next. */
  private interface Clause {
    Stage before(Stage next, Run run);
  }

  private record Held(List<@Nullable Object> variables, List<@Nullable Object> keys) {}

  final List<Code> columns = new ArrayList<>();
  private final Node.From node;
  private final List<Clause> clauses = new ArrayList<>();
  private final List<Integer> slots = new ArrayList<>();

  Rows(Translator translator, Node.From node) {
    this.node = node;
    columns.addAll(
        translator.scoped(
            () -> {
              node.clauses().forEach(clause -> clauses.add(compile(translator, clause)));
              return node.columns().stream()
                  .map(column -> translator.compile(column.value()))
                  .toList();
            }));
  }

  private Clause compile(Translator translator, Node.Clause clause) {
    Node value = clause.values().get(0).value();
    switch (clause.keyword().text()) {
      case "where" -> {
        Code test = translator.compile(value, Sort.BOOLEAN);
        return (next, run) -> () -> !test.holds(run) || next.accept();
      }
      case "orderby" -> {
        return ordering(translator, clause.values());
      }
      case "take" -> {
        return taking(translator.compile(value, Sort.NUMBER));
      }
      default -> {
        Code code = translator.compile(value);
        boolean let = clause.keyword().is("let");
        if (!let && !code.sort().isList()) {
          throw new QueryException(
              value,
              "this is "
                  + code.sort().described()
                  + ", but 'from' needs a list; for one value, write 'let'");
        }
        int slot = translator.declare(clause.name(), let ? code.sort() : code.sort().item());
        slots.add(slot);
        return let ? binding(code, slot) : looping(code, slot);
      }
    }
  }

  private static Clause binding(Code value, int slot) {
    return (next, run) ->
        () -> {
          run.slots[slot] = value.value(run);
          return next.accept();
        };
  }

  private static Clause looping(Code list, int slot) {
    return (next, run) ->
        () -> {
          for (Object item : list.list(run)) {
            run.step();
            run.slots[slot] = item;
            if (!next.accept()) {
              return false;
            }
          }
          return true;
        };
  }

  private static Clause taking(Code count) {
    return (next, run) ->
        new Stage() {
          private int taken;

          @Override
          public boolean accept() {
            double wanted = count.value(run) instanceof Double number ? Math.floor(number) : 0;
            return ++taken <= wanted && next.accept() && taken < wanted;
          }
        };
  }

  private Clause ordering(Translator translator, List<Node.Key> keys) {
    List<Code> codes = new ArrayList<>();
    for (Node.Key key : keys) {
      Code code = translator.compile(key.value());
      if (code.sort().isList()) {
        throw new QueryException(key.value(), "lists have no order; add '.count'");
      }
      codes.add(code);
    }
    List<Integer> saved = List.copyOf(slots);
    return (next, run) ->
        new Stage() {
          private final List<@Nullable Object> held = new ArrayList<>();

          @Override
          public boolean accept() {
            @Nullable Object[] variables = new Object[saved.size()];
            Arrays.setAll(variables, i -> run.slots[saved.get(i)]);
            run.keep(variables);
            run.add(held, new Held(Arrays.asList(variables), values(codes, run)));
            return true;
          }

          @Override
          public void end() {
            for (Held row :
                held.stream()
                    .map(Held.class::cast)
                    .sorted((one, other) -> compare(one, other, keys, run))
                    .toList()) {
              run.step();
              for (int i = 0; i < saved.size(); i++) {
                run.slots[saved.get(i)] = row.variables().get(i);
              }
              if (!next.accept()) {
                break;
              }
            }
          }
        };
  }

  private static int compare(Held one, Held other, List<Node.Key> keys, Run run) {
    run.step();
    int order = 0;
    for (int i = 0; order == 0 && i < keys.size(); i++) {
      order =
          Code.compare(one.keys().get(i), other.keys().get(i))
              * (keys.get(i).descending() ? -1 : 1);
    }
    return Integer.signum(order);
  }

  private static List<@Nullable Object> values(List<Code> codes, Run run) {
    @Nullable Object[] values = new Object[codes.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = codes.get(i).value(run);
    }
    run.keep(values);
    return Arrays.asList(values);
  }

  /** Collects what {@code result} computes for each row. */
  private List<@Nullable Object> collect(Run run, Code.Eval result) {
    List<@Nullable Object> results = new ArrayList<>();
    Deque<Stage> stages = new ArrayDeque<>();
    stages.push(
        () -> {
          run.add(results, result.in(run));
          return true;
        });
    for (int i = clauses.size() - 1; i >= 0; i--) {
      stages.push(clauses.get(i).before(stages.element(), run));
    }
    stages.element().accept();
    stages.forEach(Stage::end);
    return results;
  }

  /** Each row as a list of its cells. */
  List<@Nullable Object> table(Run run) {
    return collect(run, same -> values(columns, run));
  }

  /** As a value within another query. */
  Code asList() {
    if (columns.size() > 1) {
      throw new QueryException(
          node.columns().get(1).value(), "an inner query selects one value; remove the others");
    }
    Code column = columns.get(0);
    return new Code(
        Translator.listOf(node.columns().get(0).value(), column.sort()),
        run -> {
          long before = run.kept();
          List<@Nullable Object> items = collect(run, column.eval());
          if (column.sort() != Sort.TEXT) {
            run.release(before);
          }
          return items;
        });
  }
}
