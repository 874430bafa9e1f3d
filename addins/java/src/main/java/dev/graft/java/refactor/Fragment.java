package dev.graft.java.refactor;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import dev.graft.core.api.DiagnosticException;
import dev.graft.java.compiler.Source;
import dev.graft.java.compiler.Walker;
import dev.graft.java.symbol.Expected;
import dev.graft.java.symbol.Mentions;
import dev.graft.java.symbol.Scopes;
import dev.graft.java.symbol.Symbols;
import dev.graft.language.api.Span;
import dev.graft.language.api.Usage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** An expression or some statements, with the data and the control that flow in and out. */
final class Fragment {
  final List<TreePath> parts;
  final Span span;
  final TreePath member;

  /** The variables that it needs from outside. */
  final Set<Element> inputs = new LinkedHashSet<>();

  /** Those declared outside that have no value until it gives them one. */
  final Set<Element> unset = new LinkedHashSet<>();

  /** The one that it sets for the code after it. */
  final @Nullable Element output;

  /** Whether it ends its method. */
  final boolean returns;

  private final Source source;

  /** Refuses, with the reason, what no method could stand for. */
  Fragment(Source source, Span selection) {
    this.source = source;
    TreePath expression = Selection.expression(source, selection);
    parts =
        expression == null
            ? Selection.statements(source, selection)
            : List.of(
                expression.getParentPath().getLeaf() instanceof ExpressionStatementTree
                        && expression.getParentPath().getParentPath().getLeaf() instanceof BlockTree
                    ? expression.getParentPath()
                    : expression);
    TreePath around = parts.isEmpty() ? null : Scopes.memberAt(parts.get(0));
    if (around == null) {
      throw new DiagnosticException(null, "select an expression, or whole statements of one block");
    }
    member = around;
    span =
        new Span(
            source.start(first().getLeaf()), source.end(parts.get(parts.size() - 1).getLeaf()));
    output = variables();
    returns = jumps();
    if (output != null && (returns || isExpression())) {
      throw refusal(
          "it yields a value and also sets "
              + output.getSimpleName()
              + ", but a method has only one result");
    }
  }

  TreePath first() {
    return parts.get(0);
  }

  boolean isExpression() {
    return first().getLeaf() instanceof ExpressionTree;
  }

  boolean declares(Element variable) {
    TreePath declaration = source.declarationOf(variable);
    return declaration != null && holds(declaration.getLeaf());
  }

  private boolean holds(Tree tree) {
    return source.start(tree) >= span.start() && source.start(tree) < span.end();
  }

  private @Nullable Element variables() {
    Map<Element, List<Mentions.Mention>> byVariable = new LinkedHashMap<>();
    for (Mentions.Mention mention : Mentions.within(source, member, name -> true)) {
      TreePath declaration =
          Symbols.isVariable(mention.element()) ? source.declarationOf(mention.element()) : null;
      if (declaration != null
          && mention.role() != Usage.Role.DOCUMENTATION
          && source.start(declaration.getLeaf()) >= source.start(member.getLeaf())) {
        byVariable.computeIfAbsent(mention.element(), key -> new ArrayList<>()).add(mention);
      }
    }
    List<Element> outputs = new ArrayList<>();
    byVariable.forEach(
        (variable, mentions) -> {
          List<Mentions.Mention> inside =
              mentions.stream().filter(each -> holds(each.path().getLeaf())).toList();
          boolean later = mentions.stream().anyMatch(each -> each.span().start() >= span.end());
          boolean written = inside.stream().anyMatch(each -> each.role() == Usage.Role.WRITE);
          if (!inside.isEmpty() && !declares(variable)) {
            (hasValueBefore(variable, mentions) ? inputs : unset).add(variable);
          }
          if (declares(variable) ? later : written && (later || isInLoopWithin(variable))) {
            outputs.add(variable);
          }
        });
    if (outputs.size() > 1) {
      throw refusal(
          "it sets "
              + outputs.stream().map(Element::getSimpleName).collect(Collectors.joining(" and "))
              + " for the code after it, but a method has only one result");
    }
    return outputs.isEmpty() ? null : outputs.get(0);
  }

