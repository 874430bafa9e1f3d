package dev.graft.e2e;

import static dev.graft.e2e.EditorSteps.output;
import static dev.graft.e2e.Widget.has;
import static dev.graft.e2e.Widget.is;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.InputEvent;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** The toolbox and the form designer, through the window. */
class FormsIT extends EndToEnd {
  private static Predicate<Widget> drawn(String name) {
    return is("Panel", name + " on canvas");
  }

  private static Predicate<Widget> tool(String label) {
    return is("Row", "Tools").and(is("Row", label));
  }

  /** Drags a tool to the point of the content panel that is this far from its corner. */
  private static void drop(Ide ide, String label, int x, int y, String name) {
    Rectangle content = ide.settled(drawn("contentPanel")).bounds();
    ide.drag(ide.settled(tool(label)).center(), new Point(content.x + x, content.y + y));
    ide.await(drawn(name));
    ide.await(is("Panel", "Form canvas").and(Widget::focused));
  }

  private static void caption(Ide ide, String text, String name) {
    ide.press("F2");
    ide.await(is("Text", "Text in place").and(Widget::focused));
    ide.type(text);
    ide.press("ENTER");
    ide.await(drawn(name));
  }

  private static void dropBeside(Ide ide, String tool, String label, String name) {
    Rectangle content = ide.settled(drawn("contentPanel")).bounds();
    drop(ide, tool, content.width / 2, ide.settled(drawn(label)).center().y - content.y, name);
  }

  @Test
  void aLoginFormIsDraggedTogetherAndRunsAsDrawnAndTakesALibrary() throws Exception {
    Graft.write(
        graft.userDir.resolve("settings.properties"),
        "format=1\ntemplates.folder=" + scratch.toString().replace('\\', '/') + "\n");
    Ide ide = graft.open();
    ide.click(has("Button", "New Solution"));
    ide.click(is("Text", "Search templates"));
    ide.type("swing");
    ide.await(is("Label", "Swing Application"));
    ide.click(is("Text", "Name"));
    ide.press("ctrl A");
    ide.type("login");
    ide.await(has("Row", "Deployment login"));
    ide.click(is("Button", "Create"));
    ide.await(is("Choice", "FlatLaf Light"));
    // It comes with the Design workspace, which arranges the window anew.
    ide.await(tool("Label"));

    buildLogin(ide);
    runLogin(ide);
    addLibrary(ide, scratch.resolve("login"));
    assertThat(ide.errors()).isEmpty();
  }

  private static void buildLogin(Ide ide) {
    ide.click(drawn("greetButton"));
    ide.await(is("Text", "Field name").and(is("Text", "greetButton")));
    ide.press("DELETE");
    ide.awaitGone(drawn("greetButton"));
    drop(ide, "Label", 24, 200, "label1");
    caption(ide, "Password:", "passwordLabel");
    dropBeside(ide, "Password Field", "passwordLabel", "passwordField");
    drop(ide, "Button", 24, 200, "button1");
    caption(ide, "Sign in", "signInButton");

    ide.doubleClick(drawn("signInButton"));
    ide.await(
        has("Text", "private void signInButtonActionPerformed(ActionEvent event)")
            .and(Widget::focused));
    ide.paste("System.out.println(\"Welcome, \" + nameField.getText());");
    ide.await(has("Text", "Welcome, "));
    ide.click(is("Button", "Design view"));

    Point from = ide.settled(drawn("signInButton")).center();
    Rectangle field = ide.settled(drawn("passwordField")).bounds();
    ide.drag(from, new Point((int) field.getCenterX(), from.y));
    ide.await(is("Text", "Cell").and(is("Text", "1, 3")));
    ide.press("ctrl Z");
    ide.await(is("Text", "Cell").and(is("Text", "0, 3")));
    ide.press("ctrl Y");
    ide.await(is("Text", "Cell").and(is("Text", "1, 3")));
  }

  private static void runLogin(Ide ide) throws IOException {
    ide.press("ESCAPE", "ESCAPE"); // On a small screen, this brings the form's row into sight.
    ide.click(is("Row", "Components").and(has("Row", "MainWindow")));
    ide.await(is("Text", "Title"));
    Rectangle form = ide.settled(drawn("form")).bounds();
    Point button = ide.settled(drawn("signInButton")).center();
    Rectangle focused = ide.settled(drawn("nameField")).bounds();
    focused.translate(-form.x, -form.y);
    BufferedImage canvas =
        ImageIO.read(ide.screenshot("form-canvas").toFile())
            .getSubimage(form.x, form.y, form.width, form.height);
    ide.click(is("Button", "Run"));
    ide.await(output("The window is open."));
    Point running =
        Wait.value(
            () -> "the running form to look like the canvas",
            () ->
                find(
                    canvas,
                    focused,
                    ImageIO.read(ide.screenshot("form-running").toFile()),
                    form.getLocation()));
    ide.click(
        new Point(running.x + button.x - form.x, running.y + button.y - form.y),
        InputEvent.BUTTON1_DOWN_MASK,
        1);
    ide.await(output("Welcome, world"));
    ide.click(is("Button", "Stop"));
    ide.await(is("Button", "Stop").and(stop -> !stop.enabled()));
  }

