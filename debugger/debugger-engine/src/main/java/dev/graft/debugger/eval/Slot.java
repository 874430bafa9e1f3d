package dev.graft.debugger.eval;

import com.sun.jdi.ArrayReference;
import com.sun.jdi.ClassType;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.Value;
import dev.graft.debugger.jdi.Jdi;
import dev.graft.debugger.jdi.Remote;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A place that holds a value: a local, a field or an element.
 *
 * @param signature its type, as a class file writes it; generic where that is known
 * @param writer absent where nothing can be assigned
 */
public record Slot(
    String signature,
    Supplier<@Nullable Value> reader,
    Optional<BiConsumer<Remote, @Nullable Value>> writer) {
  public static Slot constant(String signature, @Nullable Value value) {
    return new Slot(signature, () -> value, Optional.empty());
  }

  /** {@code owner} is null for a static field. */
  public static Slot of(@Nullable ObjectReference owner, com.sun.jdi.Field field) {
    ReferenceType type = field.declaringType();
    BiConsumer<Remote, @Nullable Value> writer =
        (remote, value) ->
            remote.assign(
                type,
                () -> {
                  if (owner == null) {
                    ((ClassType) type).setValue(field, value);
                  } else {
                    owner.setValue(field, value);
                  }
                });
    return new Slot(
        field.signature(),
        () -> owner == null ? type.getValue(field) : owner.getValue(field),
        field.isFinal() ? Optional.empty() : Optional.of(writer));
  }

  public static Slot of(ArrayReference array, int index) {
    return new Slot(
        array.referenceType().signature().substring(1),
        () -> array.getValue(index),
        Optional.of(
            (remote, value) ->
                remote.assign(array.referenceType(), () -> array.setValue(index, value))));
  }

  public void write(Remote remote, @Nullable Value value) {
    writer.orElseThrow(() -> Jdi.fault("this cannot be assigned")).accept(remote, value);
  }
}
