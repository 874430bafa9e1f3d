package dev.graft.explorer.pad;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Severity;
import dev.graft.core.api.Subscription;
import dev.graft.explorer.History;
import dev.graft.explorer.OpenSolution;
import dev.graft.explorer.run.RunCommands;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Menus;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.event.WindowListener;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.DropMode;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTree;
import javax.swing.ToolTipManager;
import javax.swing.tree.TreePath;
import org.openide.util.Lookup;
import org.openide.util.lookup.AbstractLookup;
import org.openide.util.lookup.InstanceContent;

/** The pad: the tree with its toolbar and a notice on the solution's state, or a way to begin. */
final class ExplorerPad implements Part {
  private final OpenSolution open;
  private final SolutionTree tree;
  private final Workbench workbench;
  private final Solutions solutions;
  private final Icons icons;
  private final TreeCommands.Open opening;
  private final CardLayout cards = new CardLayout();
  private final JPanel panel = new JPanel(cards);
  private final JButton openFolder = new JButton("Open Folder…");
  private final JPanel notice = new JPanel(new BorderLayout(Widgets.scaled(6), 0));
  private final JLabel noticeText = new JLabel();
  private final JButton retry = new JButton("Retry");
  private final InstanceContent selected = new InstanceContent();
  private final Lookup selection = new AbstractLookup(selected);
  private final List<Subscription> subscriptions = new ArrayList<>();
  private List<Object> published = List.of();

