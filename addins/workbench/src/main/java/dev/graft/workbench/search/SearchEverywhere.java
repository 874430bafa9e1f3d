package dev.graft.workbench.search;

import dev.graft.core.api.Codon;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.window.MainWindow;
import java.awt.GridBagLayout;
import java.awt.KeyboardFocusManager;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** The one search box: commands, and the files of the open folder. */
public final class SearchEverywhere {
  private static final String HINT = "Search commands and files";

  private final Lookup services;
  private final Icons icons;
  private final MainWindow window;
  private @Nullable SearchPopup open;

  SearchEverywhere(Lookup services, Icons icons, MainWindow window) {
    this.services = services;
    this.icons = icons;
    this.window = window;
  }

  /** The command that opens the box, with the attribute {@code data-prefix} typed in. */
  record Open(Codon codon, SearchEverywhere search) implements Runnable {
    @Override
    public void run() {
      search.show(codon.attribute("data-prefix").orElse(""));
    }
  }

  /** What stands for the box in the toolbar. */
  public JComponent button() {
    JButton button = new JButton(HINT, icons.named("search"));
    button.putClientProperty("FlatLaf.styleClass", "search");
    button.setHorizontalAlignment(SwingConstants.LEADING);
    button.setFocusable(false);
    button.addActionListener(event -> show(""));
    JPanel holder = new JPanel(new GridBagLayout());
    holder.add(button);
    return holder;
  }

  public void openOnDoubleShift() {
    KeyboardFocusManager.getCurrentKeyboardFocusManager()
        .addKeyEventDispatcher(
            new DoubleShift(
                () -> {
                  if (open == null && window.frame().isFocused()) {
                    show("");
                  }
                }));
  }

  private void show(String typed) {
    if (open != null) {
      open.close();
    }
    open = new SearchPopup(services, window.frame(), HINT, () -> open = null);
    open.show(typed);
  }
}
