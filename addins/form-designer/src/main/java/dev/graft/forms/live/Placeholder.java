package dev.graft.forms.live;

import dev.graft.forms.model.Node;
import java.awt.Color;
import java.awt.Graphics;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.SwingConstants;

/** Stands for a component that cannot be made. */
@SuppressWarnings("serial")
final class Placeholder extends JLabel {
  private static final Color WARNING = new Color(0xd9930d);

  Placeholder(Node node) {
    super(node.simpleType(), SwingConstants.CENTER);
    setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createDashedBorder(WARNING, 4, 3),
            BorderFactory.createEmptyBorder(6, 12, 6, 12)));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    graphics.setColor(new Color(WARNING.getRed(), WARNING.getGreen(), WARNING.getBlue(), 36));
    graphics.fillRect(0, 0, getWidth(), getHeight());
    super.paintComponent(graphics);
  }
}
