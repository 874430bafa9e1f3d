package dev.graft.addinmanager.ui;

import dev.graft.addinmanager.install.Installer;
import dev.graft.core.api.AddinInfo;
import dev.graft.core.api.Addins;
import dev.graft.core.api.Report;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Tasks;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.swing.SwingUtilities;

/** Runs changes of the addins as background tasks, and tells the user how they went. */
record Changes(Installer installer, Tasks tasks, Dialogs dialogs, Consumer<Report> done) {
  void run(String title, Function<Addins, Report> change) {
    tasks.run(title, progress -> change.apply(installer.addins()), done);
  }

  void install(List<String> sources) {
    tasks.run(
        "Installing",
        progress ->
            installer.install(
                new Installer.Request(sources, List.of(), ""), progress, this::agrees),
        done);
  }

  private boolean agrees(List<AddinInfo> arriving) {
    String names =
        arriving.stream()
            .map(addin -> "    " + addin.name() + " " + addin.version() + " (" + addin.id() + ")")
            .collect(Collectors.joining("\n"));
    return CompletableFuture.supplyAsync(
            () ->
                dialogs.ask(
                        "Install Addins",
                        "This installs:\n" + names + "\n\n" + Installer.WARNING,
                        "Install",
                        "Cancel")
                    == 0,
            SwingUtilities::invokeLater)
        .join();
  }
}
