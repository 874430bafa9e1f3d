package dev.graft.e2e;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes a type as the facts of a {@link Promise}. */
final class ApiFacts {
  private ApiFacts() {}

  /** Nothing, for a type that addins cannot see. */
  static Set<String> of(Class<?> type) throws IllegalAccessException {
    Set<String> facts = new TreeSet<>();
    for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
      if (!isVisible(outer.getModifiers())) {
        return facts;
      }
    }
    String kind =
        type.isInterface()
            ? "interface"
            : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    facts.add((kind + " " + variables(type.getTypeParameters())).strip());
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class && parent != Record.class)
        .forEach(parent -> facts.add("is " + parent.getTypeName()));
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
      facts.add(Modifier.isAbstract(type.getModifiers()) ? "open" : "open and concrete");
      Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
          .filter(method -> Modifier.isAbstract(method.getModifiers()))
          .forEach(method -> facts.add("demands " + method.getName() + parameters(method)));
    }
    for (Field field : visible(type.getDeclaredFields())) {
      // The compiler copies a constant into the addin.
      boolean constant =
          Modifier.isStatic(field.getModifiers())
              && (field.getType().isPrimitive() || field.getType() == String.class);
      facts.add(
          modifiers(field)
              + field.getName()
              + " -> "
              + field.getGenericType().getTypeName()
              + (constant ? " = " + field.get(null) : ""));
    }
    for (Constructor<?> constructor : visible(type.getDeclaredConstructors())) {
      facts.add(modifiers(constructor) + "new" + parameters(constructor) + thrown(constructor));
    }
    for (Method method : visible(type.getDeclaredMethods())) {
      String name = method.getName() + parameters(method);
      if (!List.of("toString()", "hashCode()", "equals(java.lang.Object)").contains(name)) {
        facts.add(
            modifiers(method)
                + variables(method.getTypeParameters())
                + name
                + " -> "
                + method.getGenericReturnType().getTypeName()
                + thrown(method));
      }
    }
    return facts.stream()
        .map(fact -> type.getName() + ": " + fact.replaceAll("java\\.lang\\.(?=[A-Z])", ""))
        .collect(Collectors.toSet());
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static <M extends Member> List<M> visible(M[] members) {
    return Stream.of(members)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .toList();
  }

  private static String modifiers(Member member) {
    int shown = member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL);
    return shown == 0 ? "" : Modifier.toString(shown) + " ";
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(variable -> variable.getName() + " extends " + names(variable.getBounds()))
            .collect(Collectors.joining(", ", "<", "> "))
            .replace(" extends java.lang.Object", "");
  }

  private static String parameters(Executable code) {
    String names = names(code.getGenericParameterTypes());
    return "(" + (code.isVarArgs() ? names.replaceFirst("\\[]$", "...") : names) + ")";
  }

  private static String thrown(Executable code) {
    Type[] thrown = code.getGenericExceptionTypes();
    return thrown.length == 0 ? "" : " throws " + names(thrown);
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }
}
