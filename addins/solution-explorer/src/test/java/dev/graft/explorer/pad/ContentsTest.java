package dev.graft.explorer.pad;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.solution.api.Address;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.CompilerOptions;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Resources;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.SourceSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.swing.JTree;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContentsTest {
  @TempDir Path folder;
  private final Set<Path> listed = new HashSet<>();

  private void files(String... names) throws IOException {
    for (String name : names) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), "");
    }
  }

  private Assembly assembly(String name, String home, Reference... tested) {
    Path base = folder.resolve(home).normalize();
    List<Resources> licence = List.of(new Resources(FileSet.of(base), "META-INF", Map.of()));
    SourceSet main =
        new SourceSet(
            List.of(FileSet.of(base.resolve("src/main/java"))),
            licence,
            List.of(),
            List.of(),
            CompilerOptions.DEFAULT);
    SourceSet test =
        new SourceSet(
            List.of(FileSet.of(base.resolve("src/test/java"))),
            List.of(),
            List.of(tested),
            List.of(),
            CompilerOptions.DEFAULT);
    return new Assembly(name, base, base.resolve("pom.xml"), main, test, List.of());
  }

  private Contents contents(Assembly... assemblies) {
    Solution solution =
        assemblies.length == 0
            ? null
            : new Solution("shop", folder, List.of(assemblies), List.of(), List.of());
    return new Contents(
        folder, solution, new Views.ByAssembly(), path -> path.endsWith("target"), listed::add);
  }

  private static String outline(Contents contents, Row row) {
    List<Row> children = contents.children(row);
    return row
        + (children.isEmpty()
            ? ""
            : children.stream().map(child -> outline(contents, child)).toList().toString());
  }

  @Test
  void eachFileHasOnePlace() throws IOException {
    files(
        "pom.xml",
        "libs/core/pom.xml",
        "libs/core/src/main/java/a/b/c/C.java",
        "libs/core/src/main/java/a/b/B.java",
        "app/src/test/java/T.java",
        "app/src/site/index.md",
        "app/target/x");
    Contents contents =
        contents(
            assembly("core", "libs/core"),
            assembly("app", "app", new Reference.Library("t:unit:1", folder)));
    assertThat(outline(contents, contents.root()))
        .isEqualTo(
            "shop[app[src/test/java[T.java], References[unit:1], src[site[index.md]]], core[src/main/java[a.b[c[C.java], B.java]], pom.xml], pom.xml]");
  }

  @Test
  void aLoneAssemblyIsTheRootAndAFileIsFoundInIt() throws IOException {
    files("src/main/java/a/b/B.java", "target/x");
    Contents contents = contents(assembly("app", "."));
    assertThat(
            contents.trail(
                contents.root(), Address.file(folder.resolve("src/main/java/a/b/B.java"))))
        .extracting(Row::label)
        .containsExactly("app", "src/main/java", "a.b", "B.java");
    assertThat(contents.trail(contents.root(), Address.file(folder.resolve("target/x")))).isEmpty();
  }

  @Test
  void aPlainFolderIsListedNoDeeperThanItIsExpanded() throws IOException {
    files("b.txt", "A.txt", "z/deep/c.txt");
    Snapshot snapshot = Snapshot.take(contents(), Set.of(), null);
    assertThat(snapshot.children().get(Contents.ROOT))
        .extracting(Row::label)
        .containsExactly("z", "A.txt", "b.txt");
    assertThat(listed).containsExactly(folder);
  }

  @Property(tries = 200, seed = "40")
  void theTreeFollowsAnySeriesOfSnapshots(@ForAll("listings") List<List<String>> listings) {
    RowModel model = new RowModel();
    JTree tree = new JTree(model.treeModel());
    Row root = new Row(Row.Kind.FOLDER, Contents.ROOT, "", "", null, null, null);
    for (List<String> names : listings) {
      List<Row> rows =
          names.stream()
              .map(name -> new Row(Row.Kind.FILE, name, name, "", null, null, null))
              .toList();
      tree.expandPath(
          model
              .show(new Snapshot(root, Map.of(Contents.ROOT, rows), List.of()))
              .get(Contents.ROOT));
      assertThat(
              IntStream.range(1, tree.getRowCount())
                  .mapToObj(row -> tree.getPathForRow(row).getLastPathComponent().toString()))
          .containsExactlyElementsOf(names);
    }
  }

  @Provide
  Arbitrary<List<List<String>>> listings() {
    return Arbitraries.of("a", "b", "c", "d", "e")
        .list()
        .uniqueElements()
        .ofMaxSize(5)
        .list()
        .ofMaxSize(5);
  }
}
