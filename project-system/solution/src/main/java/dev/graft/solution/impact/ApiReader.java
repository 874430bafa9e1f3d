package dev.graft.solution.impact;

import dev.graft.solution.cache.Fingerprint;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.RecordComponentVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;

/** Reads the {@link ClassApi} of one class file. */
public final class ApiReader extends ClassVisitor {
  /** The language calls these without their being spelled, in for and try statements. */
  private static final Set<String> IMPLICIT = Set.of("iterator", "close");

  private static final int MAJOR_VERSION_OFFSET = 6;

  private final Fingerprint shape = new Fingerprint();
  private final Map<String, Fingerprint> members = new HashMap<>();
  private final List<String> supertypes = new ArrayList<>();
  private final Set<String> mentions = new TreeSet<>();
  private final long declarations;
  private String name = "";
  private String simpleName = "";
  private String sourceFile = "";
  private int flags;
  private boolean hasConstants;
  private ClassApi.Main main = ClassApi.Main.NONE;

  ApiReader(byte[] classFile) {
    super(Opcodes.ASM9);
    ClassReader reader = open(classFile);
    reader.accept(this, ClassReader.SKIP_CODE);
    declarations = Declarations.of(reader);
  }

  /** Opens a class file of any version, since a solution's JDK may be newer than ASM. */
  public static ClassReader open(byte[] classFile) {
    byte[] known = classFile.clone();
    ByteBuffer.wrap(known).putShort(MAJOR_VERSION_OFFSET, (short) Opcodes.V17);
    return new ClassReader(known);
  }

  ClassApi api() {
    Map<String, Long> values = new HashMap<>();
    members.forEach((member, fingerprint) -> values.put(member, fingerprint.value()));
    mentions.remove(name);
    return new ClassApi(
        name,
        simpleName,
        supertypes,
        List.copyOf(mentions),
        shape.value(),
        values,
        declarations,
        hasConstants,
        is(flags, Opcodes.ACC_ABSTRACT),
        main);
  }

  /** The name of the file that it was compiled from; empty without debug information. */
  String sourceFile() {
    return sourceFile;
  }

  @Override
  public void visit(
      int version,
      int access,
      String name,
      @Nullable String signature,
      @Nullable String superName,
      String[] interfaces) {
    this.name = name;
    flags = access;
    // Such as the tables for a switch, which are numbered like anonymous classes.
    simpleName = is(access, Opcodes.ACC_SYNTHETIC) ? "" : name.substring(name.lastIndexOf('/') + 1);
    if (superName != null) {
      supertypes.add(superName);
    }
    supertypes.addAll(List.of(interfaces));
    mentions.addAll(supertypes);
    mention(signature);
    shape.add(access + " " + signature + supertypes);
  }

  @Override
  public void visitSource(@Nullable String source, @Nullable String debug) {
    sourceFile = Objects.requireNonNullElse(source, "");
  }

  @Override
  public void visitInnerClass(
      String inner, @Nullable String outer, @Nullable String innerName, int access) {
    if (inner.equals(name)) {
      simpleName = outer == null || innerName == null ? "" : innerName;
      shape.add(access);
      if (outer != null) {
        mentions.add(outer);
      }
    }
  }

  @Override
  public void visitPermittedSubclass(String subclass) {
    shape.add(subclass);
    mentions.add(subclass);
  }

  @Override
  public @Nullable RecordComponentVisitor visitRecordComponent(
      String component, String descriptor, @Nullable String signature) {
    shape.add(component + descriptor + signature);
    return null;
  }

