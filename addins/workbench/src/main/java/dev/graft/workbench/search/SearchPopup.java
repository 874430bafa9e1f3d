package dev.graft.workbench.search;

import com.formdev.flatlaf.util.UIScale;
import dev.graft.core.api.Location;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import dev.graft.workbench.commands.Commands;
import dev.graft.workbench.dialogs.Candidate;
import dev.graft.workbench.dialogs.FilterList;
import dev.graft.workbench.dialogs.Fuzzy;
import dev.graft.workbench.editors.Editors;
import dev.graft.workbench.editors.FolderService;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.event.ActionEvent;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.swing.Action;
import javax.swing.Icon;
import javax.swing.JFrame;
import javax.swing.JLayeredPane;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** The search box while it is open. It lies inside the window, so no key is lost on the way in. */
final class SearchPopup {
  private static final Pattern LINE = Pattern.compile("(.*?):(\\d{0,9})");

  private final Lookup services;
  private final JFrame frame;
  private final Runnable closed;
  private final List<Candidate> commands = new ArrayList<>();
  private final List<Candidate> openFiles = new ArrayList<>();
  private final List<Candidate> everything = new ArrayList<>();
  private final FilterList list;
  private final JPanel card = new JPanel(new BorderLayout());
  private final JPanel shield = new JPanel(null);
  private final @Nullable Component focusBefore =
      KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner();
  private final Icons icons;
  private final FolderService folder;
  private Tasks.@Nullable Task listing;
  private boolean chooseWhenListed;
  private int line;

  SearchPopup(Lookup services, JFrame frame, String name, Runnable closed) {
    this.services = services;
    this.frame = frame;
    this.closed = closed;
    icons = services.lookup(Icons.class);
    folder = services.lookup(FolderService.class);
    for (Action action : services.lookup(Commands.class).available()) {
      commands.add(command(action));
    }
    for (Location position : services.lookup(Editors.class).positions()) {
      openFiles.add(file(position.file()));
    }
    everything.addAll(openFiles);
    everything.addAll(commands);
    list =
        new FilterList(
            name,
            "A command or a file. Start with > for commands only, end with :12 for a line",
            this::search);
  }

  private Candidate command(Action action) {
    String name = String.valueOf(action.getValue(Action.NAME));
    String group = String.valueOf(action.getValue(Action.LONG_DESCRIPTION));
    Icon icon = action.getValue(Action.SMALL_ICON) instanceof Icon own ? own : icons.named("");
    return new Candidate(
        name,
        group + " " + name,
        () ->
            new Widgets.Row(
                icon,
                name,
                group,
                Widgets.describe((KeyStroke) action.getValue(Action.ACCELERATOR_KEY))),
        () -> action.actionPerformed(new ActionEvent(frame, ActionEvent.ACTION_PERFORMED, name)));
  }

  private Candidate file(Path file) {
    String name = String.valueOf(file.getFileName());
    String path = folder.shorten(file).replace('\\', '/');
    return new Candidate(
        name,
        path,
        () ->
            new Widgets.Row(
                icons.forFile(file),
                name,
                path.substring(0, Math.max(0, path.length() - name.length() - 1)),
                ""),
        () -> services.lookup(Workbench.class).open(new Location(file, line, 1)));
  }

  private List<Candidate> search(String typed) {
    Matcher place = LINE.matcher(typed.strip());
    line = place.matches() && !place.group(2).isEmpty() ? Integer.parseInt(place.group(2)) : 0;
    if (typed.startsWith(">")) {
      return Fuzzy.best(commands, typed.substring(1));
    }
    String query = place.matches() ? place.group(1) : typed;
    return query.isBlank()
        ? everything.subList(0, openFiles.size() + commands.size())
        : Fuzzy.best(everything, query);
  }

  void show(String typed) {
    int gap = UIScale.scale(8);
    card.putClientProperty("FlatLaf.styleClass", "card");
    card.add(list.component());
    Dimension wanted = card.getPreferredSize();
    Rectangle room = frame.getContentPane().getBounds();
    int width = Math.min(wanted.width, room.width - 2 * gap);
    card.setBounds(
        (room.width - width) / 2,
        room.y + gap / 2,
        width,
        Math.min(wanted.height, room.height - 2 * gap));
    card.addMouseListener(new MouseAdapter() {});
    // A click anywhere else lands on the shield, and closes the box.
    shield.setOpaque(false);
    shield.setBounds(frame.getLayeredPane().getBounds());
    shield.add(card);
    shield.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            close();
          }
        });
    frame.getLayeredPane().add(shield, JLayeredPane.MODAL_LAYER);
    shield.validate();
    list.onChosen(this::choose);
    Widgets.onKey(card, "ESCAPE", this::close);
    list.field().setFocusTraversalKeysEnabled(false);
    list.field().setText(typed);
    list.field().requestFocus();
    list.field()
        .addFocusListener(
            new FocusAdapter() {
              @Override
              public void focusLost(FocusEvent event) {
                if (!event.isTemporary()) {
                  remove();
                }
              }
            });
    listFiles();
  }

  private void listFiles() {
    Set<String> known = openFiles.stream().map(Candidate::fullName).collect(Collectors.toSet());
    listing =
        services
            .lookup(Tasks.class)
            .run(
                "Listing files",
                progress ->
                    folder.files(progress).stream()
                        .map(this::file)
                        .filter(file -> !known.contains(file.fullName()))
                        .toList(),
                everything::addAll);
    listing.whenEnded(
        () -> {
          listing = null;
          if (shield.getParent() != null && needsFiles()) {
            list.update();
            if (chooseWhenListed) {
              choose();
            }
          }
        });
  }

  private boolean needsFiles() {
    return !list.field().getText().isBlank() && !list.field().getText().startsWith(">");
  }

  private void choose() {
    // A quick typist's Enter must mean the same as a slow one's.
    chooseWhenListed = listing != null && needsFiles();
    if (!chooseWhenListed) {
      list.selected()
          .ifPresent(
              candidate -> {
                close();
                SwingUtilities.invokeLater(candidate.action());
              });
    }
  }

  void close() {
    if (focusBefore != null && focusBefore.isShowing()) {
      focusBefore.requestFocus();
    }
    remove();
  }

  private void remove() {
    if (shield.getParent() != null) {
      frame.getLayeredPane().remove(shield);
      frame.getLayeredPane().repaint();
      if (listing != null) {
        listing.cancel();
      }
      closed.run();
    }
  }
}
