package dev.graft.query.bytecode;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.TypePath;

/** Turns the bytes of a class file into {@link ClassFacts}. */
public final class ClassParser extends ClassVisitor {
  private static final int MAGIC = 0xCAFEBABE;
  private static final int CLASS_TAG = 7;
  private static final int NAME_AND_TYPE_TAG = 12;
  private static final int METHOD_TYPE_TAG = 16;

  private final ClassFacts facts = new ClassFacts();
  private final Symbols symbols;
  private final Mentions mentions;
  private final @Nullable Trace trace;

  private ClassParser(Symbols symbols, @Nullable Trace trace) {
    super(Opcodes.ASM9);
    this.symbols = symbols;
    this.trace = trace;
    mentions = new Mentions(symbols, facts);
  }

  /**
   * Reads a class; without {@code code}, only what it declares.
   *
   * @throws IOException saying why it cannot be read
   */
  public static ClassFacts parse(byte[] bytes, Symbols symbols, boolean code) throws IOException {
    if (bytes.length < 8 || ByteBuffer.wrap(bytes).getInt() != MAGIC) {
      throw new IOException("it is no class file");
    }
    try {
      ClassReader reader = new ClassReader(bytes);
      ClassParser parser = new ClassParser(symbols, code ? new Trace() : null);
      reader.accept(parser, code ? ClassReader.SKIP_FRAMES : ClassReader.SKIP_CODE);
      if (code) {
        parser.readPool(reader);
      }
      return parser.facts;
    } catch (RuntimeException | StackOverflowError e) {
      int version = ByteBuffer.wrap(bytes).getChar(6);
      throw new IOException(
          String.valueOf(e.getMessage()).startsWith("Unsupported class file")
              ? "its version, "
                  + version
                  + " (Java "
                  + (version - 44)
                  + "), is newer than Graft reads"
              : "it is damaged",
          e);
    }
  }

  private void readPool(ClassReader reader) {
    char[] buffer = new char[reader.getMaxStringLength()];
    Set<String> pool = new LinkedHashSet<>();
    for (int i = 1; i < reader.getItemCount(); i++) {
      int at = reader.getItem(i);
      // The second half of a long or a double has no offset.
      switch (at == 0 ? 0 : reader.readByte(at - 1)) {
        case CLASS_TAG -> pool.addAll(symbols.typesOf(reader.readUTF8(at, buffer)));
        case NAME_AND_TYPE_TAG -> pool.addAll(symbols.typesIn(reader.readUTF8(at + 2, buffer)));
        case METHOD_TYPE_TAG -> pool.addAll(symbols.typesIn(reader.readUTF8(at, buffer)));
        default -> {}
      }
    }
    facts.pool = List.copyOf(pool);
  }

  @Override
  public void visit(
      int version,
      int access,
      String name,
      @Nullable String signature,
      @Nullable String superName,
      String[] interfaces) {
    facts.access = access & ~Opcodes.ACC_SUPER;
    facts.name = symbols.intern(name);
    facts.superName = superName;
    facts.interfaces = List.of(interfaces);
    if (superName != null) {
      mentions.type(superName);
    }
    for (String each : interfaces) {
      mentions.type(each);
    }
    mentions.signature(signature);
  }

  @Override
  public void visitSource(@Nullable String source, @Nullable String debug) {
    if (source != null && source.indexOf('/') < 0 && source.indexOf('\\') < 0) {
      facts.sourceFile = source;
    }
  }

  @Override
  public void visitOuterClass(String owner, @Nullable String name, @Nullable String descriptor) {
    facts.outer = owner;
    facts.local = true;
    if (name != null && descriptor != null) {
      facts.enclosingMethod = symbols.ref(Ref.Action.CALL, owner, name, descriptor);
    }
  }

  @Override
  public void visitInnerClass(
      String name, @Nullable String outer, @Nullable String innerName, int access) {
    if (name.equals(facts.name)) {
      // Only here do private, protected and static show.
      facts.access =
          access
              | (facts.access
                  & (Opcodes.ACC_DEPRECATED | Opcodes.ACC_RECORD | Opcodes.ACC_SYNTHETIC));
      facts.innerName = innerName == null ? "" : innerName;
      facts.outer = outer == null ? facts.outer : outer;
    }
  }

  @Override
  public void visitPermittedSubclass(String subclass) {
    facts.sealed = true;
  }

  @Override
  public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    return mentions.annotation(descriptor);
  }

  @Override
  public AnnotationVisitor visitTypeAnnotation(
      int ref, @Nullable TypePath path, String descriptor, boolean visible) {
    return mentions.values(descriptor);
  }

  @Override
  public @Nullable FieldVisitor visitField(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      @Nullable Object value) {
    MemberFacts field = declare(access, name, descriptor, false);
    field.constant = value != null;
    if (trace == null) {
      return null;
    }
    Mentions own = new Mentions(symbols, field);
    own.signature(descriptor);
    own.signature(signature);
    if (value != null) {
      own.constant(value);
    }
    return new FieldVisitor(Opcodes.ASM9) {
      @Override
      public AnnotationVisitor visitAnnotation(String type, boolean visible) {
        return own.annotation(type);
      }

      @Override
      public AnnotationVisitor visitTypeAnnotation(
          int ref, @Nullable TypePath path, String type, boolean visible) {
        return own.values(type);
      }

      @Override
      public void visitEnd() {
        own.end();
      }
    };
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    if (trace == null && (access & Opcodes.ACC_PRIVATE) != 0) {
      return null;
    }
    MemberFacts method = declare(access, name, descriptor, true);
    method.exceptions = exceptions == null ? List.of() : List.of(exceptions);
    return trace == null ? null : new MethodParser(symbols, method, signature, trace);
  }

  private MemberFacts declare(int access, String name, String descriptor, boolean method) {
    if (!Descriptors.isValid(descriptor, method)) {
      throw new IllegalArgumentException(descriptor);
    }
    MemberFacts member = new MemberFacts(access, name, descriptor);
    facts.members.add(member);
    return member;
  }

  @Override
  public void visitEnd() {
    mentions.end();
  }
}