  /**
   * Where else the screen shows a picture, pixel for pixel, apart from the field with the focus.
   */
  private static Optional<Point> find(
      BufferedImage picture, Rectangle ignored, BufferedImage screen, Point original) {
    List<Point> pixels = new ArrayList<>();
    for (int y = 0; y < picture.getHeight(); y++) {
      for (int x = 0; x < picture.getWidth(); x++) {
        if (!ignored.contains(x, y)) {
          pixels.add(new Point(x, y));
        }
      }
    }
    // The darkest first, so that a wrong place fails at once.
    pixels.sort(Comparator.comparingInt(pixel -> picture.getRGB(pixel.x, pixel.y) & 0xff));
    for (int top = 0; top + picture.getHeight() <= screen.getHeight(); top++) {
      for (int left = 0; left + picture.getWidth() <= screen.getWidth(); left++) {
        Point corner = new Point(left, top);
        if (!corner.equals(original)
            && pixels.stream()
                .allMatch(
                    pixel ->
                        Math.abs(
                                (picture.getRGB(pixel.x, pixel.y) & 0xff)
                                    - (screen.getRGB(corner.x + pixel.x, corner.y + pixel.y)
                                        & 0xff))
                            <= 8)) {
          return Optional.of(corner);
        }
      }
    }
    return Optional.empty();
  }

  private void addLibrary(Ide ide, Path solution) throws IOException {
    Path jar = Files.createDirectories(scratch.resolve("my jars")).resolve("rsyntaxtextarea.jar");
    try (Stream<Path> shipped = Files.list(Graft.BUILT.resolve("addins/editor/lib"))) {
      Files.copy(
          shipped
              .filter(file -> file.toString().contains("rsyntaxtextarea"))
              .findFirst()
              .orElseThrow(),
          jar);
    }
    ide.click(is("Button", "Add from Library…"));
    ide.await(is("Text", "Library").and(Widget::focused));
    ide.paste(jar.toString());
    ide.await(is("Text", jar.toString()));
    ide.click(is("Button", "Scan"));
    ide.await(is("Button", "RSyntaxTextArea").and(Widget::selected));
    ide.click(is("Button", "Add"));
    drop(ide, "RSyntaxTextArea", 24, 240, "rSyntaxTextArea1");
    ide.await(has("Text", "until you trust"));
    ide.click(is("Button", "Trust"));
    ide.await(is("Button", "Line wrap"));
    ide.press("ctrl S");
    Path form = solution.resolve("src/main/java/com/example/login/MainWindow.java");
    Wait.until("the form to be saved", () -> Files.readString(form).contains("rSyntaxTextArea1"));
    assertThat(solution.resolve("solution.xml")).content().contains("local:rsyntaxtextarea");

    Path out = scratch.resolve("deployed");
    assertThat(graft.run("deploy", solution.toString(), "--to", out.toString()).status()).isZero();
    Files.delete(jar);
    Path log = scratch.resolve("program.log");
    Process program =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                out.resolve("lib") + File.separator + "*",
                "com.example.login.Main")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      Wait.until("the deployed program", () -> !Files.readString(log).isEmpty());
      assertThat(log).content().startsWith("The window is open.");
    } finally {
      Graft.kill(program);
    }
    ide.click(tool("rsyntaxtextarea"));
    ide.click(is("Text", "Search tools"));
    ide.type("RSyntaxTextArea");
    ide.await(tool("RSyntaxTextArea (jar missing)"));
  }

  @Test
  void eachAddinWorksWithoutTheOther() throws IOException {
    assertThat(graft.run("new", "dialog", "work", "--set", "name=Ask").status()).isZero();
    Path file = scratch.resolve("work/Ask.java");
    byte[] made = Files.readAllBytes(file);
    assertThat(graft.run("addin", "disable", "graft.toolbox").status()).isZero();
    Ide ide = graft.open(file.toString());
    ide.click(drawn("fieldPanel"));
    ide.await(is("Text", "Field name").and(is("Text", "fieldPanel")));
    ide.press("ctrl S");
    ide.click(is("Button", "Add Component…"));
    ide.await(has("Row", "Check Box"));
    assertThat(file).hasBinaryContent(made);
    ide.click(has("Row", "Check Box"));
    ide.await(drawn("checkBox1"));
    ide.press("ctrl S");
    Wait.until(
        "the file", () -> Files.readString(file).contains("fieldPanel.add(checkBox1, cell);"));

    Files.writeString(file, Files.readString(file).replace("\"Check Box\"", "\"By hand\""));
    ide.click(is("Button", "Keep Edits"));
    ide.awaitGone(is("Button", "Keep Edits"));
    ide.await(has("Row", "checkBox1 By hand"));
    ide.press("ctrl S");
    ide.quit();
    assertThat(ide.errors()).isEmpty();

    assertThat(graft.run("addin", "enable", "graft.toolbox").status()).isZero();
    assertThat(graft.run("addin", "disable", "graft.form-designer").status()).isZero();
    useSnippets();
  }

  private void useSnippets() throws IOException {
    Ide ide =
        graft.open(
            Graft.write(scratch.resolve("work/Plain.java"), "class Plain {\n    \n}\n") + ":2");
    ide.await(has("Text", "class Plain").and(Widget::focused));
    ide.press("END", "ctrl alt X");
    ide.doubleClick(tool("main method"));
    ide.await(
        has("Text", "    public static void main(String[] args) {\n        \n    }")
            .and(text -> text.caret().equals("3:9")));
    ide.click(tool("if"));
    ide.await(is("Other", "Tools").and(Widget::focused));
    ide.paste("int kept;");
    ide.await(tool("int kept;"));
    assertThat(graft.userDir.resolve("toolbox.xml"))
        .content()
        .contains("int kept;")
        .doesNotContain("main");
    assertThat(ide.errors()).isEmpty();
  }
}
