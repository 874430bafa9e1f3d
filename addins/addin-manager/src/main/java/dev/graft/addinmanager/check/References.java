package dev.graft.addinmanager.check;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/** The classes that one class file uses, each with the first line that does. */
final class References {
  private final Map<String, Integer> lines = new TreeMap<>();
  private String source = "";
  private int line;

  References(ClassReader reader) {
    // A remapper is shown every type name, wherever it stands, so long as a writer asks for all.
    Remapper collector =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String name) {
            lines.merge(name, line, (known, now) -> known == 0 ? now : known);
            return name;
          }
        };
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, new ClassRemapper(new ClassWriter(0), collector)) {
          @Override
          public void visitSource(@Nullable String file, @Nullable String debug) {
            source = Objects.toString(file, "");
          }

          // It lists nested classes that the code may only pass along.
          @Override
          public void visitInnerClass(
              String name, @Nullable String outer, @Nullable String inner, int access) {}

          @Override
          public MethodVisitor visitMethod(
              int access,
              String name,
              String descriptor,
              @Nullable String signature,
              String @Nullable [] exceptions) {
            line = 0;
            return new MethodVisitor(
                Opcodes.ASM9, super.visitMethod(access, name, descriptor, signature, exceptions)) {
              @Override
              public void visitLineNumber(int number, Label start) {
                line = number;
              }
            };
          }
        },
        ClassReader.SKIP_FRAMES);
  }

  Set<String> names() {
    return lines.keySet();
  }

  /** Such as {@code " (Count.java:12)"}; empty without debug information. */
  String placeOf(String name) {
    int at = lines.getOrDefault(name, 0);
    return source.isEmpty() ? "" : " (" + source + (at > 0 ? ":" + at : "") + ")";
  }
}
