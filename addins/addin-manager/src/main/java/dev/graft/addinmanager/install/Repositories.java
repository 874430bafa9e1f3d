package dev.graft.addinmanager.install;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Settings;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The user's repositories: folders and web addresses that have an index. There is none at first.
 */
public record Repositories(Settings settings) {
  private static final String KEY = "addins.repositories";
  private static final int MAX_INDEX_BYTES = 16 << 20;

  public List<String> list() {
    return settings.get(KEY).orElse("").lines().filter(line -> !line.isBlank()).toList();
  }

  /** Throws {@link DiagnosticException} unless it answers with an index. */
  public void add(String repository, Progress progress) {
    read(repository, progress);
    Set<String> all = new LinkedHashSet<>(list());
    all.add(stable(repository));
    settings.put(KEY, String.join("\n", all));
  }

  public void remove(String repository) {
    List<String> rest = new ArrayList<>(list());
    if (!rest.remove(stable(repository))) {
      throw new DiagnosticException(null, repository + " is not one of the repositories");
    }
    settings.put(KEY, String.join("\n", rest));
  }

  /** What they all offer, and {@code extra} too. One that fails goes to {@code problems}. */
  public List<Offer> offers(List<String> extra, Progress progress, Consumer<Diagnostic> problems) {
    List<Offer> offers = new ArrayList<>();
    for (String repository :
        Stream.concat(extra.stream(), list().stream())
            .map(Repositories::stable)
            .distinct()
            .toList()) {
      progress.update(repository, -1);
      try {
        offers.addAll(read(repository, progress));
      } catch (DiagnosticException e) {
        problems.accept(e.diagnostic());
      }
    }
    offers.sort(Comparator.comparing(Offer::id).thenComparing(Offer.NEWEST_FIRST));
    return offers;
  }

  /** Of offers in the order above, the newest of each addin. */
  public static List<Offer> newest(List<Offer> offers) {
    Set<String> seen = new HashSet<>();
    return offers.stream().filter(offer -> seen.add(offer.id())).toList();
  }

  private static boolean isAddress(String repository) {
    return repository.matches("(?i)(https?|file):/.*");
  }

  // A folder is kept as an absolute path, so that it means the same from anywhere.
  private static String stable(String repository) {
    String written = repository.strip();
    return isAddress(written)
        ? written
        : new File(written).getAbsoluteFile().toPath().normalize().toString();
  }

  private static List<Offer> read(String repository, Progress progress) {
    URI index;
    try {
      String address =
          isAddress(repository.strip())
              ? repository.strip().replace(" ", "%20")
              : Path.of(stable(repository)).toUri().toString();
      index =
          URI.create(
              address.endsWith(".xml")
                  ? address
                  : address.replaceFirst("/*$", "/") + RepositoryIndex.NAME);
      if (index.getScheme().equals("file") && !Files.exists(Path.of(index))) {
        throw new DiagnosticException(
            Location.of(Path.of(index)), "there is no index; 'graft addin index DIR' writes one");
      }
    } catch (IllegalArgumentException e) {
      throw new DiagnosticException(
          null, "'" + repository + "' is neither a folder nor a web address", e);
    }
    return Scratch.use(
        scratch -> RepositoryIndex.read(scratch.fetch(index, MAX_INDEX_BYTES, progress), index));
  }
}
