package dev.graft.java.check;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.graft.java.compiler.Source;
import dev.graft.java.symbol.Exceptions;
import dev.graft.java.symbol.Expected;
import dev.graft.java.symbol.ImportNames;
import dev.graft.java.symbol.Scopes;
import dev.graft.java.text.Layout;
import dev.graft.java.text.Words;
import dev.graft.language.api.Change;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Span;
import dev.graft.language.api.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.type.TypeMirror;

/** Catches or declares the checked exceptions of the statement at a place. */
record UncaughtExceptions(Source source, TreePath place) {
  List<Change> fixes() {
    TreePath statement = place;
    while (statement.getParentPath() != null
        && !(statement.getParentPath().getLeaf() instanceof BlockTree
            || statement.getParentPath().getLeaf() instanceof LambdaExpressionTree
            || (statement.getParentPath().getLeaf() instanceof CaseTree
                && statement.getLeaf() instanceof StatementTree))) {
      statement = statement.getParentPath();
    }
    List<TypeMirror> thrown =
        statement.getParentPath() == null
            ? List.of()
            : Exceptions.thrownBy(source, List.of(statement));
    if (thrown.isEmpty()) {
      return List.of();
    }
    List<Change> fixes = new ArrayList<>();
    for (TreePath at = place;
        at.getParentPath() != null
            && !(at.getLeaf() instanceof LambdaExpressionTree || at.getLeaf() instanceof ClassTree);
        at = at.getParentPath()) {
      Tree parent = at.getParentPath().getLeaf();
      if (parent instanceof TryTree attempt
          && fixes.isEmpty()
          && !(at.getLeaf() instanceof CatchTree)
          && !at.getLeaf().equals(attempt.getFinallyBlock())) {
        fixes.add(addCatch(at.getParentPath(), thrown));
      } else if (parent instanceof MethodTree method) {
        fixes.add(declare(method, thrown));
      }
    }
    fixes.add(surround(statement, thrown));
    return fixes;
  }

  private String clause(ImportNames names, List<TypeMirror> thrown) {
    Set<String> taken =
        Scopes.localsAt(source, place).stream()
            .map(each -> each.getSimpleName().toString())
            .collect(Collectors.toSet());
    String name = Words.free("e", taken::contains);
    String wrapper =
        thrown.stream().allMatch(each -> source.isA(each, "java.io.IOException"))
            ? names.nameOf("java.io.UncheckedIOException")
            : "RuntimeException";
    return " catch ("
        + thrown.stream().map(names::of).collect(Collectors.joining(" | "))
        + " "
        + name
        + ") {\n\tthrow new "
        + wrapper
        + "("
        + name
        + ");\n}";
  }

  private Change addCatch(TreePath path, List<TypeMirror> thrown) {
    TryTree attempt = (TryTree) path.getLeaf();
    ImportNames names = new ImportNames(source, place);
    List<TypeMirror> open = Exceptions.thrownBy(source, List.of(path));
    Tree last =
        attempt.getCatches().isEmpty()
            ? attempt.getBlock()
            : attempt.getCatches().get(attempt.getCatches().size() - 1);
    return change(
        "Add a catch clause",
        names,
        new TextEdit(
            Span.at(source.end(last)),
            layOut(clause(names, open.isEmpty() ? thrown : open), attempt)));
  }

  private Change declare(MethodTree method, List<TypeMirror> thrown) {
    ImportNames names = new ImportNames(source, place);
    String list = thrown.stream().map(names::of).collect(Collectors.joining(", "));
    List<? extends Tree> declared = method.getThrows();
    int headerEnd =
        source.text().substring(0, source.start(method.getBody())).stripTrailing().length();
    return change(
        "Add 'throws " + list + "'",
        names,
        declared.isEmpty()
            ? new TextEdit(Span.at(headerEnd), " throws " + list)
            : new TextEdit(Span.at(source.end(declared.get(declared.size() - 1))), ", " + list));
  }

  private Change surround(TreePath path, List<TypeMirror> thrown) {
    Tree tree = path.getLeaf();
    ImportNames names = new ImportNames(source, place);
    String indent = Lines.indentAt(source.text(), source.start(tree));
    String unit = Layout.indentUnit(source.text());
    String before = "";
    String code = source.text(tree);
    if (tree instanceof VariableTree variable
        && variable.getInitializer() != null
        && source.type(path) != null) {
      // The variable is needed after the try.
      before =
          names.of(Objects.requireNonNull(source.type(path)))
              + " "
              + variable.getName()
              + ";\n"
              + indent;
      code = variable.getName() + " = " + source.text(variable.getInitializer()) + ";";
    }
    boolean lambda = tree instanceof ExpressionTree;
    String at = lambda ? indent + unit : indent;
    code =
        !lambda
            ? code
            : (Expected.returnsValue(source, path.getParentPath()) ? "return " : "") + code + ";";
    String attempt =
        "try {\n"
            + at
            + unit
            + Layout.shift(code, indent, at + unit)
            + "\n"
            + at
            + "}"
            + Layout.layOut(clause(names, thrown), at, unit);
    return change(
        "Surround with try and catch",
        names,
        new TextEdit(
            source.span(tree),
            lambda ? "{\n" + at + attempt + "\n" + indent + "}" : before + attempt));
  }

  private String layOut(String code, Tree beside) {
    return Layout.layOut(
        code,
        Lines.indentAt(source.text(), source.start(beside)),
        Layout.indentUnit(source.text()));
  }

  private Change change(String title, ImportNames names, TextEdit edit) {
    List<TextEdit> edits = new ArrayList<>(names.edits());
    edits.add(edit);
    return Change.of(title, source.document(), edits);
  }
}
