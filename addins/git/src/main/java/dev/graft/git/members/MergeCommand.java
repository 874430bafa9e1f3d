package dev.graft.git.members;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Invocation;
import dev.graft.core.api.Location;
import dev.graft.language.api.Grammar;
import dev.graft.language.api.Languages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graft merge}, which behaves as Git expects of a merge driver. */
final class MergeCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "BASE", description = "The common ancestor.")
  private @Nullable Path base;

  @Parameters(
      index = "1",
      paramLabel = "OURS",
      description = "Our version, which the result replaces.")
  private @Nullable Path ours;

  @Parameters(index = "2", paramLabel = "THEIRS", description = "Their version.")
  private @Nullable Path theirs;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the result here instead.")
  private @Nullable Path output;

  @Option(names = "--name", paramLabel = "PATH", description = "What messages call the file.")
  private @Nullable Path name;

  private final Invocation invocation;
  private final Languages languages;

  MergeCommand(Invocation invocation, Languages languages) {
    this.invocation = invocation;
    this.languages = languages;
  }

  @Override
  public Integer call() {
    Path target = Objects.requireNonNullElse(output, Objects.requireNonNull(ours));
    Path shown = Objects.requireNonNullElse(name, target);
    Grammar grammar = FileMerge.requireJava(languages);
    FileMerge merged =
        FileMerge.of(
            grammar,
            shown.toAbsolutePath(),
            FileMerge.read(Objects.requireNonNull(base)),
            FileMerge.read(ours),
            FileMerge.read(Objects.requireNonNull(theirs)));
    try {
      AtomicFiles.write(target, merged.bytes());
    } catch (IOException e) {
      throw DiagnosticException.of(target, "write", e);
    }
    List<String> lines =
        new String(merged.bytes(), FileMerge.charsetOf(merged.bytes())).lines().toList();
    for (int i = 0; i < lines.size() && merged.conflicts() > 0; i++) {
      if (lines.get(i).endsWith("<<<<<<< ours")) {
        invocation
            .err()
            .println(
                Diagnostic.error(new Location(shown, i + 1, 1), "both sides have changed this"));
      }
    }
    return merged.conflicts() == 0 ? 0 : 1;
  }
}
