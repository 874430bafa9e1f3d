package dev.graft.workbench.look;

import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import javax.swing.UIManager;
import javax.swing.border.MatteBorder;

/** A line along some edges, in the colour of whichever theme is on when it is painted. */
@SuppressWarnings("serial")
public final class ThemeLine extends MatteBorder {
  public ThemeLine(int top, int left, int bottom, int right) {
    super(top, left, bottom, right, Color.GRAY);
  }

  @Override
  public void paintBorder(Component component, Graphics g, int x, int y, int width, int height) {
    color = UIManager.getColor("Graft.line");
    super.paintBorder(component, g, x, y, width, height);
  }
}
