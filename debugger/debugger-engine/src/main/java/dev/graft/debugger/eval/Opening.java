package dev.graft.debugger.eval;

import dev.graft.debugger.jdi.Jdi;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.ModuleExportNode;
import org.objectweb.asm.tree.ModuleNode;

/** Changes a class so that javac lets an expression name it and all its members. */
final class Opening {
  private static final Pattern TYPE_VARIABLE =
      Pattern.compile("(?<=^|[<;()\\[+:^*-]|[(;][ZBCSIJFD]{1,255})T[^;/<:]+;");

  private Opening() {}

  static byte[] open(ClassNode type) {
    // A newer JDK's classes hold nothing that this javac could not pass over.
    type.version = Opcodes.V17;
    if (type.module != null) {
      exportAll(type.module);
    } else {
      openMembers(type);
    }
    ClassWriter writer = new ClassWriter(0);
    type.accept(writer);
    return writer.toByteArray();
  }

  private static void exportAll(ModuleNode module) {
    if (module.requires != null) {
      // Only newer compilers allow it to be transitive.
      module.requires.stream()
          .filter(needed -> needed.module.equals("java.base"))
          .forEach(base -> base.access &= ~Opcodes.ACC_TRANSITIVE);
    }
    if (module.packages != null) {
      module.exports =
          module.packages.stream().map(name -> new ModuleExportNode(name, 0, null)).toList();
    }
  }

  private static void openMembers(ClassNode type) {
    boolean local = isLocal(type);
    type.access = open(type.access);
    type.permittedSubclasses = null;
    type.visibleAnnotations = null;
    type.invisibleAnnotations = null;
    // A local class becomes a top-level one, under its binary name.
    type.innerClasses.removeIf(inner -> inner.outerName == null);
    type.innerClasses.forEach(inner -> inner.access = open(inner.access));
    type.outerClass = null;
    if (local && type.signature != null) {
      type.signature = TYPE_VARIABLE.matcher(type.signature).replaceAll("Ljava/lang/Object;");
    }
    for (FieldNode field : type.fields) {
      field.access = open(field.access) & ~Opcodes.ACC_SYNTHETIC;
      field.signature = local ? withoutVariables(field.signature) : field.signature;
      field.visibleAnnotations = null;
      field.invisibleAnnotations = null;
    }
    // Hidden overloads of the JDK's public methods would change what ordinary calls mean.
    Set<String> overloaded =
        !Jdi.isOfTheJdk(type.name.replace('/', '.'))
            ? Set.of()
            : type.methods.stream()
                .filter(method -> (method.access & Opcodes.ACC_PUBLIC) != 0)
                .map(method -> method.name)
                .collect(Collectors.toSet());
    for (MethodNode method : type.methods) {
      method.access = overloaded.contains(method.name) ? method.access : open(method.access);
      method.signature = local ? withoutVariables(method.signature) : method.signature;
      method.visibleAnnotations = null;
      method.invisibleAnnotations = null;
      method.visibleParameterAnnotations = null;
      method.invisibleParameterAnnotations = null;
      method.parameters = null;
    }
  }

  static boolean isLocal(ClassNode type) {
    return type.innerClasses.stream()
        .anyMatch(inner -> inner.name.equals(type.name) && inner.outerName == null);
  }

  /** Those of the method around a local class would be unknown to javac. */
  private static @Nullable String withoutVariables(@Nullable String signature) {
    return signature == null || TYPE_VARIABLE.matcher(signature).find() ? null : signature;
  }

  private static int open(int access) {
    return (access & ~(Opcodes.ACC_PRIVATE | Opcodes.ACC_PROTECTED)) | Opcodes.ACC_PUBLIC;
  }
}
