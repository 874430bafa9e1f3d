package dev.graft.query.api;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import java.util.List;

/** The compiled code at one moment, with its baseline and its rules. Implemented by Graft alone. */
public interface CodeBase {
  /** What could not be read. Unless this is empty, every answer is incomplete. */
  List<Diagnostic> gaps();

  /**
   * Runs a query.
   *
   * @throws DiagnosticException if it is wrong or runs away
   */
  Answer query(String text, Progress progress);

  /** Runs all rules. */
  Verdict check(Progress progress);

  /** Records violations as accepted, beside the rules file. Later checks honour that. */
  void accept(List<Violation> violations);

  /**
   * How assemblies, packages or types depend on each other. All must be of one kind. A nested type
   * counts as a part of its top-level type.
   */
  Dependencies dependencies(List<Element> elements);

  /** The uses that make one assembly, package or type depend on another. */
  Answer explain(Element user, Element used);

  /** A page that needs no other file, with a verdict, the metrics and pictures of them. */
  String html(Verdict verdict);
}
