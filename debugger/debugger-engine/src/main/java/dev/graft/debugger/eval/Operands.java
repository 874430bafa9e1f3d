package dev.graft.debugger.eval;

import com.sun.jdi.DoubleValue;
import com.sun.jdi.FloatValue;
import com.sun.jdi.LongValue;
import com.sun.jdi.PrimitiveValue;
import com.sun.jdi.Value;
import com.sun.jdi.VirtualMachine;
import dev.graft.debugger.jdi.Jdi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * An operand stack, with the instructions that need nothing else. It holds boxed numbers, JDI's
 * objects and null. As in the JVM, a long or a double takes two places.
 */
final class Operands implements Opcodes {
  private static final Object UPPER_HALF = new Object();

  private final List<@Nullable Object> words = new ArrayList<>();

  void push(@Nullable Object value) {
    words.add(value);
    if (value instanceof Long || value instanceof Double) {
      words.add(UPPER_HALF);
    }
  }

  @Nullable Object pop() {
    Object top = words.remove(words.size() - 1);
    return UPPER_HALF.equals(top) ? words.remove(words.size() - 1) : top;
  }

  Number number() {
    return (Number) Objects.requireNonNull(pop());
  }

  int integer() {
    return number().intValue();
  }

  /** Puts a constructed object in place of the copies of what stood for it. */
  void replace(Object placeholder, @Nullable Object object) {
    words.replaceAll(word -> placeholder.equals(word) ? object : word);
  }

  /** Runs an instruction without operands of its own; false if it is none of those known here. */
  boolean execute(int opcode) {
    if (opcode >= ACONST_NULL && opcode <= DCONST_1) {
      push(constant(opcode));
    } else if (opcode == POP || opcode == POP2) {
      words.subList(words.size() - (opcode - POP + 1), words.size()).clear();
    } else if (opcode >= DUP && opcode <= DUP2_X2) {
      int copied = (opcode - DUP) / 3 + 1;
      words.addAll(
          words.size() - copied - (opcode - DUP) % 3,
          new ArrayList<>(words.subList(words.size() - copied, words.size())));
    } else if (opcode == SWAP) {
      Collections.swap(words, words.size() - 1, words.size() - 2);
    } else if (opcode >= INEG && opcode <= DNEG) {
      push(negated(number()));
    } else if (opcode >= IADD && opcode <= LXOR) {
      Number right = number();
      push(combined(opcode, number(), right));
    } else if (opcode >= I2L && opcode <= I2S) {
      push(converted(opcode, number()));
    } else if (opcode >= LCMP && opcode <= DCMPG) {
      Number right = number();
      push(compared(opcode, number(), right));
    } else {
      return opcode == NOP;
    }
    return true;
  }

  private static @Nullable Object constant(int opcode) {
    return switch (opcode) {
      case ACONST_NULL -> null;
      case LCONST_0, LCONST_1 -> (Object) (long) (opcode - LCONST_0);
      case FCONST_0, FCONST_1, FCONST_2 -> (Object) (float) (opcode - FCONST_0);
      case DCONST_0, DCONST_1 -> (Object) (double) (opcode - DCONST_0);
      default -> (Object) (opcode - ICONST_0);
    };
  }

  private static Object negated(Number value) {
    return value instanceof Integer whole
        ? (Object) (-whole)
        : value instanceof Long wide
            ? (Object) (-wide)
            : value instanceof Float real ? (Object) (-real) : (Object) (-value.doubleValue());
  }

