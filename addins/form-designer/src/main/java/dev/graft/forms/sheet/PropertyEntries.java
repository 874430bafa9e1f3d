package dev.graft.forms.sheet;

import dev.graft.forms.code.ValueWriter;
import dev.graft.forms.design.Actions;
import dev.graft.forms.design.Design;
import dev.graft.forms.live.Beans;
import dev.graft.forms.model.Handler;
import dev.graft.forms.model.Node;
import dev.graft.forms.model.Presets;
import dev.graft.forms.model.Refusal;
import dev.graft.forms.model.Role;
import dev.graft.forms.model.Value;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.ComboBoxModel;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JMenu;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.JToggleButton;
import javax.swing.KeyStroke;
import javax.swing.ListModel;
import javax.swing.SpinnerModel;
import javax.swing.WindowConstants;
import javax.swing.border.Border;
import javax.swing.table.TableModel;
import org.jspecify.annotations.Nullable;

/**
 * The sheet's lines for the selected components: the properties that they share, and their events.
 */
final class PropertyEntries {
  static final String MAIN = "Properties";
  static final String OTHER = "More properties";
  static final String EVENTS = "Events";
  private static final String NONE = "None";
  private static final String NEW_GROUP = "New group";

  /** What most people look for, in the order in which it is shown. */
  private static final List<String> USUAL =
      List.of(
          "title",
          "text",
          "model",
          "icon",
          "selected",
          "columns",
          "rows",
          "value",
          "minimum",
          "maximum",
          "orientation",
          "tabPlacement",
          "resizeWeight",
          "editable",
          "lineWrap",
          "accelerator",
          "defaultCloseOperation",
          "resizable",
          "modal",
          "enabled",
          "font",
          "foreground",
          "background",
          "border",
          "toolTipText");

  /** A window is never made here, so its defaults cannot be asked for. */
  private static final Map<String, Object> OF_WINDOWS =
      Map.of(
          "title",
          "",
          "defaultCloseOperation",
          WindowConstants.HIDE_ON_CLOSE,
          "resizable",
          true,
          "modal",
          false,
          "alwaysOnTop",
          false,
          "undecorated",
          false,
          "locationByPlatform",
          false,
          "minimumSize",
          new Dimension());

  private final Design design;
  private final Actions actions;
  private final Pickers pickers;
  private final Node node;
  private final List<String> names;
  private final @Nullable Object instance;
  private final boolean window;

  PropertyEntries(Design design, Pickers pickers) {
    this.design = design;
    this.pickers = pickers;
    actions = new Actions(design);
    node = design.selected();
    names = design.selection();
    window = design.edits().roleOf(node) == Role.WINDOW;
    instance =
        design.picture().flatMap(picture -> picture.live().instance(node.name())).orElse(null);
  }

  List<Entry> all() {
    List<Entry> entries = new ArrayList<>();
    boolean alone = names.size() == 1;
    if (alone && !node.isForm()) {
      entries.add(
          Entry.of(
              MAIN,
              "Field name",
              new Entry.Text(
                  node.name(), "", false, name -> actions.rename(node.name(), name.strip()))));
    }
    Beans beans = actions.beansOf(node);
    List<Beans.Property> properties = new ArrayList<>(beans.properties());
    names.stream()
        .filter(name -> !alone)
        .map(name -> actions.beansOf(design.form().get(name)).properties())
        .forEach(
            theirs ->
                properties.removeIf(
                    own ->
                        theirs.stream()
                            .noneMatch(
                                other ->
                                    other.name().equals(own.name())
                                        && other.type() == own.type())));
    properties.removeIf(
        property -> window ? !OF_WINDOWS.containsKey(property.name()) : instance == null);
    properties.sort(
        Comparator.comparing(
            property ->
                USUAL.contains(property.name()) ? USUAL.indexOf(property.name()) : USUAL.size()));
    Set<String> shown = new HashSet<>(List.of(Node.GROUP, Node.DEFAULT_BUTTON));
    for (Beans.Property property : properties) {
      input(property)
          .ifPresent(
              input -> {
                shown.add(property.name());
                boolean usual = window || USUAL.contains(property.name()) || property.preferred();
                entries.add(
                    entry(usual ? MAIN : OTHER, property.name(), property.description(), input));
              });
    }
    // What a placeholder has, or what was set by hand, stays in sight and can be reset.
    node.properties()
        .forEach(
            (name, value) -> {
              if (alone && !shown.contains(name)) {
                entries.add(
                    entry(
                        MAIN,
                        name,
                        "",
                        new Entry.More(
                            ValueWriter.describe(value),
                            null,
                            () -> design.showSource(design.source().editOffset()))));
              }
            });
    references(entries);
    if (alone) {
      entries.addAll(new LayoutEntries(design, node).all());
      beans.events().forEach(event -> entries.add(event(event)));
    }
    return entries;
  }

