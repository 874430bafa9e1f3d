package dev.graft.e2e;

import static dev.graft.e2e.EditorSteps.answer;
import static dev.graft.e2e.EditorSteps.awaitCaret;
import static dev.graft.e2e.EditorSteps.awaitReady;
import static dev.graft.e2e.EditorSteps.editor;
import static dev.graft.e2e.EditorSteps.output;
import static dev.graft.e2e.Widget.has;
import static dev.graft.e2e.Widget.is;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * A new user's first days: the zip, unpacked far from the checkout, and an empty user directory.
 */
class JourneysIT {
  @TempDir static Path programs;
  @TempDir Path scratch;
  private Graft graft;
  private Ide ide;

  @BeforeAll
  static void unpack() throws IOException {
    Graft.unzip(programs.resolve("graft"));
  }

  @BeforeEach
  void beNew() throws IOException {
    scratch = scratch.toRealPath();
    graft = new Graft(programs.resolve("graft"), scratch);
  }

  @AfterEach
  void end() {
    graft.close();
  }

  @Test
  void aProjectIsCreatedEditedTestedDebuggedDeployedAndRun() throws IOException {
    ide = graft.open();
    ide.click(has("Button", "New Solution"));
    ide.await(is("Text", "Name").and(Widget::focused));
    ide.type("my-app?");
    ide.await(has("Text", "leave out"));
    ide.press("BACK_SPACE");
    ide.await(is("Text", "com.example.myapp"));
    ide.click(is("Text", "Folder"));
    ide.press("ctrl A");
    ide.paste(scratch.resolve("my projects").toString());
    ide.await(has("Text", "my projects"));
    ide.await(has("Row", "Deployment my-app"));
    ide.click(is("Button", "Create"));
    ide.await(has("Text", "public class Main"));

    Path project = scratch.resolve("my projects/my-app");
    Path greeter = project.resolve("src/main/java/com/example/myapp/Greeter.java");
    goTo(greeter, " + \"!\"");
    complete(greeter, ".stri", "strip", "name.strip()");
    ide.press("ctrl alt A");
    ide.await(is("Label", "1 passed, 0 failed, 0 skipped"));

    goTo(greeter, "return");
    ide.press("F9", "F5");
    ide.await(is("Row", "Variables").and(has("Row", "name = \"my-app\"")));
    ide.press("F5");
    ide.await(output("Hello, my-app!"));
    ide.awaitGone(is("Tab", "Variables"));

    ide.menu("Build", "Deploy…");
    ide.click(is("Button", "Deploy"));
    ide.await(output("Deploy my-app: done"));
    Process deployed =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                "lib/*",
                "com.example.myapp.Main",
                " you ")
            .directory(project.resolve("dist/my-app").toFile())
            .start();
    assertThat(deployed.inputReader().readLine()).isEqualTo("Hello, you!");
    ide.click(is("Button", "Run"));
    ide.await(output("Hello, my-app!"));
    keepAsATemplate(project);
    assertThat(ide.errors()).isEmpty();
  }

  private void keepAsATemplate(Path project) {
    ide.menu("File", "Save as Template…");
    ide.await(is("Text", "Template name").and(Widget::focused));
    ide.type("Starter");
    ide.click(is("Button", "OK"));
    ide.await(is("Button", "Edit It"));
    ide.menu("File", "Add from Template…");
    ide.click(is("Text", "Search templates"));
    ide.type("starter");
    ide.await(is("Label", "Starter"));
    ide.click(is("Text", "Name"));
    ide.press("ctrl A");
    ide.type("Second");
    ide.await(has("Row", "Second.java"));
    ide.press("ENTER");
    ide.await(has("Text", "public class Second").and(has("Text", "package com.example.myapp;")));
    assertThat(project.resolve("src/main/java/com/example/myapp/Second.java")).exists();
  }

  @Test
  void graftIsChangedTestedAndCommittedInGraft() throws Exception {
    Path folder = copy(Graft.BUILT.resolve("../..").normalize());
    graft.git(folder, "init");
    graft.git(folder, "add", ".");
    graft.git(
        folder,
        "-c",
        "user.name=Tester",
        "-c",
        "user.email=tester@example.org",
        "commit",
        "-m",
        "Start");
    graft.git(folder, "config", "user.name", "Tester");
    graft.git(folder, "config", "user.email", "tester@example.org");
    Path api = folder.resolve("platform-core/src/main/java/dev/graft/core/api");
    Path test =
        folder.resolve("platform-core/src/test/java/dev/graft/core/api/AtomicFilesTest.java");
    openAndTrust(folder);
    goTo(api.resolve("Directories.java"), "keyOf(Path");
    ide.press("F2");
    answer(ide, "Rename", "fileNameOf");
    ide.click(is("Button", "Apply"));
    ide.await(has("Text", "String fileNameOf(Path"));
    goTo(test, ".containsExactly(\"occupied\")");
    complete(test, ".isNotEm", "isNotEmpty", ".isNotEmpty().containsExactly");
    ide.press("ctrl alt R");
    ide.await(is("Label", "1 passed, 0 failed, 0 skipped"));

    ide.press("ctrl K");
    ide.await(is("Row", "Changed files").and(has("Row", "Directories.java")));
    ide.click(is("Text", "Commit message"));
    ide.type("Say what the key is for");
    ide.press("ctrl ENTER");
    ide.await(is("Row", "Nothing has changed"));
    assertThat(graft.git(folder, "show", "--name-only"))
        .contains(
            "Say what the key is for",
            "AtomicFilesTest.java",
            "project-system/solution/",
            "addins/java/");
    assertThat(graft.git(folder, "grep", "-c", "Directories.fileNameOf(", "--", "addins/editor"))
        .isNotEmpty();

    assertThat(ide.errors()).isEmpty();
  }

  @Test
  void aProjectOfSeveralModulesIsInvestigated() throws IOException {
    assertThat(graft.run("new", "client-server", "chat").status()).isZero();
    Path shared = scratch.resolve("chat/shared/src");
    openAndTrust(scratch.resolve("chat"));
    investigate(
        shared.resolve("main/java/com/example/chat/shared/Greeter.java"),
        "greet(",
        "server",
        "return",
        shared.resolve("test/java/com/example/chat/shared/GreeterTest.java"),
        "assertEquals(\"",
        "name = \"world\"");
  }

  /**
   * Needs Maven Resolver 1.9's sources: {@code ./check -Dtest=none -Dit.test=JourneysIT
   * -Dgraft.resolver=DIR}.
   */
  @Test
  @EnabledIfSystemProperty(named = "graft.resolver", matches = ".+")
  void mavenResolverIsInvestigated() throws IOException {
    Path folder = copy(Path.of(System.getProperty("graft.resolver")));
    Path util = folder.resolve("maven-resolver-util/src");
    openAndTrust(folder);
    investigate(
        util.resolve("main/java/org/eclipse/aether/util/artifact/ArtifactIdUtils.java"),
        "toId(Artifact artifact)",
        "maven-resolver-impl",
        "String id = null",
        util.resolve("test/java/org/eclipse/aether/util/artifact/ArtifactIdUtilsTest.java"),
        "Artifact artifact = null",
        "artifact = null");
  }

  /** Finds a method's usage in another module, stops in it during a test, and checks the rules. */
  private void investigate(
      Path source,
      String method,
      String otherModule,
      String statement,
      Path test,
      String inTest,
      String variable)
      throws IOException {
    goTo(source, method);
    ide.press("shift F12");
    ide.await(has("Row", " in " + otherModule + "/"));
    goTo(source, statement);
    ide.press("F9");
    goTo(test, inTest);
    ide.menu("Run", "Debug Test at Caret");
    ide.await(is("Row", "Variables").and(has("Row", variable)));
    ide.click(is("Button", "Stop Debugging"));
    ide.awaitGone(is("Tab", "Variables"));
    ide.menu("Analyze", "Check Rules");
    ide.await(has("Label", " 0 critical"));

    assertThat(ide.errors()).isEmpty();
  }

  @Test
  void anAddinWithAPadReloadsLiveAndIsHandedOn() throws IOException {
    Path addin = scratch.resolve("addin");
    Graft.write(
        addin.resolve("note.addin"),
        """
        <AddIn name="Note" description="Shows a note">
          <Manifest>
            <Identity name="org.example.note" version="1.0.0"/>
            <Dependency addin="graft.workbench" version="[0.1,)"/>
          </Manifest>
          <Runtime><Import jar="classes"/></Runtime>
          <Path name="/Graft/Workbench/Pads"><Pad id="Note" title="Note" class="note.Note"/></Path>
        </AddIn>
        """);
    String source =
        "package note; class Note extends javax.swing.JLabel { Note() { super(\"First draft\"); } }";
    Workshop.compile(scratch.resolve("src"), addin.resolve("classes"), new String[] {source});
    ide = graft.open("--dev", addin.toString());
    ide.menu("View", "Pads", "Note");
    ide.await(is("Label", "First draft"));
    Workshop.compile(
        scratch.resolve("src"),
        addin.resolve("classes"),
        new String[] {source.replace("First draft", "Finished")});
    ide.await(is("Label", "Finished"));
    assertThat(ide.errors().lines())
        .allMatch(line -> line.endsWith("info: reloaded org.example.note"));
    ide.kill();

    String packed = scratch.resolve("note.graftaddin").toString();
    assertThat(graft.run("addin", "pack", addin.toString(), "-o", packed).status()).isZero();
    try (Graft second =
        new Graft(programs.resolve("graft"), Files.createDirectory(scratch.resolve("second")))) {
      assertThat(second.run("addin", "install", packed).status()).isZero();
      ide = second.open();
      ide.menu("View", "Pads", "Note");
      ide.await(is("Label", "Finished"));
    }
  }

  private void openAndTrust(Path folder) throws IOException {
    ide = graft.open(folder.toString());
    ide.await(is("Button", "Build").and(Widget::enabled));
    ide.menu("Build", "Trust This Folder");
  }

  /** Opens a file by its name, and puts the caret before a text in it. */
  private void goTo(Path file, String text) throws IOException {
    String before = Files.readString(file).split(Pattern.quote(text), 2)[0];
    String place =
        (before.chars().filter(c -> c == '\n').count() + 1)
            + ":"
            + (before.length() - before.lastIndexOf('\n'));
    ide.press("ctrl P");
    ide.await(is("Text", "Search commands and files").and(Widget::focused));
    ide.type(file.getFileName().toString());
    ide.await(
        is("Row", "Results").and(has("Row", file.getFileName().toString())).and(Widget::selected));
    ide.press("ENTER");
    awaitReady(ide, file);
    ide.press("ctrl G");
    answer(ide, "Go to Line", place);
    awaitCaret(ide, file, place);
    awaitReady(ide, file);
  }

  private void complete(Path file, String typed, String name, String result) {
    ide.type(typed);
    ide.await(editor(file).and(has("Text", typed)));
    ide.press("ctrl SPACE");
    ide.await(is("Row", "Proposals").and(has("Row", name + "(")).and(Widget::selected));
    ide.press("ENTER");
    ide.await(editor(file).and(has("Text", result)));
  }

  /** A project's sources, without what was built from them and without its history. */
  private Path copy(Path from) throws IOException {
    Path to = scratch.resolve("project");
    Files.walkFileTree(
        from,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
              throws IOException {
            if (folder.endsWith(".git")
                || (folder.endsWith("target") && Files.exists(folder.resolveSibling("pom.xml")))) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            Files.createDirectories(to.resolve(from.relativize(folder)));
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            if (!file.endsWith(".git")) {
              Files.copy(file, to.resolve(from.relativize(file)));
            }
            return FileVisitResult.CONTINUE;
          }
        });
    return to;
  }
}
