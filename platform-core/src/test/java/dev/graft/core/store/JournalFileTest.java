package dev.graft.core.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalFileTest {
  @TempDir Path folder;
  private final List<Diagnostic> told = new ArrayList<>();

  /** Changes some files, and returns what a kill just before the end leaves of the journal. */
  private byte[] interrupt() throws IOException {
    Path work = Files.createDirectories(folder.resolve("work"));
    Path stored = folder.resolve("journals/1");
    JournalFile journal = new JournalFile("Rename", stored);
    Path file = Files.writeString(work.resolve("a"), "old");
    for (String text : List.of("newer", "newest")) {
      journal.add(
          new Step.Written(
              file, Files.readAllBytes(file), Step.Written.digest(text.getBytes(UTF_8))));
      Files.writeString(file, text);
    }
    journal.add(new Step.Made(work.resolve("sub")));
    journal.add(new Step.Moved(file, Files.createDirectory(work.resolve("sub")).resolve("b")));
    Files.move(file, work.resolve("sub/b"));
    Step draft = Step.Drafted.beside(work.resolve("sub/c"));
    journal.add(draft);
    Files.createDirectories(draft.path().resolve("inner"));
    journal.add(new Step.Written(work.resolve("never"), null, 1));

    recover();
    assertThat(work.resolve("sub/b")).as("the work of a living process").exists();
    // Where locks are mandatory, the file can be read only once it is closed.
    journal.release();
    return Files.readAllBytes(stored);
  }

  private void recover() {
    JournalFile.recover(folder.resolve("journals"), told::add);
  }

  @Test
  void theNextStartTakesAllBackThoughTheLastEntryIsTorn() throws IOException {
    byte[] journal = interrupt();
    Files.write(folder.resolve("journals/1"), Arrays.copyOf(journal, journal.length - 3));
    recover();
    assertThat(folder.resolve("work").toFile().list()).containsExactly("a");
    assertThat(folder.resolve("work/a")).hasContent("old");
    assertThat(folder.resolve("journals")).isEmptyDirectory();
    assertThat(told)
        .singleElement()
        .asString()
        .endsWith("'Rename' was interrupted, and has been taken back");
  }

  @Test
  void laterWorkIsKept() throws IOException {
    interrupt();
    Files.writeString(folder.resolve("work/sub/b"), "edited since");
    recover();
    assertThat(folder.resolve("work/a")).hasContent("edited since");
    assertThat(told).singleElement().asString().contains("a has changed since");
  }

  @Test
  void aDamagedJournalTouchesNothing() throws IOException {
    byte[] journal = interrupt();
    journal[journal.length - 1]++;
    Files.write(folder.resolve("journals/1"), journal);
    recover();
    assertThat(folder.resolve("work/sub/b")).hasContent("newest");
    assertThat(told).singleElement().asString().contains("damaged");
  }
}
