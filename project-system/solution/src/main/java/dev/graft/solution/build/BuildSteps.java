package dev.graft.solution.build;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.solution.api.BuildStep;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Target;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.openide.util.Lookup;
import org.openide.util.lookup.Lookups;

/** Runs the codons at {@code /Graft/Solution/BuildSteps}. */
record BuildSteps(AddinTree tree) {
  private static final String PATH = "/Graft/Solution/BuildSteps";

  /** The reports of the steps with this {@code when}, up to the first that failed. */
  List<Report> run(String when, Solution solution, List<Target> targets, Progress progress) {
    List<Report> reports = new ArrayList<>();
    for (Codon step : at(when, solution, targets)) {
      progress.checkCancelled();
      run(step, solution, targets, progress).ifPresent(reports::add);
      if (reports.stream().anyMatch(report -> report.outcome() == Report.Outcome.FAILED)) {
        break;
      }
    }
    return reports;
  }

  List<Codon> at(String when, Solution solution, List<Target> targets) {
    return tree.codons(PATH).stream()
        .filter(step -> step.attribute("when").orElse("after").strip().equalsIgnoreCase(when))
        .filter(step -> concerns(step, solution, targets))
        .toList();
  }

  private static boolean concerns(Codon step, Solution solution, List<Target> targets) {
    Optional<String> property = step.attribute("property");
    return step.availability(Lookups.singleton(solution)) == Codon.Availability.AVAILABLE
        && (property.isEmpty()
            || targets.stream()
                .anyMatch(
                    target ->
                        solution
                            .assembly(target.assembly())
                            .properties()
                            .containsKey(property.get())));
  }

  private static Optional<Report> run(
      Codon step, Solution solution, List<Target> targets, Progress progress) {
    Optional<Optional<Report>> result =
        step.call(
            () -> {
              try {
                return step.create(BuildStep.class, Lookup.EMPTY).run(solution, targets, progress);
              } catch (DiagnosticException e) {
                return failed(step, e.diagnostic());
              } catch (CancellationException e) {
                return null; // no fault of the addin; thrown again below
              }
            });
    progress.checkCancelled();
    String failure = "this build step of the addin " + step.addin().id() + " crashed";
    return result.orElseGet(() -> failed(step, Diagnostic.error(step.location(), failure)));
  }

  private static Optional<Report> failed(Codon step, Diagnostic cause) {
    return Optional.of(
        new Report(step.id(), Report.Outcome.FAILED, "", Duration.ZERO, List.of(cause), List.of()));
  }
}
