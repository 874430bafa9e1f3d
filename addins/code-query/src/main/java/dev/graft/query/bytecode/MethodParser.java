package dev.graft.query.bytecode;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.TypePath;

/** Fills in what one method uses, and measures it. */
final class MethodParser extends MethodVisitor {
  private static final String SWITCH_MAP = "$SwitchMap$";

  private final Symbols symbols;
  private final MemberFacts method;
  private final Mentions mentions;
  private final Trace trace;
  private final Set<Ref> refs = new LinkedHashSet<>();
  private final Set<String> created = new LinkedHashSet<>();
  private final Set<String> caught = new LinkedHashSet<>();

  /** The tables of the enum switches whose subjects are being computed, the innermost last. */
  private final List<Ref> tables = new ArrayList<>();

  MethodParser(Symbols symbols, MemberFacts method, @Nullable String signature, Trace trace) {
    super(Opcodes.ASM9);
    this.symbols = symbols;
    this.method = method;
    this.trace = trace;
    trace.clear();
    mentions = new Mentions(symbols, method);
    mentions.signature(method.descriptor);
    mentions.signature(signature);
    for (String exception : method.exceptions) {
      mentions.type(exception);
    }
  }

  @Override
  public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    return mentions.annotation(descriptor);
  }

  @Override
  public AnnotationVisitor visitAnnotationDefault() {
    return mentions.values(null);
  }

  @Override
  public AnnotationVisitor visitParameterAnnotation(
      int parameter, String descriptor, boolean visible) {
    return mentions.values(descriptor);
  }

  @Override
  public AnnotationVisitor visitTypeAnnotation(
      int ref, @Nullable TypePath path, String descriptor, boolean visible) {
    return mentions.values(descriptor);
  }

  @Override
  public AnnotationVisitor visitInsnAnnotation(
      int ref, @Nullable TypePath path, String descriptor, boolean visible) {
    return mentions.values(descriptor);
  }

  @Override
  public void visitLocalVariable(
      String name,
      String descriptor,
      @Nullable String signature,
      Label start,
      Label end,
      int index) {
    // Not hashed: whether these are there depends on the compiler's options.
    mentions.add(symbols.typesIn(signature == null ? descriptor : signature));
  }

  @Override
  public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
    if (type == null) {
      trace.finallyHandlers.add(handler);
    } else {
      mentions.type(type);
      trace.catches.put(handler, type);
      if (!type.equals(Trace.THROWABLE)) {
        caught.add(symbols.intern(type));
      }
    }
  }

  @Override
  public void visitLabel(Label label) {
    trace.mark(label);
  }

  @Override
  public void visitLineNumber(int line, Label start) {
    trace.line(line);
  }

  @Override
  public void visitInsn(int opcode) {
    if (opcode == Opcodes.IASTORE && !tables.isEmpty()) {
      noteEnumCase();
    }
    boolean constant = opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.ICONST_5;
    trace.add(opcode, constant ? opcode - Opcodes.ICONST_0 : 0, null);
  }

  /** A helper class fills its table by {@code table[Enum.CONSTANT.ordinal()] = number}. */
  private void noteEnumCase() {
    Ref table = tables.remove(tables.size() - 1);
    if (trace.target(trace.size - 3) instanceof Ref constant) {
      method.cases =
          plus(
              method.cases,
              new MemberFacts.EnumCase(table.name, trace.operand(trace.size - 1), constant));
    }
  }

  @Override
  public void visitIntInsn(int opcode, int operand) {
    trace.add(opcode, operand, null);
  }

  @Override
  public void visitVarInsn(int opcode, int variable) {
    trace.add(opcode, variable, null);
  }

  @Override
  public void visitIincInsn(int variable, int increment) {
    trace.add(Opcodes.IINC, variable << 16 ^ increment, null);
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    mentions.type(type);
    if (opcode == Opcodes.NEW) {
      created.add(symbols.intern(type));
    }
    trace.add(opcode, 0, type);
  }

  @Override
  public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
    mentions.signature(descriptor);
    trace.add(Opcodes.MULTIANEWARRAY, dimensions, null);
  }

  @Override
  public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
    boolean read = opcode == Opcodes.GETFIELD || opcode == Opcodes.GETSTATIC;
    Ref ref = use(read ? Ref.Action.READ : Ref.Action.ASSIGN, owner, name, descriptor);
    if (opcode == Opcodes.GETSTATIC && name.startsWith(SWITCH_MAP)) {
      tables.add(ref);
    }
    trace.add(opcode, 0, ref);
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean onInterface) {
    trace.add(opcode, 0, use(Ref.Action.CALL, owner, name, descriptor));
  }

  @Override
  public void visitInvokeDynamicInsn(
      String name, String descriptor, Handle bootstrap, Object... arguments) {
    method.derived |= bootstrap.getOwner().equals("java/lang/runtime/ObjectMethods");
    mentions.signature(descriptor);
    for (Object argument : arguments) {
      constant(argument);
    }
    trace.add(Opcodes.INVOKEDYNAMIC, name.hashCode(), null);
  }

  @Override
  public void visitLdcInsn(Object value) {
    constant(value);
    trace.add(Opcodes.LDC, 0, null);
  }

  private void constant(Object value) {
    if (value instanceof Handle handle) {
      Ref.Action action =
          switch (handle.getTag()) {
            case Opcodes.H_GETFIELD, Opcodes.H_GETSTATIC -> Ref.Action.READ;
            case Opcodes.H_PUTFIELD, Opcodes.H_PUTSTATIC -> Ref.Action.ASSIGN;
            default -> Ref.Action.CALL;
          };
      use(action, handle.getOwner(), handle.getName(), handle.getDesc());
      if (handle.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
        created.add(symbols.intern(handle.getOwner()));
      }
    } else if (value instanceof ConstantDynamic dynamic) {
      mentions.signature(dynamic.getDescriptor());
      // Only one level: constants may share their arguments, and so stand for a huge tree.
      for (int i = 0; i < dynamic.getBootstrapMethodArgumentCount(); i++) {
        Object argument = dynamic.getBootstrapMethodArgument(i);
        constant(argument instanceof ConstantDynamic inner ? inner.getName() : argument);
      }
    } else {
      mentions.constant(value);
    }
  }

  private Ref use(Ref.Action action, String owner, String name, String descriptor) {
    Ref ref = symbols.ref(action, owner, name, descriptor);
    if (refs.add(ref)) {
      if (!Descriptors.isValid(descriptor, action == Ref.Action.CALL)) {
        throw new IllegalArgumentException(descriptor);
      }
      mentions.add(ref.types);
    }
    mentions.hash(ref.fingerprint);
    return ref;
  }

  @Override
  public void visitJumpInsn(int opcode, Label label) {
    trace.add(opcode, 0, label);
  }

  @Override
  public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... labels) {
    int[] keys = new int[labels.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = min + i;
    }
    visitLookupSwitchInsn(otherwise, keys, labels);
  }

  @Override
  public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] labels) {
    List<Integer> cases = new ArrayList<>();
    for (int i = 0; i < keys.length; i++) {
      if (labels[i] != otherwise) {
        cases.add(keys[i]);
      }
    }
    if (!tables.isEmpty() && trace.opcode(trace.size - 1) == Opcodes.IALOAD) {
      method.switches =
          plus(
              method.switches, new MemberFacts.EnumSwitch(tables.remove(tables.size() - 1), cases));
    }
    trace.add(Opcodes.LOOKUPSWITCH, cases.hashCode(), new Trace.Switch(otherwise, List.of(labels)));
  }

  private static <T> List<T> plus(List<T> list, T item) {
    List<T> longer = list.isEmpty() ? new ArrayList<>() : list;
    longer.add(item);
    return longer;
  }

  @Override
  public void visitEnd() {
    if (trace.size > 0) {
      method.instructions = trace.size;
      method.decisions = new Decisions(trace).count();
      method.firstLine = trace.lineOf(0);
      method.lines = trace.distinctLines();
      if (trace.catchesThrowable()) {
        caught.add(Trace.THROWABLE);
      }
      method.refs = List.copyOf(refs);
      method.created = List.copyOf(created);
      method.caught = List.copyOf(caught);
      mentions.hash(trace.fingerprint());
    }
    mentions.end();
  }
}
