package dev.graft.branding;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Directories;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Workbench;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** The items of the Help menu. */
final class HelpCommands {
  private HelpCommands() {}

  /** Opens a page of the manual that ships with the distribution. */
  record Manual(Directories directories, Workbench workbench, Dialogs dialogs)
      implements Callable<Integer> {
    @Override
    public Integer call() throws IOException {
      try (Stream<Path> files = Files.list(directories.install().resolve("docs"))) {
        List<Path> pages = files.filter(file -> file.toString().endsWith(".md")).sorted().toList();
        dialogs
            .pick("Manual", pages, page -> String.valueOf(page.getFileName()))
            .ifPresent(workbench::open);
      }
      return 0;
    }
  }

  record About(AddinTree tree, Directories directories, Dialogs dialogs) implements Runnable {
    @Override
    public void run() {
      String facts =
          tree.expand("${ProductName} ${Version}")
              + "\nJava "
              + Runtime.version()
              + " on "
              + System.getProperty("os.name")
              + "\nInstalled in "
              + directories.install()
              + "\nUser directory: "
              + directories.user();
      if (dialogs.ask(tree.expand("About ${ProductName}"), facts, "Close", "Copy") == 1) {
        Toolkit.getDefaultToolkit()
            .getSystemClipboard()
            .setContents(new StringSelection(facts), null);
      }
    }
  }
}
