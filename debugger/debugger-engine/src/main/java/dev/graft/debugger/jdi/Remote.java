package dev.graft.debugger.jdi;

import com.sun.jdi.ArrayReference;
import com.sun.jdi.ArrayType;
import com.sun.jdi.ClassLoaderReference;
import com.sun.jdi.ClassNotLoadedException;
import com.sun.jdi.ClassObjectReference;
import com.sun.jdi.ClassType;
import com.sun.jdi.InterfaceType;
import com.sun.jdi.InvocationException;
import com.sun.jdi.Method;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.StringReference;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.Value;
import com.sun.jdi.VirtualMachine;
import dev.graft.core.api.DiagnosticException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The program as one evaluation sees it: through one thread and one class loader, for a limited
 * time.
 */
public final class Remote {
  private static final int ALONE = ObjectReference.INVOKE_SINGLE_THREADED;

  private final Calls calls;
  private final ThreadReference thread;
  private final @Nullable ClassLoaderReference ownLoader;
  private final Duration limit;
  private @Nullable Long deadline;

  /** The time counts from the first call, so that compiling takes none of it. */
  public Remote(
      Calls calls, ThreadReference thread, @Nullable ClassLoaderReference loader, Duration limit) {
    this.calls = calls;
    this.thread = thread;
    this.limit = limit;
    ownLoader = loader;
  }

  public VirtualMachine vm() {
    return thread.virtualMachine();
  }

  private long deadline() {
    if (deadline == null) {
      deadline = System.nanoTime() + limit.toNanos();
    }
    return deadline;
  }

  public void checkTime() {
    if (System.nanoTime() - deadline() > 0) {
      throw new Calls.TooSlow("it took too long, and was given up");
    }
  }

  /** The loader that names are resolved in. For the JDK's own classes it is the program's. */
  public ObjectReference loader() {
    return ownLoader != null
        ? ownLoader
        : (ObjectReference)
            Objects.requireNonNull(
                callStatic(
                    type("java.lang.ClassLoader", true),
                    "getSystemClassLoader",
                    "()Ljava/lang/ClassLoader;",
                    List.of()));
  }

  /** Loads a class if need be. {@code name} is as {@link Class#getName} gives it. */
  public ReferenceType type(String name, boolean initialized) {
    String readable =
        name.startsWith("[")
            ? org.objectweb.asm.Type.getType(name.replace('.', '/')).getClassName()
            : name;
    List<ReferenceType> loaded = vm().classesByName(readable);
    for (ReferenceType type : loaded) {
      if ((!initialized || type.isInitialized())
          && (type.classLoader() == null || type.classLoader().equals(ownLoader))) {
        return type;
      }
    }
    try {
      return forName(name, initialized, loader());
    } catch (Calls.CannotRun e) {
      return loaded.stream().findFirst().orElseThrow(() -> e);
    }
  }

  private ReferenceType forName(
      String name, boolean initialized, @Nullable ObjectReference loader) {
    Value found =
        callStatic(
            vm().classesByName("java.lang.Class").get(0),
            "forName",
            "(Ljava/lang/String;ZLjava/lang/ClassLoader;)Ljava/lang/Class;",
            Arrays.asList(calls.pin(vm().mirrorOf(name)), vm().mirrorOf(initialized), loader));
    return ((ClassObjectReference) Objects.requireNonNull(found)).reflectedType();
  }

  /** A string literal, which is the same object as an equal one in the program. */
  public StringReference literal(String text) {
    StringReference known = calls.literals.get(text);
    if (known == null) {
      known = calls.pin(vm().mirrorOf(text));
      try {
        known =
            (StringReference) Objects.requireNonNull(call(known, "intern", "()Ljava/lang/String;"));
        known.disableCollection();
        calls.literals.put(text, known);
      } catch (Calls.CannotRun e) {
        return known;
      }
    }
    return known;
  }

