package dev.graft.forms.code;

import dev.graft.forms.model.Layout;
import dev.graft.forms.model.Node;
import dev.graft.forms.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The layouts that one constructor call makes, as such calls. */
public final class LayoutValues {
  static final String BORDER = "java.awt.BorderLayout";
  static final String BOX = "javax.swing.BoxLayout";
  private static final String FLOW = "java.awt.FlowLayout";
  private static final String TILES = "java.awt.GridLayout";

  private LayoutValues() {}

  public static Optional<Value> valueOf(Node panel) {
    Layout layout = panel.layout();
    if (layout instanceof Layout.Border border) {
      return Optional.of(Value.create(BORDER, border.across(), border.down()));
    } else if (layout instanceof Layout.Flow flow) {
      return Optional.of(
          Value.create(FLOW, new Value.Constant(FLOW, flow.align()), flow.across(), flow.down()));
    } else if (layout instanceof Layout.Tiles tiles) {
      return Optional.of(
          Value.create(TILES, tiles.rows(), tiles.columns(), tiles.across(), tiles.down()));
    } else if (layout instanceof Layout.Box box) {
      return Optional.of(
          Value.create(
              BOX,
              new Value.Ref(panel.name()),
              new Value.Constant(BOX, box.vertical() ? "PAGE_AXIS" : "LINE_AXIS")));
    }
    return Optional.empty();
  }

  /** For a box, {@code make} lacks the first argument. */
  static Optional<Layout> layoutOf(Value.Make make) {
    List<Integer> numbers = new ArrayList<>();
    String constant = "";
    for (Value argument : make.arguments()) {
      if (argument instanceof Value.Literal literal && literal.value() instanceof Integer number) {
        numbers.add(number);
      } else if (argument instanceof Value.Constant named
          && named.type().equals(make.type())
          && numbers.isEmpty()) {
        constant = named.field();
      } else {
        return Optional.empty();
      }
    }
    return Optional.ofNullable(
        switch (make.type() + (constant.isEmpty() ? " " : " constant ") + numbers.size()) {
          case BORDER + " 0" -> new Layout.Border(0, 0);
          case BORDER + " 2" -> new Layout.Border(numbers.get(0), numbers.get(1));
          case FLOW + " 0" -> new Layout.Flow("CENTER", 5, 5);
          case FLOW + " constant 0" -> new Layout.Flow(constant, 5, 5);
          case FLOW + " constant 2" -> new Layout.Flow(constant, numbers.get(0), numbers.get(1));
          case TILES + " 2" -> new Layout.Tiles(numbers.get(0), numbers.get(1), 0, 0);
          case TILES + " 4" ->
              new Layout.Tiles(numbers.get(0), numbers.get(1), numbers.get(2), numbers.get(3));
          case BOX + " constant 0" ->
              new Layout.Box(constant.equals("PAGE_AXIS") || constant.equals("Y_AXIS"));
          default -> null;
        });
  }
}
