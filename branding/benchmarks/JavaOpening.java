package benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.Progress;
import dev.graft.language.api.Document;
import dev.graft.language.api.Languages;
import dev.graft.language.api.Navigator;
import dev.graft.language.api.Request;
import dev.graft.language.api.Symbol;
import dev.graft.language.api.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Runs in the window, beside all that the window does itself. It asks what needs the whole project,
 * prints the time since the launch and the peak of resident memory, and ends the program.
 */
record JavaOpening(Languages languages) implements Runnable {
  @Override
  public void run() {
    new Thread(
            () -> {
              try {
                if (System.getenv("PROJECT") != null) {
                  measure(
                      new Workspace(Path.of(System.getenv("PROJECT")), Map.of(), true),
                      Path.of(System.getenv("FILE")));
                }
              } catch (IOException | RuntimeException e) {
                e.printStackTrace();
                System.exit(1);
              }
              System.exit(0);
            })
        .start();
  }

  private void measure(Workspace workspace, Path file) throws IOException {
    Languages.Provider<Navigator> navigator = languages.of(Navigator.class, file).get(0);
    Request request = new Request(Document.read(file, UTF_8), workspace, Progress.NONE);
    String name = file.getFileName().toString().replace(".java", "");
    Symbol type =
        navigator.ask(each -> each.search(workspace, name, true, 1, Progress.NONE)).get(0);
    String searched = now();
    int offset = request.document().offsetOf(type.location().line(), type.location().column());
    navigator.ask(each -> each.symbolAt(request, offset)).orElseThrow();
    String resolved = now();
    int usages = navigator.ask(each -> each.usages(request, offset)).size();
    System.out.printf(
        "go to type %s; go to declaration %s; all %d usages of %s %s%n",
        searched, resolved, usages, name, now());
  }

  private static String now() throws IOException {
    long peak =
        Files.readAllLines(Path.of("/proc/self/status")).stream()
            .filter(line -> line.startsWith("VmHWM:"))
            .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
            .sum();
    return "%.1f s, %d MiB"
        .formatted(
            (System.currentTimeMillis() - Long.parseLong(System.getenv("LAUNCHED"))) / 1000.0,
            peak / 1024);
  }
}
