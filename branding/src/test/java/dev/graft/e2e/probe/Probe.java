package dev.graft.e2e.probe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.AWTEvent;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseEvent;
import java.awt.event.WindowEvent;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.ObjectOutputStream;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.accessibility.AccessibleContext;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import javax.swing.text.BadLocationException;
import javax.swing.text.Element;
import javax.swing.text.JTextComponent;

/**
 * The one class of the addin that tests install. For each line on standard input it prints what the
 * windows show, after the number of mouse presses so far and the click count of the last. It
 * changes nothing: tests act with the real mouse and keyboard.
 */
public final class Probe implements Runnable {
  public static final String ANSWER = "probe:";

  private static final int MAX_TEXT = 200_000;

  private final List<String[]> seen = new ArrayList<>();
  private final Set<Object> unplaced = Collections.newSetFromMap(new WeakHashMap<>());
  private String window = "";
  private boolean placed;
  private int presses;
  private int clickCount;
  private String mouse = "";

  @Override
  public void run() {
    Toolkit.getDefaultToolkit()
        .addAWTEventListener(
            event -> {
              if (event instanceof MouseEvent press && press.getID() == MouseEvent.MOUSE_PRESSED) {
                presses++;
                clickCount = press.getClickCount();
              } else if (event.getID() == ComponentEvent.COMPONENT_SHOWN
                  && event.getSource() instanceof Dialog) {
                unplaced.add(event.getSource());
              } else if (event.getID() == WindowEvent.WINDOW_GAINED_FOCUS) {
                unplaced.remove(event.getSource());
              }
            },
            AWTEvent.MOUSE_EVENT_MASK
                | AWTEvent.COMPONENT_EVENT_MASK
                | AWTEvent.WINDOW_FOCUS_EVENT_MASK);
    Thread thread = new Thread(this::answer, "Probe");
    thread.setDaemon(true);
    thread.start();
  }

