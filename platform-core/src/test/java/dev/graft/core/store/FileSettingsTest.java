package dev.graft.core.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileSettingsTest {
  @TempDir Path folder;
  private final List<Diagnostic> problems = new ArrayList<>();

  private FileSettings open(Path file) {
    FaultLog faults =
        new FaultLog(file.resolveSibling("log"), failure -> {}, failure -> Optional.empty());
    faults.listen(problems::add);
    return new FileSettings(file, faults);
  }

  @Test
  void twoUsersOfOneFileLoseNothing() {
    Path file = folder.resolve("s.properties");
    FileSettings first = open(file);
    FileSettings second = open(file);
    first.put("a", "1");
    second.put("b", "2");
    assertThat(file).hasContent("a=1\nb=2\nformat=1\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"format=2\na=1", "a=C:\\users"})
  void aNewerOrUnreadableFileIsNeverOverwritten(String content) throws IOException {
    Path file = Files.writeString(folder.resolve("s.properties"), content);
    FileSettings settings = open(file);
    settings.put("b", "2");
    assertThat(settings.get("a")).isEmpty();
    assertThat(settings.get("b")).contains("2");
    assertThat(file).hasContent(content);
    assertThat(problems).singleElement().asString().startsWith(file + ": error:");
  }

  @Test
  void anyTextSurvivesARoundTrip() {
    Path file = folder.resolve("s.properties");
    Random random = new Random(5);
    String alphabet = "a #!=:\\\n\r\té\u2028u";
    for (int i = 0; i < 100; i++) {
      String text =
          random
              .ints(6, 0, alphabet.length())
              .mapToObj(at -> alphabet.substring(at, at + 1))
              .collect(Collectors.joining());
      open(file).put(text, text);
      assertThat(open(file).get(text)).contains(text);
    }
  }
}
