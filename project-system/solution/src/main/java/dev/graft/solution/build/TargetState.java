package dev.graft.solution.build;

import dev.graft.core.api.Diagnostic;
import dev.graft.solution.api.MainClass;
import dev.graft.solution.api.Target;
import dev.graft.solution.cache.Decoder;
import dev.graft.solution.cache.Encoder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a target's output was made from. The file is removed before the output is touched and
 * written when it is whole, so a build that was killed is never taken for a finished one.
 *
 * @param output the {@link FileTree#stamp} of the output
 * @param resourceNames the files of the output that are copies of resources
 */
record TargetState(Keys keys, long output, List<String> resourceNames, Compiled compiled) {
  /**
   * Fingerprints of the inputs.
   *
   * @param code all that the compiler reads
   * @param resources the target's own resources
   * @param otherResources those of the targets that it needs, which processors can read
   */
  record Keys(long code, long resources, long otherResources) {}

  /**
   * What came of compiling.
   *
   * @param classes a fingerprint of what dependents are compiled against
   * @param processed whether annotation processors ran
   */
  record Compiled(
      long classes, boolean processed, List<Diagnostic> warnings, List<MainClass> mains) {}

  static Optional<TargetState> read(Layout layout, Target target) {
    return Decoder.open(layout.state(target))
        .map(
            in ->
                new TargetState(
                    new Keys(in.number(), in.number(), in.number()),
                    in.number(),
                    in.list(in::text),
                    new Compiled(
                        in.number(),
                        in.number() != 0,
                        in.list(in::diagnostic),
                        in.list(() -> new MainClass(in.text(), target, in.path())))));
  }

  void write(Path file) throws IOException {
    Encoder out = new Encoder();
    out.number(keys.code());
    out.number(keys.resources());
    out.number(keys.otherResources());
    out.number(output);
    out.list(resourceNames, out::text);
    out.number(compiled.classes());
    out.number(compiled.processed() ? 1 : 0);
    out.list(compiled.warnings(), out::diagnostic);
    out.list(
        compiled.mains(),
        main -> {
          out.text(main.name());
          out.path(main.source());
        });
    out.writeTo(file);
  }
}
