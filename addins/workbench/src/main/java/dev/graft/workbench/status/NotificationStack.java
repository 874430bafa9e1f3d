package dev.graft.workbench.status;

import com.formdev.flatlaf.util.UIScale;
import dev.graft.core.api.Addins;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Faults;
import dev.graft.core.api.Location;
import dev.graft.core.api.Severity;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Problems;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import dev.graft.workbench.editors.Editors;
import dev.graft.workbench.status.NotificationCenter.Note;
import dev.graft.workbench.util.Prose;
import dev.graft.workbench.window.MainWindow;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JLayeredPane;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.openide.util.Lookup;

/** The cards in the window's corner. Those that do not fit wait for their turn. */
public final class NotificationStack {
  private static final int SHOWN = 3;
  private static final int MAX_WAITING = 100;
  private static final int WIDTH = 340;
  private static final int FADE_MILLIS = 10_000;

  private final Lookup services;
  private final NotificationCenter center;
  private final JFrame frame;
  private final Icons icons;
  private final Map<Note, JComponent> cards = new LinkedHashMap<>();
  private final Deque<Note> waiting = new ArrayDeque<>();

  NotificationStack(Lookup services, NotificationCenter center, MainWindow window, Icons icons) {
    this.services = services;
    this.center = center;
    frame = window.frame();
    this.icons = icons;
  }

  /** Starts showing notifications, and the faults of addins among them. */
  public void start() {
    center.onDismiss(
        title -> {
          waiting.removeIf(note -> note.title().equals(title));
          List.copyOf(cards.keySet()).stream()
              .filter(note -> note.title().equals(title))
              .forEach(this::dismiss);
        });
    center.onNote(
        note -> {
          if (!cards.containsKey(note) && !waiting.contains(note) && waiting.size() < MAX_WAITING) {
            waiting.add(note);
            arrange();
          }
        });
    frame
        .getLayeredPane()
        .addComponentListener(
            new ComponentAdapter() {
              @Override
              public void componentResized(ComponentEvent event) {
                arrange();
              }
            });
    List<Diagnostic> faults = new ArrayList<>();
    Notifications.Choice details =
        new Notifications.Choice(
            "Show in Problems", () -> services.lookup(Workbench.class).showPad("Problems", true));
    // The faults of an addin that has been replaced or removed are history.
    services
        .lookup(Addins.class)
        .onChange(
            () ->
                SwingUtilities.invokeLater(
                    () -> {
                      faults.retainAll(services.lookup(Faults.class).current());
                      services.lookup(Problems.class).set("Addins", faults);
                    }));
    services
        .lookup(Faults.class)
        .listen(
            fault ->
                SwingUtilities.invokeLater(
                    () -> {
                      if (fault.severity() == Severity.INFO) {
                        center.status(fault.message());
                        return;
                      }
                      faults.add(fault);
                      services.lookup(Problems.class).set("Addins", faults);
                      Location place = fault.location();

                      center.show(
                          fault.severity(),
                          place == null
                              ? "Something went wrong"
                              : "A problem in " + place.file().getFileName(),
                          Prose.sentence(fault.message()),
                          details);
                    }));
  }

  private void arrange() {
    JLayeredPane layers = frame.getLayeredPane();
    while (cards.size() < SHOWN && !waiting.isEmpty()) {
      Note note = waiting.remove();
      cards.put(note, card(note));
      layers.add(cards.get(note), JLayeredPane.PALETTE_LAYER);
    }
    int gap = UIScale.scale(8);
    int bottom = layers.getHeight() - UIScale.scale(32);
    for (JComponent card : cards.values()) {
      Dimension size = card.getPreferredSize();
      bottom -= size.height + gap;
      card.setBounds(layers.getWidth() - size.width - 2 * gap, bottom, size.width, size.height);
      card.validate();
    }
    layers.repaint();
  }

  private JComponent card(Note note) {
    int gap = UIScale.scale(6);
    JLabel title =
        new JLabel(
            Widgets.plain(note.title()),
            icons.named(note.severity().label()),
            SwingConstants.LEADING);
    title.putClientProperty("FlatLaf.style", "font: bold");
    title.setIconTextGap(gap);
    title.setPreferredSize(new Dimension(1, 1));
    JPanel head = new JPanel(new BorderLayout());
    head.setOpaque(false);
    head.add(title);
    head.add(
        Widgets.iconButton(icons.named("close"), "Dismiss", () -> dismiss(note)),
        BorderLayout.EAST);

    JPanel card = Widgets.named(new JPanel(new BorderLayout(0, gap)), "Notification");
    card.getAccessibleContext().setAccessibleDescription(note.title() + ". " + note.text());
    card.putClientProperty("FlatLaf.styleClass", "card");
    card.addMouseListener(new MouseAdapter() {});
    card.add(head, BorderLayout.NORTH);
    card.add(Widgets.named(Prose.of(note.text(), WIDTH), note.title()));
    Widgets.onKey(card, "ESCAPE", () -> dismiss(note));
    if (!note.choices().isEmpty()) {
      card.add(choices(note, gap), BorderLayout.SOUTH);
    } else if (note.severity() != Severity.ERROR) {
      Timer fading = new Timer(FADE_MILLIS, event -> dismiss(note));
      fading.setRepeats(false);
      fading.start();
    }
    return card;
  }

  private JComponent choices(Note note, int gap) {
    JPanel row = new JPanel(new FlowLayout(FlowLayout.TRAILING, gap, 0));
    row.setOpaque(false);
    for (Notifications.Choice choice : note.choices()) {
      JButton button = new JButton(Widgets.plain(choice.label()));
      button.addActionListener(
          event -> {
            dismiss(note);
            choice.action().run();
          });
      row.add(button);
    }
    return row;
  }

  private void dismiss(Note note) {
    JComponent card = cards.remove(note);
    if (card != null) {
      Component focused = frame.getFocusOwner();
      if (focused != null && SwingUtilities.isDescendingFrom(focused, card)) {
        services.lookup(Editors.class).focus();
      }
      frame.getLayeredPane().remove(card);
      arrange();
    }
  }

  /** The command that takes the keyboard to the oldest notification. */
  record Focus(NotificationStack stack) implements Runnable {
    @Override
    public void run() {
      stack.cards.values().stream()
          .findFirst()
          .ifPresentOrElse(
              JComponent::transferFocus, () -> stack.center.status("There are no notifications"));
    }
  }

  /** The command that dismisses them all. */
  record DismissAll(NotificationStack stack) implements Runnable {
    @Override
    public void run() {
      stack.waiting.clear();
      List.copyOf(stack.cards.keySet()).forEach(stack::dismiss);
    }
  }
}
