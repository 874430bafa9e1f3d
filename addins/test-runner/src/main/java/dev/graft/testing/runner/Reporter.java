package dev.graft.testing.runner;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Turns the platform's events into lines on the wire. */
final class Reporter implements TestExecutionListener {
  private final Wire wire;

  /** What runs now, the latest last, with the thread that it began on. */
  private final Map<String, Thread> running = new LinkedHashMap<>();

  Reporter(Wire wire) {
    this.wire = wire;
  }

  /** The test that the calling thread works for; failing that, the latest. */
  synchronized String current() {
    String own = "";
    String latest = "";
    for (Map.Entry<String, Thread> entry : running.entrySet()) {
      latest = entry.getKey();
      own = entry.getValue().equals(Thread.currentThread()) ? latest : own;
    }
    return own.isEmpty() ? latest : own;
  }

  @Override
  public void testPlanExecutionStarted(TestPlan plan) {
    plan.getRoots().forEach(root -> announce(plan, root));
  }

  private void announce(TestPlan plan, TestIdentifier test) {
    dynamicTestRegistered(test);
    plan.getChildren(test).forEach(child -> announce(plan, child));
  }

  @Override
  public void dynamicTestRegistered(TestIdentifier test) {
    TestSource source = test.getSource().orElse(null);
    String className = "";
    String method = "";
    if (source instanceof MethodSource) {
      className = ((MethodSource) source).getClassName();
      method = ((MethodSource) source).getMethodName();
    } else if (source instanceof ClassSource) {
      className = ((ClassSource) source).getClassName();
    }
    wire.send(
        "found",
        test.getUniqueId(),
        test.getParentId().orElse(""),
        test.getDisplayName(),
        String.valueOf(test.isTest()),
        className,
        method);
  }

  @Override
  public void executionStarted(TestIdentifier test) {
    synchronized (this) {
      running.put(test.getUniqueId(), Thread.currentThread());
    }
    wire.send("started", test.getUniqueId());
  }

  @Override
  public void executionSkipped(TestIdentifier test, String reason) {
    wire.send("skipped", test.getUniqueId(), String.valueOf(reason));
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    System.out.flush();
    System.err.flush();
    synchronized (this) {
      running.remove(test.getUniqueId());
    }
    if (result.getStatus() == TestExecutionResult.Status.SUCCESSFUL) {
      wire.send("passed", test.getUniqueId());
    } else if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
      wire.send(
          "skipped",
          test.getUniqueId(),
          result.getThrowable().map(Throwable::getMessage).orElse(""));
    } else {
      failed(test.getUniqueId(), result.getThrowable().orElseGet(AssertionError::new));
    }
  }

  void failed(String id, Throwable failure) {
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    String message =
        failure instanceof AssertionError && failure.getMessage() != null
            ? failure.getMessage()
            : failure.toString();
    Optional<String> expected = side(failure, "getExpected");
    Optional<String> actual = side(failure, "getActual");
    if (expected.isPresent() && actual.isPresent()) {
      wire.send("failed", id, message, trace.toString(), expected.get(), actual.get());
    } else {
      wire.send("failed", id, message, trace.toString());
    }
  }

  /** By reflection, which serves opentest4j, both JUnits' ComparisonFailure, and their absence. */
  private static Optional<String> side(Throwable failure, String getter) {
    try {
      Object value = failure.getClass().getMethod(getter).invoke(failure);
      if (value != null && value.getClass().getName().equals("org.opentest4j.ValueWrapper")) {
        value = value.getClass().getMethod("getStringRepresentation").invoke(value);
      }
      return value instanceof String ? Optional.of((String) value) : Optional.empty();
    } catch (ReflectiveOperationException e) {
      return Optional.empty();
    }
  }
}
