package dev.graft.testing.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A test, or something that holds tests: an assembly, a class, a parameterized method. */
public final class TestNode {
  private static final int MAX_OUTPUT = 100_000;

  /** Where it stands. */
  public enum State {
    WAITING,
    RUNNING,
    SKIPPED,
    PASSED,
    FAILED
  }

  /** What an assertion wanted, and what it got. */
  public record Comparison(String expected, String actual) {}

  private final String assembly;
  private final String id;
  private final String name;
  private final String className;
  private final String method;
  private final boolean test;
  private final @Nullable TestNode parent;
  private final StringBuilder output = new StringBuilder(0);
  final List<TestNode> children = new ArrayList<>();
  State state = State.WAITING;
  boolean failedItself;
  boolean ended;
  long startNanos;
  long nanos;
  String message = "";
  String trace = "";
  @Nullable Comparison comparison;

  /** From a "found" event. */
  TestNode(Event found, @Nullable TestNode parent) {
    assembly = found.assembly();
    id = found.field(1);
    name = found.field(3);
    test = Boolean.parseBoolean(found.field(4));
    className = found.field(5).isEmpty() && parent != null ? parent.className : found.field(5);
    method = found.field(5).isEmpty() && parent != null ? parent.method : found.field(6);
    this.parent = parent;
  }

  public String assembly() {
    return assembly;
  }

  /** The platform's unique id; empty for an assembly. */
  public String id() {
    return id;
  }

  public String name() {
    return name;
  }

  /** A binary name; may be empty. */
  public String className() {
    return className;
  }

  public String method() {
    return method;
  }

  public boolean isTest() {
    return test;
  }

  public Optional<TestNode> parent() {
    return Optional.ofNullable(parent);
  }

  public List<TestNode> children() {
    return Collections.unmodifiableList(children);
  }

  /** It has failed if anything below it has. */
  public State state() {
    return state;
  }

  public boolean hasEnded() {
    return ended;
  }

  /** Whether the failure is its own, and not only that of something below. */
  public boolean failedItself() {
    return failedItself;
  }

  public Duration elapsed() {
    return Duration.ofNanos(nanos);
  }

  /** Why it failed or was skipped. */
  public String message() {
    return message;
  }

  /** Without the frames of the test framework. */
  public String trace() {
    return trace;
  }

  public Optional<Comparison> comparison() {
    return Optional.ofNullable(comparison);
  }

  /** The end of what it printed. */
  public String output() {
    return output.toString();
  }

  /** Such as {@code CartTest > Totals > adds()}. */
  public String fullName() {
    return parent == null || parent.parent == null ? name : parent.fullName() + " > " + name;
  }

  /** Itself, and all below it. */
  public Stream<TestNode> all() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(TestNode::all));
  }

  void print(String text) {
    output.append(text);
    if (output.length() > 2 * MAX_OUTPUT) {
      output.replace(0, output.length() - MAX_OUTPUT, "…");
    }
  }
}
