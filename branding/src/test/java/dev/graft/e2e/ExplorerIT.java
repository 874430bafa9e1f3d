package dev.graft.e2e;

import static dev.graft.e2e.EditorSteps.output;
import static dev.graft.e2e.Widget.has;
import static dev.graft.e2e.Widget.is;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Editing a solution in the Solution Explorer, and running what it deploys. */
class ExplorerIT extends EndToEnd {
  private static final String PLAIN =
      """
      <Solution format="1" name="Till">
        <!-- keep me -->
        <Assembly name="money">
          <Sources dir="money/src"/>
        </Assembly>
        <Assembly name="till">
          <Sources dir="till/src"/>
        </Assembly>
        <Folder name="Desktop"/>
        <Deployment name="Counter" main="till.Main">
          <Location path="${AppDir}/lib">
            <Item assembly="till"/>
          </Location>
          <Location path="${AppDir}/extra"/>
        </Deployment>
      </Solution>
      """;

  private Path folder;
  private Path file;

  @BeforeEach
  void makeTill() throws IOException {
    folder = scratch.resolve("my till");
    file = Graft.write(folder.resolve("solution.xml"), PLAIN);
    Graft.write(folder.resolve("money/src/money/Coin.java"), "package money; public class Coin {}");
    Graft.write(
        folder.resolve("till/src/till/Main.java"),
        """
        package till;
        public class Main {
          public static void main(String[] args) {
            System.out.println(String.join("|", args) + " " + System.getProperty("tax") + " "
                + System.getenv("TILL") + " " + new java.io.File(System.getProperty("java.class.path")).getName());
          }
        }
        """);
  }

  private static Predicate<Widget> row(String start) {
    return is("Row", "Solution Explorer")
        .and(widget -> (widget.text() + " ").startsWith(start + " "));
  }

  private static Predicate<Widget> status(String part) {
    return is("Text", "Solution status").and(has("Text", part));
  }

  private static void select(Ide ide, String row) {
    ide.click(row(row));
    ide.await(row(row).and(Widget::selected).and(Widget::focused));
  }

  private static void selectWithNext(Ide ide, String row, String next) {
    ide.await(row(next));
    select(ide, row);

    ide.press("shift DOWN");
    ide.await(row(next).and(Widget::selected));
  }

  private static void contextMenu(Ide ide, String row, String... items) {
    ide.rightClick(row(row));
    for (String item : items) {
      ide.click(is("MenuItem", item));
    }
  }

  /** It clicks, since a new window can report the focus before it is sent any keys. */
  private static void fill(Ide ide, Predicate<Widget> field, String text) {
    ide.click(field);
    ide.settled(field.and(Widget::focused));
    ide.press("ctrl A");
    ide.type(text);
    ide.await(field.and(is("Text", text)));
  }

  private static void answer(Ide ide, String dialog, String text) {
    fill(
        ide,
        has("Text", "").and(Widget::focused).and(widget -> widget.window().equals(dialog)),
        text);
    ide.press("ENTER");
    ide.awaitGone(is("Window", dialog));
  }

  private static void awaitText(Path path, String part) {
    Wait.until(
        path + " to hold " + part,
        () -> Files.exists(path) && Files.readString(path).contains(part));
  }

