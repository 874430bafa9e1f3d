package dev.graft.debugger.eval;

import dev.graft.debugger.jdi.Jdi;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The classes around a scope, innermost first, and what simple names mean among their members. */
final class Surroundings {
  /** {@code self} names the slot of its object, and is empty in a static context. */
  private record Level(ClassNode type, String self) {}

  private final ClassView view;
  private final Scope scope;
  private final TypeNames names;
  private final List<Level> levels = new ArrayList<>();
  private final Set<String> used = new LinkedHashSet<>();

  Surroundings(ClassView view, Scope scope) {
    this.view = view;
    this.scope = scope;
    names = new TypeNames(view);
    names.declare(scope.method());
    Optional<ClassNode> at = view.node(scope.type().name().replace('.', '/'));
    while (at.isPresent()) {
      ClassNode type = at.get();
      levels.add(
          new Level(
              type,
              scope.slots().entrySet().stream()
                  .filter(
                      slot ->
                          slot.getKey().startsWith("$this")
                              && slot.getValue().signature().equals("L" + type.name + ";"))
                  .map(Map.Entry::getKey)
                  .findFirst()
                  .orElse("")));
      at =
          TypeNames.nesting(type)
              .map(
                  inner ->
                      inner.outerName != null
                          ? inner.outerName
                          : type.outerClass != null
                              ? type.outerClass
                              : type.name.replaceFirst("\\$[^$]*$", ""))
              .filter(outer -> !outer.equals(type.name))
              .flatMap(view::node);
    }
  }

  TypeNames names() {
    return names;
  }

  /** The slots that the rewritten expression uses. */
  List<String> used() {
    return List.copyOf(used);
  }

  /** The declaration of the parameter for a slot. */
  String parameter(String slot) {
    Optional<ClassNode> self =
        levels.stream()
            .filter(level -> level.self().equals(slot.equals("$super") ? Scope.self(0) : slot))
            .map(Level::type)
            .findFirst();
    return self.map(type -> slot.equals("$super") ? names.raw(type.superName) : names.own(type))
            .orElseGet(() -> names.of(Objects.requireNonNull(scope.slots().get(slot)).signature()))
        + " "
        + slot;
  }

  private String use(String slot) {
    used.add(slot);
    return slot;
  }

  /**
   * What stands for {@code this}, {@code super}, or with a class's simple name, {@code Name.this}.
   */
  String self(String className, boolean above) {
    String slot =
        levels.stream()
            .filter(
                level ->
                    className.isEmpty()
                        || ("." + names.raw(level.type().name)).endsWith("." + className))
            .findFirst()
            .map(Level::self)
            .orElse("");
    if (slot.isEmpty()) {
      throw Jdi.fault(
          "there is no "
              + (className.isEmpty() ? "'this' in a static context" : className + ".this here"));
    }
    return use(above ? "$super" : slot);
  }

  /** A local or a field, written so that it means the same outside the class. */
  Optional<String> variable(String name) {
    if (scope.slots().containsKey(name)) {
      return Optional.of(use(name));
    }
    for (Level level : levels) {
      for (ClassNode type : view.ancestry(level.type().name)) {
        for (FieldNode field : type.fields) {
          // An inner class keeps the locals that it captured in fields.
          if (field.name.equals(name) || field.name.equals("val$" + name)) {
            return Optional.of(
                receiver(level, (field.access & Opcodes.ACC_STATIC) != 0, name) + "." + field.name);
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Whether a name after {@code case} is no constant of a class around, and so an enum's. */
  boolean isEnumConstantOrUnknown(String name) {
    return levels.stream()
        .flatMap(level -> view.ancestry(level.type().name).stream())
        .flatMap(type -> type.fields.stream())
        .noneMatch(field -> field.name.equals(name) && field.value != null);
  }

  Optional<String> method(String name) {
    for (Level level : levels) {
      List<MethodNode> found =
          view.ancestry(level.type().name).stream()
              .flatMap(type -> type.methods.stream())
              .filter(method -> method.name.equals(name))
              .toList();
      if (!found.isEmpty()) {
        Predicate<MethodNode> isStatic = method -> (method.access & Opcodes.ACC_STATIC) != 0;
        return Optional.of(
            receiver(
                    level,
                    level.self().isEmpty()
                        ? found.stream().anyMatch(isStatic)
                        : found.stream().allMatch(isStatic),
                    name)
                + "."
                + name);
      }
    }
    return Optional.empty();
  }

  private String receiver(Level level, boolean isStatic, String member) {
    if (!isStatic && level.self().isEmpty()) {
      throw Jdi.fault(member + " belongs to an object, and there is no 'this' for it here");
    }
    return isStatic ? names.raw(level.type().name) : use(level.self());
  }

  /** A member or local class. */
  Optional<String> type(String name) {
    return levels.stream()
        .flatMap(level -> nested(level, name).stream())
        .findFirst()
        .map(inner -> names.raw(inner.name));
  }

  /** The object that {@code new Name()} needs around it, if it is an inner class. */
  Optional<String> enclosing(String name) {
    return levels.stream()
        .filter(
            level ->
                !level.self().isEmpty()
                    && nested(level, name)
                        .filter(
                            inner ->
                                inner.outerName != null && (inner.access & Opcodes.ACC_STATIC) == 0)
                        .isPresent())
        .findFirst()
        .map(level -> use(level.self()));
  }

  private Optional<InnerClassNode> nested(Level level, String name) {
    return view.ancestry(level.type().name).stream()
        .flatMap(
            type ->
                type.innerClasses.stream()
                    .filter(
                        inner ->
                            name.equals(inner.innerName)
                                && (inner.outerName == null
                                    ? type.equals(level.type())
                                    : inner.outerName.equals(type.name))))
        .findFirst();
  }

  /** The names of the locals, fields and methods; a method's ends in a parenthesis. */
  Stream<String> all() {
    Stream<String> members =
        levels.stream()
            .flatMap(
                level ->
                    view.ancestry(level.type().name).stream()
                        .flatMap(
                            type -> {
                              int needed = level.self().isEmpty() ? Opcodes.ACC_STATIC : 0;
                              return Stream.concat(
                                  type.fields.stream()
                                      .filter(field -> (field.access & needed) == needed)
                                      .map(field -> field.name.replaceFirst("^val\\$", "")),
                                  type.methods.stream()
                                      .filter(
                                          method ->
                                              (method.access & needed) == needed
                                                  && !method.name.startsWith("<"))
                                      .map(method -> method.name + "("));
                            }));
    return Stream.concat(scope.slots().keySet().stream(), members)
        .filter(name -> !name.contains("$"));
  }
}
