package dev.graft.explorer.pad;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.solution.api.Address;
import dev.graft.solution.api.Item;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SelectionTest {
  private final Path home = Path.of("shop").toAbsolutePath();

  private Row file(String key, String name) {
    return FileRows.of(home.resolve(name), !name.contains("."), null).withKey(key);
  }

  private static Row part(String key, Address address) {
    return new Row(Row.Kind.ASSEMBLY, key, key, "", null, null, null).as(address, null);
  }

  @Test
  void whatGoesAlongWithAnotherRowIsLeftOut() {
    Row folder = file("root\ndocs", "docs");
    Row beside = file("root\ndocs2", "docs2");
    Row assembly = part("root\napp", Address.assembly("app"));
    Selection selection =
        new Selection(
            List.of(
                folder,
                file("root\ndocs\na", "docs/a.txt"),
                file("root\nelsewhere", "docs/b.txt"),
                beside,
                file("root\nagain", "docs2"),
                assembly,
                file("root\napp\nmain", "app/Main.java")));

    assertThat(selection.outermost()).containsExactly(folder, beside, assembly);
  }

  @Test
  void anItemGoesBeforeItsAssemblyAndTheSolutionNever() {
    Row assembly = part("root\napp", Address.assembly("app"));
    Row item = part("root\nitem", Address.item("Client", "lib", Item.ASSEMBLY, "app"));

    assertThat(new Selection(List.of(assembly, item)).removable()).containsExactly(item, assembly);
    assertThat(new Selection(List.of(part("root", Address.SOLUTION), item)).removable()).isEmpty();
    assertThat(new Selection(List.of(FileRows.note("more"), item)).removable()).isEmpty();
  }

  @Test
  void theQuestionTellsFilesFromWhatOnlyLeavesTheSolution() {
    List<Address> parts =
        List.of(Address.file(home.resolve("a.txt")), Address.reference("app", "core"));

    assertThat(EditCommands.Delete.question(parts, home))
        .containsSubsequence("trash", " a.txt", "left on disk", "the reference core of app");
  }

  @Test
  void theQuestionNamesFilesFromTheFolderThatHoldsThemAll() {
    List<Address> parts =
        List.of(
            Address.file(home.resolve("src/cart/a.txt")),
            Address.file(home.resolve("src/cart/old/b.txt")));

    assertThat(EditCommands.Delete.question(parts, home).lines().map(String::strip))
        .startsWith(
            "To be moved from cart to Graft's trash:", "a.txt", Path.of("old", "b.txt").toString());
  }

  @Test
  void rowsAreNotDroppedIntoOneOfThemselves() {
    List<Row> rows = List.of(file("root\ndocs", "docs"), file("root\na", "a.txt"));

    assertThat(Drops.of(rows, rows.get(0), null, false)).isEmpty();
    assertThat(Drops.of(rows, file("root\nold", "old"), null, false)).hasSize(2);
  }
}
