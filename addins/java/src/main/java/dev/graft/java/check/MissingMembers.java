package dev.graft.java.check;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import dev.graft.core.api.Progress;
import dev.graft.java.compiler.Compilation;
import dev.graft.java.compiler.Source;
import dev.graft.java.compiler.Syntax;
import dev.graft.java.generate.Insertions;
import dev.graft.java.generate.Overrides;
import dev.graft.java.symbol.Calls;
import dev.graft.java.symbol.Expected;
import dev.graft.java.symbol.ImportNames;
import dev.graft.java.symbol.Scopes;
import dev.graft.java.symbol.SymbolId;
import dev.graft.java.symbol.TypeText;
import dev.graft.java.text.Lexer;
import dev.graft.java.text.Words;
import dev.graft.language.api.Change;
import dev.graft.language.api.Span;
import dev.graft.language.api.TextEdit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Declares the method or the variable that an unknown {@code name} seems to mean. */
record MissingMembers(Source source, TreePath name) {
  Optional<Change> method() {
    TreePath call = name.getParentPath();
    if (call == null
        || !(call.getLeaf() instanceof MethodInvocationTree invocation)
        || !invocation.getMethodSelect().equals(name.getLeaf())) {
      return Optional.empty();
    }
    TypeElement owner = source.classAt(name);
    boolean isStatic = Scopes.isStatic(source, name);
    if (name.getLeaf() instanceof MemberSelectTree select) {
      owner =
          source.type(name, select.getExpression()) instanceof DeclaredType type
              ? (TypeElement) type.asElement()
              : null;
      isStatic =
          source.element(new TreePath(name, select.getExpression())) instanceof TypeElement
              && !(select.getExpression() instanceof NewClassTree);
    }
    SymbolId id = owner == null ? null : SymbolId.of(source, owner);
    Path file = id == null ? null : id.file();
    if (owner == null || id == null || file == null) {
      return Optional.empty();
    }
    Source home =
        file.equals(source.file())
            ? source
            : Compilation.declarationsOf(
                source.project(), source.project().read(file), Progress.NONE);
    Element declared = id.in(home);
    TreePath type = declared == null ? null : home.declarationOf(declared);
    if (type == null) {
      return Optional.empty();
    }
    ImportNames names = new ImportNames(home, type);
    String method = Syntax.simpleName(name.getLeaf());
    boolean bare = owner.getKind().isInterface() && !isStatic;
    String access =
        bare
            ? ""
            : home.equals(source)
                ? "private "
                : home.packageName().equals(source.packageName())
                        && !owner.getModifiers().contains(Modifier.PUBLIC)
                    ? ""
                    : "public ";
    TypeText writer =
        new TypeText(
            each ->
                home.equals(source)
                    ? names.nameOf(each)
                    : names.nameOf(each.getQualifiedName().toString()));
    String code =
        access
            + (isStatic ? "static " : "")
            + signature(call, method, writer)
            + (bare
                ? ";"
                : " {\n\tthrow new UnsupportedOperationException(\"" + method + "\");\n}");
    List<TextEdit> edits = new ArrayList<>(names.edits());
    int caller = source.start(invocation);
    edits.add(
        new Insertions(home)
            .members(
                type,
                home.equals(source) && home.span(type.getLeaf()).touches(caller)
                    ? caller
                    : Integer.MAX_VALUE,
                List.of(code)));
    return Optional.of(
        Change.of(
            "Create method "
                + method
                + "()"
                + (home.equals(source) ? "" : " in " + owner.getSimpleName()),
            home.document(),
            edits));
  }

  private String signature(TreePath call, String method, TypeText writer) {
    List<String> taken = new ArrayList<>();
    StringJoiner parameters = new StringJoiner(", ", "(", ")");
    for (ExpressionTree argument : Calls.arguments(call.getLeaf())) {
      TypeMirror type = source.type(call, argument);
      String parameter = Words.free(Overrides.nameFor(argument, type), taken::contains);
      taken.add(parameter);
      parameters.add((type == null ? "Object" : writer.of(type)) + " " + parameter);
    }
    List<TypeMirror> expected = Expected.at(source, call);
    String result =
        call.getParentPath().getLeaf() instanceof ExpressionStatementTree
            ? "void"
            : expected.size() == 1 ? writer.of(expected.get(0)) : "Object";
    List<TypeMirror> variables =
        Scopes.localsAt(source, call).stream()
            .filter(
                each ->
                    each instanceof TypeParameterElement parameter
                        && parameter.getGenericElement() instanceof ExecutableElement
                        && Lexer.find(result + parameters, each.getSimpleName().toString(), 0) >= 0)
            .map(Element::asType)
            .toList();
    return writer.typeParameters(variables) + result + " " + method + parameters;
  }

  /** For a statement that assigns to the name. */
  Optional<Change> variable() {
    TreePath around = name.getParentPath();
    if (!(name.getLeaf() instanceof IdentifierTree identifier)
        || !(around.getLeaf() instanceof AssignmentTree assignment)
        || !assignment.getVariable().equals(identifier)
        || !(around.getParentPath().getLeaf() instanceof ExpressionStatementTree)
        || !(around.getParentPath().getParentPath().getLeaf() instanceof BlockTree)) {
      return Optional.empty();
    }
    TypeMirror type = source.type(around, assignment.getExpression());
    ImportNames names = new ImportNames(source, name);
    TextEdit declaration =
        new TextEdit(
            Span.at(source.start(identifier)), (type == null ? "Object" : names.of(type)) + " ");
    List<TextEdit> edits = new ArrayList<>(names.edits());
    edits.add(declaration);
    return Optional.of(
        Change.of("Declare the variable " + identifier.getName(), source.document(), edits));
  }
}
