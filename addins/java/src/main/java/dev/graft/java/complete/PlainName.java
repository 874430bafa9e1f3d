package dev.graft.java.complete;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.UnionTypeTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WildcardTree;
import com.sun.source.util.TreePath;
import dev.graft.java.compiler.Source;
import dev.graft.java.compiler.Syntax;
import dev.graft.java.compiler.Walker;
import dev.graft.java.generate.Overrides;
import dev.graft.java.symbol.Calls;
import dev.graft.java.symbol.Members;
import dev.graft.java.symbol.Scopes;
import dev.graft.java.symbol.Symbols;
import dev.graft.java.symbol.TypeChoices;
import dev.graft.java.symbol.TypeText;
import dev.graft.language.api.CamelHumps;
import dev.graft.language.api.Completion;
import dev.graft.language.api.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Proposes what may stand where a name begins: variables, members, types, keywords and overrides.
 */
record PlainName(Source source, Probe probe, TreePath place, Proposals proposals, String typed) {
  /** Each type that is proposed has to be loaded, to know its kind and whether it is public. */
  private static final int MAX_TYPES = 30;

  void propose() {
    Tree tree = place.getLeaf();
    TreePath around = place.getParentPath();
    Tree parent = around.getLeaf();
    int level = source.unit().level().syntax();
    if (proposals.isInImport() || probe.previous().equals("package")) {
      new AfterDot(source, probe, place, proposals).inPackage("");
      proposals.keywords(probe.previous().equals("import") ? List.of("static") : List.of());
    } else if (parent instanceof AnnotationTree annotation
        && annotation.getAnnotationType().equals(tree)) {
      types(type -> type.getKind() == ElementKind.ANNOTATION_TYPE);
    } else if (probe.isAfterNew()) {
      types(type -> type.getKind() != ElementKind.ANNOTATION_TYPE);
      proposals.keywords(Keywords.PRIMITIVES);
    } else if (!caseLabel()) {
      attributes();
      if (!isType(tree, parent)) {
        code(level);
        return;
      }
      boolean thrown =
          (parent instanceof MethodTree method && method.getThrows().contains(tree))
              || around.getParentPath().getLeaf() instanceof CatchTree
              || parent instanceof UnionTypeTree;
      types(type -> !thrown || source.isA(type.asType(), "java.lang.Throwable"));
      proposals.keywords(
          thrown || parent instanceof ClassTree || parent instanceof ParameterizedTypeTree
              ? List.of()
              : Keywords.PRIMITIVES);
      if (around.getParentPath().getLeaf() instanceof ClassTree
          && !thrown
          && !(parent instanceof ClassTree)) {
        member(level);
      } else if (parent instanceof VariableTree
          && around.getParentPath().getLeaf() instanceof BlockTree) {
        code(level); // the word may as well be a statement of its own, typed before another
      }
    }
  }

  private static boolean isType(Tree tree, Tree parent) {
    return (parent instanceof VariableTree variable && tree.equals(variable.getType()))
        || (parent instanceof TypeCastTree cast && tree.equals(cast.getType()))
        || (parent instanceof InstanceOfTree test && !tree.equals(test.getExpression()))
        || parent instanceof MethodTree
        || parent instanceof ClassTree
        || parent instanceof ParameterizedTypeTree
        || parent instanceof ArrayTypeTree
        || parent instanceof WildcardTree
        || parent instanceof TypeParameterTree
        || parent instanceof UnionTypeTree;
  }

  /** Proposes the constants of the enum that a switch is on, if that is the place. */
  private boolean caseLabel() {
    TreePath label = Syntax.enclosing(place, CaseTree.class);
    if (label == null
        || !(probe.previous().equals("case")
            || ((CaseTree) label.getLeaf()).getExpressions().contains(place.getLeaf()))) {
      return false;
    }
    TreePath statement = label.getParentPath();
    ExpressionTree selector =
        statement.getLeaf() instanceof SwitchTree plain
            ? plain.getExpression()
            : ((SwitchExpressionTree) statement.getLeaf()).getExpression();
    if (!(source.type(statement, selector) instanceof DeclaredType type)
        || type.asElement().getKind() != ElementKind.ENUM) {
      return false;
    }
    Set<String> used = new HashSet<>();
    Walker.children(statement.getLeaf()).stream()
        .filter(CaseTree.class::isInstance)
        .forEach(
            each ->
                ((CaseTree) each)
                    .getExpressions()
                    .forEach(constant -> used.add(constant.toString())));
    constantsOf(type)
        .filter(each -> !used.contains(each.getSimpleName().toString()))
        .forEach(each -> proposals.member(each, type, Proposals.LOCAL));
    return true;
  }

