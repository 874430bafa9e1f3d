package dev.graft.explorer.run;

import dev.graft.core.api.DiagnosticException;
import dev.graft.explorer.OpenSolution;
import dev.graft.solution.api.Jdk;
import dev.graft.solution.api.Jdks;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Tasks;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Lets the user pick the JDK of the open solution. */
record ChooseJdk(
    Jdks jdks, OpenSolution open, Dialogs dialogs, Tasks tasks, Notifications notifications)
    implements Runnable {

  @Override
  public void run() {
    open.folder()
        .ifPresent(
            folder ->
                tasks.run(
                    "Looking for JDKs",
                    progress -> jdks.installed(),
                    found -> pick(folder, found)));
  }

  private void pick(Path folder, List<Jdk> installed) {
    Optional<Jdk> current = attempt(() -> jdks.of(folder));
    Set<Optional<Jdk>> choices = new LinkedHashSet<>();
    current.ifPresent(jdk -> choices.add(current));
    installed.forEach(jdk -> choices.add(Optional.of(jdk)));
    choices.add(Optional.empty());
    dialogs
        .pick("JDK for This Solution", List.copyOf(choices), choice -> label(choice, current))
        .flatMap(choice -> choice.or(() -> askForFolder(folder)))
        .ifPresent(
            jdk -> {
              jdks.choose(folder, jdk);
              notifications.status("This solution now uses " + jdk);
              open.load(false); // profiles may depend on it
            });
  }

  private static String label(Optional<Jdk> choice, Optional<Jdk> current) {
    return choice
        .map(jdk -> jdk + (choice.equals(current) ? " (in use)" : "") + " – " + jdk.home())
        .orElse("Another folder…");
  }

  private Optional<Jdk> askForFolder(Path base) {
    return dialogs
        .prompt("JDK for This Solution", "The JDK's folder", "", text -> problem(text, base))
        .flatMap(text -> attempt(() -> jdks.find(text, base)));
  }

  private Optional<String> problem(String text, Path base) {
    try {
      jdks.find(text, base);
      return Optional.empty();
    } catch (DiagnosticException e) {
      return Optional.of(
          text.isBlank() ? "Name the folder that holds bin/javac" : e.diagnostic().message());
    }
  }

  private static Optional<Jdk> attempt(Supplier<Jdk> lookup) {
    try {
      return Optional.of(lookup.get());
    } catch (DiagnosticException e) {
      return Optional.empty();
    }
  }
}
