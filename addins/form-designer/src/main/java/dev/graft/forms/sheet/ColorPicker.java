package dev.graft.forms.sheet;

import dev.graft.forms.model.Value;
import dev.graft.workbench.api.Form;
import dev.graft.workbench.api.Widgets;
import java.awt.Color;
import java.awt.Component;
import java.awt.FlowLayout;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.RenderingHints;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** A palette, a field for any other colour, and a sample. */
final class ColorPicker {
  private static final int HUES = 12;

  private final JTextField field = new JTextField(9);
  private final JLabel sample = new JLabel();

  ColorPicker(Color start) {
    Widgets.onText(field, () -> color().ifPresent(color -> sample.setIcon(swatch(color, 26))));
    field.setText(hex(start));
  }

  JComponent component() {
    JPanel palette = new JPanel(new GridLayout(0, HUES));
    float[][] shades = {{0.18f, 1}, {0.45f, 0.98f}, {0.8f, 0.9f}, {0.9f, 0.68f}, {0.9f, 0.42f}};
    for (int i = 0; i < HUES * (shades.length + 1); i++) {
      float step = i % HUES;
      Color color =
          i < HUES
              ? Color.getHSBColor(0, 0, 1 - step / (HUES - 1))
              : Color.getHSBColor(step / HUES, shades[i / HUES - 1][0], shades[i / HUES - 1][1]);
      JButton button =
          Widgets.iconButton(swatch(color, 20), hex(color), () -> field.setText(hex(color)));
      button.setMargin(new Insets(1, 1, 1, 1));
      button.setFocusable(false);
      palette.add(button);
    }
    JPanel line = new JPanel(new FlowLayout(FlowLayout.LEADING, 6, 0));
    line.add(Widgets.named(field, "Hex"));
    line.add(sample);
    return new Form().add(palette).add("Colour", line).component();
  }

  Optional<Color> color() {
    Matcher digits =
        Pattern.compile("#?(\\p{XDigit}{6})(\\p{XDigit}{2})?").matcher(field.getText().strip());
    return digits.matches()
        ? Optional.of(
            new Color(
                HexFormat.fromHexDigits(Objects.toString(digits.group(2), "ff") + digits.group(1)),
                true))
        : Optional.empty();
  }

  Optional<String> problem() {
    return color().isPresent() ? Optional.empty() : Optional.of("Write #RRGGBB, or #RRGGBBAA.");
  }

  static String hex(Color color) {
    String digits = HexFormat.of().withUpperCase().toHexDigits(color.getRGB());
    return "#" + digits.substring(2) + (color.getAlpha() == 255 ? "" : digits.substring(0, 2));
  }

  static Value valueOf(Color color) {
    return Value.create(
        "java.awt.Color",
        Stream.of(color.getRed(), color.getGreen(), color.getBlue(), color.getAlpha())
            .limit(color.getAlpha() == 255 ? 3 : 4)
            .toArray());
  }

  static Icon swatch(Color color, int size) {
    return new Icon() {
      @Override
      public void paintIcon(Component owner, Graphics graphics, int x, int y) {
        Graphics2D pen = (Graphics2D) graphics.create();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setColor(color);
        pen.fillRoundRect(x, y, size, size, 5, 5);
        pen.setColor(new Color(128, 128, 128, 140));
        pen.drawRoundRect(x, y, size - 1, size - 1, 5, 5);
        pen.dispose();
      }

      @Override
      public int getIconWidth() {
        return size;
      }

      @Override
      public int getIconHeight() {
        return size;
      }
    };
  }
}