  private static Stream<VariableElement> constantsOf(DeclaredType type) {
    return ElementFilter.fieldsIn(type.asElement().getEnclosedElements()).stream()
        .filter(each -> each.getKind() == ElementKind.ENUM_CONSTANT);
  }

  private void attributes() {
    TreePath annotation = Syntax.enclosing(place, AnnotationTree.class);
    if (annotation != null
        && "(,".contains(probe.previous())
        && Syntax.enclosing(place, NewArrayTree.class) == null
        && source.type(annotation, ((AnnotationTree) annotation.getLeaf()).getAnnotationType())
            instanceof DeclaredType type) {
      for (ExecutableElement each :
          ElementFilter.methodsIn(type.asElement().getEnclosedElements())) {
        String name = each.getSimpleName().toString();
        proposals.add(
            each,
            name,
            "",
            TypeText.simple(each.getReturnType()),
            Completion.literal(name) + (probe.isFollowedBy("=") ? "" : " = "),
            3 * Proposals.LOCAL);
      }
    }
  }

  /** The start of a declaration in a class. */
  private void member(int level) {
    proposals.keywords(Keywords.declarations(level));
    proposals.keywords(List.of("void"));
    TypeElement owner = source.classAt(place);
    if (owner == null || !probe.standsAlone(source)) {
      return;
    }
    boolean modified = Keywords.MODIFIERS.contains(probe.previous());
    proposals.snippets(modified ? List.of() : Keywords.MEMBER_SNIPPETS);
    for (Members.Member each : Members.overridable(source, owner)) {
      ExecutableElement method = (ExecutableElement) each.element();
      Overrides.Code code = Overrides.write(source, proposals.names, owner, each);
      String head =
          (modified || probe.previous().equals("Override") ? "" : "@Override\n")
              + (modified ? "" : code.access());
      proposals.add(
          method,
          method.getSimpleName().toString(),
          TypeText.parameterTypes(method) + " {…}",
          "override " + Symbols.nameOf(Symbols.ownerOf(method)),
          head
              + Completion.literal(code.signature())
              + " {\n\t${1:"
              + Completion.literal(code.body())
              + "}\n\\}",
          Proposals.MEMBER + (method.getModifiers().contains(Modifier.ABSTRACT) ? 40 : 0));
    }
  }

