package dev.graft.debugger.values;

import com.sun.jdi.ArrayReference;
import com.sun.jdi.Field;
import com.sun.jdi.IntegerValue;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.Value;
import dev.graft.core.api.DiagnosticException;
import dev.graft.debugger.api.Variable;
import dev.graft.debugger.eval.Slot;
import dev.graft.debugger.jdi.Calls;
import dev.graft.debugger.jdi.Jdi;
import dev.graft.debugger.jdi.Remote;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows below an object. */
public record Contents(Viewpoint from) {
  /** Makes the row of one element. */
  private interface Elements {
    Variable row(int index, @Nullable Value value);
  }

  List<Variable> of(ObjectReference object, boolean rendered) {
    if (object instanceof ArrayReference array) {
      return range(
          array,
          0,
          array.length(),
          (index, value) ->
              new Row("[" + index + "]", value, Optional.of(Slot.of(array, index)), from));
    }
    Group raw = new Group("(fields)", () -> fields(object, object.referenceType()), from);
    try {
      return content(object, rendered)
          .map(rows -> Stream.concat(rows.stream(), Stream.of(raw)).toList())
          .orElseGet(raw.content());
    } catch (Calls.CannotRun e) {
      return raw.content().get();
    } catch (DiagnosticException | Calls.TooSlow e) {
      // Its fields can still be read, and may show why it fails.
      return List.of(new Group("(fields; " + Jdi.words(e) + ")", raw.content(), from));
    }
  }

  private Optional<List<Variable>> content(ObjectReference object, boolean rendered) {
    ReferenceType type = object.referenceType();
    Remote remote = from.inspector().remote(from.thread(), type);
    Elements plain = (index, value) -> new Row("[" + index + "]", value, Optional.empty(), from);
    Optional<Supplier<@Nullable Value>> renderer =
        rendered ? from.inspector().rendered(object, "children", from.thread()) : Optional.empty();
    if (renderer.isPresent()) {
      return Optional.of(
          renderer.get().get() instanceof ObjectReference shown
              ? of(shown, false).stream().filter(row -> !row.name().equals("(fields)")).toList()
              : List.of());
    } else if (type.name().equals("java.util.ArrayList")
        && Jdi.field(object, "elementData") instanceof ArrayReference array
        && Jdi.field(object, "size") instanceof IntegerValue size) {
      return Optional.of(range(array, 0, Math.min(size.value(), array.length()), plain));
    } else if (Jdi.is(type, "java.util.Collection")) {
      return elements(object, remote, plain);
    } else if (Jdi.is(type, "java.util.Map")
        && remote.call(object, "entrySet", "()Ljava/util/Set;")
            instanceof ObjectReference entries) {
      return elements(
          entries,
          remote,
          (index, value) ->
              value instanceof ObjectReference entry
                  ? entry(index, entry)
                  : plain.row(index, value));
    }
    return Optional.empty();
  }

  private Optional<List<Variable>> elements(
      ObjectReference collection, Remote remote, Elements rows) {
    return remote.call(collection, "toArray", "()[Ljava/lang/Object;")
            instanceof ArrayReference array
        ? Optional.of(range(array, 0, array.length(), rows))
        : Optional.empty();
  }

  private Variable entry(int index, ObjectReference entry) {
    Remote remote = from.inspector().remote(from.thread(), entry.referenceType());
    Value key = remote.call(entry, "getKey", "()Ljava/lang/Object;");
    Value value = remote.call(entry, "getValue", "()Ljava/lang/Object;");
    if (Texts.isSimple(key)
        || (key instanceof ObjectReference object && Texts.enumName(object) != null)) {
      return new Row(Texts.of(key), value, Optional.empty(), from);
    }
    return new Group(
        "[" + index + "] " + Texts.of(key) + " → " + Texts.of(value),
        () ->
            List.of(
                new Row("key", key, Optional.empty(), from),
                new Row("value", value, Optional.empty(), from)),
        from);
  }

  /** At most a page of rows: elements, or else ranges of them. */
  private List<Variable> range(ArrayReference array, int start, int end, Elements rows) {
    List<Variable> page = new ArrayList<>();
    if (end - start <= Inspector.PAGE) {
      List<Value> values = start == end ? List.of() : array.getValues(start, end - start);
      values.forEach(value -> page.add(rows.row(start + page.size(), value)));
      return page;
    }
    long size = Inspector.PAGE;
    while (size * Inspector.PAGE < end - start) {
      size *= Inspector.PAGE;
    }
    for (long at = start; at < end; at += size) {
      int first = (int) at;
      int last = (int) Math.min(end, at + size);
      page.add(
          new Group(
              "[" + first + "…" + (last - 1) + "]", () -> range(array, first, last, rows), from));
    }
    return page;
  }

  /** An object's fields, inherited ones too; for null, the static ones of the type. */
  public List<Variable> fields(@Nullable ObjectReference object, ReferenceType type) {
    List<Field> fields =
        (object == null ? type.fields() : type.allFields())
            .stream()
                .filter(
                    field ->
                        field.isStatic() == (object == null)
                            && !(field.isStatic() && field.isSynthetic()))
                .toList();
    Map<Field, Value> values = object == null ? type.getValues(fields) : object.getValues(fields);
    return fields.stream()
        .<Variable>map(
            field ->
                new Row(
                    field.name().replaceFirst("^val\\$", ""),
                    values.get(field),
                    Optional.of(Slot.of(object, field)),
                    from))
        .toList();
  }
}
