package dev.graft.java.symbol;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.graft.java.compiler.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** What a call may mean while its arguments are still being written. */
public final class Calls {
  private Calls() {}

  /** The methods or constructors that the call at a path could be to, the shortest first. */
  public static List<Members.Member> overloads(Source source, TreePath call) {
    TypeElement from = source.classAt(call);
    List<Members.Member> found = new ArrayList<>();
    if (call.getLeaf() instanceof NewClassTree creation) {
      constructors(source, source.type(call, creation.getIdentifier()), found);
    } else if (call.getLeaf() instanceof MethodInvocationTree invocation) {
      Tree select = invocation.getMethodSelect();
      if (select instanceof MemberSelectTree member) {
        methods(
            source,
            source.type(new TreePath(call, select), member.getExpression()),
            member.getIdentifier(),
            found);
      } else if (select instanceof IdentifierTree name && from != null) {
        unqualified(source, from, name.getName(), found);
      }
    }
    found.removeIf(each -> !Members.isAccessible(source, from, each.element(), null));
    found.sort(
        Comparator.comparingInt(
            each -> ((ExecutableElement) each.element()).getParameters().size()));
    return found;
  }

  private static void unqualified(
      Source source, TypeElement from, CharSequence name, List<Members.Member> found) {
    if ("this".contentEquals(name) || "super".contentEquals(name)) {
      constructors(
          source, "this".contentEquals(name) ? from.asType() : from.getSuperclass(), found);
      return;
    }
    for (Element at = from; at != null && found.isEmpty(); at = at.getEnclosingElement()) {
      methods(source, at instanceof TypeElement ? at.asType() : null, name, found);
    }
    if (found.isEmpty()) {
      staticImports(source).stream()
          .filter(
              each ->
                  each.element() instanceof ExecutableElement
                      && each.element().getSimpleName().contentEquals(name))
          .forEach(found::add);
    }
  }

  /** All that the file's static imports bring. */
  public static List<Members.Member> staticImports(Source source) {
    List<Members.Member> members = new ArrayList<>();
    Map<String, Set<String>> names = new LinkedHashMap<>();
    for (ImportTree each : source.tree().getImports()) {
      if (each.isStatic() && each.getQualifiedIdentifier() instanceof MemberSelectTree select) {
        names
            .computeIfAbsent(select.getExpression().toString(), key -> new HashSet<>())
            .add(select.getIdentifier().toString());
      }
    }
    names.forEach(
        (name, wanted) -> {
          TypeElement owner = source.typeNamed(name);
          if (owner != null) {
            members.addAll(
                Members.of(
                    source,
                    owner.asType(),
                    member ->
                        Symbols.isStatic(member)
                            && (wanted.contains("*")
                                || wanted.contains(member.getSimpleName().toString()))));
          }
        });
    return members;
  }

  private static void methods(
      Source source, @Nullable TypeMirror owner, CharSequence name, List<Members.Member> found) {
    if (owner != null) {
      found.addAll(
          Members.of(
              source,
              owner,
              member ->
                  member instanceof ExecutableElement
                      && member.getSimpleName().contentEquals(name)));
    }
  }

  private static void constructors(
      Source source, @Nullable TypeMirror type, List<Members.Member> found) {
    if (type instanceof DeclaredType declared) {
      for (ExecutableElement each :
          ElementFilter.constructorsIn(declared.asElement().getEnclosedElements())) {
        found.add(new Members.Member(each, source.types().asMemberOf(declared, each), 0));
      }
    }
  }

  public static List<? extends ExpressionTree> arguments(Tree call) {
    return call instanceof MethodInvocationTree invocation
        ? invocation.getArguments()
        : call instanceof NewClassTree creation ? creation.getArguments() : List.of();
  }

  /**
   * Those of the overloads that fit best with the arguments so far, and have one at {@code index}.
   */
  public static List<Members.Member> likeliest(
      Source source, TreePath call, List<Members.Member> overloads, int index) {
    Element resolved = source.element(call);
    List<? extends ExpressionTree> arguments = arguments(call.getLeaf());
    TreeMap<Integer, List<Members.Member>> byMisfit = new TreeMap<>();
    for (Members.Member overload : overloads) {
      int misfit = overload.element().equals(resolved) ? -1 : 0;
      for (int i = 0; i < Math.max(arguments.size(), index + 1); i++) {
        TypeMirror wanted = parameter(overload, i);
        TypeMirror given = i < arguments.size() ? source.type(call, arguments.get(i)) : null;
        misfit += wanted == null ? 10 : given != null && !fits(source, given, wanted) ? 1 : 0;
      }
      byMisfit.computeIfAbsent(misfit, key -> new ArrayList<>()).add(overload);
    }
    return byMisfit.isEmpty() ? List.of() : byMisfit.firstEntry().getValue();
  }

  /** The type that an argument must have; null if there can be none at this index. */
  public static @Nullable TypeMirror parameter(Members.Member method, int index) {
    List<? extends TypeMirror> types = ((ExecutableType) method.type()).getParameterTypes();
    if (((ExecutableElement) method.element()).isVarArgs()
        && index >= types.size() - 1
        && types.get(types.size() - 1) instanceof ArrayType rest) {
      return rest.getComponentType();
    }
    return index < types.size() ? types.get(index) : null;
  }

  /** Whether a value could be passed, leaving type arguments aside. */
  public static boolean fits(Source source, TypeMirror given, TypeMirror wanted) {
    return isValue(given)
        && isValue(wanted)
        && source
            .types()
            .isAssignable(source.types().erasure(given), source.types().erasure(wanted));
  }

  private static boolean isValue(TypeMirror type) {
    return switch (type.getKind()) {
      case VOID, NONE, ERROR, PACKAGE, EXECUTABLE, MODULE, OTHER -> false;
      default -> true;
    };
  }
}
