package dev.graft.editor.marks;

import dev.graft.core.api.Subscription;
import dev.graft.editor.text.CodeArea;
import dev.graft.editor.text.Row;
import dev.graft.workbench.api.Widgets;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Point;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** The part of the gutter that shows icons, side by side, and takes clicks. */
@SuppressWarnings("serial")
public final class IconStrip extends JComponent implements Accessible {
  private static final int SLOTS = 2;
  private final CodeArea area;
  private final LineMarks marks;
  private final List<IntConsumer> listeners = new CopyOnWriteArrayList<>();

  public IconStrip(CodeArea area, LineMarks marks) {
    this.area = area;
    this.marks = marks;
    marks.onChange(this::repaint);
    setToolTipText("");
    area.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            revalidate();
          }
        });
    addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            pressed(event);
          }
        });
  }

  /** Tells the line, from 1, of each click that no icon takes. */
  public Subscription onClick(IntConsumer listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  private void pressed(MouseEvent event) {
    int line = lineAt(event.getY());
    area.requestFocusInWindow();
    if (line < 0) {
      return;
    }
    if (event.isPopupTrigger() || !SwingUtilities.isLeftMouseButton(event)) {
      area.setCaretPosition(area.startOf(line)); // which the context menu's commands act on
      return;
    }
    List<LineMarks.Badge> badges = marks.badges().getOrDefault(line, List.of());
    int slot = event.getX() / slotWidth();
    Consumer<MouseEvent> click = slot < badges.size() ? badges.get(slot).click() : null;
    if (click == null) {
      listeners.forEach(listener -> listener.accept(line + 1));
    } else {
      click.accept(event);
    }
  }

  private int lineAt(int y) {
    int offset = area.viewToModel2D(new Point(0, y));
    return offset < 0 || y >= Row.boundsOf(area, offset).y + area.getLineHeight()
        ? -1
        : area.lineOf(offset);
  }

  private static int slotWidth() {
    return UIManager.getFont("Label.font").getSize() * 4 / 3;
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(SLOTS * slotWidth(), area.getHeight());
  }

  @Override
  protected void paintComponent(Graphics g) {
    Map<Integer, List<LineMarks.Badge>> lines = marks.badges();
    if (lines.isEmpty()) {
      return;
    }
    for (Row row : Row.within(area, g)) {
      int line = area.lineOf(row.start());
      List<LineMarks.Badge> badges = lines.getOrDefault(line, List.of());
      for (int slot = 0; slot < Math.min(SLOTS, badges.size()); slot++) {
        Icon icon = badges.get(slot).icon();
        if (!area.getLineWrap() || row.start() == area.startOf(line)) {
          icon.paintIcon(
              this,
              g,
              slot * slotWidth() + 1,
              row.y() + (area.getLineHeight() - icon.getIconHeight()) / 2);
        }
      }
    }
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent event) {
    String text = tooltips(marks.badges().getOrDefault(lineAt(event.getY()), List.of()));
    return text.isBlank() ? null : Widgets.plain(text);
  }

  private static String tooltips(List<LineMarks.Badge> badges) {
    return badges.stream().map(LineMarks.Badge::tooltip).collect(Collectors.joining("\n"));
  }

  @Override
  public AccessibleContext getAccessibleContext() {
    if (accessibleContext == null) {
      accessibleContext =
          new AccessibleJComponent() {
            @Override
            public String getAccessibleName() {
              return "Gutter";
            }

            @Override
            public String getAccessibleDescription() {
              return marks.badges().entrySet().stream()
                  .map(line -> "Line " + (line.getKey() + 1) + ": " + tooltips(line.getValue()))
                  .collect(Collectors.joining("\n"));
            }
          };
    }
    return accessibleContext;
  }
}
