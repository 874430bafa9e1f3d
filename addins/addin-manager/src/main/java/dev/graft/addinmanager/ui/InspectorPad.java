package dev.graft.addinmanager.ui;

import dev.graft.core.api.Addins;
import dev.graft.core.api.Subscription;
import dev.graft.core.api.Survey;
import dev.graft.core.api.Survey.Declaration;
import dev.graft.core.api.XmlElement;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeCellRenderer;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreeCellRenderer;
import javax.swing.tree.TreePath;
import org.jspecify.annotations.Nullable;

/** The Addin Tree pad: the live tree, and for each codon where it comes from and why it is so. */
final class InspectorPad implements Part {
  private static final int MAX_EXPANDED = 300;

  /** A row: a path, or a codon, whose children lie at {@code path}. */
  private record Item(String path, String label, @Nullable Declaration codon) {}

  private final Addins addins;
  private final Workbench workbench;
  private final JTextField search = Widgets.named(new JTextField(), "Search the addin tree");
  private final JTree tree = Widgets.named(new JTree(new DefaultMutableTreeNode()), "Addin tree");
  private final Facts facts = new Facts("Codon details");
  private final JPanel panel = new JPanel(new BorderLayout());
  private final List<Subscription> subscriptions = new ArrayList<>();
  private Survey survey;
  private String described = "";

  InspectorPad(Addins addins, Workbench workbench, Icons icons) {
    this.addins = addins;
    this.workbench = workbench;
    survey = addins.survey();
    search.putClientProperty("JTextField.placeholderText", "Path, id, addin or attribute");
    search.putClientProperty("JTextField.leadingIcon", icons.named("search"));
    Widgets.onText(search, this::fill);
    Widgets.onKey(search, "DOWN", tree::requestFocusInWindow);
    tree.setRootVisible(false);
    tree.setShowsRootHandles(true);
    tree.setCellRenderer(renderer(icons));
    tree.addTreeSelectionListener(event -> describe());
    Widgets.onOpen(tree, this::openManifest);
    search.addActionListener(event -> openManifest());

    JPanel top = new JPanel(new BorderLayout());
    top.setBorder(Widgets.padding(6, 6, 6, 6));
    top.add(search);
    JSplitPane split =
        new JSplitPane(JSplitPane.VERTICAL_SPLIT, Widgets.scrolling(tree), facts.component());
    split.setResizeWeight(0.5);
    split.getTopComponent().setPreferredSize(new Dimension(1, 1));
    split.getBottomComponent().setPreferredSize(new Dimension(1, 1));
    panel.add(top, BorderLayout.NORTH);
    panel.add(split);
    subscriptions.add(addins.onChange(() -> SwingUtilities.invokeLater(this::reload)));
    subscriptions.add(
        workbench.onChange(
            () -> {
              describe();
              tree.repaint();
            }));
    fill();
  }

  private void openManifest() {
    selected()
        .flatMap(this::declarationOf)
        .map(XmlElement::location)
        .filter(place -> Files.exists(place.file()))
        .ifPresent(workbench::open);
  }

  private TreeCellRenderer renderer(Icons icons) {
    return new DefaultTreeCellRenderer() {
      @Override
      public Component getTreeCellRendererComponent(
          JTree view,
          Object node,
          boolean chosen,
          boolean expanded,
          boolean leaf,
          int row,
          boolean focused) {
        super.getTreeCellRendererComponent(view, node, chosen, expanded, leaf, row, focused);
        if (((DefaultMutableTreeNode) node).getUserObject() instanceof Item item) {
          setText(Widgets.plain(item.label()));
          setIcon(icons.named(item.codon() == null ? "folder" : "codon"));
          if (item.codon() != null
              && item.codon().whyUnavailable(workbench.context()).isPresent()) {
            setForeground(UIManager.getColor("Label.disabledForeground"));
          }
        }
        return this;
      }
    };
  }

  private void reload() {
    survey = addins.survey();
    fill();
  }

