package dev.graft.forms.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.forms.model.Value;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.HexFormat;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Writes values as Java expressions. */
public final class ValueWriter {
  private final UnaryOperator<String> types;
  private final CharsetEncoder encoder;

  /** What {@code charset} cannot hold is escaped. */
  public ValueWriter(UnaryOperator<String> types, Charset charset) {
    this.types = types;
    encoder = charset.newEncoder();
  }

  /** For people to read, with simple names. */
  public static String describe(Value value) {
    return new ValueWriter(type -> type.substring(type.lastIndexOf('.') + 1), UTF_8).write(value);
  }

  String type(String name) {
    return types.apply(name);
  }

  String write(Value value) {
    if (value instanceof Value.Literal literal) {
      return literal(literal.value());
    } else if (value instanceof Value.Constant constant) {
      return type(constant.type()) + "." + constant.field();
    } else if (value instanceof Value.Make make) {
      String arguments =
          make.arguments().stream().map(this::write).collect(Collectors.joining(", ", "(", ")"));
      String diamond = make.type().equals("javax.swing.DefaultComboBoxModel") ? "<>" : "";
      return (make.factory().isEmpty()
              ? "new " + type(make.type()) + diamond
              : type(make.type()) + "." + make.factory())
          + arguments;
    } else if (value instanceof Value.Texts array) {
      return array.texts().stream()
          .map(this::literal)
          .collect(Collectors.joining(", ", "new String[] {", "}"));
    } else if (value instanceof Value.Both both) {
      return write(both.left()) + " | " + write(both.right());
    } else if (value instanceof Value.Image image) {
      return "new "
          + type("javax.swing.ImageIcon")
          + "(getClass().getResource("
          + literal(image.resource())
          + "))";
    }
    return value instanceof Value.Ref ref ? ref.name() : "null";
  }

  String literal(Object value) {
    if (value instanceof String text) {
      return quote(text, '"');
    } else if (value instanceof Character letter) {
      return quote(letter.toString(), '\'');
    }
    return value + (value instanceof Long ? "L" : value instanceof Float ? "f" : "");
  }

  private String quote(String text, char mark) {
    StringBuilder quoted = new StringBuilder().append(mark);
    text.codePoints()
        .forEach(
            point -> {
              String letter = Character.toString(point);
              int escape = ("\n\r\t\\" + mark).indexOf(point);
              int type = Character.getType(point);
              if (escape >= 0) {
                quoted.append('\\').append(("nrt\\" + mark).charAt(escape));
              } else if (Character.isISOControl(point)
                  || type == Character.FORMAT
                  || type == Character.LINE_SEPARATOR
                  || type == Character.PARAGRAPH_SEPARATOR
                  || !encoder.canEncode(letter)) {
                letter
                    .chars()
                    .forEach(
                        unit ->
                            quoted.append("\\u").append(HexFormat.of().toHexDigits((char) unit)));
              } else {
                quoted.append(letter);
              }
            });
    return quoted.append(mark).toString();
  }
}
