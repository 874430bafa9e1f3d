package dev.graft.e2e;

import static dev.graft.e2e.EditorSteps.answer;
import static dev.graft.e2e.EditorSteps.awaitBytes;
import static dev.graft.e2e.EditorSteps.awaitCaret;
import static dev.graft.e2e.EditorSteps.awaitReady;
import static dev.graft.e2e.EditorSteps.awaitSaved;
import static dev.graft.e2e.EditorSteps.awaitText;
import static dev.graft.e2e.EditorSteps.editor;
import static dev.graft.e2e.EditorSteps.message;
import static dev.graft.e2e.EditorSteps.switchTo;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.InputEvent;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The editor loses nothing: not to encodings, other programs, crashes or sheer size. */
class EditorFilesIT extends EndToEnd {
  @Test
  void savingKeepsEncodingsAndLineEnds() throws IOException {
    Path wide = Files.writeString(scratch.resolve("wide.txt"), "\uFEFFé\r\nb\nc\r\n", UTF_16LE);
    Path russian = Files.write(scratch.resolve("russian.txt"), "да\n".getBytes("KOI8-R"));
    Path latin = Files.writeString(scratch.resolve("latin.txt"), "café\r\n", ISO_8859_1);
    Ide ide = graft.open(wide.toString(), russian.toString(), latin.toString());

    awaitReady(ide, latin);
    ide.await(Widget.is("Button", "CRLF"));
    ide.type("a\n");
    ide.press("ctrl S");
    awaitBytes(latin, "a\r\ncafé\r\n".getBytes(ISO_8859_1));
    ide.paste("Ω");
    awaitText(ide, latin, "a\nΩcafé\n");
    ide.press("ctrl S");
    ide.await(message("windows-1252 cannot hold the character 'Ω' (U+03A9) at line 2, column 1"));
    assertThat(latin).hasBinaryContent("a\r\ncafé\r\n".getBytes(ISO_8859_1));
    ide.click(Widget.is("Button", "Save as UTF-8"));
    awaitSaved(latin, "a\r\nΩcafé\r\n");

    switchTo(ide, wide);
    ide.await(Widget.is("Button", "UTF-16LE with BOM"));
    ide.type("x");
    ide.press("ctrl S");
    awaitBytes(wide, "\uFEFFxé\r\nb\nc\r\n".getBytes(UTF_16LE));

    switchTo(ide, russian);
    ide.click(Widget.is("Button", "Reopen in…"));
    answer(ide, "Reopen in Encoding", "koi8-r");
    awaitText(ide, russian, "да\n");
    ide.click(Widget.is("Button", "Line ends"));
    answer(ide, "Convert Line Ends", "windows");
    ide.click(Widget.is("Button", "Encoding"));
    ide.click(Widget.is("MenuItem", "Convert to Encoding…"));
    answer(ide, "Convert to Encoding", "utf-8 with bom");
    awaitReady(ide, russian);
    ide.press("ctrl S");
    awaitSaved(russian, "\uFEFFда\r\n");
    assertThat(ide.errors()).isEmpty();
  }

