package dev.graft.workbench.options;

import com.formdev.flatlaf.util.UIScale;
import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.workbench.api.OptionPage;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.dialogs.ModalDialog;
import dev.graft.workbench.window.MainWindow;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.openide.util.Lookup;

/** The command that shows the pages at {@code /Graft/Workbench/OptionPages}. */
final class OptionsDialog implements Runnable {
  private final AddinTree tree;
  private final MainWindow window;
  private final Map<Codon, Optional<OptionPage>> pages = new LinkedHashMap<>();
  private final CardLayout cards = new CardLayout();
  private final JPanel shown = new JPanel(cards);
  private final JLabel heading = new JLabel();

  OptionsDialog(AddinTree tree, MainWindow window) {
    this.tree = tree;
    this.window = window;
  }

  @Override
  public void run() {
    JList<Codon> list =
        Widgets.list("Option pages", codon -> new Widgets.Row(null, label(codon), "", ""));
    list.setListData(
        tree.codons("/Graft/Workbench/OptionPages").stream()
            .filter(codon -> codon.availability(Lookup.EMPTY) == Codon.Availability.AVAILABLE)
            .toArray(Codon[]::new));
    list.addListSelectionListener(
        event -> Optional.ofNullable(list.getSelectedValue()).ifPresent(this::turnTo));
    list.setSelectedIndex(0);
    JScrollPane side = new JScrollPane(list);
    side.setPreferredSize(UIScale.scale(new Dimension(170, 440)));

    int gap = UIScale.scale(14);
    heading.putClientProperty("FlatLaf.style", "font: +3 bold");
    JPanel page = new JPanel(new BorderLayout(0, gap));
    page.setPreferredSize(UIScale.scale(new Dimension(620, 440)));
    page.add(heading, BorderLayout.NORTH);
    page.add(shown);
    JPanel body = new JPanel(new BorderLayout(gap, 0));
    body.add(side, BorderLayout.WEST);
    body.add(page);

    ModalDialog dialog = new ModalDialog(window.active(), "Options", body);
    dialog.addButton("Apply", this::apply);
    if (dialog.show()) {
      apply();
    }
  }

  private static String label(Codon codon) {
    return codon.attribute("label").orElse(codon.id());
  }

  private void turnTo(Codon codon) {
    String key = codon.location().toString();
    if (!pages.containsKey(codon)) {
      Optional<OptionPage> page = codon.call(() -> codon.create(OptionPage.class, Lookup.EMPTY));
      pages.put(codon, page);
      shown.add(
          page.map(OptionPage::component)
              .orElseGet(
                  () -> Widgets.muted("This page could not be opened. The Problems pad says why.")),
          key);
    }
    heading.setText(Widgets.plain(label(codon)));
    cards.show(shown, key);
  }

  private void apply() {
    pages.forEach(
        (codon, page) ->
            codon.call(
                () -> {
                  page.ifPresent(OptionPage::apply);
                  return null;
                }));
  }
}
