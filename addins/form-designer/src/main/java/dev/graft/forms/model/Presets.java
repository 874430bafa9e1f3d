package dev.graft.forms.model;

import dev.graft.forms.model.Place.Slot;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a component is like when it is new: enough to be seen, and to be of use at once. */
public final class Presets {
  public static final String SWING = "javax.swing.";

  private Presets() {}

  /** Its names differ from each other, but may be taken in the form. */
  public static Node create(String type, Role role) {
    Node node = Node.of(nameFor(type), type);
    return switch (type.startsWith(SWING) ? node.simpleType() : "") {
      case "JLabel",
          "JButton",
          "JToggleButton",
          "JCheckBox",
          "JRadioButton",
          "JMenu",
          "JMenuItem",
          "JCheckBoxMenuItem",
          "JRadioButtonMenuItem" ->
          node.with(
              "text", Value.of(node.simpleType().substring(1).replaceAll("(?<=.)(?=[A-Z])", " ")));
      case "JTextField", "JPasswordField", "JFormattedTextField" ->
          node.with("columns", Value.of(12));
      case "JComboBox", "JList" -> node.with("model", items(List.of("First", "Second", "Third")));
      case "JTable" ->
          node.with(
                  "model",
                  Value.create(
                      SWING + "table.DefaultTableModel",
                      new Value.Texts(List.of("Name", "Value")),
                      3))
              .with("fillsViewportHeight", Value.of(true));

      case "JProgressBar" -> node.with("value", Value.of(40));
      case "JToolBar" ->
          node.with("floatable", Value.of(false)).withChildren(List.of(swing("JButton")));
      case "JPanel" -> node.with(Layout.Grid.EMPTY);
      case "JTabbedPane" ->
          node.withChildren(
              List.of(
                  panel("tab1", new Place.Tab("Tab 1")), panel("tab2", new Place.Tab("Tab 2"))));
      case "JSplitPane" ->
          node.with("resizeWeight", Value.of(0.5))
              .withChildren(
                  List.of(panel("leftPanel1", Slot.FIRST), panel("rightPanel1", Slot.SECOND)));
      case "JMenuBar" ->
          node.withChildren(
              List.of(
                  swing("JMenu")
                      .named("fileMenu")
                      .with("text", Value.of("File"))
                      .withChildren(List.of(swing("JMenuItem")))));
      default -> role == Role.BEAN ? node.at(new Place.Aside()) : node;
    };
  }

  /** One of Swing's own components, by its simple name. */
  public static Node swing(String simpleName) {
    return create(SWING + simpleName, Role.PLAIN);
  }

  public static Node inScrollPane(Node view) {
    return swing("JScrollPane")
        .with("preferredSize", size(200, 100))
        .withChildren(List.of(view.at(Slot.VIEW)));
  }

  public static Value items(List<String> texts) {
    return Value.create(SWING + "DefaultComboBoxModel", new Value.Texts(texts));
  }

  public static Value size(int width, int height) {
    return Value.create("java.awt.Dimension", width, height);
  }

  /** Such as {@code signInButton} for a {@code button1} that says "Sign in". */
  public static Optional<String> nameAfter(Node node, String caption) {
    String words =
        Pattern.compile("\\p{L}+")
            .matcher(caption)
            .results()
            .limit(3)
            .map(
                word ->
                    word.group().substring(0, 1).toUpperCase(Locale.ROOT)
                        + word.group().substring(1).toLowerCase(Locale.ROOT))
            .collect(Collectors.joining());
    String kind = node.simpleType().replaceFirst("^J", "");
    boolean numbered = node.name().matches("(?i).*" + Pattern.quote(kind) + "\\d+");
    return numbered && words.matches("[A-Za-z]+") && !caption.startsWith("<")
        ? Optional.of(
            Character.toLowerCase(words.charAt(0))
                + words.substring(1)
                + (kind.endsWith("Field") ? "Field" : kind))
        : Optional.empty();
  }

  private static Node panel(String name, Place place) {
    return swing("JPanel").named(name).at(place);
  }

  private static String nameFor(String type) {
    String simple = type.substring(type.lastIndexOf('.') + 1).replaceFirst("^J(?=[A-Z][a-z])", "");
    return simple.substring(0, 1).toLowerCase(Locale.ROOT) + simple.substring(1) + "1";
  }
}
