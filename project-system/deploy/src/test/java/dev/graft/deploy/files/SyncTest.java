package dev.graft.deploy.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SyncTest {
  /** Whatever is deployed and whatever the user does, no text that the user wrote is lost. */
  @Property(seed = "10", tries = 40)
  void theFolderHoldsWhatIsListedAndWhatTheUserPutThere(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Path root = Files.createTempDirectory("sync");
    Path out = root.resolve("out");
    Directories directories = new Directories(root, root.resolve("user"));
    List<String> names = List.of("a", "b", "lib/c", "lib/deep/d");
    Map<String, String> theUsers = new TreeMap<>();
    Set<String> overwritten = new HashSet<>();
    try {
      for (int round = 0; round < 6; round++) {
        String touched = names.get(random.nextInt(names.size()));
        if (random.nextBoolean()) {
          AtomicFiles.write(out.resolve(touched), ("user " + round).getBytes(UTF_8));
          theUsers.put(touched, "user " + round);
        }
        Map<String, String> listed = new TreeMap<>();
        Map<Path, Path> wanted = new TreeMap<>();
        for (String name : names) {
          if (random.nextBoolean()) {
            listed.put(name, "version " + random.nextInt(2));
            wanted.put(
                out.resolve(name),
                Files.writeString(Files.createTempFile(root, "source", ""), listed.get(name)));
            Optional.ofNullable(theUsers.remove(name)).ifPresent(overwritten::add);
          }
        }
        new Sync(directories, out, "deployment", wanted, Progress.NONE).apply(Progress.NONE);
        listed.putAll(theUsers);
        assertThat(contents(out)).isEqualTo(listed);
        assertThat(contents(directories.state().resolve("replaced")).values())
            .containsExactlyInAnyOrderElementsOf(overwritten);
      }
    } finally {
      Disk.delete(root);
    }
  }

  private static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (Map.Entry<String, Path> file : Disk.filesBelow(folder).entrySet()) {
      contents.put(file.getKey(), Files.readString(file.getValue()));
    }
    return contents;
  }

  @Test
  void aFileThatTwoDeploymentsListStaysUntilNeitherDoes(@TempDir Path root) throws IOException {
    Directories directories = new Directories(root, root.resolve("user"));
    Path shared = root.resolve("out/shared");
    Map<Path, Path> one = Map.of(shared, Files.writeString(root.resolve("source"), "text"));
    for (String owner : List.of("first", "second")) {
      new Sync(directories, shared.getParent(), owner, one, Progress.NONE).apply(Progress.NONE);
    }
    new Sync(directories, shared.getParent(), "first", Map.of(), Progress.NONE)
        .apply(Progress.NONE);
    assertThat(shared).exists();
    new Sync(directories, shared.getParent(), "second", Map.of(), Progress.NONE)
        .apply(Progress.NONE);
    assertThat(shared).doesNotExist();
  }
}
