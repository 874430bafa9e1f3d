package dev.graft.testing.ui;

import dev.graft.core.api.Location;
import dev.graft.core.api.Settings;
import dev.graft.core.api.Subscription;
import dev.graft.testing.run.Results;
import dev.graft.testing.run.TestNode;
import dev.graft.testing.run.Traces;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Menus;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JSplitPane;
import javax.swing.JTree;
import javax.swing.SwingConstants;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreePath;
import javax.swing.tree.TreeSelectionModel;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.openide.util.lookup.AbstractLookup;
import org.openide.util.lookup.InstanceContent;

/** The latest run as a tree that fills as tests end, beside the details of the selected one. */
final class TestsPad implements Part {
  private static final String SHOW_PASSED = "testing.showPassed";
  private final Runs runs;
  private final Workbench workbench;
  private final Settings settings;
  private final DefaultTreeModel model = new DefaultTreeModel(new DefaultMutableTreeNode());
  private final JTree tree = Widgets.named(new JTree(model), "Test results");
  private final Map<TestNode, DefaultMutableTreeNode> rows = new HashMap<>();
  private final Details details;
  private final JLabel summary = Widgets.named(new JLabel(), "Test summary");
  private final JProgressBar bar = Widgets.named(new JProgressBar(), "Test progress");
  private final JPanel panel = new JPanel(new BorderLayout());
  private final InstanceContent selected = new InstanceContent();
  private final Lookup selection = new AbstractLookup(selected);
  private final List<Subscription> subscriptions;
  private @Nullable Results shown;

