package dev.graft.forms.canvas;

import dev.graft.forms.design.Design;
import dev.graft.forms.design.Drops;
import dev.graft.forms.live.Look;
import dev.graft.forms.live.Picture;
import dev.graft.forms.model.Axis;
import dev.graft.forms.model.FormEdits;
import dev.graft.forms.model.Grids;
import dev.graft.forms.model.Layout;
import dev.graft.forms.model.Node;
import dev.graft.forms.model.Place.Cell;
import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Area;
import java.awt.geom.RoundRectangle2D;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Draws a form in its frame, and over it what helps to edit it. The origin is the form's corner.
 */
record Guides(Graphics2D pen, Design design, Picture picture, int visibleRight) {
  static final int TITLE_HEIGHT = 28;
  private static final Color GREY = new Color(0x8a919b);

  /** {@code title} is null for a form that is no window. */
  void form(@Nullable String title) {
    Rectangle frame = picture.area();
    int bar = title == null ? 0 : TITLE_HEIGHT;
    for (int spread = 10; spread > 0; spread--) {
      pen.setColor(new Color(0, 0, 0, 5));
      pen.fillRoundRect(
          -spread,
          -bar - spread + 3,
          frame.width + 2 * spread,
          frame.height + bar + 2 * spread,
          10 + 2 * spread,
          10 + 2 * spread);
    }
    boolean dark = design.look() == Look.DARK;
    Area shape = new Area(new Rectangle(-1, -1, frame.width + 2, frame.height + 2));
    shape.add(
        new Area(new RoundRectangle2D.Float(-1, -bar - 1, frame.width + 2, bar + 10, 12, 12)));
    pen.setColor(dark ? new Color(0x55595e) : new Color(0xb9bec5));
    pen.fill(shape);
    if (title != null) {
      Graphics2D strip = (Graphics2D) pen.create();
      strip.clipRect(0, -bar, frame.width, bar - 1);
      strip.setColor(dark ? new Color(0x303234) : new Color(0xe3e5e8));
      strip.fillRoundRect(0, -bar, frame.width, bar + 12, 10, 10);
      strip.setColor(dark ? new Color(0xc4c8ce) : new Color(0x3b424b));
      strip.drawLine(frame.width - 20, -18, frame.width - 12, -10);
      strip.drawLine(frame.width - 20, -10, frame.width - 12, -18);
      strip.clipRect(0, -bar, frame.width - 28, bar);
      strip.setFont(Ink.small().deriveFont(Font.BOLD));
      strip.drawString(title, 10, (strip.getFontMetrics().getAscent() - bar) / 2 - 2);
      strip.dispose();
    }
    layer(picture.layers().get(0));
  }

  private void layer(Picture.Layer layer) {
    Rectangle area = layer.bounds();
    pen.drawImage(layer.image(), area.x, area.y, area.width, area.height, null);
  }

  void menus() {
    for (Picture.Layer layer : picture.layers().subList(1, picture.layers().size())) {
      Rectangle area = layer.bounds();
      pen.setColor(new Color(0, 0, 0, 40));
      pen.fillRoundRect(area.x + 1, area.y + 1, area.width + 2, area.height + 2, 6, 6);
      layer(layer);
    }
  }

  /** Panels have no edge of their own, so they get one; an empty one says what it is for. */
  void panels() {
    for (Node node :
        design.form().all().filter(each -> !(each.layout() instanceof Layout.Own)).toList()) {
      picture
          .bounds(node.name())
          .ifPresent(
              area -> {
                if (FormEdits.isLoose(node)) {
                  Ink.outline(pen, area, Ink.faint(GREY, 130), Ink.dashes());
                }
                pen.setFont(Ink.small());
                String hint = "Drop components here";
                int width = pen.getFontMetrics().stringWidth(hint);
                if (node.shown().isEmpty() && area.width > width + 8 && area.height > 20) {
                  pen.setColor(GREY);
                  pen.drawString(
                      hint, area.x + (area.width - width) / 2, (int) area.getCenterY() + 4);
                }
              });
    }
  }

