package dev.graft.forms.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A component with all that is in it. The outermost one is the form.
 *
 * @param name that of its field
 * @param type its class, named in full; for the form, the class that it extends
 */
public record Node(
    String name,
    String type,
    Place place,
    Layout layout,
    Map<String, Value> properties,
    List<Handler> handlers,
    List<Node> children) {
  /** The name of the form itself. */
  public static final String FORM = "this";

  /** Two properties that Swing has no setter for on the component itself. */
  public static final String GROUP = "buttonGroup";

  public static final String DEFAULT_BUTTON = "defaultButton";

  public Node {
    properties = Collections.unmodifiableMap(new TreeMap<>(properties));
    handlers = List.copyOf(handlers);
    children = List.copyOf(children);
  }

  public static Node of(String name, String type) {
    return new Node(name, type, new Place.Next(), new Layout.Own(), Map.of(), List.of(), List.of());
  }

  public boolean isForm() {
    return name.equals(FORM);
  }

  public boolean isAside() {
    return place instanceof Place.Aside;
  }

  public String simpleType() {
    return type.substring(type.lastIndexOf('.') + 1);
  }

  public Node named(String other) {
    return new Node(other, type, place, layout, properties, handlers, children);
  }

  public Node at(Place other) {
    return new Node(name, type, other, layout, properties, handlers, children);
  }

  public Node with(Layout other) {
    return new Node(name, type, place, other, properties, handlers, children);
  }

  /** With a property changed; null removes it. */
  public Node with(String property, @Nullable Value value) {
    return new Node(
        name, type, place, layout, changed(properties, property, value), handlers, children);
  }

  public Node withHandlers(List<Handler> others) {
    return new Node(name, type, place, layout, properties, others, children);
  }

  public Node withChildren(List<Node> others) {
    return new Node(name, type, place, layout, properties, handlers, others);
  }

  static Map<String, Value> changed(Map<String, Value> values, String key, @Nullable Value value) {
    Map<String, Value> copy = new HashMap<>(values);
    copy.compute(key, (same, old) -> value);
    return copy;
  }

  /** The property's value, if that is a string. */
  public Optional<String> text(String property) {
    return properties.get(property) instanceof Value.Literal literal
            && literal.value() instanceof String text
        ? Optional.of(text)
        : Optional.empty();
  }

  /** The children that show. */
  public List<Node> shown() {
    return children.stream().filter(child -> !child.isAside()).toList();
  }

  public Optional<Node> childAt(Place wanted) {
    return children.stream().filter(child -> child.place.equals(wanted)).findFirst();
  }

  /** Itself and all below it, each before its children. */
  public Stream<Node> all() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Node::all));
  }

  public int depth() {
    return 1 + children.stream().mapToInt(Node::depth).max().orElse(0);
  }

  public Optional<Node> find(String wanted) {
    List<Node> path = pathTo(wanted);
    return path.isEmpty() ? Optional.empty() : Optional.of(path.get(path.size() - 1));
  }

  public Node get(String wanted) {
    return find(wanted).orElseThrow(() -> new Refusal("The form has no component " + wanted + "."));
  }

  public Optional<Node> parentOf(String child) {
    List<Node> path = pathTo(child);
    return path.size() < 2 ? Optional.empty() : Optional.of(path.get(path.size() - 2));
  }

  /** From this down to the named one; empty when that is not there. */
  public List<Node> pathTo(String wanted) {
    if (name.equals(wanted)) {
      return List.of(this);
    }
    for (Node child : children) {
      List<Node> below = child.pathTo(wanted);
      if (!below.isEmpty()) {
        return Stream.concat(Stream.of(this), below.stream()).toList();
      }
    }
    return List.of();
  }

  /** Changes every node, each after its children. */
  public Node map(UnaryOperator<Node> change) {
    return change.apply(withChildren(children.stream().map(child -> child.map(change)).toList()));
  }

  public Node update(String wanted, UnaryOperator<Node> change) {
    return map(node -> node.name.equals(wanted) ? change.apply(node) : node);
  }
}