  private void fill() {
    Set<String> expanded = new HashSet<>();
    IntStream.range(0, tree.getRowCount())
        .filter(tree::isExpanded)
        .forEach(row -> expanded.add(itemAt(tree.getPathForRow(row)).path()));
    String selected = selected().map(Item::path).orElse("");
    String wanted = search.getText().strip().toLowerCase(Locale.ROOT);
    Map<String, DefaultMutableTreeNode> nodes =
        new HashMap<>(Map.of("", new DefaultMutableTreeNode()));
    Set<String> shown = new HashSet<>();
    survey.codons().stream()
        .filter(codon -> matches(codon, wanted))
        .forEach(
            codon -> {
              for (String path = codon.childPath(); !path.isEmpty() && shown.add(path); ) {
                path = parent(path);
              }
            });
    for (Declaration codon : survey.codons()) {
      if (shown.contains(codon.childPath())) {
        DefaultMutableTreeNode node =
            new DefaultMutableTreeNode(
                new Item(
                    codon.childPath(),
                    codon.id().isEmpty() ? "(" + codon.element().name() + ")" : codon.id(),
                    codon));
        nodeAt(codon.path(), nodes).add(node);
        nodes.putIfAbsent(codon.childPath(), node);
      }
    }
    // Extension points that nobody has used yet are what an author looks for.
    survey.addins().stream()
        .flatMap(addin -> survey.definitions(addin.id()).stream())
        .flatMap(point -> point.attribute("path").stream())
        .filter(path -> path.toLowerCase(Locale.ROOT).contains(wanted))
        .forEach(path -> nodeAt(path, nodes));
    tree.setModel(new DefaultTreeModel(nodes.get("")));
    for (int row = 0; row < tree.getRowCount(); row++) {
      Item item = itemAt(tree.getPathForRow(row));
      if (expanded.contains(item.path())
          || parent(item.path()).isEmpty()
          || (!wanted.isEmpty() && row < MAX_EXPANDED)) {
        tree.expandRow(row);
      }
      boolean firstMatch =
          tree.isSelectionEmpty()
              && !wanted.isEmpty()
              && item.codon() != null
              && matches(item.codon(), wanted);
      if (item.path().equals(selected) || firstMatch) {
        tree.setSelectionRow(row);
      }
    }
    describe();
  }

  private static boolean matches(Declaration codon, String wanted) {
    return (codon.childPath()
            + " "
            + codon.addin()
            + " "
            + codon.element().name()
            + " "
            + codon.element().attributes().values())
        .toLowerCase(Locale.ROOT)
        .contains(wanted);
  }

  private static String parent(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  private static DefaultMutableTreeNode nodeAt(
      String path, Map<String, DefaultMutableTreeNode> nodes) {
    DefaultMutableTreeNode node = nodes.get(path);
    if (node == null) {
      node =
          new DefaultMutableTreeNode(
              new Item(path, path.substring(path.lastIndexOf('/') + 1), null));
      nodeAt(parent(path), nodes).add(node);
      nodes.put(path, node);
    }
    return node;
  }

  private static Item itemAt(TreePath row) {
    return (Item) ((DefaultMutableTreeNode) row.getLastPathComponent()).getUserObject();
  }

  private Optional<Item> selected() {
    return Optional.ofNullable(tree.getSelectionPath()).map(InspectorPad::itemAt);
  }

  private Optional<XmlElement> declarationOf(Item item) {
    return item.codon() != null
        ? Optional.of(item.codon().element())
        : survey.extensionPoint(item.path());
  }

  private void describe() {
    Map<String, String> lines = new LinkedHashMap<>();
    Item item = selected().orElse(null);
    String heading =
        item == null ? "Select a codon or a path. Enter opens its manifest." : item.label();
    Declaration codon = item == null ? null : item.codon();
    if (codon != null) {
      heading = codon.element().name() + " " + codon.id();
      lines.put("Now", codon.whyUnavailable(workbench.context()).orElse("Available."));
      lines.put("Addin", codon.addin());
    }
    if (item != null) {
      declarationOf(item)
          .ifPresent(
              element ->
                  lines.put(
                      "Manifest",
                      element.location().file().getFileName() + ":" + element.location().line()));
      lines.put(
          "Place",
          codon == null ? item.path() : codon.path() + "\n" + String.join("\n", codon.whyHere()));
      declarationOf(item)
          .ifPresent(
              element ->
                  lines.put(
                      codon == null ? "Extension point" : "Attributes",
                      element.attributes().entrySet().stream()
                          .map(entry -> entry.getKey() + " = " + entry.getValue())
                          .collect(Collectors.joining("\n"))));
    }
    // Writing the same text again would scroll it back to the top.
    if (!described.equals(heading + lines)) {
      described = heading + lines;
      facts.show(heading, lines);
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
  public void dispose() {
    subscriptions.forEach(Subscription::close);
  }
}
