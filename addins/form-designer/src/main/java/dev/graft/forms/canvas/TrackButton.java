package dev.graft.forms.canvas;

import dev.graft.forms.design.Design;
import dev.graft.forms.model.Axis;
import dev.graft.forms.model.FormEdits;
import dev.graft.forms.model.Grids;
import dev.graft.forms.model.Node;
import dev.graft.workbench.api.Widgets;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.ActionListener;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.UIManager;

/**
 * The heading of a grid's column or row. A click lets it grow, and its menu inserts and deletes.
 */
@SuppressWarnings("serial")
final class TrackButton extends JButton {
  static final int THICKNESS = 16;

  private final Axis axis;
  private final int track;
  private final boolean grows;

  TrackButton(Design design, Node panel, Axis axis, int track) {
    this.axis = axis;
    this.track = track;
    grows = Grids.gridOf(panel).tracks(axis).get(track);
    String name = axis.label() + " " + track;
    Widgets.named(this, name);
    setToolTipText(
        name
            + (grows
                ? " grows with the window. Click to fix its size."
                : " has a fixed size. Click to let it grow.")
            + "\nRight-click to insert or delete.");
    setSelected(grows);
    setFocusable(false);
    setRolloverEnabled(true);
    setOpaque(false);
    setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    Function<UnaryOperator<Node>, ActionListener> edit =
        change ->
            event ->
                design.edit(form -> FormEdits.dropLooseRefs(form.update(panel.name(), change)));
    ActionListener toggle = edit.apply(grid -> Grids.setGrows(grid, axis, track, !grows));
    addActionListener(toggle);
    JPopupMenu menu = new JPopupMenu();
    menu.add(new JCheckBoxMenuItem("Grow", grows)).addActionListener(toggle);
    menu.addSeparator();
    boolean across = axis == Axis.COLUMN;
    menu.add("Insert " + axis.label() + (across ? " Before" : " Above"))
        .addActionListener(edit.apply(grid -> Grids.insert(grid, axis, track)));
    menu.add("Insert " + axis.label() + (across ? " After" : " Below"))
        .addActionListener(edit.apply(grid -> Grids.insert(grid, axis, track + 1)));
    menu.add("Delete " + axis.label())
        .addActionListener(edit.apply(grid -> Grids.remove(grid, axis, track)));
    setComponentPopupMenu(menu);
  }

  @Override
  public void paint(Graphics graphics) {
    Graphics2D pen = Ink.smooth(graphics);
    Color ink = grows ? Ink.accent() : UIManager.getColor("Label.disabledForeground");
    pen.setColor(Ink.faint(ink, getModel().isRollover() ? 90 : 45));
    pen.fillRoundRect(0, 0, getWidth(), getHeight(), 8, 8);
    pen.setColor(ink);
    pen.translate(getWidth() / 2, getHeight() / 2);
    if (grows) {
      int reach = Math.min(12, (axis == Axis.COLUMN ? getWidth() : getHeight()) / 2 - 3);
      pen.rotate(axis == Axis.COLUMN ? 0 : Math.PI / 2);
      pen.setStroke(new BasicStroke(1.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      pen.drawLine(-reach, 0, reach, 0);
      for (int sign : new int[] {-1, 1}) {
        pen.drawPolyline(
            new int[] {sign * (reach - 3), sign * reach, sign * (reach - 3)},
            new int[] {-3, 0, 3},
            3);
      }
    } else {
      pen.setFont(Ink.small());
      String number = String.valueOf(track);
      pen.drawString(
          number,
          -pen.getFontMetrics().stringWidth(number) / 2,
          pen.getFontMetrics().getAscent() / 2 - 1);
    }
    pen.dispose();
  }
}
