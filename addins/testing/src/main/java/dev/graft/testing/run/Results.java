package dev.graft.testing.run;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The tree of one run, as its events build it. For one thread at a time. */
public final class Results {
  private static final Pattern COMPARISON =
      Pattern.compile("expected: ?<(.{0,1000}?)> but was: ?<(.*)>$", Pattern.DOTALL);
  private final Map<String, TestNode> assemblies = new LinkedHashMap<>();
  private final Map<List<String>, TestNode> byId = new HashMap<>();
  private final Consumer<TestNode> changed;
  private int found;
  private int passed;
  private int failed;
  private int skipped;

  /** {@code changed} hears of each node that has come, or whose state or output has changed. */
  public Results(Consumer<TestNode> changed) {
    this.changed = changed;
  }

  public void accept(Event event) {
    TestNode root = assemblies.get(event.assembly());
    if (root == null) {
      root = new TestNode(Event.of(event.assembly(), "found", "", "", event.assembly()), null);
      root.startNanos = event.nanos();
      root.state = TestNode.State.RUNNING;
      assemblies.put(event.assembly(), root);
      changed.accept(root);
    }
    root.nanos = event.nanos() - root.startNanos;
    // A crash is laid at the door of whatever was running.
    TestNode node =
        event.field(0).equals("crashed")
            ? root.all()
                .filter(each -> each.startNanos != 0 && !each.ended)
                .reduce((outer, inner) -> inner)
                .orElse(root)
            : byId.getOrDefault(List.of(event.assembly(), event.field(1)), root);
    switch (event.field(0)) {
      case "found" -> add(event, root);
      case "output" -> node.print(event.field(2).replace("\r\n", "\n"));
      case "started" -> {
        if (!node.equals(root)) {
          node.startNanos = event.nanos();
          node.state = TestNode.State.RUNNING;
        }
      }
      case "passed" -> pass(node, event);
      case "skipped" -> skip(node, event.field(2));
      case "failed", "crashed" -> fail(node, event);
      default -> {}
    }
    changed.accept(node);
  }

  /** Engines get no node: their classes stand right below the assembly. */
  private void add(Event event, TestNode root) {
    if (!event.field(2).isEmpty() || !event.field(5).isEmpty()) {
      TestNode parent = byId.getOrDefault(List.of(event.assembly(), event.field(2)), root);
      TestNode node = new TestNode(event, parent);
      parent.children.add(node);
      byId.put(List.of(event.assembly(), node.id()), node);
      found += node.isTest() ? 1 : 0;
      changed.accept(node);
    }
  }

  private void pass(TestNode node, Event event) {
    if (node.parent().isPresent()) {
      node.nanos = event.nanos() - node.startNanos;
      passed += node.isTest() ? 1 : 0;
      node.state = summed(node);
      node.ended = true;
    }
  }

  private static TestNode.State summed(TestNode node) {
    return node.failedItself
        ? TestNode.State.FAILED
        : node.children.stream()
            .map(TestNode::state)
            .max(Comparator.naturalOrder())
            .orElse(node.isTest() ? TestNode.State.PASSED : TestNode.State.WAITING);
  }

  /**
   * As Maven counts: each test below a skipped class, and a method whose cases were never listed.
   */
  private void skip(TestNode node, String reason) {
    for (TestNode each :
        node.all().filter(below -> below.state.compareTo(TestNode.State.RUNNING) <= 0).toList()) {
      each.state = TestNode.State.SKIPPED;
      each.ended = true;
      each.message = reason;
      skipped += each.isTest() || each.children.isEmpty() ? 1 : 0;
      found += !each.isTest() && each.children.isEmpty() ? 1 : 0;
    }
  }

  private void fail(TestNode node, Event event) {
    failed++;
    found += node.isTest() ? 0 : 1;
    node.nanos = node.startNanos == 0 ? 0 : event.nanos() - node.startNanos;
    node.failedItself = true;
    node.ended = true;
    node.message = event.field(2);
    node.trace = Traces.trim(event.field(3));
    Matcher words = COMPARISON.matcher(node.message);
    node.comparison =
        event.fields().size() > 5
            ? new TestNode.Comparison(event.field(4), event.field(5))
            : words.find() ? new TestNode.Comparison(words.group(1), words.group(2)) : null;
    for (TestNode each = node; each != null; each = each.parent().orElse(null)) {
      each.state = TestNode.State.FAILED;
    }
  }

  /** Settles what was still running when the run ended. */
  public void end() {
    all()
        .filter(node -> node.state == TestNode.State.RUNNING)
        .forEach(node -> node.state = TestNode.State.WAITING);
    for (TestNode root : assemblies.values()) {
      root.state = summed(root);
      root.ended = true;
    }
  }

  public List<TestNode> assemblies() {
    return List.copyOf(assemblies.values());
  }

  public Stream<TestNode> all() {
    return assemblies.values().stream().flatMap(TestNode::all);
  }

  /** How many tests are known so far. */
  public int found() {
    return found;
  }

  public int ended() {
    return passed + failed + skipped;
  }

  /** A failure outside any test, as in a class's set-up, counts as one. */
  public int failed() {
    return failed;
  }

  public String summary() {
    return passed + " passed, " + failed + " failed, " + skipped + " skipped";
  }
}
