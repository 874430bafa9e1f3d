package dev.graft.java.compiler;

import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import javax.lang.model.element.Element;

/**
 * The three things that javac's public API lacks. They are reached by reflection, since {@code
 * --release} hides them when this is compiled; the manifest of the core exports their packages.
 */
final class Internals {
  private static final MethodHandle ENTER;
  private static final MethodHandle ANALYZE;
  private static final MethodHandle POSITION;

  static {
    try {
      MethodHandles.Lookup lookup = MethodHandles.lookup();
      Class<?> task = Class.forName("com.sun.tools.javac.api.JavacTaskImpl");
      ENTER = lookup.findVirtual(task, "enter", MethodType.methodType(Iterable.class));
      ANALYZE =
          lookup.findVirtual(
              task, "analyze", MethodType.methodType(Iterable.class, Iterable.class));
      POSITION =
          lookup.findGetter(Class.forName("com.sun.tools.javac.tree.JCTree"), "pos", int.class);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "the compiler's packages are not exported; start Graft with its launcher", e);
    }
  }

  private Internals() {}

  /** Resolves declarations and runs processors, but looks into no body. */
  static void enter(JavacTask task) {
    try {
      ENTER.invoke(task);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  /** Analyses these alone. The public method goes on to every source that they refer to. */
  static void analyze(JavacTask task, Iterable<? extends Element> elements) {
    try {
      ANALYZE.invoke(task, elements);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  /** Where the name of a variable or a method stands. */
  static int position(Tree tree) {
    try {
      return (int) POSITION.invoke(tree);
    } catch (Throwable e) {
      throw unchecked(e);
    }
  }

  private static RuntimeException unchecked(Throwable failure) {
    return failure instanceof RuntimeException plain ? plain : new IllegalStateException(failure);
  }
}
