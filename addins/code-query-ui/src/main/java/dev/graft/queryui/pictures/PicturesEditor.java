package dev.graft.queryui.pictures;

import dev.graft.core.api.Faults;
import dev.graft.core.api.Settings;
import dev.graft.core.api.Subscription;
import dev.graft.query.api.CodeBase;
import dev.graft.query.api.Element;
import dev.graft.queryui.Banner;
import dev.graft.queryui.OpenCode;
import dev.graft.queryui.Results;
import dev.graft.workbench.api.Editor;
import dev.graft.workbench.api.EditorFactory;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Lane;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.FontMetrics;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.BoxLayout;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JToggleButton;
import javax.swing.JViewport;
import javax.swing.UIManager;

/**
 * The tab with the four pictures of the open solution. Its file is empty, and only holds its place.
 */
final class PicturesEditor implements Editor {
  static final List<String> PICTURES = List.of("Matrix", "Graph", "Treemap", "Plot");

  /** A choice of what to show; {@code query} is empty for the result of the last query. */
  private record Scope(String label, String query) {
    @Override
    public String toString() {
      return Widgets.plain(label);
    }
  }

  /** The class of the {@code Editor} codon. */
  record Factory(OpenCode open, Results results, Icons icons, Faults faults, Settings settings)
      implements EditorFactory {
    @Override
    public Editor open(Path file, Site site) {
      return new PicturesEditor(file, this);
    }
  }

  private final Path file;
  private final Factory services;
  private final Lane lane;
  private final Banner caption;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final JScrollPane scroller = Widgets.scrolling(new JPanel());
  private final Map<String, JToggleButton> tabs = new LinkedHashMap<>();
  private final JComboBox<Scope> scope =
      new JComboBox<>(
          new Scope[] {
            new Scope("Packages", "MyCode.Packages"),
            new Scope("Assemblies", "MyCode.Assemblies"),
            new Scope("The last query's result", "")
          });
  private final JComboBox<String> leaves = new JComboBox<>(new String[] {"Methods", "Types"});
  private final JComboBox<Metric> size = new JComboBox<>(Metric.SIZES.toArray(Metric[]::new));
  private final JComboBox<Metric> colour = new JComboBox<>(Metric.COLOURS.toArray(Metric[]::new));
  private final JCheckBox tests = new JCheckBox("Tests");
  private final JCheckBox libraries = new JCheckBox("Libraries");
  private final JPanel metrics = new JPanel(new FlowLayout(FlowLayout.LEFT, 3, 2));
  private final Deque<Scope> trail = new ArrayDeque<>();
  private final JButton up;
  private final List<Subscription> subscriptions;
  private List<Object> drawn = List.of();
  private String picture = "Matrix";

  private PicturesEditor(Path file, Factory services) {
    this.file = file;
    this.services = services;
    caption = new Banner(services.icons(), "Picture caption");
    lane =
        new Lane(services.faults()::report)
            .onFailure(() -> show(new Choices.Drawing(null, "The picture could not be made.")));
    up = Widgets.iconButton(services.icons().named("up"), "Back Out", this::backOut);
    panel.add(controls(), BorderLayout.NORTH);
    panel.add(scroller);
    panel.add(caption.component(), BorderLayout.SOUTH);
    // The matrix keeps its headings in place, so scrolled pixels cannot be reused.
    scroller.getViewport().setScrollMode(JViewport.SIMPLE_SCROLL_MODE);
    scroller.getVerticalScrollBar().setUnitIncrement(24);
    scroller.getHorizontalScrollBar().setUnitIncrement(24);
    Widgets.onKey(scroller, "BACK_SPACE", this::backOut);
    subscriptions =
        List.of(
            services.open().watch(panel, () -> true, this::update),
            services
                .settings()
                .onChange(Results.PICTURE, () -> EventQueue.invokeLater(this::update)));
    update();
  }

  private void turnTo(String name) {
    services.settings().put(Results.PICTURE, name);
    update();
  }

