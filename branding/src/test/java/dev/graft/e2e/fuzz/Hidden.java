package dev.graft.e2e.fuzz;

import java.lang.reflect.Executable;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Calls what no addin exports, by its name. Classes are named from {@code dev.graft}. */
final class Hidden {
  private Hidden() {}

  static Class<?> type(String name) throws ClassNotFoundException {
    return Class.forName("dev.graft." + name);
  }

  static Object make(String name, Object... arguments) throws ReflectiveOperationException {
    return fitting(Stream.of(type(name).getDeclaredConstructors()), name, arguments)
        .newInstance(arguments);
  }

  /** {@code target} is an object, or for a static method the name of its class. */
  static Object call(Object target, String method, Object... arguments)
      throws ReflectiveOperationException {
    Class<?> type = target instanceof String name ? type(name) : target.getClass();
    return fitting(
            Stream.of(type.getDeclaredMethods()).filter(each -> each.getName().equals(method)),
            type + "." + method,
            arguments)
        .invoke(target, arguments);
  }

  private static <T extends Executable> T fitting(Stream<T> all, String name, Object[] arguments)
      throws NoSuchMethodException {
    T found =
        all.filter(
                each ->
                    each.getParameterCount() == arguments.length
                        && IntStream.range(0, arguments.length)
                            .allMatch(
                                i ->
                                    each.getParameterTypes()[i].isPrimitive()
                                        || each.getParameterTypes()[i].isInstance(arguments[i])))
            .findFirst()
            .orElseThrow(() -> new NoSuchMethodException(name));
    found.setAccessible(true);
    return found;
  }
}
