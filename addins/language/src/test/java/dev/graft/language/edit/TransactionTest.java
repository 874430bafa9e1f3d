package dev.graft.language.edit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.core.api.DiagnosticException;
import dev.graft.language.api.Change;
import dev.graft.language.api.Document;
import dev.graft.language.api.FileChange;
import dev.graft.language.api.Languages;
import dev.graft.language.api.TextEdit;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransactionTest {
  @TempDir Path folder;

  @Test
  void editsKeepTheFormatAndUndoRestoresEveryByte() throws IOException {
    Random random = new Random(6);
    List<String> pieces = List.of("a", "é", " ", "\n", "\r\n", "\r", "word");
    for (int round = 0; round < 120; round++) {
      Charset charset = List.of(UTF_8, ISO_8859_1, UTF_16LE, UTF_16BE).get(round % 4);
      boolean marked = round % 4 > 1 || round % 8 == 0;
      StringBuilder raw = new StringBuilder(marked ? "\ufeffé" : "é");
      random.ints(20, 0, pieces.size()).forEach(i -> raw.append(pieces.get(i)));
      byte[] bytes = raw.toString().getBytes(charset);
      Path file = Files.write(folder.resolve("f" + round), bytes);
      Document before = Document.read(file, UTF_8);
      int[] cuts = random.ints(4, 1, before.text().length() + 1).sorted().toArray();
      FileChange change =
          new FileChange(
              before,
              List.of(new TextEdit(cuts[0], cuts[1], ""), new TextEdit(cuts[2], cuts[3], "\nü\n")));

      Languages.Applied applied = apply(change);
      assertThat(Document.read(file, UTF_8)).isEqualTo(change.after());
      assertThat(before.charset()).isEqualTo(charset);
      assertThat(new String(Files.readAllBytes(file), charset).startsWith("\ufeff"))
          .isEqualTo(marked);
      applied.undo();
      assertThat(file).hasBinaryContent(bytes);
    }
  }

  @Test
  void newLinesGetTheFilesOwnEnds() throws IOException {
    apply(
        new FileChange(write("a", "one\r\ntwo\nthree\r\n"), List.of(new TextEdit(4, 4, "new\n"))));
    assertThat(Files.readString(folder.resolve("a"))).isEqualTo("one\r\nnew\r\ntwo\nthree\r\n");
  }

  @Test
  void movesAndNewFilesAreUndoneAndRedone() throws IOException {
    Languages.Applied applied =
        apply(
            new FileChange(
                write("old/Url", "Url"),
                List.of(new TextEdit(0, 3, "URL")),
                folder.resolve("new/deep/URL")),
            new FileChange(write("Id", "id"), List.of(), folder.resolve("ID")),
            new FileChange(
                new Document(folder.resolve("made"), ""), List.of(new TextEdit(0, 0, "x"))));
    assertThat(folder.toFile().list()).containsOnly("new", "ID", "made");
    Languages.Applied undone = applied.undo();
    assertThat(folder.toFile().list()).containsOnly("old", "Id");
    assertThat(folder.resolve("old/Url")).hasContent("Url");

    Languages.Applied redone = undone.undo();
    write("made", "edited since");
    assertThat(redone.obstacle()).get().asString().contains("made", "has changed");
    assertThatThrownBy(redone::undo).hasMessageContaining("has changed");
    assertThat(folder.resolve("new/deep/URL")).hasContent("URL");
  }

  @Test
  void oneFileInTheWayLeavesAllAsTheyWere() throws IOException {
    List<TextEdit> edit = List.of(new TextEdit(0, 1, "€"));
    FileChange first = new FileChange(write("first", "1"), edit, folder.resolve("sub/moved"));
    Document second = write("second", "2");
    write("taken", "mine");
    Map<String, FileChange> failures =
        Map.of(
            "exists already", new FileChange(second, edit, folder.resolve("taken")),
            "cannot write", new FileChange(second, edit, folder.resolve("taken/below")),
            "has changed", new FileChange(new Document(second.file(), "stale"), edit),
            "cannot hold", new FileChange(new Document(second.file(), "2", ISO_8859_1), edit),
            "twice", first);
    failures.forEach(
        (reason, failing) -> {
          assertThatThrownBy(() -> apply(first, failing))
              .isInstanceOf(DiagnosticException.class)
              .hasMessageContaining(reason);
          assertThat(folder.toFile().list()).containsOnly("first", "second", "taken");
          assertThat(folder.resolve("first")).hasContent("1");
          assertThat(folder.resolve("second")).hasContent("2");
        });
  }

  private Document write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Document.read(Files.writeString(folder.resolve(name), text), UTF_8);
  }

  private static Languages.Applied apply(FileChange... files) {
    return Transaction.of(new Change("Test", List.of(files), List.of())).commit();
  }
}