  private JComponent controls() {
    // In a narrow tab the list of scopes gives way, where a flow would drop what follows it.
    JPanel row = new JPanel();
    row.setLayout(new BoxLayout(row, BoxLayout.LINE_AXIS));
    row.setBorder(BorderFactory.createEmptyBorder(2, 6, 2, 6));
    for (String name : PICTURES) {
      JToggleButton tab = new JToggleButton(name);
      tab.putClientProperty("JButton.buttonType", "tab");
      tab.addActionListener(event -> turnTo(name));
      tabs.put(name, tab);
      row.add(tab);
    }
    row.add(Box.createHorizontalStrut(8));
    scope.setPrototypeDisplayValue(new Scope("In org.example.shop.orders.web", ""));
    addChoice(row, "Show", scope);
    scope.setMaximumSize(scope.getPreferredSize());
    scope.setMinimumSize(new Dimension());
    row.add(up);
    for (JCheckBox box : List.of(tests, libraries)) {
      box.addActionListener(event -> update());
      row.add(box);
    }
    addChoice(metrics, "Tiles", leaves);
    addChoice(metrics, "Area", size);
    addChoice(metrics, "Colour", colour);
    JPanel both = new JPanel(new BorderLayout());
    both.add(row, BorderLayout.NORTH);
    both.add(metrics, BorderLayout.SOUTH);
    return both;
  }

  private void addChoice(JPanel row, String name, JComboBox<?> box) {
    JLabel label = new JLabel(name);
    label.setLabelFor(box);
    label.setBorder(BorderFactory.createEmptyBorder(0, 4, 0, 6));
    row.add(label);
    row.add(Widgets.named(box, name));
    box.addActionListener(event -> update());
  }

  private Scope scope() {
    return scope.getItemAt(Math.max(0, scope.getSelectedIndex()));
  }

  private void enter(Element holder) {
    Scope inside =
        new Scope(
            "In " + holder.label().replaceFirst(".*\\.(?=.*\\.)", "…"),
            Results.matching(holder)
                + ".selectMany(x => x."
                + (holder.kind() == Element.Kind.ASSEMBLY ? "packages" : "types")
                + ")");
    if (!inside.equals(scope())) {
      trail.push(scope());
      scope.removeItem(inside);
      scope.addItem(inside);
      scope.setSelectedItem(inside);
    }
    if (picture.equals("Plot") && holder.kind() == Element.Kind.PACKAGE) {
      turnTo("Matrix");
    }
  }

  private void backOut() {
    if (!trail.isEmpty()) {
      scope.setSelectedItem(trail.pop());
    }
  }

  private void update() {
    picture = services.settings().get(Results.PICTURE).filter(PICTURES::contains).orElse("Matrix");
    tabs.forEach((name, tab) -> tab.setSelected(name.equals(picture)));
    up.setEnabled(!trail.isEmpty());
    metrics.setVisible(picture.equals("Treemap"));
    libraries.setVisible(picture.equals("Matrix") || picture.equals("Graph"));
    CodeBase code = services.open().code().orElse(null);
    String query =
        scope().query().isEmpty() ? services.results().lastQuery().orElse("") : scope().query();
    Choices choices =
        new Choices(
            picture,
            query,
            tests.isSelected(),
            libraries.isSelected(),
            leaves.getSelectedIndex() == 0 ? Element.Kind.METHOD : Element.Kind.TYPE,
            size.getItemAt(size.getSelectedIndex()),
            colour.getItemAt(colour.getSelectedIndex()));
    if (code == null || query.isEmpty()) {
      lane.cancel();
      drawn = List.of();
      show(
          new Choices.Drawing(
              null,
              code == null
                  ? services.open().absence()
                  : "There is no query yet. Choose Analyze › Query the Code."));
    } else if (panel.isShowing() && !drawn.equals(List.of(code, choices))) {
      drawn = List.of(code, choices);
      caption.show("", "Drawing…");
      FontMetrics font = panel.getFontMetrics(UIManager.getFont("Label.font"));
      Clicks clicks = new Clicks(services.results(), this::enter);
      lane.ask(progress -> choices.draw(code, clicks, font, progress), this::show);
    }
  }

  private void show(Choices.Drawing drawing) {
    boolean focused = focusTarget().isFocusOwner();
    Supplier<Picture> made = drawing.picture();
    scroller.setViewportView(made == null ? new JPanel() : made.get());
    String caveat = services.open().caveat();
    caption.show(
        made == null ? "info" : caveat.isEmpty() ? "" : "warning",
        (caveat + " " + drawing.caption()).strip());
    if (focused) {
      focusTarget().requestFocusInWindow();
    }
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public JComponent focusTarget() {
    return (JComponent) scroller.getViewport().getView();
  }

  @Override
  public void dispose() {
    lane.cancel();
    subscriptions.forEach(Subscription::close);
  }
}
