package dev.graft.java.symbol;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.ParamTree;
import com.sun.source.doctree.ReferenceTree;
import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModuleTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.PackageTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.DocTreePath;
import com.sun.source.util.DocTreePathScanner;
import com.sun.source.util.TreePath;
import dev.graft.java.compiler.Source;
import dev.graft.java.compiler.Syntax;
import dev.graft.java.compiler.Walker;
import dev.graft.java.text.Lexer;
import dev.graft.language.api.Span;
import dev.graft.language.api.Usage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Finds the names in a file and what each stands for, in code and in Javadoc. */
public final class Mentions {
  /**
   * One name. A static import of overloaded methods gives several at one place.
   *
   * @param constructor where the name of a class stands for one of its constructors, that one
   */
  public record Mention(
      Span span, TreePath path, Element element, Usage.Role role, @Nullable Element constructor) {}

  private final Source source;
  private final Predicate<String> wanted;
  private final List<Mention> found = new ArrayList<>();
  private final Set<Span> taken = new HashSet<>();

  private Mentions(Source source, Predicate<String> wanted) {
    this.source = source;
    this.wanted = wanted;
  }

  /** Those whose text passes a test, in the order of the file. */
  public static List<Mention> in(Source source, Predicate<String> wanted) {
    return within(source, new TreePath(source.tree()), wanted);
  }

  public static List<Mention> within(Source source, TreePath path, Predicate<String> wanted) {
    Mentions mentions = new Mentions(source, wanted);
    Walker.forEach(path, mentions::visit);
    mentions.found.sort(Comparator.comparingInt(mention -> mention.span().start()));
    return mentions.found;
  }

  /** The one that a caret touches. */
  public static Optional<Mention> at(Source source, int offset) {
    Span word =
        new Span(Lexer.wordStart(source.text(), offset), Lexer.wordEnd(source.text(), offset));
    return word.length() == 0
        ? Optional.empty()
        : in(source, source.text(word)::equals).stream()
            .filter(mention -> mention.span().equals(word))
            .findFirst();
  }

  private void visit(TreePath path) {
    Tree tree = path.getLeaf();
    boolean declares =
        tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree;
    if (declares || tree instanceof PackageTree || tree instanceof ModuleTree) {
      javadoc(path);
    }
    Span span = source.nameOf(path);
    if (span == null || !wanted.test(source.text(span)) || taken.contains(span)) {
      return;
    }
    Tree parent = path.getParentPath().getLeaf();
    if (parent instanceof ImportTree imported
        && imported.isStatic()
        && tree instanceof MemberSelectTree select) {
      TypeMirror owner = source.type(path, select.getExpression());
      if (owner != null) {
        Members.of(
                source,
                owner,
                member ->
                    Symbols.isStatic(member)
                        && member.getSimpleName().equals(select.getIdentifier()))
            .forEach(member -> add(span, path, member.element(), Usage.Role.IMPORT, null));
      }
      return;
    }
    Element element = source.element(path);
    if (element == null || isKeywordOrArray(element) || isImplicitParameter(path)) {
      return;
    }
    Usage.Role role =
        declares || tree instanceof TypeParameterTree
            ? Usage.Role.DECLARATION
            : Syntax.enclosing(path, ImportTree.class) != null
                ? Usage.Role.IMPORT
                : isWritten(path) ? Usage.Role.WRITE : Usage.Role.READ;
    if (element.getKind() == ElementKind.CONSTRUCTOR) {
      add(span, path, declares ? Symbols.typeOf(element) : element, role, element);
    } else {
      add(span, path, element, role, constructorCalledBy(path));
    }
  }

  /** The compiler takes {@code this}, {@code class} and an array's {@code length} for fields. */
  private static boolean isKeywordOrArray(Element element) {
    if (element instanceof VariableElement && SourceVersion.isKeyword(element.getSimpleName())) {
      return true;
    }
    return element.getEnclosingElement() instanceof TypeElement owner
        && (owner.getEnclosingElement() == null
            || owner.getEnclosingElement().getKind() == ElementKind.OTHER);
  }

  /**
   * The parameters that the compiler gives a record's constructor have the places of the
   * components.
   */
  private boolean isImplicitParameter(TreePath path) {
    return path.getLeaf() instanceof VariableTree
        && path.getParentPath().getLeaf() instanceof MethodTree method
        && (!source.isWritten(method) || source.start(path.getLeaf()) < source.start(method));
  }

