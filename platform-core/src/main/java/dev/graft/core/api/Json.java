package dev.graft.core.api;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** Writes the results of {@code --json}. */
public final class Json {
  private Json() {}

  /** Maps, lists, whole numbers and booleans keep their kind; anything else becomes a string. */
  public static String write(Object value) {
    StringBuilder out = new StringBuilder();
    append(out, value);
    return out.toString();
  }

  private static void append(StringBuilder out, Object value) {
    String separator = "";
    if (value instanceof Map<?, ?> map) {
      out.append('{');
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        quote(out.append(separator), entry.getKey().toString());
        append(out.append(':'), entry.getValue());
        separator = ",";
      }
      out.append('}');
    } else if (value instanceof List<?> list) {
      out.append('[');
      for (Object item : list) {
        append(out.append(separator), item);
        separator = ",";
      }
      out.append(']');
    } else if (value instanceof Integer || value instanceof Long || value instanceof Boolean) {
      out.append(value);
    } else {
      quote(out, value.toString());
    }
  }

  // Only ASCII comes out, so the terminal's encoding cannot spoil it.
  private static void quote(StringBuilder out, String text) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if (c < ' ' || c > '~') {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }
}