  @Test
  void changesOnDiskAreFollowedAndNeverOverwrittenUnseen() throws IOException {
    Path file = Graft.write(scratch.resolve("sub/notes.txt"), "one\ntwo\n");
    Ide ide = graft.open(file + ":2");
    awaitReady(ide, file);
    ide.press("RIGHT");
    awaitCaret(ide, file, "2:2");

    Files.writeString(file, "zero\none\ntwo\n");
    assertThat(awaitText(ide, file, "zero\none\ntwo\n").caret()).isEqualTo("3:2");

    ide.type("!");
    awaitText(ide, file, "zero\none\nt!wo\n");
    Files.writeString(file, "theirs\n");
    ide.await(message("has changed on disk, and you have unsaved changes"));
    ide.press("ctrl S");
    ide.click(Widget.is("Button", "Cancel"));
    ide.awaitGone(Widget.is("Button", "Overwrite"));
    assertThat(file).hasContent("theirs\n");
    ide.click(Widget.is("Button", "Keep Mine"));
    awaitReady(ide, file);
    ide.press("ctrl S");
    awaitSaved(file, "zero\none\nt!wo\n");

    Files.delete(file);
    Files.delete(file.getParent());
    ide.await(message("was deleted or moved"));
    awaitText(ide, file, "zero\none\nt!wo\n");
    // A file in the folder's place makes the save fail, whoever runs this test.
    Files.writeString(file.getParent(), "in the way");
    ide.click(Widget.is("Button", "Save It Again"));
    ide.await(message("notes.txt was not saved: cannot "));
    Files.delete(file.getParent());
    ide.click(Widget.is("Button", "Try Again"));
    awaitSaved(file, "zero\none\nt!wo\n");

    awaitReady(ide, file);
    ide.type("?");
    awaitText(ide, file, "zero\none\nt!?wo\n");
    Files.writeString(file, "back\n");
    ide.click(Widget.is("Button", "Reload"));
    awaitText(ide, file, "back\n");
    ide.quit();
    assertThat(ide.errors()).isEmpty();
  }

  @Test
  void aHeldEditorTakesNeitherKeysNorChangesOnDisk() throws IOException {
    graft.install(
        "sample",
        List.of("graft.editor"),
        "<Path name='/Graft/Workbench/KeyBindings'><MenuItem id='Hold' shortcut='F2' class='sample.Hold'/></Path>",
        """
                package sample;
                import dev.graft.core.api.Subscription;
                import dev.graft.editor.api.TextEditor;
                record Hold(TextEditor editor) implements Runnable {
                  static Subscription held;
                  public void run() {
                    if (held == null) { held = editor.hold(); } else { held.close(); }
                  }
                }
                """);
    Path free = Graft.write(scratch.resolve("free.txt"), "before");
    Path held = Graft.write(scratch.resolve("held.txt"), "before");
    Ide ide = graft.open(free.toString(), held.toString());
    awaitReady(ide, held);
    ide.press("F2", "X", "ctrl D");
    ide.await(Widget.has("Label", "This file is read-only"));

    Files.writeString(held, "halfway");
    Files.writeString(free, "after");
    EditorSteps.switchTo(ide, free);
    awaitText(ide, free, "after");
    EditorSteps.switchTo(ide, held);
    Files.writeString(held, "after");
    awaitText(ide, held, "before");
    ide.press("F2");
    awaitText(ide, held, "after");
    ide.press("ctrl Z");
    awaitText(ide, held, "before");
  }