  private boolean hasValueBefore(Element variable, List<Mentions.Mention> mentions) {
    TreePath declaration = Objects.requireNonNull(source.declarationOf(variable));
    if (variable.getKind() != ElementKind.LOCAL_VARIABLE
        || ((VariableTree) declaration.getLeaf()).getInitializer() != null
        || declaration.getParentPath().getLeaf() instanceof EnhancedForLoopTree) {
      return true;
    }
    // Without an initializer it matters whether the fragment begins by setting it, as in one branch
    // of an "if".
    Mentions.Mention first =
        mentions.stream().filter(each -> holds(each.path().getLeaf())).findFirst().orElseThrow();
    TreePath assignment = first.path().getParentPath();
    boolean setsFirst =
        first.role() == Usage.Role.WRITE
            && assignment.getLeaf() instanceof AssignmentTree
            && parts.stream()
                .anyMatch(part -> part.getLeaf().equals(assignment.getParentPath().getLeaf()))
            && mentions.stream()
                .noneMatch(
                    each ->
                        each.role() == Usage.Role.READ
                            && source.span(assignment.getLeaf()).touches(each.span().start()));
    return !setsFirst
        && mentions.stream()
            .anyMatch(
                each -> each.role() == Usage.Role.WRITE && each.span().start() < span.start());
  }

  /** Whether a later round of a loop may read what the fragment sets. */
  private boolean isInLoopWithin(Element variable) {
    int declared = source.start(Objects.requireNonNull(source.declarationOf(variable)).getLeaf());
    for (Tree around : first().getParentPath()) {
      Tree body = around instanceof ForLoopTree loop ? loop.getStatement() : around;
      if (isLoop(around) && source.start(body) > declared) {
        return true;
      }
    }
    return false;
  }

  private static boolean isLoop(Tree tree) {
    return tree instanceof ForLoopTree
        || tree instanceof EnhancedForLoopTree
        || tree instanceof WhileLoopTree
        || tree instanceof DoWhileLoopTree;
  }

  private boolean jumps() {
    List<Tree> returned = new ArrayList<>();
    for (TreePath part : parts) {
      new Walker() {
        @Override
        protected boolean enter(TreePath path) {
          Tree tree = path.getLeaf();
          if (tree instanceof ReturnTree) {
            returned.add(tree);
          } else if ((tree instanceof BreakTree
                  || tree instanceof ContinueTree
                  || tree instanceof YieldTree)
              && source.isWritten(tree)
              && !landsInside(path)) {
            throw refusal(
                "a '" + tree.getKind().name().toLowerCase(Locale.ROOT) + "' leads out of it");
          } else if (tree instanceof MethodInvocationTree
              && source.isWritten(tree)
              && source.element(path) instanceof ExecutableElement called
              && called.getKind() == ElementKind.CONSTRUCTOR) {
            throw refusal("it calls another constructor");
          } else if (tree instanceof ExpressionTree
              && Mentions.isWritten(path)
              && source.element(path) instanceof VariableElement field
              && field.getKind().isField()
              && field.getModifiers().contains(Modifier.FINAL)) {
            throw refusal("it sets the final field " + field.getSimpleName());
          }
          return !(tree instanceof LambdaExpressionTree || tree instanceof ClassTree);
        }
      }.walk(part);
    }
    Tree last = parts.get(parts.size() - 1).getLeaf();
    boolean endsMethod =
        member.getLeaf() instanceof MethodTree method
            && method.getBody() != null
            && method.getBody().getStatements().indexOf(last)
                == method.getBody().getStatements().size() - 1;
    if (!returned.isEmpty() && !endsMethod && mayGoOn(last)) {
      throw refusal("it returns on some paths and goes on on others");
    }
    // After a call that only throws, the compiler would still miss a result.
    TypeMirror result = Expected.resultAt(source, first());
    return !returned.isEmpty()
        || (!mayGoOn(last) && result != null && result.getKind() != TypeKind.VOID);
  }

  private boolean landsInside(TreePath jump) {
    Tree tree = jump.getLeaf();
    Name label =
        tree instanceof BreakTree leave
            ? leave.getLabel()
            : tree instanceof ContinueTree next ? next.getLabel() : null;
    for (Tree around : jump) {
      boolean target =
          label != null
              ? around instanceof LabeledStatementTree labeled && labeled.getLabel().equals(label)
              : tree instanceof YieldTree
                  ? around instanceof SwitchExpressionTree
                  : isLoop(around) || (tree instanceof BreakTree && around instanceof SwitchTree);
      if (target) {
        return holds(around);
      }
    }
    return false;
  }

  private static boolean mayGoOn(@Nullable Tree statement) {
    if (statement instanceof BlockTree block && !block.getStatements().isEmpty()) {
      return mayGoOn(block.getStatements().get(block.getStatements().size() - 1));
    } else if (statement instanceof IfTree choice) {
      return mayGoOn(choice.getThenStatement()) || mayGoOn(choice.getElseStatement());
    } else if (statement instanceof TryTree attempt) {
      return mayGoOn(attempt.getBlock())
          || attempt.getCatches().stream().anyMatch(clause -> mayGoOn(clause.getBlock()));
    }
    return !(statement instanceof ReturnTree || statement instanceof ThrowTree);
  }

  private DiagnosticException refusal(String reason) {
    return new DiagnosticException(
        source.locate(span.start()), "this cannot become a method: " + reason);
  }
}
