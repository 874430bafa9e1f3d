package dev.graft.solution.api;

import dev.graft.core.api.Progress;
import dev.graft.core.api.Subscription;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The service that opens folders as solutions. Implemented by Graft alone. */
public interface Solutions {
  /** The folder's solution as it is now; empty when it has none. Quick while nothing changes. */
  Optional<Solution> load(Path folder, Progress progress);

  /** Like {@link #load}, but trusts no cache and asks repositories again. */
  Optional<Solution> refresh(Path folder, Progress progress);

  /**
   * Libraries that tools need beside a solution's own, with all that they need in turn. One that
   * cannot be had is a {@link Reference.Missing}.
   *
   * @param coordinates each {@code group:artifact:version}
   */
  List<Reference> libraries(Path folder, List<String> coordinates, Progress progress);

  /** The names of the files that make a folder a solution, such as {@code pom.xml}. */
  List<String> definitionNames();

  /**
   * Tells {@code listener} what each load, and each edit, finds changed, on the thread that did it.
   */
  Subscription listen(Consumer<SolutionEvent> listener);
}
