package dev.graft.e2e;

import static dev.graft.e2e.Widget.has;
import static dev.graft.e2e.Widget.is;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Solutions come and go under one window, with editors, the code view, a form and Git in play. */
@EnabledOnOs(OS.LINUX)
class WindowFaultsIT extends EndToEnd {
  /** What the process holds after a full collection. */
  private record Held(
      long bytes, Map<String, Long> instances, int threads, int handles, long watches) {}

  private Path original;
  private Ide ide;

  @BeforeEach
  void commitASolution() throws Exception {
    original = scratch.toRealPath().resolve("original");
    Job.writeShop(original, 1);
    String panel =
        Files.readString(Graft.BUILT.resolve("addins/shipped-templates/files/panel.template"));
    Graft.write(
        original.resolve("src/shop/Till.java"),
        panel
            .substring(panel.indexOf("{{packageLine}}"), panel.indexOf("]]>"))
            .replace("{{packageLine}}", "package shop;\n")
            .replace("{{name}}", "Till"));
    Files.copy(Graft.BUILT.resolve("lib/graft-core.jar"), original.resolve("library.jar"));
    Path solution = original.resolve("solution.xml");
    Files.writeString(
        solution,
        Files.readString(solution)
            .replace("</Assembly>", "<Reference jar='library.jar'/></Assembly>"));
    graft.git(original, "init", "--initial-branch=main");
    graft.git(original, "add", ".");
    graft.git(
        original,
        "-c",
        "user.name=Tester",
        "-c",
        "user.email=tester@example.org",
        "commit",
        "-m",
        "Start");
    // What is only softly held is no leak, nor is dead space that a collection leaves in place.
    graft.environment.merge(
        "GRAFT_OPTS", " -XX:SoftRefLRUPolicyMSPerMB=0 -XX:MarkSweepDeadRatio=0", String::concat);
    ide = graft.open();
  }

  /**
   * Opens a new copy, so that what is kept by path shows too. It ends in the text of a changed
   * file.
   */
  private Path openAndUse(String name) throws IOException {
    Path folder = original.resolveSibling(name);
    Contents.mirror(original, folder);
    ide.menu("File", "Open Folder…");
    ide.await(
        widget ->
            widget.window().equals("Open Folder")
                && widget.kind().equals("Text")
                && widget.focused());
    ide.press("ctrl A");
    ide.paste(folder.toString());
    ide.await(is("Text", folder.toString()));
    ide.press("ENTER");
    ide.await(is("Button", "main"));
    ide.await(
        widget ->
            widget.kind().equals("Window") && widget.selected() && widget.text().contains(name));
    open("Till.java");
    ide.await(is("Panel", "form on canvas"));
    open("Item7.java");
    EditorSteps.awaitReady(ide, Path.of("Item7.java"));
    ide.click(is("Button", "Code view"));
    ide.await(is("Button", "Code view").and(Widget::selected));
    open("Price.java");
    EditorSteps.awaitReady(ide, Path.of("Price.java"));
    ide.press("ctrl END");
    ide.type("class Z extends Q ");
    ide.await(has("Panel", "").and(panel -> panel.name().equals("Changed lines: 3")));
    return folder;
  }

  private void open(String file) {
    ide.press("ctrl P");
    ide.await(is("Text", "Search commands and files").and(Widget::focused));
    ide.type(file);
    ide.await(has("Row", file).and(Widget::selected).and(row -> row.text().contains("src")));
    ide.press("ENTER");
    ide.await(is("Tab", file).and(Widget::selected));
  }

