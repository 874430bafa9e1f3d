package dev.graft.debugger.eval;

import com.sun.jdi.AbsentInformationException;
import com.sun.jdi.LocalVariable;
import com.sun.jdi.Method;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.StackFrame;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.Value;
import dev.graft.debugger.jdi.Jdi;
import dev.graft.debugger.jdi.Remote;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What an expression can name.
 *
 * @param place equal for scopes in which an expression compiles to the same
 * @param type the class whose code it stands in
 * @param method the generic signature of the method around it, or the empty string
 * @param slots the locals, and the objects {@link #self} 0, 1 and so on
 */
public record Scope(Object place, ReferenceType type, String method, Map<String, Slot> slots) {
  private static final int MAX_FRAMES_SEARCHED = 200;

  /** The name of the slot for {@code this}, or for the enclosing object this many classes out. */
  static String self(int level) {
    return "$this" + level;
  }

  /** Inside an object, as a renderer's expressions stand. */
  public static Scope of(ObjectReference object, ReferenceType type) {
    Map<String, Slot> slots = new LinkedHashMap<>();
    addSelves(object, type, slots);
    return new Scope(type, type, "", slots);
  }

  public static Scope of(ThreadReference thread, int index) {
    StackFrame frame = Jdi.get(() -> thread.frame(index));
    Method method = frame.location().method();
    ReferenceType type = frame.location().declaringType();
    Map<String, Slot> slots = locals(thread, index);
    if (!method.isStatic()) {
      addSelves(frame.thisObject(), type, slots);
    }
    List<Object> place = new ArrayList<>(List.of(frame.location()));
    List<Method> around = hosts(method);
    if (!around.isEmpty()) {
      // A lambda holds only what it captured. The rest is known while its method is on the stack.
      List<StackFrame> callers =
          Jdi.get(
              () ->
                  thread.frames(index, Math.min(MAX_FRAMES_SEARCHED, thread.frameCount() - index)));
      for (int i = 1; i < callers.size(); i++) {
        com.sun.jdi.Location caller = callers.get(i).location();
        if (caller.declaringType().equals(type) && around.contains(caller.method())) {
          place.add(caller);
          locals(thread, index + i).forEach(slots::putIfAbsent);
          if (!slots.containsKey(self(0))) {
            addSelves(callers.get(i).thisObject(), type, slots);
          }
          break;
        }
      }
    }
    return new Scope(
        place,
        type,
        Objects.toString((around.size() == 1 ? around.get(0) : method).genericSignature(), ""),
        slots);
  }

  /** The methods that may have a lambda in them, by its name. */
  private static List<Method> hosts(Method lambda) {
    String[] parts = lambda.name().split("\\$", -1);
    if (parts.length < 3 || !parts[0].equals("lambda")) {
      return List.of();
    }
    String name =
        parts[1].equals("new") ? "<init>" : parts[1].equals("static") ? "<clinit>" : parts[1];
    return lambda.declaringType().methods().stream()
        .filter(method -> method.name().equals(name))
        .toList();
  }

  /** The visible locals. Without debug information, the arguments are arg0, arg1 and so on. */
  public static Map<String, Slot> locals(ThreadReference thread, int index) {
    // A frame goes stale whenever its thread runs a call, so each use fetches it anew.
    Supplier<StackFrame> frame = () -> Jdi.get(() -> thread.frame(index));
    Method method = frame.get().location().method();
    Map<String, Slot> slots = new LinkedHashMap<>();
    if (!hasLocals(method)) {
      return slots;
    }
    try {
      for (LocalVariable local : frame.get().visibleVariables().stream().sorted().toList()) {
        slots.put(
            local.name(),
            new Slot(
                signature(local, method),
                () -> frame.get().getValue(local),
                Optional.of(
                    (remote, value) ->
                        remote.assign(
                            method.declaringType(), () -> frame.get().setValue(local, value)))));
      }
    } catch (AbsentInformationException e) {
      org.objectweb.asm.Type[] types = org.objectweb.asm.Type.getArgumentTypes(method.signature());
      for (int i = 0; i < types.length; i++) {
        int at = i;
        slots.put(
            "arg" + i,
            new Slot(
                types[i].getDescriptor(),
                () -> Jdi.get(() -> frame.get().getArgumentValues().get(at)),
                Optional.empty()));
      }
    }
    return slots;
  }

  /** The values of the locals that have names, fetched in one round trip. */
  public static Map<String, Value> localValues(ThreadReference thread, int index) {
    StackFrame frame = Jdi.get(() -> thread.frame(index));
    Map<String, Value> values = new HashMap<>();
    try {
      if (hasLocals(frame.location().method())) {
        frame
            .getValues(frame.visibleVariables())
            .forEach((local, value) -> values.put(local.name(), value));
      }
    } catch (AbsentInformationException e) {
      // Its arguments are read one by one.
    }
    return values;
  }

  private static boolean hasLocals(Method method) {
    return !method.isNative() && !method.name().equals("<obsolete>");
  }

  /** javac erases the type of what a lambda captures, but the method around it has it whole. */
  private static String signature(LocalVariable local, Method method) {
    if (local.genericSignature() != null) {
      return local.genericSignature();
    }
    for (Method host : hosts(method)) {
      try {
        for (LocalVariable original : host.variablesByName(local.name())) {
          if (original.signature().equals(local.signature())
              && original.genericSignature() != null) {
            return original.genericSignature();
          }
        }
      } catch (AbsentInformationException e) {
        // An abstract overload has no variables.
      }
    }
    return local.signature();
  }

  private static void addSelves(
      @Nullable ObjectReference innermost, ReferenceType declared, Map<String, Slot> slots) {
    ObjectReference object = innermost;
    ReferenceType type = declared;
    for (int level = 0; object != null; level++) {
      slots.put(self(level), Slot.constant(type.signature(), object));
      com.sun.jdi.Field outer =
          type.fields().stream()
              .filter(field -> field.name().startsWith("this$"))
              .findFirst()
              .orElse(null);
      object = outer == null ? null : (ObjectReference) object.getValue(outer);
      if (outer != null && object != null) {
        type = Remote.above(object.referenceType(), outer.typeName());
      }
    }
  }
}
