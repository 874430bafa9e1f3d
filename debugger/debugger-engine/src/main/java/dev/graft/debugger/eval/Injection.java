package dev.graft.debugger.eval;

import com.sun.jdi.ArrayReference;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.Value;
import dev.graft.debugger.jdi.Jdi;
import dev.graft.debugger.jdi.Remote;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Loads an expression's lambdas and classes into the program. There the JVM checks access, so what
 * they do with private members is rewritten to go through method handles.
 */
final class Injection implements Opcodes {
  /** Compiled with the expression. {@code kind} is the opcode that the handle stands for. */
  static final String HELPER =
      """
      static final java.util.Map<String, java.lang.invoke.MethodHandle> $handles = new java.util.concurrent.ConcurrentHashMap<>();
      static java.lang.invoke.MethodHandle $handle(String key, String owner, String name, String descriptor, int kind) throws Exception {
        java.lang.invoke.MethodHandle handle = $handles.get(key);
        if (handle != null) return handle;
        java.lang.invoke.MethodHandles.Lookup lookup = java.lang.invoke.MethodHandles.lookup();
        ClassLoader loader = lookup.lookupClass().getClassLoader();
        Class<?> type = Class.forName(owner, true, loader);
        if (kind <= 181) {
          java.lang.reflect.Field field = type.getDeclaredField(name);
          field.setAccessible(true);
          handle = kind % 2 == 0 ? lookup.unreflectGetter(field) : lookup.unreflectSetter(field);
        } else {
          Class<?>[] parameters = java.lang.invoke.MethodType.fromMethodDescriptorString(descriptor, loader).parameterArray();
          java.lang.reflect.Executable code = name.equals("<init>") ? type.getDeclaredConstructor(parameters) : type.getDeclaredMethod(name, parameters);
          code.setAccessible(true);
          handle = name.equals("<init>") ? lookup.unreflectConstructor((java.lang.reflect.Constructor<?>) code) : lookup.unreflect((java.lang.reflect.Method) code);
        }
        $handles.put(key, handle.asFixedArity());
        return handle.asFixedArity();
      }
      """;

  private final List<ClassNode> classes;
  private final ClassNode main;
  private final MethodNode interpreted;
  private final ClassView view;
  private final Set<ClassNode> defined = new HashSet<>();
  private boolean rewritten;

  Injection(List<ClassNode> classes, MethodNode interpreted, ClassView view) {
    this.classes = classes;
    this.interpreted = interpreted;
    this.view = view;
    main = classes.get(0);
  }

  /**
   * The static method that does in the program what the interpreted instruction at this index
   * would.
   */
  static String factory(int index) {
    return "$site" + index;
  }

  /** Defines the classes beside {@code neighbour}, unless that has been done. */
  void define(ReferenceType neighbour, Remote remote) {
    if (defined.size() == classes.size()) {
      return;
    } else if (!rewritten) {
      rewritten = true;
      rewrite();
    }
    ObjectReference loader = remote.loader();
    Value domain =
        main.name.contains("/")
            ? remote.call(
                neighbour.classObject(),
                "getProtectionDomain",
                "()Ljava/security/ProtectionDomain;")
            : null;
    for (ClassNode type : classes) {
      if (!defined.contains(type)) {
        type.version = Math.min(type.version & 0xffff, Jdi.release(remote.vm()) + (V17 - 17));
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        byte[] bytes = writer.toByteArray();
        ArrayReference array = remote.newArray("[B", bytes.length);
        Jdi.run(
            () ->
                array.setValues(
                    IntStream.range(0, bytes.length)
                        .mapToObj(i -> remote.vm().mirrorOf(bytes[i]))
                        .toList()));
        remote.call(
            loader,
            "java.lang.ClassLoader",
            "defineClass",
            "(Ljava/lang/String;[BIILjava/security/ProtectionDomain;)Ljava/lang/Class;",
            Arrays.asList(
                null, array, remote.vm().mirrorOf(0), remote.vm().mirrorOf(bytes.length), domain),
            false);
        defined.add(type);
      }
    }
  }

  private void rewrite() {
    main.methods.remove(interpreted);
    for (int i = 0; i < interpreted.instructions.size(); i++) {
      if (interpreted.instructions.get(i) instanceof InvokeDynamicInsnNode site) {
        add(
            factory(i),
            site.desc,
            new InsnList(),
            new InvokeDynamicInsnNode(site.name, site.desc, site.bsm, site.bsmArgs.clone()));
      }
    }
    methods().forEach(this::unfoldReferences);
    methods().forEach(this::bridgeMembers);
  }

  private List<MethodNode> methods() {
    return classes.stream().flatMap(type -> type.methods.stream()).toList();
  }

  /**
   * Adds a static method that runs {@code before}, loads its arguments, runs {@code last} and
   * returns.
   */
  private MethodNode add(String name, String descriptor, InsnList before, AbstractInsnNode last) {
    MethodNode method = new MethodNode(ACC_STATIC | ACC_SYNTHETIC, name, descriptor, null, null);
    method.instructions.add(before);
    int slot = 0;
    for (Type argument : Type.getArgumentTypes(descriptor)) {
      method.visitVarInsn(argument.getOpcode(ILOAD), slot);
      slot += argument.getSize();
    }
    method.instructions.add(last);
    method.visitInsn(Type.getReturnType(descriptor).getOpcode(IRETURN));
    main.methods.add(method);
    return method;
  }

