package dev.graft.core.api;

import java.nio.file.Path;
import java.util.List;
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

  /**
   * How closely its attribute {@code extensions}, a list of endings in any case, fits a file's
   * name.
   *
   * @return the length of the longest ending that fits; 0 without the attribute, and -1 if none
   *     fits
   */
  default int fit(Path file) {
    String name = String.valueOf(file.getFileName());
    List<String> endings = list("extensions");
    int best = endings.isEmpty() ? 0 : -1;
    for (String ending : endings) {
      if (name.regionMatches(true, name.length() - ending.length(), ending, 0, ending.length())) {
        best = Math.max(best, ending.length());
      }
    }
    return best;
  }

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
