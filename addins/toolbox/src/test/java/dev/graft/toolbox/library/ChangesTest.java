package dev.graft.toolbox.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Faults;
import dev.graft.core.api.Subscription;
import dev.graft.explorer.api.CurrentSolution;
import dev.graft.solution.api.Solutions;
import dev.graft.toolbox.api.Category;
import dev.graft.toolbox.api.Tool;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChangesTest {
  @TempDir Path folder;

  private static Category category(String id, String... tools) {
    return new Category(
        id, id, ".java", Stream.of(tools).map(tool -> Tool.snippet(tool, tool, tool)).toList());
  }

  private static List<String> labels(List<Category> categories) {
    return categories.stream()
        .map(category -> category.label() + category.tools().stream().map(Tool::label).toList())
        .toList();
  }

  /** A library on a tree without codons. */
  private ToolLibrary open() {
    Subscription none = () -> {};
    Object empty =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {
              AddinTree.class,
              Faults.class,
              CurrentSolution.class,
              Solutions.class,
              dev.graft.solution.api.Builder.class
            },
            (proxy, method, arguments) -> method.getName().equals("codons") ? List.of() : none);
    Directories directories = new Directories(folder, folder);
    return new ToolLibrary(
        (AddinTree) empty,
        (Faults) empty,
        directories,
        new Discovery(
            (CurrentSolution) empty,
            (Solutions) empty,
            (dev.graft.solution.api.Builder) empty,
            directories));
  }

  @Test
  void updatesArriveUnderTheUsersChanges() {
    Changes changes = new Changes();
    changes.rename("a", "mine");
    changes.arrange("A", List.of("b", "x", "a"), "x");
    changes.add(category("Own", "o"));
    changes.arrangeCategories(List.of("Own", "A", "X"));
    List<Category> updated =
        List.of(
            category("A", "first", "a", "new", "b"), category("New", "n"), category("X", "x", "y"));

    assertThat(labels(changes.applyTo(updated)))
        .containsExactly("Own[o]", "A[first, b, x, mine, new]", "New[n]", "X[y]");
    changes.reset(false);
    assertThat(labels(changes.applyTo(updated)))
        .containsExactly("A[first, a, new, b]", "New[n]", "X[x, y]", "Own[o]");
    changes.reset(true);
    assertThat(changes.applyTo(updated)).isEqualTo(updated);
  }

  @Test
  void anyChangesComeBackFromTheFile() {
    List<Category> shipped = List.of(category("A", "a", "b"), category("B", "c"));
    List<String> ids = List.of("A", "B", "C", "a", "b", "c", "d");
    ChangesFile file = new ChangesFile(folder.resolve("toolbox.xml"));
    Random random = new Random(8);
    Changes changes = new Changes();
    for (int step = 0; step < 60; step++) {
      String id = ids.get(random.nextInt(ids.size()));
      String home = ids.get(random.nextInt(3));
      switch (random.nextInt(6)) {
        case 0 ->
            changes.add(
                new Category(
                    home,
                    "Ü",
                    "form",
                    List.of(Tool.snippet("d", "<d>", "if (a && \"b\") {\n\t😀\n}"))));
        case 1 ->
            changes.add(
                home,
                new Tool(
                    "e",
                    Tool.Kind.COMPONENT,
                    "E",
                    "x.E",
                    "data:AA==",
                    "java.lang.Object",
                    List.of(new Tool.Library("jar", "a b.jar", "a b.jar"))));
        case 2 -> changes.rename(id, "& " + step);
        case 3 -> changes.setHidden(id, random.nextBoolean());
        case 4 -> changes.arrange(home, List.of(id, "a"), id);
        default -> changes.remove(id);
      }
      file.write(changes);
      Changes read = new Changes();
      assertThat(file.read(read)).isEmpty();
      assertThat(read.applyTo(shipped)).as("step " + step).isEqualTo(changes.applyTo(shipped));
      assertThat(read.hidden).isEqualTo(changes.hidden);
    }
  }

  @Test
  void addSaveAndReloadAcrossTwoWindows() {
    ToolLibrary one = open();
    ToolLibrary two = open();
    one.add(category("One", "a"));
    one.save();
    two.add(category("Two", "b"));
    two.save();
    one.add(category("Unsaved"));
    one.reload();
    assertThat(labels(one.categories())).containsExactly("One[a]", "Two[b]");
  }

  @Test
  void aFileThatCannotBeReadInFullIsLeftAlone() throws IOException {
    for (String text :
        List.of(
            "<Toolbox format='2'/>",
            "<Toolbox",
            "<Toolbox format='1'><Hide/><Category id='K' label='Kept' for='text'/></Toolbox>")) {
      Path file = Files.writeString(folder.resolve("toolbox.xml"), text);
      ToolLibrary library = open();
      assertThat(library.categories()).hasSize(text.contains("Kept") ? 1 : 0);
      library.add(category("New"));
      assertThatThrownBy(library::save).hasMessageContainingAll("toolbox.xml:1", "left as it is");
      assertThat(file).hasContent(text);
    }
  }
}
