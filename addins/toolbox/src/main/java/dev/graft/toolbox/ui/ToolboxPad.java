package dev.graft.toolbox.ui;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Settings;
import dev.graft.core.api.Severity;
import dev.graft.core.api.Subscription;
import dev.graft.editor.api.TextEditor;
import dev.graft.toolbox.api.Category;
import dev.graft.toolbox.api.Tool;
import dev.graft.toolbox.api.ToolTarget;
import dev.graft.toolbox.library.Changes;
import dev.graft.toolbox.library.Discovery;
import dev.graft.toolbox.library.References;
import dev.graft.toolbox.library.ToolLibrary;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Menus;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.HierarchyEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.ToolTipManager;
import org.openide.util.Lookup;
import org.openide.util.lookup.AbstractLookup;
import org.openide.util.lookup.InstanceContent;

/** The pad: the categories that suit the active editor, with a search field. */
final class ToolboxPad implements Part {
  static final String SHOW_HIDDEN = "toolbox.showHidden";
  private static final String COLLAPSED = "toolbox.collapsed";
  private static final String TARGETS = "/Graft/Toolbox/Targets";
  private static final String ANY_TEXT = "text";

  private final ToolLibrary library;
  private final Discovery discovery;
  private final Workbench workbench;
  private final AddinTree tree;
  private final Settings settings;
  private final Notifications notifications;
  private final OwnComponents own;
  private final ToolList list;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final JTextField search = Widgets.named(new JTextField(), "Search tools");
  private final JLabel hint = Widgets.muted("");
  private final InstanceContent content = new InstanceContent();
  private final Lookup selection = new AbstractLookup(content);
  private final List<Subscription> subscriptions;
  private List<Category> categories = List.of();
  private List<Row> rows = List.of();
  private String scope = "";

  ToolboxPad(
      ToolLibrary library,
      Discovery discovery,
      Workbench workbench,
      AddinTree tree,
      Settings settings,
      Notifications notifications,
      Tasks tasks,
      Icons icons,
      Menus menus) {
    this.library = library;
    this.discovery = discovery;
    this.workbench = workbench;
    this.tree = tree;
    this.settings = settings;
    this.notifications = notifications;
    list = new ToolList(icons);
    own = new OwnComponents(discovery, tasks, this::refresh);
    subscriptions =
        List.of(
            library.onChange(this::refresh),
            own::close,
            settings.onChange("toolbox.", () -> EventQueue.invokeLater(this::refresh)),
            workbench.onChange(
                () -> {
                  if (!scope.equals(currentScope())) {
                    search.setText("");
                    refresh();
                  }
                }));
    search.putClientProperty("JTextField.placeholderText", "Search");
    search.putClientProperty("JTextField.leadingIcon", icons.named("search"));
    search.putClientProperty("JTextField.showClearButton", true);
    JPanel top = new JPanel(new BorderLayout(4, 0));
    top.setBorder(BorderFactory.createEmptyBorder(6, 6, 6, 4));
    top.add(search);
    top.add(menus.toolbar("/Graft/Toolbox/Toolbar"), BorderLayout.EAST);
    hint.setBorder(BorderFactory.createEmptyBorder(6, 10, 6, 10));
    panel.add(top, BorderLayout.NORTH);
    panel.add(Widgets.scrolling(list));
    panel.add(hint, BorderLayout.SOUTH);
    menus.attachContextMenu(list, "/Graft/Toolbox/ContextMenu");
    listen();
    select();
  }

