package dev.graft.solution.cli;

import dev.graft.core.api.Invocation;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Launcher;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import dev.graft.solution.api.TerminalPrograms;
import dev.graft.solution.api.Trust;
import java.awt.Choice;
import java.nio.file.Path;
import java.util.List;
import org.openide.util.Lookup;

/** Hands each request of a terminal to a {@link ProgramSearch}. */
record ProgramsService(
    Solutions solutions, Builder builder, Trust trust, Launcher launcher, Lookup services)
    implements TerminalPrograms {
  @Override
  public Solution open(Invocation invocation, Path folder) {
    Solution solution = new Terminal(invocation).open(solutions, folder, false);
    trust.consent(solution.folder());
    return solution;
  }

  @Override
  public Prepared prepare(
      Invocation invocation, Solution solution, Choice choice, List<String> arguments) {
    Prepared prepared =
        new ProgramSearch(invocation, builder, launcher, services, choice).prepare(solution);
    prepared.command().ifPresent(command -> command.command().addAll(arguments));
    return prepared;
  }
}
