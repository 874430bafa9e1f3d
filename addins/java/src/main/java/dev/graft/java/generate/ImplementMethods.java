package dev.graft.java.generate;

import dev.graft.core.api.DiagnosticException;
import dev.graft.java.compiler.Analyses;
import dev.graft.java.compiler.Source;
import dev.graft.java.symbol.Members;
import dev.graft.java.symbol.TypeText;
import dev.graft.java.text.Words;
import dev.graft.language.api.Answers;
import dev.graft.language.api.Change;
import dev.graft.language.api.Input;
import dev.graft.language.api.Refactoring;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/** Writes the abstract methods that a class inherits and lacks. */
public record ImplementMethods(Analyses analyses) implements Refactoring {
  private static final String METHODS = "methods";

  private static Map<String, Members.Member> missing(FieldGenerator.Target target) {
    Source source = target.source();
    Map<String, Members.Member> missing = new LinkedHashMap<>();
    for (Members.Member each : Members.overridable(source, target.type())) {
      ExecutableElement method = (ExecutableElement) each.element();
      // Comparator declares equals, which Object implements, and a default method may stand in for
      // another.
      boolean implemented =
          Members.named(source, target.type(), method.getSimpleName().toString()).stream()
              .anyMatch(
                  other ->
                      !other.getModifiers().contains(Modifier.ABSTRACT)
                          && source.elements().overrides(other, method, target.type()));
      if (method.getModifiers().contains(Modifier.ABSTRACT) && !implemented) {
        missing.put(
            Words.free(
                method.getSimpleName() + TypeText.parameterTypes(method), missing::containsKey),
            each);
      }
    }
    return missing;
  }

  private static Change change(
      FieldGenerator.Target target, int offset, Collection<Members.Member> methods) {
    String title =
        methods.size() == 1
            ? "Implement " + methods.iterator().next().element().getSimpleName() + "()"
            : "Implement " + methods.size() + " methods";
    return target.adding(
        title,
        offset,
        methods.stream()
            .map(
                each ->
                    Overrides.write(target.source(), target.names(), target.type(), each).whole())
            .toList());
  }

  /** Adds all that the class at an offset lacks, at its end. */
  public static Optional<Change> all(Source source, int offset) {
    FieldGenerator.Target target = FieldGenerator.Target.at(source, offset);
    return Optional.of(missing(target).values())
        .filter(methods -> !methods.isEmpty())
        .map(methods -> change(target, Integer.MAX_VALUE, methods));
  }

  @Override
  public List<Input> prepare(Request request, Span selection) {
    List<String> methods =
        analyses.ask(
            request,
            source ->
                List.copyOf(missing(FieldGenerator.Target.at(source, selection.start())).keySet()));
    if (methods.isEmpty()) {
      throw new DiagnosticException(
          null,
          "this class lacks no abstract method; to override another, type its name in the class and complete it");
    }
    return List.of(new Input.Choice(METHODS, "Methods", methods));
  }

  @Override
  public Change perform(Request request, Span selection, Answers answers) {
    return analyses.ask(
        request,
        source -> {
          FieldGenerator.Target target = FieldGenerator.Target.at(source, selection.start());
          Map<String, Members.Member> methods = missing(target);
          methods.keySet().retainAll(answers.chosen(METHODS));
          if (methods.isEmpty()) {
            throw new DiagnosticException(null, "choose at least one method");
          }
          return change(target, selection.start(), methods.values());
        });
  }
}
