package dev.graft.query.model;

import dev.graft.query.api.Answer;
import dev.graft.query.api.Dependencies;
import dev.graft.query.api.Element;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The dependencies among chosen assemblies, packages or types, for pictures of them. */
public final class Graphs {
  private Graphs() {}

  public static Dependencies among(List<CodeElement> elements) {
    List<CodeElement> distinct =
        elements.stream()
            .map(each -> each instanceof CodeType type ? type.topLevel() : each)
            .distinct()
            .collect(Collectors.toCollection(ArrayList::new));
    // The search reverses the order of nodes that do not depend on each other.
    distinct.sort(Comparator.comparing(CodeElement::fullName).reversed());

    Map<CodeElement, Map<CodeElement, Integer>> weights = new HashMap<>();
    for (CodeElement node : distinct) {
      Map<CodeElement, Integer> counts = new LinkedHashMap<>();
      forEachUse(node, (user, used) -> counts.merge(around(used, node.kind()), 1, Integer::sum));
      counts.remove(node);
      weights.put(node, counts);
    }
    Tangles tangles = new Tangles(distinct, node -> weights.getOrDefault(node, Map.of()).keySet());
    Map<CodeElement, Integer> index = new LinkedHashMap<>();
    List<List<Element>> tangled = new ArrayList<>();
    for (List<CodeElement> group : tangles.groups()) {
      List<CodeElement> ordered = layered(group, weights);
      ordered.forEach(node -> index.put(node, index.size()));
      if (group.size() > 1) {
        tangled.add(List.copyOf(ordered));
      }
    }
    List<Dependencies.Edge> edges = new ArrayList<>();
    index.forEach(
        (node, from) -> {
          Set<CodeElement> tangle = new HashSet<>(tangles.tangleOf(node));
          weights
              .getOrDefault(node, Map.of())
              .forEach(
                  (other, weight) -> {
                    Integer to = index.get(other);
                    if (to != null) {
                      edges.add(new Dependencies.Edge(from, to, weight, tangle.contains(other)));
                    }
                  });
        });
    return new Dependencies(List.copyOf(index.keySet()), edges, tangled);
  }

  /** Within a tangle, those come first that use the others more than they are used. */
  private static List<CodeElement> layered(
      List<CodeElement> group, Map<CodeElement, Map<CodeElement, Integer>> weights) {
    Set<CodeElement> inside = new HashSet<>(group);
    Map<CodeElement, Integer> balance = new HashMap<>();
    for (CodeElement node : group) {
      weights
          .getOrDefault(node, Map.of())
          .forEach(
              (other, weight) -> {
                if (inside.contains(other)) {
                  balance.merge(node, -weight, Integer::sum);
                  balance.merge(other, weight, Integer::sum);
                }
              });
    }
    return group.stream()
        .sorted(Comparator.comparingInt(node -> balance.getOrDefault(node, 0)))
        .toList();
  }

  /**
   * Rows of a user within {@code from}, the type within {@code to}, and its members that are used.
   */
  public static Answer explain(CodeElement from, CodeElement to) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    forEachUse(
        from,
        (user, used) -> {
          if (around(used, to.kind()) == to) {
            rows.add(
                List.of(
                    user, used, user.used.stream().filter(each -> each.owner() == used).toList()));
          }
        });
    return new Answer(List.of("user", "uses", "members"), rows, false, false);
  }

  /** Each member with each type that it names; a type stands for the uses outside its members. */
  private static void forEachUse(CodeElement node, BiConsumer<CodeElement, CodeType> visitor) {
    node.walk(
        part -> {
          if (part instanceof CodeType type) {
            Set<CodeType> rest = new LinkedHashSet<>(type.typesUsed);
            for (CodeMember member : type.members) {
              for (CodeType used : member.typesUsed) {
                visitor.accept(member, used);
                rest.remove(used);
              }
            }
            rest.addAll(Model.only(CodeType.class, type.used));
            rest.forEach(used -> visitor.accept(type, used));
            if (part == node) {
              type.nested.forEach(inner -> forEachUse(inner, visitor));
            }
          }
        });
  }

  private static CodeElement around(CodeType type, Element.Kind kind) {
    return kind == Element.Kind.TYPE
        ? type.topLevel()
        : kind == Element.Kind.PACKAGE ? type.owner() : type.assembly();
  }
}
