package dev.graft.templates.api;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Subscription;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Solution;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The service of templates. It reads them anew each time it is asked. Implemented by Graft alone.
 */
public interface Templates {
  /** The templates that work, and one problem for each that does not. */
  record Catalog(List<Template> templates, List<Diagnostic> problems) {}

  /** Those of the addins, of the user and of a solution. Of two with one id, the later counts. */
  Catalog catalog(Optional<Solution> solution);

  /** Adds the templates in a folder to the catalog, until the result is closed. */
  Subscription register(Path folder);

  /**
   * Tries values on a template. What is wrong with them is the draft's problem, and not thrown.
   *
   * @param folder a solution's or an assembly's own folder, or the one that a file goes into. An
   *     assembly or a solution given the folder of {@code into} gets one inside it, by its name.
   * @param into the solution to add to; empty for a new one, or a file outside any
   */
  Draft draft(Template template, Path folder, Optional<Solution> into, Map<String, String> values);

  /**
   * Makes a template in the user directory from what is there, and returns its file.
   *
   * @param part the solution, an assembly or a file
   */
  Path save(Optional<Solution> solution, Address part, String name);
}
