package dev.graft.templates.api;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a template would make with some values. Nothing is written before {@link #create}. */
public interface Draft {
  /** Every parameter's value: the given one, or its default. */
  Map<String, String> values();

  /** Why it cannot be made, such as a bad value or a file in the way. */
  Optional<Diagnostic> problem();

  /** The folder that it goes into. */
  Path folder();

  List<Path> files();

  /** The assemblies and deployments, one line each. */
  List<String> parts();

  /** The files that the template asks to have opened. */
  List<Path> toOpen();

  /**
   * Makes all of it or none, and overwrites nothing.
   *
   * @throws dev.graft.core.api.DiagnosticException saying why it made none
   */
  void create(Progress progress);
}
