package dev.graft.java.refactor;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.util.TreePath;
import dev.graft.core.api.Diagnostic;
import dev.graft.java.compiler.Analyses;
import dev.graft.java.compiler.Source;
import dev.graft.java.generate.Insertions;
import dev.graft.java.symbol.Exceptions;
import dev.graft.java.symbol.Expected;
import dev.graft.java.symbol.ImportNames;
import dev.graft.java.symbol.Mentions;
import dev.graft.java.symbol.Scopes;
import dev.graft.java.text.Layout;
import dev.graft.java.text.Lexer;
import dev.graft.java.text.Words;
import dev.graft.language.api.Answers;
import dev.graft.language.api.Change;
import dev.graft.language.api.Input;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Refactoring;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import dev.graft.language.api.TextEdit;
import dev.graft.language.api.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Moves an expression or some statements into a new private method, and calls that. */
public record ExtractMethod(Analyses analyses) implements Refactoring {
  @Override
  public List<Input> prepare(Request request, Span selection) {
    return analyses.ask(
        request,
        source -> {
          Element output = new Fragment(source, selection).output;
          String wish = output == null ? "extracted" : output.getSimpleName().toString();
          return List.<Input>of(
              new Input.Text(
                  NAME, "Name", Words.free(wish, name -> source.text().contains(name + "("))));
        });
  }

  @Override
  public Change perform(Request request, Span selection, Answers answers) {
    String name = Words.checked(answers.text(NAME));
    return analyses.ask(
        request,
        source -> {
          Fragment fragment = new Fragment(source, selection);
          ImportNames names = new ImportNames(source, fragment.member);
          String result = result(source, fragment, names);
          String header = header(source, fragment, names, result, name);
          String call =
              name
                  + fragment.inputs.stream()
                      .map(Element::getSimpleName)
                      .collect(Collectors.joining(", ", "(", ")"));
          TextEdit method =
              new Insertions(source)
                  .laidOutMembers(
                      fragment.member.getParentPath(),
                      source.start(fragment.member.getLeaf()),
                      indent -> {
                        String inner = indent + Layout.indentUnit(source.text());
                        return header
                            + " {\n"
                            + inner
                            + body(source, fragment, names, result, inner)
                            + "\n"
                            + indent
                            + "}";
                      });
          List<TextEdit> edits = new ArrayList<>(names.edits());
          edits.add(
              new TextEdit(
                  fragment.span,
                  fragment.isExpression() ? call : statement(source, fragment, result, call)));
          edits.add(method);
          return Selection.tried(
              source,
              "Extract method " + name,
              edits,
              namesakes(source, fragment, name),
              request.progress());
        });
  }

  /** A new overload or override could take over calls that go elsewhere now. */
  private static List<Diagnostic> namesakes(Source source, Fragment fragment, String name) {
    TreePath type = fragment.member.getParentPath();
    return Mentions.within(source, type, name::equals).stream()
        .filter(
            each ->
                each.role() == Usage.Role.READ
                    && each.path().getLeaf() instanceof IdentifierTree
                    && each.element() instanceof ExecutableElement method
                    && method.getParameters().size() == fragment.inputs.size())
        .limit(1)
        .map(
            each ->
                Diagnostic.warning(
                    source.locate(each.span().start()),
                    "this call might go to the new method instead"))
        .toList();
  }

  private static String result(Source source, Fragment fragment, ImportNames names) {
    if (fragment.isExpression()) {
      return names.of(Selection.typeOf(source, fragment.first()));
    } else if (fragment.output != null) {
      return names.of(fragment.output.asType());
    }
    TypeMirror returned = fragment.returns ? Expected.resultAt(source, fragment.first()) : null;
    return returned == null ? "void" : names.of(returned);
  }

  private static String header(
      Source source, Fragment fragment, ImportNames names, String result, String name) {
    String parameters =
        fragment.inputs.stream()
            .map(
                each ->
                    names.of(
                            each.asType().getKind() == TypeKind.UNION
                                ? source.types().erasure(each.asType())
                                : each.asType())
                        + " "
                        + each.getSimpleName())
            .collect(Collectors.joining(", ", "(", ")"));
    List<TypeMirror> thrown = Exceptions.thrownBy(source, fragment.parts);
    String rest =
        result
            + " "
            + name
            + parameters
            + (thrown.isEmpty()
                ? ""
                : thrown.stream().map(names::of).collect(Collectors.joining(", ", " throws ", "")));
    List<? extends TypeParameterTree> variables =
        fragment.member.getLeaf() instanceof MethodTree method
            ? method.getTypeParameters()
            : List.of();
    boolean generic =
        variables.stream()
            .anyMatch(
                each ->
                    Lexer.find(rest + source.text(fragment.span), each.getName().toString(), 0)
                        >= 0);
    boolean isStatic = Scopes.isStatic(source, fragment.first());
    for (Tree around : fragment.first()) {
      isStatic |=
          around instanceof MethodInvocationTree call
              && Set.of("this", "super").contains(call.getMethodSelect().toString());
    }
    // Java 8 has no private methods in interfaces.
    boolean old =
        fragment.member.getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE
            && source.unit().level().syntax() < 9;
    return (old ? (isStatic ? "" : "default ") : "private ")
        + (isStatic ? "static " : "")
        + (generic
            ? variables.stream().map(source::text).collect(Collectors.joining(", ", "<", "> "))
            : "")
        + rest;
  }

  private static String body(
      Source source, Fragment fragment, ImportNames names, String result, String indent) {
    String code =
        Layout.shift(
            source.text(fragment.span),
            Lines.indentAt(source.text(), fragment.span.start()),
            indent);
    if (fragment.isExpression()) {
      return (result.equals("void") ? "" : "return ") + code + ";";
    }
    String locals =
        fragment.unset.stream()
            .map(each -> names.of(each.asType()) + " " + each.getSimpleName() + ";\n" + indent)
            .collect(Collectors.joining());
    return locals
        + code
        + (fragment.output == null
            ? ""
            : "\n" + indent + "return " + fragment.output.getSimpleName() + ";");
  }

  private static String statement(Source source, Fragment fragment, String result, String call) {
    Element output = fragment.output;
    if (output != null) {
      return (fragment.declares(output) ? result + " " : "")
          + output.getSimpleName()
          + " = "
          + call
          + ";";
    } else if (!fragment.returns) {
      return call + ";";
    } else if (!result.equals("void")) {
      return "return " + call + ";";
    }
    boolean last = fragment.first().getParentPath().getParentPath().getLeaf() instanceof MethodTree;
    return last
        ? call + ";"
        : fragment.first().getParentPath().getLeaf() instanceof BlockTree
                || fragment.first().getParentPath().getLeaf() instanceof CaseTree
            ? call + ";\n" + Lines.indentAt(source.text(), fragment.span.start()) + "return;"
            : "{ " + call + "; return; }";
  }
}
