package dev.graft.debugger.cli;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Invocation;
import dev.graft.core.api.Progress;
import dev.graft.debugger.api.Breakpoint;
import dev.graft.debugger.api.Debugger;
import dev.graft.debugger.api.Session;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Processes;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.TerminalPrograms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graft debug}. */
final class DebugCommand implements Callable<Integer> {
  private static final int WRONG_USAGE = 2;

  private static final Pattern NUMBERED = Pattern.compile("(.+):(\\d{1,9})");

  @Parameters(
      paramLabel = "[DIR] [-- ARGS]",
      hideParamSyntax = true,
      description =
          "The solution's folder, by default the current one, and the program's arguments.")
  private List<String> positionals = new ArrayList<>();

  @Option(
      names = "--main",
      paramLabel = "CLASS",
      description = "A main class, to run without deploying it.")
  private String main = "";

  @Option(
      names = "--assembly",
      paramLabel = "NAME",
      description = "Look for the main class in this assembly only.")
  private String assembly = "";

  @Option(
      names = "--deployment",
      paramLabel = "NAME",
      description = "The deployment; needless when only one has a main class.")
  private String deployment = "";

  @Option(
      names = "--attach",
      paramLabel = "HOST:PORT",
      description = "A running JVM's debug agent.")
  private String attach = "";

  @Option(
      names = "--break",
      paramLabel = "FILE:LINE",
      required = true,
      description = "Where to stop. It may be given several times.")
  private List<String> breaks = new ArrayList<>();

  @Option(names = "--if", paramLabel = "EXPR", description = "Stop only where this is true.")
  private String condition = "";

  @Option(
      names = "--eval",
      paramLabel = "EXPR",
      description = "What to print at each hit; by default, the locals.")
  private List<String> expressions = new ArrayList<>();

  private final Invocation invocation;
  private final Debugger debugger;
  private final TerminalPrograms programs;
  private final Solutions solutions;

  DebugCommand(
      Invocation invocation, Debugger debugger, TerminalPrograms programs, Solutions solutions) {
    this.invocation = invocation;
    this.debugger = debugger;
    this.programs = programs;
    this.solutions = solutions;
  }

  @Override
  public Integer call() throws InterruptedException {
    List<String> all = invocation.arguments();
    List<String> arguments =
        all.contains("--") ? all.subList(all.indexOf("--") + 1, all.size()) : List.of();
    List<String> folders =
        positionals.subList(0, Math.max(0, positionals.size() - arguments.size()));
    Optional<String> misuse = misuse(folders, arguments);
    if (misuse.isPresent()) {
      invocation.err().println(Diagnostic.error(null, misuse.get()));
      return WRONG_USAGE;
    }
    Path folder = Path.of(folders.isEmpty() ? "" : folders.get(0)).toAbsolutePath().normalize();
    Optional<Solution> solution =
        attach.isEmpty()
            ? Optional.of(programs.open(invocation, folder))
            : solutions.load(folder, Progress.NONE);
    List<Breakpoint> breakpoints =
        breaks.stream()
            .map(
                place ->
                    new Breakpoint(line(place, folder, solution), true, condition, 1, "", false))
            .toList();

    if (!attach.isEmpty()) {
      int colon = attach.lastIndexOf(':');
      Session session =
          debugger.attach(
              solution, attach.substring(0, colon), Integer.parseInt(attach.substring(colon + 1)));
      return new HitPrinter(session, expressions, invocation).follow(breakpoints) ? 0 : 1;
    }
    TerminalPrograms.Prepared prepared =
        programs.prepare(
            invocation,
            solution.orElseThrow(),
            new TerminalPrograms.Choice(deployment, main, assembly),
            arguments);
    return prepared.command().isPresent()
        ? launch(solution, prepared.command().get(), breakpoints)
        : prepared.status();
  }

  private Optional<String> misuse(List<String> folders, List<String> arguments) {
    if (folders.size() > 1) {
      return Optional.of(
          "unexpected '" + folders.get(1) + "': the program's arguments go after --");
    } else if (!attach.isEmpty()
        && !((main + deployment + assembly).isEmpty() && arguments.isEmpty())) {
      return Optional.of(
          "--attach starts no program, so it goes with no --main, --deployment or arguments");
    } else if (!attach.isEmpty() && !NUMBERED.matcher(attach).matches()) {
      return Optional.of("--attach takes HOST:PORT, not '" + attach + "'");
    }
    return breaks.stream()
        .filter(place -> !NUMBERED.matcher(place).matches() || place.matches(".*:0+"))
        .findFirst()
        .map(place -> "--break takes FILE:LINE, counting from 1, not '" + place + "'");
  }

  private int launch(
      Optional<Solution> solution, ProcessBuilder command, List<Breakpoint> breakpoints)
      throws InterruptedException {
    Debugger.Launch launch;
    try {
      launch = debugger.launch(solution, command.inheritIO());
    } catch (IOException e) {
      throw DiagnosticException.of(Path.of(command.command().get(0)), "start", e);
    }
    Process process = launch.process();
    Processes.endWithGraft(process);
    boolean good = new HitPrinter(launch.connect(), expressions, invocation).follow(breakpoints);
    int status = process.waitFor();
    return status == 0 && !good ? 1 : status;
  }

  /**
   * The file is sought from the current folder, from the solution's, and by its ending among the
   * sources.
   */
  private static Breakpoint.Line line(String place, Path folder, Optional<Solution> solution) {
    int colon = place.lastIndexOf(':');
    Path given = Path.of(place.substring(0, colon));
    List<Path> roots =
        solution.stream()
            .flatMap(
                own ->
                    own.targets().stream()
                        .flatMap(target -> own.sourceSet(target).sources().stream()))
            .map(FileSet::folder)
            .distinct()
            .filter(Files::isDirectory)
            .toList();
    List<Path> found =
        Stream.of(given.toAbsolutePath(), folder.resolve(given))
            .filter(Files::isRegularFile)
            .findFirst()
            .map(file -> List.of(asKnown(file.normalize(), roots)))
            .orElseGet(
                () ->
                    roots.stream()
                        .flatMap(root -> ending(root, given).stream())
                        .distinct()
                        .toList());
    if (found.size() != 1) {
      throw new DiagnosticException(
          dev.graft.core.api.Location.of(given),
          found.isEmpty()
              ? "no such file"
              : "several files have this name: "
                  + found.stream().map(Path::toString).collect(Collectors.joining(", ")));
    }
    return new Breakpoint.Line(found.get(0), Integer.parseInt(place.substring(colon + 1)));
  }

  /** The path by which the solution knows a file, which may differ by links or by letter case. */
  private static Path asKnown(Path file, List<Path> roots) {
    try {
      for (Path root : roots) {
        if (file.toRealPath().startsWith(root.toRealPath())) {
          return root.resolve(root.toRealPath().relativize(file.toRealPath()));
        }
      }
      return file;
    } catch (IOException e) {
      throw DiagnosticException.of(file, "read", e);
    }
  }

  private static List<Path> ending(Path root, Path given) {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(file -> file.endsWith(given)).toList();
    } catch (IOException e) {
      throw DiagnosticException.of(root, "list", e);
    }
  }
}
