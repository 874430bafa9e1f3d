package dev.graft.e2e;

import static dev.graft.e2e.Widget.has;
import static dev.graft.e2e.Widget.is;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class EditorTabsIT extends EndToEnd {
  private Path folder() throws IOException {
    Path folder = scratch.resolve("notes");
    Graft.write(folder.resolve("first.txt"), "one\ntwo\nthree\n");
    Graft.write(folder.resolve("a/twin.md"), "left twin\n");
    Graft.write(folder.resolve("b/twin.md"), "right twin\n");
    return folder;
  }

  @Test
  void editorsStandSideBySideAndComeBackWithTheirCarets() throws IOException {
    Path folder = folder();
    Ide ide = graft.open(folder.toString(), folder.resolve("first.txt") + ":3");
    ide.await(has("Text", "three").and(Widget::focused).and(text -> text.caret().equals("3:1")));
    ide.search("a/twin");
    ide.await(has("Text", "left twin").and(Widget::focused));
    ide.search("b/twin:2");
    Rectangle area =
        ide.settled(has("Text", "right twin").and(text -> text.caret().equals("2:1"))).bounds();
    ide.drag(
        ide.settled(is("Tab", "twin.md (b)")).center(),
        new Point(area.x + area.width - 80, (int) area.getCenterY()));
    Rectangle left = ide.settled(has("Text", "left twin")).bounds();
    assertThat(ide.settled(has("Text", "right twin")).bounds().x)
        .isGreaterThan(left.x + left.width);
    ide.quit();

    Ide again = graft.open();
    again.await(has("Text", "right twin").and(Widget::focused));
    again.await(has("Text", "left twin").and(text -> text.bounds().equals(left)));
    again.click(is("Tab", "first.txt"));
    again.await(has("Text", "three").and(text -> text.caret().equals("3:1")));
    again.await(is("Window", "first.txt - notes - Graft"));
    again.menu("Window", "Unsplit");
    again.awaitGone(has("Text", "right twin"));
    assertThat(again.errors()).isEmpty();
  }

  @Test
  void closingAsksAboutUnsavedText() throws IOException {
    Path file = folder().resolve("first.txt");
    Ide ide = graft.open(file.toString());
    ide.await(has("Text", "three").and(Widget::focused));
    ide.type("zero ");
    ide.await(is("Tab", "first.txt •"));
    ide.press("ctrl Q");
    ide.click(is("Button", "Cancel"));
    ide.await(has("Text", "zero one").and(Widget::focused));
    ide.press("ctrl W");
    ide.click(is("Button", "Save"));
    ide.await(is("Panel", "Welcome"));
    assertThat(file).content().startsWith("zero one");
  }

  @Test
  void theUserGivesAWorkspaceATriggerForAKindOfFile() throws IOException {
    Ide ide = graft.open(folder().toString());
    ide.press("alt 4", "ctrl COMMA");
    ide.click(is("Row", "Workspaces"));
    ide.click(is("Choice", "Trigger of Focus"));
    ide.await(
        widget ->
            widget.kind().equals("Text") && widget.focused() && widget.window().equals("Options"));
    ide.type("file.md");
    ide.await(is("Text", "file.md"));
    ide.click(is("Button", "OK"));
    ide.await(is("Window", "notes - Graft").and(Widget::selected));
    ide.search("a/twin");
    ide.awaitGone(is("Tab", "Output"));
    ide.search("first");
    ide.await(is("Tab", "Output"));
  }

  @Test
  void theLatestTextCrossesTheClipboardBothWays() throws IOException {
    Ide ide = graft.open(folder().resolve("first.txt").toString());
    ide.await(has("Text", "three").and(Widget::focused));
    Clipboard clipboard = Toolkit.getDefaultToolkit().getSystemClipboard();
    for (int round = 0; round < 3; round++) {
      String text = "café " + round;
      ide.press("ctrl A");
      ide.paste(text);
      ide.await(is("Text", text));
      ide.type("!");
      ide.press("ctrl A", "ctrl C");
      Wait.until(
          "the copied text", () -> clipboard.getData(DataFlavor.stringFlavor).equals(text + "!"));
    }
  }

  @Test
  void atAFractionalScaleTextGrowsAndMenusStayWithTheirTitles() throws IOException {
    Ide ide = graft.open();
    int normal = ide.settled(is("Menu", "Tools")).bounds().width;
    ide.kill();
    graft.environment.merge("GRAFT_OPTS", " -Dflatlaf.uiScale=1.5", String::concat);
    Ide scaled = graft.open();
    scaled.menu("Tools");
    Rectangle title = scaled.settled(is("Menu", "Tools")).bounds();
    Rectangle item = scaled.settled(has("MenuItem", "")).bounds();
    assertThat(title.width).isBetween(normal * 13 / 10, normal * 17 / 10);
    assertThat(item.getLocation().distance(title.x, title.getMaxY())).isLessThan(16);
  }
}
