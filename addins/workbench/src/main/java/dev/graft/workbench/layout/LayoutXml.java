package dev.graft.workbench.layout;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.XmlElement;
import dev.graft.core.api.XmlText;
import dev.graft.workbench.layout.Layout.Floating;
import dev.graft.workbench.layout.Node.Split;
import dev.graft.workbench.layout.Node.Tabs;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A {@link Layout} as a {@code Layout} element, and back. */
public final class LayoutXml {
  private final Set<String> closed = new TreeSet<>();
  private final Set<String> autoHidden = new TreeSet<>();
  private int keys;

  private LayoutXml() {}

  public static void write(Layout layout, XmlText xml) {
    xml.open("Layout");
    write(layout.main(), layout, xml);
    for (Floating window : layout.floating()) {
      xml.open("Floating", "bounds", text(window.bounds()));
      write(window.root(), layout, xml);
      xml.close();
    }
    xml.close();
  }

  private static void write(Node node, Layout layout, XmlText xml) {
    if (node instanceof Split split) {
      xml.open("Split", "beside", split.beside(), "ratio", split.ratio());
      write(split.first(), layout, xml);
      write(split.second(), layout, xml);
      xml.close();
    } else if (node instanceof Tabs tabs) {
      xml.open("Tabs", "selected", tabs.selected());
      for (String id : tabs.panels()) {
        xml.empty(
            "Panel",
            "id",
            id,
            "closed",
            layout.closed().contains(id),
            "autoHidden",
            layout.autoHidden().contains(id));
      }
      xml.close();
    } else {
      xml.empty("Center");
    }
  }

  public static String text(Rectangle bounds) {
    return bounds.x + "," + bounds.y + "," + bounds.width + "," + bounds.height;
  }

  /** The attribute {@code bounds} of an element. */
  public static Rectangle bounds(XmlElement element) {
    List<String> parts = element.list("bounds");
    if (parts.size() != 4) {
      throw new DiagnosticException(element.location(), "the bounds must be four numbers");
    }
    int[] numbers = new int[4];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = (int) number(element, parts.get(i), i < 2 ? -100_000 : 1, 100_000);
    }
    return new Rectangle(numbers[0], numbers[1], numbers[2], numbers[3]);
  }

  public static double number(XmlElement element, String text, int lowest, int highest) {
    try {
      double number = Double.parseDouble(text);
      if (number >= lowest && number <= highest) {
        return number;
      }
    } catch (NumberFormatException e) {
      // Told below, in the same words as a number out of range.
    }
    throw new DiagnosticException(
        element.location(), "'" + text + "' is not a number from " + lowest + " to " + highest);
  }

  /** Reads the {@code Layout} inside {@code parent}. Only a layout of pads has a center. */
  public static Layout read(XmlElement parent, boolean withCenter) {
    for (XmlElement element : parent.children()) {
      if (element.name().equals("Layout")) {
        return new LayoutXml().layout(element, withCenter);
      }
    }
    throw new DiagnosticException(parent.location(), "the Layout is missing");
  }

  private Layout layout(XmlElement element, boolean withCenter) {
    Set<String> homes = new HashSet<>();
    Node main = node(child(element, 0), homes);
    if (homes.contains("") != withCenter) {
      throw new DiagnosticException(
          element.location(), withCenter ? "the Center is missing" : "there can be no Center here");
    }
    List<Floating> floating = new ArrayList<>();
    Set<String> away = new HashSet<>(Set.of(""));
    for (XmlElement window : element.children().subList(1, element.children().size())) {
      floating.add(new Floating(++keys, bounds(window), node(child(window, 0), away)));
    }
    away.remove("");
    if (!homes.containsAll(away)) {
      throw new DiagnosticException(
          element.location(), "a floating panel has no place in the main window");
    }
    return new Layout(main, List.copyOf(floating), closed, autoHidden);
  }

  /** {@code seen} collects the panels, and the empty string for the center. */
  private Node node(XmlElement element, Set<String> seen) {
    if (element.name().equals("Split")) {
      return new Split(
          element.flag("beside"),
          number(element, element.required("ratio"), 0, 1),
          node(child(element, 0), seen),
          node(child(element, 1), seen));
    } else if (element.name().equals("Center") && seen.add("")) {
      return new Node.Center();
    } else if (!element.name().equals("Tabs")) {
      throw new DiagnosticException(element.location(), element.name() + " cannot stand here");
    }
    List<String> panels = new ArrayList<>();
    for (XmlElement panel : element.children()) {
      String id = panel.required("id");
      if (id.isEmpty() || !seen.add(id)) {
        throw new DiagnosticException(panel.location(), "the panel '" + id + "' has two places");
      }
      panels.add(id);
      if (panel.flag("closed")) {
        closed.add(id);
      }
      if (panel.flag("autoHidden")) {
        autoHidden.add(id);
      }
    }
    return new Tabs(++keys, List.copyOf(panels), element.attribute("selected").orElse(""));
  }

  private static XmlElement child(XmlElement parent, int index) {
    if (index >= parent.children().size()) {
      throw new DiagnosticException(
          parent.location(), "a part of this " + parent.name() + " is missing");
    }
    return parent.children().get(index);
  }
}
