package dev.graft.forms.view;

import dev.graft.forms.design.Design;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;

/** What stands between the user and the form: a source that cannot be read, or a hand edit. */
final class Notices {
  private final Design design;
  private final Icons icons;
  private final JPanel panel = new JPanel(new BorderLayout(10, 6));

  Notices(Design design, Icons icons) {
    this.design = design;
    this.icons = icons;
    panel.setBorder(BorderFactory.createEmptyBorder(10, 12, 10, 12));
    panel.putClientProperty(
        "FlatLaf.style", "background: mix($Graft.warning,$Panel.background,14%)");
    panel.setVisible(false);
    design.onChange(this::refresh);
  }

  JComponent component() {
    return panel;
  }

  private void refresh() {
    panel.removeAll();
    design
        .unreadable()
        .ifPresentOrElse(
            problem ->
                show(
                    "Line "
                        + design.editor().lineOf(problem.offset())
                        + ": "
                        + problem.getMessage(),
                    List.of(button("Show in Source", () -> design.showSource(problem.offset())))),
            () -> {
              if (design.source().isEditedByHand()) {
                showHandEdit();
              } else if (!design.drawingProblem().isEmpty()) {
                show(design.drawingProblem(), List.of());
              }
            });
    panel.setVisible(panel.getComponentCount() > 0);
    panel.revalidate();
    panel.repaint();
  }

  private void showHandEdit() {
    List<String> foreign = design.source().foreignCode();
    String first = foreign.stream().flatMap(String::lines).findFirst().orElse("");
    JButton discard = button("Discard Edits", design::discardHandEdit);
    discard.setEnabled(design.canDiscardHandEdit());
    show(
        "The generated code was edited by hand. "
            + (foreign.isEmpty()
                ? "The designer understands the edits, and shows them below."
                : "What the designer cannot show will be kept as code, after its own: "
                    + first.substring(0, Math.min(80, first.length()))
                    + (foreign.size() > 1 ? " and " + (foreign.size() - 1) + " more." : "")),
        List.of(
            button("Keep Edits", design::keepHandEdit),
            discard,
            button("Show in Source", () -> design.showSource(design.source().editOffset()))));
  }

  private static JButton button(String label, Runnable action) {
    JButton button = new JButton(label);
    button.addActionListener(event -> action.run());
    return button;
  }

  private void show(String message, List<JButton> buttons) {
    JLabel icon = new JLabel(icons.named("warning"));
    icon.setVerticalAlignment(SwingConstants.TOP);
    JTextArea text = Widgets.named(Widgets.wrapped(""), "Notice");
    text.setText(message);
    JPanel line = new JPanel(new FlowLayout(FlowLayout.TRAILING, 6, 0));
    line.setOpaque(false);
    buttons.forEach(line::add);
    panel.add(icon, BorderLayout.WEST);
    panel.add(text);
    panel.add(line, BorderLayout.SOUTH);
  }
}