  ExplorerPad(
      OpenSolution open,
      SolutionTree tree,
      Workbench workbench,
      Solutions solutions,
      Menus menus,
      Icons icons,
      AddinTree addins,
      ViewChoice views,
      History history,
      SourceMoves sources,
      Findings findings,
      Dialogs dialogs) {
    opening = new TreeCommands.Open(tree, open, workbench, dialogs);
    this.open = open;
    this.tree = tree;
    this.workbench = workbench;
    this.solutions = solutions;
    this.icons = icons;

    JTree rows = tree.component();
    menus.attachContextMenu(rows, "/Graft/SolutionExplorer/ContextMenu");
    Widgets.onOpen(rows, this::openSelected);
    Widgets.onKey(rows, "ENTER", this::enter);
    ToolTipManager.sharedInstance().registerComponent(rows);
    rows.setTransferHandler(new RowTransfer(tree, open, history, sources));
    rows.setDropMode(DropMode.ON);
    rows.setDragEnabled(true);
    TreeHeader header =
        new TreeHeader(tree, views, open, menus.toolbar("/Graft/SolutionExplorer/Toolbar"));
    StatusArea status = new StatusArea(icons, rows);
    retry.addActionListener(event -> open.load(true));
    notice.setBorder(Widgets.padding(4, 8, 4, 8));
    notice.add(noticeText, BorderLayout.CENTER);
    notice.add(retry, BorderLayout.LINE_END);
    JPanel top = new JPanel(new BorderLayout());
    top.add(header.component(), BorderLayout.NORTH);
    top.add(notice, BorderLayout.SOUTH);
    JPanel body = new JPanel(new BorderLayout());
    body.add(top, BorderLayout.NORTH);
    body.add(Widgets.scrolling(rows), BorderLayout.CENTER);
    body.add(status.component(), BorderLayout.SOUTH);
    panel.add(body, "tree");
    panel.add(emptyState(addins), "empty");

    subscriptions.add(open.onChange(this::showState));
    subscriptions.add(tree.onSelection(this::publishSelection));
    subscriptions.add(refreshOnActivation());
    subscriptions.add(tree.onSelection(header::update));
    subscriptions.add(header.takeTyping());
    subscriptions.add(header.onFilterFocus(typing -> workbench.setState("explorer.tree", !typing)));
    Runnable tell = () -> status.show(findings.all());
    subscriptions.add(open.onChange(tell));
    subscriptions.add(history.onChange(tell));
    header.update();
    tell.run();
    showState();
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public JComponent focusTarget() {
    return open.folder().isPresent() ? tree.component() : openFolder;
  }

  @Override
  public Lookup selection() {
    return selection;
  }

  @Override
  public void dispose() {
    subscriptions.forEach(Subscription::close);
    ToolTipManager.sharedInstance().unregisterComponent(tree.component());
  }

  /** Network drives tell no watcher, and on macOS it takes seconds to hear of a change. */
  private Subscription refreshOnActivation() {
    WindowListener listener =
        new WindowAdapter() {
          @Override
          public void windowActivated(WindowEvent event) {
            tree.refresh();
          }
        };
    workbench.window().addWindowListener(listener);
    return () -> workbench.window().removeWindowListener(listener);
  }

  private JComponent emptyState(AddinTree addins) {
    Optional<Codon> command =
        addins.codons("/Graft/Workbench/MainMenu/File").stream()
            .filter(item -> item.id().equals("OpenFolder"))
            .findFirst();
    openFolder.setVisible(command.isPresent());
    openFolder.addActionListener(
        event -> command.orElseThrow().create(Runnable.class, workbench.context()).run());
    JPanel empty = new JPanel(new GridBagLayout());
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = 0;
    cell.insets = new Insets(4, 8, 4, 8);
    empty.add(new JLabel("No folder is open."), cell);
    empty.add(Widgets.muted("Open a project, or any folder."), cell);
    empty.add(openFolder, cell);
    return empty;
  }

  private void showState() {
    cards.show(panel, open.folder().isPresent() ? "tree" : "empty");
    List<Diagnostic> errors =
        open.solution().stream()
            .flatMap(solution -> solution.allProblems().stream())
            .filter(problem -> problem.severity() == Severity.ERROR)
            .toList();
    boolean loading = open.status() == OpenSolution.Status.LOADING;
    retry.setEnabled(!loading);
    if (open.status() == OpenSolution.Status.CANCELLED) {
      tell("warning", "Loading stopped", "Loading was cancelled, or failed.", true);
    } else if (!errors.isEmpty()) {
      tell(
          "error",
          errors.size() + (errors.size() == 1 ? " import error" : " import errors"),
          errors.get(0).toString(),
          true);
    } else if (open.solution().isPresent()) {
      notice.setVisible(false);
    } else if (loading) {
      tell("refresh", "Loading…", "The files can be opened meanwhile.", false);
    } else {
      String names = String.join(" or ", solutions.definitionNames());
      tell(
          "info",
          "No solution: files only",
          "This folder has no " + names + ", so nothing is built.",
          false);
    }
  }

  private void tell(String icon, String text, String tip, boolean canRetry) {
    noticeText.setIcon(icons.named(icon));
    noticeText.setText(Widgets.plain(text));
    noticeText.setToolTipText(Widgets.plain(tip));
    retry.setVisible(canRetry);
    notice.setVisible(true);
  }

  private void publishSelection() {
    List<Object> objects = new ArrayList<>();
    Solution solution = open.solution().orElse(null);
    open.solution().ifPresent(objects::add);
    tree.selected()
        .ifPresent(
            row -> {
              Path path = row.path();
              Stream.of(path, row.assembly(), row.address(), row.reference())
                  .filter(Objects::nonNull)
                  .forEach(objects::add);
              if (solution != null) {
                Stream.of(row.deployment(solution), row.location(solution), row.item(solution))
                    .flatMap(Optional::stream)
                    .forEach(objects::add);
              }
              row.opens(solution).ifPresent(objects::add);
              if (path != null && (row.kind().expands() || row.kind() == Row.Kind.FILE)) {
                objects.add(new AddCommand.OnDisk());
              }
              if (path != null
                  && row.kind() == Row.Kind.FILE
                  && row.assembly() != null
                  && row.label().endsWith(".java")) {
                objects.add(new RunCommands.Source(path));
              }
            });
    if (tree.component().getSelectionCount() > 1) {
      objects.add(tree.selection());
    }
    if (!objects.equals(published)) {
      published = objects;
      selected.set(objects, null);
    }
  }

  private void openSelected() {
    if (tree.selected().filter(row -> !row.kind().expands()).isPresent()) {
      opening.run();
    }
  }

  private void enter() {
    JTree rows = tree.component();
    TreePath path = rows.getSelectionPath();
    if (tree.selected().filter(row -> row.kind().expands()).isEmpty()) {
      opening.run();
    } else if (rows.isExpanded(path)) {
      rows.collapsePath(path);
    } else {
      rows.expandPath(path);
    }
  }
}
