package dev.graft.forms.design;

import dev.graft.forms.code.Clippings;
import dev.graft.forms.code.FormSource;
import dev.graft.forms.code.Rewrite;
import dev.graft.forms.live.Beans;
import dev.graft.forms.live.LiveForm;
import dev.graft.forms.model.Axis;
import dev.graft.forms.model.FormEdits;
import dev.graft.forms.model.Grids;
import dev.graft.forms.model.Handler;
import dev.graft.forms.model.Node;
import dev.graft.forms.model.Place;
import dev.graft.forms.model.Place.Cell;
import dev.graft.forms.model.Place.Slot;
import dev.graft.forms.model.Presets;
import dev.graft.forms.model.Refusal;
import dev.graft.forms.model.Role;
import dev.graft.forms.model.Spot;
import dev.graft.forms.model.Value;
import java.awt.Container;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.swing.AbstractButton;
import org.jspecify.annotations.Nullable;

/** What the user does to a form. Each is one step of Undo, or is refused with a complaint. */
public record Actions(Design design) {
  private static final String BUTTON_GROUP = "javax.swing.ButtonGroup";

  private Node form() {
    return design.form();
  }

  private FormEdits edits() {
    return design.edits();
  }

  private void store(Node next, List<String> selected) {
    design.store(next, Rewrite.Extras.NONE, selected);
  }

  /** Adds a new component at a spot, or else near the selection. */
  public boolean add(String type, Role role, Optional<Spot> wanted) {
    return design.attempt(
        () -> {
          if (type.equals(
              design.source().packagePath().substring(1).replace('/', '.')
                  + design.source().className())) {
            throw new Refusal("A form cannot hold itself.");
          }
          Spot spot =
              wanted.orElseGet(() -> edits().spotNear(form(), design.selected().name(), role));
          Node parent = form().get(spot.parent());
          Node node = Presets.create(type, role);
          boolean wrapped = role == Role.SCROLLING && edits().roleOf(parent) != Role.SCROLL_PANE;
          Node fresh =
              FormEdits.withFreeNames(
                  wrapped ? Presets.inScrollPane(node) : node, design.source().takenNames());
          fresh = inGroupOfPeers(fresh, parent);
          if (role == Role.WIDE && spot.place() instanceof Cell cell && spot.opening().isEmpty()) {
            fresh = namedAfterLabel(fresh, parent, cell);
          }
          design.select(parent.name());
          store(
              enlarged(edits().add(form(), fresh, spot)),
              List.of(wrapped ? fresh.children().get(0).name() : fresh.name()));
        });
  }

  private static Node inGroupOfPeers(Node node, Node parent) {
    return !node.simpleType().startsWith("JRadioButton")
            || node.properties().containsKey(Node.GROUP)
        ? node
        : node.with(
            Node.GROUP,
            parent.children().stream()
                .map(peer -> peer.properties().get(Node.GROUP))
                .filter(Objects::nonNull)
                .reduce((first, last) -> last)
                .orElse(null));
  }

  private Node namedAfterLabel(Node field, Node panel, Cell cell) {
    return panel.shown().stream()
        .filter(
            peer ->
                peer.type().equals("javax.swing.JLabel")
                    && Grids.cellOf(peer).overlaps(Cell.at(cell.column() - 1, cell.row())))
        .flatMap(label -> label.text("text").stream())
        .flatMap(caption -> betterName(field, caption).stream())
        .findFirst()
        .map(field::named)
        .orElse(field);
  }

  private Optional<String> betterName(Node node, String caption) {
    return Presets.nameAfter(node, caption)
        .filter(
            name ->
                !design.source().takenNames().contains(name)
                    && !design.source().isUsedByHand(name));
  }

  /** The component whose preferred size is the size of the form. */
  public Node sizer() {
    return form().childAt(Slot.CONTENT).orElse(form());
  }

  /** A grid that is short of room squeezes its fields flat, so the form grows with its content. */
  private Node enlarged(Node next) {
    String name = sizer().name();
    if (design.picture().isPresent()
        && design.draw(next).live().instance(name).orElse(null) instanceof Container panel
        && panel.isPreferredSizeSet()) {
      Dimension given = panel.getPreferredSize();
      Dimension needed = panel.getLayout().preferredLayoutSize(panel);
      if (needed.width > given.width || needed.height > given.height) {
        return next.update(
            name,
            node ->
                node.with(
                    "preferredSize",
                    Presets.size(
                        Math.max(given.width, needed.width),
                        Math.max(given.height, needed.height))));
      }
    }
    return next;
  }

  public void move(String name, Spot spot) {
    design.attempt(() -> store(enlarged(edits().move(form(), name, spot)), List.of(name)));
  }

