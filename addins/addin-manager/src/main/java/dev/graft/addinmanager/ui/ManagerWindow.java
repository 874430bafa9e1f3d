package dev.graft.addinmanager.ui;

import dev.graft.addinmanager.install.Installer;
import dev.graft.core.api.Addins;
import dev.graft.core.api.Subscription;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.awt.BorderLayout;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** The Addins window. It is not modal, so changes can be watched in the window behind it. */
final class ManagerWindow implements AutoCloseable {
  private final Lookup services;
  private @Nullable JDialog dialog;

  ManagerWindow(Lookup services) {
    this.services = services;
  }

  /** The command that opens it. */
  record Open(ManagerWindow window) implements Runnable {
    @Override
    public void run() {
      window.show();
    }
  }

  private void show() {
    if (dialog == null || !dialog.isDisplayable()) {
      dialog = build();
    }
    dialog.setVisible(true);
    dialog.toFront();
  }

  private JDialog build() {
    JDialog window = new JDialog(services.lookup(Workbench.class).window(), "Addins");
    Addins addins = services.lookup(Addins.class);
    Icons icons = services.lookup(Icons.class);
    Dialogs dialogs = services.lookup(Dialogs.class);
    JLabel result = Widgets.named(Widgets.muted("Changes take effect at once."), "Last change");
    Changes changes =
        new Changes(
            services.lookup(Installer.class),
            services.lookup(Tasks.class),
            dialogs,
            report -> {
              result.setText(Widgets.plain(report.summary()));
              if (!report.allDiagnostics().isEmpty()) {
                dialogs.ask(
                    report.summary(),
                    report.allDiagnostics().stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining("\n\n")),
                    "Close");
              }
            });
    InstalledPage installed = new InstalledPage(addins, changes, icons);
    AvailablePage available = new AvailablePage(changes, icons);
    JTabbedPane pages = Widgets.named(new JTabbedPane(), "Addin pages");
    pages.addTab("Installed", installed.component());
    pages.addTab("Available", available.component());
    pages.addChangeListener(
        event -> {
          if (pages.getSelectedComponent().equals(available.component())) {
            available.load();
          }
        });
    Runnable update =
        () -> {
          installed.update();
          available.update();
        };
    update.run();
    Subscription following = addins.onChange(() -> SwingUtilities.invokeLater(update));

    result.setBorder(Widgets.padding(0, 18, 10, 10));
    window.add(pages);
    window.add(result, BorderLayout.SOUTH);
    window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            following.close();
          }
        });
    Widgets.onKey((JComponent) window.getContentPane(), "ESCAPE", window::dispose);
    int em = result.getFont().getSize();
    Rectangle screen = window.getGraphicsConfiguration().getBounds();
    window.setSize(Math.min(62 * em, screen.width), Math.min(40 * em, screen.height));
    window.setLocationRelativeTo(window.getOwner());
    return window;
  }

  @Override
  public void close() {
    JDialog open = dialog;
    if (open != null) {
      SwingUtilities.invokeLater(open::dispose);
    }
  }
}
