package dev.graft.debuggerui.pads;

import dev.graft.debugger.api.Frame;
import dev.graft.debugger.api.Variable;
import dev.graft.debuggerui.session.Debuggee;
import dev.graft.debuggerui.session.View;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes rows of variables. Their full texts follow one by one, and what has changed since the last
 * stop is marked.
 */
public final class ValueRows {
  /** In the selection when the selected value can be assigned. */
  public record Settable() {}

  private Map<String, String> before = Map.of();
  private Map<String, String> now = new HashMap<>();
  private String call = "";
  private @Nullable Frame frame;

  ValueRows() {}

  /** Values count as changed only between two stops in the same call. */
  void turnTo(View view) {
    if (!view.frame().equals(frame)) {
      before = view.call().equals(call) ? now : Map.of();
      now = new HashMap<>();
      call = view.call();
      frame = view.frame();
    }
  }

  Node row(String parentKey, Variable variable, Debuggee debuggee) {
    Node node = new Node(parentKey + "/" + variable.name(), variable.name());
    fill(node, variable, debuggee);
    return node;
  }

  void fill(Node node, Variable variable, Debuggee debuggee) {
    node.subjects.add(variable);
    if (variable.isSettable()) {
      node.subjects.add(new Settable());
    }
    if (variable.hasChildren()) {
      node.loader =
          Optional.of(
              (parent, done) ->
                  debuggee.ask(
                      session -> variable.children(),
                      children ->
                          done.accept(
                              children.stream()
                                  .map(child -> row(parent.key, child, debuggee))
                                  .toList()),
                      fault ->
                          done.accept(List.of(Node.message(parent.key, fault, Node.Tone.FAULT)))));
    }
    if (variable.text().isEmpty()) {
      return;
    }
    boolean changed = isNew(node.key, variable.text());
    node.detail = variable.hasChildren() || variable.type().endsWith("]") ? "" : variable.type();
    node.show("= " + variable.text(), changed ? Node.Tone.CHANGED : Node.Tone.PLAIN);
    debuggee.askLater(
        variable::describe,
        text -> {
          boolean differs = isNew(node.key + " described", text) || changed;
          if (!text.equals(variable.text())) {
            node.detail = variable.hasChildren() ? variable.text() : variable.type();
            node.show("= " + text, differs ? Node.Tone.CHANGED : Node.Tone.PLAIN);
          }
        },
        fault -> {
          node.detail = variable.text();
          node.show(fault, Node.Tone.FAULT);
        });
  }

  private boolean isNew(String key, String text) {
    now.put(key, text);
    return !before.getOrDefault(key, text).equals(text);
  }
}
