package dev.graft.core.resolve;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.manifest.Manifest;
import java.util.List;

/**
 * Which addins run.
 *
 * @param running dependencies first, and otherwise by identity
 * @param refused the addins that do not run, each with its own reason
 * @param problems one message for each root cause
 */
public record Resolution(List<Running> running, List<Refused> refused, List<Diagnostic> problems) {
  /** An addin with those it can see: its dependencies, and the optional ones that run. */
  public record Running(Manifest manifest, List<Manifest> dependencies) {}

  /** An addin that cannot run. */
  public record Refused(Manifest manifest, Diagnostic reason) {}
}
