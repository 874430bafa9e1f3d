package dev.graft.debuggerui.pads;

import dev.graft.core.api.Subscription;
import dev.graft.debuggerui.breakpoints.Marks;
import dev.graft.debuggerui.session.Sessions;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Menus;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The watches and the variables of the frame in view. */
public final class VariablesPad extends TreePad {
  /** In the selection when a watch is selected. */
  public record Watch(String expression) {}

  /** A step that ends sooner leaves the old rows standing, which spares the eye a flicker. */
  private static final int MILLIS_TO_CLEAR = 250;

  private final Sessions sessions;
  private final Marks marks;
  private final ValueRows rows = new ValueRows();
  private final javax.swing.Timer clearing =
      new javax.swing.Timer(MILLIS_TO_CLEAR, event -> show());
  private final List<Subscription> subscriptions;
  private final Map<String, Node> watched = new HashMap<>();
  private List<Node> variables = List.of();
  private List<String> watches = List.of();

  VariablesPad(Sessions sessions, Marks marks, Icons icons, Menus menus) {
    super("Variables", icons);
    this.sessions = sessions;
    this.marks = marks;
    menus.attachContextMenu(tree.component(), "/Graft/Debugger/VariableMenu");
    panel.add(
        new ExpressionField("Add a watch", sessions, text -> marks.replaceWatch("", text)).padded(),
        BorderLayout.NORTH);
    panel.add(Widgets.scrolling(tree.component()));
    clearing.setRepeats(false);
    subscriptions =
        List.of(
            sessions.onView(this::turn),
            marks.onChange(
                () -> {
                  if (!watches.equals(marks.watches())) {
                    show();
                  }
                }));
    turn();
  }

  private void turn() {
    watched.clear();
    variables = List.of();
    sessions.withView(
        (debuggee, view) -> {
          rows.turnTo(view);
          variables =
              view.variables().stream().map(variable -> rows.row("", variable, debuggee)).toList();
        });
    if (sessions.view().isEmpty() && sessions.current().isPresent() && panel.isShowing()) {
      clearing.restart();
    } else {
      show();
    }
  }

  private void show() {
    clearing.stop();
    watches = marks.watches();
    List<Node> all = new ArrayList<>();
    watches.forEach(expression -> all.add(watched.computeIfAbsent(expression, this::watch)));
    all.addAll(variables);
    if (variables.isEmpty()) {
      all.add(
          Node.message(
              "",
              sessions.current().isEmpty()
                  ? "Nothing is being debugged"
                  : sessions.view().isEmpty() ? "The program is running" : "No variables here",
              Node.Tone.QUIET));
    }
    tree.show(all);
  }

  private Node watch(String expression) {
    Node node = new Node("watch " + expression, expression);
    node.icon = "watch";
    node.subjects.add(new Watch(expression));
    sessions.withView(
        (debuggee, view) ->
            debuggee.askLater(
                () -> view.frame().evaluate(expression),
                value -> {
                  rows.fill(node, value, debuggee);
                  // Whether a row can open is fixed when it is put into the tree.
                  show();
                },
                fault -> node.show(fault, Node.Tone.FAULT)));
    return node;
  }

  @Override
  public void dispose() {
    clearing.stop();
    subscriptions.forEach(Subscription::close);
  }
}
