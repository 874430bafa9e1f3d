package dev.graft.git.view;

import dev.graft.core.api.Faults;
import dev.graft.core.api.Subscription;
import dev.graft.git.OpenRepo;
import dev.graft.git.repo.Commit;
import dev.graft.git.repo.Past;
import dev.graft.git.repo.Repo;
import dev.graft.git.repo.Standing;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Lane;
import dev.graft.workbench.api.Menus;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import org.openide.util.Lookup;
import org.openide.util.lookup.AbstractLookup;
import org.openide.util.lookup.InstanceContent;

/** The commits of the current branch, and the message and files of the selected one. */
final class HistoryPad implements Part {
  private static final int PAGE = 500;

  private final OpenRepo open;
  private final History history;
  private final JPanel panel = new JPanel(new BorderLayout());
  private final JLabel scope = Widgets.named(Widgets.muted(""), "History of");
  private final JButton all = new JButton("Show All Files");
  private final JButton more = new JButton("Load More");
  private final JList<Commit> commits =
      Widgets.list(
          "Commits",
          commit -> new Widgets.Row(null, commit.subject(), commit.author(), commit.date()));
  private final JTextArea message = Widgets.named(new JTextArea(), "Message of the commit");
  private final JList<Past.Touched> files;
  private final InstanceContent selected = new InstanceContent();
  private final Lookup selection = new AbstractLookup(selected);
  private final Lane logging;
  private final Lane reading;
  private final List<Subscription> subscriptions;
  private String loadedHead = "?";
  private int limit = PAGE;

  HistoryPad(
      OpenRepo open,
      History history,
      Differences differences,
      Menus menus,
      Icons icons,
      Faults faults) {
    this.open = open;
    this.history = history;
    logging = new Lane(faults::report);
    reading = new Lane(faults::report);
    files =
        Widgets.list(
            "Files of the commit",
            file ->
                new Widgets.Row(
                    icons.named(
                        file.how().matches("added|deleted") ? "git-" + file.how() : "git-modified"),
                    file.path().substring(file.path().lastIndexOf('/') + 1),
                    file.path().substring(0, Math.max(0, file.path().lastIndexOf('/'))),
                    file.how()));
    commits.addListSelectionListener(event -> showCommit());
    menus.attachContextMenu(commits, "/Graft/Git/CommitMenu");
    Runnable compare =
        () ->
            Optional.ofNullable(files.getSelectedValue())
                .ifPresent(file -> differences.show(commits.getSelectedValue(), file));
    Widgets.onOpen(files, compare);
    Widgets.onOpen(commits, compare);
    all.addActionListener(event -> history.show(""));
    more.addActionListener(
        event -> {
          limit *= 4;
          load(Optional.ofNullable(commits.getSelectedValue()).map(Commit::id).orElse(""));
        });
    message.setEditable(false);
    message.setLineWrap(true);
    message.setWrapStyleWord(true);
    message.putClientProperty(
        "FlatLaf.style", "margin: 4,10,4,10; inactiveBackground: $List.background");

    Box bar = Box.createHorizontalBox();
    bar.setBorder(BorderFactory.createEmptyBorder(3, 10, 3, 6));
    Stream.of(scope, Box.createHorizontalGlue(), more, all).forEach(bar::add);
    JPanel left = new JPanel(new BorderLayout());
    left.add(bar, BorderLayout.NORTH);
    left.add(Widgets.scrolling(commits));
    JPanel right = new JPanel(new GridLayout(2, 1, 0, 2));
    right.add(Widgets.scrolling(message));
    right.add(Widgets.scrolling(files));
    left.setPreferredSize(new Dimension(3, 1));
    right.setPreferredSize(new Dimension(2, 1));
    left.setMinimumSize(new Dimension());
    JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, left, right);
    split.setResizeWeight(0.58);
    panel.add(split);
    subscriptions =
        List.of(
            history.onChange(() -> load(history.wanted())),
            open.onChange(
                () -> {
                  if (!open.standing().map(Standing::head).orElse("").equals(loadedHead)) {
                    load("");
                  }
                }));
    load(history.wanted());
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public JComponent focusTarget() {
    return commits;
  }

  @Override
  public Lookup selection() {
    return selection;
  }

  @Override
  public void dispose() {
    logging.cancel();
    reading.cancel();
    subscriptions.forEach(Subscription::close);
  }

  private void load(String wanted) {
    String path = history.path();
    int count = limit;
    Optional<Repo> repo = open.repo();
    loadedHead = open.standing().map(Standing::head).orElse("");
    all.setVisible(!path.isEmpty());
    more.setVisible(false);
    scope.setText(repo.isEmpty() ? "This folder is not in a Git repository." : "Reading…");
    logging.ask(
        progress -> repo.map(it -> new Past(it).log(path, count, progress)).orElse(List.of()),
        found -> {
          if (repo.isPresent()) {
            scope.setText(
                Widgets.plain(
                    (found.isEmpty()
                            ? "No commit"
                            : found.size() + (found.size() == 1 ? " commit" : " commits"))
                        + (path.isEmpty()
                            ? ""
                            : " to " + path.substring(path.lastIndexOf('/') + 1))));
          }
          more.setVisible(found.size() == count);
          commits.setListData(found.toArray(new Commit[0]));
          found.stream()
              .filter(commit -> commit.id().startsWith(wanted))
              .findFirst()
              .ifPresent(commit -> commits.setSelectedValue(commit, true));
        });
  }

  private void showCommit() {
    Commit commit = commits.getSelectedValue();
    selected.set(Stream.ofNullable(commit).toList(), null);
    message.setText(
        commit == null
            ? ""
            : commit.message()
                + "\n\n"
                + commit.author()
                + ", "
                + commit.date()
                + ", "
                + commit.shortId());
    message.setCaretPosition(0);
    files.setListData(new Past.Touched[0]);
    reading.cancel();
    open.repo()
        .filter(repo -> commit != null)
        .ifPresent(
            repo ->
                reading.ask(
                    progress -> new Past(repo).filesOf(commit),
                    found -> {
                      files.setListData(found.toArray(new Past.Touched[0]));
                      found.stream()
                          .filter(file -> file.path().equals(history.path()))
                          .findFirst()
                          .or(() -> found.stream().findFirst())
                          .ifPresent(file -> files.setSelectedValue(file, true));
                    }));
  }
}
