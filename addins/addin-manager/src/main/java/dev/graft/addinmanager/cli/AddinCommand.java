package dev.graft.addinmanager.cli;

import dev.graft.addinmanager.Descriptions;
import dev.graft.addinmanager.check.Suggestions;
import dev.graft.addinmanager.install.Installer;
import dev.graft.addinmanager.install.Offer;
import dev.graft.addinmanager.install.Packages;
import dev.graft.addinmanager.install.Repositories;
import dev.graft.addinmanager.install.RepositoryIndex;
import dev.graft.addinmanager.install.Scratch;
import dev.graft.core.api.AddinInfo;
import dev.graft.core.api.Addins;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Invocation;
import dev.graft.core.api.Json;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.core.api.Severity;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The subcommands of {@code graft addin}. Each returns the exit status. */
@Command
final class AddinCommand implements Runnable {
  private static final String ADDIN = "An addin's folder or package.";
  private static final String EXTRA = "Look in this folder or at this web address too.";
  private static final String JSON = "Print JSON.";

  private final Addins addins;
  private final Installer installer;
  private final Directories directories;
  private final PrintStream out;
  private final PrintStream err;

  @Spec private @Nullable CommandSpec spec;

  AddinCommand(Addins addins, Installer installer, Directories directories, Invocation invocation) {
    this.addins = addins;
    this.installer = installer;
    this.directories = directories;
    out = invocation.out();
    err = invocation.err();
  }

  @Override
  public void run() {
    throw new ParameterException(Objects.requireNonNull(spec).commandLine(), "name what to do");
  }

  @Command(description = "List the addins, each with its state.")
  int list(@Option(names = "--json", description = JSON) boolean json) {
    List<AddinInfo> all = addins.all();
    if (json) {
      out.println(Json.write(all.stream().map(Descriptions::json).toList()));
    } else {
      table(
          all.stream()
              .map(
                  addin ->
                      List.of(
                          addin.id(),
                          addin.version(),
                          Descriptions.word(addin.origin()),
                          Descriptions.state(addin)))
              .toList());
    }
    return 0;
  }

  @Command(description = "Tell what an addin adds, needs, and is needed by.")
  int info(@Parameters(paramLabel = "ID") String id) {
    List<AddinInfo> all = addins.all();
    AddinInfo addin =
        all.stream()
            .filter(known -> known.id().equals(id))
            .findFirst()
            .orElseThrow(
                () ->
                    new DiagnosticException(
                        null,
                        "there is no addin "
                            + id
                            + Suggestions.didYouMean(
                                id, all.stream().map(AddinInfo::id).toList())));
    out.println(addin.name());
    Descriptions.facts(addin, addins)
        .forEach(
            (label, text) ->
                out.printf(
                    "  %-10s %s%n",
                    label, text.replace("\n", System.lineSeparator() + " ".repeat(13))));
    return 0;
  }

  @Command(description = "Find the faults of addins without running them. Exits 1 on any error.")
  int check(@Parameters(paramLabel = "X", arity = "1..*", description = ADDIN) List<Path> given) {
    List<Diagnostic> problems =
        Scratch.use(
            scratch ->
                installer.checker().check(given.stream().map(scratch::folderOf).toList()).stream()
                    .map(scratch::named)
                    .toList());
    problems.forEach(err::println);
    long errors = problems.stream().filter(problem -> problem.severity() == Severity.ERROR).count();
    out.println(
        problems.isEmpty()
            ? "No problems."
            : "Errors: " + errors + ", warnings: " + (problems.size() - errors) + ".");
    return errors > 0 ? 1 : 0;
  }

  @Command(description = "Pack an addin's folder as a .graftaddin file.")
  int pack(
      @Parameters(paramLabel = "X", description = ADDIN) Path given,
      @Option(names = "-o", paramLabel = "FILE", description = "Default: ID-VERSION.graftaddin.")
          @Nullable Path file) {
    return Scratch.use(
        scratch -> {
          Path folder = scratch.folderOf(given);
          AddinInfo addin = addins.describe(folder);
          for (Path jar : addin.classPath()) {
            if (!jar.startsWith(folder) || !Files.exists(jar)) {
              throw new DiagnosticException(
                  Location.of(addin.manifest()),
                  "the package would lack "
                      + jar
                      + ", which is "
                      + (Files.exists(jar) ? "outside the addin's folder" : "missing"));
            }
          }
          Path target =
              file != null
                  ? file
                  : Path.of(addin.id() + "-" + addin.version() + Packages.EXTENSION);
          Packages.pack(folder, target);
          out.println(target);
          return 0;
        });
  }

