package dev.graft.git.members;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds which of some newer members each older one has become, by ever weaker signs. */
final class Pairing {
  /** More pairs than this are not weighed against each other. */
  private static final long MAX_COMPARISONS = 100_000;

  private static final double ALIKE = 0.7;

  /** Code of fewer tokens is alike by chance. */
  private static final int TELLING = 12;

  private final Set<Member> older;
  private final Set<Member> newer;
  private final Map<Member, Member> pairs = new LinkedHashMap<>();

  Pairing(List<Member> older, List<Member> newer) {
    this.older = new LinkedHashSet<>(older);
    this.newer = new LinkedHashSet<>(newer);
  }

  /** From older to newer. */
  Map<Member, Member> pairs() {
    return pairs;
  }

  Set<Member> removed() {
    return older;
  }

  Set<Member> added() {
    return newer;
  }

  /**
   * Pairs what leaves no doubt: the same signature, the only one of its name, or the same code
   * under another.
   */
  Pairing certain() {
    by(member -> List.of(member.key(), member.body()), false);
    by(Member::key, false);
    by(
        member ->
            List.of(member.family(), member.kind().equals("constructor") ? "" : member.name()),
        true);
    by(
        member ->
            isDeclaration(member) && member.allCode().size() > member.head().size() + 2
                ? List.of(member.family(), member.allCode())
                : member,
        true);
    return this;
  }

  /** Also pairs what is only likely: overloads and renamed members whose code is alike. */
  Pairing likely() {
    certain();
    alike(
        (one, other) ->
            one.name().equals(other.name()) || one.kind().equals("constructor") ? 0 : 2);
    by(
        member ->
            isDeclaration(member) && member.kind().matches("field|constant")
                ? List.of(member.kind(), member.allCode())
                : member,
        true);
    alike(
        (one, other) ->
            isDeclaration(one) && (one.body().size() >= TELLING || !one.members().isEmpty())
                ? ALIKE
                : 2);
    return this;
  }

  /** Pairs what has gone to another type. */
  Pairing elsewhere() {
    by(member -> List.of(member.key(), member.allCode()), false);
    alike(
        (one, other) ->
            one.key().equals(other.key()) && one.allCode().size() >= TELLING ? ALIKE : 2);
    return this;
  }

  private static boolean isDeclaration(Member member) {
    return !member.kind().equals("import") && !member.kind().equals("package");
  }

  private void by(Function<Member, Object> sign, boolean onlyIfUnique) {
    Map<Object, Deque<Member>> candidates =
        newer.stream()
            .collect(Collectors.groupingBy(sign, Collectors.toCollection(ArrayDeque::new)));
    older.stream()
        .collect(Collectors.groupingBy(sign, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (key, group) -> {
              Deque<Member> others = candidates.getOrDefault(key, new ArrayDeque<>());
              if (!onlyIfUnique || (group.size() == 1 && others.size() == 1)) {
                group.stream()
                    .limit(others.size())
                    .forEach(member -> pair(member, others.remove()));
              }
            });
  }

  /** Pairs the most alike first; {@code needed} gives the likeness that two must have. */
  private void alike(ToDoubleBiFunction<Member, Member> needed) {
    record Candidate(Member one, Member other, double likeness) {}
    List<Candidate> candidates = new ArrayList<>();
    Map<Member, List<String>> code = new HashMap<>();
    for (Member one :
        (long) older.size() * newer.size() > MAX_COMPARISONS ? Set.<Member>of() : older) {
      for (Member other : newer) {
        if (one.family().equals(other.family()) && needed.applyAsDouble(one, other) <= 1) {
          candidates.add(
              new Candidate(
                  one,
                  other,
                  likeness(
                      code.computeIfAbsent(one, Pairing::shingles),
                      code.computeIfAbsent(other, Pairing::shingles))));
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(Candidate::likeness).reversed());
    for (Candidate each : candidates) {
      if (each.likeness() >= needed.applyAsDouble(each.one(), each.other())
          && older.contains(each.one())
          && newer.contains(each.other())) {
        pair(each.one(), each.other());
      }
    }
  }

  // All code has the same brackets and keywords; neighbouring tokens tell more.
  private static List<String> shingles(Member member) {
    List<String> code = member.allCode();
    return IntStream.range(1, code.size())
        .mapToObj(i -> code.get(i - 1) + " " + code.get(i))
        .toList();
  }

  /** The share of items that two lists have in common, from 0 to 1. */
  static double likeness(List<String> one, List<String> other) {
    Map<String, Integer> counts = new HashMap<>();
    one.forEach(item -> counts.merge(item, 1, Integer::sum));
    int common = 0;
    for (String item : other) {
      common += counts.merge(item, -1, Integer::sum) >= 0 ? 1 : 0;
    }
    return 2.0 * common / Math.max(1, one.size() + other.size());
  }

  private void pair(Member one, Member other) {
    older.remove(one);
    newer.remove(other);
    pairs.put(one, other);
  }
}
