package dev.graft.addinmanager.install;

import dev.graft.addinmanager.check.AddinChecker;
import dev.graft.addinmanager.check.Suggestions;
import dev.graft.core.api.AddinInfo;
import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Addins;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.core.api.Severity;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** Gets addins from wherever they are, with what they need, checks them, and installs them. */
public record Installer(
    Addins addins, AddinChecker checker, Repositories repositories, AddinTree tree) {
  /** What installing means, to be said before every install. */
  public static final String WARNING =
      "An addin runs with your rights: it can read, change and send anything that you can. Install only what you trust.";

  /** The form of Maven coordinates, which a Windows path does not have. */
  public static final String COORDINATES = "[\\w.-]{2,}:[\\w.-]+:[\\w.-]+";

  /**
   * What the user asked for.
   *
   * @param sources folders, packages, Maven coordinates, or {@code ID} or {@code ID@VERSION}
   * @param repositories to look in beside the user's own
   * @param sha256 what the one package must have, or the empty string
   */
  public record Request(List<String> sources, List<String> repositories, String sha256) {}

  /** {@code agree} is shown what would be installed, dependencies too, and can say no. */
  public Report install(Request request, Progress progress, Predicate<List<AddinInfo>> agree) {
    List<Diagnostic> notes = new ArrayList<>();
    try {
      return Scratch.use(
          scratch -> {
            List<Path> folders = new Gathering(request, scratch, progress, notes).folders();
            List<AddinInfo> arriving = folders.stream().map(addins::describe).toList();
            progress.checkCancelled();
            List<Diagnostic> faults = checker.check(folders).stream().map(scratch::named).toList();
            notes.addAll(faults);
            refuseFaultyUpdate(arriving, faults);
            if (!agree.test(arriving)) {
              return new Report(
                  "Install", Report.Outcome.CANCELLED, "", Duration.ZERO, List.of(), List.of());
            }
            Report report = addins.install(folders);
            // A new addin's faults cost only its own codons, so they do not fail the install.
            notes.replaceAll(note -> Diagnostic.warning(note.location(), note.message()));
            report.diagnostics().forEach(problem -> notes.add(scratch.named(problem)));
            return new Report(
                "Install "
                    + arriving.stream()
                        .map(addin -> addin.id() + " " + addin.version())
                        .collect(Collectors.joining(", ")),
                report.outcome(),
                "",
                report.elapsed(),
                notes,
                report.steps());
          });
    } catch (DiagnosticException e) {
      notes.add(e.diagnostic());
      return new Report("Install", Report.Outcome.FAILED, "", Duration.ZERO, notes, List.of());
    }
  }

  private void refuseFaultyUpdate(List<AddinInfo> arriving, List<Diagnostic> faults) {
    if (faults.stream().anyMatch(fault -> fault.severity() == Severity.ERROR)) {
      for (AddinInfo old : addins.all()) {
        if (old.state() == AddinInfo.State.RUNNING
            && arriving.stream().anyMatch(addin -> addin.id().equals(old.id()))) {
          throw new DiagnosticException(
              null, "the update has errors, so " + old.id() + " stays at version " + old.version());
        }
      }
    }
  }

  /** The newer versions that are on offer, as sources for {@link #install}. */
  public List<String> updates(List<Offer> offers) {
    return addins.all().stream()
        .filter(
            addin ->
                addin.origin() != AddinInfo.Origin.FOLDER
                    && addin.state() != AddinInfo.State.DISABLED)
        .flatMap(
            addin ->
                Repositories.newest(offers).stream()
                    .filter(offer -> offer.id().equals(addin.id()) && offer.isNewerThan(addin)))
        .map(offer -> offer.id() + "@" + offer.version())
        .toList();
  }

  private final class Gathering {
    private final Request request;
    private final Scratch scratch;
    private final Progress progress;
    private final List<Diagnostic> notes;
    private @Nullable List<Offer> offers;

    Gathering(Request request, Scratch scratch, Progress progress, List<Diagnostic> notes) {
      this.request = request;
      this.scratch = scratch;
      this.progress = progress;
      this.notes = notes;
    }

    List<Path> folders() {
      List<Path> folders = new ArrayList<>(request.sources().stream().map(this::locate).toList());
      Map<String, String> present = new HashMap<>();
      addins.all().forEach(addin -> present.put(addin.id(), addin.version()));
      List<AddinInfo> given = folders.stream().map(addins::describe).toList();
      List<Offer> needed;
      try {
        // The repositories are asked only when something is missing.
        needed = solve(present, given, List.of());
      } catch (DiagnosticException e) {
        needed = solve(present, given, offers());
      }
      needed.forEach(offer -> folders.add(download(offer)));
      return folders;
    }

    private List<Offer> solve(
        Map<String, String> present, List<AddinInfo> given, List<Offer> available) {
      DependencySearch search = new DependencySearch(present, available);
      given.forEach(search::given);
      return search.solve();
    }

    private List<Offer> offers() {
      if (offers == null) {
        offers = repositories.offers(request.repositories(), progress, notes::add);
      }
      return offers;
    }

    private Path locate(String source) {
      progress.update(source, -1);
      if (!new File(source).exists() && source.matches(COORDINATES)) {
        return unpack(artifact(source), request.sha256());
      } else if (new File(source).exists()
          || !source.matches("[^/\\\\:]+")
          || source.endsWith(Packages.EXTENSION)) {
        return unpack(new File(source).toPath(), request.sha256());
      }
      return download(
          offers().stream()
              .filter(
                  offer ->
                      source.equals(offer.id())
                          || source.equals(offer.id() + "@" + offer.version()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new DiagnosticException(
                          null,
                          "'"
                              + source
                              + "' is no folder or package, and no repository offers it"
                              + Suggestions.didYouMean(
                                  source, offers().stream().map(Offer::id).toList()))));
    }

    @SuppressWarnings("unchecked") // The extension point says what the function takes.
    private Path artifact(String coordinates) {
      int version = coordinates.lastIndexOf(':');
      for (Codon codon : tree.codons("/Graft/Addins/Artifacts")) {
        return ((Function<String, Path>) codon.create(Function.class, Lookup.EMPTY))
            .apply(
                coordinates.substring(0, version) + ":graftaddin" + coordinates.substring(version));
      }
      throw new DiagnosticException(
          null, "Maven coordinates need the addin graft.maven, which is not running");
    }

    private Path download(Offer offer) {
      progress.update(offer.id(), -1);
      Path folder =
          unpack(scratch.fetch(offer.file(), Packages.MAX_BYTES, progress), offer.sha256());
      AddinInfo found = addins.describe(folder);
      if (!found.id().equals(offer.id()) || !found.version().equals(offer.version())) {
        throw new DiagnosticException(
            null,
            offer.file()
                + " holds "
                + found.id()
                + " "
                + found.version()
                + ", but the index says "
                + offer.id()
                + " "
                + offer.version());
      }
      return folder;
    }

    private Path unpack(Path file, String sha256) {
      if (!sha256.isEmpty() && !Packages.sha256(file).equalsIgnoreCase(sha256)) {
        throw new DiagnosticException(
            Location.of(file),
            "this package is refused: its SHA-256 is "
                + Packages.sha256(file)
                + ", and should be "
                + sha256);
      }
      return scratch.folderOf(file);
    }
  }
}
