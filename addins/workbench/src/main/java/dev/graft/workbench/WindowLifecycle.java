package dev.graft.workbench;

import dev.graft.core.api.AddinTree;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.commands.CodonMenus;
import dev.graft.workbench.commands.Context;
import dev.graft.workbench.commands.KeyDispatcher;
import dev.graft.workbench.dock.DockPanel;
import dev.graft.workbench.editors.Editors;
import dev.graft.workbench.editors.Session;
import dev.graft.workbench.look.SvgIcons;
import dev.graft.workbench.look.ThemeLine;
import dev.graft.workbench.pads.Pads;
import dev.graft.workbench.pads.Workspaces;
import dev.graft.workbench.search.SearchEverywhere;
import dev.graft.workbench.status.NotificationStack;
import dev.graft.workbench.status.StatusBar;
import dev.graft.workbench.util.EventThread;
import dev.graft.workbench.window.MainWindow;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Desktop;
import java.awt.Image;
import java.awt.KeyboardFocusManager;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.openide.util.Lookup;

/** Puts the window together, shows it, and takes it down again. */
final class WindowLifecycle {
  private final Lookup services;
  private final JFrame frame;
  private final Editors editors;
  private final Pads pads;
  private final Workspaces workspaces;
  private final Session session;
  private final Context context;
  private final StartupCodons startup;
  private Runnable closed = () -> {};
  private boolean exiting;

  WindowLifecycle(
      Lookup services,
      MainWindow window,
      Editors editors,
      Pads pads,
      Workspaces workspaces,
      Session session,
      Context context,
      AddinTree tree) {
    this.services = services;
    frame = window.frame();
    this.editors = editors;
    this.pads = pads;
    this.workspaces = workspaces;
    this.session = session;
    this.context = context;
    startup = new StartupCodons(tree);
  }

  void open(Targets targets, Runnable whenClosed) {
    closed = whenClosed;
    CodonMenus menus = services.lookup(CodonMenus.class);
    frame.setJMenuBar(menus.menuBar());
    frame.add(topBar(menus), BorderLayout.NORTH);
    frame.add(pads.space().component());
    frame.add(services.lookup(StatusBar.class).component(), BorderLayout.SOUTH);
    session.start(targets.folder(), targets.files().isEmpty());
    workspaces.start();
    targets.files().forEach(editors::open);
    editors.showWelcome();
    KeyboardFocusManager.getCurrentKeyboardFocusManager()
        .addKeyEventDispatcher(services.lookup(KeyDispatcher.class));
    followFocus();
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowOpened(WindowEvent event) {
            // Queued behind the first paint.
            SwingUtilities.invokeLater(WindowLifecycle.this::afterShowing);
          }

          @Override
          public void windowClosing(WindowEvent event) {
            exit();
          }
        });
    frame.addNotify(); // Only then can a component ask to be the first with the focus.
    editors.focus();
    frame.setVisible(true);
  }

  private JComponent topBar(CodonMenus menus) {
    JPanel bar = new JPanel(new BorderLayout());
    bar.setBorder(
        BorderFactory.createCompoundBorder(new ThemeLine(0, 0, 1, 0), Widgets.padding(1, 4, 2, 8)));
    bar.add(menus.toolbar("/Graft/Workbench/Toolbar"));
    bar.add(services.lookup(SearchEverywhere.class).button(), BorderLayout.EAST);
    return bar;
  }

  private void afterShowing() {
    pads.space().refresh();
    editors.space().refresh();
    services.lookup(NotificationStack.class).start();
    services.lookup(SearchEverywhere.class).openOnDoubleShift();
    new CaretRest().start();
    services.lookup(AddinWatch.class).start(startup::start);
    Handover handover = services.lookup(Handover.class);
    EventThread.aside("Later starts", () -> handover.serve(this::take));
    SvgIcons icons = services.lookup(SvgIcons.class);
    EventThread.aside(
        "Window icon",
        () -> {
          List<Image> images = icons.windowImages();
          EventThread.later(() -> frame.setIconImages(images));
        });
    if (com.formdev.flatlaf.util.SystemInfo.isMacOS) {
      Desktop.getDesktop()
          .setQuitHandler(
              (event, response) -> {
                response.cancelQuit();
                exit();
              });
    }
  }

  /** Opens what a later start hands over, if this is the window for it. */
  private boolean take(Handover.Request request) {
    AtomicBoolean taken = new AtomicBoolean();
    EventThread.await(
        () ->
            taken.set(
                !exiting && request.suits(services.lookup(OpenFolder.class).path().orElse(null))));
    if (taken.get()) {
      // The caller does not wait for this, which may ask the user something.
      EventThread.later(
          () -> {
            frame.setExtendedState(frame.getExtendedState() & ~JFrame.ICONIFIED);
            frame.toFront();
            request.targets().files().forEach(editors::open);
          });
    }
    return taken.get();
  }

  private void followFocus() {
    KeyboardFocusManager.getCurrentKeyboardFocusManager()
        .addPropertyChangeListener(
            "permanentFocusOwner",
            change -> {
              if (change.getNewValue() instanceof Component owner) {
                if (owner instanceof JTextComponent || DockPanel.around(owner).isPresent()) {
                  context.setFocusOwner(owner);
                }
                DockPanel.around(owner)
                    .ifPresent(
                        panel -> {
                          pads.activated(panel);
                          editors.activated(panel);
                        });
              }
            });
  }

  /** Ends the program, unless the user would rather keep unsaved work open. */
  void exit() {
    if (exiting) {
      return;
    }
    exiting = true;
    if (!pads.mayStop(addin -> true) || !editors.confirmClosing()) {
      exiting = false;
      return;
    }
    try {
      workspaces.save();
      session.end();
      startup.stop();
      pads.dispose();
      frame.dispose();
    } finally {
      closed.run();
    }
  }
}