  @Override
  public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    return new Values(shape, descriptor);
  }

  @Override
  public @Nullable FieldVisitor visitField(
      int access,
      String field,
      String descriptor,
      @Nullable String signature,
      @Nullable Object value) {
    if (is(access, Opcodes.ACC_SYNTHETIC)) {
      return null;
    }
    // A switch must cover the constants of an enum that it does not spell.
    Fingerprint member = is(access, Opcodes.ACC_ENUM) ? shape : member(field);
    if (is(access, Opcodes.ACC_PRIVATE)) {
      member.add("private"); // it still hides a field that would be inherited
      return null;
    }
    member.add(access + field + descriptor + signature + " " + value);
    hasConstants |=
        is(access, Opcodes.ACC_FINAL)
            && (descriptor.length() == 1 || descriptor.equals("Ljava/lang/String;"));
    mention(signature == null ? descriptor : signature);
    return new FieldVisitor(api) {
      @Override
      public AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
        return new Values(member, annotation);
      }
    };
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access,
      String method,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    if (is(access, Opcodes.ACC_SYNTHETIC | Opcodes.ACC_PRIVATE) || method.equals("<clinit>")) {
      return null;
    }
    if (method.equals("main")) {
      noteMain(access, descriptor);
    }
    // A lambda implements a method of an interface without spelling it.
    boolean implicit =
        IMPLICIT.contains(method)
            || (is(flags, Opcodes.ACC_INTERFACE) && !is(access, Opcodes.ACC_STATIC));
    Fingerprint member = implicit ? shape : member(method.equals("<init>") ? simpleName : method);
    List<String> thrown = exceptions == null ? List.of() : List.of(exceptions);
    member.add(access + method + descriptor + signature + thrown);
    mentions.addAll(thrown);
    mention(signature == null ? descriptor : signature);
    return new MethodVisitor(api) {
      @Override
      public AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
        return new Values(member, annotation);
      }

      @Override
      public AnnotationVisitor visitAnnotationDefault() {
        return new Values(member, "default");
      }
    };
  }

  private void noteMain(int access, String descriptor) {
    boolean takesStrings = descriptor.equals("([Ljava/lang/String;)V");
    boolean isStatic = is(access, Opcodes.ACC_STATIC);
    if (takesStrings && isStatic && is(access, Opcodes.ACC_PUBLIC)) {
      main = ClassApi.Main.CLASSIC;
    } else if (main == ClassApi.Main.NONE && (takesStrings || descriptor.equals("()V"))) {
      main = isStatic ? ClassApi.Main.STATIC : ClassApi.Main.INSTANCE;
    }
  }

  private Fingerprint member(String word) {
    return members.computeIfAbsent(word, key -> new Fingerprint());
  }

  private void mention(@Nullable String signature) {
    if (signature != null) {
      new SignatureReader(signature).accept(new Mentions());
    }
  }

  private static boolean is(int access, int any) {
    return (access & any) != 0;
  }

  private final class Mentions extends SignatureVisitor {
    private String outer = "";

    Mentions() {
      super(Opcodes.ASM9);
    }

    @Override
    public void visitClassType(String type) {
      outer = type;
      mentions.add(type);
    }

    @Override
    public void visitInnerClassType(String inner) {
      visitClassType(outer + "$" + inner);
    }

    @Override
    public SignatureVisitor visitTypeArgument(char wildcard) {
      return new Mentions();
    }
  }

  /** Annotations such as Retention, Target and Deprecated change how their users compile. */
  private final class Values extends AnnotationVisitor {
    private final Fingerprint into;

    Values(Fingerprint into, String title) {
      super(Opcodes.ASM9);
      this.into = into;
      into.add(title);
    }

    @Override
    public void visit(@Nullable String key, Object value) {
      into.add(key + Arrays.deepToString(new Object[] {value}));
      if (value instanceof Type type && type.getSort() == Type.OBJECT) {
        mentions.add(type.getInternalName()); // the container of a repeatable annotation
      }
    }

    @Override
    public void visitEnum(@Nullable String key, String descriptor, String value) {
      into.add(key + descriptor + value);
    }

    @Override
    public AnnotationVisitor visitAnnotation(@Nullable String key, String descriptor) {
      return new Values(into, key + descriptor);
    }

    @Override
    public AnnotationVisitor visitArray(@Nullable String key) {
      return new Values(into, String.valueOf(key));
    }
  }
}
