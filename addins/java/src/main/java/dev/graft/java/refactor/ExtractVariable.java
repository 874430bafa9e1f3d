package dev.graft.java.refactor;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.java.compiler.Analyses;
import dev.graft.java.compiler.Source;
import dev.graft.java.compiler.Walker;
import dev.graft.java.generate.Insertions;
import dev.graft.java.generate.Overrides;
import dev.graft.java.symbol.Expected;
import dev.graft.java.symbol.ImportNames;
import dev.graft.java.symbol.Mentions;
import dev.graft.java.symbol.Scopes;
import dev.graft.java.text.Layout;
import dev.graft.java.text.Words;
import dev.graft.language.api.Answers;
import dev.graft.language.api.Change;
import dev.graft.language.api.Input;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Refactoring;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import dev.graft.language.api.TextEdit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** Gives an expression a name, in a variable declared just before its statement. */
public record ExtractVariable(Analyses analyses) implements Refactoring {
  private static final String ALL = "all";

  @Override
  public List<Input> prepare(Request request, Span selection) {
    return analyses.ask(
        request,
        source -> {
          TreePath expression = expression(source, selection);
          TreePath member = Objects.requireNonNull(Scopes.memberAt(expression));
          Set<String> taken = new HashSet<>();
          Walker.forEach(
              member,
              path ->
                  taken.add(
                      path.getLeaf() instanceof VariableTree variable
                          ? variable.getName().toString()
                          : path.getLeaf() instanceof IdentifierTree name
                                  && source.element(path) instanceof VariableElement
                              ? name.getName().toString()
                              : ""));
          List<Input> inputs =
              new ArrayList<>(
                  List.of(
                      new Input.Text(
                          NAME,
                          "Name",
                          Words.free(
                              Overrides.nameFor(expression.getLeaf(), source.type(expression)),
                              taken::contains))));
          int count = repetitions(source, expression).size();
          if (count > 1) {
            inputs.add(
                new Input.Option(ALL, "Replace all " + count + " occurrences from here on", false));
          }
          return inputs;
        });
  }

  private static TreePath expression(Source source, Span selection) {
    TreePath expression = Selection.expression(source, selection);
    if (expression == null || Selection.typeOf(source, expression).getKind() == TypeKind.VOID) {
      throw new DiagnosticException(null, "select an expression that has a value");
    }
    if (anchor(expression).getLeaf() instanceof ExpressionStatementTree statement
        && statement.getExpression() instanceof MethodInvocationTree call
        && Set.of("this", "super").contains(call.getMethodSelect().toString())
        && source.unit().level().syntax() < 25) {
      throw new DiagnosticException(
          null, "before Java 25 nothing may stand before the call of another constructor");
    }
    return expression;
  }

  /** The statement, or the body of a lambda, before which the variable goes. */
  private static TreePath anchor(TreePath expression) {
    for (TreePath at = expression;
        !(at.getParentPath().getLeaf() instanceof ClassTree);
        at = at.getParentPath()) {
      Tree parent = at.getParentPath().getLeaf();
      boolean header =
          (parent instanceof ForLoopTree loop && !at.getLeaf().equals(loop.getStatement()))
              || parent instanceof TryTree
              || parent instanceof LabeledStatementTree;
      if (parent instanceof LambdaExpressionTree
          || (at.getLeaf() instanceof StatementTree && !header)) {
        return at;
      }
    }
    throw new DiagnosticException(
        null, "a variable can be extracted only within a method, a lambda or an initializer");
  }

  /** The expression, and the later ones in its block that read the same. */
  private static List<TreePath> repetitions(Source source, TreePath expression) {
    TreePath anchor = anchor(expression);
    Function<TreePath, List<Object>> meaning =
        path ->
            Stream.concat(
                    Stream.<Object>of(path.getLeaf().toString()),
                    Mentions.within(source, path, name -> true).stream()
                        .map(Mentions.Mention::element))
                .toList();
    List<Object> wanted = meaning.apply(expression);
    List<TreePath> found = new ArrayList<>();
    Walker.forEach(
        anchor.getParentPath().getLeaf() instanceof BlockTree ? anchor.getParentPath() : anchor,
        path -> {
          Tree tree = path.getLeaf();
          if (tree.equals(expression.getLeaf())
              || (tree.getKind() == expression.getLeaf().getKind()
                  && source.start(tree) >= source.start(anchor.getLeaf())
                  && source.isWritten(tree)
                  && !Mentions.isWritten(path)
                  && !(path.getParentPath().getLeaf() instanceof ExpressionStatementTree)
                  && meaning.apply(path).equals(wanted))) {
            found.add(path);
          }
        });
    return found;
  }

