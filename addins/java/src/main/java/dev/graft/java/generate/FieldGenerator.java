package dev.graft.java.generate;

import com.sun.source.tree.ClassTree;
import com.sun.source.util.TreePath;
import dev.graft.core.api.DiagnosticException;
import dev.graft.java.compiler.Analyses;
import dev.graft.java.compiler.Source;
import dev.graft.java.compiler.Syntax;
import dev.graft.java.symbol.ImportNames;
import dev.graft.java.symbol.Symbols;
import dev.graft.java.symbol.TypeText;
import dev.graft.language.api.Answers;
import dev.graft.language.api.Change;
import dev.graft.language.api.Input;
import dev.graft.language.api.Refactoring;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import dev.graft.language.api.TextEdit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** A generator that asks which fields of the class at the caret it should be about. */
abstract class FieldGenerator implements Refactoring {
  private static final String FIELDS = "fields";

  /** The class that gets new members. */
  record Target(Source source, TreePath path, TypeElement type, ImportNames names) {
    static Target at(Source source, int offset) {
      TreePath path = Syntax.enclosing(source.covering(Span.at(offset)), ClassTree.class);
      if (path == null && source.tree().getTypeDecls().size() == 1) {
        path = new TreePath(new TreePath(source.tree()), source.tree().getTypeDecls().get(0));
      }
      TypeElement type = source.classAt(path);
      if (path == null || type == null) {
        throw new DiagnosticException(null, "put the caret into a class first");
      }
      return new Target(source, path, type, new ImportNames(source, path));
    }

    boolean declares(String method, int parameters) {
      return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
          .anyMatch(
              each ->
                  each.getSimpleName().contentEquals(method)
                      && each.getParameters().size() == parameters
                      && source.declarationOf(each) != null);
    }

    Change adding(String title, int offset, List<String> members) {
      List<TextEdit> edits = new ArrayList<>(names.edits());
      edits.add(new Insertions(source).members(path, offset, members));
      return Change.of(title, source.document(), edits);
    }
  }

  private final Analyses analyses;
  private final String what;

  FieldGenerator(Analyses analyses, String what) {
    this.analyses = analyses;
    this.what = what;
  }

  /** Whether to offer a field. */
  boolean offers(Target target, VariableElement field) {
    return !Symbols.isStatic(field);
  }

  /** The members, with a tab for each level; none if there is nothing to write. */
  abstract List<String> write(Target target, List<VariableElement> fields);

  private Map<String, VariableElement> fields(Target target) {
    Map<String, VariableElement> fields = new LinkedHashMap<>();
    for (VariableElement field : ElementFilter.fieldsIn(target.type().getEnclosedElements())) {
      if (field.getKind() == ElementKind.FIELD && offers(target, field)) {
        fields.put(field.getSimpleName() + ": " + TypeText.simple(field.asType()), field);
      }
    }
    return fields;
  }

  private List<String> members(Target target, List<VariableElement> fields) {
    List<String> members =
        target.type().getKind().isInterface() ? List.of() : write(target, fields);
    if (members.isEmpty()) {
      throw new DiagnosticException(
          null, Symbols.nameOf(target.type()) + " needs no further " + what);
    }
    return members;
  }

  @Override
  public final List<Input> prepare(Request request, Span selection) {
    return analyses.ask(
        request,
        source -> {
          Map<String, VariableElement> fields = fields(Target.at(source, selection.start()));
          return fields.isEmpty()
              ? List.<Input>of()
              : List.<Input>of(new Input.Choice(FIELDS, "Fields", List.copyOf(fields.keySet())));
        });
  }

  @Override
  public final Change perform(Request request, Span selection, Answers answers) {
    return analyses.ask(
        request,
        source -> {
          Target target = Target.at(source, selection.start());
          Map<String, VariableElement> fields = fields(target);
          fields.keySet().retainAll(answers.chosen(FIELDS));
          // Below the fields, even from a caret above them.
          int offset =
              fields.values().stream()
                  .map(source::declarationOf)
                  .filter(Objects::nonNull)
                  .mapToInt(path -> source.start(path.getLeaf()))
                  .reduce(selection.start(), Math::max);
          return target.adding(
              "Generate " + what, offset, members(target, List.copyOf(fields.values())));
        });
  }
}
