package dev.graft.e2e;

import static dev.graft.e2e.Widget.has;
import static dev.graft.e2e.Widget.is;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class WorkbenchIT extends EndToEnd {
  private static final String HELLO =
      """
      package sample;
      import dev.graft.workbench.api.*;
      record Hello(Notifications notifications) implements Runnable {
        public void run() { notifications.show(dev.graft.core.api.Severity.ERROR, "<html><b>Hi", "said hello"); }
      }
      """;

  @Test
  void anAddinsMenuItemRunsByMenuKeyAndSearchAndCanBeRebound() throws IOException {
    graft.install(
        "sample",
        """
        <Path name="/Graft/Workbench/MainMenu/Tools">
          <MenuItem id="Hello" label="Say &amp;Hello" shortcut="Ctrl+Alt+h" insertbefore="Options" class="sample.Hello"/>
          <Condition name="ActiveFile" action="Disable"><MenuItem id="Off" label="Needs a File" class="sample.Absent"/></Condition>
          <Condition name="ActiveFile"><MenuItem id="Gone" label="Unseen" class="sample.Absent"/></Condition>
        </Path>
        """,
        HELLO);
    Ide ide = graft.open();
    ide.menu("Tools");
    ide.await(is("MenuItem", "Needs a File").and(item -> !item.enabled()));
    assertThat(ide.all(widget -> widget.kind().equals("MenuItem")))
        .map(Widget::text)
        .containsSubsequence("Say Hello", "Options…")
        .doesNotContain("Unseen");
    ide.type("h");
    dismissHello(ide, "ctrl shift A");
    ide.press("ctrl alt H");
    dismissHello(ide, "ctrl shift A");
    ide.search("say hel");
    dismissHello(ide, "ctrl shift A");

    ide.press("ctrl COMMA");
    ide.click(is("Row", "Keys"));
    ide.click(is("Text", "Filter commands"));
    ide.type("hello");
    ide.await(has("Row", "Say Hello").and(Widget::selected));
    ide.click(is("Text", "New shortcut"));
    ide.await(is("Text", "New shortcut").and(Widget::focused));
    ide.press("F2");
    ide.await(has("Row", "F2"));
    ide.click(is("Choice", "Key scheme"));
    ide.press("DOWN", "ENTER");
    ide.await(has("Choice", "IntelliJ"));
    ide.await(has("Row", "F2"));
    ide.click(is("Button", "OK"));
    ide.await(is("Window", "Graft").and(Widget::selected));
    // The user's own key goes before the scheme's Next Problem.
    ide.press("F2");
    dismissHello(ide, "ctrl alt shift A");
    ide.menu("File", "Exit");
    ide.awaitExit();

    Ide again = graft.open();
    again.press("ctrl alt H", "alt 4");
    again.await(is("Panel", "Output"));
    assertThat(again.all(is("Text", "said hello"))).isEmpty();
    again.press("F2");
    dismissHello(again, "ctrl alt shift A");
    assertThat(again.errors()).isEmpty();
  }

  @Test
  void theKeySchemeNamesOnlyCommandsThatExist() throws IOException {
    Properties scheme = new Properties();
    scheme.load(
        new StringReader(
            Files.readString(Graft.BUILT.resolve("addins/branding/keymaps/intellij.properties"))));
    String tree =
        graft.run("tree", "/Graft/Workbench", "--json").out().replace("\",\"id\":\"", "/");
    assertThat(scheme.stringPropertyNames()).isNotEmpty().allMatch(key -> tree.contains(key + '"'));
  }

  private static void dismissHello(Ide ide, String key) {
    ide.await(is("Label", " <html><b>Hi"));
    ide.press(key);
    ide.await(is("Button", "Dismiss").and(Widget::focused));
    ide.press("ESCAPE");
    ide.awaitGone(is("Text", "said hello"));
  }

  @Test
  void aBrokenAddinOrCodonCostsOnlyItself() throws IOException {
    Graft.write(
        graft.userDir.resolve("addins/torn/torn.addin"), "<AddIn>\n  <Path name='/X'>\n</AddIn>");
    graft.install(
        "sample",
        """
        <Path name="/Graft/Workbench/Pads"><Pad id="Bad" title="Bad" open="true" class="sample.Absent"/></Path>
        <Path name="/Graft/Workbench/KeyBindings">
          <MenuItem id="Throws" shortcut="F2" class="sample.Throws"/>
          <MenuItem id="Hello" shortcut="F4" class="sample.Hello"/>
        </Path>
        """,
        HELLO,
        "package sample; class Throws implements Runnable { public void run() { throw new IllegalStateException(\"boom\"); } }");
    Ide ide = graft.open();
    ide.await(has("Label", "Bad could not be opened"));
    ide.press("F2", "alt 6");
    ide.await(
        has("Row", "MenuItem 'Throws' of sample failed: java.lang.IllegalStateException: boom"));
    ide.await(has("Row", "the class sample.Absent is not in the addin's jars"));
    ide.await(has("Row", "torn.addin:3"));
    ide.search("dismiss notif");
    ide.awaitGone(is("Panel", "Notification"));
    ide.press("F4");
    ide.await(is("Text", "said hello"));
    assertThat(ide.errors().lines()).hasSize(3);
  }

  @Test
  void aTaskShowsProgressAndIsCancelled() throws IOException {
    graft.install(
        "sample",
        "<Path name='/Graft/Workbench/KeyBindings'><MenuItem id='Slow' shortcut='F2' class='sample.Slow'/></Path>",
        """
        package sample;
        import dev.graft.workbench.api.*;
        record Slow(Tasks tasks, Output output) implements Runnable {
          public void run() {
            Output.Channel channel = output.channel("Flood");
            channel.show();
            tasks.run("Counting", progress -> {
              progress.update("half way", 0.5);
              for (long i = 0; !progress.isCancelled(); i++) {
                channel.print("line " + i + "\\n", i % 2 == 0 ? Output.Style.NORMAL : Output.Style.ERROR);
              }
              return "stopped";
            }, result -> {
              channel.clear();
              channel.print(result, Output.Style.NORMAL);
            });
          }
        }
        """);
    Ide ide = graft.open();
    ide.press("F2");
    ide.await(is("Label", "Counting: half way"));
    ide.await(has("Text", "line "));
    ide.click(is("Button", "Cancel Task"));
    ide.await(is("Text", "stopped"));
    ide.awaitGone(is("Button", "Cancel Task"));
  }

  @Test
  void theThemeSwitchesLiveAlsoInClosedPads() throws IOException {
    Ide ide = graft.open();
    ide.press("alt 6");
    ide.await(is("Other", "Problem list").and(list -> !list.isDark()));
    ide.press("shift ESCAPE");
    ide.awaitGone(is("Other", "Problem list"));
    ide.menu("View", "Theme", "Dark");
    ide.await(is("Panel", "Welcome").and(Widget::isDark));
    ide.press("alt 6");
    ide.await(is("Other", "Problem list").and(Widget::isDark));
    assertThat(
            ide.all(
                widget ->
                    List.of("Button", "Text").contains(widget.kind()) && widget.name().isEmpty()))
        .isEmpty();
    ide.quit();
    graft.open().await(is("Panel", "Welcome").and(Widget::isDark));
  }

  @Test
  void theWelcomePageOpensAFolderAndThenOffersItAgain() throws IOException {
    Path folder = Files.createDirectories(scratch.resolve("Café shop"));
    Ide ide = graft.open();
    ide.click(is("Button", "Open Folder…"));
    Rectangle dialog = ide.settled(is("Window", "Open Folder").and(Widget::selected)).bounds();
    assertThat(ide.await(is("Window", "Graft")).bounds().contains(dialog)).isTrue();
    ide.await(widget -> widget.kind().equals("Text") && widget.focused());
    ide.press("ctrl A");
    ide.paste(folder.toString());
    ide.await(is("Text", folder.toString()));
    ide.press("ENTER");
    ide.await(is("Window", "Café shop - Graft").and(Widget::selected));
    ide.menu("File", "Close Folder");
    ide.await(is("Window", "Graft"));
    ide.click(is("Button", "Café shop"));
    ide.await(is("Window", "Café shop - Graft"));
    ide.quit();
    graft.open().await(is("Window", "Café shop - Graft"));
    assertThat(folder).isEmptyDirectory();
  }
}