  /** Moves the selected component one cell, or one place in its parent's order. */
  public void nudge(Axis axis, int by) {
    Node node = design.withScrollPane(design.selected());
    Node parent = form().parentOf(node.name()).orElse(node);
    if (node.place() instanceof Cell cell && cell.start(axis) + by >= 0) {
      Cell target = cell.with(axis, cell.start(axis) + by, cell.span(axis));
      List<Node> others =
          parent.shown().stream()
              .filter(other -> !other.equals(node) && Grids.cellOf(other).overlaps(target))
              .toList();
      design.edit(
          form ->
              form.update(
                  parent.name(),
                  panel -> {
                    if (others.size() != 1) {
                      return Grids.place(panel, node.name(), target);
                    }
                    Cell other = Grids.cellOf(others.get(0));
                    Cell swapped =
                        other.with(
                            axis, other.start(axis) - by * cell.span(axis), other.span(axis));
                    Node moved =
                        panel.update(others.get(0).name(), neighbour -> neighbour.at(swapped));
                    return Grids.place(
                        Grids.place(
                            moved,
                            node.name(),
                            cell.with(
                                axis, cell.start(axis) + by * other.span(axis), cell.span(axis))),
                        others.get(0).name(),
                        swapped);
                  }));
    } else if (FormEdits.isLoose(node)
        && (node.place() instanceof Place.Next || node.place() instanceof Place.Tab)) {
      move(
          node.name(),
          new Spot(
              parent.name(),
              Math.max(0, parent.children().indexOf(node) + (by < 0 ? -1 : 2)),
              node.place(),
              Set.of()));
    }
  }

  /** The selected components, less those that lie in another selected one. */
  private List<Node> outermost() {
    List<Node> loose =
        form()
            .all()
            .filter(node -> design.selection().contains(node.name()) && FormEdits.isLoose(node))
            .map(design::withScrollPane)
            .distinct()
            .toList();
    if (loose.isEmpty()) {
      throw new Refusal(
          "Select a component first. The form and its content panel stay where they are.");
    }
    return loose.stream()
        .filter(
            node ->
                loose.stream()
                    .noneMatch(other -> !other.equals(node) && other.find(node.name()).isPresent()))
        .toList();
  }

  /** Returns the names of the removed components that handwritten code still uses. */
  public List<String> delete() {
    List<String> used = new ArrayList<>();
    design.attempt(
        () -> {
          List<Node> doomed = outermost();
          Node next = form();
          for (Node node : doomed) {
            next = edits().remove(next, node.name());
          }
          List<String> names =
              doomed.stream()
                  .flatMap(Node::all)
                  .map(Node::name)
                  .filter(design.source()::isUsedByHand)
                  .toList();
          store(next, List.of(form().parentOf(doomed.get(0).name()).orElseThrow().name()));
          used.addAll(names);
        });
    return used;
  }

  /** The selection as text for the clipboard. */
  public Optional<String> copy() {
    List<String> text = new ArrayList<>();
    design.attempt(() -> text.add(Clippings.write(outermost())));
    return text.stream().findFirst();
  }

  public void paste(String text) {
    design.attempt(
        () -> {
          Node copied =
              Clippings.read(text)
                  .orElseThrow(() -> new Refusal("The clipboard holds no components."));
          // What was cut keeps its handlers; a copy gets none.
          Node pasted =
              FormEdits.withFreeNames(
                  copied.map(
                      node ->
                          node.withHandlers(
                              node.handlers().stream()
                                  .filter(
                                      handler ->
                                          form().find(node.name()).isEmpty()
                                              && design
                                                  .source()
                                                  .bodyOf(handler.target())
                                                  .isPresent())
                                  .toList())),
                  design.source().takenNames());
          Node next = form();
          String near = design.selected().name();
          if (copied
              .childAt(new Place.Next())
              .filter(
                  first ->
                      first.name().equals(design.selected().name())
                          && edits().roleOf(first) == Role.PANEL)
              .isPresent()) {
            near =
                next.parentOf(near)
                    .orElse(next)
                    .name(); // A panel's copy goes beside it, not into it.
          }
          for (Node node : pasted.children()) {
            Spot spot = edits().spotNear(next, near, edits().roleOf(node));
            next = edits().add(next, inGroupOfPeers(node, next.get(spot.parent())), spot);
            near = node.isAside() || !node.children().isEmpty() ? near : node.name();
          }
          store(enlarged(next), pasted.children().stream().map(Node::name).toList());
        });
  }

  /** Puts the selected component into a new one of Swing's containers, by its simple name. */
  public void enclose(String container) {
    design.attempt(
        () -> {
          Node fresh =
              FormEdits.withFreeNames(Presets.swing(container), design.source().takenNames());
          store(
              enlarged(
                  edits().enclose(form(), design.withScrollPane(design.selected()).name(), fresh)),
              List.of(fresh.name()));
        });
  }

