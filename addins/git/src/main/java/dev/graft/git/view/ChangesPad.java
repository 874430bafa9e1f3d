package dev.graft.git.view;

import dev.graft.core.api.Settings;
import dev.graft.core.api.Subscription;
import dev.graft.git.OpenRepo;
import dev.graft.git.Operations;
import dev.graft.git.repo.FileState;
import dev.graft.git.repo.FileState.Kind;
import dev.graft.git.repo.Past;
import dev.graft.git.repo.Standing;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Menus;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Component;
import java.awt.FlowLayout;
import java.awt.Graphics;
import java.awt.KeyboardFocusManager;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import org.openide.util.Lookup;
import org.openide.util.lookup.AbstractLookup;
import org.openide.util.lookup.InstanceContent;

/** The Git pad: what has changed, what of it is staged, and the next commit's message. */
public final class ChangesPad implements Part {
  /** The selected files, of which there is at least one. */
  public record Chosen(List<FileState> files) {}

  /** Also in the selection, if one of those files has a conflict. */
  public record Conflicting() {}

  /** A file, or the heading of a group of them. */
  private record Line(String heading, List<FileState> files) {}

  /** The message outlives the pad, and Graft. */
  private static final String DRAFT = "git.message";

  private final OpenRepo open;
  private final Operations operations;
  private final Settings settings;
  private final Icons icons;
  private final JPanel panel = new JPanel(new CardLayout());
  private final JList<Line> list = Widgets.list("Changed files", this::describe);
  private final JLabel branch = Widgets.named(new JLabel(), "Current branch");
  private final JTextArea message = Widgets.named(new JTextArea(4, 1), "Commit message");
  private final JCheckBox amend = new JCheckBox("Amend");
  private final JButton commit = new JButton();
  private final JTextArea absence = Widgets.named(Widgets.wrapped(""), "Git status");
  private final JTextArea advice = Widgets.named(Widgets.wrapped(""), "What is under way");
  private final JButton create = new JButton("Create Repository");
  private final InstanceContent selected = new InstanceContent();
  private final Lookup selection = new AbstractLookup(selected);
  private final List<Subscription> subscriptions;
  private String prepared = "";

