package dev.graft.debugger.jdi;

import com.sun.jdi.AbsentInformationException;
import com.sun.jdi.ArrayReference;
import com.sun.jdi.ArrayType;
import com.sun.jdi.ByteValue;
import com.sun.jdi.CharValue;
import com.sun.jdi.ClassNotLoadedException;
import com.sun.jdi.ClassType;
import com.sun.jdi.IncompatibleThreadStateException;
import com.sun.jdi.InterfaceType;
import com.sun.jdi.InvalidStackFrameException;
import com.sun.jdi.ObjectCollectedException;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.StringReference;
import com.sun.jdi.VMDisconnectedException;
import com.sun.jdi.Value;
import com.sun.jdi.VirtualMachine;
import dev.graft.core.api.DiagnosticException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns JDI's many exceptions into plain words, and reads objects without running their code. */
public final class Jdi {
  /** Something that talks to the JVM. */
  public interface Query<T extends @Nullable Object> {
    T get() throws Exception;
  }

  /** The same, without a result. */
  public interface Order {
    void run() throws Exception;
  }

  public static final int MAX_TEXT = 10_000;
  public static final List<String> JDK_PACKAGES =
      List.of("java.", "javax.", "jdk.", "sun.", "com.sun.");

  private Jdi() {}

  public static DiagnosticException fault(String message) {
    return new DiagnosticException(null, message);
  }

  public static <T extends @Nullable Object> T get(Query<T> query) {
    try {
      return query.get();
    } catch (Exception e) {
      throw explained(e);
    }
  }

  public static void run(Order order) {
    try {
      order.run();
    } catch (Exception e) {
      throw explained(e);
    }
  }

  public static Thread daemon(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }

  public static String words(Exception failure) {
    return failure instanceof DiagnosticException known
        ? known.diagnostic().message()
        : String.valueOf(failure.getMessage());
  }

  static RuntimeException explained(Exception e) {
    String words;
    if (e instanceof Calls.TooSlow || e instanceof Calls.CannotRun) {
      words = words(e);
    } else if (e instanceof VMDisconnectedException) {
      words = "the program has ended";
    } else if (e instanceof ObjectCollectedException) {
      words = "the object has been collected";
    } else if (e instanceof IncompatibleThreadStateException
        || e instanceof InvalidStackFrameException) {
      words = "the thread is running";
    } else if (e instanceof IllegalThreadStateException) {
      words = "the thread has ended";
    } else if (e instanceof AbsentInformationException) {
      words = "the class has no debug information; compile it with -g";
    } else if (e instanceof ClassNotLoadedException missing) {
      words = "the class " + missing.className() + " is not loaded yet";
    } else if (e instanceof RuntimeException bug
        && !e.getClass().getName().startsWith("com.sun.jdi.")
        && !(e instanceof UnsupportedOperationException)) {
      return bug;
    } else {
      words =
          "the JVM refuses: "
              + Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
    }
    return new DiagnosticException(null, words, e);
  }

  /** The object in a field; empty for null, or where this JDK has no such field. */
  public static Optional<ObjectReference> object(ObjectReference owner, String field) {
    return field(owner, field) instanceof ObjectReference found
        ? Optional.of(found)
        : Optional.empty();
  }

  public static @Nullable Value field(ObjectReference owner, String name) {
    com.sun.jdi.Field field = owner.referenceType().fieldByName(name);
    return field == null ? null : owner.getValue(field);
  }

  /** A string's length, which does not fetch it. */
  public static int length(StringReference string) {
    int wide = field(string, "coder") instanceof ByteValue coder ? coder.value() : 0;
    return field(string, "value") instanceof ArrayReference array
        ? array.length() >> wide
        : string.value().length();
  }

  /** A string's first 10,000 characters. */
  public static String start(StringReference string) {
    if (length(string) <= MAX_TEXT || !(field(string, "value") instanceof ArrayReference array)) {
      return string.value();
    }
    boolean wide = field(string, "coder") instanceof ByteValue coder && coder.value() != 0;
    List<Value> units = array.getValues(0, wide ? 2 * MAX_TEXT : MAX_TEXT);
    StringBuilder text = new StringBuilder();
    // Wide characters lie in the machine's order, which is little-endian wherever Graft runs.
    for (int i = 0; i < units.size(); i += wide ? 2 : 1) {
      text.append(
          units.get(i) instanceof CharValue whole
              ? whole.value()
              : (char)
                  ((((ByteValue) units.get(i)).value() & 0xff)
                      | (wide ? ((ByteValue) units.get(i + 1)).value() << 8 : 0)));
    }
    return text.toString();
  }

  /** A type and all above it, the nearest first. */
  public static List<ReferenceType> ancestry(ReferenceType type) {
    List<ReferenceType> all = new ArrayList<>();
    if (type instanceof ClassType own) {
      for (ClassType at = own; at != null; at = at.superclass()) {
        all.add(at);
      }
      all.addAll(own.allInterfaces());
    } else {
      all.add(type);
      if (type instanceof InterfaceType own) {
        own.superinterfaces().forEach(above -> all.addAll(ancestry(above)));
      }
    }
    return all;
  }

  /**
   * Whether a type is, or lies below, the one with this name, such as {@code java.lang.Object[]}.
   */
  public static boolean is(ReferenceType type, String name) {
    if (name.equals("java.lang.Object") || type.name().equals(name)) {
      return true;
    } else if (type instanceof ArrayType array) {
      return name.endsWith("[]")
          ? get(array::componentType) instanceof ReferenceType component
              && is(component, name.substring(0, name.length() - 2))
          : name.equals("java.lang.Cloneable") || name.equals("java.io.Serializable");
    }
    return ancestry(type).stream().anyMatch(above -> above.name().equals(name));
  }

  /** The number that the program's JDK goes by. */
  public static int release(VirtualMachine vm) {
    return Integer.parseInt(vm.version().replaceFirst("^(?:1\\.)?(\\d+).*", "$1"));
  }

  public static boolean isOfTheJdk(String className) {
    return JDK_PACKAGES.stream().anyMatch(className::startsWith);
  }

  public static String packageOf(String className) {
    return className.substring(0, Math.max(0, className.lastIndexOf('.')));
  }

  public static String simpleName(String className) {
    return className.substring(className.lastIndexOf('.') + 1);
  }
}
