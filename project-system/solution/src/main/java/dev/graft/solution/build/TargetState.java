package dev.graft.solution.build;

import dev.graft.core.api.Diagnostic;
import dev.graft.solution.api.MainClass;
import dev.graft.solution.api.Target;
import dev.graft.solution.cache.Decoder;
import dev.graft.solution.cache.Encoder;
import dev.graft.solution.impact.ApiChange;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a target's output was made from. The file is removed before the output is touched and
 * written when it is whole, so a build that was killed is never taken for a finished one.
 *
 * @param output the {@link FileTree#stamp} of the output
 * @param resourceNames the files of the output that are copies of resources
 * @param processing what annotation processors and compiler plugins did
 */
record TargetState(
    Keys keys,
    long output,
    List<String> resourceNames,
    Processing processing,
    Offer offer,
    List<Diagnostic> warnings,
    List<MainClass> mains) {

  /** How far the project's own code took part in compiling. */
  enum Processing {
    NONE,
    /** It checked or rewrote the sources, as Lombok does, or found nothing to do. */
    IN_PLACE,
    /** It made files, which may follow from any declaration. */
    GENERATING
  }

  /**
   * Fingerprints of the inputs.
   *
   * @param setup all that concerns every source: the JDK, the options and the libraries
   * @param apis the {@link Offer#api} of each target on its compile path
   * @param outputs of what processors can read, or run, in the targets that it needs
   */
  record Keys(long setup, long sources, List<Long> apis, long resources, long outputs) {
    boolean haveSameCode(Keys other, Processing processing) {
      return setup == other.setup
          && sources == other.sources
          && apis.equals(other.apis)
          && areSameFor(processing, other);
    }

    boolean areSameFor(Processing processing, Keys other) {
      return processing == Processing.NONE
          || (resources == other.resources && outputs == other.outputs);
    }
  }

  /**
   * What other targets are compiled against.
   *
   * @param api a fingerprint of the API of its classes
   * @param declarations one of all that annotation processors can see of them
   * @param hasProcessors whether it holds annotation processors or compiler plugins
   * @param other one of what else the compiler reads there, such as a module descriptor
   * @param history the last changes of the API, the newest first
   */
  record Offer(long api, long declarations, boolean hasProcessors, long other, List<Step> history) {
    private static final int MAX_STEPS = 16;

    /** A change of the API that had the fingerprint {@code from}. */
    record Step(long from, ApiChange change) {}

    /** The history, once {@code change} has followed. */
    List<Step> historyAfter(ApiChange change) {
      return change.isEmpty()
          ? history
          : Stream.concat(Stream.of(new Step(api, change)), history.stream())
              .limit(MAX_STEPS)
              .toList();
    }

    /** What has changed since the API had this fingerprint; empty when that is not known. */
    Optional<ApiChange> since(long seen) {
      ApiChange all = ApiChange.none();
      long reached = api;
      for (int i = 0; reached != seen && i < history.size(); i++) {
        all.add(history.get(i).change());
        reached = history.get(i).from();
      }
      return reached == seen ? Optional.of(all) : Optional.empty();
    }
  }

  static Optional<TargetState> read(Layout layout, Target target) {
    return Decoder.open(layout.state(target))
        .map(
            in ->
                new TargetState(
                    new Keys(
                        in.number(), in.number(), in.list(in::number), in.number(), in.number()),
                    in.number(),
                    in.list(in::text),
                    Processing.valueOf(in.text()),
                    new Offer(
                        in.number(),
                        in.number(),
                        in.number() != 0,
                        in.number(),
                        in.list(() -> new Offer.Step(in.number(), ApiChange.read(in)))),
                    in.list(in::diagnostic),
                    in.list(() -> new MainClass(in.text(), target, in.path()))));
  }

  void write(Path file) throws IOException {
    Encoder out = new Encoder();
    out.number(keys.setup());
    out.number(keys.sources());
    out.list(keys.apis(), out::number);
    out.number(keys.resources());
    out.number(keys.outputs());
    out.number(output);
    out.list(resourceNames, out::text);
    out.text(processing.name());
    out.number(offer.api());
    out.number(offer.declarations());
    out.number(offer.hasProcessors() ? 1 : 0);
    out.number(offer.other());
    out.list(
        offer.history(),
        step -> {
          out.number(step.from());
          step.change().write(out);
        });
    out.list(warnings, out::diagnostic);
    out.list(
        mains,
        main -> {
          out.text(main.name());
          out.path(main.source());
        });
    out.writeTo(file);
  }
}
