package dev.graft.query.rules;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.query.api.Rule;
import dev.graft.query.api.Violation;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The file of accepted violations: a rule's id and a violation's key on each line, sorted. */
public record Accepted(Path file) {
  private static final String FORMAT = "format 1";

  /** {@code graft.accepted} for {@code graft.rules}. */
  public static Accepted beside(Path rules) {
    return new Accepted(
        rules.resolveSibling(
            String.valueOf(rules.getFileName()).replaceFirst("\\.rules$", "") + ".accepted"));
  }

  static String line(Rule rule, String key) {
    return (rule.id() + ' ' + key).strip();
  }

  /**
   * Its lines; none if there is no file.
   *
   * @throws DiagnosticException if it is damaged, or of a newer format
   */
  Set<String> read() {
    Set<String> lines = new TreeSet<>();
    List<String> all =
        Files.exists(file)
            ? TextFiles.read(file, 64).lines().map(String::strip).toList()
            : List.of();
    boolean first = true;
    for (int i = 0; i < all.size(); i++) {
      String line = all.get(i);
      if (line.isEmpty() || line.startsWith("//")) {
        continue;
      } else if (first && !line.equals(FORMAT)) {
        throw new DiagnosticException(
            new Location(file, i + 1, 1),
            "this Graft reads accepted violations that start with '" + FORMAT + "'");
      } else if (line.startsWith("<<<<<<<")) {
        throw new DiagnosticException(
            new Location(file, i + 1, 1),
            "a merge conflict is left here; keep the lines of both sides");
      } else if (!first) {
        lines.add(line);
      }
      first = false;
    }
    return lines;
  }

  /** Adds violations, after forgetting those of the rules {@code renewed}. */
  public void add(List<Violation> violations, List<Rule> renewed) {
    Set<String> lines = read();
    Set<String> ids = renewed.stream().map(Rule::id).collect(Collectors.toSet());
    lines.removeIf(line -> ids.contains(line.split(" ", 2)[0]));
    violations.forEach(violation -> lines.add(line(violation.rule(), violation.key())));
    StringBuilder text =
        new StringBuilder(
            FORMAT + "\n// Accepted violations, one a line. Delete a line to hear of it again.\n");
    lines.forEach(line -> text.append(line).append('\n'));
    try {
      AtomicFiles.write(file, text.toString().getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw DiagnosticException.of(file, "write", e);
    }
  }
}
