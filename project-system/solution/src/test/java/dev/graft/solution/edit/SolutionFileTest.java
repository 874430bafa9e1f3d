package dev.graft.solution.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.core.api.Progress;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.SolutionEditor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolutionFileTest {
  private static final String SHOP =
      """
      <?xml version="1.0"?>
      <!-- The shop -->
      <Solution format='1'  name = "Shop" >
      \t<Assembly name="core" release="17">
      \t\t<Sources dir="core\\src"/> <!-- old -->
      \t\t<Lint level="high"><Rule/></Lint>
      \t</Assembly>
      \t<Assembly name="app">
      \t\t<Reference assembly="core"/>
      \t</Assembly>
      \t<Folder name="Desktop">
      \t\t<Deployment name="Client" main="shop.Main">
      \t\t\t<Location path="${AppDir}/lib">
      \t\t\t\t<Item assembly="app"/>
      \t\t\t\t<Item assembly="core"/>
      \t\t\t</Location>
      \t\t</Deployment>
      \t</Folder>
      </Solution>
      """;

  private Fixture shop;

  @BeforeEach
  void open(@TempDir Path scratch) throws IOException {
    shop = new Fixture(scratch);
    shop.write("solution.xml", SHOP);
    shop.write("lib/a.jar", "");
  }

  @AfterEach
  void close() {
    shop.close();
  }

  @Test
  void aReferenceReachesTheDeploymentsAndLeavesThemAgain() {
    SolutionEditor.Change change =
        shop.edit(edits -> edits.addReference("core", Item.JAR, "lib/a.jar", "compile"));
    String added =
        SHOP.replace("</Lint>\n", "</Lint>\n\t\t<Reference jar=\"lib/a.jar\"/>\n")
            .replace("\t\t\t</Location>", "\t\t\t\t<Item jar=\"lib/a.jar\"/>\n\t\t\t</Location>");
    assertThat(shop.file).hasContent(added);
    assertThat(change.notes()).containsExactly("Added lib/a.jar to Client");
    assertThat(shop.load().assembly("app").chainTo("lib/a.jar"))
        .containsExactly("core", "lib/a.jar");

    SolutionEditor.Change undone = change.undo(Progress.NONE);
    assertThat(shop.file).hasContent(SHOP);
    undone.undo(Progress.NONE);
    assertThat(shop.file).hasContent(added);
    shop.edit(edits -> edits.remove(Address.reference("core", "lib/a.jar")));
    assertThat(shop.file).hasContent(SHOP);
  }

  @Test
  void namesAndPathsFollowARename() throws IOException {
    shop.write("core/src/A.java", "class A {}");
    SolutionEditor.Change change =
        shop.edit(
            edits -> {
              edits.rename(Address.assembly("core"), "R&D");
              edits.rename(Address.file(shop.folder.resolve("core")), "base");
            });
    assertThat(shop.file)
        .hasContent(SHOP.replace("\"core\"", "\"R&amp;D\"").replace("core\\src", "base/src"));
    assertThat(shop.problems()).isEmpty();
    change.undo(Progress.NONE);
    assertThat(shop.folder.resolve("core/src/A.java")).exists();
    assertThat(shop.file).hasContent(SHOP);
  }

  @Test
  void nothingIsOverwrittenOrHalfDone() throws IOException {
    assertThatThrownBy(
            () ->
                shop.edit(
                    edits -> {
                      edits.createFile(Path.of("new/A.java"), new byte[1]);
                      edits.addAssembly(Address.SOLUTION, "third");
                      edits.addAssembly(Address.SOLUTION, "core");
                    }))
        .hasMessageContaining("'core' exists already");
    assertThat(shop.folder.resolve("new")).doesNotExist();
    assertThat(shop.file).hasContent(SHOP);

    SolutionEditor.Change change =
        shop.edit(edits -> edits.set(Address.assembly("app"), "jar", "shop.jar"));
    assertThat(shop.load().assembly("app").jarName()).isEqualTo("shop.jar");
    for (String text : List.of(SHOP.replace("'1'", "'2'"), SHOP.replace("</Folder>", ""))) {
      Files.writeString(shop.file, text);
      assertThatThrownBy(() -> change.undo(Progress.NONE)).hasMessageContaining("changed on disk");
      assertThatThrownBy(() -> shop.edit(edits -> edits.addFolder(Address.SOLUTION, "More")))
          .hasMessageContaining("solution.xml:");
      assertThat(shop.file).hasContent(text);
    }
  }

  @Test
  void aDeletedFolderComesBack() {
    SolutionEditor.Change change =
        shop.edit(edits -> edits.remove(Address.file(shop.folder.resolve("lib"))));
    assertThat(shop.folder.resolve("lib")).doesNotExist();
    change.undo(Progress.NONE);
    assertThat(shop.folder.resolve("lib/a.jar")).exists();
  }

  @Test
  void faultsHaveALineAndTheRestOpens() throws IOException {
    shop.write(
        "solution.xml",
        """
        <Solution format="1">
          <Assembly name="a"><Reference assembly="b"/></Assembly>
          <Assembly name="b"><Reference assembly="a"/></Assembly>
          <Assembly name="c"><Reference jar="gone.jar"/><Refrence jar="lib/a.jar"/></Assembly>
          <Assembly name="d"><ReferencePath dir="lib"/><Reference jar="a.jar"/></Assembly>
          <Maven pom="none/pom.xml"/>
          <Deployment name="D"><Location path="x.zip"><Item deployment="D"/></Location></Deployment>
        </Solution>
        """);
    assertThat(shop.problems())
        .containsExactlyInAnyOrder(
            "3: the references form a cycle: a -> b -> a",
            "4: the jar gone.jar does not exist",
            "4: <Refrence> is ignored; did you mean <Reference>?",
            "6: the file none/pom.xml does not exist",
            "7: the deployments form a cycle: D -> D");
    assertThat(shop.load().assembly("d").main().compilePath())
        .containsExactly(new Reference.Library("lib/a.jar", shop.folder.resolve("lib/a.jar")));
  }

  @Test
  void aFileThatIsNotWellFormedStillShowsItsParts() throws IOException {
    shop.write(
        "solution.xml", SHOP.replace("src\"/>", "src\">").replace("</Location>", "</Locaton>"));
    assertThat(shop.problems()).singleElement().asString().startsWith("7: ");
    assertThat(shop.load().deployment("Client").assemblies()).containsExactly("app", "core");
    shop.write("solution.xml", SHOP.replace("'1'", "'2'"));
    assertThat(shop.problems()).singleElement().asString().contains("3: ", "needs a newer Graft");
  }

  @Test
  void anExistingTreeIsTakenInOneStep() throws IOException {
    shop.write("old/util/src/main/java/u/U.java", "/* package x; */ package u; public class U {}");
    shop.write("old/util/src/test/java/u/UTest.java", "package u; class UTest {}");
    shop.write("old/tool/src/t/x/T.java", "package t.x; import u.U; class T {}");
    shop.write("old/tool/lib/b.jar", "");
    shop.edit(edits -> edits.addExistingFolder(Address.SOLUTION, Path.of("old")));
    Solution solution = shop.load();
    assertThat(solution.assembly("tool").main().compilePath())
        .extracting(Reference::name)
        .containsExactly("old/tool/lib/b.jar", "util");
    assertThat(solution.assembly("tool").main().sources())
        .containsExactly(FileSet.of(shop.folder.resolve("old/tool/src")));
    assertThat(solution.assembly("util").test().sources())
        .containsExactly(FileSet.of(shop.folder.resolve("old/util/src/test/java")));
  }

  @Test
  void listenersHearOfEditsAndOfChangesOnDisk() throws IOException {
    List<String> heard = new ArrayList<>();
    shop.solutions.listen(
        event ->
            heard.add(event.type() + " " + event.subject().kind() + " " + event.subject().name()));
    shop.edit(edits -> edits.remove(Address.assembly("core")));
    shop.write("solution.xml", Files.readString(shop.file).replace("shop.Main", "shop.Other"));
    shop.load();
    assertThat(heard)
        .containsExactly(
            "ADDED SOLUTION ",
            "REMOVED ASSEMBLY core",
            "REMOVED REFERENCE core",
            "REMOVED ITEM core",
            "CHANGED ASSEMBLY app",
            "CHANGED DEPLOYMENT Client");
  }
}