  private @Nullable Element constructorCalledBy(TreePath name) {
    TreePath at = name;
    Tree parent = at.getParentPath().getLeaf();
    while ((parent instanceof ParameterizedTypeTree generic
            && generic.getType().equals(at.getLeaf()))
        || parent instanceof AnnotatedTypeTree) {
      at = at.getParentPath();
      parent = at.getParentPath().getLeaf();
    }
    if (!(parent instanceof NewClassTree creation)
        || !creation.getIdentifier().equals(at.getLeaf())) {
      return null;
    }
    Element called = source.element(at.getParentPath());
    if (creation.getClassBody() == null || called == null) {
      return called instanceof ExecutableElement ? called : null;
    }
    // An anonymous class has a constructor of its own, which only calls the one that is meant.
    for (Tree member : creation.getClassBody().getMembers()) {
      if (member instanceof MethodTree method
          && method.getReturnType() == null
          && method.getBody() != null
          && !method.getBody().getStatements().isEmpty()
          && method.getBody().getStatements().get(0) instanceof ExpressionStatementTree call) {
        Element above = source.element(new TreePath(at, call.getExpression()));
        return above != null && Symbols.ownerOf(above).equals(source.element(name)) ? above : null;
      }
    }
    return null;
  }

  /** Whether the expression at a path is assigned to. */
  public static boolean isWritten(TreePath path) {
    Tree tree = path.getLeaf();
    Tree parent = path.getParentPath().getLeaf();
    return switch (parent.getKind()) {
      case PARENTHESIZED -> isWritten(path.getParentPath());
      case PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT -> true;
      case ASSIGNMENT ->
          ((AssignmentTree) parent).getVariable().equals(tree)
              && !(path.getParentPath().getParentPath().getLeaf() instanceof AnnotationTree);
      default ->
          parent instanceof CompoundAssignmentTree assignment
              && assignment.getVariable().equals(tree);
    };
  }

  private void add(
      Span span, TreePath path, Element element, Usage.Role role, @Nullable Element constructor) {
    taken.add(span);
    found.add(new Mention(span, path, element, role, constructor));
  }

  private void javadoc(TreePath path) {
    String raw = source.trees().getDocComment(path);
    boolean[] relevant = {false};
    if (raw != null) {
      Lexer.words(
          raw, (start, end) -> relevant[0] = relevant[0] || wanted.test(raw.substring(start, end)));
    }
    DocCommentTree comment = relevant[0] ? source.trees().getDocCommentTree(path) : null;
    if (comment == null) {
      return;
    }
    new DocTreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitReference(ReferenceTree reference, @Nullable Void unused) {
        reference(getCurrentPath(), startOf(reference), reference.getSignature());
        return null;
      }

      @Override
      public @Nullable Void visitParam(ParamTree tag, @Nullable Void unused) {
        parameter(path, tag, startOf(tag.getName()));
        return super.visitParam(tag, null);
      }

      private int startOf(DocTree part) {
        return (int)
            source.trees().getSourcePositions().getStartPosition(source.tree(), comment, part);
      }
    }.scan(new DocTreePath(path, comment), null);
  }

  private void parameter(TreePath path, ParamTree tag, int start) {
    String name = tag.getName().getName().toString();
    Element owner = source.element(path);
    List<? extends Element> candidates =
        tag.isTypeParameter() && owner instanceof Parameterizable generic
            ? generic.getTypeParameters()
            : owner instanceof ExecutableElement method
                ? method.getParameters()
                : owner instanceof TypeElement type ? type.getRecordComponents() : List.of();
    for (Element candidate : candidates) {
      if (candidate.getSimpleName().contentEquals(name)
          && wanted.test(name)
          && source.text().startsWith(name, start)) {
        add(
            new Span(start, start + name.length()),
            path,
            candidate,
            Usage.Role.DOCUMENTATION,
            null);
      }
    }
  }

  /**
   * The compiler resolves a reference as a whole, so each type in it is made a reference of its
   * own.
   */
  private void reference(DocTreePath path, int start, String signature) {
    Lexer parts = new Lexer(signature);
    String qualified = "";
    char before = ' ';
    for (int at = start; at >= 0 && parts.next(); before = parts.symbol()) {
      if (parts.token() != Lexer.Token.WORD) {
        continue;
      }
      String word = parts.text();
      at = Lexer.find(source.text(), word, at);
      qualified = before == '.' ? qualified + "." + word : word;
      Span span = at < 0 ? null : new Span(at, at + word.length());
      at = span == null ? -1 : span.end();
      if (span != null && wanted.test(word) && !taken.contains(span)) {
        Element element =
            before == '#' ? source.trees().getElement(path) : typeInJavadoc(path, qualified);
        boolean constructs = element != null && element.getKind() == ElementKind.CONSTRUCTOR;
        if (element != null && Symbols.nameOf(element).equals(word)) {
          add(
              span,
              path.getTreePath(),
              constructs ? Symbols.typeOf(element) : element,
              Usage.Role.DOCUMENTATION,
              constructs ? element : null);
        }
      }
    }
  }

  private @Nullable Element typeInJavadoc(DocTreePath path, String name) {
    if (!SourceVersion.isName(name)) {
      return null;
    }
    DocTree reference = source.trees().getDocTreeFactory().newReferenceTree(name);
    Element element = source.trees().getElement(new DocTreePath(path.getParentPath(), reference));
    return element == null || element.asType().getKind() == TypeKind.ERROR ? null : element;
  }
}
