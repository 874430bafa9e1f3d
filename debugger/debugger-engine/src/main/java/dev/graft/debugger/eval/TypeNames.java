package dev.graft.debugger.eval;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InnerClassNode;

/** Writes the types of class files as Java source, and keeps track of their type variables. */
final class TypeNames {
  private final ClassView view;
  private final Map<String, List<String>> bounds = new LinkedHashMap<>();
  private final Set<String> mentioned = new LinkedHashSet<>();

  TypeNames(ClassView view) {
    this.view = view;
  }

  /** How a class lies in another, if it does. */
  static Optional<InnerClassNode> nesting(ClassNode type) {
    return type.innerClasses.stream().filter(inner -> inner.name.equals(type.name)).findFirst();
  }

  /** Without type arguments. */
  String raw(String internalName) {
    return view.node(internalName)
        .flatMap(TypeNames::nesting)
        .filter(inner -> inner.outerName != null)
        .map(inner -> raw(inner.outerName) + "." + inner.innerName)
        .orElse(internalName.replace('/', '.'));
  }

  /** The type of {@code this} inside a class. */
  String own(ClassNode type) {
    Optional<InnerClassNode> inner =
        nesting(type)
            .filter(
                nested -> nested.outerName != null && (nested.access & Opcodes.ACC_STATIC) == 0);
    List<String> variables = declare(Objects.toString(type.signature, ""));
    return inner
            .flatMap(
                nested ->
                    view.node(nested.outerName).map(outer -> own(outer) + "." + nested.innerName))
            .orElseGet(() -> raw(type.name))
        + (variables.isEmpty() ? "" : "<" + String.join(", ", variables) + ">");
  }

  String of(String signature) {
    StringBuilder text = new StringBuilder();
    new SignatureReader(signature).acceptType(new Writer(text::append));
    return text.toString();
  }

  /**
   * Takes in the type parameters of a class's or a method's signature. Earlier ones hide later
   * ones.
   */
  List<String> declare(String signature) {
    Map<String, List<String>> declared = new LinkedHashMap<>();
    if (signature.startsWith("<")) {
      new SignatureReader(signature)
          .accept(
              new SignatureVisitor(Opcodes.ASM9) {
                private List<String> current = new ArrayList<>();

                @Override
                public void visitFormalTypeParameter(String name) {
                  current = new ArrayList<>();
                  declared.put(name, current);
                }

                @Override
                public SignatureVisitor visitClassBound() {
                  return new Writer(current::add);
                }

                @Override
                public SignatureVisitor visitInterfaceBound() {
                  return new Writer(current::add);
                }
              });
    }
    declared.forEach(bounds::putIfAbsent);
    return List.copyOf(declared.keySet());
  }

  /** The type parameters of a method in which all that was written so far can stand. */
  String typeParameters() {
    mentioned.addAll(bounds.keySet());
    return mentioned.isEmpty()
        ? ""
        : mentioned.stream()
            .map(
                name ->
                    name
                        + (bounds.getOrDefault(name, List.of()).isEmpty()
                            ? ""
                            : " extends " + String.join(" & ", bounds.get(name))))
            .collect(Collectors.joining(", ", "<", ">"));
  }

  /** Hands one type to {@code done}. */
  private final class Writer extends SignatureVisitor {
    private final Consumer<String> done;
    private final StringBuilder text = new StringBuilder();
    private final List<String> arguments = new ArrayList<>();
    private String name = "";

    Writer(Consumer<String> done) {
      super(Opcodes.ASM9);
      this.done = done;
    }

    @Override
    public void visitBaseType(char descriptor) {
      done.accept(Type.getType(String.valueOf(descriptor)).getClassName());
    }

    @Override
    public void visitTypeVariable(String variable) {
      mentioned.add(variable);
      done.accept(variable);
    }

    @Override
    public SignatureVisitor visitArrayType() {
      return new Writer(element -> done.accept(element + "[]"));
    }

    @Override
    public void visitClassType(String internalName) {
      name = internalName;
      text.append(raw(name));
    }

    @Override
    public void visitInnerClassType(String inner) {
      endArguments();
      name += "$" + inner;
      text.append('.').append(inner);
    }

    @Override
    public void visitTypeArgument() {
      arguments.add("?");
    }

    @Override
    public SignatureVisitor visitTypeArgument(char wildcard) {
      return new Writer(
          argument ->
              arguments.add(
                  (wildcard == EXTENDS ? "? extends " : wildcard == SUPER ? "? super " : "")
                      + argument));
    }

    @Override
    public void visitEnd() {
      endArguments();
      // A class that the program has not loaded, and that has no file here, can only hold null.
      Optional<ClassNode> known = view.node(name);
      done.accept(
          known.isEmpty()
              ? "Object"
              : known.filter(Opening::isLocal).isPresent() ? raw(name) : text.toString());
    }

    private void endArguments() {
      if (!arguments.isEmpty()) {
        text.append('<').append(String.join(", ", arguments)).append('>');
        arguments.clear();
      }
    }
  }
}
