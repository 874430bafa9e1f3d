package dev.graft.query.lang;

import dev.graft.query.api.Answer;
import dev.graft.query.api.Element;
import dev.graft.query.model.CodeAssembly;
import dev.graft.query.model.CodeElement;
import dev.graft.query.model.Model;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What queries run on: a build, perhaps its baseline, and what is not the user's own code. */
public final class Universe {
  final Model model;
  final @Nullable Model baseline;
  private final Set<CodeElement> notMine;
  private final Map<String, List<CodeElement>> domains = new ConcurrentHashMap<>();

  public Universe(Model model, @Nullable Model baseline) {
    this(model, baseline, Set.of());
  }

  private Universe(Model model, @Nullable Model baseline, Set<CodeElement> notMine) {
    this.model = model;
    this.baseline = baseline;
    this.notMine = notMine;
  }

  /** Takes the first column of an answer out of {@code MyCode}, with all that lies in it. */
  public Universe without(Answer answer) {
    Set<CodeElement> more = new HashSet<>(notMine);
    for (List<@Nullable Object> row : answer.rows()) {
      if (row.get(0) instanceof CodeElement element) {
        more.add(element);
      }
    }
    return new Universe(model, baseline, more);
  }

  /** An element of the baseline is judged by its newer version, or by that of what held it. */
  boolean isMine(CodeElement element) {
    for (CodeElement at = notMine.isEmpty() ? null : element; at != null; at = at.enclosing()) {
      if (notMine.contains(at)
          || (at.counterpart() != null && notMine.contains(at.counterpart()))) {
        return false;
      }
    }
    return !element.isThirdParty() && !element.isGenerated();
  }

  List<CodeElement> domain(String scope, Element.Kind kind) {
    return domains.computeIfAbsent(
        scope + kind,
        key ->
            switch (scope) {
              case "Application" -> filter(model, kind, each -> !each.isThirdParty());
              case "ThirdParty" -> filter(model, kind, CodeElement::isThirdParty);
              case "MyCode" -> filter(model, kind, this::isMine);
              case "Baseline" ->
                  filter(Objects.requireNonNull(baseline), kind, each -> !each.isThirdParty());
              default -> model.all(kind);
            });
  }

  private static List<CodeElement> filter(
      Model model, Element.Kind kind, Predicate<CodeElement> test) {
    return model.all(kind).stream().filter(test).toList();
  }

  List<CodeAssembly> assemblies() {
    return baseline == null
        ? model.assemblies()
        : Stream.concat(model.assemblies().stream(), baseline.assemblies().stream()).toList();
  }
}
