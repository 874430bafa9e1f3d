package dev.graft.workbench.util;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.Faults;
import dev.graft.core.testing.TestTree;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PropertyFilesTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkChangesNothing(String encoding, @TempDir Path scratch) throws IOException {
    Path file = scratch.resolve("keys.properties");
    Files.writeString(file, "\uFEFFFile/Save = ctrl S\r\n", Charset.forName(encoding));

    try (TestTree tree = TestTree.boot(scratch)) {
      assertThat(PropertyFiles.read(file, tree.services().lookup(Faults.class)))
          .isEqualTo(Map.of("File/Save", "ctrl S"));
    }
  }
}
