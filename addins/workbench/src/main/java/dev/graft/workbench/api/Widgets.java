package dev.graft.workbench.api;

import com.formdev.flatlaf.ui.FlatEmptyBorder;
import com.formdev.flatlaf.util.UIScale;
import dev.graft.workbench.util.KeyScopes;
import dev.graft.workbench.util.Prose;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.border.Border;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** Small helpers that keep addins' components alike. */
public final class Widgets {
  private Widgets() {}

  /** Keeps users' text text: Swing would render a label or tooltip that starts with an HTML tag. */
  public static String plain(String text) {
    return text.regionMatches(true, 0, "<html", 0, "<html".length()) ? " " + text : text;
  }

  /** A shortcut as people read it, such as {@code Ctrl+Shift+P}; empty for null. */
  public static String describe(@Nullable KeyStroke key) {
    if (key == null) {
      return "";
    }
    String modifiers = InputEvent.getModifiersExText(key.getModifiers());
    int code = key.getKeyCode();
    // The codes of these keys are their characters, which read better than "Open Bracket".
    String name =
        ",-./;=[\\]".indexOf(code) >= 0 ? Character.toString(code) : KeyEvent.getKeyText(code);
    return modifiers.isEmpty() ? name : modifiers + "+" + name;
  }

  /** Gives a component the name that screen readers speak. */
  public static <C extends JComponent> C named(C component, String name) {
    component.getAccessibleContext().setAccessibleName(name);
    return component;
  }

  /** Shortcuts whose codons have this {@code scope} work while the focus is in the component. */
  public static void keyScope(JComponent component, String scope) {
    KeyScopes.mark(component, scope);
  }

  /** A label in the theme's quiet colour, for hints and empty states. */
  public static JLabel muted(String text) {
    JLabel label = new JLabel(plain(text));
    label.putClientProperty("FlatLaf.style", "foreground: $Label.disabledForeground");
    return label;
  }

  /** Text that wraps and looks like a label, for a message of any length. */
  public static JTextArea wrapped(String message) {
    return Prose.plain(new JTextArea(message));
  }

  /** Puts text on the clipboard. */
  public static void copy(String text) {
    Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
  }

  /** A distance in pixels, at the interface's size. */
  public static int scaled(int pixels) {
    return UIScale.scale(pixels);
  }

  /** An empty border that follows the interface's size. */
  public static Border padding(int top, int left, int bottom, int right) {
    return new FlatEmptyBorder(top, left, bottom, right);
  }

  /** A scroll pane without a border, to fill a pad. */
  public static JScrollPane scrolling(JComponent view) {
    JScrollPane pane = new JScrollPane(view);
    pane.setBorder(BorderFactory.createEmptyBorder());
    return pane;
  }

  /** What one row of a {@link #list} shows: quiet details follow the text, and the note ends it. */
  public record Row(@Nullable Icon icon, String text, String detail, String note) {}

  /** A list of rows of one height, as wide as its viewport, with one selected at a time. */
  public static <T> JList<T> list(String name, Function<T, Row> describe) {
    return RowRenderer.list(name, describe);
  }

  /** A flat button that shows only an icon; {@code name} is its tooltip and accessible name. */
  public static JButton iconButton(Icon icon, String name, Runnable action) {
    JButton button = named(new JButton(icon), name);
    button.putClientProperty("JButton.buttonType", "toolBarButton");
    button.setToolTipText(plain(name));
    button.addActionListener(event -> action.run());
    return button;
  }

  /** Runs {@code action} when a key such as {@code "ENTER"} is pressed in or below a component. */
  public static void onKey(JComponent component, String key, Runnable action) {
    KeyStroke stroke = KeyStroke.getKeyStroke(key);
    // A panel with a key of its own would become a stop for the Tab key.
    if (!(component instanceof JPanel)) {
      component.registerKeyboardAction(event -> action.run(), stroke, JComponent.WHEN_FOCUSED);
    }
    component.registerKeyboardAction(
        event -> action.run(), stroke, JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
  }

  /** Runs {@code action} after every change of a field's text. */
  public static void onText(JTextComponent field, Runnable action) {
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                action.run();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                action.run();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
  }

  /** Runs {@code action} on Enter and on a double click in a list, tree or table. */
  public static void onOpen(JComponent rows, Runnable action) {
    onKey(rows, "ENTER", action);
    rows.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() % 2 == 0 && SwingUtilities.isLeftMouseButton(event)) {
              action.run();
            }
          }
        });
  }
}
