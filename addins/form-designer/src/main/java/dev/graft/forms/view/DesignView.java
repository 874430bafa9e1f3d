package dev.graft.forms.view;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Settings;
import dev.graft.core.api.Subscription;
import dev.graft.editor.api.EditorView;
import dev.graft.editor.api.TextEditor;
import dev.graft.forms.canvas.Canvas;
import dev.graft.forms.design.Design;
import dev.graft.forms.design.Palette;
import dev.graft.forms.live.Look;
import dev.graft.forms.live.SolutionClasses;
import dev.graft.forms.sheet.Sheet;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Menus;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.event.HierarchyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.CellRendererPane;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import javax.swing.JTree;
import javax.swing.MenuSelectionManager;
import javax.swing.ScrollPaneConstants;
import javax.swing.event.ChangeEvent;
import javax.swing.event.ChangeListener;

/** The Design tab: the canvas, with the tree of components and the property sheet beside it. */
final class DesignView implements EditorView {
  private static final String STATE = "designing";
  private static final String INTRODUCED = "forms.toolboxShown";
  private static final String KEYS = "Form";
  private static final int SIDE_WIDTH = 340;

  private final Design design;
  private final Workbench workbench;
  private final Settings settings;
  private final Canvas canvas;
  private final Sheet sheet;
  private final Preview preview = new Preview();
  private final JPanel panel = new JPanel(new BorderLayout());
  private final JComboBox<Look> looks = Widgets.named(new JComboBox<>(Look.values()), "Look");
  private final JTextArea status = Widgets.named(Widgets.wrapped(""), "Designer status");
  private final List<Subscription> subscriptions;
  private boolean showing;
  private boolean refreshDue;

