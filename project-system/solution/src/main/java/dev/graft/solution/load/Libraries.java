package dev.graft.solution.load;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Location;
import dev.graft.solution.api.LibraryResolver;
import dev.graft.solution.api.Reference;
import dev.graft.solution.cache.Decoder;
import dev.graft.solution.cache.Encoder;
import dev.graft.solution.cache.Fingerprint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.openide.util.Lookup;

/** Resolves libraries through {@code /Graft/Solution/LibraryResolvers}, and caches the answers. */
final class Libraries {
  private static final String RESOLVERS = "/Graft/Solution/LibraryResolvers";

  private final AddinTree tree;
  private final Path cache;

  Libraries(AddinTree tree, Directories directories) {
    this.tree = tree;
    cache = directories.cache().resolve("libraries-1");
  }

  List<LibraryResolver.Resolved> resolve(
      Path folder, List<LibraryResolver.Wanted> wanted, Inputs inputs) {
    Codon resolver = tree.codons(RESOLVERS).stream().findFirst().orElse(null);
    if (resolver == null) {
      return missing(wanted, "no addin resolves Maven libraries");
    }
    StringBuilder question =
        new StringBuilder(resolver.addin().id() + " " + resolver.addin().version());
    wanted.forEach(
        library ->
            question.append(' ').append(library.coordinates()).append(' ').append(library.scope()));
    Fingerprint key = new Fingerprint();
    key.add(question.toString());
    Path file = cache.resolve(Directories.keyOf(folder)).resolve(Long.toHexString(key.value()));
    Decoder in = inputs.isRefresh() ? null : Decoder.open(file).orElse(null);
    if (in != null && in.text().contentEquals(question) && Inputs.areUnchanged(in)) {
      SolutionFormat.Reader reader = new SolutionFormat.Reader(in);
      return in.list(() -> new LibraryResolver.Resolved(reader.reference(), in.text(), in.text()));
    }
    inputs.readsCodeOf(resolver.addin());
    Optional<List<LibraryResolver.Resolved>> answer =
        resolver.call(() -> ask(resolver, folder, wanted, inputs));
    inputs.progress().checkCancelled();
    List<LibraryResolver.Resolved> resolved =
        answer.orElseGet(() -> missing(wanted, "the addin " + resolver.addin().id() + " failed"));
    if (resolved.stream().noneMatch(library -> library.reference() instanceof Reference.Missing)) {
      store(file, question.toString(), inputs, resolved);
    }
    return resolved;
  }

  private static List<LibraryResolver.Resolved> ask(
      Codon resolver, Path folder, List<LibraryResolver.Wanted> wanted, Inputs inputs) {
    try {
      return resolver.create(LibraryResolver.class, Lookup.EMPTY).resolve(folder, wanted, inputs);
    } catch (DiagnosticException e) {
      Location place = e.diagnostic().location();
      return missing(wanted, (place == null ? "" : place + ": ") + e.diagnostic().message());
    } catch (CancellationException e) {
      return missing(wanted, "cancelled");
    }
  }

  private static void store(
      Path file, String question, Inputs inputs, List<LibraryResolver.Resolved> resolved) {
    Encoder out = new Encoder();
    out.text(question);
    inputs.write(out);
    out.list(
        resolved,
        library -> {
          new SolutionFormat.Writer(out).reference(library.reference());
          out.text(library.scope());
          out.text(library.neededBy());
        });
    try {
      out.writeTo(file);
    } catch (IOException e) {
      // Without the cache the next load is slower, and just as right.
    }
  }

  private static List<LibraryResolver.Resolved> missing(
      List<LibraryResolver.Wanted> wanted, String cause) {
    List<LibraryResolver.Resolved> all = new ArrayList<>();
    for (LibraryResolver.Wanted library : wanted) {
      Diagnostic problem =
          Diagnostic.error(null, "cannot resolve " + library.coordinates() + ": " + cause);
      all.add(
          new LibraryResolver.Resolved(
              new Reference.Missing(library.coordinates(), problem), library.scope(), ""));
    }
    return all;
  }
}