  private void listen() {
    ToolDrag drag = new ToolDrag(this, list);
    // The list's own listeners would move the selection along with a drag.
    Stream.of(list.getMouseMotionListeners())
        .filter(listener -> !(listener instanceof ToolTipManager))
        .forEach(list::removeMouseMotionListener);
    list.addMouseListener(drag);
    list.addMouseMotionListener(drag);
    list.setTransferHandler(new SnippetDrop(this));
    list.addListSelectionListener(event -> select());
    list.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            refresh(); // A jar may have gone, or come back.
          }
        });
    panel.addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
            refresh();
          }
        });
    Widgets.onKey(list, "ESCAPE", drag::end);
    Widgets.onKey(panel, "ENTER", () -> selected().ifPresent(this::activate));
    Widgets.onKey(search, "ESCAPE", () -> search.setText(""));
    Widgets.onKey(search, "DOWN", () -> step(1));
    Widgets.onKey(search, "UP", () -> step(-1));
    Widgets.onText(
        search,
        () -> {
          refresh();
          String wanted = search.getText().strip();
          rows.stream()
              .filter(row -> row.tool() != null && !wanted.isEmpty())
              .min(Comparator.comparing(row -> !row.label().equalsIgnoreCase(wanted)))
              .ifPresent(row -> list.setSelectedValue(row, true));
        });
  }

  private void step(int by) {
    int index = list.getSelectedIndex() + by;
    if (index >= 0 && index < rows.size()) {
      list.setSelectedValue(rows.get(index), true);
    }
  }

  Optional<Row> selected() {
    return Optional.ofNullable(list.getSelectedValue());
  }

  private void select() {
    content.set(Stream.concat(Stream.of(this), selected().stream()).toList(), null);
  }

  private Optional<Codon> targetCodon() {
    return tree.codons(TARGETS).stream()
        .filter(codon -> codon.availability(workbench.context()) == Codon.Availability.AVAILABLE)
        .findFirst();
  }

  private Optional<TextEditor> textEditor() {
    return workbench
        .activeEditor()
        .filter(TextEditor.class::isInstance)
        .map(TextEditor.class::cast);
  }

  /** A target's id, or a slash and the name of a text file, or nothing. */
  private String currentScope() {
    return targetCodon()
        .map(Codon::id)
        .or(() -> textEditor().map(editor -> "/" + editor.file().getFileName()))
        .orElse("");
  }

  boolean isForText() {
    return scope.startsWith("/");
  }

  /** The scope for a category that is made now. */
  String scopeForNew() {
    return !isForText()
        ? scope
        : scope.contains(".")
            ? scope.substring(scope.lastIndexOf('.')).toLowerCase(Locale.ROOT)
            : ANY_TEXT;
  }

  Optional<ToolTarget> target() {
    return targetCodon()
        .map(codon -> codon.create(ToolTarget.class, workbench.context()))
        .or(
            () ->
                textEditor()
                    .filter(TextEditor::hasText)
                    .map(editor -> new TextTarget(editor, notifications)));
  }

  private boolean suits(Category category) {
    return isForText()
        ? category.scope().equals(ANY_TEXT)
            || (category.scope().startsWith(".")
                && scope.toLowerCase(Locale.ROOT).endsWith(category.scope()))
        : category.scope().equals(scope);
  }

  private Set<String> collapsed() {
    return new TreeSet<>(settings.get(COLLAPSED).orElse("").lines().toList());
  }

  private void refresh() {
    if (!panel.isShowing()) {
      return;
    }
    scope = currentScope();
    categories = library.all(scope.equals("form") ? own.get() : List.of());
    String wanted = search.getText().strip().toLowerCase(Locale.ROOT);
    boolean all = settings.getBoolean(SHOW_HIDDEN, false);
    Set<String> collapsed = collapsed();
    List<Row> fresh = new ArrayList<>();
    for (Category category : categories) {
      List<Tool> tools =
          category.tools().stream()
              .filter(tool -> all || !library.isHidden(tool.id()))
              .filter(
                  tool ->
                      (tool.label() + "\n" + tool.value())
                          .toLowerCase(Locale.ROOT)
                          .contains(wanted))
              .toList();
      if (suits(category)
          && (all || !library.isHidden(category.id()))
          && (wanted.isEmpty() || !tools.isEmpty())) {
        boolean shut = wanted.isEmpty() && collapsed.contains(category.id());
        fresh.add(new Row(category, null, shut, library.isHidden(category.id()), ""));
        if (!shut) {
          tools.forEach(
              tool ->
                  fresh.add(
                      new Row(
                          category,
                          tool,
                          false,
                          library.isHidden(tool.id()),
                          References.problem(tool).orElse(""))));
        }
      }
    }
    if (!fresh.equals(rows)) {
      String kept = selected().map(Row::id).orElse("");
      rows = fresh;
      list.setListData(rows.toArray(Row[]::new));
      rows.stream()
          .filter(row -> row.id().equals(kept))
          .findFirst()
          .ifPresent(row -> list.setSelectedValue(row, false));
    }
    hint.setText(
        scope.isEmpty()
            ? "Open a file to see its tools."
            : rows.isEmpty() && !wanted.isEmpty()
                ? "No tool matches."
                : "Drag text here to keep it.");
    hint.setVisible(scope.isEmpty() || isForText() || (rows.isEmpty() && !wanted.isEmpty()));
  }

  /** Inserts a tool, or opens or shuts a category. */
  void activate(Row row) {
    if (row.tool() != null) {
      use(row, tool -> target().filter(target -> target.insert(tool)).isPresent());
      return;
    }
    Set<String> collapsed = collapsed();
    if (!collapsed.remove(row.id())) {
      collapsed.add(row.id());
    }
    settings.put(COLLAPSED, String.join("\n", collapsed));
  }

  /** Hands a row's tool to the editor, and gives its assembly what the tool needs. */
  void use(Row row, Predicate<Tool> handOver) {
    Tool tool = row.tool();
    if (tool != null) {
      References.problem(tool)
          .ifPresentOrElse(
              problem ->
                  notifications.show(Severity.WARNING, tool.label() + " cannot be used", problem),
              () -> {
                if (handOver.test(tool)) {
                  workbench
                      .activeEditor()
                      .ifPresent(
                          editor -> References.add(discovery.current(), editor.file(), tool));
                }
              });
    }
  }

  /** Moves a row to the gap above the row with an index. */
  void move(Row row, int gap) {
    Row above = gap > 0 && gap <= rows.size() ? rows.get(gap - 1) : null;
    if (gap > rows.size() || (above != null && above.id().equals(row.id()))) {
      return;
    }
    if (row.tool() == null) {
      List<String> order =
          placed(
              categories.stream().map(Category::id),
              row.id(),
              above == null ? "" : above.category().id());
      change(changes -> changes.arrangeCategories(order));
    } else if (above != null) {
      List<String> order =
          placed(above.category().tools().stream().map(Tool::id), row.id(), above.id());
      change(changes -> changes.arrange(above.category().id(), order, row.id()));
    }
  }

  private static List<String> placed(Stream<String> ids, String moved, String after) {
    List<String> order = ids.collect(Collectors.toCollection(ArrayList::new));
    if (!moved.equals(after)) {
      order.remove(moved);
      order.add(order.indexOf(after) + 1, moved);
    }
    return order;
  }

  /** Moves a row past its neighbour. */
  void move(Row row, boolean up) {
    List<Row> peers =
        row.tool() == null ? rows.stream().filter(each -> each.tool() == null).toList() : rows;
    int neighbour = peers.indexOf(row) + (up ? -1 : 1);
    if (neighbour >= 0 && neighbour < peers.size()) {
      move(row, rows.indexOf(peers.get(neighbour)) + (up ? 0 : 1));
    }
  }

  boolean addSnippet(String text) {
    Tool tool = Snippets.of(text).orElse(null);
    if (tool == null) {
      notifications.status("A snippet has from 1 to 100,000 characters.");
      return false;
    }
    String home = scopeForNew();
    change(
        changes ->
            changes.add(new Category("snippets:" + home, "My Snippets", home, List.of(tool))));
    reveal(tool.id());
    return true;
  }

  void reveal(String id) {
    search.setText("");
    rows.stream()
        .filter(row -> row.id().equals(id))
        .findFirst()
        .ifPresent(
            row -> {
              list.ensureIndexIsVisible(
                  Math.min(
                      rows.size() - 1,
                      rows.indexOf(row)
                          + (row.tool() == null ? row.category().tools().size() : 0)));
              list.setSelectedValue(row, true);
            });
  }

  /** Makes a change and stores it. */
  void change(Consumer<Changes> step) {
    library.change(step);
    try {
      library.save();
    } catch (DiagnosticException e) {
      notifications.show(Severity.ERROR, "The toolbox was not saved", e.diagnostic().toString());
    }
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public JComponent focusTarget() {
    return search;
  }

  @Override
  public Lookup selection() {
    return selection;
  }

  @Override
  public void dispose() {
    subscriptions.forEach(Subscription::close);
  }
}
