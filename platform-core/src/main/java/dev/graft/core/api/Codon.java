package dev.graft.core.api;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** One item that an addin put at a path of the tree. Reading it loads none of the addin's code. */
public interface Codon extends Attributes {
  /** What a codon's conditions make of it. */
  enum Availability {
    AVAILABLE,
    DISABLED,
    EXCLUDED
  }

  /** The path at which it was declared. */
  String path();

  /** Its id, or the empty string. */
  String id();

  /** Its tag, such as {@code MenuItem}. */
  String kind();

  Addin addin();

  /** The path that holds its nested codons. */
  String childPath();

  /** Evaluates its conditions. One that fails with an error is reported, and excludes it. */
  Availability availability(Lookup context);

  /**
   * Loads the class that the attribute {@code class} names, and constructs it from {@code context}
   * and the services.
   *
   * @throws DiagnosticException naming this codon, when that cannot be done
   */
  <T> T create(Class<T> type, Lookup context);

  /**
   * Runs code of this codon with its addin's context class loader. Whatever it throws is reported
   * under the addin's name, and the result is then empty.
   */
  <T> Optional<T> call(Callable<@Nullable T> code);
}
