package dev.graft.query.lang;

import dev.graft.query.model.CodeElement;
import dev.graft.query.model.CodeField;
import dev.graft.query.model.CodeMethod;
import dev.graft.query.model.CodeType;
import dev.graft.query.model.Declared;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The tests that take a name with wildcards, or an element: {@code m.uses("app.Job.run(*)")}. */
enum Relation {
  USES(
      "uses",
      "Whether it, or a part of it, uses what is named or a part of that. Uses within what is named do not count."),
  IS_USED_BY("isUsedBy", "The same, the other way round."),
  CALLS(
      "calls",
      "Whether it, or a method in it, calls or refers to a method that is named or lies in what is named."),
  CREATES("creates", "Whether it, or a method in it, creates an instance of such a type."),
  READS("reads", "Whether it, or a method in it, reads such a field."),
  ASSIGNS("assigns", "Whether it, or a method in it, assigns such a field."),
  MATCHES("matches", "Whether it is what is named."),
  IS_IN("isIn", "Whether it is what is named, or lies in it. A package does not lie in another."),
  DERIVES_FROM(
      "derivesFrom",
      "Whether it is a type that extends or implements the named one, however indirectly."),
  HAS_ANNOTATION(
      "hasAnnotation",
      "Whether it carries the named annotation. Those of source retention are not seen.");

  final String word;
  final String description;

  Relation(String word, String description) {
    this.word = word;
    this.description = description;
  }

  static @Nullable Relation named(String word) {
    for (Relation relation : values()) {
      if (relation.word.equals(word)) {
        return relation;
      }
    }
    return null;
  }

  boolean namesTypes() {
    return this == DERIVES_FROM || this == HAS_ANNOTATION;
  }

  /** Works from the targets backwards once, so that each test is a look-up. */
  Predicate<CodeElement> to(Set<CodeElement> targets, Run run) {
    return switch (this) {
      case MATCHES -> targets::contains;
      case IS_IN -> element -> liesIn(element, targets);
      case DERIVES_FROM ->
          element ->
              element instanceof CodeType type && !Collections.disjoint(targets, type.supertypes());
      case HAS_ANNOTATION ->
          element ->
              element instanceof Declared declared
                  && !Collections.disjoint(targets, declared.annotations());
      default -> related(targets, run)::contains;
    };
  }

  private static boolean liesIn(CodeElement element, Set<CodeElement> targets) {
    CodeElement at = element;
    while (at != null && !targets.contains(at)) {
      at = at.enclosing();
    }
    return at != null;
  }

  private Set<CodeElement> related(Set<CodeElement> targets, Run run) {
    Set<CodeElement> found = new HashSet<>();
    for (CodeElement target : targets) {
      target.walk(
          part -> {
            run.step();
            for (CodeElement other : this == IS_USED_BY ? part.used() : part.users()) {
              CodeElement at = counts(other, part, target) ? other : null;
              while (at != null && found.add(at)) {
                at = at.enclosing();
              }
            }
          });
    }
    return found;
  }

  private boolean counts(CodeElement other, CodeElement part, CodeElement target) {
    return switch (this) {
      case CALLS -> part instanceof CodeMethod;
      case CREATES ->
          other instanceof CodeMethod method
              && part instanceof CodeType type
              && method.creates().contains(type);
      case READS ->
          other instanceof CodeMethod method
              && part instanceof CodeField field
              && method.reads().contains(field);
      case ASSIGNS ->
          other instanceof CodeMethod method
              && part instanceof CodeField field
              && method.assigns().contains(field);
      default -> target instanceof CodeMethod || !other.isIn(target);
    };
  }
}
