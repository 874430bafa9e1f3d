package dev.graft.maven;

import dev.graft.solution.api.ProjectType;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.regex.Pattern;

/** Tells the solution's cache of all that an import reads. Thread-safe. */
final class ImportInputs {
  static final int MAX_FILE_BYTES = 16 << 20;

  private static final Pattern VARIABLE = Pattern.compile("\\benv\\.(\\w+)");

  private final ProjectType.Loading loading;
  private final Set<Path> definitions = new ConcurrentSkipListSet<>();
  private final Set<Path> seen = ConcurrentHashMap.newKeySet();

  ImportInputs(ProjectType.Loading loading) {
    this.loading = loading;
  }

  ProjectType.Loading loading() {
    return loading;
  }

  List<Path> definitions() {
    return List.copyOf(definitions);
  }

  /** Notes a file that the user edits, such as a module's POM. */
  void definition(Path file) {
    definitions.add(file.normalize());
    reads(file);
  }

  /** Notes a file, and the environment variables that it mentions. */
  void reads(Path file) {
    if (!seen.add(file)) {
      return;
    }
    loading.reads(file);
    try {
      if (Files.isRegularFile(file) && Files.size(file) <= MAX_FILE_BYTES) {
        // Without its zero bytes, UTF-16 reads like the other encodings.
        String text =
            new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1).replace("\0", "");
        VARIABLE.matcher(text).results().forEach(match -> loading.readsVariable(match.group(1)));
      }
    } catch (IOException e) {
      // Whoever needs the file reports this.
    }
  }
}
