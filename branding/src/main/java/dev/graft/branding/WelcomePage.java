package dev.graft.branding;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Settings;
import dev.graft.core.api.Subscription;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Menus;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Part;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;

/** Fills the empty editor area: ways to start, recent solutions, and the keys to know. */
final class WelcomePage implements Part {
  private static final int MAX_RECENT = 6;

  private final Menus menus;
  private final Icons icons;
  private final OpenFolder folder;
  private final AddinTree tree;
  private final JPanel page = Widgets.named(new JPanel(new GridBagLayout()), "Welcome");
  private final JScrollPane scroller = Widgets.scrolling(page);
  private final List<Subscription> subscriptions = new ArrayList<>();
  private final List<JButton> buttons = new ArrayList<>();

  WelcomePage(Menus menus, Icons icons, OpenFolder folder, AddinTree tree, Settings settings) {
    this.menus = menus;
    this.icons = icons;
    this.folder = folder;
    this.tree = tree;
    page.putClientProperty("FlatLaf.style", "background: $Graft.editorBackground");
    Runnable later = () -> SwingUtilities.invokeLater(this::fill);
    subscriptions.add(folder.onChange(later));
    subscriptions.add(tree.onChange("/Graft/Welcome", later));
    subscriptions.add(settings.onChange("keys.", later));
    subscriptions.add(settings.onChange("workbench.zoom", later));
    fill();
  }

  private void fill() {
    boolean focused = buttons.stream().anyMatch(JButton::isFocusOwner);
    page.removeAll();
    buttons.clear();
    int em = page.getFont().getSize();
    page.setBorder(BorderFactory.createEmptyBorder(em, 0, em, 0));
    scroller.getVerticalScrollBar().setUnitIncrement(em);
    add(header(em), 0);
    if (folder.path().isPresent()) {
      section("Work", menus.actions("/Graft/Welcome/Work"), em);
    }
    section("Start", menus.actions("/Graft/Welcome/Start"), em);
    if (folder.path().isEmpty()) {
      List<Action> recent = menus.actions("/Graft/Welcome/Recent");
      section("Recent solutions", recent.subList(0, Math.min(MAX_RECENT, recent.size())), em);
    }
    page.revalidate();
    page.repaint();
    if (focused) {
      focusTarget().requestFocusInWindow();
    }
  }

  private JComponent header(int em) {
    JLabel name = new JLabel(Widgets.plain(tree.expand("${ProductName}")));
    name.putClientProperty("FlatLaf.style", "font: 220% bold");
    JPanel words = new JPanel(new BorderLayout());
    words.setOpaque(false);
    words.add(name);
    words.add(Widgets.muted("A quick Java IDE, made of addins"), BorderLayout.SOUTH);
    JPanel header = new JPanel(new BorderLayout(em, 0));
    header.setOpaque(false);
    header.setBorder(BorderFactory.createEmptyBorder(0, em * 2 / 3, 0, 0));
    header.add(new JLabel(icons.named("logo")), BorderLayout.WEST);
    header.add(words);
    return header;
  }

  private void section(String title, List<Action> actions, int em) {
    JLabel heading = new JLabel(title);
    heading.putClientProperty("FlatLaf.style", "font: bold");
    add(indented(heading, em), 2 * em);
    if (actions.isEmpty()) {
      add(indented(Widgets.muted("None yet. Open a folder that has a pom.xml."), em), 0);
    }
    for (Action action : actions) {
      add(row(action, em), 0);
    }
  }

  private static JLabel indented(JLabel label, int em) {
    label.setBorder(BorderFactory.createEmptyBorder(0, em * 2 / 3, em / 2, 0));
    return label;
  }

  private JButton row(Action action, int em) {
    JButton button =
        new JButton(
            Widgets.plain(String.valueOf(action.getValue(Action.NAME))),
            (Icon) action.getValue(Action.SMALL_ICON));
    button.addActionListener(action);
    button.putClientProperty("JButton.buttonType", "borderless");
    button.setHorizontalAlignment(SwingConstants.LEADING);
    button.setIconTextGap(em * 3 / 4);
    button.setMargin(new Insets(4, 8, 4, 8));
    button.setPreferredSize(new Dimension(32 * em, em * 5 / 2));
    button.setMinimumSize(button.getPreferredSize());
    String note = Widgets.describe((KeyStroke) action.getValue(Action.ACCELERATOR_KEY));
    if (action.getValue(Action.SHORT_DESCRIPTION) instanceof String path && note.isEmpty()) {
      button.setToolTipText(Widgets.plain(path));
      int room = Math.max(2, 42 - button.getText().length());
      note = path.length() > room ? "…" + path.substring(path.length() - room + 1) : path;
    }
    button.setLayout(new BorderLayout());
    button.add(Widgets.muted(note), BorderLayout.EAST);
    Widgets.onKey(button, "ENTER", button::doClick);
    Widgets.onKey(button, "DOWN", button::transferFocus);
    Widgets.onKey(button, "UP", button::transferFocusBackward);
    buttons.add(button);
    return button;
  }

  private void add(JComponent component, int above) {
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = 0;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(above, 0, 0, 0);
    page.add(component, cell);
  }

  @Override
  public JComponent component() {
    return scroller;
  }

  @Override
  public JComponent focusTarget() {
    return buttons.isEmpty() ? page : buttons.get(0);
  }

  @Override
  public void dispose() {
    subscriptions.forEach(Subscription::close);
  }
}
