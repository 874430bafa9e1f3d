package dev.graft.java.library;

import dev.graft.language.api.Kind;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;

/**
 * What a class file says of itself.
 *
 * @param sourceFile the name of the file that it was compiled from; may be empty
 */
public record ClassHeader(Kind kind, boolean isPublic, String sourceFile) {
  /** Empty if the class cannot be read. */
  public static Optional<ClassHeader> of(ClassFile file) {
    try {
      ClassReader reader = new ClassReader(file.bytes());
      StringBuilder source = new StringBuilder();
      reader.accept(
          new ClassVisitor(Opcodes.ASM9) {
            @Override
            public void visitSource(@Nullable String name, @Nullable String debug) {
              source.append(Objects.toString(name, ""));
            }
          },
          ClassReader.SKIP_CODE);
      int access = reader.getAccess();
      Kind kind =
          (access & Opcodes.ACC_ANNOTATION) != 0
              ? Kind.ANNOTATION
              : (access & Opcodes.ACC_INTERFACE) != 0
                  ? Kind.INTERFACE
                  : (access & Opcodes.ACC_ENUM) != 0
                      ? Kind.ENUM
                      : "java/lang/Record".equals(reader.getSuperName()) ? Kind.RECORD : Kind.CLASS;
      return Optional.of(
          new ClassHeader(kind, (access & Opcodes.ACC_PUBLIC) != 0, source.toString()));
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      return Optional.empty();
    }
  }
}
