package dev.graft.forms.model;

import dev.graft.forms.model.Place.Cell;
import dev.graft.forms.model.Place.Side;
import dev.graft.forms.model.Place.Slot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The edits that change a form's structure. Each returns the new form, or throws a {@link Refusal}.
 */
public final class FormEdits {
  /** One method builds the form, and the JVM limits a method to 64 KiB. */
  public static final int MAX_COMPONENTS = 400;

  public static final int MAX_DEPTH = 40;

  private final Function<String, Role> roles;

  /** {@code roles} tells the role of a class by its name. */
  public FormEdits(Function<String, Role> roles) {
    this.roles = roles;
  }

  public Role roleOf(Node node) {
    if (node.isAside()) {
      return Role.BEAN;
    }
    if (!(node.layout() instanceof Layout.Own)) {
      return Role.PANEL;
    }
    return node.childAt(Slot.CONTENT).isPresent() ? Role.WINDOW : roles.apply(node.type());
  }

  /** The places in a container that are still free, the most usual first. */
  public List<Place> freePlaces(Node parent, Role child) {
    Role role = roleOf(parent);
    if (!role.takes(child)) {
      return List.of();
    }
    if (parent.layout() instanceof Layout.Grid grid) {
      return List.of(Cell.at(0, parent.shown().isEmpty() ? 0 : grid.rows().size()));
    }
    Stream<? extends Place> single =
        switch (role) {
          case WINDOW -> Stream.of(child == Role.MENU_BAR ? Slot.MENU_BAR : Slot.CONTENT);
          case SCROLL_PANE -> Stream.of(Slot.VIEW);
          case SPLIT_PANE -> Stream.of(Slot.FIRST, Slot.SECOND);
          default ->
              parent.layout() instanceof Layout.Border ? Side.NAMES.stream().map(Side::new) : null;
        };
    if (single != null) {
      return single
          .filter(place -> parent.childAt(place).isEmpty())
          .map(Place.class::cast)
          .toList();
    }
    return List.of(
        role == Role.TABS
            ? new Place.Tab("Tab " + (parent.children().size() + 1))
            : new Place.Next());
  }

  /** Where a newcomer goes when the user names no place: in or after the selected component. */
  public Spot spotNear(Node form, String selected, Role child) {
    if (child == Role.BEAN) {
      return Spot.last(Node.FORM, new Place.Aside());
    }
    List<Node> near = new ArrayList<>(form.pathTo(selected));
    Collections.reverse(near);
    near.addAll(form.all().toList());
    for (Node parent : near) {
      List<Place> free = freePlaces(parent, child);
      if (!free.isEmpty()) {
        Optional<Node> before =
            parent.shown().stream().filter(node -> node.find(selected).isPresent()).findFirst();
        if (before.isPresent() && before.get().place() instanceof Cell cell) {
          // A field goes beside its label, and anything else below.
          Cell beside = Cell.at(cell.end(Axis.COLUMN), cell.row());
          return child == Role.WIDE
                  && before.get().type().equals("javax.swing.JLabel")
                  && Grids.isFree(parent, beside, "")
              ? Spot.last(parent.name(), beside)
              : new Spot(parent.name(), 0, Cell.at(0, cell.end(Axis.ROW)), Set.of(Axis.ROW));
        }
        return new Spot(
            parent.name(),
            before.map(node -> parent.children().indexOf(node) + 1).orElse(Integer.MAX_VALUE),
            free.get(0),
            Set.of());
      }
    }
    throw new Refusal(
        switch (child) {
          case MENU_BAR -> "A menu bar goes on a frame or a dialog that has none.";
          case MENU -> "A menu goes on a menu bar. Add that first.";
          case MENU_ITEM -> "A menu item goes in a menu. Add a menu bar first.";
          default -> "The form has no free place for it.";
        });
  }

  /** Adds a component whose names are new to the form. */
  public Node add(Node form, Node child, Spot spot) {
    Node result = form.update(spot.parent(), parent -> put(parent, child, spot));
    if (result.all().count() > MAX_COMPONENTS || result.depth() > MAX_DEPTH) {
      throw new Refusal(
          "A form may have "
              + MAX_COMPONENTS
              + " components, nested "
              + MAX_DEPTH
              + " deep. Move a part into a panel class of its own.");
    }
    return result;
  }

  private Node put(Node parent, Node child, Spot spot) {
    Node result = parent;
    Place place = spot.place();
    boolean suited = place instanceof Cell && !(child.place() instanceof Cell);
    if (place instanceof Cell cell) {
      for (Axis axis : spot.opening()) {
        result = Grids.insert(result, axis, cell.start(axis));
      }
      place =
          child.place() instanceof Cell old
              ? fit(result, cell, old)
              : Grids.suit(result, cell, roleOf(child));
      if (!Grids.isFree(result, cell, "")) {
        throw new Refusal("Another component is in the way.");
      }
    } else if ((place instanceof Side || place instanceof Slot)
        && parent.childAt(place).isPresent()) {
      throw new Refusal("Another component is in the way.");
    } else if (place instanceof Place.Tab && child.place() instanceof Place.Tab) {
      place = child.place();
    }
    List<Node> children = new ArrayList<>(result.children());
    children.add(Math.min(spot.index(), children.size()), child.at(place));
    children.sort(Comparator.comparing(Node::isAside));
    result = result.withChildren(children);
    if (place instanceof Cell cell) {
      result = Grids.tidy(result);
      return suited ? Grids.makeRoom(result, cell, roleOf(child)) : result;
    }
    return result;
  }