  private static Object combined(int opcode, Number left, Number right) {
    if (left instanceof Float || left instanceof Double) {
      // A double has room for the exact result of these on floats, so rounding twice does no harm.
      double a = left.doubleValue();
      double b = right.doubleValue();
      double result =
          switch (opcode) {
            case FADD, DADD -> a + b;
            case FSUB, DSUB -> a - b;
            case FMUL, DMUL -> a * b;
            case FDIV, DDIV -> a / b;
            default -> a % b;
          };
      return left instanceof Float ? (Object) (float) result : (Object) result;
    }
    long a = left.longValue();
    long b = right.longValue();
    if (b == 0 && opcode >= IDIV && opcode <= LREM) {
      throw Jdi.fault("java.lang.ArithmeticException: / by zero");
    }
    long result =
        switch (opcode) {
          case IADD, LADD -> a + b;
          case ISUB, LSUB -> a - b;
          case IMUL, LMUL -> a * b;
          case IDIV, LDIV -> a / b;
          case IREM, LREM -> a % b;
          case IAND, LAND -> a & b;
          case IOR, LOR -> a | b;
          case IXOR, LXOR -> a ^ b;
          case ISHL -> a << (b & 31);
          case ISHR -> a >> (b & 31);
          case IUSHR -> (a & 0xffffffffL) >>> (b & 31);
          case LSHL -> a << b;
          case LSHR -> a >> b;
          default -> a >>> b;
        };
    return left instanceof Integer ? (Object) (int) result : (Object) result;
  }

  private static Object converted(int opcode, Number value) {
    return switch (opcode) {
      case I2L, F2L, D2L -> (Object) value.longValue();
      case I2F, L2F, D2F -> (Object) value.floatValue();
      case I2D, L2D, F2D -> (Object) value.doubleValue();
      case I2B -> (Object) (int) value.byteValue();
      case I2S -> (Object) (int) value.shortValue();
      case I2C -> (Object) (value.intValue() & 0xffff);
      default -> (Object) value.intValue();
    };
  }

  private static int compared(int opcode, Number left, Number right) {
    if (opcode == LCMP) {
      return Long.compare(left.longValue(), right.longValue());
    }
    double a = left.doubleValue();
    double b = right.doubleValue();
    return a == b ? 0 : a > b ? 1 : a < b || opcode == FCMPL || opcode == DCMPL ? -1 : 1;
  }

  /** Pops what a jump looks at, and says whether it is taken. */
  boolean jumps(int opcode) {
    if (opcode == GOTO) {
      return true;
    } else if (opcode == IFNULL || opcode == IFNONNULL) {
      return (pop() == null) == (opcode == IFNULL);
    } else if (opcode == IF_ACMPEQ || opcode == IF_ACMPNE) {
      Object right = pop();
      return Objects.equals(pop(), right) == (opcode == IF_ACMPEQ);
    }
    int right = opcode >= IF_ICMPEQ ? integer() : 0;
    int left = integer();
    return switch (opcode) {
      case IFEQ, IF_ICMPEQ -> left == right;
      case IFNE, IF_ICMPNE -> left != right;
      case IFLT, IF_ICMPLT -> left < right;
      case IFGE, IF_ICMPGE -> left >= right;
      case IFGT, IF_ICMPGT -> left > right;
      default -> left <= right;
    };
  }

  /** A value of the program, as the stack holds it. */
  static @Nullable Object from(@Nullable Value value) {
    if (!(value instanceof PrimitiveValue primitive)) {
      return value;
    }
    return value instanceof LongValue
        ? (Object) primitive.longValue()
        : value instanceof DoubleValue
            ? (Object) primitive.doubleValue()
            : value instanceof FloatValue
                ? (Object) primitive.floatValue()
                : (Object) primitive.intValue();
  }

  /** The reverse, for a place whose type has this descriptor or signature. */
  static @Nullable Value to(@Nullable Object operand, String descriptor, VirtualMachine vm) {
    if (!(operand instanceof Number number)) {
      return (Value) operand;
    }
    return switch (descriptor.charAt(0)) {
      case 'Z' -> vm.mirrorOf(number.intValue() != 0);
      case 'B' -> vm.mirrorOf(number.byteValue());
      case 'C' -> vm.mirrorOf((char) number.intValue());
      case 'S' -> vm.mirrorOf(number.shortValue());
      case 'J' -> vm.mirrorOf(number.longValue());
      case 'F' -> vm.mirrorOf(number.floatValue());
      case 'D' -> vm.mirrorOf(number.doubleValue());
      default -> vm.mirrorOf(number.intValue());
    };
  }
}
