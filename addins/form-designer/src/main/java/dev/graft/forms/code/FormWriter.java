package dev.graft.forms.code;

import dev.graft.forms.model.Axis;
import dev.graft.forms.model.Grids;
import dev.graft.forms.model.Handler;
import dev.graft.forms.model.Layout;
import dev.graft.forms.model.Node;
import dev.graft.forms.model.Place;
import dev.graft.forms.model.Place.Cell;
import dev.graft.forms.model.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Writes the fields of a form and the method that builds it. */
final class FormWriter {
  static final String METHOD = "initComponents";
  static final String KEPT = "// Written by hand: the designer keeps the rest of this method.";

  private final ValueWriter values;
  private final String unit;
  private final List<String> lines = new ArrayList<>();

  /** {@code unit} is one level of indentation. */
  FormWriter(ValueWriter values, String unit) {
    this.values = values;
    this.unit = unit;
  }

  /** The lines, each behind {@code indent}, up to the last generated statement. */
  String write(Node form, String indent, Set<String> keptWords) {
    List<Node> all = form.all().toList();
    if (keptWords.contains("grid")
        || all.stream().anyMatch(node -> node.layout() instanceof Layout.Grid)) {
      lines.add(values.type("java.awt.GridBagLayout") + " grid;");
    }
    if (keptWords.contains("cell") || all.stream().anyMatch(node -> node.place() instanceof Cell)) {
      lines.add(values.type(Cell.CONSTRAINTS) + " cell;");
    }
    component(form, form);
    List<String> text = new ArrayList<>(all.stream().skip(1).map(this::field).toList());
    text.add("");
    text.add("private void " + METHOD + "() {");
    lines.forEach(line -> text.add(line.isEmpty() ? "" : unit + line));
    return text.stream()
        .map(line -> line.isEmpty() ? "\n" : indent + line + "\n")
        .collect(Collectors.joining());
  }

  static boolean holdsTexts(String type) {
    return type.equals("javax.swing.JComboBox") || type.equals("javax.swing.JList");
  }

  private String field(Node node) {
    String type = values.type(node.type());
    boolean generic = holdsTexts(node.type());
    return "private final "
        + type
        + (generic ? "<String> " : " ")
        + node.name()
        + " = new "
        + type
        + (generic ? "<>();" : "();");
  }

  private void component(Node node, Node parent) {
    if (!lines.isEmpty()
        && !lines.get(lines.size() - 1).isEmpty()
        && !(node.isAside() && node.properties().isEmpty() && node.handlers().isEmpty())) {
      lines.add("");
    }
    node.properties()
        .forEach((name, value) -> lines.add(property(node, name, values.write(value))));
    layout(node);
    node.handlers().forEach(handler -> handler(node, handler));
    if (!node.isForm()) {
      place(node, parent);
    }
    node.children().forEach(child -> component(child, node));
  }

  private static String call(Node node, String method, String arguments) {
    return (node.isForm() ? "" : node.name() + ".") + method + "(" + arguments + ");";
  }

  private static String property(Node node, String name, String value) {
    return switch (name) {
      case Node.GROUP -> value + ".add(" + node.name() + ");";
      case Node.DEFAULT_BUTTON -> call(node, "getRootPane().setDefaultButton", value);
      default ->
          call(node, "set" + Character.toUpperCase(name.charAt(0)) + name.substring(1), value);
    };
  }

  private void layout(Node node) {
    if (node.layout() instanceof Layout.Grid) {
      lines.add("grid = new " + values.type("java.awt.GridBagLayout") + "();");
      for (Axis axis : Axis.values()) {
        boolean across = axis == Axis.COLUMN;
        lines.add(
            IntStream.of(Grids.sizes(node, axis))
                .mapToObj(String::valueOf)
                .collect(
                    Collectors.joining(
                        ", ",
                        "grid." + (across ? "columnWidths" : "rowHeights") + " = new int[] {",
                        "};")));
        lines.add(
            DoubleStream.of(Grids.weights(node, axis))
                .mapToObj(weight -> BigDecimal.valueOf(weight).stripTrailingZeros().toPlainString())
                .collect(
                    Collectors.joining(
                        ", ",
                        "grid." + (across ? "column" : "row") + "Weights = new double[] {",
                        "};")));
      }
      lines.add(call(node, "setLayout", "grid"));
    } else {
      LayoutValues.valueOf(node)
          .ifPresent(value -> lines.add(call(node, "setLayout", values.write(value))));
    }
  }

  private void handler(Node node, Handler handler) {
    if (handler.adapter().isEmpty()) {
      lines.add(call(node, handler.adder(), "this::" + handler.target()));
      return;
    }
    lines.add(
        call(node, handler.adder(), "new " + values.type(handler.adapter())).replace(");", "() {"));
    lines.add(unit + "@Override");
    lines.add(
        unit
            + "public void "
            + handler.method()
            + "("
            + values.type(handler.eventType())
            + " event) {");
    lines.add(unit + unit + handler.target() + "(event);");
    lines.add(unit + "}");
    lines.add("});");
  }

  private void place(Node node, Node parent) {
    Place place = node.place();
    if (place instanceof Cell cell) {
      lines.add("cell = new " + values.type(Cell.CONSTRAINTS) + "();");
      lines.add("cell.gridx = " + cell.column() + ";");
      lines.add("cell.gridy = " + cell.row() + ";");
      if (cell.columns() != 1) {
        lines.add("cell.gridwidth = " + cell.columns() + ";");
      }
      if (cell.rows() != 1) {
        lines.add("cell.gridheight = " + cell.rows() + ";");
      }
      cell.settings()
          .forEach((name, value) -> lines.add("cell." + name + " = " + values.write(value) + ";"));
      lines.add(call(parent, "add", node.name() + ", cell"));
    } else if (place instanceof Place.Side side) {
      lines.add(
          call(
              parent,
              "add",
              node.name()
                  + ", "
                  + values.write(new Value.Constant(LayoutValues.BORDER, side.name()))));
    } else if (place instanceof Place.Tab tab) {
      lines.add(call(parent, "addTab", values.literal(tab.title()) + ", " + node.name()));
    } else if (place instanceof Place.Slot slot) {
      lines.add(call(parent, slot.setter(), node.name()));
    } else if (place instanceof Place.Next) {
      lines.add(call(parent, "add", node.name()));
    }
  }
}