  void grid(Node panel) {
    if (panel.shown().isEmpty() && Grids.gridOf(panel).equals(Layout.Grid.EMPTY)) {
      return;
    }
    int[] xs = picture.edges(panel.name(), Axis.COLUMN);
    int[] ys = picture.edges(panel.name(), Axis.ROW);
    Rectangle area = picture.bounds(panel.name()).orElse(new Rectangle());
    Area open = new Area(area);
    for (Cell cell : Grids.cells(panel)) {
      Rectangle inside = Drops.box(xs, ys, cell, area);
      open.subtract(
          new Area(new Rectangle(inside.x + 1, inside.y + 1, inside.width - 1, inside.height - 1)));
    }
    Graphics2D lines = (Graphics2D) pen.create();
    lines.clip(open);
    lines.setColor(Ink.faint(Ink.accent(), 110));
    lines.setStroke(Ink.dashes());
    IntStream.of(xs).forEach(x -> lines.drawLine(x, ys[0], x, ys[ys.length - 1]));
    IntStream.of(ys).forEach(y -> lines.drawLine(xs[0], y, xs[xs.length - 1], y));
    lines.dispose();
  }

  void hover(String name) {
    picture
        .bounds(name)
        .ifPresent(
            area -> Ink.outline(pen, area, Ink.faint(Ink.accent(), 170), new BasicStroke(1)));
  }

  void selection() {
    for (String name : design.selection()) {
      picture
          .bounds(design.withScrollPane(design.form().get(name)).name())
          .filter(area -> !name.equals(Node.FORM))
          .ifPresent(
              area -> {
                pen.setColor(Ink.accent());
                pen.setStroke(new BasicStroke(1.6f));
                pen.drawRoundRect(area.x - 2, area.y - 2, area.width + 3, area.height + 3, 4, 4);
              });
    }
    pen.setStroke(new BasicStroke(1.4f));
    for (Handle handle : Handle.of(design, picture)) {
      Point at = handle.center();
      if (handle.axis().isPresent()) {
        pen.setColor(Color.WHITE);
        pen.fillOval(at.x - 4, at.y - 4, 7, 7);
        pen.setColor(Ink.accent());
        pen.drawOval(at.x - 4, at.y - 4, 7, 7);
      } else {
        pen.setColor(Ink.accent());
        pen.setStroke(new BasicStroke(2.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.drawPolyline(
            new int[] {at.x - 9, at.x + 2, at.x + 2}, new int[] {at.y + 2, at.y + 2, at.y - 9}, 3);
      }
    }
  }

  /** Lights up an area, or a line where it has no width or no height. */
  void mark(Rectangle area, String label) {
    pen.setColor(Ink.accent());
    if (area.width == 0 || area.height == 0) {
      pen.setStroke(new BasicStroke(3, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      pen.drawLine(area.x, area.y, area.x + area.width, area.y + area.height);
    } else {
      pen.setColor(Ink.faint(Ink.accent(), 50));
      pen.fill(area);
      Ink.outline(pen, area, Ink.accent(), new BasicStroke(1.6f));
    }
    if (!label.isEmpty()) {
      // Beside the form, where it hides nothing that the user aims at.
      Ink.tag(
          pen,
          label,
          Math.min(
              picture.area().width + 10,
              visibleRight - pen.getFontMetrics(Ink.small()).stringWidth(label) - 16),
          (int) area.getCenterY() - pen.getFontMetrics(Ink.small()).getHeight() / 2 - 2);
    }
  }

  /** A pale copy of a component that is being moved. */
  void ghost(Rectangle from, Point to) {
    Graphics2D pale = (Graphics2D) pen.create();
    pale.setComposite(AlphaComposite.SrcOver.derive(0.6f));
    pale.translate(to.x - from.x, to.y - from.y);
    pale.clip(from);
    picture.layers().forEach(new Guides(pale, design, picture, visibleRight)::layer);
    pale.dispose();
  }
}