  @Test
  void aReferenceReachesTheDeploymentVisiblyAndUndoably() throws IOException {
    Ide ide = graft.open(folder.toString());
    contextMenu(ide, "till", "Add", "Assembly Reference…");
    answer(ide, "Assembly Reference", "money");
    ide.await(status("Added money to Counter"));
    ide.await(row("money").and(Widget::selected));
    select(ide, "till");
    ide.await(row("money, referenced"));
    ide.click(is("Button", "Undo"));
    ide.await(row("Not Deployed"));
    assertThat(file).hasContent(PLAIN);

    Graft.write(file, PLAIN.replace("till/src\"/>", "till/src\"/><Reference assembly=\"money\"/>"));
    ide.await(status("Counter lacks money"));
    ide.click(is("Button", "Add"));
    ide.await(status("Added money to Counter"));
    select(ide, "till");
    ide.press("LEFT");
    ide.awaitGone(row("References"));
    ide.rightClick(row("money, referenced"));
    ide.click(is("MenuItem", "Why Is This Here?"));
    ide.await(has("Text", "till → money"));
    ide.click(is("Button", "Close"));
    ide.awaitGone(is("Button", "Close"));

    ide.await(row("money").and(Widget::selected));
    // The system starts a drag in its own time, and a release before that drops nothing.
    Wait.until(
        "the drop",
        () -> {
          ide.drag(
              ide.settled(row("money")).center(), ide.settled(row("${AppDir}/extra")).center());
          return Files.readString(file).contains("extra\">\n      <Item assembly=\"money\"/>");
        });
    ide.await(row("src"));
    select(ide, "Counter");
    ide.press("ctrl X");
    select(ide, "Desktop");
    ide.press("ctrl V");
    awaitText(file, "<Folder name=\"Desktop\">\n    <Deployment");
    assertThat(file).content().contains("<!-- keep me -->");
    assertThat(ide.errors()).isEmpty();
  }

  @Test
  void filesAreFoundRenamedDeletedAndBroughtBack() throws IOException {
    Path coin = folder.resolve("money/src/money/Coin.java");
    Path note = coin.resolveSibling("Note.java");
    Ide ide = graft.open(folder.toString(), coin.toString());
    select(ide, "Counter");
    ide.type("coin");
    ide.await(row("Coin.java").and(Widget::selected));
    assertThat(ide.all(row("Counter"))).isEmpty();
    ide.press("ESCAPE");
    ide.await(row("Counter"));
    ide.await(row("Coin.java").and(Widget::selected).and(Widget::focused));

    // A class follows its file, to another name and to another package.
    ide.press("F2");
    answer(ide, "Rename", "Note");
    ide.click(is("Button", "Apply"));
    ide.await(is("Tab", "Note.java"));
    assertThat(note).content().contains("class Note");
    ide.await(row("Note.java").and(Widget::focused));
    Path cash = Files.createDirectory(coin.resolveSibling("cash"));
    ide.await(row("cash")); // which pushes the next row down
    select(ide, "Note.java");
    ide.press("ctrl X");
    select(ide, "cash");
    ide.press("ctrl V");
    ide.click(is("Button", "Apply"));
    ide.await(is("Text", "Text of Note.java").and(has("Text", "package money.cash;")));

    // No class can have this name, so only the file gets it.
    ide.await(row("money.cash").and(Widget::focused));
    ide.press("ctrl shift E");
    ide.await(row("Note.java").and(Widget::selected).and(Widget::focused));
    ide.press("F2");
    answer(ide, "Rename", "Old Note.java");
    ide.await(is("Label", "No code has followed Old Note.java"));
    ide.await(is("Tab", "Old Note.java"));
    assertThat(ide.all(is("Tab", "Note.java"))).isEmpty();
    select(ide, "Old Note.java");
    ide.press("DELETE");
    ide.awaitGone(row("Old Note.java"));
    assertThat(cash).isEmptyDirectory();
    ide.press("ctrl Z", "ctrl Z");
    ide.await(is("Tab", "Note.java"));
    assertThat(cash.resolve("Note.java")).content().contains("class Note");

    // By mnemonic, whose letter must not reach the dialog, and with no click to give it the keys.
    contextMenu(ide, "till", "Add");
    ide.await(is("MenuItem", "New File…"));
    ide.press("RIGHT", "F");
    ide.settled(is("Text", "Name, in " + Path.of("till", "src")).and(Widget::focused));
    ide.type("a/b.txt\n");
    ide.await(is("Tab", "b.txt"));
    Path made = folder.resolve("till/src/a/b.txt");
    assertThat(made).isEmptyFile();

    // Several rows are opened, deleted, brought back and moved together.
    ide.await(row("b.txt").and(Widget::selected));
    Path other = Graft.write(made.resolveSibling("c.txt"), "kept");
    selectWithNext(ide, "b.txt", "c.txt");
    ide.press("ENTER");
    ide.await(is("Text", "Text of c.txt").and(Widget::focused));
    ide.rightClick(row("c.txt"));
    assertThat(ide.await(is("MenuItem", "Rename…")).enabled()).isFalse();
    ide.click(is("MenuItem", "Delete"));
    ide.await(is("Text", "Delete").and(has("Text", "b.txt")).and(has("Text", "c.txt")));
    ide.click(is("Button", "Delete"));
    ide.await(status("Moved c.txt"));
    assertThat(made.getParent()).isEmptyDirectory();
    ide.click(is("Button", "Undo"));
    selectWithNext(ide, "b.txt", "c.txt");
    ide.press("ctrl X");
    select(ide, "src");
    ide.press("ctrl V");
    awaitText(folder.resolve("till/src/c.txt"), "kept");
    assertThat(folder.resolve("till/src/b.txt")).exists();
    assertThat(other).doesNotExist();
    assertThat(ide.errors()).isEmpty();
  }

