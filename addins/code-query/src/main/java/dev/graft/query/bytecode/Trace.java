package dev.graft.query.bytecode;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** The instructions of one method in flat arrays, which the methods of a class use in turn. */
final class Trace {
  static final String THROWABLE = "java/lang/Throwable";

  /** Where a switch goes. */
  record Switch(Label otherwise, List<Label> cases) {}

  final Set<Label> finallyHandlers = new LinkedHashSet<>();
  final Map<Label, String> catches = new HashMap<>();
  int size;
  private int line;
  private int[] opcodes = new int[64];
  private int[] operands = new int[64];
  private int[] lines = new int[64];
  private @Nullable Object[] targets = new Object[64];

  void clear() {
    size = 0;
    line = 0;
    finallyHandlers.clear();
    catches.clear();
  }

  void line(int number) {
    line = number;
  }

  void mark(Label label) {
    label.info = size;
  }

  /** {@code target} is a {@link Ref}, a class's name, a label or a {@link Switch}. */
  void add(int opcode, int operand, @Nullable Object target) {
    if (size == opcodes.length) {
      opcodes = Arrays.copyOf(opcodes, size * 2);
      operands = Arrays.copyOf(operands, size * 2);
      lines = Arrays.copyOf(lines, size * 2);
      targets = Arrays.copyOf(targets, size * 2);
    }
    opcodes[size] = opcode;
    operands[size] = operand;
    lines[size] = line;
    targets[size++] = target;
  }

  /** Outside the method there is no opcode, so that patterns need not mind its ends. */
  int opcode(int at) {
    return at >= 0 && at < size ? opcodes[at] : -1;
  }

  int operand(int at) {
    return at >= 0 && at < size ? operands[at] : -1;
  }

  @Nullable Object target(int at) {
    return at >= 0 && at < size ? targets[at] : null;
  }

  int lineOf(int at) {
    return lines[at];
  }

  static int indexOf(Label label) {
    return (Integer) label.info;
  }

  /** Whether the instruction names a member of this name. */
  boolean names(int at, String name) {
    return target(at) instanceof Ref ref && ref.name.equals(name);
  }

  /** Whether the source does: the handlers of a try with resources are the compiler's. */
  boolean catchesThrowable() {
    if (catches.isEmpty()) {
      return false;
    }
    for (Map.Entry<Label, String> entry : catches.entrySet()) {
      int at = indexOf(entry.getKey());
      boolean suppresses =
          names(at + 3, "addSuppressed")
              || names(at + 7, "addSuppressed")
              || names(at + 9, "addSuppressed");
      boolean rethrows = opcode(at + 2) == Opcodes.ASTORE && opcode(at + 4) == Opcodes.ATHROW;
      boolean patternFailed = "java/lang/MatchException".equals(target(at + 1));
      if (entry.getValue().equals(THROWABLE) && !suppresses && !rethrows && !patternFailed) {
        return true;
      }
    }
    return false;
  }

  int[] distinctLines() {
    int[] sorted = Arrays.copyOf(lines, size);
    Arrays.sort(sorted);
    int count = 0;
    for (int each : sorted) {
      if (each > 0 && (count == 0 || sorted[count - 1] != each)) {
        sorted[count++] = each;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  long fingerprint() {
    long hash = 0;
    for (int i = 0; i < size; i++) {
      hash = Symbols.mix(hash, (long) opcodes[i] << 32 ^ operands[i]);
      if (targets[i] instanceof Label label) {
        hash = Symbols.mix(hash, indexOf(label));
      } else if (targets[i] instanceof Switch choice) {
        for (Label label : choice.cases()) {
          hash = Symbols.mix(hash, indexOf(label));
        }
      }
    }
    return hash;
  }
}
