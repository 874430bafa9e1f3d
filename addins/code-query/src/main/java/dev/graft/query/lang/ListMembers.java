package dev.graft.query.lang;

import static dev.graft.query.lang.TextMembers.member;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compiles one member of a list. */
final class ListMembers {
  static final List<Proposal> ALL =
      List.of(
          member(
              "count",
              "",
              "Number",
              "How many items there are; as `count(x => test)`, how many pass."),
          member(
              "any",
              "x => test",
              "Boolean",
              "Whether one passes; without a lambda, whether there is one."),
          member("all", "x => test", "Boolean", "Whether none fails."),
          member("where", "x => test", "List", "Those that pass."),
          member(
              "first",
              "",
              "item",
              "The first, or null; as `first(x => test)`, the first that passes."),
          member(
              "sum",
              "x => number",
              "Number",
              "Leaves out null. A list of numbers needs no lambda."),
          member("min", "x => number", "Number", "Likewise; null if there is none."),
          member("max", "x => number", "Number", "Likewise."),
          member("average", "x => number", "Number", "Likewise."),
          member("select", "x => value", "List", "A value for each item."),
          member("selectMany", "x => list", "List", "The items of each item's list."),
          member("distinct", "", "List", "Each item once."),
          member("take", "count", "List", "The first items."),
          member("contains", "item", "Boolean", "Whether that is one of them."),
          member("concat", "list", "List", "Its items, and then those of the other."),
          member("except", "list", "List", "Those that the other lacks."),
          member("intersect", "list", "List", "Those that the other has too."));

  private final Translator translator;
  private final Node.Member member;
  private final Code list;
  private final Sort item;

  ListMembers(Translator translator, Node.Member member, Code list) {
    this.translator = translator;
    this.member = member;
    this.list = list;
    item = list.sort().item();
  }

  Code compile() {
    String name = member.name().text();
    return switch (name) {
      case "count", "any", "first", "all", "where" ->
          member.argument() == null && !name.equals("all") && !name.equals("where")
              ? plain(name)
              : filtered(name, body(Sort.BOOLEAN));
      case "sum", "min", "max", "average" -> statistic(name);
      case "select", "selectMany" -> mapped(name.equals("selectMany"));
      case "concat", "except", "intersect" -> combined(name);
      case "contains" -> contains();
      case "take" -> take();
      case "distinct" -> {
        Translator.noArgument(member);
        yield new Code(list.sort(), run -> new ArrayList<>(new LinkedHashSet<>(items(run))));
      }
      default -> throw Translator.noSuchMember(member, list.sort(), ALL, "");
    };
  }

  /** For members that go through all items without a lambda. */
  private List<?> items(Run run) {
    run.step();
    return list.list(run);
  }

  private Translator.Body body(@Nullable Sort wanted) {
    Node argument = Translator.argument(member, "x => ...");
    if (!(argument instanceof Node.Lambda lambda)) {
      throw new QueryException(
          argument,
          member.name().describe()
              + " takes a lambda; write "
              + member.name().text()
              + "(x => ...)");
    }
    Translator.Body body = translator.lambda(lambda, item);
    if (wanted != null) {
      Translator.require(lambda.body(), body.code(), wanted);
    }
    return body;
  }

  private Code plain(String name) {
    return switch (name) {
      case "count" -> new Code(Sort.NUMBER, run -> (double) list.list(run).size());
      case "any" -> new Code(Sort.BOOLEAN, run -> !list.list(run).isEmpty());
      default ->
          new Code(
              item,
              run -> {
                List<?> items = list.list(run);
                return items.isEmpty() ? null : items.get(0);
              });
    };
  }

  private Code filtered(String name, Translator.Body test) {
    return switch (name) {
      case "any" -> new Code(Sort.BOOLEAN, run -> !filter(run, test, true, 1).isEmpty());
      case "all" -> new Code(Sort.BOOLEAN, run -> filter(run, test, false, 1).isEmpty());
      case "count" -> new Code(Sort.NUMBER, run -> (double) filter(run, test, true, -1).size());
      case "where" -> new Code(list.sort(), run -> filter(run, test, true, -1));
      default ->
          new Code(
              item,
              run -> {
                List<?> found = filter(run, test, true, 1);
                return found.isEmpty() ? null : found.get(0);
              });
    };
  }

  private List<?> filter(Run run, Translator.Body test, boolean wanted, int enough) {
    List<@Nullable Object> found = new ArrayList<>();
    for (Object each : list.list(run)) {
      if (test.at(run, each).holds(run) == wanted) {
        found.add(each);
        if (found.size() == enough) {
          break;
        }
      }
    }
    return found;
  }

  private Code statistic(String name) {
    Translator.Body value =
        item == Sort.NUMBER && member.argument() == null ? null : body(Sort.NUMBER);
    return new Code(
        Sort.NUMBER,
        run -> {
          DoubleSummaryStatistics all = new DoubleSummaryStatistics();
          for (Object each : items(run)) {
            if ((value == null ? each : value.at(run, each).value(run)) instanceof Double number) {
              all.accept(number);
            }
          }
          return Code.number(
              switch (name) {
                case "sum" -> all.getSum();
                case "min" -> all.getMin();
                case "max" -> all.getMax();
                default -> all.getSum() / all.getCount();
              });
        });
  }

  private Code mapped(boolean many) {
    Translator.Body value = body(null);
    Sort sort = value.code().sort();
    if (many && !sort.isList()) {
      throw new QueryException(
          member.name(), "its lambda gives " + sort.described() + ", not a list; use 'select'");
    }
    return new Code(
        many ? sort : Translator.listOf(member, sort),
        run -> {
          List<@Nullable Object> all = new ArrayList<>();
          for (Object each : list.list(run)) {
            if (many) {
              value.at(run, each).list(run).forEach(inner -> run.add(all, inner));
            } else {
              all.add(value.at(run, each).value(run));
            }
          }
          return all;
        });
  }

  private Code combined(String name) {
    Node argument = Translator.argument(member, "list");
    Code other = translator.compile(argument);
    Sort common = other.sort().isList() ? list.sort().common(other.sort()) : null;
    if (common == null) {
      throw new QueryException(
          argument,
          "this is "
              + other.sort().described()
              + ", but "
              + list.sort().described()
              + " is needed");
    }
    return new Code(
        name.equals("concat") ? common : list.sort(),
        run -> {
          List<@Nullable Object> all = new ArrayList<>(items(run));
          if (name.equals("concat")) {
            other.list(run).forEach(each -> run.add(all, each));
          } else {
            Set<?> others = new HashSet<>(other.list(run));
            all.removeIf(each -> others.contains(each) == name.equals("except"));
          }
          return all;
        });
  }

  private Code contains() {
    Node argument = Translator.argument(member, "item");
    Code sought = translator.compile(argument);
    if (item.common(sought.sort()) == null) {
      throw new QueryException(
          argument,
          list.sort().described()
              + " never contains "
              + sought.sort().described()
              + (item.isElement() && sought.sort() == Sort.TEXT
                  ? "; write any(x => x.matches(\"...\"))"
                  : ""));
    }
    return new Code(
        Sort.BOOLEAN,
        run -> {
          Object value = sought.value(run);
          return value != null && items(run).contains(value);
        });
  }

  private Code take() {
    Code count = translator.compile(Translator.argument(member, "10"), Sort.NUMBER);
    return new Code(
        list.sort(),
        run -> {
          List<?> items = list.list(run);
          int length = count.value(run) instanceof Double number ? number.intValue() : 0;
          return new ArrayList<>(items.subList(0, Math.max(0, Math.min(items.size(), length))));
        });
  }
}