  @Test
  void runStartsFromTheDeployedFilesWithTheirSettings() throws IOException {
    Ide ide = graft.open(folder.toString());
    contextMenu(ide, "till", "Properties");
    ide.await(is("Text", "Name").and(Widget::focused));
    fill(ide, is("Text", "Jar name"), "counter.jar");
    ide.press("ENTER");
    awaitText(file, "<Assembly name=\"till\" jar=\"counter.jar\">");

    contextMenu(ide, "Counter", "Run Settings…");
    fill(ide, is("Text", "Arguments"), "a 'b c'");
    fill(ide, is("Text", "JVM options"), "-Dtax=7");
    fill(ide, is("Text", "Environment"), "TILL");
    ide.press("ENTER");
    ide.await(has("Label", "does not have the form NAME=value"));
    ide.type("=open\n");
    awaitText(file, "<Variable name=\"TILL\" value=\"open\"/>");
    ide.click(is("Button", "Run"));
    ide.await(output("a|b c 7 open counter.jar"));
    assertThat(graft.run("run", folder.toString(), "--", "${d}").out())
        .isEqualTo("a|b c|${d} 7 open counter.jar\n");

    ide.menu("Run", "Run Settings…");
    answer(ide, "Run Settings", "till.Main");
    answer(ide, "Run Settings of till.Main in till", "bare");
    ide.menu("Run", "Run Main Class…");
    ide.await(output("bare null null classes"));
    assertThat(file).content().doesNotContain("bare");
  }

  @Test
  void aMavenProjectIsOfferedDeploymentsAndItsPomIsEditedInPlace() throws IOException {
    Shop shop = new Shop(scratch);
    Path solution = shop.folder.resolve("solution.xml");
    Ide ide = graft.open(shop.folder.toString());
    ide.await(status("There are no deployments"));
    contextMenu(ide, "core", "Properties");
    ide.await(is("Text", "Name").and(Widget::focused));
    fill(ide, is("Text", "Jar name"), "base");
    ide.press("ENTER");
    awaitText(shop.folder.resolve("core/pom.xml"), "<finalName>base</finalName>");
    ide.await(is("Text", "base.jar"));
    assertThat(solution).doesNotExist();

    ide.click(is("Button", "Create…"));
    ide.await(is("Button", "shop.Main in app"));
    ide.click(is("Button", "OK"));
    ide.await(is("Choice", "Deployment"));
    assertThat(solution)
        .content()
        .contains("<Maven pom=\"pom.xml\"/>", "main=\"shop.Main\"", "<Item assembly=\"core\"/>");
    assertThat(
            graft.runWithInput("Ann\n", "run", shop.folder.toString(), "--deployment", "app").out())
        .contains("Hello, Ann");
  }