  public ArrayReference newArray(String descriptor, int length) {
    if (length < 0) {
      throw Jdi.fault("java.lang.NegativeArraySizeException: " + length);
    }
    return calls.pin(((ArrayType) type(descriptor.replace('/', '.'), false)).newInstance(length));
  }

  public @Nullable Value call(
      ObjectReference object, String name, String descriptor, @Nullable Value... arguments) {
    return call(
        object, object.referenceType().name(), name, descriptor, Arrays.asList(arguments), true);
  }

  /** {@code owner} names the type in which the method is looked up. */
  public @Nullable Value call(
      ObjectReference object,
      String owner,
      String name,
      String descriptor,
      List<@Nullable Value> arguments,
      boolean virtual) {
    ReferenceType own =
        object instanceof ArrayReference ? type("java.lang.Object", false) : object.referenceType();
    Method method =
        find(above(own, owner), name, descriptor)
            .or(() -> find(own, name, descriptor))
            .orElseThrow(() -> absent(owner, name));
    return invoke(
        method,
        () ->
            object.invokeMethod(
                thread,
                method,
                arguments,
                virtual ? ALONE : ALONE | ObjectReference.INVOKE_NONVIRTUAL));
  }

  public @Nullable Value callStatic(
      ReferenceType type, String name, String descriptor, List<@Nullable Value> arguments) {
    Method method = find(type, name, descriptor).orElseThrow(() -> absent(type.name(), name));
    return invoke(
        method,
        () ->
            type instanceof InterfaceType own
                ? own.invokeMethod(thread, method, arguments, ALONE)
                : name.equals("<init>")
                    ? ((ClassType) type).newInstance(thread, method, arguments, ALONE)
                    : ((ClassType) type).invokeMethod(thread, method, arguments, ALONE));
  }

  /** The type of this name among a type's own ancestors, or else the type itself. */
  public static ReferenceType above(ReferenceType type, String name) {
    return type.name().equals(name)
        ? type
        : Jdi.ancestry(type).stream()
            .filter(above -> above.name().equals(name))
            .findFirst()
            .orElse(type);
  }

  private static Optional<Method> find(ReferenceType type, String name, String descriptor) {
    return Stream.concat(
            Stream.of(type), Stream.of(type).flatMap(own -> Jdi.ancestry(own).stream()))
        .flatMap(above -> above.methods().stream())
        .filter(method -> method.name().equals(name) && method.signature().equals(descriptor))
        .findFirst();
  }

  private static DiagnosticException absent(String owner, String name) {
    return Jdi.fault("the class " + owner + " that runs has no such method " + name);
  }

  /** Assigns something. JDI first wants the declared type loaded by the loader of {@code user}. */
  public void assign(ReferenceType user, Jdi.Order assignment) {
    Jdi.run(
        () -> {
          try {
            assignment.run();
          } catch (ClassNotLoadedException e) {
            load(e, user);
            assignment.run();
          }
        });
  }

  private void load(ClassNotLoadedException missing, ReferenceType user) {
    String element = missing.className().replace("[]", "");
    int dimensions = (missing.className().length() - element.length()) / 2;
    forName(
        dimensions == 0 ? element : "[".repeat(dimensions) + "L" + element + ";",
        false,
        user.classLoader());
  }

  private @Nullable Value invoke(Method method, Jdi.Query<@Nullable Value> call) {
    Set<String> tried = new HashSet<>();
    while (true) {
      try {
        checkTime();
        return calls.invoke(thread, deadline(), call);
      } catch (ClassNotLoadedException e) {
        if (!tried.add(e.className())) {
          throw Jdi.explained(e);
        }
        load(e, method.declaringType());
      } catch (InvocationException e) {
        throw Jdi.fault(thrown(e.exception()));
      }
    }
  }

  /** An exception's type and message, without running its code. */
  public static String thrown(ObjectReference exception) {
    return exception.referenceType().name()
        + (Jdi.field(exception, "detailMessage") instanceof StringReference message
            ? ": " + Jdi.start(message)
            : "");
  }
}
