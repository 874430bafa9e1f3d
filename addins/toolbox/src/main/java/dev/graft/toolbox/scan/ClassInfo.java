package dev.graft.toolbox.scan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** What the scanner wants to know of one class file. Names are the JVM's, with slashes. */
final class ClassInfo extends ClassVisitor {
  String name = "";
  @Nullable String parent;
  List<String> interfaces = List.of();

  /** The class that this is a member of, and its name there. */
  @Nullable String outer;

  String innerName = "";
  boolean accessible;
  boolean concrete;
  boolean constructible;
  boolean annotatedAsBean;

  /** For a BeanInfo: whether it hides its bean, and the images that it names. */
  boolean hides;

  final List<String> images = new ArrayList<>();
  private final Set<String> getters = new HashSet<>();
  private final Set<String> setters = new HashSet<>();

  private ClassInfo() {
    super(Opcodes.ASM9);
  }

  /** Throws some {@link RuntimeException} for bytes that are no class. */
  static ClassInfo read(byte[] bytes) {
    ClassInfo info = new ClassInfo();
    new ClassReader(bytes).accept(info, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    return info;
  }

  boolean hasProperty() {
    return !Collections.disjoint(getters, setters);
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
    this.parent = parent;
    this.interfaces = List.of(interfaces);
    accessible = (access & Opcodes.ACC_PUBLIC) != 0;
    concrete =
        (access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_INTERFACE | Opcodes.ACC_SYNTHETIC)) == 0;
  }

  @Override
  public void visitInnerClass(
      String inner, @Nullable String outerName, @Nullable String simple, int access) {
    if (inner.equals(name)) {
      outer = outerName;
      innerName = Objects.toString(simple, "");
      accessible = outerName != null && (access & Opcodes.ACC_PUBLIC) != 0;
    }
  }

  @Override
  public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    annotatedAsBean |= descriptor.equals("Ljava/beans/JavaBean;");
    return null;
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access,
      String method,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    if ((access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC)) == Opcodes.ACC_PUBLIC) {
      // Generated code makes components in field initializers, which can catch nothing.
      constructible |=
          method.equals("<init>")
              && descriptor.equals("()V")
              && (exceptions == null
                  || Stream.of(exceptions).allMatch("java/awt/HeadlessException"::equals));
      if (method.startsWith("set")) {
        setters.add(method.substring("set".length()));
      } else if (descriptor.startsWith("()")
          && (method.startsWith("get") || method.startsWith("is"))) {
        getters.add(method.substring(method.startsWith("is") ? 2 : 3));
      }
    }
    return name.endsWith("BeanInfo") ? new BeanInfoCode() : null;
  }

  /** Reads the intent of a BeanInfo from its constants and calls, since it may not run. */
  private final class BeanInfoCode extends MethodVisitor {
    private boolean lastIsTrue;
    private String lastText = "";

    BeanInfoCode() {
      super(Opcodes.ASM9);
    }

    @Override
    public void visitInsn(int opcode) {
      lastIsTrue = opcode == Opcodes.ICONST_1;
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String field, String descriptor) {
      lastIsTrue = owner.equals("java/lang/Boolean") && field.equals("TRUE");
    }

    @Override
    public void visitLdcInsn(Object value) {
      lastText = value instanceof String text ? text : "";
      if (lastText.matches("(?i).+\\.(png|gif|jpe?g)")) {
        images.add(lastText);
      }
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String method, String descriptor, boolean onInterface) {
      hides |=
          lastIsTrue
              && owner.equals("java/beans/BeanDescriptor")
              && (method.equals("setHidden")
                  || (method.equals("setValue") && lastText.equals("hidden")));
    }
  }
}
