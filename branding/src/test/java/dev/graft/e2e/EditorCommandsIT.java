package dev.graft.e2e;

import static dev.graft.e2e.EditorSteps.answer;
import static dev.graft.e2e.EditorSteps.awaitCaret;
import static dev.graft.e2e.EditorSteps.awaitReady;
import static dev.graft.e2e.EditorSteps.awaitSaved;
import static dev.graft.e2e.EditorSteps.awaitText;
import static dev.graft.e2e.EditorSteps.editor;
import static dev.graft.e2e.EditorSteps.switchTo;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.InputEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Editing and searching, by the keys that the manual names. */
class EditorCommandsIT extends EndToEnd {
  @Test
  void editsLinesAndFollowsThemeAndOptions() throws IOException {
    graft.install(
        "org.example.lua",
        "<Path name='/Graft/Editor/Languages'><Language id='Lua' extensions='.lua' lineComment='--'/></Path>");
    Graft.write(graft.userDir.resolve("settings.properties"), "workbench.theme=light\n");
    Path lua = Files.writeString(scratch.resolve("script.LUA"), "\tgo\n");
    Path java = Files.writeString(scratch.resolve("A.java"), "class A {\n  int a;\n}\n");
    Ide ide = graft.open(lua.toString(), java.toString());
    awaitReady(ide, java);

    ide.press("ctrl G");
    answer(ide, "Go to Line", "2:9");
    awaitReady(ide, java);
    ide.type("\nvoid b() {\nb();");
    awaitText(ide, java, "class A {\n  int a;\n  void b() {\n    b();\n  }\n}\n");
    ide.press("ctrl D", "ctrl SLASH", "alt UP", "shift TAB");
    awaitText(ide, java, "class A {\n  int a;\n  void b() {\n  // b();\n    b();\n  }\n}\n");
    ide.press("ctrl shift K", "UP", "ctrl shift J", "ctrl Z", "ctrl Z", "ctrl Y");
    awaitText(ide, java, "class A {\n  int a;\n  void b() {\n    b();\n  }\n}\n");
    ide.press("ctrl HOME", "DOWN", "DOWN", "ctrl shift OPEN_BRACKET", "DOWN");
    awaitCaret(ide, java, "6:1");
    ide.press("UP", "ctrl shift CLOSE_BRACKET", "DOWN");
    ide.await(Widget.is("Button", "4:1"));

    switchTo(ide, lua);
    ide.press("ctrl SLASH");
    awaitText(ide, lua, "\t-- go\n");
    // The menu is about the line that is clicked, wherever the caret was.
    ide.press("ctrl END");
    Rectangle text = ide.settled(editor(lua)).bounds();
    ide.click(new Point(text.x + 20, text.y + 10), InputEvent.BUTTON3_DOWN_MASK, 1);
    ide.click(Widget.is("MenuItem", "Toggle Line Comment"));
    awaitText(ide, lua, "\tgo\n");

    ide.click(new Point(text.x - 25, text.y + 10), InputEvent.BUTTON3_DOWN_MASK, 1);
    ide.await(Widget.is("MenuItem", "Show Line Numbers"));
    ide.press("ESCAPE");
    ide.awaitGone(Widget.is("MenuItem", "Show Line Numbers"));

    ide.menu("View", "Theme", "Dark");
    ide.await(editor(lua).and(Widget::isDark));
    switchTo(ide, java);
    Widget before = ide.settled(editor(java).and(Widget::isDark));
    assertThat(before.caret()).isEqualTo("4:1");
    ide.press("ctrl EQUALS", "ctrl EQUALS", "ctrl EQUALS", "ctrl EQUALS");
    ide.await(editor(java).and(widget -> widget.bounds().x > before.bounds().x));
    ide.press("ctrl 0", "ctrl COMMA");
    ide.click(Widget.is("Row", "Editor"));
    ide.click(Widget.is("Button", "Show line numbers"));
    ide.click(Widget.is("Button", "OK"));
    ide.await(editor(java).and(widget -> widget.bounds().x < before.bounds().x));

    // A larger interface takes the code along, even though the Editor page has shown its old size.
    ide.await(editor(java).and(Widget::focused));
    ide.press("ctrl COMMA");
    ide.click(Widget.is("Row", "Editor"));
    ide.click(Widget.is("Row", "Appearance"));
    ide.click(Widget.is("Text", "100"));
    ide.press("UP");
    ide.await(Widget.is("Text", "110"));
    ide.click(Widget.is("Button", "OK"));
    ide.await(editor(java).and(Widget::focused));
    Path settings = graft.userDir.resolve("settings.properties");
    Wait.until(
        "the size to be stored", () -> Files.readString(settings).contains("workbench.zoom=110"));
    assertThat(settings).content().doesNotContain("editor.fontSize");
    assertThat(ide.errors()).isEmpty();
  }