  private void answer() {
    try (BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8))) {
      while (in.readLine() != null) {
        Toolkit.getDefaultToolkit().sync();
        SwingUtilities.invokeAndWait(this::look);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
          out.writeObject(seen.toArray(new String[0][]));
        }
        System.out.println(
            ANSWER + mouse + Base64.getEncoder().encodeToString(bytes.toByteArray()));
      }
    } catch (IOException | InterruptedException | InvocationTargetException e) {
      throw new IllegalStateException(e);
    }
  }

  private void look() {
    seen.clear();
    mouse = presses + " " + clickCount + " ";
    for (Window shown : Window.getWindows()) {
      window =
          shown instanceof Frame frame
              ? frame.getTitle()
              : shown instanceof Dialog dialog ? dialog.getTitle() : "";
      placed = !unplaced.contains(shown);
      visit(shown);
    }
  }

  private void visit(Component component) {
    if (!component.isShowing()) {
      return;
    }
    AccessibleContext accessible = component.getAccessibleContext();
    String name = accessible == null ? "" : Objects.toString(accessible.getAccessibleName(), "");
    Rectangle visible =
        component instanceof JComponent swing
            ? swing.getVisibleRect()
            : new Rectangle(component.getSize());
    if (component instanceof Window shown) {
      add(component, "Window", window, window, visible, shown.isFocused(), "");
    } else if (component instanceof JTextComponent text) {
      Element lines = text.getDocument().getDefaultRootElement();
      int line = lines.getElementIndex(text.getCaretPosition());
      add(
          component,
          "Text",
          name,
          textOf(text),
          visible,
          text.getSelectionStart() != text.getSelectionEnd(),
          (line + 1)
              + ":"
              + (text.getCaretPosition() - lines.getElement(line).getStartOffset() + 1));
    } else if (component instanceof AbstractButton button) {
      add(
          component,
          button.getParent() instanceof JMenuBar
              ? "Menu"
              : button instanceof JMenuItem ? "MenuItem" : "Button",
          name,
          button.getText(),
          visible,
          button.isSelected(),
          "");
    } else if (component instanceof JLabel label) {
      add(component, "Label", name, label.getText(), visible, false, "");
    } else if (component instanceof JComboBox<?> box) {
      add(
          component,
          "Choice",
          name,
          Objects.toString(box.getSelectedItem(), ""),
          visible,
          false,
          "");
    } else if (!name.isEmpty()
        || component instanceof JList
        || component instanceof JTree
        || component instanceof JTable) {
      add(component, component instanceof JPanel ? "Panel" : "Other", name, "", visible, false, "");
    }
    addRows(component, name, visible);
    if (component instanceof Container container) {
      for (Component child : container.getComponents()) {
        visit(child);
      }
    }
  }

  private static String textOf(JTextComponent text) {
    try {
      return text.getText(0, Math.min(MAX_TEXT, text.getDocument().getLength()));
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  private void addRows(Component component, String name, Rectangle visible) {
    if (component instanceof JTabbedPane tabs) {
      for (int i = 0; i < tabs.getTabCount(); i++) {
        add(
            tabs,
            "Tab",
            name,
            tabs.getTitleAt(i),
            tabs.getBoundsAt(i),
            i == tabs.getSelectedIndex(),
            "");
      }
    } else if (component instanceof JList<?> list) {
      addListRows(list, name);
    } else if (component instanceof JTable table) {
      for (int row = 0;
          row < table.getRowCount() && table.getCellRect(row, 0, true).y < visible.getMaxY();
          row++) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < table.getColumnCount(); column++) {
          cells.add(String.valueOf(table.getValueAt(row, column)));
        }
        add(
            table,
            "TableRow",
            name,
            String.join(" | ", cells),
            table.getCellRect(row, 0, true),
            table.isRowSelected(row),
            "");
      }
    } else if (component instanceof JTree tree) {
      for (int i = 0; i < tree.getRowCount(); i++) {
        if (tree.getRowBounds(i).intersects(visible)) {
          Object node = tree.getPathForRow(i).getLastPathComponent();
          Component painted =
              tree.getCellRenderer()
                  .getTreeCellRendererComponent(
                      tree,
                      node,
                      false,
                      tree.isExpanded(i),
                      tree.getModel().isLeaf(node),
                      i,
                      false);
          add(
              tree,
              "Row",
              name,
              wordsOf(painted),
              tree.getRowBounds(i).intersection(visible),
              tree.isRowSelected(i),
              "");
        }
      }
    }
  }

  private <T> void addListRows(JList<T> list, String name) {
    for (int i = Math.max(0, list.getFirstVisibleIndex()); i <= list.getLastVisibleIndex(); i++) {
      Component painted =
          list.getCellRenderer()
              .getListCellRendererComponent(list, list.getModel().getElementAt(i), i, false, false);
      add(
          list,
          "Row",
          name,
          wordsOf(painted),
          list.getCellBounds(i, i),
          list.isSelectedIndex(i),
          "");
    }
  }

  private static String wordsOf(Component painted) {
    if (painted instanceof JLabel label) {
      return Objects.toString(label.getText(), "");
    }
    String name =
        painted.getAccessibleContext() == null
            ? null
            : painted.getAccessibleContext().getAccessibleName();
    return name != null
        ? name
        : Stream.of(((Container) painted).getComponents())
            .map(Probe::wordsOf)
            .collect(Collectors.joining(" "))
            .strip();
  }

  private void add(
      Component owner,
      String kind,
      String name,
      String text,
      Rectangle area,
      boolean selected,
      String caret) {
    if (area != null) {
      Point corner = owner.getLocationOnScreen();
      seen.add(
          Stream.of(
                  kind,
                  name,
                  Objects.toString(text, ""),
                  window,
                  corner.x + area.x,
                  corner.y + area.y,
                  area.width,
                  area.height,
                  owner.isEnabled(),
                  owner.isFocusOwner(),
                  selected,
                  caret,
                  owner.getBackground() == null ? 0 : owner.getBackground().getRGB(),
                  placed)
              .map(String::valueOf)
              .toArray(String[]::new));
    }
  }
}
