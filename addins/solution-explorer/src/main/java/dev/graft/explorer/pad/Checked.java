package dev.graft.explorer.pad;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Severity;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Edits;
import dev.graft.solution.api.Need;
import java.util.ArrayList;
import java.util.List;

/**
 * Edits that are refused when they would break the solution, as a misspelt name or a cycle does.
 */
final class Checked {
  private Checked() {}

  static Address addReference(
      Edits edits, String assembly, String kind, String value, String scope) {
    List<Need> before = edits.solution().assembly(assembly).needs();
    run(edits, () -> edits.addReference(assembly, kind, value, scope));
    return edits.solution().assembly(assembly).needs().stream()
        .filter(need -> need.neededBy().isEmpty() && !before.contains(need))
        .map(need -> Address.reference(assembly, need.name()))
        .findFirst()
        .orElse(Address.assembly(assembly));
  }

  static Address addItem(Edits edits, Address location, String kind, String value) {
    List<Address> item = new ArrayList<>();
    run(edits, () -> item.add(edits.addItem(location, kind, value)));
    return item.get(0);
  }

  static void run(Edits edits, Runnable edit) {
    List<String> known = errors(edits);
    edit.run();
    List<String> now = errors(edits);
    // A rename changes the words of an old error, but not their number.
    if (now.size() > known.size()) {
      throw new DiagnosticException(
          null,
          now.stream().filter(error -> !known.contains(error)).findFirst().orElse(now.get(0)));
    }
  }

  private static List<String> errors(Edits edits) {
    return edits.solution().allProblems().stream()
        .filter(problem -> problem.severity() == Severity.ERROR)
        .map(Diagnostic::message)
        .distinct()
        .toList();
  }
}
