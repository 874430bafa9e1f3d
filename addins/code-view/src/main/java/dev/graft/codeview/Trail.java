package dev.graft.codeview;

import dev.graft.codeview.edit.Names;
import dev.graft.language.api.SyntaxNode;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagLayout;
import java.awt.Point;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.BoxLayout;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** The bar above the sheet: the mode, the way from the file to the selection, and refusals. */
final class Trail {
  private static final int MAX_STEPS = 5;
  private static final String NAVIGATE = "Navigate";

  private final Consumer<SyntaxNode> select;
  private final JPanel panel = new JPanel(new BorderLayout(8, 0));
  private final JLabel mode = Widgets.named(new JLabel(NAVIGATE), "Mode");
  private final JPanel steps = Widgets.named(new JPanel(), "Path to the selection");
  private final JLabel message = Widgets.named(new JLabel(), "Code view message");
  private boolean editing;

  Trail(Services services, Consumer<SyntaxNode> select) {
    this.select = select;
    steps.setLayout(new BoxLayout(steps, BoxLayout.X_AXIS));
    message.putClientProperty("FlatLaf.style", "foreground: $Graft.error");
    JButton options =
        Widgets.iconButton(services.icons().named("settings"), "How code is shown", () -> {});
    options.addActionListener(
        event ->
            services
                .menus()
                .show(
                    "/Graft/Workbench/MainMenu/View/CodeView",
                    options,
                    new Point(0, options.getHeight())));
    JButton commands =
        Widgets.iconButton(services.icons().named("more"), "Commands and their keys", () -> {});
    commands.addActionListener(
        event ->
            services
                .menus()
                .show(
                    "/Graft/Workbench/MainMenu/Edit/Structure",
                    commands,
                    new Point(0, commands.getHeight())));
    Box buttons = Box.createHorizontalBox();
    for (JButton button : List.of(commands, options)) {
      button.setFocusable(false);
      buttons.add(button);
    }
    panel.setBorder(BorderFactory.createEmptyBorder(2, 8, 2, 6));
    JPanel centred = new JPanel(new GridBagLayout());
    centred.add(mode);
    panel.add(centred, BorderLayout.LINE_START);
    panel.add(steps);
    panel.add(buttons, BorderLayout.LINE_END);
    setEditing(false);
    steps.add(Widgets.muted("Reading…"));
  }

  JComponent component() {
    return panel;
  }

  void setEditing(boolean now) {
    editing = now;
    mode.putClientProperty(
        "FlatLaf.style",
        "font: -1 bold; arc: 999; border: 1,9,1,9; "
            + (now
                ? "background: $Component.accentColor; foreground: $Button.default.foreground"
                : "background: $List.selectionBackground"));
    count(0);
  }

  void count(int times) {
    mode.setText(editing ? "Edit" : times > 0 ? NAVIGATE + " ×" + times : NAVIGATE);
  }

  void show(SyntaxNode node) {
    steps.removeAll();
    List<SyntaxNode> path =
        node.outwards()
            .filter(each -> each.parent().isPresent() || each.equals(node))
            .limit(MAX_STEPS)
            .toList();
    for (SyntaxNode each : path) {
      JButton step = new JButton(Widgets.plain(Names.of(each)));
      step.putClientProperty("JButton.buttonType", "toolBarButton");
      step.putClientProperty(
          "FlatLaf.style",
          each.equals(node) ? "font: bold" : "foreground: $Label.disabledForeground");
      step.setFocusable(false);
      step.addActionListener(event -> select.accept(each));
      steps.add(each.equals(node) ? Widgets.named(step, "Selection") : Widgets.muted("›"), 0);
      if (!each.equals(node)) {
        steps.add(step, 0);
      }
    }
    steps.revalidate();
    steps.repaint();
  }

  /** Says why something was not done, until the selection changes. */
  void refuse(String reason) {
    message.setText(
        Widgets.plain(reason.substring(0, 1).toUpperCase(Locale.ROOT) + reason.substring(1)));
    message.setToolTipText(message.getText());
    message.setMinimumSize(new Dimension(0, message.getPreferredSize().height));
    steps.removeAll();
    steps.add(message);
    steps.revalidate();
    steps.repaint();
  }
}
