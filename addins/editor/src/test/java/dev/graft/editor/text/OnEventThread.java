package dev.graft.editor.text;

import java.awt.EventQueue;
import java.lang.reflect.Method;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;

/** Runs tests on the event thread, the only one on which Swing's caret follows edits. */
public final class OnEventThread implements InvocationInterceptor {
  @Override
  public void interceptTestMethod(
      InvocationInterceptor.Invocation<Void> test,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context)
      throws Throwable {
    AtomicReference<Throwable> failure = new AtomicReference<>();
    EventQueue.invokeAndWait(
        () -> {
          try {
            test.proceed();
          } catch (Throwable e) {
            failure.set(e);
          }
        });
    if (failure.get() != null) {
      throw failure.get();
    }
  }
}
