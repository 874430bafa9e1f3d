package dev.graft.explorer.run;

import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.RunMode;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Target;
import dev.graft.workbench.api.Editor;
import java.nio.file.Path;
import java.util.List;

/** The menu items that build and run. */
public final class RunCommands {
  private RunCommands() {}

  /** A Java file in the selection, which can be asked to run. */
  public record Source(Path file) {}

  record Build(Builds builds) implements Runnable {
    @Override
    public void run() {
      builds.build(Solution::targets, false);
    }
  }

  record Rebuild(Builds builds) implements Runnable {
    @Override
    public void run() {
      builds.build(Solution::targets, true);
    }
  }

  record BuildAssembly(Builds builds, Assembly assembly) implements Runnable {
    @Override
    public void run() {
      builds.build(
          solution ->
              List.of(
                  new Target(assembly.name(), Scope.MAIN), new Target(assembly.name(), Scope.TEST)),
          false);
    }
  }

  record CancelBuild(Builds builds) implements Runnable {
    @Override
    public void run() {
      builds.cancel();
    }
  }

  record Run(Programs programs) implements Runnable {
    @Override
    public void run() {
      programs.runLast(RunMode.PLAIN);
    }
  }

  record Choose(Programs programs) implements Runnable {
    @Override
    public void run() {
      programs.chooseMainClass(RunMode.PLAIN);
    }
  }

  record ChooseDeployment(Programs programs) implements Runnable {
    @Override
    public void run() {
      programs.chooseDeployment(RunMode.PLAIN);
    }
  }

  record RunDeployment(Programs programs, Deployment deployment) implements Runnable {
    @Override
    public void run() {
      programs.runDeployment(deployment.name(), RunMode.PLAIN);
    }
  }

  record RunEdited(Programs programs, Editor editor) implements Runnable {
    @Override
    public void run() {
      programs.runFile(editor.file(), RunMode.PLAIN);
    }
  }

  record RunSelected(Programs programs, Source source) implements Runnable {
    @Override
    public void run() {
      programs.runFile(source.file(), RunMode.PLAIN);
    }
  }

  record Stop(Programs programs) implements Runnable {
    @Override
    public void run() {
      programs.stop();
    }
  }
}
