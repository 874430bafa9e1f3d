package dev.graft.java.symbol;

import dev.graft.java.compiler.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What types have and inherit. */
public final class Members {
  /**
   * A member, with its type as seen from the type that was asked.
   *
   * @param depth how far up it is declared
   */
  public record Member(Element element, TypeMirror type, int depth) {}

  private Members() {}

  /** The classes and interfaces whose members a value has, nearest first and Object last. */
  public static List<DeclaredType> supertypes(Source source, TypeMirror type) {
    Map<Element, DeclaredType> found = new LinkedHashMap<>();
    Deque<TypeMirror> open = new ArrayDeque<>(List.of(type));
    for (int steps = 0; !open.isEmpty() && steps < 10_000; steps++) {
      TypeMirror next = open.removeFirst();
      switch (next.getKind()) {
        case TYPEVAR -> open.add(((TypeVariable) next).getUpperBound());
        case INTERSECTION -> open.addAll(((IntersectionType) next).getBounds());
        case UNION -> open.add(source.types().asElement(source.types().erasure(next)).asType());
        case WILDCARD ->
            Optional.ofNullable(((WildcardType) next).getExtendsBound()).ifPresent(open::add);
        case DECLARED -> {
          DeclaredType declared = (DeclaredType) next;
          if (!TypeText.isObject(next)
              && found.putIfAbsent(declared.asElement(), declared) == null) {
            // Classes first, since their methods win over those of interfaces.
            for (TypeMirror above : source.types().directSupertypes(next)) {
              if (above instanceof DeclaredType each && each.asElement().getKind().isClass()) {
                open.addFirst(above);
              } else {
                open.addLast(above);
              }
            }
          }
        }
        default -> {}
      }
    }
    List<DeclaredType> all = new ArrayList<>(found.values());
    TypeElement object = source.typeNamed("java.lang.Object");
    if (object != null && !type.getKind().isPrimitive() && type.getKind() != TypeKind.VOID) {
      all.add((DeclaredType) object.asType());
    }
    return all;
  }

  /** The fields, methods and member types that pass a test, less the hidden and the overridden. */
  public static List<Member> of(Source source, TypeMirror type, Predicate<Element> wanted) {
    List<Member> members = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    int depth = 0;
    for (DeclaredType owner : supertypes(source, type)) {
      boolean inherited = depth > 0;
      for (Element element : owner.asElement().getEnclosedElements()) {
        ElementKind kind = element.getKind();
        boolean named =
            kind == ElementKind.METHOD || kind.isField() || element instanceof TypeElement;
        boolean lost =
            inherited
                && (Symbols.isPrivate(element)
                    || (kind == ElementKind.METHOD
                        && Symbols.isStatic(element)
                        && owner.asElement().getKind().isInterface()));
        if (named && !lost && wanted.test(element)) {
          TypeMirror seenAs =
              element instanceof TypeElement
                  ? element.asType()
                  : source.types().asMemberOf(owner, element);
          if (seen.add(signature(source, element, seenAs))) {
            members.add(new Member(element, seenAs, depth));
          }
        }
      }
      depth++;
    }
    return members;
  }

  private static String signature(Source source, Element element, TypeMirror type) {
    StringBuilder signature =
        new StringBuilder(element.getSimpleName().toString())
            .append(element instanceof TypeElement ? "$" : "");
    if (element instanceof ExecutableElement && type instanceof ExecutableType method) {
      signature.append('(');
      method
          .getParameterTypes()
          .forEach(
              each ->
                  signature.append(TypeText.qualified(source.types().erasure(each))).append(','));
    }
    return signature.toString();
  }

  /** The methods of supertypes that a method overrides, nearest first. */
  public static List<ExecutableElement> overridden(Source source, ExecutableElement method) {
    TypeElement owner = Symbols.typeOf(method);
    return named(source, owner, method.getSimpleName().toString()).stream()
        .filter(other -> source.elements().overrides(method, other, owner))
        .toList();
  }

  /** The methods of one name in a type and all its supertypes, even those that are overridden. */
  public static List<ExecutableElement> named(Source source, TypeElement type, String name) {
    List<ExecutableElement> methods = new ArrayList<>();
    for (DeclaredType above : supertypes(source, type.asType())) {
      for (ExecutableElement method :
          ElementFilter.methodsIn(above.asElement().getEnclosedElements())) {
        if (method.getSimpleName().contentEquals(name)) {
          methods.add(method);
        }
      }
    }
    return methods;
  }

  /** The inherited methods that a type may still override. */
  public static List<Member> overridable(Source source, TypeElement type) {
    return of(source, type.asType(), element -> element.getKind() == ElementKind.METHOD).stream()
        .filter(
            member ->
                !Symbols.ownerOf(member.element()).equals(type)
                    && !Symbols.isStatic(member.element())
                    && !member.element().getModifiers().contains(Modifier.FINAL)
                    && isAccessible(source, type, member.element(), null))
        .toList();
  }

  /**
   * Whether code in the class {@code from} may use an element, through a value of type {@code
   * site}.
   */
  public static boolean isAccessible(
      Source source, @Nullable TypeElement from, Element element, @Nullable TypeMirror site) {
    Set<Modifier> modifiers = element.getModifiers();
    if (modifiers.contains(Modifier.PUBLIC)) {
      return true;
    } else if (modifiers.contains(Modifier.PRIVATE)) {
      return from != null && Symbols.outermost(from).equals(Symbols.outermost(element));
    } else if (source
        .elements()
        .getPackageOf(element)
        .getQualifiedName()
        .contentEquals(source.packageName())) {
      return true;
    }
    Types types = source.types();
    for (Element at = from;
        at != null && modifiers.contains(Modifier.PROTECTED);
        at = at.getEnclosingElement()) {
      if (at instanceof TypeElement
          && types.isSubtype(
              types.erasure(at.asType()), types.erasure(Symbols.ownerOf(element).asType()))
          && (site == null
              || Symbols.isStatic(element)
              || element instanceof TypeElement
              || types.isSubtype(types.erasure(site), types.erasure(at.asType())))) {
        return true;
      }
    }
    return false;
  }
}
