package dev.graft.debuggerui.pads;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A row of a {@link LazyTree}: an icon, a name, a value and quiet details. */
final class Node {
  /** How its value is coloured. */
  enum Tone {
    PLAIN,
    CHANGED,
    FAULT,
    QUIET
  }

  /** Fetches children, and hands them over on the event thread. */
  interface Loader {
    void load(Node parent, Consumer<List<Node>> done);
  }

  /** The same for the row that stands for the same thing after a step. */
  final String key;

  final String name;
  final List<Object> subjects = new ArrayList<>();
  String icon = "";
  String value = "";
  String detail = "";
  Tone tone = Tone.PLAIN;
  boolean opensAtFirst;
  boolean wantsSelection;
  Optional<Loader> loader = Optional.empty();
  private Runnable repaint = () -> {};

  Node(String key, String name) {
    this.key = key;
    this.name = name;
  }

  static Node message(String key, String text, Tone tone) {
    Node node = new Node(key + "/!", "");
    node.show(text, tone);
    return node;
  }

  void shownBy(Runnable tree) {
    repaint = tree;
  }

  void show(String text, Tone how) {
    value = text;
    tone = how;
    repaint.run();
  }

  <T> Optional<T> subject(Class<T> type) {
    return subjects.stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  /** For screen readers, and for finding a row by typing. */
  @Override
  public String toString() {
    return Stream.of(name, value, detail)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" "));
  }
}
