package dev.graft.solution.cli;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Invocation;
import dev.graft.solution.api.Processes;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.TerminalPrograms;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graft run}. Standard input and output belong to the program alone. */
final class RunCommand implements Callable<Integer> {

  @Parameters(
      paramLabel = "[DIR] [-- ARGS]",
      hideParamSyntax = true,
      description =
          "The solution's folder, by default the current one, and the program's arguments.")
  private List<String> positionals = new ArrayList<>();

  @Option(
      names = "--deployment",
      paramLabel = "NAME",
      description = "The deployment; needless when only one has a main class.")
  private String deployment = "";

  @Option(
      names = "--main",
      paramLabel = "CLASS",
      description = "A main class, to run without deploying it.")
  private String wanted = "";

  @Option(
      names = "--assembly",
      paramLabel = "NAME",
      description = "Look for the main class in this assembly only.")
  private String assembly = "";

  private final Invocation invocation;
  private final TerminalPrograms programs;

  RunCommand(Invocation invocation, TerminalPrograms programs) {
    this.invocation = invocation;
    this.programs = programs;
  }

  @Override
  public Integer call() throws InterruptedException {
    List<String> all = invocation.arguments();
    List<String> arguments =
        all.contains("--") ? all.subList(all.indexOf("--") + 1, all.size()) : List.of();
    List<String> folders =
        positionals.subList(0, Math.max(0, positionals.size() - arguments.size()));
    if (folders.size() > 1) {
      invocation
          .err()
          .println(
              Diagnostic.error(
                  null,
                  "unexpected '" + folders.get(1) + "': the program's arguments go after --"));
      return ProgramSearch.WRONG_USAGE;
    }
    Solution solution = programs.open(invocation, Path.of(folders.isEmpty() ? "" : folders.get(0)));
    TerminalPrograms.Prepared prepared =
        programs.prepare(
            invocation,
            solution,
            new TerminalPrograms.Choice(deployment, wanted, assembly),
            arguments);
    return prepared.command().isPresent() ? run(prepared.command().get()) : prepared.status();
  }

  private static int run(ProcessBuilder command) throws InterruptedException {
    Process process;
    try {
      process = command.inheritIO().start();
    } catch (IOException e) {
      throw DiagnosticException.of(Path.of(command.command().get(0)), "start", e);
    }
    Processes.endWithGraft(process);
    return process.waitFor();
  }
}