  /** Puts a library, which needs the others named, into a repository that is reached offline. */
  private void publish(String name, String version, String... needs) throws IOException {
    StringBuilder pom =
        new StringBuilder(
            "<project><modelVersion>4.0.0</modelVersion><groupId>g</groupId><artifactId>%s</artifactId><version>%s</version><dependencies>"
                .formatted(name, version));
    for (String need : needs) {
      pom.append(
          "<dependency><groupId>g</groupId><artifactId>%s</artifactId><version>1</version></dependency>"
              .formatted(need));
    }
    Path base = scratch.resolve("repository/g/" + name + "/" + version);
    Graft.write(base.resolve(name + "-" + version + ".pom"), pom + "</dependencies></project>");
    new JarOutputStream(
            Files.newOutputStream(base.resolve(name + "-" + version + ".jar")), new Manifest())
        .close();
  }

  @Test
  void librariesBringWhatTheyNeedAndTwoVersionsAreFlagged() throws IOException {
    Shop shop = new Shop(scratch);
    publish("base", "1");
    publish("base", "2");
    publish("json", "1", "base");
    Path solution =
        shop.write(
            "solution.xml",
            PLAIN
                .replace("money/src\"/>", "money/src\"/><Reference maven=\"g:base:2\"/>")
                .replace("<Folder name=\"Desktop\"/>", "<Maven pom=\"pom.xml\"/>"));
    String before = Files.readString(solution);
    Ide ide = graft.open(shop.folder.toString());
    contextMenu(ide, "till", "Add", "Maven Reference…");
    answer(ide, "Add Maven Reference", "g:jsno:1");
    ide.await(has("Text", "cannot resolve g:jsno:1"));
    assertThat(solution).hasContent(before);

    contextMenu(ide, "till", "Add", "Maven Reference…");
    answer(ide, "Add Maven Reference", "g:json:1");
    ide.await(row("json:1").and(Widget::selected));
    ide.await(status("Added json, base to Counter"));
    ide.click(is("Button", "OK"));
    ide.await(status("base is used in 2 versions: 2, 1"));
    ide.click(is("Button", "Use One"));
    answer(ide, "Version of base", "2");
    ide.awaitGone(status(""));
    assertThat(graft.run("classpath", shop.folder.toString(), "--assembly", "till").out())
        .contains("json-1.jar", "base-2.jar")
        .doesNotContain("base-1.jar");

    Path pom = shop.folder.resolve("core/pom.xml");
    select(ide, "Not Deployed");
    ide.press("RIGHT");
    contextMenu(ide, "core", "Add", "Maven Reference…");
    answer(ide, "Add Maven Reference", "g:base:2");
    awaitText(pom, "<artifactId>base</artifactId>");

    ide.await(row("base:2").and(Widget::selected).and(Widget::focused));
    ide.press("DELETE");
    Wait.until("the dependency to go", () -> !Files.readString(pom).contains("base"));
  }

  @Test
  void aPlainFolderBecomesASolutionByAddingItsTree() throws IOException {
    Files.delete(file);
    Ide ide = graft.open(folder.toString());
    ide.await(is("Label", "No solution: files only"));
    contextMenu(ide, "my till", "Add", "Existing Folder…");
    answer(ide, "Add Existing Folder", folder.toString());
    ide.await(status("Added money, till"));
    assertThat(graft.run("run", folder.toString()).out()).contains("classes");
    ide.click(is("Button", "Undo"));
    ide.await(is("Label", "No solution: files only"));
    assertThat(file).doesNotExist();
  }

  @Test
  void theTerminalNamesWhatIsWrong() throws IOException {
    Graft.write(
        file,
        PLAIN
            .replace("<Folder name=\"Desktop\"/>", "<Deployment name=\"Two\" main=\"x.Y\"/>")
            .replace("money/src\"/>", "money/src\"/><Reference jar=\"gone.jar\"/>"));
    Graft.Result several = graft.run("run", folder.toString());
    assertThat(several.status()).isEqualTo(2);
    assertThat(several.err()).contains("--deployment", "Counter", "Two");
    assertThat(graft.run("run", folder.toString(), "--deployment", "Counter").out())
        .contains("till.jar");
    Graft.Result build = graft.run("build", folder.toString());
    assertThat(build.status()).isEqualTo(1);
    assertThat(build.err()).contains(file + ":4:31: error: the jar gone.jar does not exist");
  }
}