  private Entry entry(String section, String property, String description, Entry.Input input) {
    return new Entry(
        section,
        Words.spaced(property),
        description,
        input,
        node.properties().containsKey(property) ? () -> set(property, null) : null);
  }

  private void set(String property, @Nullable Value value) {
    actions.set(names, property, value);
  }

  private Entry event(Beans.Event event) {
    String target = Actions.handlerOf(node, event).map(Handler::target).orElse("");
    Consumer<String> set = name -> actions.setHandler(node.name(), event, name.strip());
    return new Entry(
        EVENTS,
        Words.spaced(event.name()),
        event.eventType(),
        new Entry.Link(
            new Entry.Text(target, "", false, set),
            () -> actions.openHandler(design.form().get(node.name()), event)),
        target.isEmpty() ? null : () -> set.accept(""));
  }

  private void references(List<Entry> entries) {
    if (window) {
      entries.add(
          entry(
              MAIN,
              Node.DEFAULT_BUTTON,
              "The button that Enter presses",
              reference(Node.DEFAULT_BUTTON, having(JButton.class))));
    } else if ((instance instanceof JToggleButton || instance instanceof JRadioButtonMenuItem)
        && having(AbstractButton.class).containsAll(names)) {
      Entry.Choice groups =
          reference(
              Node.GROUP, Stream.concat(actions.groups().stream(), Stream.of(NEW_GROUP)).toList());
      entries.add(
          entry(
              MAIN,
              Node.GROUP,
              "Of a group's buttons, one is selected",
              new Entry.Choice(
                  groups.options(),
                  groups.chosen(),
                  name -> {
                    if (name.equals(NEW_GROUP)) {
                      actions.group(names);
                    } else {
                      groups.set().accept(name);
                    }
                  })));
    }
  }

  private List<String> having(Class<?> type) {
    return design
        .form()
        .all()
        .skip(1)
        .map(Node::name)
        .filter(
            name ->
                design
                    .picture()
                    .flatMap(picture -> picture.live().instance(name))
                    .filter(type::isInstance)
                    .isPresent())
        .toList();
  }

  private Entry.Choice reference(String property, List<String> others) {
    return new Entry.Choice(
        Stream.concat(Stream.of(NONE), others.stream()).toList(),
        node.properties().get(property) instanceof Value.Ref ref ? ref.name() : NONE,
        name -> set(property, name.equals(NONE) ? null : new Value.Ref(name)));
  }

  /** Empty for a type that has no editor. */
  private Optional<Entry.Input> input(Beans.Property property) {
    String name = property.name();
    Value stored = node.properties().get(name);
    Object now =
        stored instanceof Value.Literal literal
            ? literal.value()
            : window
                ? (stored == null ? OF_WINDOWS.get(name) : null)
                : instance == null ? null : property.read(instance).orElse(null);
    Consumer<@Nullable Value> set = value -> set(name, value);
    if (!property.choices().isEmpty()) {
      Map<String, Value.Constant> options = new LinkedHashMap<>();
      property
          .choices()
          .values()
          .forEach(constant -> options.put(Words.spaced(constant.field()), constant));
      Value chosen = stored instanceof Value.Constant ? stored : property.choices().get(now);
      return Optional.of(
          new Entry.Choice(
              List.copyOf(options.keySet()),
              chosen instanceof Value.Constant constant ? Words.spaced(constant.field()) : "",
              label -> set.accept(options.get(label))));
    }
    if (name.equals("labelFor")) {
      return Optional.of(reference(name, having(Component.class)));
    }
    return typed(property, stored, now, set).or(() -> picked(property.type(), stored, now, set));
  }

