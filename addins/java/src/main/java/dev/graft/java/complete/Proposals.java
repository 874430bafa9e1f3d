package dev.graft.java.complete;

import com.sun.source.tree.ErroneousTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.graft.java.compiler.Source;
import dev.graft.java.compiler.Syntax;
import dev.graft.java.symbol.Calls;
import dev.graft.java.symbol.Expected;
import dev.graft.java.symbol.ImportNames;
import dev.graft.java.symbol.SymbolId;
import dev.graft.java.symbol.Symbols;
import dev.graft.java.symbol.TypeText;
import dev.graft.language.api.Completion;
import dev.graft.language.api.Kind;
import dev.graft.language.api.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Collects the proposals for one place, and gives each its relevance. */
final class Proposals {
  static final int LOCAL = 70;
  static final int MEMBER = 40;
  static final int KEYWORD = 35;
  private static final int SNIPPET = 30;
  private static final int FITTING = 45;

  /** What a proposal's key holds: the imports that it needs, and its symbol if it has one. */
  record Key(List<String> imports, @Nullable SymbolId symbol) {
    String encode() {
      return String.join(",", imports) + "\n" + (symbol == null ? "" : symbol.encode());
    }

    static Key decode(String text) {
      String[] parts = text.split("\n", 2);
      return new Key(
          parts[0].isEmpty() ? List.of() : List.of(parts[0].split(",", -1)),
          parts.length < 2 || parts[1].isEmpty() ? null : SymbolId.decode(parts[1]));
    }
  }

  final ImportNames names;
  private final Source source;
  private final Probe probe;
  private final TreePath place;
  private final Habits habits;
  private final List<TypeMirror> expected;
  private final List<Completion> items = new ArrayList<>();
  private final Set<Element> proposed = new HashSet<>();
  private List<String> receiverImports = List.of();

  Proposals(Source source, Probe probe, TreePath place, Habits habits) {
    this.source = source;
    this.probe = probe;
    this.place = place;
    this.habits = habits;
    names = new ImportNames(source, place);
    expected =
        Expected.at(source, place).stream()
            .filter(type -> !TypeText.isObject(source.types().erasure(type)))
            .toList();
  }

  List<Completion> items() {
    return items;
  }

  List<TypeMirror> expected() {
    return expected;
  }

  /** Whatever is accepted will import the type before the dot. */
  void importReceiver(TypeElement type) {
    receiverImports = List.of(type.getQualifiedName().toString());
  }

  private int fit(TypeMirror type) {
    int best = 0;
    for (TypeMirror wanted : expected) {
      if (Calls.fits(source, type, wanted)) {
        best = Math.max(best, type.getKind() == wanted.getKind() ? FITTING : FITTING - 15);
      }
    }
    return best;
  }

  /** A variable, a method or a member type, whose type here is {@code type}. */
  void member(Element element, TypeMirror type, int base) {
    if (element instanceof TypeElement || element instanceof TypeParameterElement) {
      type(element, element.getSimpleName().toString(), base - 10);
      return;
    }
    if (!proposed.add(element)) {
      return;
    }
    String name = element.getSimpleName().toString();
    String snippet = Completion.literal(name);
    String detail = "";
    TypeMirror value = type;
    boolean reference = place.getLeaf() instanceof MemberReferenceTree;
    if (element instanceof ExecutableElement method && type instanceof ExecutableType signature) {
      value = signature.getReturnType();
      detail = "(" + String.join(", ", TypeText.parameters(source, method, signature)) + ")";
      boolean bare = reference || probe.isFollowedBy("(") || isInImport();
      snippet += bare ? "" : method.getParameters().isEmpty() ? "()" : "($0)";
    }
    Tree parent = place.getParentPath().getLeaf();
    boolean statement =
        parent instanceof ExpressionStatementTree
            || parent instanceof ErroneousTree
            || (parent instanceof MethodInvocationTree call
                && call.getMethodSelect().equals(place.getLeaf())
                && place.getParentPath().getParentPath().getLeaf()
                    instanceof ExpressionStatementTree);
    boolean needsValue =
        !statement
            && !reference
            && !(parent instanceof LambdaExpressionTree)
            && !expected.isEmpty();
    int relevance =
        base
            + habits.score(name)
            + (reference ? 0 : fit(value))
            - (needsValue && value.getKind() == TypeKind.VOID ? 30 : 0);
    add(element, name, detail, TypeText.simple(value), snippet, relevance);
  }

  /** An enum's constant, with the name of its type before it. */
  void constant(VariableElement constant) {
    String name = constant.getSimpleName().toString();
    if (proposed.add(constant)) {
      String owner = names.nameOf(Symbols.typeOf(constant));
      add(constant, name, "", owner, Completion.literal(owner + "." + name), MEMBER + FITTING);
    }
  }

  /** A type, which will be {@code written} so. */
  void type(Element type, String written, int base) {
    if (!proposed.add(type)) {
      names.takeNeeded();
      return;
    }
    String name = type.getSimpleName().toString();
    String snippet = Completion.literal(written);
    int relevance = base + habits.score(name) / 2;
    if (probe.isAfterNew() && type instanceof TypeElement created) {
      boolean concrete =
          !created.getModifiers().contains(Modifier.ABSTRACT)
              && created.getKind() != ElementKind.ENUM;
      relevance += concrete ? fit(created.asType()) : fit(created.asType()) / 3 - 15;
      snippet +=
          probe.isFollowedBy("(<[.")
              ? ""
              : (created.getTypeParameters().isEmpty() ? "" : "<>") + "($0)";
    } else {
      relevance += fit(type.asType()) / 3;
    }
    String container =
        type instanceof TypeElement && !Symbols.isLocal(type) ? Symbols.containerOf(type) : "";
    add(type, name, container.isEmpty() ? "" : " " + container, "", snippet, relevance);
  }

  /** Any element, with a snippet of its own. */
  void add(
      Element element, String name, String detail, String type, String snippet, int relevance) {
    Set<Trait> traits = Symbols.traitsOf(source, element);
    List<String> imports = new ArrayList<>(names.takeNeeded());
    imports.addAll(receiverImports);
    Key key = new Key(imports, Symbols.isLocal(element) ? null : SymbolId.of(source, element));
    items.add(
        new Completion(
            name,
            Symbols.kindOf(element),
            traits,
            detail,
            type,
            snippet,
            relevance - (traits.contains(Trait.DEPRECATED) ? 25 : 0),
            key.encode()));
  }

  void word(String name, Kind kind, String type, int relevance) {
    items.add(
        new Completion(
            name,
            kind,
            Set.of(),
            "",
            type,
            Completion.literal(name),
            relevance + habits.score(name),
            ""));
  }

  /** Such as {@code length} or {@code true}, which have a type but no declaration. */
  void value(String name, Kind kind, TypeMirror type, int relevance) {
    word(name, kind, kind == Kind.KEYWORD ? "" : TypeText.simple(type), relevance + fit(type));
  }

  void keywords(List<String> words) {
    words.forEach(word -> word(word, Kind.KEYWORD, "", KEYWORD));
  }

  void snippets(List<Keywords.Snippet> snippets) {
    snippets.forEach(
        each ->
            items.add(
                new Completion(
                    each.name(),
                    Kind.SNIPPET,
                    Set.of(),
                    " " + each.summary(),
                    "",
                    each.code(),
                    SNIPPET,
                    "")));
  }

  boolean isInImport() {
    return Syntax.enclosing(place, ImportTree.class) != null;
  }
}
