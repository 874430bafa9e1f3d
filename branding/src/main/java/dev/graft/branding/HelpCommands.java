package dev.graft.branding;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Directories;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.api.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
        Map<String, Path> pages = new TreeMap<>();
        for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
          pages.put(titleOf(page), page);
        }
        dialogs
            .pick("Manual", List.copyOf(pages.keySet()), title -> title)
            .map(pages::get)
            .ifPresent(workbench::open);
      }
      return 0;
    }

    private static String titleOf(Path page) throws IOException {
      try (Stream<String> lines = Files.lines(page)) {
        return lines.findFirst().orElse("").replaceFirst("^# ", "");
      }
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
        Widgets.copy(facts);
      }
    }
  }
}