  @Command(
      description =
          "Install or update addins, with what they need. An open window follows at once.")
  int install(
      @Parameters(
              paramLabel = "X",
              arity = "1..*",
              description =
                  "A folder, a package, GROUP:ARTIFACT:VERSION, or ID[@VERSION] in a repository.")
          List<String> sources,
      @Option(names = "--repository", paramLabel = "WHERE", description = EXTRA)
          @Nullable List<String> extra,
      @Option(
              names = "--sha256",
              paramLabel = "HEX",
              defaultValue = "",
              description = "Refuse a package with another SHA-256.")
          String sha256) {
    return print(
        installer.install(
            new Installer.Request(sources, orNone(extra), sha256),
            Progress.NONE,
            arriving -> {
              out.println(Installer.WARNING);
              return true;
            }));
  }

  @Command(description = "Remove an addin.")
  int remove(@Parameters(paramLabel = "ID") String id) {
    return print(addins.remove(id));
  }

  @Command(description = "Let a disabled addin run again.")
  int enable(@Parameters(paramLabel = "ID") String id) {
    return print(addins.setEnabled(id, true));
  }

  @Command(description = "Keep an addin, and those that need it, from running.")
  int disable(@Parameters(paramLabel = "ID") String id) {
    return print(addins.setEnabled(id, false));
  }

  @Command(description = "List what the repositories offer.")
  int search(
      @Parameters(paramLabel = "TEXT", arity = "0..1", defaultValue = "") String text,
      @Option(names = "--repository", paramLabel = "WHERE", description = EXTRA)
          @Nullable List<String> extra) {
    List<Diagnostic> problems = new ArrayList<>();
    table(
        Repositories.newest(offers(extra, problems)).stream()
            .filter(offer -> offer.mentions(text))
            .map(offer -> List.of(offer.id(), offer.version(), offer.description()))
            .toList());
    return problems.isEmpty() ? 0 : 1;
  }

  @Command(description = "Update addins to the newest versions in the repositories.")
  int update(
      @Parameters(paramLabel = "ID", arity = "0..*", description = "Default: all.")
          @Nullable List<String> ids,
      @Option(names = "--repository", paramLabel = "WHERE", description = EXTRA)
          @Nullable List<String> extra) {
    List<Diagnostic> problems = new ArrayList<>();
    List<String> updates =
        installer.updates(
            offers(extra, problems).stream()
                .filter(offer -> ids == null || ids.contains(offer.id()))
                .toList());
    if (updates.isEmpty()) {
      out.println("No updates.");
    }
    return Math.max(
        updates.isEmpty() ? 0 : install(updates, extra, ""), problems.isEmpty() ? 0 : 1);
  }

  private List<Offer> offers(@Nullable List<String> extra, List<Diagnostic> problems) {
    if (extra == null && installer.repositories().list().isEmpty()) {
      err.println(
          "info: there is no repository yet; 'graft addin repository --add WHERE' adds one");
    }
    List<Offer> offers =
        installer.repositories().offers(orNone(extra), Progress.NONE, problems::add);
    problems.forEach(err::println);
    return offers;
  }

  @Command(description = "List the repositories, or change the list.")
  int repository(
      @Option(names = "--add", paramLabel = "WHERE", description = "A folder or a web address.")
          @Nullable List<String> added,
      @Option(names = "--remove", paramLabel = "WHERE") @Nullable List<String> removed) {
    orNone(added).forEach(repository -> installer.repositories().add(repository, Progress.NONE));
    orNone(removed).forEach(installer.repositories()::remove);
    installer.repositories().list().forEach(out::println);
    return 0;
  }

  @Command(description = "Make a folder of packages a repository, by writing its index.xml.")
  int index(@Parameters(paramLabel = "DIR") Path folder) {
    out.println(
        "Packages in the index: "
            + RepositoryIndex.write(folder.toAbsolutePath().normalize(), addins));
    return 0;
  }

  @Command(
      description = "Print the reference of the running addins' extension points, as Markdown.")
  int reference() {
    out.print(Reference.of(addins.survey()));
    return 0;
  }

  @Command(
      description = "Make a program of its own from the core, these addins and what they need.")
  int app(
      @Parameters(paramLabel = "X", arity = "1..*", description = ADDIN) List<Path> given,
      @Option(
              names = "-o",
              required = true,
              paramLabel = "DIR",
              description = "A new folder; its name is the program's.")
          Path target) {
    out.println(
        Scratch.<Path>use(
            scratch ->
                new ProductBuilder(addins, directories)
                    .build(
                        given.stream().map(scratch::folderOf).toList(),
                        target.toAbsolutePath().normalize())));
    return 0;
  }

  private static List<String> orNone(@Nullable List<String> list) {
    return list == null ? List.of() : list;
  }

  private int print(Report report) {
    report.allDiagnostics().forEach(err::println);
    if (report.outcome() != Report.Outcome.DONE) {
      return 1;
    }
    report.steps().forEach(step -> out.println("  " + step.title() + ": " + step.detail()));
    out.println(report.summary());
    return 0;
  }

  private void table(List<List<String>> rows) {
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        int column = i;
        int width = rows.stream().mapToInt(other -> other.get(column).length()).max().orElse(0);
        line.append(row.get(i)).append(" ".repeat(width - row.get(i).length() + 2));
      }
      out.println(line.toString().stripTrailing());
    }
  }
}