  TestsPad(Runs runs, Workbench workbench, Settings settings, Menus menus, Icons icons) {
    this.runs = runs;
    this.workbench = workbench;
    this.settings = settings;
    details = new Details(workbench);
    tree.setRootVisible(false);
    tree.setShowsRootHandles(true);
    tree.setToggleClickCount(0);
    tree.getSelectionModel().setSelectionMode(TreeSelectionModel.SINGLE_TREE_SELECTION);
    tree.setCellRenderer(
        (owner, row, isSelected, expanded, leaf, index, focused) ->
            render((DefaultMutableTreeNode) row, icons));
    tree.addTreeSelectionListener(
        event -> {
          selected.set(current().stream().toList(), null);
          showDetails();
        });
    Widgets.onOpen(tree, this::open);
    menus.attachContextMenu(tree, "/Graft/Testing/ContextMenu");

    JPanel state =
        new JPanel(new FlowLayout(FlowLayout.LEADING, Widgets.scaled(10), Widgets.scaled(7)));
    state.add(bar);
    state.add(summary);
    JPanel header = new JPanel(new BorderLayout());
    header.add(menus.toolbar("/Graft/Testing/Toolbar"), BorderLayout.LINE_START);
    header.add(state);
    JComponent left = Widgets.scrolling(tree);
    JComponent right = details.component();
    left.setPreferredSize(new Dimension(40, 10));
    right.setPreferredSize(new Dimension(60, 10));
    JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, true, left, right);
    split.setResizeWeight(0.4);
    panel.add(header, BorderLayout.NORTH);
    panel.add(split);
    subscriptions =
        List.of(
            runs.onChange(this::update),
            settings.onChange(SHOW_PASSED, () -> EventQueue.invokeLater(this::rebuild)));
    rebuild();
  }

  static String iconOf(TestNode.State state) {
    return "test-" + state.name().toLowerCase(Locale.ROOT);
  }

  private static JComponent render(DefaultMutableTreeNode row, Icons icons) {
    JPanel line = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 3));
    line.setOpaque(false);
    if (row.getUserObject() instanceof TestNode node) {
      String name = node.name().replaceAll("\\s", " ");
      name = name.length() > 200 ? name.substring(0, 200) + "…" : name;
      long millis = node.elapsed().toMillis();
      line.add(
          new JLabel(
              Widgets.plain(name), icons.named(iconOf(node.state())), SwingConstants.LEADING));
      line.add(
          Widgets.muted(
              !node.hasEnded() || node.state() == TestNode.State.SKIPPED
                  ? ""
                  : "   "
                      + (millis < 1000
                          ? millis + " ms"
                          : Math.round(millis / 100.0) / 10.0 + " s")));
      Widgets.named(line, name + ", " + node.state().name().toLowerCase(Locale.ROOT));
    }
    return line;
  }

  private void rebuild() {
    shown = runs.results();
    rows.clear();
    model.setRoot(new DefaultMutableTreeNode());
    follow(shown.all().toList());
  }

  private void update() {
    if (!runs.results().equals(shown)) {
      rebuild();
    } else {
      follow(runs.changed());
    }
  }

  private void follow(List<TestNode> changed) {
    Results results = runs.results();
    boolean showPassed = settings.getBoolean(SHOW_PASSED, true);
    for (TestNode node : new LinkedHashSet<>(changed)) {
      if (showPassed || node.failedItself() || node.state() == TestNode.State.SKIPPED) {
        model.nodeChanged(rowOf(node));
      }
      if (node.failedItself()) {
        reveal(node);
      }
    }
    results.assemblies().stream()
        .filter(rows::containsKey)
        .forEach(root -> model.nodeChanged(rowOf(root)));
    if (tree.isSelectionEmpty()) {
      for (int row = 0; row < tree.getRowCount() && results.found() <= 50; row++) {
        tree.expandRow(row);
      }
    }
    tree.repaint();
    if (changed.isEmpty() || current().filter(changed::contains).isPresent()) {
      showDetails();
    }
    summary.setText(summaryOf(results));
    bar.setVisible(runs.isRunning() || results.ended() > 0);
    bar.setMaximum(
        runs.isRunning() || !runs.status().isEmpty() ? results.found() : results.ended());
    bar.setValue(results.ended());
    bar.putClientProperty(
        "FlatLaf.style", "foreground: $Graft." + (results.failed() > 0 ? "error" : "success"));
  }

  private String summaryOf(Results results) {
    if (results.found() == 0) {
      return !runs.status().isEmpty()
          ? runs.status()
          : runs.isRunning() ? "Starting…" : "No tests have run yet.";
    }
    return (runs.status() + " " + results.summary()).strip()
        + (runs.isRunning()
            ? ", " + Math.max(0, results.found() - results.ended()) + " to go"
            : "");
  }

  /** Makes it, and those above it, when it is first needed. */
  private DefaultMutableTreeNode rowOf(TestNode node) {
    DefaultMutableTreeNode row = rows.get(node);
    if (row == null) {
      row = new DefaultMutableTreeNode(node);
      DefaultMutableTreeNode parent =
          node.parent().map(this::rowOf).orElse((DefaultMutableTreeNode) model.getRoot());
      rows.put(node, row);
      model.insertNodeInto(row, parent, parent.getChildCount());
      if (parent.getLevel() < 2 && parent.getChildCount() == 1) {
        tree.expandPath(new TreePath(parent.getPath()));
      }
    }
    return row;
  }

  /** The first failure is selected, unless the user is looking at something else. */
  private void reveal(TestNode failure) {
    TreePath path = new TreePath(rowOf(failure).getPath());
    tree.makeVisible(path);
    if (tree.isSelectionEmpty()) {
      tree.setSelectionPath(path);
      Rectangle row = tree.getPathBounds(path);
      EventQueue.invokeLater(
          () -> tree.scrollRectToVisible(new Rectangle(0, row.y, 1, row.height)));
    }
  }

  private Optional<TestNode> current() {
    return Optional.ofNullable((DefaultMutableTreeNode) tree.getLastSelectedPathComponent())
        .map(row -> (TestNode) row.getUserObject());
  }

  private void showDetails() {
    details.show(current().map(List::of).orElse(runs.results().assemblies()), runs.traces());
  }

  /** Where it failed; else its method or its class. */
  private void open() {
    TestNode node = current().orElse(null);
    Traces traces = runs.traces().orElse(null);
    if (node != null && traces != null) {
      traces
          .placeOf(node)
          .or(() -> traces.sourceOf(node).map(file -> declaration(file, node)))
          .ifPresent(workbench::open);
    }
  }

  private static Location declaration(Path file, TestNode node) {
    try {
      String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      Matcher type =
          Pattern.compile(
                  "\\bclass\\s+"
                      + Pattern.quote(node.className().replaceFirst(".*[.$]", ""))
                      + "\\b")
              .matcher(text);
      Matcher method =
          Pattern.compile("[\\w>\\]][ \\t]+" + Pattern.quote(node.method()) + "\\s*\\(")
              .matcher(text);
      int start = type.find() ? type.start() : 0;
      int offset = !node.method().isEmpty() && method.find(start) ? method.start() : start;
      return new Location(
          file, 1 + (int) text.substring(0, offset).chars().filter(c -> c == '\n').count(), 1);
    } catch (IOException e) {
      return Location.of(file);
    }
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public JComponent focusTarget() {
    return tree;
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