  private Optional<Entry.Input> typed(
      Beans.Property property,
      @Nullable Value stored,
      @Nullable Object now,
      Consumer<@Nullable Value> set) {
    Class<?> type = property.type();
    // An emptied field brings the default back.
    BiFunction<List<String>, Function<String, Value>, Optional<Entry.Input>> field =
        (textAndHint, parse) ->
            Optional.of(
                new Entry.Text(
                    textAndHint.get(0),
                    textAndHint.get(1),
                    false,
                    text -> set.accept(text.isBlank() ? null : parse.apply(text))));
    String text = Objects.toString(now, "");
    if (type == boolean.class) {
      return Optional.of(
          new Entry.Flag(
              Boolean.TRUE.equals(now),
              on -> {
                if (window) {
                  set.accept(
                      Boolean.valueOf(on).equals(OF_WINDOWS.get(property.name()))
                          ? null
                          : Value.of(on));
                } else {
                  actions.setFlag(names, property, on);
                }
              }));
    } else if (type == String.class) {
      Consumer<String> write =
          typed -> set.accept(typed.isEmpty() ? null : Value.of(Words.text(typed)));
      return Optional.of(
          text.contains("\n")
                  || (property.name().equals("text")
                      && design.edits().roleOf(node) == Role.SCROLLING)
              ? new Entry.More(
                  text.replace('\n', ' '),
                  null,
                  () ->
                      pickers.lines("Text", "The text that it starts with", text).ifPresent(write))
              : new Entry.Text(text, "", true, write));
    } else if (type == char.class
        || (type == int.class && property.name().matches("mnemonic|displayedMnemonic"))) {
      char letter =
          now instanceof Integer code
              ? (char) code.intValue()
              : now instanceof Character same ? same : 0;
      return field.apply(
          List.of(letter == 0 ? "" : String.valueOf(letter), "a character"),
          typed -> Value.of(typed.strip().charAt(0)));
    } else if (type == int.class
        || type == long.class
        || type == float.class
        || type == double.class) {
      return field.apply(List.of(text, ""), typed -> Value.of(Words.number(typed, type)));
    } else if (type == Dimension.class || type == Insets.class) {
      String hint = type == Insets.class ? LayoutEntries.INSETS : "width, height";
      return field.apply(
          List.of(String.join(", ", Words.literals(stored)), hint),
          typed -> Value.create(type.getName(), Words.sizes(typed, hint).toArray()));
    } else if (type == KeyStroke.class && !(instance instanceof JMenu)) {
      return field.apply(
          List.of(text.replace("pressed ", ""), "such as ctrl S"), PropertyEntries::keyStroke);
    } else if (type == SpinnerModel.class) {
      return field.apply(
          List.of(String.join(", ", Words.literals(stored)), "value, min, max, step"),
          PropertyEntries::spinnerModel);
    }
    return Optional.empty();
  }

  private static Value keyStroke(String typed) {
    String spelled =
        Stream.of(typed.strip().split("[\\s+]+", -1))
            .map(
                word ->
                    word.matches("(?i)ctrl|shift|alt|meta")
                        ? word.toLowerCase(Locale.ROOT)
                        : word.toUpperCase(Locale.ROOT))
            .collect(Collectors.joining(" "));
    if (KeyStroke.getKeyStroke(spelled) == null) {
      throw new Refusal("'" + typed + "' is no key. Write it as in ctrl shift S, or F5.");
    }
    return Value.call("javax.swing.KeyStroke", "getKeyStroke", spelled);
  }

  private static Value spinnerModel(String typed) {
    Object[] numbers =
        Stream.of(typed.strip().split("[\\s,;]+", -1))
            .map(part -> Words.number(part, typed.contains(".") ? double.class : int.class))
            .toArray();
    if (numbers.length != 4) {
      throw new Refusal("Enter the value, the minimum, the maximum and the step.");
    }
    return Value.create("javax.swing.SpinnerNumberModel", numbers);
  }

  private Optional<Entry.Input> picked(
      Class<?> type, @Nullable Value stored, @Nullable Object now, Consumer<@Nullable Value> set) {
    String summary = "Default";
    Icon icon = null;
    Supplier<Optional<Value>> ask;
    if (type == Color.class) {
      Color color = now instanceof Color same ? same : Color.BLACK;
      summary = stored == null ? summary : ColorPicker.hex(color);
      icon = now == null ? null : ColorPicker.swatch(color, 12);
      ask = () -> pickers.color(color);
    } else if (type == Font.class) {
      Font font = now instanceof Font same ? same : new Font(Font.DIALOG, Font.PLAIN, 12);
      summary =
          stored == null
              ? summary
              : font.getName()
                  + " "
                  + font.getSize()
                  + (font.isBold() ? " bold" : "")
                  + (font.isItalic() ? " italic" : "");
      ask = () -> pickers.font(font);
    } else if (type == Icon.class) {
      summary = stored == null ? NONE : IconPicker.nameOf(stored);
      ask = () -> pickers.icon(design, stored);
    } else if (type == Border.class) {
      summary = stored == null ? summary : BorderPicker.Choice.of(stored).toString();
      ask = () -> pickers.border(design, stored);
    } else if (type == ComboBoxModel.class || type == ListModel.class) {
      summary = String.join(", ", Words.texts(stored));
      ask = () -> pickers.items("Items", Words.texts(stored)).map(Presets::items);
    } else if (type == TableModel.class) {
      summary = String.join(", ", Words.texts(stored));
      ask =
          () ->
              pickers.table(
                  Words.texts(stored), now instanceof TableModel model ? model.getRowCount() : 0);
    } else {
      return Optional.empty();
    }
    return Optional.of(new Entry.More(summary, icon, () -> ask.get().ifPresent(set)));
  }
}
