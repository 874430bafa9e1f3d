package dev.graft.query.bytecode;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Counts the decisions that a method's source makes: one for each conditional jump, and one for
 * each further way out of a switch, less those that the compiler added or copied.
 */
final class Decisions {
  private final Trace trace;
  private final BitSet added = new BitSet();

  Decisions(Trace trace) {
    this.trace = trace;
  }

  int count() {
    for (int at = 0; at < trace.size; at++) {
      if (trace.target(at) instanceof Ref ref) {
        switch (ref.name) {
          case "$assertionsDisabled" -> skipAssertionSwitch(at, ref);
          case "hashCode" -> skipStringHashing(at, ref);
          case "addSuppressed" -> skipClosing(at);
          default -> {}
        }
      }
    }
    for (Label handler : trace.finallyHandlers) {
      skipCopiesOfFinally(Trace.indexOf(handler));
    }
    int count = 0;
    for (int at = 0; at < trace.size; at++) {
      count += added.get(at) ? 0 : decisionsAt(at);
    }
    return count;
  }

  private int decisionsAt(int at) {
    Object target = trace.target(at);
    if (target instanceof Trace.Switch choice) {
      Set<Label> ways = new HashSet<>(choice.cases());
      Object made = trace.target(Trace.indexOf(choice.otherwise()));
      // The default of a switch that covers all cases only throws one of these.
      if (!"java/lang/MatchException".equals(made)
          && !"java/lang/IncompatibleClassChangeError".equals(made)) {
        ways.add(choice.otherwise());
      }
      return Math.max(0, ways.size() - 1);
    }
    return target instanceof Label
            && trace.opcode(at) != Opcodes.GOTO
            && trace.opcode(at) != Opcodes.JSR
        ? 1
        : 0;
  }

  private void skipAssertionSwitch(int at, Ref flag) {
    if (flag.action == Ref.Action.READ) {
      added.set(at + 1);
    } else if (trace.names(at - 5, "desiredAssertionStatus")) {
      added.set(at - 4);
    }
  }

  /** A switch on strings first turns the string into a number, by its hash and by equals. */
  private void skipStringHashing(int at, Ref hashCode) {
    if (hashCode.owner.equals("java/lang/String")
        && trace.opcode(at - 3) == Opcodes.ICONST_M1
        && trace.target(at + 1) instanceof Trace.Switch choice) {
      int second = Trace.indexOf(choice.otherwise());
      if (second > at && trace.opcode(second + 1) == Opcodes.LOOKUPSWITCH) {
        added.set(at, second);
      }
    }
  }

  /** A try with resources tests each resource for null, wherever it closes it. */
  private void skipClosing(int suppression) {
    int close = suppression - 5;
    if (!trace.names(close, "close") || trace.opcode(close - 1) != Opcodes.ALOAD) {
      return;
    }
    if (trace.opcode(close - 2) == Opcodes.IFNULL
        && trace.operand(close - 3) != trace.operand(close - 1)) {
      // Before Java 11 it also tested for an exception, and every copy suppressed.
      added.set(close - 2);
      if (trace.opcode(close - 4) == Opcodes.IFNULL) {
        added.set(close - 4);
      }
      return;
    }
    int resource = trace.operand(close - 1);
    // Back to where the resource was opened.
    for (int at = close; at > 0 && !stores(at, resource); at--) {
      if (trace.names(at, "close")
          && trace.operand(at - 1) == resource
          && trace.opcode(at - 2) == Opcodes.IFNULL
          && trace.operand(at - 3) == resource) {
        added.set(at - 2);
      }
    }
  }

  private boolean stores(int at, int variable) {
    return trace.opcode(at) == Opcodes.ASTORE && trace.operand(at) == variable;
  }

  /** A finally block is copied to each way out of its try. The handler's copy counts. */
  private void skipCopiesOfFinally(int handler) {
    if (trace.opcode(handler) != Opcodes.ASTORE) {
      return;
    }
    int start = handler + 1;
    int end = start;
    boolean decides = false;
    while (end < trace.size
        && !(trace.opcode(end) == Opcodes.ALOAD && trace.operand(end) == trace.operand(handler))) {
      decides |= decisionsAt(end++) > 0;
    }
    int length = end - start;
    for (int at = 0; decides && at + length <= handler; at++) {
      if (isCopy(at, start, length)) {
        added.set(at, at + length);
      }
    }
  }

  private boolean isCopy(int copy, int original, int length) {
    for (int i = 0; i < length; i++) {
      if (trace.opcode(copy + i) != trace.opcode(original + i)
          || (trace.target(copy + i) instanceof Ref ref
              && !ref.equals(trace.target(original + i)))) {
        return false;
      }
    }
    return trace.lineOf(copy + length - 1) == trace.lineOf(original + length - 1);
  }
}