  @Test
  void aSolutionThatIsDeletedLeavesTheUnsavedText() throws IOException {
    Path folder = openAndUse("doomed");
    Contents.empty(folder);
    Files.delete(folder);
    ide.await(EditorSteps.message("deleted"));
    ide.awaitGone(is("Button", "main"));
    ide.awaitGone(has("Row", "Item1.java"));
    ide.screenshot("solution-deleted");
    assertThat(folder).doesNotExist();
    ide.press("ctrl S");
    Path file = folder.resolve("src/shop/Price.java");
    Wait.until(
        "the text to be saved",
        () -> Files.exists(file) && Files.readString(file).endsWith("class Z extends Q "));

    Files.copy(original.resolve("solution.xml"), folder.resolve("solution.xml"));
    ide.await(has("Row", "Shop"));
    assertThat(ide.errors()).isEmpty();
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "GRAFT_FAULTS", matches = "full")
  void fiftySolutionsLeaveNothingBehind() throws Exception {
    rounds(0, 10);
    Held before = held();
    rounds(10, 50);
    Held after = held();
    for (Held held : List.of(before, after)) {
      Series.report(
          "%d KiB, %d threads, %d handles, %d watches",
          held.bytes >> 10, held.threads, held.handles, held.watches);
    }
    Map<String, Long> grown = new TreeMap<>(after.instances);
    grown.replaceAll((type, count) -> count - before.instances.getOrDefault(type, 0L));
    grown.values().removeIf(more -> more < 30);
    // Back and Forward keep up to 200 places, and JGit the kinds of up to 100 folders' file
    // systems.
    grown
        .keySet()
        .removeAll(
            Set.of("dev.graft.core.api.Location", "org.eclipse.jgit.util.SimpleLruCache$Entry"));
    Series.report("grown: %s", grown);
    assertThat(grown.keySet())
        .noneMatch(
            type -> type.matches("(dev.graft|javax.swing|org.eclipse|org.fife|com.sun.tools).*"));
    assertThat(after.bytes - before.bytes).isLessThan(2 << 20);
    // Pools grow and shrink by a few.
    assertThat(after.threads - before.threads).isLessThan(8);
    assertThat(after.handles - before.handles).isLessThan(8);
    assertThat(after.watches - before.watches).isLessThan(8);
    assertThat(ide.errors()).isEmpty();
  }

  private void rounds(int from, int to) throws IOException {
    for (int round = from; round < to; round++) {
      Path file = openAndUse("shop" + round).resolve("src/shop/Price.java");
      ide.type("{ AtomicFil");
      ide.await(has("Row", "AtomicFiles"));
      ide.press("ESCAPE", "ctrl S");
      Wait.until("the save", () -> Files.readString(file).contains("class Z"));
      ide.press("ctrl B");
      ide.await(
          is("Text", "Output text")
              .and(has("Text", "shop" + round + ": failed"))
              .or(has("Label", "failed")));
      ide.menu("File", "Close Folder");
      ide.awaitGone(has("Tab", ".java"));
    }
  }

  private Held held() throws IOException {
    long pid = ide.process().pid();
    String histogram = "";
    // The first collection lets cleaners run, and the second takes what they let go.
    for (int i = 0; i < 2; i++) {
      histogram =
          new String(
              new ProcessBuilder(
                      Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                      String.valueOf(pid),
                      "GC.class_histogram")
                  .start()
                  .getInputStream()
                  .readAllBytes(),
              UTF_8);
    }
    Map<String, Long> instances = new HashMap<>();
    long bytes = 0;
    for (Matcher row = Pattern.compile("\\d+: +(\\d+) +(\\d+) +(\\S+)").matcher(histogram);
        row.find(); ) {
      instances.merge(row.group(3), Long.parseLong(row.group(1)), Long::sum);
      bytes += Long.parseLong(row.group(2));
    }
    assertThat(bytes).as(histogram).isPositive();
    File[] handles = new File("/proc/" + pid + "/fdinfo").listFiles();
    long watches = 0;
    for (File handle : handles) {
      watches +=
          Files.readAllLines(handle.toPath()).stream()
              .filter(line -> line.startsWith("inotify"))
              .count();
    }
    return new Held(
        bytes,
        instances,
        new File("/proc/" + pid + "/task").list().length,
        handles.length,
        watches);
  }
}
