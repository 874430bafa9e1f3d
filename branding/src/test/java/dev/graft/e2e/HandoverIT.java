package dev.graft.e2e;

import static dev.graft.e2e.EditorSteps.awaitReady;
import static dev.graft.e2e.EditorSteps.awaitText;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HandoverIT {
  @TempDir Path scratch;

  @Test
  void aLaterStartOpensItsFileInTheWindowEvenAfterAKillAndFromALongPath() throws IOException {
    Path deep =
        Files.createDirectories(scratch.resolve("too long for a socket ".repeat(6).strip()));
    Path first = Graft.write(deep.resolve("first.txt"), "");
    Path second = Graft.write(deep.resolve("sécond one.txt"), "one\ntwo\n");
    try (Graft graft = new Graft(deep)) {
      Path windows = graft.userDir.resolve("state/windows");
      Ide killed = graft.open();
      Path staleNote = awaitNote(windows, null);
      Path staleSocket = Path.of(Files.readString(staleNote));
      killed.kill();
      Path bystander = Graft.write(deep.resolve("mine.socket"), "mine");
      Graft.write(windows.resolve("mine.window"), bystander.toString());

      Ide ide = graft.open(first.toString());
      awaitReady(ide, first);
      Path socket = Path.of(Files.readString(awaitNote(windows, staleNote)));
      assertThat(staleSocket).doesNotExist();
      assertThat(bystander).hasContent("mine");

      assertThat(graft.run("sécond one.txt:2")).isEqualTo(new Graft.Result(0, "", ""));
      awaitReady(ide, second);
      ide.type("x");
      awaitText(ide, second, "one\nxtwo\n");
      ide.press("ctrl S");
      ide.quit();
      assertThat(ide.errors()).isEmpty();
      assertThat(windows).doesNotExist();
      assertThat(socket.getParent()).doesNotExist();
    }
  }

  private static Path awaitNote(Path windows, @Nullable Path other) {
    return Wait.value(
        () -> "the window to listen",
        () ->
            Stream.ofNullable(windows.toFile().listFiles())
                .flatMap(Stream::of)
                .map(File::toPath)
                .filter(file -> file.toString().matches(".*\\d\\.window") && !file.equals(other))
                .findFirst());
  }
}
