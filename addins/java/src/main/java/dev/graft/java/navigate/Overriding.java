package dev.graft.java.navigate;

import com.sun.source.tree.ClassTree;
import com.sun.source.util.TreePath;
import dev.graft.java.compiler.Source;
import dev.graft.java.compiler.Walker;
import dev.graft.java.symbol.Members;
import dev.graft.java.symbol.SymbolId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;

/** Which methods of one name override which, as far as the files that it was shown tell. */
public final class Overriding {
  private final Map<SymbolId, Set<SymbolId>> above = new HashMap<>();
  private final Map<SymbolId, Set<SymbolId>> below = new HashMap<>();

  /**
   * Looks at every class of a file, since a class may implement a method with one that it inherits.
   */
  public void learn(Source source, String name) {
    Walker.forEach(
        new TreePath(source.tree()),
        path -> {
          if (path.getLeaf() instanceof ClassTree
              && source.element(path) instanceof TypeElement type) {
            List<ExecutableElement> methods = Members.named(source, type, name);
            for (ExecutableElement lower : methods) {
              for (ExecutableElement upper : methods) {
                if (source.elements().overrides(lower, upper, type)
                    || areInheritedAsOne(source, type, lower, upper)) {
                  above
                      .computeIfAbsent(SymbolId.of(source, lower), key -> new HashSet<>())
                      .add(SymbolId.of(source, upper));
                  below
                      .computeIfAbsent(SymbolId.of(source, upper), key -> new HashSet<>())
                      .add(SymbolId.of(source, lower));
                }
              }
            }
          }
        });
  }

  /**
   * Two abstract methods with one signature are one method to a functional interface that inherits
   * both.
   */
  private static boolean areInheritedAsOne(
      Source source, TypeElement type, ExecutableElement first, ExecutableElement second) {
    DeclaredType site = (DeclaredType) type.asType();
    return !first.equals(second)
        && source.elements().isFunctionalInterface(type)
        && Stream.of(first, second)
            .allMatch(each -> each.getModifiers().contains(Modifier.ABSTRACT))
        && !source.elements().overrides(second, first, type)
        && source
            .types()
            .isSubsignature(
                (ExecutableType) source.types().asMemberOf(site, first),
                (ExecutableType) source.types().asMemberOf(site, second));
  }

  /** The methods that this one overrides. */
  public Set<SymbolId> above(SymbolId method) {
    return above.getOrDefault(method, Set.of());
  }

  /** The methods that override this one. */
  public Set<SymbolId> below(SymbolId method) {
    return below.getOrDefault(method, Set.of());
  }

  /** The method, and all that must keep the same name as it. */
  public Set<SymbolId> family(SymbolId method) {
    Set<SymbolId> family = new LinkedHashSet<>();
    for (Deque<SymbolId> open = new ArrayDeque<>(List.of(method)); !open.isEmpty(); ) {
      SymbolId next = open.remove();
      if (family.add(next)) {
        open.addAll(above(next));
        open.addAll(below(next));
      }
    }
    return family;
  }
}