  /** A reference to a hidden method becomes one to a method here that calls it. */
  private void unfoldReferences(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof InvokeDynamicInsnNode site
          && site.bsmArgs.length > 1
          && site.bsmArgs[1] instanceof Handle target) {
        int opcode =
            target.getTag() == H_INVOKESTATIC
                ? INVOKESTATIC
                : target.getTag() == H_NEWINVOKESPECIAL ? INVOKESPECIAL : INVOKEVIRTUAL;
        Type[] captured = Type.getArgumentTypes(site.desc);
        // A captured receiver must keep its exact type.
        String receiver =
            opcode == INVOKEVIRTUAL && captured.length > 0
                ? captured[0].getInternalName()
                : target.getOwner();
        bridge(opcode, receiver, target.getName(), target.getDesc())
            .ifPresent(
                call ->
                    site.bsmArgs[1] =
                        new Handle(H_INVOKESTATIC, call.owner, call.name, call.desc, false));
      }
    }
  }

  private void bridgeMembers(MethodNode method) {
    Deque<TypeInsnNode> unconstructed = new ArrayDeque<>();
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof TypeInsnNode allocation && instruction.getOpcode() == NEW) {
        unconstructed.push(allocation);
      } else if (instruction instanceof FieldInsnNode field) {
        bridge(field.getOpcode(), field.owner, field.name, field.desc)
            .ifPresent(call -> method.instructions.set(field, call));
      } else if (instruction instanceof MethodInsnNode call && call.getOpcode() != INVOKESPECIAL) {
        bridge(call.getOpcode(), call.owner, call.name, call.desc)
            .ifPresent(bridged -> method.instructions.set(call, bridged));
      } else if (instruction instanceof MethodInsnNode call
          && call.name.equals("<init>")
          && unconstructed.poll() != null) {
        bridge(INVOKESPECIAL, call.owner, call.name, call.desc)
            .ifPresent(
                bridged -> {
                  // The two references to the unconstructed object are dropped from below the
                  // result.
                  Stream.of(POP, POP, POP, DUP_X2)
                      .forEach(opcode -> method.instructions.insert(call, new InsnNode(opcode)));
                  method.instructions.set(call, bridged);
                });
      }
    }
  }

  /**
   * A call that has the instruction's effect on the stack; empty if the instruction is allowed as
   * it is.
   */
  private Optional<MethodInsnNode> bridge(
      int opcode, String owner, String name, String descriptor) {
    return hiddenIn(owner, name, descriptor)
        .map(
            declaring -> {
              String self = Type.getObjectType(owner).getDescriptor();
              String shape =
                  switch (opcode) {
                    case GETSTATIC -> "()" + descriptor;
                    case PUTSTATIC -> "(" + descriptor + ")V";
                    case GETFIELD -> "(" + self + ")" + descriptor;
                    case PUTFIELD -> "(" + self + descriptor + ")V";
                    case INVOKESTATIC -> descriptor;
                    case INVOKESPECIAL -> descriptor.substring(0, descriptor.length() - 1) + self;
                    default -> "(" + self + descriptor.substring(1);
                  };
              String bridge = "$member" + main.methods.size();
              InsnList lookUp = new InsnList();
              Stream.of(bridge, declaring.replace('/', '.'), name, descriptor, opcode)
                  .forEach(constant -> lookUp.add(new LdcInsnNode(constant)));
              lookUp.add(
                  new MethodInsnNode(
                      INVOKESTATIC,
                      main.name,
                      "$handle",
                      "(" + "Ljava/lang/String;".repeat(4) + "I)Ljava/lang/invoke/MethodHandle;"));
              add(
                  bridge,
                  shape,
                  lookUp,
                  new MethodInsnNode(
                      INVOKEVIRTUAL, "java/lang/invoke/MethodHandle", "invoke", shape));
              return new MethodInsnNode(INVOKESTATIC, main.name, bridge, shape);
            });
  }

  /** The class that declares a member, if the member is out of this package's reach. */
  private Optional<String> hiddenIn(String owner, String name, String descriptor) {
    if (owner.startsWith("[") || owner.startsWith(main.name)) {
      return Optional.empty();
    }
    for (ClassNode type : view.ancestry(owner)) {
      Optional<Integer> access =
          Stream.concat(
                  type.fields.stream()
                      .filter(field -> field.name.equals(name) && field.desc.equals(descriptor))
                      .map(field -> field.access),
                  type.methods.stream()
                      .filter(method -> method.name.equals(name) && method.desc.equals(descriptor))
                      .map(method -> method.access))
              .findFirst();
      if (access.isPresent()) {
        boolean near =
            Jdi.packageOf(type.name.replace('/', '.'))
                .equals(Jdi.packageOf(main.name.replace('/', '.')));
        return (access.get() & ACC_PUBLIC) != 0 || (near && (access.get() & ACC_PRIVATE) == 0)
            ? Optional.empty()
            : Optional.of(type.name);
      }
    }
    return Optional.empty();
  }
}
