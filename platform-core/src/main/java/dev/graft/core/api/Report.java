package dev.graft.core.api;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a piece of work did: a tree of steps with their diagnostics. The Output pad, the terminal
 * and {@code --json} all show this.
 *
 * @param detail a few words on the result, such as "12 files" or "up to date"; may be empty
 */
public record Report(
    String title,
    Outcome outcome,
    String detail,
    Duration elapsed,
    List<Diagnostic> diagnostics,
    List<Report> steps) {

  /** How a step ended. */
  public enum Outcome {
    DONE,
    FAILED,
    SKIPPED,
    CANCELLED
  }

  public Report {
    diagnostics = List.copyOf(diagnostics);
    steps = List.copyOf(steps);
  }

  /** The diagnostics of this step and of all below it. */
  public List<Diagnostic> allDiagnostics() {
    List<Diagnostic> all = new ArrayList<>(diagnostics);
    steps.forEach(step -> all.addAll(step.allDiagnostics()));
    return all;
  }

  /** This step alone in one line, such as {@code shop-core: done, 12 files (0.4 s)}. */
  public String summary() {
    long tenths = (elapsed.toMillis() + 50) / 100;
    return title
        + ": "
        + outcomeLabel()
        + (detail.isEmpty() ? "" : ", " + detail)
        + (tenths == 0 ? "" : " (" + tenths / 10 + "." + tenths % 10 + " s)");
  }

  /** The report as plain values for {@link Json#write}. */
  public Map<String, Object> toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("title", title);
    json.put("outcome", outcomeLabel());
    json.put("detail", detail);
    json.put("millis", elapsed.toMillis());
    json.put("diagnostics", diagnostics.stream().map(Report::diagnosticJson).toList());
    json.put("steps", steps.stream().map(Report::toJson).toList());
    return json;
  }

  private String outcomeLabel() {
    return outcome.name().toLowerCase(Locale.ROOT);
  }

  private static Map<String, Object> diagnosticJson(Diagnostic diagnostic) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("severity", diagnostic.severity().label());
    Location location = diagnostic.location();
    if (location != null) {
      json.put("file", location.file().toString());
      json.put("line", location.line());
      json.put("column", location.column());
    }
    json.put("message", diagnostic.message());
    return json;
  }
}
