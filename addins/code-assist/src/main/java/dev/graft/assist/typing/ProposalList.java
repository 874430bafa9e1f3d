package dev.graft.assist.typing;

import dev.graft.assist.view.DocumentationView;
import dev.graft.assist.view.Row;
import dev.graft.assist.view.Rows;
import dev.graft.editor.api.Overlay;
import dev.graft.editor.api.TextEditor;
import dev.graft.language.api.CamelHumps;
import dev.graft.language.api.Completion;
import dev.graft.language.api.Documentation;
import dev.graft.language.api.Kind;
import dev.graft.language.api.Trait;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Insets;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JRootPane;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.JToggleButton;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** The completion list with its filter buttons, and documentation beside it. */
final class ProposalList {
  private static final int ROWS = 10;

  /** What the list can be narrowed to. Alt and the label's first letter switches each. */
  enum Filter {
    METHODS("Methods", Kind.METHOD),
    FIELDS("Fields", Kind.FIELD),
    VARIABLES("Variables", Kind.VARIABLE),
    TYPES("Types", Kind.CLASS);

    private final String label;
    private final Kind icon;

    Filter(String label, Kind icon) {
      this.label = label;
      this.icon = icon;
    }

    boolean accepts(Completion item) {
      return switch (item.kind()) {
        case METHOD, CONSTRUCTOR -> this == METHODS;
        case FIELD, CONSTANT -> this == FIELDS;
        case VARIABLE, PARAMETER -> this == VARIABLES;
        default -> this == TYPES && item.kind().isType();
      };
    }
  }

  private final TextEditor editor;
  private final Icons icons;
  private final JList<Completion> list = Rows.list("Proposals", this::row);
  private final JPanel panel = new JPanel(new BorderLayout());
  private final JPanel side = new JPanel(new BorderLayout());
  private final JPanel footer = new JPanel(new BorderLayout());
  private final JLabel hint = Widgets.muted("");
  private final Map<Filter, JToggleButton> buttons = new EnumMap<>(Filter.class);
  private final Overlay overlay;
  private List<Completion> matching = List.of();
  private String typed = "";
  private int start;
  private @Nullable Filter filter;
  private @Nullable Completion picked;