  /** Renames a component's field, in handwritten code too. */
  public void rename(String from, String to) {
    design.attempt(
        () -> {
          if (!from.equals(to)) {
            design.source().checkRename(from, to);
            Map<String, String> names = Map.of(from, to);
            design.store(
                FormEdits.rename(form(), names), new Rewrite.Extras(names, Map.of()), List.of(to));
          }
        });
  }

  /** Sets a property of several components; null resets it. */
  public void set(List<String> names, String property, @Nullable Value value) {
    design.edit(
        form -> {
          Node next =
              form.map(node -> names.contains(node.name()) ? node.with(property, value) : node);
          return property.equals("preferredSize") ? next : enlarged(next);
        });
  }

  /** Sets a flag of several components. Where that is its default, it needs no code. */
  public void setFlag(List<String> names, Beans.Property flag, boolean on) {
    design.edit(
        form -> {
          Node plain =
              form.map(node -> names.contains(node.name()) ? node.with(flag.name(), null) : node);
          LiveForm live = design.draw(plain).live();
          return enlarged(
              plain.map(
                  node ->
                      names.contains(node.name())
                              && !live.instance(node.name())
                                  .flatMap(flag::read)
                                  .equals(Optional.of(on))
                          ? node.with(flag.name(), Value.of(on))
                          : node));
        });
  }

  /** Sets a caption. A component that still has a number for a name is named after it. */
  public void setText(String name, String text) {
    design.attempt(
        () -> {
          Node next = enlarged(form().update(name, node -> node.with("text", Value.of(text))));
          Optional<String> better =
              betterName(form().get(name), text)
                  .filter(
                      fresh ->
                          !design.source().isUsedByHand(name)
                              && !form().get(name).type().endsWith("Field"));
          store(
              better.map(fresh -> FormEdits.rename(next, Map.of(name, fresh))).orElse(next),
              design.selection().stream()
                  .map(selected -> selected.equals(name) ? better.orElse(name) : selected)
                  .toList());
        });
  }

  /** Puts buttons into a new button group. */
  public void group(List<String> names) {
    design.edit(
        form -> {
          LiveForm live = design.draw(form).live();
          if (!names.stream()
              .allMatch(name -> live.instance(name).orElse(null) instanceof AbstractButton)) {
            throw new Refusal("Only buttons can be in a button group.");
          }
          Node group =
              FormEdits.withFreeNames(
                  Presets.create(BUTTON_GROUP, Role.BEAN), design.source().takenNames());
          return edits()
              .add(form, group, Spot.last(Node.FORM, new Place.Aside()))
              .map(
                  node ->
                      names.contains(node.name())
                          ? node.with(Node.GROUP, new Value.Ref(group.name()))
                          : node);
        });
  }

  public List<String> groups() {
    return form().all().filter(node -> node.type().equals(BUTTON_GROUP)).map(Node::name).toList();
  }

  /** What can be set on a component, and listened to. */
  public Beans beansOf(Node node) {
    try {
      return Beans.of(design.classes().load(node.type()));
    } catch (Refusal e) {
      return new Beans(List.of(), List.of());
    }
  }

  public static Optional<Handler> handlerOf(Node node, Beans.Event event) {
    return node.handlers().stream().filter(event.handler()::isForSameEvent).findFirst();
  }

  /** Goes to the handler of a component's most usual event. */
  public void openUsualHandler(Node node) {
    List<Beans.Event> events = beansOf(node).events();
    if (!events.isEmpty()) {
      openHandler(node, events.get(0));
    }
  }

  /** Goes to the handler of an event, which is made if there is none. */
  public void openHandler(Node node, Beans.Event event) {
    String name =
        handlerOf(node, event)
            .map(Handler::target)
            .orElse(
                (node.isForm() ? "form" : node.name())
                    + Character.toUpperCase(event.name().charAt(0))
                    + event.name().substring(1));
    boolean there = handlerOf(node, event).isPresent() && design.source().bodyOf(name).isPresent();
    if (there || setHandler(node.name(), event, name)) {
      design.source().bodyOf(name).ifPresent(design::showSource);
    }
  }

  /** Has an event call a method, or none when the name is empty. A method is never deleted. */
  public boolean setHandler(String component, Beans.Event event, String method) {
    return design.attempt(
        () -> {
          Node node = form().get(component);
          List<Handler> handlers = new ArrayList<>(node.handlers());
          handlerOf(node, event).ifPresent(handlers::remove);
          if (!method.isEmpty()) {
            FormSource.checkName(method);
            handlers.add(event.handler().calling(method));
          }
          design.store(
              form().update(component, same -> same.withHandlers(handlers)),
              new Rewrite.Extras(
                  Map.of(), method.isEmpty() ? Map.of() : Map.of(method, event.eventType())),
              design.selection());
        });
  }
}
