package dev.graft.editor;

import dev.graft.core.api.Codon;
import dev.graft.editor.api.EditorView;
import dev.graft.editor.api.TextEditor;
import dev.graft.workbench.api.Widgets;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Component;
import java.awt.FlowLayout;
import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.openide.util.lookup.Lookups;
import org.openide.util.lookup.ProxyLookup;

/** The text of an editor and its other views, of which one shows, with a row of tabs below. */
final class Views {
  static final String PATH = "/Graft/Editor/Views";
  static final String TEXT = "Text";

  private final Services services;
  private final TextEditor editor;

  private final JPanel panel = new JPanel(new BorderLayout());
  private final JPanel cards = new JPanel(new CardLayout());
  private final JPanel tabs = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 0));
  private final Map<Codon, EditorView> made = new HashMap<>();
  private final ProxyLookup.Controller selected = new ProxyLookup.Controller();
  private final Lookup selection = new ProxyLookup(selected);
  private List<Codon> offered = List.of();
  private @Nullable Codon shown;
  private boolean chosen;

  Views(Services services, TextEditor editor, JComponent text) {
    this.services = services;
    this.editor = editor;

    cards.add(text, TEXT);
    tabs.setVisible(false);
    tabs.putClientProperty("FlatLaf.style", "border: 0,4,0,0");
    panel.add(cards);
    panel.add(tabs, BorderLayout.SOUTH);
  }

  JComponent component() {
    return panel;
  }

  Lookup selection() {
    return selection;
  }

  /** Empty while the text shows. */
  Optional<EditorView> current() {
    return Optional.ofNullable(shown).map(made::get);
  }

  String currentId() {
    return shown == null ? TEXT : shown.id();
  }

  /** Catches up with the tree, the file's name and its text. */
  void update() {
    List<Codon> wanted =
        !editor.hasText()
            ? List.of()
            : services.tree().codons(PATH).stream().filter(this::fits).toList();
    if (!wanted.equals(offered)) {
      offer(wanted);
    }
    if (!chosen && editor.hasText()) {
      chosen = true;
      wanted.stream().filter(codon -> codon.flag("preferred")).findFirst().ifPresent(this::show);
    }
  }

  /** False if this file has no such view. */
  boolean show(String id) {
    chosen = true;
    // Catching up searches the whole text for the views' marks, so only a view that is not on offer
    // asks for it.
    if (!id.equals(TEXT) && offered.stream().noneMatch(each -> each.id().equals(id))) {
      update();
    }
    Codon codon = offered.stream().filter(each -> each.id().equals(id)).findFirst().orElse(null);
    if (codon != null || id.equals(TEXT)) {
      show(codon);
    }
    return currentId().equals(id);
  }

  /** Shows the next tab, and after the last the text. False if there is nothing but the text. */
  boolean showNext() {
    update();
    int next = (shown == null ? -1 : offered.indexOf(shown)) + 1;
    show(next < offered.size() ? offered.get(next) : null);
    return !offered.isEmpty();
  }

  /** Makes sure that the caret can be seen. */
  void showCaret() {
    if (!current().map(EditorView::followsCaret).orElse(false)) {
      chosen = true;
      show((Codon) null);
    }
  }

  void close() {
    offer(List.of());
  }

  private boolean fits(Codon codon) {
    // A view stays while it shows, or deleting its mark would take it from under the user's hands.
    return Extensions.isMeantFor(services.tree(), codon, editor.file())
        && (codon.equals(shown)
            || codon.attribute("contains").map(editor.text()::contains).orElse(true));
  }

  private void offer(List<Codon> wanted) {
    offered = wanted;
    if (shown != null && !wanted.contains(shown)) {
      show((Codon) null);
    }
    for (Codon codon : List.copyOf(made.keySet())) {
      if (!wanted.contains(codon)) {
        tell(
            codon,
            view -> {
              cards.remove(view.component());
              view.dispose();
            });
        made.remove(codon);
      }
    }
    drawTabs();
  }

  private void show(@Nullable Codon wanted) {
    if (wanted != null && !made.containsKey(wanted)) {
      wanted.call(() -> make(wanted)).ifPresent(view -> made.put(wanted, view));
    }
    if (!Objects.equals(wanted, shown) && (wanted == null || made.containsKey(wanted))) {
      Component focused = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
      tell(shown, view -> view.setShowing(false));
      shown = wanted;
      ((CardLayout) cards.getLayout()).show(cards, currentId());
      selected.setLookups(
          current()
              .map(view -> new ProxyLookup(Lookups.singleton(view), view.selection()))
              .map(Lookup.class::cast)
              .orElse(Lookup.EMPTY));
      tell(shown, view -> view.setShowing(true));
      if (focused != null && SwingUtilities.isDescendingFrom(focused, panel)) {
        editor.focusTarget().requestFocusInWindow();
      }
      services.workbench().refresh();
    }
    drawTabs();
  }

  private EditorView make(Codon codon) {
    EditorView view = codon.create(EditorView.class, Lookups.singleton(editor));
    JComponent component = view.component();
    Widgets.keyScope(component, codon.id());
    Widgets.keyScope(component, "editor");
    cards.add(component, codon.id());
    return view;
  }

  private void tell(@Nullable Codon codon, Consumer<EditorView> message) {
    EditorView view = made.get(codon);
    if (codon != null && view != null) {
      codon.call(
          () -> {
            message.accept(view);
            return null;
          });
    }
  }

  private void drawTabs() {
    tabs.removeAll();
    if (!offered.isEmpty()) {
      tabs.add(tab(TEXT, null));
      offered.forEach(codon -> tabs.add(tab(codon.required("label"), codon)));
    }
    tabs.setVisible(!offered.isEmpty());
    tabs.revalidate();
    tabs.repaint();
  }

  private JComponent tab(String label, @Nullable Codon codon) {
    JToggleButton tab = new JToggleButton(Widgets.plain(label), Objects.equals(codon, shown));
    Widgets.named(tab, label + " view");
    tab.putClientProperty("JButton.buttonType", "tab");
    tab.putClientProperty("JToggleButton.tab.underlinePlacement", SwingConstants.TOP);
    tab.setMargin(new Insets(3, 12, 3, 12));
    tab.setFocusable(false);
    tab.addActionListener(
        event -> {
          show(codon);
          editor.focusTarget().requestFocusInWindow();
        });
    return tab;
  }
}
