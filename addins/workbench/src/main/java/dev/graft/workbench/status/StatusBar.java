package dev.graft.workbench.status;

import com.formdev.flatlaf.util.UIScale;
import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.commands.Context;
import dev.graft.workbench.look.ThemeLine;
import dev.graft.workbench.util.EventThread;
import java.awt.BorderLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.openide.util.Lookup;

/**
 * A passing message at the left, and the parts at {@code /Graft/Workbench/StatusBar} at the right.
 */
public final class StatusBar {
  private static final String PATH = "/Graft/Workbench/StatusBar";
  private static final int MESSAGE_MILLIS = 6000;

  private final AddinTree tree;
  private final Context context;
  private final JPanel bar = Widgets.named(new JPanel(new BorderLayout()), "Status bar");
  private final JPanel items = new JPanel(new GridBagLayout());
  private final Map<Codon, Optional<Part>> parts = new LinkedHashMap<>();

  StatusBar(AddinTree tree, Context context, NotificationCenter notifications) {
    this.tree = tree;
    this.context = context;
    JLabel message = Widgets.named(new JLabel(), "Status");
    Timer clearing = new Timer(MESSAGE_MILLIS, event -> message.setText(""));
    clearing.setRepeats(false);
    notifications.onStatus(
        text -> {
          message.setText(Widgets.plain(text));
          clearing.restart();
        });
    bar.setBorder(
        BorderFactory.createCompoundBorder(
            new ThemeLine(1, 0, 0, 0), Widgets.padding(1, 10, 1, 4)));
    bar.add(message);
    bar.add(items, BorderLayout.EAST);
    follow();
    tree.onChange(PATH, () -> EventThread.await(this::follow));
    context.onChange(this::follow);
  }

  public JComponent component() {
    return bar;
  }

  private void follow() {
    List<Codon> wanted = new ArrayList<>();
    for (Codon codon : tree.codons(PATH)) {
      if (codon.availability(context.lookup()) == Codon.Availability.AVAILABLE
          && !wanted.contains(codon)) {
        wanted.add(codon);
      }
    }
    if (wanted.equals(List.copyOf(parts.keySet()))) {
      return;
    }
    Map<Codon, Optional<Part>> old = new HashMap<>(parts);
    parts.clear();
    items.removeAll();
    GridBagConstraints cell = new GridBagConstraints();
    cell.insets = new Insets(0, UIScale.scale(6), 0, 0);
    for (Codon codon : wanted) {
      Optional<Part> part =
          old.containsKey(codon)
              ? old.remove(codon)
              : codon.call(() -> codon.create(Part.class, Lookup.EMPTY));
      parts.put(codon, part);
      part.ifPresent(shown -> items.add(shown.component(), cell));
    }
    old.values().forEach(gone -> gone.ifPresent(Part::dispose));
    bar.revalidate();
    bar.repaint();
  }
}
