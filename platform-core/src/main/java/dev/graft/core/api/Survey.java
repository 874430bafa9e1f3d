package dev.graft.core.api;

import java.util.List;
import java.util.Optional;
import org.openide.util.Lookup;

/** A tree as its manifests declare it, for tools that inspect or check it. It does not change. */
public interface Survey {
  /** A codon as it was written, whether or not it counts. */
  interface Declaration {
    String path();

    String id();

    String childPath();

    /** The identity of its addin. */
    String addin();

    /** With its attributes unexpanded. */
    XmlElement element();

    /** The {@code Condition} elements that bear on it. */
    List<XmlElement> conditions();

    /** In words, what puts it at its place among its neighbours. */
    List<String> whyHere();

    /** In words, what hides or disables it now; empty when nothing does. */
    Optional<String> whyUnavailable(Lookup context);
  }

  /** The addins whose codons it holds. */
  List<AddinInfo> addins();

  /** In tree order. */
  List<Declaration> codons();

  /**
   * An addin's {@code ExtensionPoint}, {@code CodonType}, {@code Doozer} and {@code
   * ConditionEvaluator} elements.
   */
  List<XmlElement> definitions(String addin);

  /** The {@code ExtensionPoint} that governs a path. */
  Optional<XmlElement> extensionPoint(String path);

  /** What is wrong with the manifests, their dependencies, their Includes and their order. */
  List<Diagnostic> problems();
}
