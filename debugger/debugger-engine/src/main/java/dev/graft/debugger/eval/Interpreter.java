package dev.graft.debugger.eval;

import com.sun.jdi.ArrayReference;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.PrimitiveValue;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.Value;
import dev.graft.debugger.jdi.Jdi;
import dev.graft.debugger.jdi.Remote;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Runs an expression's bytecode against the program. JDI knows no access rules, and so neither does
 * this.
 */
final class Interpreter implements Opcodes {
  /** An object whose methods are called as its superclass declares them. */
  private record Super(ObjectReference object) {}

  private static final Pattern BOX =
      Pattern.compile("java/lang/(Boolean|Byte|Character|Short|Integer|Long|Float|Double)");

  private final MethodNode code;
  private final Scope scope;
  private final Remote remote;
  private final Consumer<String> using;
  private final String own;
  private final Operands stack = new Operands();
  private final Map<Integer, String> parameters = new HashMap<>();
  private final Map<Integer, @Nullable Object> locals = new HashMap<>();

  /**
   * {@code using} is told the name of each class before it is looked for; {@code own} is the code's
   * class.
   */
  Interpreter(
      MethodNode code,
      List<String> slots,
      Scope scope,
      Remote remote,
      Consumer<String> using,
      String own) {
    this.code = code;
    this.scope = scope;
    this.remote = remote;
    this.using = using;
    this.own = own;
    int index = 0;
    Type[] types = Type.getArgumentTypes(code.desc);
    for (int i = 0; i < types.length; i++) {
      parameters.put(index, slots.get(i));
      index += types[i].getSize();
    }
  }

  @Nullable Value run() {
    AbstractInsnNode at = code.instructions.getFirst();
    while (at.getOpcode() != RETURN) {
      if (at instanceof MethodInsnNode call && call.name.equals("$out")) {
        return Operands.to(stack.pop(), call.desc.substring(1), remote.vm());
      }
      AbstractInsnNode target = target(at);
      if (target == null) {
        execute(at);
        at = at.getNext();
      } else {
        remote.checkTime();
        at = target;
      }
    }
    return remote.vm().mirrorOfVoid();
  }

  /** Where a jump or a switch goes on; null for any other instruction. */
  private @Nullable AbstractInsnNode target(AbstractInsnNode instruction) {
    if (instruction instanceof JumpInsnNode jump) {
      return stack.jumps(jump.getOpcode()) ? jump.label : jump.getNext();
    } else if (instruction instanceof TableSwitchInsnNode table) {
      int key = stack.integer();
      return key < table.min || key > table.max ? table.dflt : table.labels.get(key - table.min);
    } else if (instruction instanceof LookupSwitchInsnNode lookup) {
      int index = lookup.keys.indexOf(stack.integer());
      return index < 0 ? lookup.dflt : lookup.labels.get(index);
    }
    return null;
  }

