package dev.graft.query.lang;

import dev.graft.query.api.Element;
import dev.graft.query.model.CodeElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles the members of elements, and sees that the names in a query match something. */
final class ElementMembers {
  static final String IS_MY_CODE = "isMyCode";
  private static final int MAX_REMEMBERED = 20_000;

  private final Translator translator;
  private final Vocabulary vocabulary;

  ElementMembers(Translator translator, Vocabulary vocabulary) {
    this.translator = translator;
    this.vocabulary = vocabulary;
  }

  @Nullable Property property(Sort sort, String name) {
    for (Property property : vocabulary.of(sort)) {
      if (property.name().equals(name)) {
        return property;
      }
    }
    return null;
  }

  static List<Proposal> proposals(Vocabulary vocabulary, Sort sort) {
    List<Proposal> all = new ArrayList<>();
    for (Property property : vocabulary.of(sort)) {
      all.add(
          new Proposal(
              property.name(),
              Proposal.Role.MEMBER,
              "",
              property.sort().toString(),
              property.description()));
    }
    all.add(
        new Proposal(
            IS_MY_CODE,
            Proposal.Role.MEMBER,
            "",
            "Boolean",
            "Whether it belongs to `MyCode`; in the baseline, whether it would."));
    for (Relation relation : Relation.values()) {
      all.add(
          new Proposal(
              relation.word, Proposal.Role.MEMBER, "\"name\"", "Boolean", relation.description));
    }
    return all;
  }

  Code compile(Node.Member member, Code target) {
    String name = member.name().text();
    Relation relation = Relation.named(name);
    if (relation != null) {
      return relation(relation, Translator.argument(member, "\"a.name.with.*\""), target);
    } else if (name.equals(IS_MY_CODE)) {
      Translator.noArgument(member);
      return new Code(
          Sort.BOOLEAN,
          run -> target.value(run) instanceof CodeElement element && run.universe.isMine(element));
    }
    Property property = property(target.sort(), name);
    if (property == null) {
      String owners =
          Stream.of(Element.Kind.values())
              .map(Sort::of)
              .filter(sort -> property(sort, name) != null)
              .map(Sort::described)
              .collect(Collectors.joining(" or "));
      throw Translator.noSuchMember(
          member,
          target.sort(),
          proposals(vocabulary, target.sort()),
          owners.isEmpty() ? "" : "only " + owners + " has");
    }
    Translator.noArgument(member);
    translator.needs.putIfAbsent(property.need(), member.name());
    Property.Getter<CodeElement> getter = property.getter();
    return new Code(
        property.sort(),
        run -> {
          Object value =
              target.value(run) instanceof CodeElement element ? getter.of(element) : null;
          return value instanceof Number number ? Code.number(number.doubleValue()) : value;
        });
  }

  private Code relation(Relation relation, Node argument, Code subject) {
    Code other = translator.compile(argument);
    String pattern =
        argument instanceof Node.Unsure unsure
            ? unsure.value()
            : argument instanceof Node.Literal literal && literal.value() instanceof String text
                ? text
                : null;
    if (pattern == null && !other.sort().isElement()) {
      throw new QueryException(
          argument,
          "'"
              + relation.word
              + "' takes an element, or a name in quotes, but this is "
              + other.sort().described()
              + (other.sort().isList() ? "; ask the list, with '.any(x => ...)'" : ""));
    }
    int slot = translator.slots++;
    translator.preparations.add(
        run -> {
          Tests tests = new Tests(relation);
          if (pattern != null) {
            tests.known.put(pattern, relation.to(find(pattern, argument, relation, run), run));
          }
          run.slots[slot] = tests;
        });
    return new Code(
        Sort.BOOLEAN,
        run -> {
          Object key = other.value(run);
          return key != null
              && subject.value(run) instanceof CodeElement element
              && ((Tests) Objects.requireNonNull(run.slots[slot])).of(key, run).test(element);
        });
  }

  /** One relation's tests during one run, by their pattern or their element. */
  private static final class Tests {
    final Map<Object, Predicate<CodeElement>> known = new HashMap<>();
    private final Relation relation;

    Tests(Relation relation) {
      this.relation = relation;
    }

    Predicate<CodeElement> of(Object key, Run run) {
      Predicate<CodeElement> test = known.get(key);
      if (test == null) {
        if (known.size() == MAX_REMEMBERED) {
          known.clear();
        }
        test = relation.to(Set.of((CodeElement) key), run);
        known.put(key, test);
      }
      return test;
    }
  }

  private static Set<CodeElement> find(String pattern, Node argument, Relation relation, Run run) {
    Wildcards wildcards = new Wildcards(pattern);
    Set<CodeElement> found = wildcards.find(run, relation.namesTypes());
    if (found.isEmpty() && argument instanceof Node.Literal) {
      throw unmatched(
          argument, pattern, relation.namesTypes() ? "no type" : "nothing", wildcards.nearest(run));
    }
    return found;
  }

  /** A test of a package's or an assembly's name that none passes is as wrong as any other name. */
  void checkFilter(Node subject, Node argument, BiPredicate<String, String> test) {
    if (subject instanceof Node.Member member
        && (member.name().is("name") || member.name().is("fullName"))
        && argument instanceof Node.Literal literal
        && literal.value() instanceof String text) {
      Sort sort = translator.sortOf(member.target());
      if (sort == Sort.PACKAGE || sort == Sort.ASSEMBLY) {
        translator.preparations.add(
            run -> {
              List<String> names =
                  run.universe.assemblies().stream()
                      .<CodeElement>flatMap(
                          assembly ->
                              sort == Sort.PACKAGE
                                  ? assembly.parts().stream()
                                  : Stream.of(assembly))
                      .map(CodeElement::name)
                      .toList();
              if (names.stream().noneMatch(name -> test.test(name, text))) {
                throw unmatched(
                    argument,
                    text,
                    sort == Sort.PACKAGE ? "no package" : "no assembly",
                    Suggestions.nearest(text, names));
              }
            });
      }
    }
  }

  private static QueryException unmatched(
      Node argument, String pattern, String what, Optional<String> nearest) {
    String quoted = "\"" + Suggestions.clip(pattern) + "\"";
    return new QueryException(
        argument,
        quoted
            + " matches "
            + what
            + " in the application or in what it uses; "
            + nearest.map(name -> "did you mean \"" + name + "\"? If").orElse("if")
            + " it may be absent, write optional("
            + quoted
            + ")");
  }
}