  /** A moved component keeps its settings, and its spans where there is room for them. */
  private static Cell fit(Node panel, Cell target, Cell old) {
    Cell wide = new Cell(target.column(), target.row(), old.columns(), old.rows(), old.settings());
    return Grids.isFree(panel, wide, "")
        ? wide
        : new Cell(target.column(), target.row(), 1, 1, old.settings());
  }

  /** Moves a component to a spot that was worked out while it was still in its old place. */
  public Node move(Node form, String name, Spot spot) {
    Node moved = form.get(name);
    Node parent = movableFrom(form, moved);
    if (moved.find(spot.parent()).isPresent()) {
      throw new Refusal("A component cannot go into itself.");
    }
    boolean stays = parent.name().equals(spot.parent());
    int index =
        stays && parent.children().indexOf(moved) < spot.index() ? spot.index() - 1 : spot.index();
    Node result =
        add(
            without(form, name),
            moved,
            new Spot(spot.parent(), index, spot.place(), spot.opening()));
    if (!(moved.place() instanceof Cell old)) {
      return result;
    }
    Cell left = old;
    if (stays && spot.place() instanceof Cell target) {
      for (Axis axis : spot.opening()) {
        left =
            left.with(
                axis,
                left.start(axis) + (target.start(axis) <= left.start(axis) ? 1 : 0),
                left.span(axis));
      }
    }
    Cell vacated = left;
    return result.update(parent.name(), panel -> Grids.closeUp(panel, vacated));
  }

  public Node remove(Node form, String name) {
    Node removed = form.get(name);
    Node parent = movableFrom(form, removed);
    Node result = without(form, name);
    return dropLooseRefs(
        removed.place() instanceof Cell cell
            ? result.update(parent.name(), panel -> Grids.closeUp(panel, cell))
            : result);
  }

  /** Whether it is a part of the form that can be moved and removed. */
  public static boolean isLoose(Node node) {
    return !node.isForm() && node.place() != Slot.CONTENT;
  }

  private static Node movableFrom(Node form, Node node) {
    if (!isLoose(node)) {
      throw new Refusal("The form and its content panel stay where they are.");
    }
    return form.parentOf(node.name()).orElseThrow();
  }

  private static Node without(Node form, String name) {
    return form.map(
        node ->
            node.withChildren(
                node.children().stream().filter(child -> !child.name().equals(name)).toList()));
  }

  /** Puts a new, empty container in a component's place, and the component into it. */
  public Node enclose(Node form, String name, Node container) {
    Node inner = form.get(name);
    Node parent = movableFrom(form, inner);
    List<Place> free = freePlaces(container, roleOf(inner));
    if (free.isEmpty() || !roleOf(parent).takes(roleOf(container))) {
      throw new Refusal(name + " cannot go into a " + container.simpleType() + ".");
    }
    return add(
        form.update(name, old -> container.at(old.place())),
        inner.at(new Place.Next()),
        Spot.last(container.name(), free.get(0)));
  }

  /** Gives a panel another kind of layout, and its children places in that. */
  public Node setLayout(Node form, String name, Layout layout) {
    Node panel = form.get(name);
    if (panel.layout().getClass().equals(layout.getClass())) {
      return form.update(name, same -> layout instanceof Layout.Grid ? same : same.with(layout));
    }
    Node result =
        panel.with(layout).withChildren(panel.children().stream().filter(Node::isAside).toList());
    for (Node child : panel.shown()) {
      List<Place> free = freePlaces(result, Role.PLAIN);
      if (free.isEmpty()) {
        throw new Refusal(
            "A border layout has five places, and "
                + name
                + " has "
                + panel.shown().size()
                + " components.");
      }
      result = put(result, child.at(new Place.Next()), Spot.last(name, free.get(0)));
    }
    Node arranged = result;
    return form.update(name, old -> arranged);
  }

  /** Renames components, and what refers to them. */
  public static Node rename(Node form, Map<String, String> names) {
    return form.map(
        node ->
            changeRefs(
                node.named(names.getOrDefault(node.name(), node.name())),
                name -> Optional.of(names.getOrDefault(name, name))));
  }

  /** Resets the properties that name a component which is gone. */
  public static Node dropLooseRefs(Node form) {
    return form.map(node -> changeRefs(node, name -> form.find(name).map(Node::name)));
  }

  private static Node changeRefs(Node node, Function<String, Optional<String>> change) {
    Node result = node;
    for (Map.Entry<String, Value> property : node.properties().entrySet()) {
      if (property.getValue() instanceof Value.Ref ref) {
        result =
            result.with(
                property.getKey(), change.apply(ref.name()).map(Value.Ref::new).orElse(null));
      }
    }
    return result;
  }

  /** Gives every part of a newcomer a name that is not taken: its own, or that with a number. */
  public static Node withFreeNames(Node newcomer, Set<String> taken) {
    Set<String> used = new HashSet<>(taken);
    Map<String, String> names = new HashMap<>();
    for (Node node : newcomer.all().filter(each -> !each.isForm()).toList()) {
      String name = node.name();
      for (int number = 1; !used.add(name); number++) {
        name = node.name().replaceFirst("\\d+$", "") + number;
      }
      names.put(node.name(), name);
    }
    return rename(newcomer, names);
  }
}
