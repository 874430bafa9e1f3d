package dev.graft.debugger.values;

import com.sun.jdi.ArrayReference;
import com.sun.jdi.ObjectCollectedException;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.Value;
import dev.graft.debugger.api.Variable;
import dev.graft.debugger.eval.Scope;
import dev.graft.debugger.eval.Slot;
import dev.graft.debugger.jdi.Jdi;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A value under a name. */
public final class Row implements Variable {
  private final String name;
  private final @Nullable Value value;
  private final Optional<Slot> slot;
  private final Viewpoint from;
  private final String type;
  private final String text;
  private final boolean hasChildren;
  private volatile @Nullable String described;

  public Row(String name, @Nullable Value value, Optional<Slot> slot, Viewpoint from) {
    this.name = name;
    this.value = value;
    this.slot = slot;
    this.from = from;
    String knownType = "";
    String knownText = "(collected)";
    boolean deeper = false;
    try {
      knownType = Texts.typeOf(value);
      knownText = Texts.of(value);
      deeper =
          !Texts.isSimple(value) && !(value instanceof ArrayReference array && array.length() == 0);
    } catch (ObjectCollectedException e) {
      // Other threads may be running, and it must not cost the rows beside it.
    }
    type = knownType;
    text = knownText;
    hasChildren = deeper;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String type() {
    return type;
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public String describe() {
    if (described == null) {
      described =
          hasChildren || type.equalsIgnoreCase("float") || type.equalsIgnoreCase("double")
              ? from.guarded(() -> from.inspector().describe(value, from.thread(), false))
              : text;
    }
    return described;
  }

  @Override
  public boolean hasChildren() {
    return hasChildren;
  }

  @Override
  public List<Variable> children() {
    return hasChildren && value instanceof ObjectReference object
        ? from.guarded(() -> new Contents(from).of(object, true))
        : List.of();
  }

  @Override
  public boolean isSettable() {
    return slot.flatMap(Slot::writer).isPresent();
  }

  @Override
  public void set(String expression) {
    from.guarded(
        () -> {
          Slot target = slot.orElseThrow(() -> Jdi.fault("this cannot be assigned"));
          Scope scope = from.scope();
          target.write(
              from.inspector().remote(from.thread(), scope.type()),
              from.inspector().evaluate(expression, target.signature(), scope, from.thread()));
          return target;
        });
  }
}