  ChangesPad(
      OpenRepo open,
      Operations operations,
      Differences differences,
      OpenFolder folder,
      Menus menus,
      Settings settings,
      Icons icons) {
    this.open = open;
    this.operations = operations;
    this.settings = settings;
    this.icons = icons;
    list.setSelectionMode(ListSelectionModel.MULTIPLE_INTERVAL_SELECTION);
    list.addListSelectionListener(event -> select());
    menus.attachContextMenu(list, "/Graft/Git/FileMenu");
    Widgets.onKey(list, "SPACE", () -> operations.toggle(chosen()));
    Widgets.onOpen(
        list,
        () ->
            chosen().stream()
                .findFirst()
                .ifPresent(
                    file -> {
                      if (file.kind() == Kind.CONFLICT) {
                        operations.openConflict(file.path());
                      } else {
                        differences.show(file);
                      }
                    }));
    list.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            int index = list.locationToIndex(event.getPoint());
            if (index >= 0
                && event.getClickCount() == 1
                && SwingUtilities.isLeftMouseButton(event)
                && event.getX() < list.getFixedCellHeight() * 5 / 4
                && list.getCellBounds(index, index).contains(event.getPoint())) {
              operations.toggle(list.getModel().getElementAt(index).files());
            }
          }
        });
    panel.add(changes(menus), "changes");
    panel.add(absence(), "absence");
    create.addActionListener(event -> folder.path().ifPresent(operations::create));
    Runnable update = () -> update(folder.path().isPresent());
    subscriptions = List.of(open.onChange(update), folder.onChange(update));
    update.run();
    open.refresh();
  }

  private JComponent changes(Menus menus) {
    JPanel top = new JPanel(new BorderLayout());
    top.setBorder(BorderFactory.createEmptyBorder(2, 10, 2, 4));
    branch.setIcon(icons.named("git"));
    top.add(branch);
    top.add(menus.toolbar("/Graft/Git/Toolbar"), BorderLayout.LINE_END);

    advice.setBorder(BorderFactory.createEmptyBorder(2, 0, 6, 4));
    top.add(advice, BorderLayout.SOUTH);
    message.setLineWrap(true);
    message.setWrapStyleWord(true);
    message.setText(settings.get(DRAFT).orElse(""));
    message.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    message.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    message.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            keepDraft();
          }
        });
    Widgets.onText(message, this::updateButton);
    Widgets.onKey(message, "ctrl ENTER", () -> commit.doClick(0));
    Widgets.onKey(message, "meta ENTER", () -> commit.doClick(0));
    amend.setToolTipText("Replace the last commit");
    amend.addActionListener(
        event -> {
          updateButton();
          if (amend.isSelected() && message.getText().isBlank()) {
            operations.run(
                "Read the Last Commit",
                (repo, progress) -> new Past(repo).log("", 1, progress),
                last -> last.forEach(each -> message.setText(each.message())));
          }
        });
    commit.setToolTipText("Ctrl+Enter in the message");
    commit.addActionListener(event -> commit());
    JPanel buttons = new JPanel(new BorderLayout());
    buttons.add(amend, BorderLayout.LINE_START);
    buttons.add(commit, BorderLayout.LINE_END);
    JPanel bottom = new JPanel(new BorderLayout(0, 6));
    bottom.setBorder(BorderFactory.createEmptyBorder(6, 8, 8, 8));
    bottom.add(Widgets.muted("Commit message"), BorderLayout.NORTH);
    bottom.add(new JScrollPane(message));
    bottom.add(buttons, BorderLayout.SOUTH);

    JPanel all = new JPanel(new BorderLayout());
    all.add(top, BorderLayout.NORTH);
    all.add(Widgets.scrolling(list));
    all.add(bottom, BorderLayout.SOUTH);
    return all;
  }

  private void commit() {
    String written = message.getText();
    boolean used = message.isEditable();
    operations.commit(
        written,
        amend.isSelected(),
        files(),
        () -> {
          // The next message may have been begun meanwhile.
          if (used && message.getText().equals(written)) {
            message.setText("");
          }
          amend.setSelected(false);
          keepDraft();
        });
  }

  private JComponent absence() {
    absence.putClientProperty("FlatLaf.style", "foreground: $Label.disabledForeground");
    JPanel both = new JPanel(new BorderLayout(0, 10));
    JPanel button = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 0));
    button.add(create);
    both.setBorder(BorderFactory.createEmptyBorder(14, 12, 12, 12));
    both.add(absence, BorderLayout.NORTH);
    both.add(button);
    return both;
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public JComponent focusTarget() {
    return open.standing().isPresent() ? message : create;
  }

  @Override
  public Lookup selection() {
    return selection;
  }

  @Override
  public void dispose() {
    keepDraft();
    subscriptions.forEach(Subscription::close);
  }

  private void keepDraft() {
    String draft = message.getText().equals(prepared) ? "" : message.getText();
    if (!draft.equals(settings.get(DRAFT).orElse(""))) {
      settings.put(DRAFT, draft.isEmpty() ? null : draft);
    }
  }

  private List<FileState> files() {
    return open.standing().map(Standing::files).orElse(List.of());
  }

  private List<FileState> chosen() {
    return list.getSelectedValuesList().stream()
        .flatMap(line -> line.files().stream())
        .distinct()
        .toList();
  }

  private void select() {
    List<FileState> files = chosen();
    List<Object> content = new ArrayList<>();
    if (!files.isEmpty()) {
      content.add(new Chosen(files));
    }
    if (files.stream().anyMatch(file -> file.kind() == Kind.CONFLICT)) {
      content.add(new Conflicting());
    }
    selected.set(content, null);
  }

  private void update(boolean hasFolder) {
    ((CardLayout) panel.getLayout())
        .show(panel, open.standing().isPresent() ? "changes" : "absence");
    absence.setText(
        !open.problem().isEmpty()
            ? open.problem()
            : hasFolder
                ? "This folder is not in a Git repository."
                : "Open a folder to see its changes.");
    create.setVisible(hasFolder && open.problem().isEmpty());
    Set<String> paths =
        list.getSelectedValuesList().stream()
            .filter(line -> line.heading().isEmpty())
            .map(line -> line.files().get(0).path())
            .collect(Collectors.toSet());
    List<Line> lines = new ArrayList<>();
    group(lines, "Conflicts", file -> file.kind() == Kind.CONFLICT);
    group(lines, "Staged", FileState::staged);
    group(lines, "Changes", file -> !file.staged() && file.kind() != Kind.CONFLICT);
    list.setListData(
        (lines.isEmpty() ? List.of(new Line("Nothing has changed", List.of())) : lines)
            .toArray(new Line[0]));
    list.setSelectedIndices(
        IntStream.range(0, lines.size())
            .filter(
                i ->
                    lines.get(i).heading().isEmpty()
                        && paths.contains(lines.get(i).files().get(0).path()))
            .toArray());
    open.standing()
        .ifPresent(
            standing -> {
              branch.setText(Widgets.plain(standing.title()));
              advice.setVisible(!standing.underWay().isEmpty());
              advice.setText(
                  "A "
                      + standing.underWay()
                      + " is under way. "
                      + (standing.hasConflicts()
                          ? "Edit each conflict and tick its file, or right-click to choose a version."
                          : "No conflict is left."));
              // A rebase commits with the messages that it is replaying.
              message.setEditable(!standing.underWay().equals("rebase"));
              amend.setEnabled(standing.underWay().isEmpty() && !standing.head().isEmpty());
              // What Git has prepared goes again when its merge is given up, unless the user has
              // changed it.
              if (message.getText().isBlank() || message.getText().equals(prepared)) {
                message.setText(standing.message());
              }
              prepared = standing.message();
            });
    updateButton();
  }

  private void group(List<Line> lines, String heading, Predicate<FileState> belongs) {
    List<FileState> files = files().stream().filter(belongs).toList();
    if (!files.isEmpty()) {
      lines.add(new Line(heading, files));
      files.forEach(file -> lines.add(new Line("", List.of(file))));
    }
  }

  private void updateButton() {
    String underWay = open.standing().map(Standing::underWay).orElse("");
    boolean staged = files().stream().anyMatch(FileState::staged);
    commit.setText(
        underWay.equals("rebase")
            ? "Continue"
            : staged || amend.isSelected() || !underWay.isEmpty() ? "Commit" : "Commit All");
    commit.setEnabled(
        open.standing().filter(Standing::hasConflicts).isEmpty()
            && (underWay.equals("rebase") || !message.getText().isBlank()));
  }

  private Widgets.Row describe(Line line) {
    if (line.files().isEmpty()) {
      return new Widgets.Row(null, "", line.heading(), "");
    }
    FileState file = line.files().get(0);
    int slash = file.path().lastIndexOf('/');
    Icon box = icons.named(file.staged() ? "git-staged" : "git-unstaged");
    return line.heading().isEmpty()
        ? new Widgets.Row(
            new Beside(
                box,
                icons.named(
                    "git-" + (file.kind() == Kind.UNTRACKED ? Kind.ADDED : file.kind()).label())),
            file.path().substring(slash + 1),
            file.path().substring(0, Math.max(0, slash)),
            file.kind().label())
        : new Widgets.Row(box, line.heading(), String.valueOf(line.files().size()), "");
  }

  private record Beside(Icon first, Icon second) implements Icon {
    @Override
    public void paintIcon(Component owner, Graphics g, int x, int y) {
      first.paintIcon(owner, g, x, y);
      second.paintIcon(owner, g, x + getIconWidth() - second.getIconWidth(), y);
    }

    @Override
    public int getIconWidth() {
      return first.getIconWidth() * 3 / 2 + second.getIconWidth();
    }

    @Override
    public int getIconHeight() {
      return first.getIconHeight();
    }
  }
}