  @Override
  public Change perform(Request request, Span selection, Answers answers) {
    String name = Words.checked(answers.text(NAME));
    return analyses.ask(
        request,
        source -> {
          TreePath expression = expression(source, selection);
          TreePath anchor = anchor(expression);
          Tree value =
              expression.getLeaf() instanceof ParenthesizedTree parenthesized
                  ? parenthesized.getExpression()
                  : expression.getLeaf();
          ImportNames names = new ImportNames(source, expression);
          String head = names.of(Selection.typeOf(source, expression)) + " " + name + " = ";
          List<TextEdit> edits = new ArrayList<>(names.edits());
          boolean alone =
              expression.getParentPath().getLeaf() instanceof ExpressionStatementTree
                  && expression.getParentPath().getParentPath().getLeaf() instanceof BlockTree;
          Span span = source.span(anchor.getLeaf());
          String indent = Lines.indentAt(source.text(), span.start());
          String declaration =
              head
                  + Layout.shift(
                      source.text(value),
                      Lines.indentAt(source.text(), source.start(value)),
                      indent)
                  + ";";
          if (alone) {
            edits.add(new TextEdit(Span.at(span.start()), head));
          } else if (anchor.getLeaf() instanceof StatementTree) {
            edits.addAll(new Insertions(source).before(anchor, declaration));
          } else {
            String inner = indent + Layout.indentUnit(source.text());
            edits.add(
                new TextEdit(
                    Span.at(span.start()),
                    "{\n"
                        + inner
                        + declaration
                        + "\n"
                        + inner
                        + (Expected.returnsValue(source, anchor.getParentPath())
                            ? "return "
                            : "")));
            edits.add(new TextEdit(Span.at(span.end()), ";\n" + indent + "}"));
          }
          for (TreePath each :
              answers.option(ALL) ? repetitions(source, expression) : List.of(expression)) {
            if (!(alone && each.getLeaf().equals(expression.getLeaf()))) {
              boolean bracketed =
                  each.getParentPath().getLeaf() instanceof ParenthesizedTree
                      && each.getParentPath().getParentPath().getLeaf()
                          instanceof ExpressionTree around
                      && !(around instanceof SwitchExpressionTree);
              edits.add(
                  new TextEdit(
                      source.span(bracketed ? each.getParentPath().getLeaf() : each.getLeaf()),
                      name));
            }
          }
          return Selection.tried(
              source,
              "Extract variable " + name,
              edits,
              doubts(source, expression, anchor, name),
              request.progress());
        });
  }

  /** What would compile, and yet change what the program does. */
  private static List<Diagnostic> doubts(
      Source source, TreePath expression, TreePath anchor, String name) {
    List<Diagnostic> doubts = new ArrayList<>();
    for (TreePath at = expression;
        !at.getLeaf().equals(anchor.getLeaf())
            && !(expression.getLeaf() instanceof LiteralTree)
            && doubts.isEmpty();
        at = at.getParentPath()) {
      Tree tree = at.getLeaf();
      Tree parent = at.getParentPath().getLeaf();
      boolean repeated =
          parent instanceof WhileLoopTree
              || parent instanceof DoWhileLoopTree
              || (parent instanceof ForLoopTree loop && !loop.getInitializer().contains(tree));
      boolean conditional =
          (parent instanceof ConditionalExpressionTree choice
                  && !tree.equals(choice.getCondition()))
              || parent instanceof CaseTree
              || ((parent.getKind() == Tree.Kind.CONDITIONAL_AND
                      || parent.getKind() == Tree.Kind.CONDITIONAL_OR)
                  && tree.equals(((BinaryTree) parent).getRightOperand()));
      if (repeated || conditional) {
        doubts.add(
            Diagnostic.warning(
                source.locate(source.start(expression.getLeaf())),
                repeated
                    ? "this is evaluated on each round of the loop, and would be evaluated only once"
                    : "this is evaluated only under a condition, and would always be evaluated"));
      }
    }
    Mentions.within(source, anchor.getParentPath(), name::equals).stream()
        .filter(
            each ->
                each.element().getKind().isField()
                    && each.path().getLeaf() instanceof IdentifierTree
                    && each.span().start() >= source.start(anchor.getLeaf()))
        .findFirst()
        .ifPresent(
            each ->
                doubts.add(
                    Diagnostic.error(
                        source.locate(each.span().start()),
                        "this would refer to the new variable instead of the field " + name)));
    return doubts;
  }
}
