package dev.graft.solution.cli;

import dev.graft.core.api.Invocation;
import dev.graft.solution.api.Jdk;
import dev.graft.solution.api.Jdks;
import dev.graft.solution.api.TerminalPrograms;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graft jdk}. */
final class JdkCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The solution's folder; by default the current one.")
  private Path folder = Path.of("");

  @Option(
      names = "--use",
      paramLabel = "JDK",
      description =
          "Use this JDK from now on: its folder, the number of an installed one, or 'default'.")
  private String wanted = "";

  @Option(names = "--list", description = "List the installed JDKs.")
  private boolean list;

  private final Invocation invocation;
  private final Jdks jdks;

  JdkCommand(Invocation invocation, Jdks jdks) {
    this.invocation = invocation;
    this.jdks = jdks;
  }

  @Override
  public Integer call() {
    Path solution = TerminalPrograms.folder(folder);
    if (!wanted.isEmpty()) {
      jdks.choose(solution, wanted.equals("default") ? jdks.own() : jdks.find(wanted, Path.of("")));
    }
    for (Jdk jdk : list ? jdks.installed() : List.of(jdks.of(solution))) {
      invocation.out().println(jdk + "\t" + jdk.home());
    }
    return 0;
  }
}
