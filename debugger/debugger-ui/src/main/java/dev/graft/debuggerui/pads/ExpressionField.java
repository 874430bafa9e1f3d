package dev.graft.debuggerui.pads;

import dev.graft.debuggerui.session.Sessions;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Insets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/**
 * A line for a Java expression, with completion from the frame in view, and the earlier ones on Up
 * and Down.
 */
final class ExpressionField extends KeyAdapter {
  private static final int ROWS = 8;

  private final JTextField field = new JTextField();
  private final JList<String> names =
      Widgets.list(
          "Completions",
          name -> new Widgets.Row(null, name.endsWith("(") ? name + ")" : name, "", ""));
  private final JPopupMenu popup = new JPopupMenu();
  private final Sessions sessions;
  private final Consumer<String> entered;
  private final List<String> history = new ArrayList<>();
  private int recalled;

  ExpressionField(String name, Sessions sessions, Consumer<String> entered) {
    this.sessions = sessions;
    this.entered = entered;
    Widgets.named(field, name).putClientProperty("JTextField.placeholderText", name);
    field.setFocusTraversalKeysEnabled(false);
    field.addKeyListener(this);
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            popup.setVisible(false);
          }
        });
    names.setFocusable(false);
    Widgets.onOpen(names, this::accept);
    popup.setFocusable(false);
    popup.add(Widgets.scrolling(names));
  }

  JTextField component() {
    return field;
  }

  /** The field with room around it. */
  JComponent padded() {
    JPanel panel = new JPanel(new BorderLayout());
    panel.setBorder(Widgets.padding(4, 6, 4, 6));
    panel.add(field);
    return panel;
  }

  @Override
  public void keyPressed(KeyEvent event) {
    int key = event.getKeyCode();
    boolean choosing = popup.isVisible();
    if (key == KeyEvent.VK_SPACE && event.isControlDown()) {
      complete();
    } else if (key == KeyEvent.VK_UP || key == KeyEvent.VK_DOWN) {
      move(key == KeyEvent.VK_UP ? -1 : 1);
    } else if (choosing
        && (key == KeyEvent.VK_TAB || (key == KeyEvent.VK_ENTER && !names.isSelectionEmpty()))) {
      accept();
    } else if (choosing && key == KeyEvent.VK_ESCAPE) {
      popup.setVisible(false);
    } else if (key == KeyEvent.VK_TAB && event.isShiftDown()) {
      field.transferFocusBackward();
    } else if (key == KeyEvent.VK_TAB) {
      field.transferFocus();
    } else if (key == KeyEvent.VK_ENTER && !field.getText().isBlank()) {
      history.add(field.getText().strip());
      recalled = history.size();
      popup.setVisible(false);
      field.setText("");
      entered.accept(history.get(recalled - 1));
    } else {
      return;
    }
    event.consume();
  }

  @Override
  public void keyTyped(KeyEvent event) {
    char typed = event.getKeyChar();
    if (typed == '.'
        || (popup.isVisible() && (typed == '\b' || Character.isLetterOrDigit(typed)))) {
      SwingUtilities.invokeLater(this::complete);
    } else if (!event.isControlDown()) {
      popup.setVisible(false);
    }
  }

  private void move(int by) {
    if (popup.isVisible()) {
      names.setSelectedIndex(
          Math.floorMod(
              Math.max(names.getSelectedIndex(), by < 0 ? 0 : -1) + by,
              names.getModel().getSize()));
      names.ensureIndexIsVisible(names.getSelectedIndex());
    } else if (recalled + by >= 0 && recalled + by <= history.size()) {
      recalled += by;
      field.setText(recalled == history.size() ? "" : history.get(recalled));
    }
  }

  private String typed() {
    return field.getText().substring(0, field.getCaretPosition());
  }

  private void complete() {
    String typed = typed();
    sessions.withView(
        (debuggee, view) ->
            debuggee.ask(
                session -> view.frame().complete(typed),
                found -> {
                  if (typed.equals(typed())) {
                    offer(found);
                  } else if (typed().startsWith(typed)
                      && typed()
                          .substring(typed.length())
                          .chars()
                          .allMatch(Character::isJavaIdentifierPart)) {
                    complete();
                  }
                },
                fault -> popup.setVisible(false)));
  }

  private void offer(List<String> found) {
    popup.setVisible(false);
    if (!found.isEmpty() && field.isFocusOwner()) {
      names.setListData(found.toArray(String[]::new));
      names.setVisibleRowCount(Math.min(ROWS, found.size()));
      Insets rim = popup.getInsets();
      int height = names.getPreferredScrollableViewportSize().height + rim.top + rim.bottom;
      popup.setPopupSize(Math.min(field.getWidth(), 24 * field.getFont().getSize()), height);
      popup.show(
          field,
          0,
          SwingUtilities.convertPoint(field, 0, 0, field.getRootPane()).y > height * 2
              ? -height
              : field.getHeight());
    }
  }

  private void accept() {
    String name = names.getModel().getElementAt(Math.max(0, names.getSelectedIndex()));
    popup.setVisible(false);
    field.select(
        typed().replaceFirst("\\p{javaJavaIdentifierPart}*$", "").length(),
        field.getCaretPosition());
    field.replaceSelection(name);
  }
}
