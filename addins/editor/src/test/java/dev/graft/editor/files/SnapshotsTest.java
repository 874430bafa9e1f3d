package dev.graft.editor.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Faults;
import dev.graft.core.api.Subscription;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnapshotsTest {
  private final List<Diagnostic> reported = new CopyOnWriteArrayList<>();

  @TempDir Path user;

  @Test
  void textOutlivesItsProcessAndIsClaimedOnce() {
    Snapshot snapshot = snapshot("a\r\nb\n😀 \uDCFF");
    leaveBehind(snapshot);

    try (Snapshots first = start();
        Snapshots second = start()) {
      assertThat(first.abandoned()).containsExactly(snapshot.file());
      assertThat(first.claim(snapshot.file())).contains(snapshot);
      assertThat(second.abandoned()).isEmpty();
      assertThat(second.claim(snapshot.file())).isEmpty();
      first.forget(snapshot.file());
    }
    assertThat(user.resolve("state/unsaved")).isEmptyDirectory();
    assertThat(reported).isEmpty();
  }

  @Test
  void twoCrashesWithOneFileLoseNeitherText() {
    leaveBehind(snapshot("one"));
    leaveBehind(snapshot("two"));

    List<String> texts = new ArrayList<>();
    try (Snapshots next = start()) {
      for (int i = 0; i < 2; i++) {
        texts.add(next.claim(snapshot("").file()).orElseThrow().content().text());
        next.forget(snapshot("").file());
      }
    }
    assertThat(texts).containsExactlyInAnyOrder("one", "two");
  }

  @Test
  void aNewerFormatIsRefusedUntouched() throws IOException {
    Path stored = stored();
    byte[] bytes = Files.readAllBytes(stored);
    bytes[2 + "Graft unsaved text".length() + 3]++;
    assertRefused(Files.write(stored, bytes), "a newer Graft");
  }

  @Test
  void everyTruncationIsReported() throws IOException {
    Path stored = stored();
    byte[] bytes = Files.readAllBytes(stored);
    for (int length = 0; length < bytes.length; length++) {
      assertRefused(Files.write(stored, Arrays.copyOf(bytes, length)), "damaged");
    }
  }

  @Test
  void aFolderThatCannotBeWrittenIsReported() throws IOException {
    Files.writeString(user.resolve("state"), "a file in its way");
    leaveBehind(snapshot("text"));
    assertThat(reported).singleElement().asString().contains("cannot keep a copy of unsaved text");
  }

  private void assertRefused(Path stored, String reason) throws IOException {
    byte[] bytes = Files.readAllBytes(stored);
    reported.clear();
    try (Snapshots next = start()) {
      assertThat(next.claim(snapshot("").file())).isEmpty();
    }
    assertThat(reported).singleElement().asString().contains(stored.toString(), reason);
    assertThat(stored).hasBinaryContent(bytes);
  }

  private Path stored() throws IOException {
    leaveBehind(snapshot("text"));
    try (Stream<Path> files = Files.list(user.resolve("state/unsaved"))) {
      return files.findFirst().orElseThrow();
    }
  }

  private Snapshot snapshot(String raw) {
    return new Snapshot(
        user.resolve("My [file].txt"),
        42,
        Content.of(raw, new Encoding(UTF_8, true), LineEnds.Kind.LF));
  }

  private void leaveBehind(Snapshot snapshot) {
    try (Snapshots snapshots = start()) {
      snapshots.keep(snapshot);
    }
  }

  private Snapshots start() {
    return new Snapshots(
        new Directories(user, user),
        new Faults() {
          @Override
          public void log(Throwable trace) {
            report(trace);
          }

          @Override
          public List<Diagnostic> current() {
            return List.of();
          }

          @Override
          public void report(Diagnostic diagnostic) {
            reported.add(diagnostic);
          }

          @Override
          public void report(Throwable failure) {
            throw new AssertionError(failure);
          }

          @Override
          public Subscription listen(Consumer<Diagnostic> listener) {
            throw new UnsupportedOperationException();
          }
        });
  }
}
