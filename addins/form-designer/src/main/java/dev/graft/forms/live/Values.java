package dev.graft.forms.live;

import dev.graft.forms.code.ValueWriter;
import dev.graft.forms.model.Refusal;
import dev.graft.forms.model.Value;
import dev.graft.workbench.api.Widgets;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.ImageIcon;
import org.jspecify.annotations.Nullable;

/** Works out values. Opening a form must do no harm, so of the JDK only plain data is made. */
public record Values(Classes classes, String packagePath, Map<String, Object> components) {
  private static final Pattern HARMLESS =
      Pattern.compile(
          "java\\.awt\\.(Color|Font|Dimension|Insets|Point|Rectangle|Cursor|(Border|Flow|Grid|Card)Layout)\\."
              + "|javax\\.swing\\.(BoxLayout|DefaultComboBoxModel|Spinner(Number|List)Model|table\\.DefaultTableModel|border\\.\\w+)\\."
              + "|javax\\.swing\\.(BorderFactory\\.create\\w+|KeyStroke\\.getKeyStroke|UIManager\\.get(Icon|Color|Font|Border|String))");

  /** A {@link Refusal} says why it cannot be worked out. */
  public @Nullable Object of(Value value) {
    try {
      if (value instanceof Value.Literal literal) {
        return literal.value() instanceof String text ? safe(text) : literal.value();
      } else if (value instanceof Value.Constant constant) {
        return classes.load(constant.type()).getField(constant.field()).get(null);
      } else if (value instanceof Value.Texts array) {
        return array.texts().stream().map(this::safe).toArray(String[]::new);
      } else if (value instanceof Value.Both both
          && of(both.left()) instanceof Integer left
          && of(both.right()) instanceof Integer right) {
        return left | right;
      } else if (value instanceof Value.Image image) {
        String path =
            image.resource().startsWith("/") ? image.resource() : packagePath + image.resource();
        return new ImageIcon(
            classes
                .read(path.substring(1))
                .orElseThrow(
                    () -> new Refusal("There is no image " + path + " on the class path.")));
      } else if (value instanceof Value.Make make) {
        return make(make);
      }
      return value instanceof Value.Ref ref ? components.get(ref.name()) : null;
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new Refusal(describe(e));
    }
  }

  /** HTML could fetch images from anywhere, so it is rendered only in a trusted solution. */
  String safe(String text) {
    return classes.isTrusted() ? text : Widgets.plain(text);
  }

  private @Nullable Object make(Value.Make make) throws ReflectiveOperationException {
    Class<?> type = classes.load(make.type());
    if (Classes.isOfJdk(type) && !HARMLESS.matcher(make.type() + "." + make.factory()).matches()) {
      throw new Refusal("The designer does not run " + ValueWriter.describe(make) + ".");
    }
    Stream<Executable> candidates =
        make.factory().isEmpty()
            ? Stream.of(type.getConstructors())
            : Stream.<Executable>of(type.getMethods())
                .filter(
                    method ->
                        method.getName().equals(make.factory())
                            && Modifier.isStatic(method.getModifiers()));
    return invoke(candidates, null, make.arguments().stream().map(this::of).toArray());
  }

  /** Calls the overload that fits best. */
  static @Nullable Object invoke(
      Stream<Executable> candidates, @Nullable Object target, Object[] arguments)
      throws ReflectiveOperationException {
    for (Executable candidate :
        candidates
            .filter(each -> each.getParameterCount() == arguments.length)
            .sorted(Comparator.comparingLong(each -> inexact(each, arguments)))
            .toList()) {
      try {
        return candidate instanceof Method method
            ? method.invoke(target, arguments)
            : ((Constructor<?>) candidate).newInstance(arguments);
      } catch (IllegalArgumentException e) {
        // The arguments do not fit. What the callee itself throws comes wrapped.
      }
    }
    throw new NoSuchMethodException("no method takes such a value");
  }

  private static long inexact(Executable candidate, Object[] arguments) {
    return IntStream.range(0, arguments.length)
        .filter(
            i ->
                !MethodType.methodType(candidate.getParameterTypes()[i])
                    .wrap()
                    .returnType()
                    .isInstance(arguments[i]))
        .count();
  }

  /** The cause of a failure in a few words. */
  static String describe(Throwable failure) {
    Throwable cause = failure;
    while ((cause instanceof InvocationTargetException
            || cause instanceof ExceptionInInitializerError)
        && cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause instanceof Refusal
        ? String.valueOf(cause.getMessage())
        : cause.getClass().getSimpleName()
            + (cause.getMessage() == null ? "" : ": " + cause.getMessage());
  }
}
