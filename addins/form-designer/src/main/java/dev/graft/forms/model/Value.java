package dev.graft.forms.model;

import java.util.List;
import java.util.stream.Stream;

/** The Java expressions that the designer reads and writes. Types are named in full. */
public sealed interface Value {
  /** A string, a character, a boolean, an int, a long, a float or a double. */
  record Literal(Object value) implements Value {}

  /** {@code null} */
  record Nothing() implements Value {}

  /** A static field, such as an enum's constant. */
  record Constant(String type, String field) implements Value {}

  /** A call of a static method, or of a constructor when {@code factory} is empty. */
  record Make(String type, String factory, List<Value> arguments) implements Value {
    public Make {
      arguments = List.copyOf(arguments);
    }
  }

  /** An array of strings. */
  record Texts(List<String> texts) implements Value {
    public Texts {
      texts = List.copyOf(texts);
    }
  }

  /** {@code left | right} */
  record Both(Value left, Value right) implements Value {}

  /** Another component of the form. */
  record Ref(String name) implements Value {}

  /** An icon from an image on the class path. */
  record Image(String resource) implements Value {}

  /** Takes a value as it is, and anything else as a literal. */
  static Value of(Object value) {
    return value instanceof Value same ? same : new Literal(value);
  }

  static Make create(String type, Object... arguments) {
    return call(type, "", arguments);
  }

  static Make call(String type, String factory, Object... arguments) {
    return new Make(type, factory, Stream.of(arguments).map(Value::of).toList());
  }
}
