package dev.graft.solution.impact;

import dev.graft.solution.cache.Fingerprint;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Fingerprints all that an annotation processor can see of a class: every declaration, private ones
 * and the names of parameters too, but nothing that a method's body leaves behind.
 */
final class Declarations extends ClassVisitor {
  private String name = "";

  private Declarations(ClassVisitor next) {
    super(Opcodes.ASM9, next);
  }

  static long of(ClassReader reader) {
    Fingerprint all = new Fingerprint();
    ClassWriter writer = new ClassWriter(0);
    reader.accept(new Declarations(writer), ClassReader.SKIP_CODE);
    all.add(writer.toByteArray());
    // Unless it was compiled with -parameters, their names stand only among the local variables.
    reader.accept(
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access,
              String method,
              String descriptor,
              @Nullable String signature,
              String @Nullable [] thrown) {
            int self = (access & Opcodes.ACC_STATIC) == 0 ? 0 : 1;
            int slots = (Type.getArgumentsAndReturnSizes(descriptor) >> 2) - self;
            return isSynthetic(access) || method.equals("<clinit>")
                ? null
                : new Parameters(all, slots);
          }
        },
        ClassReader.SKIP_FRAMES);
    return all.value();
  }

  @Override
  public void visit(
      int version,
      int access,
      String name,
      @Nullable String signature,
      @Nullable String parent,
      String[] interfaces) {
    this.name = name;
    super.visit(version, access, name, signature, parent, interfaces);
  }

  @Override
  public void visitNestMember(String member) {}

  @Override
  public void visitInnerClass(
      String inner, @Nullable String outer, @Nullable String simple, int access) {
    if (inner.equals(name)) {
      super.visitInnerClass(inner, outer, simple, access);
    }
  }

  @Override
  public @Nullable FieldVisitor visitField(
      int access,
      String field,
      String descriptor,
      @Nullable String signature,
      @Nullable Object value) {
    return isSynthetic(access)
        ? null
        : super.visitField(access, field, descriptor, signature, value);
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access,
      String method,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] thrown) {
    return isSynthetic(access) || method.equals("<clinit>")
        ? null
        : super.visitMethod(access, method, descriptor, signature, thrown);
  }

  private static boolean isSynthetic(int access) {
    return (access & Opcodes.ACC_SYNTHETIC) != 0;
  }

  private static final class Parameters extends MethodVisitor {
    private final Fingerprint into;
    private final int slots;

    Parameters(Fingerprint into, int slots) {
      super(Opcodes.ASM9);
      this.into = into;
      this.slots = slots;
    }

    @Override
    public void visitLocalVariable(
        String variable,
        String descriptor,
        @Nullable String signature,
        Label start,
        Label end,
        int slot) {
      if (slot < slots) {
        into.add(variable);
      }
    }
  }
}
