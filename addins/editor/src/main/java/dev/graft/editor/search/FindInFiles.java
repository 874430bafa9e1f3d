package dev.graft.editor.search;

import dev.graft.core.api.Location;
import dev.graft.editor.text.Languages;
import dev.graft.workbench.api.Editor;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeModel;
import org.jspecify.annotations.Nullable;

/** The pad that searches the open folder. A service, so that its command can reach it too. */
public final class FindInFiles {
  /** What the search needs of an open editor. */
  public interface Searchable extends Editor {
    JTextComponent textComponent();

    /** Selects {@code length} characters from a place, counting from 1; also while loading. */
    void select(int line, int column, int length);
  }

  private final Workbench workbench;
  private final OpenFolder folder;
  private final Tasks tasks;
  private final Languages languages;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final QueryField find;
  private final JTextField mask = Widgets.named(new JTextField(16), "File mask");
  private final JLabel status = Widgets.named(new JLabel(), "Find in files status");
  private final JButton cancel;
  private final JTree results =
      Widgets.named(new JTree(new DefaultMutableTreeNode()), "Search results");
  private Tasks.@Nullable Task running;
  private int searches;

  FindInFiles(
      Workbench workbench, OpenFolder folder, Tasks tasks, Languages languages, Icons icons) {
    this.workbench = workbench;
    this.folder = folder;
    this.tasks = tasks;
    this.languages = languages;
    find = new QueryField("Find in files", icons);
    mask.putClientProperty("JTextField.placeholderText", "Files: *.java, !*Test.java");
    cancel = Widgets.iconButton(icons.named("stop"), "Cancel search", this::cancel);
    cancel.setEnabled(false);
    JButton start = new JButton("Search");
    start.addActionListener(event -> search());
    results.setRootVisible(false);
    results.setShowsRootHandles(true);
    results.setCellRenderer(new HitRenderer(icons));

    // Unlike a flow, a box lets the fields shrink in a narrow pad.
    Box top = Box.createHorizontalBox();
    top.setBorder(Widgets.padding(5, 6, 5, 0));
    for (JComponent part : List.of(find.component(), mask, start, cancel)) {
      part.setMaximumSize(part.getPreferredSize());
      top.add(part);
      top.add(Box.createHorizontalStrut(Widgets.scaled(6)));
    }
    status.setMinimumSize(new Dimension(0, start.getPreferredSize().height));
    top.add(status);
    panel.add(top, BorderLayout.NORTH);
    panel.add(Widgets.scrolling(results));
    for (JTextField field : List.of(find.component(), mask)) {
      Widgets.onKey(field, "ENTER", this::search);
      Widgets.onKey(field, "DOWN", results::requestFocusInWindow);
    }
    Widgets.onOpen(results, this::openHit);
  }

  private void cancel() {
    if (running != null) {
      running.cancel();
    }
  }

  private void search() {
    cancel();
    int search = ++searches;
    Query query = find.query();
    Optional<Path> root = folder.path();
    results.setModel(new DefaultTreeModel(new DefaultMutableTreeNode()));
    cancel.setEnabled(false);
    find.markFaulty(false);
    if (root.isEmpty() || query.text().isEmpty()) {
      tell(root.isEmpty() ? "Open a folder to search its files" : "Type what to find");
      return;
    }
    try {
      query.pattern();
    } catch (SearchException e) {
      find.markFaulty(true);
      tell(e.reason());
      return;
    }
    Map<Path, String> unsaved = new HashMap<>();
    for (Editor editor : workbench.editors()) {
      if (editor.isModified() && editor instanceof Searchable open) {
        unsaved.put(editor.file(), open.textComponent().getText());
      }
    }
    FileSearch work =
        new FileSearch(
            root.get(), query, new FileMask(mask.getText()), unsaved, languages::detector);
    tell("Searching…");
    cancel.setEnabled(true);
    running =
        tasks.run(
            "Finding in files",
            progress -> work.run(folder::files, progress),
            result -> {
              if (search == searches) {
                show(work.root(), result);
              }
            });
    running.whenEnded(() -> cancel.setEnabled(cancel.isEnabled() && search != searches));
  }

  private void show(Path root, FileSearch.Result result) {
    DefaultMutableTreeNode top = new DefaultMutableTreeNode();
    result
        .hits()
        .forEach(
            (file, hits) ->
                top.add(node(new HitRenderer.FileRow(root.relativize(file), hits.size()), hits)));
    if (!result.skipped().isEmpty()) {
      top.add(node("Not searched", result.skipped()));
    }
    results.setModel(new DefaultTreeModel(top));
    // Rows are measured as they are opened, so only the first files are.
    for (int row = 0; row < Math.min(results.getRowCount(), 300); row++) {
      results.expandRow(row);
    }
    results.setSelectionRow(1);
    tell(result.summary());
  }

  private static DefaultMutableTreeNode node(Object value, List<?> children) {
    DefaultMutableTreeNode node = new DefaultMutableTreeNode(value);
    children.forEach(child -> node.add(new DefaultMutableTreeNode(child)));
    return node;
  }

  private void tell(String text) {
    status.setText(Widgets.plain(text));
    status.setToolTipText(status.getText());
  }

  private void openHit() {
    if (results.getLastSelectedPathComponent() instanceof DefaultMutableTreeNode node
        && node.getUserObject() instanceof FileSearch.Hit hit) {
      Location place = hit.location();
      workbench.open(place);
      if (workbench.activeEditor().orElse(null) instanceof Searchable editor
          && editor.file().equals(place.file())) {
        editor.select(place.line(), place.column(), hit.length());
      }
    }
  }

  /** The class of the pad's codon. */
  record Pad(FindInFiles service) implements Part {
    @Override
    public JComponent component() {
      SwingUtilities.updateComponentTreeUI(service.panel); // it may be older than the theme
      return service.panel;
    }

    @Override
    public JComponent focusTarget() {
      return service.find.component();
    }

    @Override
    public void dispose() {
      service.cancel();
    }
  }

  /** Shows the pad, with the active editor's selection as the text to find. */
  record Open(FindInFiles service, Workbench workbench) implements Runnable {
    @Override
    public void run() {
      if (workbench.activeEditor().orElse(null) instanceof Searchable editor) {
        service.find.offer(editor.textComponent());
      }
      workbench.showPad("FindInFiles", true);
      service.find.focus();
    }
  }
}