  @Test
  void findsAndReplaces() throws IOException {
    String tail = "a".repeat(60) + "\n";
    Path file = Files.writeString(scratch.resolve("pairs.txt"), "x=1 X=2 xy=3\n" + tail);
    Ide ide = graft.open(file.toString());
    awaitReady(ide, file);

    ide.press("ctrl R");
    ide.await(Widget.is("Text", "Find").and(Widget::focused));
    ide.type("x");
    ide.await(Widget.is("Label", "1 of 3"));
    ide.press("shift ENTER");
    ide.await(Widget.is("Label", "3 of 3"));
    ide.press("alt O");
    ide.await(Widget.is("Label", "1 of 2"));
    ide.press("alt C");
    ide.await(Widget.is("Label", "1 of 1"));

    ide.press("alt O", "alt X", "ctrl A");
    ide.type("(.*a");
    ide.await(Widget.is("Label", "Bad expression: Unclosed group"));
    ide.type("){25}b");
    ide.await(Widget.has("Label", "takes too long"));

    ide.press("ctrl A");
    ide.type("(\\w+)=(\\d)\t");
    ide.await(Widget.is("Text", "Replace with").and(Widget::focused));
    ide.type("$2:$1\n");
    awaitText(ide, file, "1:x X=2 xy=3\n" + tail);
    ide.press("alt A");
    ide.await(Widget.is("Label", "Replaced 2"));
    awaitText(ide, file, "1:x 2:X 3:xy\n" + tail);
    ide.press("ESCAPE");
    awaitReady(ide, file);
    ide.press("ctrl Z", "ctrl S");
    awaitSaved(file, "1:x X=2 xy=3\n" + tail);
    assertThat(ide.errors()).isEmpty();
  }

  @Test
  void findsInFilesAndInUnsavedText() throws IOException {
    Path folder = scratch.resolve("project");
    Path open = Graft.write(folder.resolve("open.txt"), "\n");
    Path wide = Files.writeString(folder.resolve("wide.java"), "one\r\n<html>a needle\r\n", UTF_16);
    Graft.write(folder.resolve(".git/ignored"), "needle");
    Ide ide = graft.open(folder.toString(), open.toString());
    awaitReady(ide, open);

    ide.type("needle");
    ide.press("shift HOME", "ctrl shift F");
    ide.await(
        Widget.is("Text", "Find in files").and(Widget.has("Text", "needle")).and(Widget::focused));
    ide.press("ENTER");
    ide.await(Widget.is("Label", "2 matches in 2 files"));
    ide.click(Widget.is("Text", "File mask"));
    ide.type("*.java\n");
    ide.await(Widget.is("Label", "1 match in 1 file"));
    ide.doubleClick(Widget.has("Row", "<html>a needle"));

    awaitReady(ide, wide);
    ide.await(Widget.is("Button", "2:15 (6 selected)"));
    assertThat(ide.errors()).isEmpty();
  }
}
