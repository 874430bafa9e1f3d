package dev.graft.editor.marks;

import dev.graft.core.api.Subscription;
import dev.graft.editor.api.Decoration;
import dev.graft.editor.api.Edit;
import dev.graft.editor.text.CodeArea;
import dev.graft.editor.text.Palette;
import dev.graft.editor.text.Row;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Colours, tints and lines on ranges of the text. */
public final class Decorations {
  private final CodeArea area;
  private final List<Layer> layers = new ArrayList<>();

  public Decorations(CodeArea area) {
    this.area = area;
    area.onChange(edit -> layers.forEach(layer -> layer.follow(edit)));
    area.addLayer(this::paint);
    area.colourWords(this::colourAt);
  }

  /** Later ones are drawn over earlier ones. */
  public Subscription add(List<Decoration> decorations) {
    Layer layer = new Layer(decorations);
    layers.add(layer);
    area.repaint();
    return () -> {
      layers.remove(layer);
      area.repaint();
    };
  }

  private @Nullable Color colourAt(int offset) {
    for (int i = layers.size() - 1; i >= 0; i--) {
      Layer layer = layers.get(i);
      int index = layer.firstEndingAfter(offset);
      if (index < layer.starts.length && layer.starts[index] <= offset) {
        Palette colour = foreground(layer.styles[index]);
        if (colour != null) {
          return colour.color();
        }
      }
    }
    return null;
  }

  private static @Nullable Palette foreground(Decoration.Style style) {
    return switch (style) {
      case TYPE -> Palette.TYPE;
      case METHOD -> Palette.METHOD;
      case FIELD -> Palette.FIELD;
      case CONSTANT -> Palette.NUMBER;
      case PARAMETER -> Palette.PARAMETER;
      case VARIABLE -> Palette.TEXT;
      case KEYWORD -> Palette.KEYWORD;
      case UNUSED -> Palette.NUMBERS;
      case LINK -> Palette.TAG;
      case DEPRECATED, READ, WRITE, GAP -> null;
    };
  }

  private void paint(Graphics g) {
    if (layers.isEmpty()) {
      return;
    }
    for (Row row : Row.within(area, g)) {
      for (Layer layer : layers) {
        for (int i = layer.firstEndingAfter(row.start() - 1);
            i < layer.starts.length && layer.starts[i] <= row.end();
            i++) {
          Decoration.Style style = layer.styles[i];
          boolean gone = layer.starts[i] == layer.ends[i] && style != Decoration.Style.GAP;
          if (style.compareTo(Decoration.Style.UNUSED) > 0 && !gone) {
            row.place(layer.starts[i], layer.ends[i]).ifPresent(place -> draw(g, place, style));
          }
        }
      }
    }
  }

  private static void draw(Graphics g, Rectangle place, Decoration.Style style) {
    switch (style) {
      case READ, WRITE -> {
        g.setColor((style == Decoration.Style.READ ? Palette.READ : Palette.WRITE).color());
        g.fillRect(place.x, place.y, place.width, place.height);
      }
      case GAP -> {
        g.setColor(Palette.TAG.color());
        g.drawRect(place.x - 1, place.y, place.width + 1, place.height - 1);
      }
      case LINK -> {
        g.setColor(Palette.TAG.color());
        g.fillRect(place.x, place.y + place.height - 2, place.width, 1);
      }
      default -> {
        g.setColor(Palette.TEXT.color());
        g.fillRect(place.x, place.y + place.height / 2 + 1, place.width, 1);
      }
    }
  }

  /**
   * Plain arrays: a file has tens of thousands of names, and Swing's positions would slow each key.
   */
  private static final class Layer {
    final int[] starts;
    final int[] ends;
    final Decoration.Style[] styles;

    Layer(List<Decoration> decorations) {
      List<Decoration> sorted = new ArrayList<>(decorations);
      sorted.sort(Comparator.comparingInt(Decoration::start));
      starts = sorted.stream().mapToInt(Decoration::start).toArray();
      ends = sorted.stream().mapToInt(Decoration::end).toArray();
      styles = sorted.stream().map(Decoration::style).toArray(Decoration.Style[]::new);
    }

    int firstEndingAfter(int offset) {
      int low = 0;
      int high = ends.length;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (ends[middle] > offset) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      return low;
    }

    void follow(Edit edit) {
      for (int i = firstEndingAfter(edit.start() - 1); i < starts.length; i++) {
        starts[i] = edit.move(starts[i], true);
        ends[i] = Math.max(starts[i], edit.move(ends[i], false));
      }
    }
  }
}
