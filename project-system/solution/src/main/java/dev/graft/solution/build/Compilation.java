package dev.graft.solution.build;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one run of a compiler is given. A path that is empty is left unset.
 *
 * @param module the name of the module that is compiled, or the empty string
 * @param previous null when the whole target is compiled
 */
record Compilation(
    List<Path> sources,
    List<String> options,
    Charset encoding,
    String module,
    @Nullable Previous previous,
    List<Path> classPath,
    List<Path> modulePath,
    List<Path> processorPath,
    List<Path> sourcePath,
    Path output,
    Path generated) {

  /** The target's classes from the last build, and those among them that must not be seen. */
  record Previous(Path folder, Set<Path> hidden) {}

  /** The options that go with a folder of the target's own classes. */
  List<String> optionsWith(Path ownClasses) {
    List<String> all = new ArrayList<>(options);
    if (previous != null && !module.isEmpty()) {
      all.addAll(List.of("--patch-module", module + "=" + ownClasses));
    }
    return all;
  }

  /** The class path, with a folder of the target's own classes. */
  List<Path> classPathWith(Path ownClasses) {
    List<Path> all = new ArrayList<>(List.of(ownClasses));
    all.addAll(classPath);
    return all;
  }
}