  ProposalList(TextEditor editor, Icons icons, Runnable accept, Runnable selected) {
    this.editor = editor;
    this.icons = icons;
    list.setFocusable(false);
    Widgets.onOpen(list, accept);
    list.addListSelectionListener(event -> selected.run());
    JPanel filters = new JPanel(new FlowLayout(FlowLayout.LEADING, 2, 2));
    for (Filter each : Filter.values()) {
      JToggleButton button = new JToggleButton(each.label, Row.icon(icons, each.icon));
      button.putClientProperty("JButton.buttonType", "toolBarButton");
      button.putClientProperty("FlatLaf.styleClass", "small");
      button.setMargin(new Insets(1, 4, 1, 4));
      button.setFocusable(false);
      button.setToolTipText(
          "Only " + each.label.toLowerCase(Locale.ROOT) + " (Alt+" + each.label.charAt(0) + ")");
      button.addActionListener(event -> toggle(each));
      buttons.put(each, button);
      filters.add(button);
    }
    hint.putClientProperty("FlatLaf.styleClass", "small");
    hint.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, 8));

    footer.add(filters);
    footer.add(hint, BorderLayout.LINE_END);
    JScrollPane scroller = Widgets.scrolling(list);
    scroller.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);

    JPanel main = new JPanel(new BorderLayout());
    main.add(scroller);
    main.add(footer, BorderLayout.SOUTH);
    main.add(Box.createHorizontalStrut(Rows.scaled(460)), BorderLayout.NORTH);
    panel.add(main);
    panel.add(side, BorderLayout.LINE_END);
    overlay = editor.overlay(panel);
  }

  private Row row(Completion item) {
    return new Row(
        Row.icon(icons, item.kind()),
        "",
        item.name(),
        CamelHumps.matched(typed, item.name()),
        item.traits().contains(Trait.DEPRECATED),
        item.detail(),
        item.type(),
        null);
  }

  /** Shows the ranked items for the word that starts at {@code wordStart}. */
  void show(List<Completion> ranked, String word, int wordStart) {
    matching = ranked;
    picked = word.equals(typed) ? picked : null;
    typed = word;
    start = wordStart;
    refill();
  }

  private void refill() {
    Completion[] shown =
        matching.stream()
            .filter(item -> filter == null || filter.accepts(item))
            .toArray(Completion[]::new);
    buttons.forEach(
        (each, button) -> {
          button.setSelected(each == filter);
          button.setEnabled(each == filter || matching.stream().anyMatch(each::accepts));
        });
    footer.setVisible(buttons.values().stream().anyMatch(JToggleButton::isEnabled));
    hint.setText(shown.length == 0 ? "None of this kind" : String.valueOf(shown.length));
    list.setListData(shown);
    list.setVisibleRowCount(Math.max(1, Math.min(ROWS, shown.length)));
    side.removeAll();
    place();
    int index = Math.max(0, Arrays.asList(shown).indexOf(picked));
    list.setSelectedIndex(index);
    list.ensureIndexIsVisible(index);
  }

  private void place() {
    panel.invalidate();
    overlay.show(start, Rows.scaled(29), false);
  }

  /** Puts documentation beside the list, if the window has room for it there. */
  void describe(Optional<Documentation> documentation) {
    JRootPane root = panel.getRootPane();
    if (root == null) {
      return;
    }
    side.removeAll();
    int right = SwingUtilities.convertPoint(panel, side.getX(), 0, root).x;
    Dimension room =
        new Dimension(
            Math.min(Rows.scaled(380), root.getWidth() - right - 4),
            ROWS * list.getFixedCellHeight());
    documentation
        .filter(text -> room.width > Rows.scaled(200) && !text.html().isBlank())
        .ifPresent(
            text -> {
              side.add(new JSeparator(SwingConstants.VERTICAL), BorderLayout.LINE_START);
              side.add(DocumentationView.of(text, editor.textComponent().getFont(), room));
            });
    place();
  }

  /** Moves the selection or switches a filter. False for a key that means nothing here. */
  boolean handle(KeyEvent key) {
    if (key.getModifiersEx() == InputEvent.ALT_DOWN_MASK) {
      Optional<Filter> named =
          Stream.of(Filter.values())
              .filter(each -> each.label.charAt(0) == key.getKeyCode())
              .findFirst();
      named.ifPresent(this::toggle);
      return named.isPresent();
    }
    int size = list.getModel().getSize();
    int now = list.getSelectedIndex();
    int next =
        size == 0 || key.getModifiersEx() != 0
            ? -1
            : switch (key.getKeyCode()) {
              case KeyEvent.VK_DOWN -> (now + 1) % size;
              case KeyEvent.VK_UP -> (now + size - 1) % size;
              case KeyEvent.VK_PAGE_DOWN -> Math.min(size - 1, now + ROWS);
              case KeyEvent.VK_PAGE_UP -> Math.max(0, now - ROWS);
              default -> -1;
            };
    if (next >= 0) {
      list.setSelectedIndex(next);
      list.ensureIndexIsVisible(next);
      picked = list.getSelectedValue();
    }
    return next >= 0;
  }

  private void toggle(Filter chosen) {
    filter = filter == chosen ? null : chosen;
    refill();
  }

  Optional<Completion> selected() {
    return Optional.ofNullable(list.getSelectedValue());
  }

  boolean isShowing() {
    return overlay.isShowing();
  }

  void hide() {
    overlay.hide();
    filter = null;
    picked = null;
    matching = List.of();
    list.setListData(new Completion[0]);
  }
}