  private void execute(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof VarInsnNode variable) {
      if (opcode <= ALOAD) {
        stack.push(load(variable.var));
      } else {
        store(variable.var, stack.pop());
      }
    } else if (instruction instanceof IincInsnNode increment) {
      store(increment.var, (Integer) Objects.requireNonNull(load(increment.var)) + increment.incr);
    } else if (instruction instanceof IntInsnNode number) {
      stack.push(
          opcode == NEWARRAY
              ? remote.newArray(
                  "[" + "ZCFDBSIJ".charAt(number.operand - T_BOOLEAN), stack.integer())
              : (Object) number.operand);
    } else if (instruction instanceof LdcInsnNode constant) {
      stack.push(
          constant.cst instanceof String text
              ? remote.literal(text)
              : constant.cst instanceof Type type
                  ? type(type.getInternalName(), false).classObject()
                  : constant.cst);
    } else if (instruction instanceof FieldInsnNode field) {
      access(field);
    } else if (instruction instanceof MethodInsnNode call) {
      call(call);
    } else if (instruction instanceof InvokeDynamicInsnNode site) {
      call(
          new MethodInsnNode(
              INVOKESTATIC, own, Injection.factory(code.instructions.indexOf(site)), site.desc));
    } else if (instruction instanceof TypeInsnNode type) {
      execute(opcode, Type.getObjectType(type.desc));
    } else if (instruction instanceof MultiANewArrayInsnNode array) {
      Deque<Integer> lengths = new ArrayDeque<>();
      IntStream.range(0, array.dims).forEach(i -> lengths.push(stack.integer()));
      stack.push(arrays(array.desc, List.copyOf(lengths)));
    } else if (opcode >= 0 && !stack.execute(opcode)) {
      execute(opcode);
    }
  }

  private void execute(int opcode, Type type) {
    if (opcode == NEW) {
      stack.push(new Object());
    } else if (opcode == ANEWARRAY) {
      stack.push(remote.newArray("[" + type.getDescriptor(), stack.integer()));
    } else {
      ObjectReference object = (ObjectReference) stack.pop();
      boolean fits = object != null && Jdi.is(object.referenceType(), type.getClassName());
      if (opcode == CHECKCAST && object != null && !fits) {
        throw Jdi.fault(
            "java.lang.ClassCastException: "
                + object.referenceType().name()
                + " cannot be cast to "
                + type.getClassName());
      }
      stack.push(opcode == CHECKCAST ? object : (Object) (fits ? 1 : 0));
    }
  }

  private void execute(int opcode) {
    if (opcode >= IALOAD && opcode <= SALOAD) {
      stack.push(Operands.from(element().reader().get()));
    } else if (opcode >= IASTORE && opcode <= SASTORE) {
      Object value = stack.pop();
      write(element(), value);
    } else if (opcode == ARRAYLENGTH) {
      stack.push(((ArrayReference) object("read the length of")).length());
    } else if (opcode == ATHROW) {
      throw Jdi.fault(Remote.thrown(object("throw")));
    } else {
      throw Jdi.fault("'synchronized' and 'return' work only inside a lambda here");
    }
  }

  private Slot element() {
    int index = stack.integer();
    ArrayReference array = (ArrayReference) object("take an element of");
    if (index < 0 || index >= array.length()) {
      throw Jdi.fault(
          "java.lang.ArrayIndexOutOfBoundsException: Index "
              + index
              + " out of bounds for length "
              + array.length());
    }
    return Slot.of(array, index);
  }

  private ArrayReference arrays(String descriptor, List<Integer> lengths) {
    ArrayReference array = remote.newArray(descriptor, lengths.get(0));
    for (int i = 0; lengths.size() > 1 && i < lengths.get(0); i++) {
      remote.checkTime();
      write(Slot.of(array, i), arrays(descriptor.substring(1), lengths.subList(1, lengths.size())));
    }
    return array;
  }

  private @Nullable Object load(int index) {
    String name = parameters.get(index);
    if (name == null) {
      return locals.get(index);
    }
    return name.equals("$super")
        ? new Super((ObjectReference) Objects.requireNonNull(slot(Scope.self(0)).reader().get()))
        : Operands.from(slot(name).reader().get());
  }

  private void store(int index, @Nullable Object value) {
    String name = parameters.get(index);
    if (name == null) {
      locals.put(index, value);
    } else {
      write(slot(name), value);
    }
  }

  private Slot slot(String name) {
    Slot slot = scope.slots().get(name);
    if (slot == null) {
      throw Jdi.fault(name.replaceFirst("^\\$this\\d+", "this") + " is not known here now");
    }
    return slot;
  }

  private void write(Slot slot, @Nullable Object value) {
    slot.write(remote, Operands.to(value, slot.signature(), remote.vm()));
  }

  private ObjectReference object(String attempt) {
    return object(stack.pop(), attempt);
  }

  private static ObjectReference object(@Nullable Object operand, String attempt) {
    if (operand == null) {
      throw Jdi.fault("java.lang.NullPointerException: cannot " + attempt + " null");
    }
    return operand instanceof Super above ? above.object() : (ObjectReference) operand;
  }

  private ReferenceType type(String internalName, boolean initialized) {
    using.accept(internalName);
    return remote.type(internalName.replace('/', '.'), initialized);
  }

  private void access(FieldInsnNode access) {
    boolean writes = access.getOpcode() == PUTFIELD || access.getOpcode() == PUTSTATIC;
    Object value = writes ? stack.pop() : null;
    ObjectReference owner =
        access.getOpcode() >= GETFIELD ? object("use the field " + access.name + " of") : null;
    ReferenceType type =
        owner == null
            ? type(access.owner, true)
            : Remote.above(owner.referenceType(), access.owner.replace('/', '.'));
    com.sun.jdi.Field field = type.fieldByName(access.name);
    if (field == null) {
      throw Jdi.fault("the class " + type.name() + " that runs has no field " + access.name);
    } else if (writes) {
      write(Slot.of(owner, field), value);
    } else {
      stack.push(Operands.from(Slot.of(owner, field).reader().get()));
    }
  }

  private void call(MethodInsnNode call) {
    Type[] types = Type.getArgumentTypes(call.desc);
    @Nullable Value[] values = new Value[types.length];
    for (int i = types.length - 1; i >= 0; i--) {
      values[i] = Operands.to(stack.pop(), types[i].getDescriptor(), remote.vm());
    }
    List<@Nullable Value> arguments = Arrays.asList(values);
    Value result;
    if (call.name.equals("<init>")) {
      stack.replace(
          Objects.requireNonNull(stack.pop()),
          remote.callStatic(type(call.owner, true), call.name, call.desc, arguments));
      return;
    } else if (call.getOpcode() == INVOKESTATIC) {
      result = remote.callStatic(type(call.owner, true), call.name, call.desc, arguments);
    } else {
      Object receiver = stack.pop();
      ObjectReference object = object(receiver, "call " + call.name + "() on");
      // Unboxing needs no call, which keeps conditions quick and works in a paused thread.
      result =
          BOX.matcher(call.owner).matches()
                  && Jdi.field(object, "value") instanceof PrimitiveValue held
                  && call.name.equals(held.type().name() + "Value")
              ? held
              : remote.call(
                  object,
                  call.owner.replace('/', '.'),
                  call.name,
                  call.desc,
                  arguments,
                  !(receiver instanceof Super));
    }
    if (!call.desc.endsWith(")V")) {
      stack.push(Operands.from(result));
    }
  }
}
