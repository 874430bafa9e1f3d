package dev.graft.debugger.values;

import com.sun.jdi.ArrayReference;
import com.sun.jdi.ClassObjectReference;
import com.sun.jdi.ClassType;
import com.sun.jdi.IntegerValue;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.PrimitiveValue;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.StringReference;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.Value;
import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.debugger.api.Variable;
import dev.graft.debugger.eval.Evaluator;
import dev.graft.debugger.eval.Scope;
import dev.graft.debugger.jdi.Calls;
import dev.graft.debugger.jdi.Jdi;
import dev.graft.debugger.jdi.Remote;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What one session needs in order to run code for the sake of showing values. */
public final class Inspector {
  private static final Duration TO_DESCRIBE = Duration.ofSeconds(3);
  private static final Duration TO_EVALUATE = Duration.ofSeconds(8);
  static final int PAGE = 100;

  private final Calls calls;
  private final Evaluator evaluator;
  private final AddinTree tree;
  private final Set<ReferenceType> tooSlow = new HashSet<>();

  public Inspector(Calls calls, Evaluator evaluator, AddinTree tree) {
    this.calls = calls;
    this.evaluator = evaluator;
    this.tree = tree;
  }

  public @Nullable Value evaluate(
      String expression, String signature, Scope scope, ThreadReference thread) {
    return evaluator.evaluate(expression, signature, scope, remote(thread, scope.type()));
  }

  Remote remote(ThreadReference thread, ReferenceType context) {
    return new Remote(calls, thread, context.classLoader(), TO_EVALUATE);
  }

  /** What the first renderer that fits makes of an object with one of its attributes. */
  Optional<Supplier<@Nullable Value>> rendered(
      ObjectReference object, String attribute, ThreadReference thread) {
    for (Codon codon : tree.codons("/Graft/Debugger/Renderers")) {
      String type = codon.required("type").strip();
      if (codon.attribute(attribute).isPresent() && Jdi.is(object.referenceType(), type)) {
        return Optional.of(
            () ->
                evaluate(
                    codon.required(attribute),
                    "",
                    Scope.of(object, Remote.above(object.referenceType(), type)),
                    thread));
      }
    }
    return Optional.empty();
  }

  /** A value as {@link Variable#describe} gives it. With {@code bare}, a string has no quotes. */
  public String describe(@Nullable Value value, ThreadReference thread, boolean bare) {
    if (bare && value instanceof StringReference string) {
      return Texts.plain(string);
    } else if (Texts.primitive(value) instanceof PrimitiveValue number
        && Texts.isPrintedOtherwise(number)) {
      return printed(number, thread);
    } else if (value == null || Texts.isSimple(value) || value instanceof ClassObjectReference) {
      return Texts.of(value);
    } else if (value instanceof ArrayReference array) {
      int length = array.length();
      return (length == 0 ? List.<Value>of() : array.getValues(0, Math.min(length, PAGE)))
          .stream()
              .map(Texts::of)
              .collect(
                  Collectors.joining(
                      ", ", "[", length > PAGE ? ", …] (" + length + " elements)" : "]"));
    }
    ObjectReference object = (ObjectReference) value;
    if (tooSlow.contains(object.referenceType())) {
      throw Jdi.fault("its text took too long before, and is not asked for again");
    }
    try {
      Optional<Supplier<@Nullable Value>> rendered = rendered(object, "text", thread);
      return rendered.isPresent()
          ? shown(rendered.get().get())
          : own(
              object, new Remote(calls, thread, object.referenceType().classLoader(), TO_DESCRIBE));
    } catch (Calls.CannotRun e) {
      return Texts.of(value);
    } catch (Calls.TooSlow e) {
      if (!calls.isHurried()) {
        tooSlow.add(object.referenceType());
      }
      throw e;
    }
  }

  private String printed(PrimitiveValue number, ThreadReference thread) {
    Remote remote = new Remote(calls, thread, null, TO_DESCRIBE);
    try {
      return shown(
          remote.callStatic(
              remote.type("java.lang.String", true),
              "valueOf",
              "(" + number.type().signature() + ")Ljava/lang/String;",
              List.of(number)));
    } catch (Calls.CannotRun e) {
      return Texts.of(number);
    }
  }

  private static String own(ObjectReference object, Remote remote) {
    ClassType type = (ClassType) object.referenceType();
    boolean hasText =
        Jdi.ancestry(type).stream()
            .filter(above -> above instanceof ClassType own && own.superclass() != null)
            .flatMap(above -> above.methods().stream())
            .anyMatch(
                method -> method.name().equals("toString") && method.signature().startsWith("()"));
    if ((Jdi.is(type, "java.util.Collection") || Jdi.is(type, "java.util.Map"))
        && remote.call(object, "size", "()I") instanceof IntegerValue size
        && (size.value() > PAGE || !hasText)) {
      return size.value() + " elements";
    }
    return hasText
        ? shown(remote.call(object, "toString", "()Ljava/lang/String;"))
        : Texts.of(object);
  }

  private static String shown(@Nullable Value value) {
    return value instanceof StringReference string ? Texts.plain(string) : Texts.of(value);
  }
}
