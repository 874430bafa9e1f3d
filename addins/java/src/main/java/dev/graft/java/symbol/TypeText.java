package dev.graft.java.symbol;

import dev.graft.java.compiler.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.UnionType;
import javax.lang.model.type.WildcardType;

/**
 * Writes types as Java. One that cannot be written, such as a capture, becomes the nearest that
 * can.
 */
public final class TypeText {
  private final Function<TypeElement, String> names;
  private final Set<TypeMirror> open = Collections.newSetFromMap(new IdentityHashMap<>());

  /** {@code names} tells what to call each class. */
  public TypeText(Function<TypeElement, String> names) {
    this.names = names;
  }

  public static String simple(TypeMirror type) {
    return new TypeText(element -> element.getSimpleName().toString()).of(type);
  }

  public static String qualified(TypeMirror type) {
    return new TypeText(element -> element.getQualifiedName().toString()).of(type);
  }

  /** Such as {@code (int, String...)}. */
  public static String parameterTypes(ExecutableElement method) {
    return "("
        + varargs(
            method,
            method.getParameters().stream()
                .map(each -> simple(each.asType()))
                .collect(Collectors.joining(", ")))
        + ")";
  }

  /** Such as {@code int count}; without a name where none is known. */
  public static List<String> parameters(
      Source source, ExecutableElement method, ExecutableType type) {
    List<String> names = Symbols.parameterNames(source, method);
    List<String> parameters = new ArrayList<>();
    for (int i = 0; i < method.getParameters().size(); i++) {
      String written = simple(type.getParameterTypes().get(i));
      String name = names.get(i);
      parameters.add(
          (i == method.getParameters().size() - 1 ? varargs(method, written) : written)
              + (name.isEmpty() ? "" : " " + name));
    }
    return parameters;
  }

  /** Turns the brackets at the end into dots, if the method takes any number of arguments. */
  public static String varargs(ExecutableElement method, String type) {
    return method.isVarArgs() && type.endsWith("[]")
        ? type.substring(0, type.length() - 2) + "..."
        : type;
  }

  public String of(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED -> declared((DeclaredType) type);
      case ARRAY -> of(((ArrayType) type).getComponentType()) + "[]";
      case TYPEVAR ->
          isCapture(type)
              ? bounded(type, ((TypeVariable) type).getUpperBound())
              : ((TypeVariable) type).asElement().getSimpleName().toString();
      case WILDCARD ->
          ((WildcardType) type).getExtendsBound() == null
              ? "Object"
              : of(((WildcardType) type).getExtendsBound());
      case INTERSECTION -> of(((IntersectionType) type).getBounds().get(0));
      case UNION ->
          ((UnionType) type)
              .getAlternatives().stream().map(this::of).collect(Collectors.joining(" | "));
      case ERROR ->
          ((DeclaredType) type)
              .asElement()
              .getSimpleName()
              .toString()
              .replaceFirst("^(<.*)?$", "Object");
      default ->
          type.getKind().isPrimitive() || type.getKind() == TypeKind.VOID
              ? type.getKind().name().toLowerCase(Locale.ROOT)
              : "Object";
    };
  }

  /** Such as {@code <T extends Number> }, with its space; empty for none. */
  public String typeParameters(List<? extends TypeMirror> variables) {
    StringJoiner all = new StringJoiner(", ", "<", "> ").setEmptyValue("");
    for (TypeMirror variable : variables) {
      TypeMirror bound = ((TypeVariable) variable).getUpperBound();
      String bounds =
          bound.getKind() == TypeKind.INTERSECTION
              ? ((IntersectionType) bound)
                  .getBounds().stream().map(this::of).collect(Collectors.joining(" & "))
              : of(bound);
      all.add(of(variable) + (isObject(bound) ? "" : " extends " + bounds));
    }
    return all.toString();
  }

  public static boolean isObject(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && ((TypeElement) ((DeclaredType) type).asElement())
            .getQualifiedName()
            .contentEquals("java.lang.Object");
  }

  private static boolean isCapture(TypeMirror type) {
    return type.getKind() == TypeKind.TYPEVAR
        && !SourceVersion.isIdentifier(((TypeVariable) type).asElement().getSimpleName());
  }

  private String bounded(TypeMirror capture, TypeMirror bound) {
    if (!open.add(capture)) {
      return "Object";
    }
    String text = of(bound);
    open.remove(capture);
    return text;
  }

  private String declared(DeclaredType type) {
    TypeElement element = (TypeElement) type.asElement();
    if (element.getSimpleName().isEmpty()) {
      return of(
          element.getInterfaces().isEmpty()
              ? element.getSuperclass()
              : element.getInterfaces().get(0));
    }
    StringJoiner arguments = new StringJoiner(", ", "<", ">").setEmptyValue("");
    type.getTypeArguments().forEach(argument -> arguments.add(argument(argument)));
    return names.apply(element) + arguments;
  }

  private String argument(TypeMirror type) {
    TypeMirror upper;
    TypeMirror lower;
    if (type.getKind() == TypeKind.WILDCARD) {
      upper = ((WildcardType) type).getExtendsBound();
      lower = ((WildcardType) type).getSuperBound();
    } else if (isCapture(type)) {
      upper = ((TypeVariable) type).getUpperBound();
      lower = ((TypeVariable) type).getLowerBound();
    } else {
      return of(type);
    }
    if (lower != null && lower.getKind() != TypeKind.NULL) {
      return "? super " + bounded(type, lower);
    }
    return upper == null || isObject(upper) || open.contains(type)
        ? "?"
        : "? extends " + bounded(type, upper);
  }
}
