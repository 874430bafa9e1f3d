package dev.graft.git.view;

import dev.graft.core.api.Location;
import dev.graft.core.api.Subscription;
import dev.graft.editor.api.CodeLook;
import dev.graft.git.Operations;
import dev.graft.git.members.FileMerge;
import dev.graft.git.repo.Commit;
import dev.graft.git.repo.FileState;
import dev.graft.git.repo.Past;
import dev.graft.git.repo.Repo;
import dev.graft.language.api.Languages;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ScrollPaneConstants;
import org.jspecify.annotations.Nullable;

/**
 * The one window that shows two versions of a file side by side, with what has happened to its
 * members.
 */
public final class Differences implements AutoCloseable {
  private static final int MAX_MEMBER_ROWS = 6;

  /** A file as a commit, the index or the folder has it. */
  record Version(String id, String path, String label) {}

  private final Operations operations;
  private final Workbench workbench;
  private final Languages languages;
  private final CodeLook look;
  private final Icons icons;
  private @Nullable JDialog window;
  private Subscription following = () -> {};

  Differences(
      Operations operations, Workbench workbench, Languages languages, CodeLook look, Icons icons) {
    this.operations = operations;
    this.workbench = workbench;
    this.languages = languages;
    this.look = look;
    this.icons = icons;
  }

  public void show(FileState file) {
    Version index = new Version(Repo.INDEX, file.path(), "Staged");
    if (file.kind() == FileState.Kind.CONFLICT) {
      sinceLastCommit(file.path());
    } else if (file.staged()) {
      show(new Version("HEAD", file.path(), "Last commit"), index);
    } else {
      show(
          new Version(Repo.INDEX, file.path(), "Staged or committed"),
          new Version(Repo.FOLDER, file.path(), "Your file"));
    }
  }

  public void sinceLastCommit(String path) {
    show(new Version("HEAD", path, "Last commit"), new Version(Repo.FOLDER, path, "Your file"));
  }

  void show(Commit commit, Past.Touched file) {
    show(
        new Version(commit.parent(), file.oldPath(), "Before"),
        new Version(commit.id(), file.path(), commit.shortId() + "  " + commit.subject()));
  }

  private void show(Version older, Version newer) {
    operations.run(
        "Compare",
        (repo, progress) -> {
          Path file = repo.root().resolve(newer.path());
          return Map.entry(
              file,
              Comparison.of(
                  file,
                  repo.content(older.id(), older.path()).orElse(new byte[0]),
                  repo.content(newer.id(), newer.path()).orElse(new byte[0]),
                  FileMerge.isJava(newer.path()) ? FileMerge.java(languages) : Optional.empty()));
        },
        result -> open(result.getKey(), result.getValue(), older, newer));
  }

  private void open(Path file, Comparison comparison, Version older, Version newer) {
    Rectangle bounds = window == null ? workbench.window().getBounds() : window.getBounds();
    bounds.grow(window == null ? -bounds.width / 30 : 0, window == null ? -bounds.height / 16 : 0);
    close();
    JDialog dialog = new JDialog(workbench.window(), "Changes in " + newer.path());
    window = dialog;
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            close();
          }
        });
    dialog.setBounds(bounds);
    fill(dialog, file, comparison, older, newer);
    following = look.onChange(() -> fill(dialog, file, comparison, older, newer));
    dialog.setVisible(true);
  }

  private void fill(
      JDialog dialog, Path file, Comparison comparison, Version older, Version newer) {
    Side left = new Side(comparison, false, file, look);
    Side right = new Side(comparison, true, file, look);
    left.component()
        .getVerticalScrollBar()
        .setModel(right.component().getVerticalScrollBar().getModel());
    left.component().setVerticalScrollBarPolicy(ScrollPaneConstants.VERTICAL_SCROLLBAR_ALWAYS);
    right.component().setVerticalScrollBarPolicy(ScrollPaneConstants.VERTICAL_SCROLLBAR_ALWAYS);
    right
        .component()
        .getHorizontalScrollBar()
        .addAdjustmentListener(
            event -> left.component().getHorizontalScrollBar().setValue(event.getValue()));
    JPanel sides = new JPanel(new GridLayout(1, 2, 2, 0));
    sides.add(titled(left, older));
    sides.add(titled(right, newer));

    NavigableSet<Integer> starts = comparison.starts();
    Runnable next = () -> Optional.ofNullable(starts.higher(right.row())).ifPresent(right::go);
    Runnable previous = () -> Optional.ofNullable(starts.lower(right.row())).ifPresent(right::go);
    Box bar = Box.createHorizontalBox();
    bar.setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 8));
    bar.add(Widgets.iconButton(icons.named("up"), "Previous change (Shift+F7)", previous));
    bar.add(Widgets.iconButton(icons.named("down"), "Next change (F7)", next));
    bar.add(
        Widgets.muted(
            "  "
                + (starts.isEmpty()
                    ? ""
                    : starts.size() + (starts.size() == 1 ? " change.  " : " changes.  "))
                + comparison.note()));
    bar.add(Box.createHorizontalGlue());
    JButton edit = new JButton("Open in Editor");
    edit.setEnabled(Files.isRegularFile(file));
    edit.addActionListener(
        event -> {
          int line =
              comparison.rows().stream()
                  .limit(right.row() + 1L)
                  .mapToInt(Comparison.Row::newer)
                  .max()
                  .orElse(0);
          close();
          workbench.open(new Location(file, Math.max(0, line) + 1, 1));
        });
    bar.add(edit);

    JPanel top = new JPanel(new BorderLayout());
    top.add(bar, BorderLayout.NORTH);
    if (!comparison.members().isEmpty()) {
      top.add(members(comparison, right));
    }
    JPanel all = new JPanel(new BorderLayout());
    all.add(top, BorderLayout.NORTH);
    all.add(sides);
    Widgets.onKey(all, "ESCAPE", this::close);
    Widgets.onKey(all, "F7", next);
    Widgets.onKey(all, "shift F7", previous);
    dialog.setContentPane(all);
    dialog.validate();
    EventQueue.invokeLater(
        () -> {
          right.text().requestFocusInWindow();
          right.go(starts.isEmpty() ? 0 : starts.first());
        });
  }

  private JComponent members(Comparison comparison, Side right) {
    JList<Comparison.Changed> list =
        Widgets.list(
            "Changed members",
            changed ->
                new Widgets.Row(
                    icons.named(
                        changed.entry().older() == null
                            ? "git-added"
                            : changed.entry().newer() == null ? "git-deleted" : "git-modified"),
                    changed.entry().member().title(),
                    (changed.entry().summary() + "   " + changed.entry().formerly()).strip(),
                    ""));
    list.setListData(comparison.members().toArray(new Comparison.Changed[0]));
    list.setVisibleRowCount(Math.min(MAX_MEMBER_ROWS, comparison.members().size()));
    list.addListSelectionListener(
        event ->
            Optional.ofNullable(list.getSelectedValue())
                .ifPresent(changed -> right.go(changed.row())));
    return Widgets.scrolling(list);
  }

  private static JComponent titled(Side side, Version version) {
    JLabel title = Widgets.muted(version.label());
    title.setBorder(BorderFactory.createEmptyBorder(5, 10, 5, 10));
    JPanel panel = new JPanel(new BorderLayout());
    panel.add(title, BorderLayout.NORTH);
    panel.add(side.component());
    return panel;
  }

  @Override
  public void close() {
    following.close();
    following = () -> {};
    if (window != null) {
      window.dispose();
      window = null;
    }
  }
}
