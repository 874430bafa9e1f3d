package dev.graft.debuggerui.pads;

import dev.graft.debuggerui.session.Debuggee;
import dev.graft.debuggerui.session.Sessions;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Menus;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.openide.util.Lookup;

/** Expressions, evaluated once in the frame in view, with results that open. */
final class ConsolePad implements Part {
  private final Sessions sessions;
  private final LazyTree tree;
  private final ExpressionField input;
  private final JPanel panel = new JPanel(new BorderLayout());
  private int count;

  ConsolePad(Sessions sessions, Icons icons, Menus menus) {
    this.sessions = sessions;
    tree = new LazyTree("Results", icons);
    menus.attachContextMenu(tree.component(), "/Graft/Debugger/VariableMenu");
    input = new ExpressionField("Evaluate a Java expression", sessions, this::evaluate);
    JPanel line = new JPanel(new BorderLayout());
    line.add(input.padded());
    line.add(
        Widgets.iconButton(icons.named("clear"), "Clear Results", () -> tree.show(List.of())),
        BorderLayout.EAST);
    panel.add(Widgets.scrolling(tree.component()));
    panel.add(line, BorderLayout.SOUTH);
  }

  private void evaluate(String expression) {
    Node node = new Node("result " + count++, expression);
    Consumer<String> failed =
        fault -> {
          node.show(fault, Node.Tone.FAULT);
          tree.append(node);
        };
    sessions
        .view()
        .ifPresentOrElse(
            view -> {
              Debuggee debuggee = sessions.current().orElseThrow();
              debuggee.ask(
                  session -> view.frame().evaluate(expression),
                  value -> {
                    new ValueRows().fill(node, value, debuggee);
                    tree.append(node);
                    // It may have assigned something.
                    debuggee.reread();
                  },
                  failed);
            },
            () -> failed.accept("no program is stopped"));
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public JComponent focusTarget() {
    return input.component();
  }

  @Override
  public Lookup selection() {
    return tree.selection();
  }
}
