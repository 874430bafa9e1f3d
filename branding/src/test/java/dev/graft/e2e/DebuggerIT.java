package dev.graft.e2e;

import static dev.graft.e2e.Widget.has;
import static dev.graft.e2e.Widget.is;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Debugging a real program, in the window and in a terminal. */
class DebuggerIT extends EndToEnd {
  private static final String MAIN =
      """
      package shop;
      import java.util.*;
      public class Main {
        static int price(int count) {
          int price = count * 2;
          return price;
        }
        public static void main(String[] args) {
          Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("hook")));
          List<String> names = new ArrayList<>(List.of("tea", "<html>pot"));
          for (int i = 1; i <= 3; i++) {

            System.out.println("price " + price(i));
          }
          System.exit(names.size());
        }
      }
      """;

  private Path folder;
  private Path main;

  @BeforeEach
  void writeShop() throws IOException {
    folder = scratch.toRealPath().resolve("my shop");
    Graft.write(
        folder.resolve("solution.xml"),
        """
        <Solution format="1" name="Shop">
          <Assembly name="shop"><Sources dir="src"/></Assembly>
          <Deployment name="Till" main="shop.Main"><Location path="${AppDir}/lib"><Item assembly="shop"/></Location></Deployment>
        </Solution>""");
    main = Graft.write(folder.resolve("src/shop/Main.java"), MAIN);
  }

  private static Predicate<Widget> row(String tree, String start) {
    return is("Row", tree).and(widget -> widget.text().startsWith(start));
  }

  private static void awaitStop(Ide ide, String frame) {
    ide.await(
        row("Threads and frames", frame)
            .and(Widget::selected)
            .and(has("Row", "old code").negate()));
  }

  private static void enter(Ide ide, String field, String text) {
    ide.click(is("Text", field));
    ide.await(is("Text", field).and(Widget::focused));
    ide.paste(text);
    ide.await(is("Text", text));
    ide.press("ENTER");
  }

  private static void edit(Ide ide, int line, String typed) {
    ide.click(is("Text", "Text of Main.java"));
    ide.await(is("Text", "Text of Main.java").and(Widget::focused));
    ide.press("ctrl HOME");
    IntStream.range(1, line).forEach(i -> ide.press("DOWN"));
    ide.press("END");
    ide.paste(typed);
    ide.await(has("Text", typed));
  }

  @Test
  void inATerminal() {
    Graft.Result result =
        graft.run(
            "debug",
            folder.toString(),
            "--break",
            "Main.java:12",
            "--if",
            "i > 1 && !names.isEmpty()",
            "--eval",
            "i * 1.5",
            "--eval",
            "names.get(0)",
            "--eval",
            "names.stream().anyMatch(name -> name.length() == i)");
    assertThat(result.out())
        .isEqualTo(
            """
        price 2
        i * 1.5 = 3.0
        names.get(0) = "tea"
        names.stream().anyMatch(name -> name.length() == i) = false
        price 4
        i * 1.5 = 4.5
        names.get(0) = "tea"
        names.stream().anyMatch(name -> name.length() == i) = true
        price 6
        hook
        """);
    assertThat(result.err())
        .isEqualTo(main + ":12:1: warning: this line has no code, so line 13 stood for it\n");
    assertThat(result.status()).isEqualTo(2);
    assertThat(graft.run("debug", folder.toString(), "--break", "Other.java:1"))
        .extracting(Graft.Result::status, Graft.Result::err)
        .containsExactly(1, "Other.java: error: no such file\n");
  }

  @Test
  void stopStepReadChangeSwapAndSeeTheNewResult() throws IOException {
    Ide ide = graft.open(folder.toString(), main + ":12");
    ide.await(
        is("Text", "Text of Main.java")
            .and(Widget::focused)
            .and(text -> text.caret().startsWith("12:")));
    ide.await(is("Button", "Debug").and(Widget::enabled));
    ide.press("F9", "F5");
    awaitStop(ide, "main:13");
    ide.await(row("Variables", "names = [tea, <html>pot]"));
    ide.doubleClick(row("Variables", "names"));
    ide.await(row("Variables", "[1] = \"<html>pot\""));
    enter(ide, "Add a watch", "names.size() * 10");
    ide.await(row("Variables", "names.size() * 10 = 20"));
    ide.press("F5");
    ide.await(row("Variables", "i = 2 int (changed)"));
    ide.await(row("Variables", "[1] = \"<html>pot\""));

    ide.press("F11");
    awaitStop(ide, "price:5");
    ide.click(row("Variables", "count = 2"));
    ide.await(row("Variables", "count").and(Widget::focused));
    ide.press("F2");
    ide.await(is("Text", "Java expression").and(Widget::focused));
    ide.type("count + 5\n");
    ide.await(row("Variables", "count = 7"));
    ide.press("shift F11");
    ide.await(row("Variables", "price() returned = 14"));
    ide.press("F5");
    ide.await(row("Variables", "i = 3"));
    ide.press("F11");
    awaitStop(ide, "price:5");

    edit(ide, 5, "\n    price *= 100;");
    ide.press("ctrl S");
    ide.await(
        row("Threads and frames", "<obsolete> old code")
            .or(row("Threads and frames", "price").and(has("Row", "old code"))));
    ide.click(is("Button", "Restart the Call"));
    awaitStop(ide, "price:5");
    ide.press("ctrl shift F8");
    ide.await(row("Breakpoints", "Main.java:14 bound"));
    ide.press("shift F11");
    ide.await(row("Variables", "price() returned = 600"));
    ide.press("alt F8");
    enter(ide, "Evaluate a Java expression", "price(i) / 0");
    ide.await(row("Results", "price(i) / 0 java.lang.ArithmeticException"));

    edit(ide, 3, " int added;");
    ide.press("ctrl S");
    ide.await(has("Text", "a field was added"));
    ide.click(is("Button", "Restart"));
    ide.await(row("Variables", "i = 1"));
    ide.press("alt 7");
    ide.await(is("Text", "Text of Main.java").and(text -> !text.focused()));
    ide.press("ESCAPE");
    ide.await(is("Text", "Text of Main.java").and(Widget::focused));
    ide.click(is("Text", "Add a watch"));
    ide.click(is("Button", "Stop Debugging"));
    ide.awaitGone(is("Tab", "Variables"));
    ide.await(is("Text", "Text of Main.java").and(Widget::focused));
    ide.await(
        is("Text", "Output text")
            .and(has("Text", File.separatorChar == '/' ? "hook\n" : "exit status")));
    assertThat(ide.errors()).isEmpty();
    ide.quit();

    Ide again = graft.open(folder.toString());
    again.press("ctrl shift F8", "alt 7");
    again.await(row("Breakpoints", "Main.java:14"));
    again.await(row("Variables", "names.size() * 10"));
    again.await(is("Button", "Debug").and(Widget::enabled));
    again.press("F5");
    awaitStop(again, "main:14");
    List<ProcessHandle> started = again.children();
    again.quit();
    assertThat(started).isNotEmpty();
    Wait.until(
        "the program to end with Graft", () -> started.stream().noneMatch(ProcessHandle::isAlive));
  }
}
