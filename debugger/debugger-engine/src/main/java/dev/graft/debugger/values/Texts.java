package dev.graft.debugger.values;

import com.sun.jdi.ArrayReference;
import com.sun.jdi.CharValue;
import com.sun.jdi.ClassObjectReference;
import com.sun.jdi.DoubleValue;
import com.sun.jdi.FloatValue;
import com.sun.jdi.InterfaceType;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.PrimitiveValue;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.StringReference;
import com.sun.jdi.Value;
import com.sun.jdi.VoidValue;
import dev.graft.debugger.jdi.Jdi;
import dev.graft.debugger.jdi.Remote;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Values as text, without running any code of the program. */
public final class Texts {
  private static final Pattern BOX =
      Pattern.compile("java\\.lang\\.(Boolean|Byte|Character|Short|Integer|Long|Float|Double)");

  private Texts() {}

  public static String of(@Nullable Value value) {
    if (value instanceof CharValue letter) {
      return quoted(String.valueOf(letter.value()), '\'');
    } else if (value instanceof StringReference string) {
      String start = Jdi.start(string);
      return quoted(start, '"') + rest(string, start);
    } else if (value instanceof ArrayReference array) {
      return Jdi.simpleName(array.referenceType().name()).replaceFirst("\\[", "[" + array.length());
    } else if (value instanceof ClassObjectReference type) {
      return (type.reflectedType() instanceof InterfaceType ? "interface " : "class ")
          + type.reflectedType().name();
    } else if (!(value instanceof ObjectReference object)) {
      return value instanceof VoidValue ? "(no value)" : String.valueOf(value);
    } else if (isBox(object)) {
      return of(Jdi.field(object, "value"));
    } else if (enumName(object) instanceof StringReference name) {
      return name.value();
    } else {
      return typeOf(object) + " #" + object.uniqueID();
    }
  }

  /** A string as a program would print it. */
  static String plain(StringReference string) {
    String start = Jdi.start(string);
    return start + rest(string, start);
  }

  private static String rest(StringReference string, String start) {
    int length = start.length() < Jdi.MAX_TEXT ? start.length() : Jdi.length(string);
    return length > start.length() ? "… (" + length + " characters)" : "";
  }

  static String typeOf(@Nullable Value value) {
    return value == null || value instanceof VoidValue
        ? ""
        : Jdi.simpleName(value.type().name()).replaceFirst("\\$\\$Lambda.*", " lambda");
  }

  /** Whether its text says all that there is to say of it. */
  static boolean isSimple(@Nullable Value value) {
    return !(value instanceof ObjectReference object)
        || value instanceof StringReference
        || isBox(object);
  }

  /** The value itself, or what a box holds. */
  static @Nullable Value primitive(@Nullable Value value) {
    return value instanceof ObjectReference object && isBox(object)
        ? Jdi.field(object, "value")
        : value;
  }

  /** Since Java 19, some floating-point numbers print with fewer digits. */
  static boolean isPrintedOtherwise(PrimitiveValue number) {
    return (number instanceof FloatValue || number instanceof DoubleValue)
        && (Jdi.release(number.virtualMachine()) < 19) != (Runtime.version().feature() < 19);
  }

  private static boolean isBox(ObjectReference object) {
    return BOX.matcher(object.referenceType().name()).matches();
  }

  static @Nullable Value enumName(ObjectReference object) {
    ReferenceType base = Remote.above(object.referenceType(), "java.lang.Enum");
    return base.name().equals("java.lang.Enum") ? object.getValue(base.fieldByName("name")) : null;
  }

  private static String quoted(String text, char quote) {
    StringBuilder out = new StringBuilder().append(quote);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int known = "\n\r\t\\".indexOf(c);
      if (known >= 0 || c == quote) {
        out.append('\\').append(known >= 0 ? "nrt\\".charAt(known) : c);
      } else if (Character.isISOControl(c)) {
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    return out.append(quote).toString();
  }
}
