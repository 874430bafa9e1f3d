package dev.graft.queryui;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.Codon;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Report;
import dev.graft.core.api.Settings;
import dev.graft.core.api.Severity;
import dev.graft.explorer.api.CurrentSolution;
import dev.graft.query.api.CodeBase;
import dev.graft.query.api.CodeBases;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Solution;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.api.Workbench;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The commands of the Analyze menu, told apart by their ids. */
record AnalyzeCommand(
    Codon codon,
    Workbench workbench,
    CurrentSolution current,
    OpenCode open,
    CodeBases bases,
    Builder builder,
    Tasks tasks,
    Dialogs dialogs,
    Notifications notifications,
    Directories directories,
    Settings settings)
    implements Runnable {
  private static final String QUERIES =
      """
      // The query at the caret runs as you type. An empty line separates queries.
      // Ctrl+Space proposes what can follow.

      from m in MyCode.Methods
      orderby m.complexity desc
      take 20
      select m, m.complexity, m.linesOfCode

      from p in MyCode.Packages
      where p.tangle.any
      select p, p.cycle

      MyCode.Types.sum(t => t.linesOfCode)
      """;
  private static final String RULES =
      """
      format 1

      // The shipped rules apply unless they are disabled here. A critical one fails `graft rules`.
      // critical "package-cycles"
      // disable "could-be-final"

      // notmycode from t in Application.Types where t.name.endsWith("Stub") select t

      rule "no-console" "A method prints to the console"
        because "What is printed misses the log."
        warnif count > 0
        from m in MyCode.Methods
        where !m.isMain && !m.isTest && m.reads(optional("java.lang.System.out"))
        select m
      """;

  @Override
  public void run() {
    Solution solution = current.solution().orElse(null);
    if (solution == null) {
      return;
    }
    Path own = directories.state().resolve("queries").resolve(Directories.keyOf(solution.folder()));
    switch (codon.id()) {
      case "Query" -> {
        edit(own.resolve("Scratch.query"), QUERIES);
        workbench.showPad(Results.PAD, false);
      }
      case "EditRules" -> edit(solution.folder().resolve(CodeBases.RULES_FILE), RULES);
      case "Matrix", "Graph", "Treemap", "Plot" -> {
        settings.put(Results.PICTURE, codon.id());
        edit(own.resolve("Code.pictures"), "");
      }
      case "CheckRules" -> {
        refresh();
        open.setChecking(true);
        workbench.showPad("Rules", false);
      }
      case "HideViolations" -> open.setChecking(false);
      case "Refresh" -> refresh();
      case "ExportReport" -> report(solution);
      case "Snapshot" -> snapshot(solution, own.resolve("baseline"));
      case "Jar" ->
          dialogs
              .chooseFile("Baseline: a Jar of the Older Build", solution.folder())
              .ifPresent(jar -> setBaseline(solution, jar));
      case "Folder" ->
          dialogs
              .chooseFolder("Baseline: a Folder of Jars or Classes", solution.folder())
              .ifPresent(folder -> setBaseline(solution, folder));
      case "Forget" -> setBaseline(solution, null);
      default ->
          throw new DiagnosticException(codon.location(), "Analyze has no command " + codon.id());
    }
  }

  private void refresh() {
    if (workbench.saveAll()) {
      open.refresh();
    }
  }

  private void edit(Path file, String initial) {
    if (!Files.exists(file)) {
      write(file, initial);
    }
    workbench.open(file);
  }

  private static void write(Path file, String text) {
    try {
      AtomicFiles.write(file, text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw DiagnosticException.of(file, "write", e);
    }
  }

  private void setBaseline(Solution solution, @Nullable Path baseline) {
    open.setBaseline(solution.folder(), baseline);
    notifications.status(
        baseline == null
            ? "The chosen baseline is forgotten"
            : "Builds are now compared with the baseline");
  }

  private void snapshot(Solution solution, Path folder) {
    if (workbench.saveAll()) {
      tasks.run(
          "Keeping the baseline",
          progress -> {
            Report report = builder.build(solution, solution.targets(), progress);
            progress.checkCancelled();
            if (report.outcome() != Report.Outcome.DONE) {
              throw new DiagnosticException(
                  null, "the baseline stays as it was, since the solution does not build");
            }
            bases.snapshot(solution, folder, progress);
            return folder;
          },
          kept -> setBaseline(solution, kept));
    }
  }

  private void report(Solution solution) {
    CodeBase code = open.code().orElse(null);
    if (code == null) {
      notifications.show(
          Severity.INFO, "There is nothing to report yet", "Choose Analyze › Check Rules first.");
      return;
    }
    dialogs
        .chooseFolder("Folder for graft-rules.html", solution.folder())
        .map(folder -> folder.resolve("graft-rules.html"))
        .filter(
            file ->
                !Files.exists(file)
                    || dialogs.ask("Export Report", "Replace " + file + "?", "Replace", "Cancel")
                        == 0)
        .ifPresent(
            file ->
                tasks.run(
                    "Writing the report",
                    progress -> {
                      write(file, code.html(code.check(progress)));
                      return file;
                    },
                    written ->
                        notifications.show(
                            Severity.INFO, "The report is written", written.toString())));
  }
}
