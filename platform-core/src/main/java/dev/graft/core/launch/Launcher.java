package dev.graft.core.launch;

import dev.graft.core.api.Codon;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Faults;
import dev.graft.core.install.AddinCatalog;
import dev.graft.core.manifest.ManifestFinder;
import dev.graft.core.runtime.Platform;
import dev.graft.core.store.JournalFile;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.openide.util.Lookup;

/** One run of the program, from the command line to the exit status. */
final class Launcher {
  static final int FAILED = 1;
  static final int WRONG_USAGE = 2;

  private final Platform platform;
  private final AddinCatalog addins;
  private final CommandLineInvocation invocation;
  private final List<Codon> commands = new ArrayList<>();

  private Launcher(Platform platform, AddinCatalog addins, CommandLineInvocation invocation) {
    this.addins = addins;
    this.platform = platform;
    this.invocation = invocation;
    for (Codon command : platform.tree().codons("/Graft/Commands")) {
      if (command.availability(platform.services()) == Codon.Availability.AVAILABLE) {
        commands.add(command);
      }
    }
  }

  /** {@code started} gets the fault log before any addin's code runs. */
  static int launch(
      Directories directories, CommandLineInvocation invocation, Consumer<Faults> started) {
    Consumer<Throwable> traces =
        failure -> {
          if (invocation.verbose()) {
            failure.printStackTrace(invocation.err());
          }
        };
    if (invocation.lacksDevFolder()) {
      invocation.err().println("error: --dev needs the folder of an addin");
      return WRONG_USAGE;
    }
    try (Platform platform =
        new Platform(new ManifestFinder(invocation.err()::println).core(), directories, traces)) {
      platform.prepare();
      platform.provide(invocation);
      platform.faults().listen(invocation.err()::println);
      started.accept(platform.faults());
      JournalFile.recover(journals(directories), platform.faults()::report);
      try (AddinCatalog addins =
          new AddinCatalog(platform, directories, invocation.safeMode(), invocation.devFolders())) {
        return new Launcher(platform, addins, invocation).dispatch();
      } catch (DiagnosticException e) {
        platform.faults().report(e.diagnostic());
        return FAILED;
      }
    }
  }

  static Path journals(Directories directories) {
    return directories.state().resolve("unfinished");
  }

  private int dispatch() {
    String first = invocation.firstWord();
    if (first.equals("--help") || first.equals("-h")) {
      printUsage(invocation.out());
      return 0;
    }
    if (first.equals("--version")) {
      invocation.out().println(platform.tree().expand("${ProductName} ${Version}"));
      return 0;
    }
    for (Codon command : commands) {
      if (!first.isEmpty() && command.id().equals(first)) {
        invocation.shift();
        return runAndMark(command);
      }
    }
    for (Codon command : commands) {
      if (command.flag("default")) {
        return runAndMark(command);
      }
    }
    invocation
        .err()
        .println(
            first.isEmpty()
                ? "error: no running addin opens a window, so name a command"
                : "error: '" + first + "' is not a command");
    printUsage(invocation.err());
    return WRONG_USAGE;
  }

  private int runAndMark(Codon command) {
    int status = run(command);
    if (command.flag("default")) {
      markRun("window", status == 0 && !invocation.arguments().contains("--help"));
    } else {
      markRun(command.id(), status != WRONG_USAGE);
    }
    return status;
  }

  /**
   * Tells the launch script that this run's classes are worth keeping: it got far enough, and was
   * of the kind that the script took it for.
   */
  private static void markRun(String kind, boolean good) {
    String mark = System.getProperty("graft.goodRun", "");
    try {
      if (good && String.valueOf(Path.of(mark).getFileName()).startsWith(kind + "-")) {
        Files.write(Path.of(mark), new byte[0]);
      }
    } catch (IOException e) {
      // The next run is slower, and tries again.
    }
  }

  private String programName() {
    return platform.tree().expand("${ProductName}").toLowerCase(Locale.ROOT);
  }

  private void printUsage(PrintStream out) {
    String program = programName();
    out.println(
        "Usage: " + program + " [COMMAND] [ARGUMENT]... [--verbose] [--safe-mode] [--dev DIR]");
    out.println();
    for (Codon command : commands) {
      out.printf(
          "  %-12s %s%s%n",
          command.id(),
          command.attribute("description").orElse(""),
          command.flag("default") ? " (the default)" : "");
    }
    out.println();
    out.println("'" + program + " COMMAND --help' tells more of a command.");
  }

  private int run(Codon codon) {
    addins.pin(codon.addin().id());
    if (codon.flag("default")) {
      addins.beginSession();
    }
    return codon
        .call(
            () -> {
              Object command = codon.create(Object.class, Lookup.EMPTY);
              if (!(command instanceof Runnable || command instanceof Callable)) {
                throw new DiagnosticException(
                    codon.location(),
                    codon
                        + ": "
                        + command.getClass().getName()
                        + " is neither a Runnable nor a Callable");
              }
              if (PicocliCommands.isAnnotated(command.getClass())) {
                return new PicocliCommands(codon, invocation).execute(programName(), command);
              }
              if (invocation.arguments().equals(List.of("--help"))) {
                invocation
                    .out()
                    .println(
                        ("Usage: "
                                + programName()
                                + " "
                                + codon.id()
                                + " "
                                + codon.attribute("usage").orElse(""))
                            .strip());
                codon.attribute("description").ifPresent(invocation.out()::println);
                return 0;
              }
              if (command instanceof Callable<?> callable) {
                return callable.call() instanceof Integer status ? status : 0;
              }
              ((Runnable) command).run();
              return 0;
            })
        .orElse(FAILED);
  }
}