  @Test
  void unsavedTextSurvivesAKillButIsNotTakenFromALivingProcess() throws IOException {
    Path calm = Files.writeString(scratch.resolve("calm.txt"), "é\r\n", ISO_8859_1);
    Path moved = Files.writeString(scratch.resolve("moved.txt"), "old\n");
    Ide first = graft.open(calm.toString(), moved.toString());
    awaitReady(first, moved);
    first.type("mine ");
    switchTo(first, calm);
    first.type("kept ");
    Wait.until("both crash copies", () -> isKept("mine old") && isKept("kept é"));

    Ide second = graft.open("--new-window", calm.toString());
    awaitReady(second, calm);
    awaitText(second, calm, "é\n");
    second.quit();
    first.kill();
    Files.writeString(moved, "theirs\n");

    Ide third = graft.open();
    third.await(Widget.has("Tab", "calm.txt"));
    switchTo(third, moved);
    awaitText(third, moved, "mine old\n");
    third.await(message("has changed on disk"));
    switchTo(third, calm);
    third.await(message("recovered"));
    third.press("ctrl S");
    awaitBytes(calm, "kept é\r\n".getBytes(ISO_8859_1));

    third.press("ctrl Q");
    third.click(Widget.is("Button", "Discard"));
    third.awaitExit();
    assertThat(moved).hasContent("theirs\n");
    assertThat(crashCopies()).isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aWriteThatRunsOutOfRoomLeavesTheOldFileWhole() throws IOException, InterruptedException {
    String text = "a line of text\n".repeat(10_000);
    Path file = Graft.write(scratch.resolve("full/notes.txt"), text);
    Ide ide = graft.open(file.toString());
    awaitReady(ide, file);
    ProcessHandle java =
        ProcessHandle.current()
            .descendants()
            .filter(process -> process.info().commandLine().orElse("").contains(file.toString()))
            .findFirst()
            .orElseThrow();
    // A limit on the size of files fails a write half-way, as a full disk does.
    assertThat(
            new ProcessBuilder("prlimit", "--fsize=100000", "--pid", String.valueOf(java.pid()))
                .start()
                .waitFor())
        .isZero();

    ide.type("x");
    ide.press("ctrl S");

    ide.await(message("notes.txt was not saved: cannot write: "));
    assertThat(file).hasContent(text);
    assertThat(file.getParent().toFile().list()).containsExactly("notes.txt");
    awaitText(ide, file, "x" + text);
  }

  @Test
  void binaryAndHugeFilesNeverFreezeTheWindow() throws IOException {
    Path binary = Files.write(scratch.resolve("image.bin"), new byte[] {1, 2, 0, 0, 3});
    Path enormous = scratch.resolve("enormous.log");
    try (RandomAccessFile file = new RandomAccessFile(enormous.toFile(), "rw")) {
      file.setLength(33 << 20);
    }
    String lines = "int field; // a comment\n".repeat(40_000);
    String line = "{\"a\":[1,\"é\"]},".repeat(250_000);
    Path tall = Files.writeString(scratch.resolve("Tall.java"), lines);
    Path wide = Files.writeString(scratch.resolve("wide.json"), line);
    Ide ide = graft.open(binary.toString(), enormous.toString(), tall.toString(), wide.toString());

    awaitReady(ide, wide);
    ide.await(message("shown as plain text"));
    ide.press("END");
    ide.type("end");
    ide.press("ctrl S");
    awaitSaved(wide, line + "end");
    Rectangle bounds = ide.settled(editor(wide)).bounds();
    ide.click(new Point(bounds.x + 50, bounds.y + 10), InputEvent.BUTTON1_DOWN_MASK, 1);
    ide.await(editor(wide).and(widget -> widget.caret().matches("1:3499\\d{3}")));

    switchTo(ide, tall);
    ide.await(message("folding, bracket matching and wrapping are off"));
    ide.press("ctrl END");
    ide.type("int last;");
    ide.press("ctrl S");
    awaitSaved(tall, lines + "int last;");

    ide.click(Widget.has("Tab", "enormous.log"));
    ide.await(message("larger than 32 MiB"));
    ide.click(Widget.has("Tab", "image.bin"));
    ide.await(message("it is a binary file"));
    ide.await(editor(binary).and(Widget::focused));
    ide.type("x");
    ide.press("ctrl S");
    ide.quit();
    assertThat(binary).hasBinaryContent(new byte[] {1, 2, 0, 0, 3});
    assertThat(ide.errors()).isEmpty();
  }

  private boolean isKept(String text) throws IOException {
    String units = new String(text.getBytes(UTF_16BE), ISO_8859_1);
    for (Path copy : crashCopies()) {
      if (Files.readString(copy, ISO_8859_1).contains(units)) {
        return true;
      }
    }
    return false;
  }

  private List<Path> crashCopies() throws IOException {
    try (Stream<Path> files =
        Files.list(Files.createDirectories(graft.userDir.resolve("state/unsaved")))) {
      return files.filter(file -> file.toString().endsWith(".unsaved")).toList();
    }
  }
}