  private void code(int level) {
    int base = Proposals.LOCAL;
    Set<Name> hidden = new HashSet<>();
    for (Element local : Scopes.localsAt(source, place)) {
      hidden.add(local.getSimpleName());
      proposals.member(local, local.asType(), base);
      base = Math.max(Proposals.LOCAL - 10, base - 1);
    }
    TypeElement from = source.classAt(place);
    boolean isStatic = Scopes.isStatic(source, place);
    if (from != null && !isStatic) {
      proposals.value("this", Kind.KEYWORD, from.asType(), Proposals.KEYWORD);
      proposals.keywords(List.of("super"));
    }
    for (Element at = from;
        at != null && !(at instanceof PackageElement);
        at = at.getEnclosingElement()) {
      boolean onlyStatic = isStatic;
      for (Members.Member each :
          at instanceof TypeElement
              ? Members.of(
                  source,
                  at.asType(),
                  member -> matches(member) && Members.isAccessible(source, from, member, null))
              : List.<Members.Member>of()) {
        Element element = each.element();
        if ((!onlyStatic || Symbols.isStatic(element) || element instanceof TypeElement)
            && !(element instanceof VariableElement && !hidden.add(element.getSimpleName()))) {
          proposals.member(
              element,
              each.type(),
              Proposals.MEMBER + (each.depth() == 0 ? 8 : Symbols.isOfObject(element) ? -15 : 0));
        }
      }
      isStatic |= Symbols.isStatic(at);
    }
    Calls.staticImports(source).stream()
        .filter(
            each ->
                matches(each.element()) && Members.isAccessible(source, from, each.element(), null))
        .forEach(each -> proposals.member(each.element(), each.type(), Proposals.MEMBER));
    for (TypeMirror wanted : proposals.expected()) {
      if (wanted instanceof DeclaredType type) {
        constantsOf(type).forEach(proposals::constant);
      }
    }
    TypeMirror truth = source.types().getPrimitiveType(TypeKind.BOOLEAN);
    Keywords.VALUES.forEach(
        word ->
            proposals.value(
                word,
                Kind.KEYWORD,
                word.equals("true") || word.equals("false")
                    ? truth
                    : source.types().getNoType(TypeKind.NONE),
                Proposals.KEYWORD));
    proposals.keywords(
        isType(place.getLeaf(), place.getParentPath().getLeaf()) ? List.of() : Keywords.PRIMITIVES);
    TreePath statement = Syntax.enclosing(place, StatementTree.class);
    if (Set.of("{", "}", ";", ")", ":", "else").contains(probe.previous())
        && statement != null
        && source.start(statement.getLeaf()) == probe.analysed(probe.start())) {
      proposals.keywords(Keywords.statements(level));
      proposals.snippets(Keywords.STATEMENT_SNIPPETS);
    }
    types(type -> true);
  }

  private boolean matches(Element element) {
    return CamelHumps.quality(typed, element.getSimpleName().toString()) > 0;
  }

  private void types(Predicate<TypeElement> wanted) {
    TypeElement from = source.classAt(place);
    List<Element> near = new ArrayList<>(Scopes.localsAt(source, place));
    for (Element at = from; at instanceof TypeElement; at = at.getEnclosingElement()) {
      near.add(at);
      Members.of(source, at.asType(), TypeElement.class::isInstance)
          .forEach(each -> near.add(each.element()));
    }
    for (Element each : near) {
      if (each instanceof TypeParameterElement
          || (each instanceof TypeElement type
              && wanted.test(type)
              && !type.getSimpleName().isEmpty())) {
        proposals.type(each, each.getSimpleName().toString(), Proposals.MEMBER);
      }
    }
    for (TypeMirror each : probe.isAfterNew() ? proposals.expected() : List.<TypeMirror>of()) {
      if (each instanceof DeclaredType declared
          && declared.asElement() instanceof TypeElement type) {
        proposals.type(type, proposals.names.nameOf(type), Proposals.MEMBER);
      }
    }
    source.compilation().withTypesAlone(() -> importable(wanted, from, near));
  }

  private void importable(
      Predicate<TypeElement> wanted, @Nullable TypeElement from, List<Element> near) {
    TypeChoices choices = new TypeChoices(source);
    List<TypeChoices.Choice> found =
        typed.isEmpty()
            ? probe.skeleton().imports().stream()
                .filter(each -> !each.isStatic() && !each.name().endsWith("*"))
                .map(
                    each ->
                        new TypeChoices.Choice(each.name(), each.simpleName(), Proposals.MEMBER))
                .toList()
            : choices
                .matching(typed.charAt(0), name -> CamelHumps.quality(typed, name) > 1)
                .stream()
                .sorted(
                    Comparator.comparingInt(
                        choice -> -CamelHumps.quality(typed, choice.simpleName())))
                .toList();
    // In another case they rank below all else that matches, and each further letter asks again.
    int left =
        !typed.isEmpty() && Character.isLowerCase(typed.charAt(0)) ? MAX_TYPES / 3 : MAX_TYPES;
    for (TypeChoices.Choice choice : found.subList(0, Math.min(found.size(), 10 * MAX_TYPES))) {
      TypeElement type = left > 0 ? choices.load(choice, from) : null;
      if (type != null && wanted.test(type)) {
        boolean member = type.getEnclosingElement() instanceof TypeElement && !near.contains(type);
        proposals.type(
            type,
            member ? proposals.names.nameOf(choice.name()) : proposals.names.nameOf(type),
            choice.score());
        left--;
      }
    }
  }
}
