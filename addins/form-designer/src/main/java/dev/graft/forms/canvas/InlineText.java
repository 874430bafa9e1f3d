package dev.graft.forms.canvas;

import dev.graft.forms.design.Actions;
import dev.graft.forms.design.Design;
import dev.graft.forms.live.Picture;
import dev.graft.forms.model.Node;
import dev.graft.forms.model.Place;
import dev.graft.forms.model.Refusal;
import dev.graft.forms.model.Value;
import dev.graft.workbench.api.Widgets;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.AbstractButton;
import javax.swing.JLabel;
import javax.swing.JLayeredPane;
import javax.swing.JRootPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/** A field over a component, for typing its text in place. */
final class InlineText {
  private InlineText() {}

  /** {@code typed} replaces the text, unless it is empty. */
  static void open(Canvas canvas, Design design, Picture picture, String typed) {
    Node node = design.selected();
    Object made = picture.live().instance(node.name()).orElse(null);
    Actions actions = new Actions(design);
    if (made instanceof JRootPane) {
      show(
          canvas,
          new Rectangle(0, -Guides.TITLE_HEIGHT, picture.area().width, Guides.TITLE_HEIGHT),
          node.text("title").orElse(""),
          typed,
          text -> actions.set(List.of(node.name()), "title", Value.of(text)));
    } else if (node.place() instanceof Place.Tab tab) {
      picture
          .tab(node.name())
          .ifPresent(
              area ->
                  show(
                      canvas,
                      area,
                      tab.title(),
                      typed,
                      text ->
                          design.edit(
                              form ->
                                  form.update(node.name(), page -> page.at(new Place.Tab(text))))));
    } else if (made instanceof JLabel
        || made instanceof AbstractButton
        || made instanceof JTextField) {
      picture
          .bounds(node.name())
          .ifPresent(
              area ->
                  show(
                      canvas,
                      area,
                      node.text("text").orElse(""),
                      typed,
                      text -> actions.setText(node.name(), text)));
    } else if (typed.isEmpty()) {
      throw new Refusal("This has no text to type in place. Its properties are on the right.");
    }
  }

  private static void show(
      Canvas canvas, Rectangle area, String old, String typed, Consumer<String> store) {
    JTextField field =
        Widgets.named(new JTextField(typed.isEmpty() ? old : typed), "Text in place");
    String shown = field.getText();
    // Outside the canvas, so that its shortcuts, such as Delete, do not take the field's keys.
    JLayeredPane layer = canvas.getRootPane().getLayeredPane();
    Rectangle box = SwingUtilities.convertRectangle(canvas, canvas.fromForm(area), layer);
    int height = field.getPreferredSize().height;
    field.setBounds(
        box.x - 2, box.y + (box.height - height) / 2, Math.max(160, box.width + 4), height);
    field.putClientProperty("JTextField.selectAllOnFocusPolicy", "never");
    field.select(typed.length(), shown.length());
    Consumer<Boolean> finish =
        keep -> {
          if (field.getParent() != null) {
            if (field.hasFocus()) {
              canvas.requestFocusInWindow();
            }
            layer.remove(field);
            layer.repaint(field.getBounds());
            if (keep && !(typed.isEmpty() && field.getText().equals(shown))) {
              store.accept(field.getText());
            }
          }
        };
    Widgets.onKey(field, "ENTER", () -> finish.accept(true));
    Widgets.onKey(field, "ESCAPE", () -> finish.accept(false));
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            finish.accept(true);
          }
        });
    layer.add(field, JLayeredPane.POPUP_LAYER);
    field.requestFocusInWindow();
  }
}
