package dev.graft.e2e;

import static dev.graft.e2e.EditorSteps.output;
import static dev.graft.e2e.Widget.has;
import static dev.graft.e2e.Widget.is;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Opening, building and running a Maven project in the window. */
class SolutionIT extends EndToEnd {
  private Shop shop;

  @BeforeEach
  void makeShop() throws IOException {
    shop = new Shop(scratch);
  }

  private static Predicate<Widget> row(String text) {
    return is("Row", "Solution Explorer").and(widget -> widget.text().equals(text));
  }

  private static Predicate<Widget> editing(String part) {
    return has("Text", part).and(Widget::focused).and(is("Text", "Output text").negate());
  }

  private static void choose(Ide ide, Predicate<Widget> row) {
    ide.click(row);
    ide.await(row.and(Widget::selected).and(Widget::focused));
    ide.press("ENTER");
  }

  private static void send(Ide ide, String line) {
    ide.click(is("Text", "Program input"));
    ide.await(is("Text", "Program input").and(Widget::focused));
    ide.paste(line);
    ide.await(is("Text", line));
    ide.press("ENTER");
  }

  @Test
  void openEditBuildMendAndRun() throws IOException {
    Ide ide = graft.open(shop.folder.toString());
    ide.await(row("shop"));
    for (String label : List.of("app", "src/main/java")) {
      choose(ide, row(label));
    }
    Widget sources = ide.await(row("src/main/java"));
    choose(ide, row("shop").and(widget -> widget.bounds().y > sources.bounds().y));
    choose(ide, row("Main.java"));
    ide.await(editing("public class Main"));

    ide.press("ctrl HOME", "DOWN", "DOWN", "DOWN", "END");
    ide.type(" int i = oops;");
    ide.await(editing("int i = oops;"));
    ide.press("ctrl HOME", "ctrl B");
    ide.await(output("Build shop: failed, 1 error"));
    assertThat(shop.main).content().contains("oops");

    ide.press("alt 6");
    choose(ide, has("Row", "cannot find symbol"));
    ide.await(editing("oops").and(widget -> widget.caret().equals("4:52")));
    ide.press("DELETE", "DELETE", "DELETE", "DELETE");
    ide.type("1");
    ide.await(editing("int i = 1;"));

    ide.press("ctrl F5");
    ide.await(output("Name? "));
    send(ide, "Zoë €");
    ide.await(output("Hello, Zoë \nFinished with exit status 0"));

    ide.press("shift F10");
    ide.awaitGone(output("Hello"));
    ide.await(output("Name? "));
    ide.click(is("Button", "Stop"));
    ide.await(output("Stopped with exit status"));
    ide.await(is("Button", "Stop").and(widget -> !widget.enabled()));
    ide.press("alt 6");
    ide.awaitGone(output(""));
    assertThat(ide.all(has("Row", "cannot find symbol"))).isEmpty();
    assertThat(ide.errors()).isEmpty();
  }

  @Test
  void aChosenProgramsStackTraceLinksAndTheSecondStopKillsItsChildren() throws IOException {
    shop.write(
        "app/src/main/java/shop/Stubborn.java",
        """
        package shop;

        public class Stubborn {
          public static void main(String[] args) throws Exception {
            if (args.length == 0) {
              Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                System.out.println("hook ran");
                while (true) java.util.concurrent.locks.LockSupport.park();
              }));
              Process child = new ProcessBuilder(System.getProperty("java.home") + "/bin/java",
                  "-cp", System.getProperty("java.class.path"), "shop.Stubborn", "child").start();
              System.err.println("child " + child.pid() + ".");
              new Error().printStackTrace();
            }
            while (true) java.util.concurrent.locks.LockSupport.park();
          }
        }
        """);
    Ide ide = graft.open(shop.folder.toString());
    ide.click(is("Button", "Run"));
    EditorSteps.answer(ide, "Choose a Main Class", "Stubborn");
    String text = ide.await(output("(Stubborn.java:13)\n")).text();
    ProcessHandle child =
        ProcessHandle.of(Long.parseLong(text.replaceFirst("(?s).*child (\\d+)\\..*", "$1")))
            .orElseThrow();

    ide.click(output("Stubborn"));
    ide.press("ctrl END", "UP", "ENTER");
    ide.await(editing("class Stubborn").and(widget -> widget.caret().startsWith("13:")));

    ide.press("ctrl F2");
    ide.await(output("hook ran"));
    assertThat(child.isAlive()).isTrue();
    ide.click(is("Button", "Stop Program"));
    ide.await(output("Killed with exit status"));
    // An orphan that nobody has reaped counts as alive, but has no command any more.
    Wait.until("the child to die", () -> !child.isAlive() || child.info().command().isEmpty());
  }

  @Test
  void theTreeFollowsTheDiskAndTheSolutionItsPoms() throws IOException {
    Path pom = shop.folder.resolve("pom.xml");
    Files.delete(pom);
    Ide ide = graft.open(shop.folder.toString(), shop.main.toString());
    ide.await(is("Label", "No solution: files only"));
    ide.await(is("Button", "Build").and(widget -> !widget.enabled()));

    shop.aggregate("app", "core");
    ide.awaitGone(row("my shop"));
    ide.click(is("Button", "Show in Solution Explorer"));
    ide.await(row("Main.java").and(Widget::selected));
    Path added = shop.write("app/src/main/java/shop/Added.java", "");
    ide.await(row("Added.java"));
    Files.delete(added);
    ide.awaitGone(row("Added.java"));

    shop.pom(
        "core",
        "<parent><groupId>shop</groupId><artifactId>base</artifactId><version>1</version></parent>");
    ide.await(is("Label", "1 import error"));
    ide.await(has("Row", "core Non-resolvable parent POM"));
    shop.write(
        "../repository/shop/base/1/base-1.pom",
        "<project><modelVersion>4.0.0</modelVersion><groupId>shop</groupId><artifactId>base</artifactId><version>1</version><packaging>pom</packaging></project>");
    ide.click(is("Button", "Retry"));
    ide.awaitGone(is("Label", "1 import error"));

    ide.rightClick(row("Main.java"));
    ide.click(is("MenuItem", "Run"));
    ide.await(output("Name? "));
  }

  @Test
  void openingRunsNoCodeAndABuildCanBeCancelled() throws IOException {
    Path hold = shop.holdBuilds();
    Ide ide = graft.open(shop.folder.toString());
    ide.await(row("gate"));
    ide.awaitGone(is("Label", "Loading…"));
    ide.press("ctrl F9");
    ide.await(output("its folder is not trusted"));
    assertThat(shop.heldBy()).isEmpty();

    ide.click(is("Button", "Trust"));
    Wait.value(() -> "the refused build to go on", shop::heldBy);
    ide.menu("Build", "Cancel Build");
    ide.await(has("Label", "cancelling"));
    Files.delete(hold);
    ide.await(output("Build shop: cancelled"));

    ide.menu("Build", "Rebuild");
    ide.await(output("Rebuild shop: done"));
  }
}
