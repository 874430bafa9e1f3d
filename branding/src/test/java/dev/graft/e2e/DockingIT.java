package dev.graft.e2e;

import static dev.graft.e2e.Widget.is;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class DockingIT extends EndToEnd {
  private static final String PADS =
      """
      <Path name="/Graft/Workbench/Pads">
        <Pad id="Notes" title="Notes" position="right" open="true" shortcut="alt 8" class="javax.swing.JTextArea"/>
        <Pad id="Clock" title="Clock" position="bottom" open="true" shortcut="alt 9" class="javax.swing.JTextArea"/>
      </Path>
      """;

  private static Rectangle place(Ide ide, String pad) {
    return ide.settled(is("Panel", pad)).bounds();
  }

  private static void awaitPlace(Ide ide, String pad, Predicate<Rectangle> test) {
    ide.await(is("Panel", pad).and(panel -> test.test(panel.bounds())));
  }

  private static Point tab(Ide ide, String title) {
    return ide.settled(is("Tab", title)).center();
  }

  @Test
  void tabsAreDraggedToEdgesGroupsAndSplitsAndStayThereAfterARestart() throws IOException {
    graft.install("pads", PADS);
    Ide ide = graft.open();
    Rectangle clock = place(ide, "Clock");
    Rectangle window = ide.settled(is("Window", "Graft")).bounds();

    ide.drag(tab(ide, "Notes"), new Point((int) clock.getCenterX(), (int) clock.getCenterY()));
    ide.awaitGone(is("Panel", "Clock"));
    assertThat(tab(ide, "Notes").y).isEqualTo(tab(ide, "Clock").y);

    Rectangle group = place(ide, "Notes");
    ide.drag(tab(ide, "Notes"), new Point(group.x + group.width - 60, (int) group.getCenterY()));
    awaitPlace(ide, "Clock", now -> now.y == group.y && now.width < group.width * 0.6);
    assertThat(place(ide, "Notes").x).isGreaterThan(place(ide, "Clock").x);

    ide.drag(tab(ide, "Notes"), new Point(window.x + 6, (int) window.getCenterY()));
    awaitPlace(ide, "Notes", now -> now.x < window.x + 10 && now.height > window.height / 2);

    Rectangle narrow = place(ide, "Notes");
    Point divider = new Point(narrow.x + narrow.width, narrow.y + 100);
    ide.drag(divider, new Point(divider.x + 80, divider.y));
    awaitPlace(ide, "Notes", now -> Math.abs(now.width - narrow.width - 80) <= 2);

    List<Rectangle> before = List.of(place(ide, "Notes"), place(ide, "Clock"));
    ide.quit();
    Ide again = graft.open();
    awaitPlace(again, "Notes", before.get(0)::equals);
    awaitPlace(again, "Clock", before.get(1)::equals);
    assertThat(again.errors()).isEmpty();
  }

  @Test
  void aPadReturnsToItsPlaceFromFloatingHidingAndClosing() throws IOException {
    graft.install("pads", PADS);
    Ide ide = graft.open();
    Rectangle home = place(ide, "Notes");

    ide.drag(tab(ide, "Notes"), ide.settled(is("Panel", "Welcome")).center());
    ide.await(is("Window", "Notes").and(Widget::selected));
    ide.await(is("Text", "").and(Widget::focused).and(text -> text.window().equals("Notes")));
    ide.type("kept");
    ide.await(is("Text", "kept"));
    ide.rightClick(is("Tab", "Notes"));
    ide.click(is("MenuItem", "Dock"));
    ide.awaitGone(is("Window", "Notes"));
    awaitPlace(ide, "Notes", home::equals);

    ide.menu("Window", "Auto-Hide");
    ide.awaitGone(is("Panel", "Notes"));
    ide.click(is("Button", "Show Notes"));
    ide.await(is("Text", "kept").and(Widget::focused));
    ide.click(is("Panel", "Clock"));
    ide.awaitGone(is("Panel", "Notes"));
    ide.press("alt 8");
    ide.await(is("Text", "kept").and(Widget::focused));
    ide.menu("Window", "Dock");
    ide.awaitGone(is("Button", "Show Notes"));
    awaitPlace(ide, "Notes", home::equals);

    ide.press("shift ESCAPE");
    ide.awaitGone(is("Tab", "Notes"));
    ide.menu("View", "Pads", "Notes");
    awaitPlace(ide, "Notes", home::equals);
    assertThat(ide.errors()).isEmpty();
  }

  @Test
  void thePadOfAnAbsentAddinReturnsWithIt() throws IOException {
    Path addin = graft.install("pads", PADS);
    Ide ide = graft.open();
    ide.press("alt 8");
    ide.menu("Window", "Move to Edge", "Move to Top");
    awaitPlace(ide, "Notes", now -> now.width > now.height);
    Rectangle top = place(ide, "Notes");
    ide.press("alt 4");
    ide.await(is("Panel", "Output"));
    ide.quit();

    Path away = Files.move(addin, scratch.resolve("away"));
    Ide without = graft.open();
    without.await(is("Panel", "Output"));
    assertThat(without.all(is("Tab", "Notes"))).isEmpty();
    without.quit();

    Files.move(away, addin);
    awaitPlace(graft.open(), "Notes", top::equals);
  }

  @Test
  void windowsOfAnUnpluggedMonitorReopenOnScreen() throws IOException {
    Graft.write(
        graft.userDir.resolve("state/layout.xml"),
        """
        <Window format="1" bounds="9000,-4000,1000,700" workspace="Default"><Workspace name="Default"><Layout>
          <Split beside="false" ratio="0.7"><Center/><Tabs><Panel id="Output"/></Tabs></Split>
          <Floating bounds="-3000,200,400,300"><Tabs><Panel id="Output"/></Tabs></Floating>
        </Layout></Workspace></Window>
        """);
    Ide ide = graft.open();
    Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
    for (String title : List.of("Graft", "Output")) {
      assertThat(screen.contains(ide.settled(is("Window", title)).center())).as(title).isTrue();
    }
  }

  @Test
  void aNewerLayoutIsLeftUntouchedAndADamagedOneIsKept() throws IOException {
    Path newer = Graft.write(graft.userDir.resolve("state/layout.xml"), "<Window format='2'/>");
    Path damaged =
        Graft.write(
            graft.userDir.resolve("state/sessions/no-folder.xml"), "<Session format='1'><Lay");
    Ide ide = graft.open();
    ide.await(Widget.has("Text", "format 2"));
    ide.press("alt 4");
    ide.await(is("Panel", "Output"));
    ide.quit();
    assertThat(newer).hasContent("<Window format='2'/>");
    assertThat(damaged.getParent()).isDirectoryContaining("glob:**/no-folder.xml.damaged-*");
  }

  @Test
  void aWorkspaceComesUpWhileItsTriggerIsOn() throws IOException {
    graft.install(
        "pads",
        PADS
            + """
        <Path name="/Graft/Workbench/Workspaces"><Workspace id="Debug" trigger="debugging" pads="Problems"/></Path>
        <Path name="/Graft/Workbench/KeyBindings">
          <MenuItem id="true" label="Start" shortcut="F2" class="pads.Debugging"/>
          <MenuItem id="false" label="End" shortcut="F4" class="pads.Debugging"/>
        </Path>
        """,
        """
        package pads;
        record Debugging(dev.graft.workbench.api.Workbench workbench, dev.graft.core.api.Codon codon) implements Runnable {
          public void run() { workbench.setState("debugging", Boolean.parseBoolean(codon.id())); }
        }
        """);
    Ide ide = graft.open();
    ide.press("alt 9", "shift ESCAPE");
    ide.awaitGone(is("Tab", "Clock"));
    ide.menu("Window", "Workspace", "Save Workspace As…");
    ide.await(is("Text", "Name for this arrangement of the pads:").and(Widget::focused));
    ide.type("R&D <1>\n");
    ide.await(is("Window", "Graft").and(Widget::selected));

    ide.press("F2");
    ide.await(is("Panel", "Problems"));
    assertThat(ide.all(is("Tab", "Notes"))).isEmpty();
    ide.press("F4");
    ide.await(is("Panel", "Notes"));
    assertThat(ide.all(is("Tab", "Problems").or(is("Tab", "Clock")))).isEmpty();
    ide.quit();

    Ide again = graft.open();
    again.menu("Window", "Workspace");
    again.await(is("MenuItem", "R&D <1>").and(Widget::selected));
  }
}
