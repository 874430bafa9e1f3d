package dev.graft.forms.live;

import dev.graft.forms.code.LayoutValues;
import dev.graft.forms.model.Axis;
import dev.graft.forms.model.Grids;
import dev.graft.forms.model.Layout;
import dev.graft.forms.model.Node;
import dev.graft.forms.model.Place;
import dev.graft.forms.model.Place.Cell;
import dev.graft.forms.model.Refusal;
import dev.graft.forms.model.Value;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.LayoutManager;
import java.awt.Window;
import java.awt.image.BufferedImage;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.ButtonGroup;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JRootPane;
import javax.swing.JTabbedPane;
import org.jspecify.annotations.Nullable;

/**
 * A form's components, made as its generated code would make them. The form's own class never
 * loads.
 */
public final class LiveForm {
  private final Map<String, Object> components = new HashMap<>();
  private final Map<String, Map<String, String>> problems = new HashMap<>();
  private final Classes classes;
  private final Container host;
  private final Values values;
  private final JComponent surface;

  /**
   * Call it within {@link Look#during}. {@code host} lends components a peer while they are tried
   * out.
   */
  public LiveForm(Node form, boolean window, Classes classes, String packagePath, Container host) {
    this.host = host;
    this.classes = classes;
    values = new Values(classes, packagePath, components);
    surface = window ? new JRootPane() : new JPanel();
    components.put(Node.FORM, surface);
    form.all().skip(1).forEach(node -> components.put(node.name(), create(node)));
    assemble(form);
  }

  /** A root pane for a window, or else the panel. */
  public JComponent surface() {
    return surface;
  }

  /** Empty for one that could not be made. */
  public Optional<Object> instance(String name) {
    return Optional.ofNullable(components.get(name)).filter(made -> !(made instanceof Placeholder));
  }

  Optional<Component> component(String name) {
    return Optional.ofNullable(components.get(name))
        .filter(Component.class::isInstance)
        .map(Component.class::cast);
  }

  /** What went wrong with a component, by property; the empty key is for the component itself. */
  public Map<String, String> problems(String name) {
    return problems.getOrDefault(name, Map.of());
  }

  /** Runs code of components, which may throw anything. */
  private boolean attempt(Node node, String property, Callable<?> code) {
    try {
      code.call();
      return true;
    } catch (Exception | LinkageError | StackOverflowError | AssertionError e) {
      problems
          .computeIfAbsent(node.name(), name -> new TreeMap<>())
          .put(property, Values.describe(e));
      return false;
    }
  }

  private Object create(Node node) {
    List<Object> made = new ArrayList<>();
    boolean sound =
        attempt(
            node,
            "",
            () -> {
              Class<?> type = classes.load(node.type());
              if (Window.class.isAssignableFrom(type)
                  || (Classes.isOfJdk(type)
                      && !JComponent.class.isAssignableFrom(type)
                      && type != ButtonGroup.class)) {
                throw new Refusal("The designer does not make a " + node.simpleType() + ".");
              }
              made.add(type.getConstructor().newInstance());
              if (!Classes.isOfJdk(type) && made.get(0) instanceof JComponent component) {
                tryOut(component);
              }
              return made;
            });
    return sound ? made.get(0) : new Placeholder(node);
  }

  /** One that cannot be measured or painted would otherwise take the whole form with it. */
  private void tryOut(JComponent component) {
    Graphics2D graphics = new BufferedImage(32, 32, BufferedImage.TYPE_INT_ARGB).createGraphics();
    try {
      host.add(component);
      component.getMinimumSize();
      Dimension wanted = component.getPreferredSize();
      component.setSize(Math.max(32, wanted.width), Math.max(32, wanted.height));
      graphics.setClip(0, 0, 32, 32);
      component.print(graphics);
    } finally {
      graphics.dispose();
      host.remove(component);
    }
  }

  private void assemble(Node node) {
    Object made = instance(node.name()).orElse(null);
    if (made == null) {
      return;
    }
    node.properties().forEach((name, value) -> attempt(node, name, () -> set(made, name, value)));
    if (made instanceof Container container && !(node.layout() instanceof Layout.Own)) {
      attempt(
          node,
          "layout",
          () -> {
            container.setLayout(layoutOf(node));
            return container;
          });
    }
    for (Node child : node.children()) {
      assemble(child);
      if (!child.isAside()) {
        attempt(child, "place", () -> add(made, child));
      }
    }
  }

  private Object set(Object made, String property, Value value)
      throws ReflectiveOperationException {
    if (property.equals(Node.GROUP)) {
      ((ButtonGroup) Objects.requireNonNull(values.of(value))).add((AbstractButton) made);
    } else if (isShown(made, property)) {
      String setter = "set" + Character.toUpperCase(property.charAt(0)) + property.substring(1);
      Values.invoke(
          Stream.<Executable>of(made.getClass().getMethods())
              .filter(method -> method.getName().equals(setter)),
          made,
          new Object[] {values.of(value)});
    }
    return made;
  }

  /** What is hidden could not be selected, and a page would be fetched. */
  private boolean isShown(Object made, String property) {
    return made instanceof JRootPane
        ? property.equals(Node.DEFAULT_BUTTON)
        : !List.of("visible", "page", "popupMenuVisible", "popupVisible").contains(property)
            && (classes.isTrusted() || !property.equals("contentType"));
  }

  private @Nullable LayoutManager layoutOf(Node node) {
    if (!(node.layout() instanceof Layout.Grid)) {
      return (LayoutManager) values.of(LayoutValues.valueOf(node).orElseThrow());
    }
    GridBagLayout grid = new GridBagLayout();
    grid.columnWidths = Grids.sizes(node, Axis.COLUMN);
    grid.rowHeights = Grids.sizes(node, Axis.ROW);
    grid.columnWeights = Grids.weights(node, Axis.COLUMN);
    grid.rowWeights = Grids.weights(node, Axis.ROW);
    return grid;
  }

  private Object add(Object made, Node child) throws ReflectiveOperationException {
    Component component =
        component(child.name())
            .orElseThrow(() -> new Refusal(child.simpleType() + " is no component."));
    Container parent = made instanceof JRootPane pane ? pane.getContentPane() : (Container) made;
    Place place = child.place();
    if (place instanceof Cell cell) {
      GridBagConstraints constraints = new GridBagConstraints();
      constraints.gridx = cell.column();
      constraints.gridy = cell.row();
      constraints.gridwidth = cell.columns();
      constraints.gridheight = cell.rows();
      for (Map.Entry<String, Value> setting : cell.settings().entrySet()) {
        GridBagConstraints.class
            .getField(setting.getKey())
            .set(constraints, values.of(setting.getValue()));
      }
      parent.add(component, constraints);
    } else if (place instanceof Place.Side side) {
      parent.add(component, BorderLayout.class.getField(side.name()).get(null));
    } else if (place instanceof Place.Tab tab) {
      ((JTabbedPane) parent).addTab(values.safe(tab.title()), component);
    } else if (place instanceof Place.Slot slot) {
      Values.invoke(
          Stream.<Executable>of(made.getClass().getMethods())
              .filter(method -> method.getName().equals(slot.setter())),
          made,
          new Object[] {component});
    } else {
      parent.add(component);
    }
    return component;
  }
}