  DesignView(
      TextEditor editor,
      SolutionClasses classes,
      Workbench workbench,
      Settings settings,
      AddinTree tree,
      Icons icons,
      Menus menus,
      Dialogs dialogs) {
    this.workbench = workbench;
    this.settings = settings;
    CellRendererPane host = new CellRendererPane();
    design = new Design(editor, classes, settings, host);
    Palette palette = new Palette(tree, icons);
    canvas = new Canvas(design, palette);
    sheet = new Sheet(design, dialogs, icons);
    JTree components = new ComponentTree(design, palette).component();
    for (JComponent part : List.of(canvas, components)) {
      Widgets.keyScope(part, KEYS);
      menus.attachContextMenu(part, "/Graft/Forms/ContextMenu");
      ClipboardActions.install(part, design);
    }
    JPanel stage = new JPanel(new BorderLayout());
    JPanel top = new JPanel(new BorderLayout());
    top.add(toolbar(menus), BorderLayout.NORTH);
    top.add(new Notices(design, icons).component());
    top.add(new JSeparator(), BorderLayout.SOUTH);
    JScrollPane scrolling = Widgets.scrolling(canvas);
    Stream.of(scrolling.getVerticalScrollBar(), scrolling.getHorizontalScrollBar())
        .forEach(bar -> bar.setUnitIncrement(16));
    status.setBorder(BorderFactory.createEmptyBorder(5, 12, 5, 12));
    stage.add(top, BorderLayout.NORTH);
    stage.add(scrolling);
    stage.add(status, BorderLayout.SOUTH);
    stage.setMinimumSize(new Dimension(120, 0));
    JScrollPane outline = Widgets.scrolling(components);
    outline.setPreferredSize(new Dimension(0, 220));
    outline.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    sheet.component().setPreferredSize(new Dimension(0, 400));
    JSplitPane side = split(JSplitPane.VERTICAL_SPLIT, outline, sheet.component(), 0.25);
    side.setPreferredSize(new Dimension(SIDE_WIDTH * icons.named("form").getIconWidth() / 16, 0));
    stage.setPreferredSize(stage.getMinimumSize());
    panel.add(host, BorderLayout.NORTH);
    panel.add(split(JSplitPane.HORIZONTAL_SPLIT, stage, side, 1));
    panel.addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
            refreshSoon();
          }
        });
    design.onChange(this::describe);
    canvas.addPropertyChangeListener("UI", event -> refreshSoon());
    subscriptions =
        List.of(
            editor.onEdit(edit -> refreshSoon()),
            workbench.onChange(this::followActiveEditor),
            classes.onDiscard(this::dropClasses));
  }

  private static JSplitPane split(
      int orientation, JComponent first, JComponent second, double weight) {
    JSplitPane pane = new JSplitPane(orientation, true, first, second);
    pane.setResizeWeight(weight);
    pane.setBorder(null);
    return pane;
  }

  private JComponent toolbar(Menus menus) {
    looks.setToolTipText("The look that the canvas shows. The program chooses its own.");
    looks.addActionListener(
        event -> {
          if (looks.getSelectedItem() instanceof Look look && look != design.look()) {
            design.setLook(look);
          }
        });
    JPanel bar = new JPanel(new BorderLayout());
    bar.setBorder(BorderFactory.createEmptyBorder(3, 6, 3, 6));
    bar.add(menus.toolbar("/Graft/Forms/Toolbar"));
    bar.add(looks, BorderLayout.EAST);
    return bar;
  }

  Design design() {
    return design;
  }

  Canvas canvas() {
    return canvas;
  }

  void preview(Look look) {
    design.attempt(() -> preview.show(design, look, workbench.window()));
  }

  private void describe() {
    looks.setSelectedItem(design.look());
    String problems =
        !design.hasForm()
            ? ""
            : design.picture().stream()
                .flatMap(
                    picture ->
                        picture.live().problems(design.selected().name()).entrySet().stream())
                .map(
                    problem ->
                        problem.getKey().isEmpty()
                            ? "This is a placeholder, which keeps the settings. "
                                + problem.getValue()
                            : problem.getKey() + ": " + problem.getValue())
                .collect(Collectors.joining("\n"));
    String trouble = design.complaint().isEmpty() ? problems : design.complaint();
    status.putClientProperty(
        "FlatLaf.style",
        "font: -1; foreground: "
            + (trouble.isEmpty() ? "$Label.disabledForeground" : "$Graft.error"));
    status.setText(
        !trouble.isEmpty() || !design.hasForm()
            ? trouble
            : design.selection().size() > 1
                ? design.selection().size() + " components"
                : design.form().pathTo(design.selected().name()).stream()
                    .map(node -> node.isForm() ? design.source().className() : node.name())
                    .collect(Collectors.joining("  ›  ")));
  }

  private void refreshSoon() {
    if (showing && !refreshDue) {
      refreshDue = true;
      EventQueue.invokeLater(this::refresh);
    }
  }

  /** Drawing changes Swing's look for a moment, which an open menu would not survive. */
  private void refresh() {
    MenuSelectionManager menus = MenuSelectionManager.defaultManager();
    if (menus.getSelectedPath().length > 0) {
      menus.addChangeListener(
          new ChangeListener() {
            @Override
            public void stateChanged(ChangeEvent event) {
              menus.removeChangeListener(this);
              EventQueue.invokeLater(DesignView.this::refresh);
            }
          });
      return;
    }
    refreshDue = false;
    if (showing && panel.isShowing()) {
      design.refresh();
    }
  }

  private void dropClasses() {
    preview.close();
    if (showing && panel.isShowing()) {
      refreshSoon();
    } else {
      design.forgetPicture();
      sheet.clear();
    }
  }

  private void followActiveEditor() {
    boolean designing = workbench.context().lookup(DesignView.class) != null;
    workbench.setState(STATE, designing);
    if (designing && !settings.getBoolean(INTRODUCED, false)) {
      settings.put(INTRODUCED, "true");
      // Once the workspace is up. From then on, that remembers which pad the user wants in front.
      List<Subscription> once = new ArrayList<>();
      once.add(
          workbench.onChange(
              () -> {
                once.forEach(Subscription::close);
                workbench.showPad("Toolbox", false);
              }));
      workbench.refresh();
    }
  }

  @Override
  public void setShowing(boolean now) {
    if (!now) {
      sheet.commit();
    }
    showing = now;
    refreshSoon();
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public JComponent focusTarget() {
    return canvas;
  }

  @Override
  public void dispose() {
    showing = false;
    subscriptions.forEach(Subscription::close);
    preview.close();
    workbench.setState(STATE, false); // Another designer that becomes active sets it again.
  }
}
