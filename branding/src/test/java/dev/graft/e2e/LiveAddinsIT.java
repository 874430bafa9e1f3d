package dev.graft.e2e;

import static dev.graft.e2e.Widget.has;
import static dev.graft.e2e.Widget.is;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class LiveAddinsIT extends EndToEnd {
  private static final List<String> WORKBENCH = List.of("graft.workbench");
  private static final String PAD =
      "<Path name='/Graft/Workbench/Pads'><Pad id='Note' title='Note' open='true' class='note.Note'/></Path>";

  private Workshop workshop() {
    return new Workshop(scratch);
  }

  private Path note(String version, String text) throws IOException {
    return workshop()
        .addin(
            "note",
            version,
            WORKBENCH,
            PAD,
            "package note; class Note extends javax.swing.JLabel { Note() { super("
                + text
                + "); } }");
  }

  @Test
  void theTutorialsSampleAndAnAddinThatExtendsItComeAndGoWhileTheWindowIsOpen() throws IOException {
    Path sample = workshop().sample("word-count");
    Path lines =
        workshop()
            .addin(
                "lines",
                "1",
                List.of("org.example.wordcount"),
                "<Path name='/WordCount/Counters'><Class id='Lines' class='lines.Lines'/></Path>",
                "package lines; record Lines() implements org.example.wordcount.api.Counter { public String count(String text) { return text.lines().count() + \" lines\"; } }");
    Ide ide = graft.open(Graft.write(scratch.resolve("a.txt"), "one two\nthree\n").toString());
    ide.await(has("Text", "three").and(Widget::focused));

    ide.menu("Tools", "Addins…");
    ide.click(is("Button", "Install from File…"));
    ide.await(
        widget ->
            widget.kind().equals("Text")
                && widget.focused()
                && widget.window().startsWith("Choose"));
    ide.paste(sample.toString());
    ide.await(is("Text", sample.toString()));
    ide.press("ENTER");
    ide.await(has("Text", "runs with your rights"));
    ide.click(is("Button", "Install"));
    ide.await(has("Label", "Install org.example.wordcount 1.0.0: done"));
    ide.await(is("Window", "Addins").and(Widget::selected));
    ide.press("ESCAPE");

    ide.await(has("Text", "three").and(Widget::focused));
    ide.press("ctrl alt W");
    ide.await(is("Text", "3 words").and(text -> text.name().equals("a.txt")));
    ide.menu("View", "Pads", "Counts");
    assertThat(graft.run("addin", "install", lines.toString()).status()).isZero();
    ide.await(is("Text", "3 words\n2 lines"));

    ide.press("ctrl shift X");
    ide.click(has("Row", "Word Count"));
    ide.await(has("Text", "Needed by\nlines"));
    ide.click(is("Button", "Remove"));
    ide.await(has("Text", "stop too: lines"));
    ide.click(is("Button", "Remove").and(button -> button.window().equals("Remove Addin")));
    ide.await(has("Label", "Remove org.example.wordcount: done"));
    ide.await(has("Row", "lines 1 broken"));
    assertThat(ide.all(is("Tab", "Counts").or(has("Text", "was not collected")))).isEmpty();
  }

  @Test
  void twoHundredRoundsLeaveNoClassLoaderThreadOrOpenFile() throws IOException {
    Path jarred =
        workshop()
            .addin(
                "note",
                "1",
                WORKBENCH,
                PAD.replace("open='true'", ""),
                """
        package note;
        class Note extends javax.swing.JTextArea {
          Note() throws Exception {
            try (var in = Note.class.getResource("Note.class").openStream()) { setText("read " + in.read()); }
          }
        }
        """);
    java.util.spi.ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(
            System.out,
            System.err,
            "cf",
            jarred.resolve("note.jar").toString(),
            "-C",
            jarred.resolve("classes").toString(),
            ".");
    Files.writeString(
        jarred.resolve("note.addin"),
        Files.readString(jarred.resolve("note.addin")).replace("\"classes\"", "\"note.jar\""));
    graft.environment.put("NOTE", jarred.toString());
    graft.install(
        "rounds",
        "<Path name='/Graft/Workbench/KeyBindings'><MenuItem id='Rounds' shortcut='F2' class='rounds.Rounds'/></Path>",
        """
        package rounds;
        import dev.graft.core.api.*;
        import dev.graft.workbench.api.*;
        import java.nio.file.*;
        import java.util.*;
        record Rounds(Addins addins, Workbench workbench, Tasks tasks, Notifications notifications) implements Runnable {
          public void run() {
            tasks.run("Rounds", progress -> {
              Set<Object> left = new LinkedHashSet<>();
              Set<Thread> threads = Thread.getAllStackTraces().keySet();
              int loaded = 0;
              for (int round = 0; round < 200 && left.isEmpty(); round++) {
                progress.update("round " + round, round / 200.0);
                left.addAll(addins.install(List.of(Path.of(System.getenv("NOTE")))).allDiagnostics());
                javax.swing.SwingUtilities.invokeAndWait(() -> workbench.showPad("Note", true));
                loaded += addins.all().stream().filter(addin -> addin.id().equals("note") && addin.loaded()).count();
                left.addAll(addins.remove("note").allDiagnostics());
              }
              Thread.getAllStackTraces().keySet().stream().filter(thread -> !threads.contains(thread)).filter(thread -> !thread.getName().matches("TimerQueue|Saving.*|Java2D.*|AWT.*")).forEach(left::add);
              for (java.io.File open : Objects.requireNonNullElse(new java.io.File("/proc/self/fd").listFiles(), new java.io.File[0])) {
                if (Files.isSymbolicLink(open.toPath()) && Files.readSymbolicLink(open.toPath()).toString().contains("note")) left.add(Files.readSymbolicLink(open.toPath()));
              }
              return loaded + " rounds left " + left;
            }, result -> notifications.show(Severity.ERROR, "Rounds", result));
          }
        }
        """);
    Ide ide = graft.open();
    ide.press("F2");
    Predicate<Widget> finished = has("Text", "rounds left");
    for (int round = 20; round < 200; round += 20) {
      int reached = round;
      ide.await(
          finished.or(
              has("Label", "Rounds: round ")
                  .and(
                      label ->
                          Integer.parseInt(label.text().replaceAll("\\D*(\\d+).*", "$1"))
                              >= reached)));
    }
    assertThat(ide.await(finished).text()).isEqualTo("200 rounds left []");
    assertThat(graft.userDir.resolve("addins/.store")).isEmptyDirectory();
    assertThat(ide.errors()).isEmpty();
  }

  @Test
  void aBuildFolderIsReloadedAndTheInspectorExplainsItsCodons() throws IOException {
    Path addin = note("1", "\"first\"");
    Ide ide = graft.open("--dev", addin.toString());
    ide.await(is("Label", "first"));
    note("1", "\"second\"");
    ide.await(is("Label", "second"));

    ide.menu("View", "Pads", "Addin Tree");
    ide.await(is("Text", "Search the addin tree").and(Widget::focused));
    ide.type("File/SaveAs");
    ide.await(is("Text", "File/SaveAs"));
    ide.click(is("Row", "SaveAs"));
    ide.await(
        has("Text", "Disabled by the condition ActiveFile at menus.xml:")
            .and(has("Text", "graft.workbench"))
            .and(has("Text", "It follows the codon written before it")));

    ide.press("ENTER");
    ide.await(has("Text", "<AddIn>").and(text -> !text.caret().equals("1:1")));
    ide.await(has("Text", "Available."));
    assertThat(ide.errors()).doesNotContain("error", "warning");
  }

  @Test
  void anEditorWithUnsavedTextIsAskedFirstAndItsTabReturns() throws IOException {
    Path file = Graft.write(scratch.resolve("a.txt"), "text");
    Ide ide = graft.open(file.toString());
    ide.await(is("Text", "text").and(Widget::focused));
    ide.type("my ");
    ide.await(is("Tab", "a.txt •"));
    ide.press("ctrl shift X");
    ide.click(is("Text", "Filter Installed addins"));
    ide.type("Text Editor");
    ide.await(is("Text", "Text Editor"));
    ide.awaitGone(has("Row", "Branding"));
    ide.click(has("Row", "Text Editor"));
    disableWithDependents(ide);
    ide.await(is("Window", "Unsaved Changes").and(Widget::selected));
    ide.click(is("Button", "Cancel").and(button -> button.window().equals("Unsaved Changes")));
    ide.await(has("Label", "Disable graft.editor: cancelled"));
    disableWithDependents(ide);
    ide.await(is("Window", "Unsaved Changes").and(Widget::selected));
    ide.click(is("Button", "Save"));
    ide.awaitGone(has("Tab", "a.txt"));
    assertThat(file).hasContent("my text");
    assertThat(graft.run("addin", "enable", "graft.editor").status()).isZero();
    ide.await(is("Text", "my text"));
  }

  private static void disableWithDependents(Ide ide) {
    ide.click(is("Button", "Disable"));
    ide.click(is("Button", "Disable").and(button -> button.window().equals("Disable Addin")));
  }

  @Test
  void afterAStartThatDiedTheNextGoesOnWithoutTheSuspect() throws IOException {
    Path addin =
        workshop()
            .addin(
                "note",
                "1",
                WORKBENCH,
                PAD,
                "package note; class Note extends javax.swing.JLabel { Note() { Runtime.getRuntime().halt(9); } }");
    graft.run("addin", "install", addin.toString());
    assertThat(graft.run().status()).isEqualTo(9);
    Ide ide = graft.open();
    ide.await(is("Label", "Started without note"));
    ide.click(is("Button", "Disable It"));
    Wait.until(
        "the choice to be stored",
        () ->
            Files.readString(graft.userDir.resolve("addins/installed.properties"))
                .contains("disabled.note"));
  }

  @Test
  void aStalledEventThreadIsLoggedWithTheAddinToBlame() throws IOException {
    Path log = graft.userDir.resolve("logs/graft.log");
    Path release = scratch.resolve("release");
    graft.environment.put("RELEASE", release.toString());
    graft.install(
        "slow",
        "<Path name='/Graft/Workbench/KeyBindings'><MenuItem id='Slow' shortcut='F2' class='slow.Slow'/></Path>",
        "package slow; class Slow implements Runnable { public void run() { while (!new java.io.File(System.getenv(\"RELEASE\")).exists()) java.util.concurrent.locks.LockSupport.parkNanos(9_000_000); } }");
    Ide ide = graft.open();
    ide.press("F2");
    Wait.until(
        "the stall to be logged",
        () -> Files.exists(log) && Files.readString(log).contains("at slow.Slow.run"));
    assertThat(log).content().contains("the addin slow: it held up the window");
    Files.createFile(release);
    ide.quit();
  }

  @Test
  void aProgramOfItsOwnHasOnlyTheCoreAndTheWorkbench() throws IOException {
    Path home = scratch.resolve("out/tea");
    assertThat(
            graft
                .run(
                    "addin",
                    "app",
                    workshop().sample("tea-timer").toString(),
                    "-o",
                    home.toString())
                .out())
        .isEqualTo(home.resolve("bin/tea") + "\n");
    assertThat(home.resolve("addins").toFile().list())
        .containsExactlyInAnyOrder("graft.workbench", "org.example.teatimer");
    try (Graft tea = new Graft(home, scratch.resolve("out"))) {
      assertThat(tea.run("--version").out()).isEqualTo("Tea Timer 1.0.0\n");
      Ide window = tea.open();
      window.await(is("Window", "Tea Timer"));
      assertThat(window.all(widget -> widget.kind().equals("Menu")))
          .map(Widget::text)
          .containsExactly("Tea", "View", "Tools");
      window.click(is("Button", "Black Tea"));
      window.await(is("Label", "Clock").and(clock -> clock.text().matches("[34]:\\d\\d")));

      window.quit();
      assertThat(window.errors()).isEmpty();
    }
  }
}
