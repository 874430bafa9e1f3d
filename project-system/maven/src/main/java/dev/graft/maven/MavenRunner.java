package dev.graft.maven;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.core.api.Severity;
import dev.graft.maven.api.Maven;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Jdks;
import dev.graft.solution.api.Processes;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Trust;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs Maven as a process of its own. */
final class MavenRunner implements Maven, AutoCloseable {
  /** The property of an assembly that holds the folder of its topmost POM. */
  static final String ROOT = "mavenRoot";

  private static final int SECONDS_TO_END = 2;

  private final Jdks jdks;
  private final Trust trust;
  private final Set<Process> running = ConcurrentHashMap.newKeySet();

  MavenRunner(Jdks jdks, Trust trust) {
    this.jdks = jdks;
    this.trust = trust;
  }

  @Override
  public Report run(
      Solution solution,
      List<Assembly> modules,
      List<String> arguments,
      Consumer<Diagnostic> output,
      Progress progress) {
    long start = System.nanoTime();
    List<Diagnostic> problems = new ArrayList<>();
    Report.Outcome outcome = Report.Outcome.FAILED;
    try {
      for (Map.Entry<Path, List<String>> project : projects(solution, modules).entrySet()) {
        List<String> words = new ArrayList<>(List.of("--batch-mode"));
        if (!project.getValue().isEmpty()) {
          words.addAll(List.of("--projects", String.join(",", project.getValue()), "--also-make"));
        }
        words.addAll(arguments);
        problems.addAll(runIn(solution, project.getKey(), words, output, progress));
      }
      outcome = problems.isEmpty() ? Report.Outcome.DONE : Report.Outcome.FAILED;
    } catch (DiagnosticException e) {
      problems.add(e.diagnostic());
    } catch (CancellationException e) {
      outcome = Report.Outcome.CANCELLED;
    }
    Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
    return new Report(
        "mvn " + String.join(" ", arguments), outcome, "", elapsed, problems, List.of());
  }

  @Override
  public void close() {
    running.forEach(MavenRunner::end);
  }

  /** The folders to run Maven in, each with the modules to select there. */
  private static Map<Path, List<String>> projects(Solution solution, List<Assembly> modules) {
    Map<Path, List<String>> projects = new LinkedHashMap<>();
    for (Assembly module : modules.isEmpty() ? solution.assemblies() : modules) {
      String root = module.properties().get(ROOT);
      if (root != null) {
        List<String> selected = projects.computeIfAbsent(Path.of(root), key -> new ArrayList<>());
        if (!modules.isEmpty()) {
          selected.add(
              module.properties().get("groupId") + ":" + module.properties().get("artifactId"));
        }
      }
    }
    if (projects.isEmpty()
        && modules.isEmpty()
        && Files.exists(solution.folder().resolve("pom.xml"))) {
      projects.put(solution.folder(), List.of());
    }
    if (projects.isEmpty()) {
      throw new DiagnosticException(
          null,
          (modules.isEmpty() ? solution.name() : modules.get(0).name()) + " is no Maven project");
    }
    return projects;
  }

  private List<Diagnostic> runIn(
      Solution solution,
      Path project,
      List<String> words,
      Consumer<Diagnostic> output,
      Progress progress) {
    Path pom = project.resolve("pom.xml");
    if (!trust.request(solution.folder(), "Maven plugins")) {
      throw new DiagnosticException(
          Location.of(pom),
          "Maven would run the project's plugins, and its folder is not trusted;"
              + " choose Build > Trust This Folder");
    }
    progress.checkCancelled();
    List<String> command = new ArrayList<>(MavenInstallation.command(project, solution.folder()));
    command.addAll(words);
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(project.toFile()).redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", jdks.of(solution.folder()).home().toString());
    output.accept(new Diagnostic(Severity.INFO, null, String.join(" ", command)));
    MavenOutput lines = new MavenOutput();
    try {
      int status = follow(builder.start(), line -> output.accept(lines.read(line)), progress);
      return status == 0 ? List.of() : lines.causes(pom, status);
    } catch (IOException e) {
      throw DiagnosticException.of(pom, "run Maven", e);
    }
  }

  private int follow(Process process, Consumer<String> lines, Progress progress)
      throws IOException {
    running.add(process);
    Thread reader = new Thread(() -> copy(process, lines), "Maven's output");
    reader.setDaemon(true);
    reader.start();
    try {
      process.getOutputStream().close();
      int status = Processes.await(process, progress);
      // A child that Maven left behind may hold the pipe open for good.
      reader.join(TimeUnit.SECONDS.toMillis(SECONDS_TO_END));
      return status;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      end(process);
      running.remove(process);
    }
  }

  private static void copy(Process process, Consumer<String> lines) {
    try (BufferedReader reader = process.inputReader()) {
      reader.lines().forEach(lines);
    } catch (IOException | UncheckedIOException e) {
      // The process has gone.
    }
  }

  /** A moment for the shutdown hooks, and then the end of the whole tree. */
  private static void end(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> tree =
          Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
      tree.forEach(ProcessHandle::destroy);
      process.onExit().completeOnTimeout(process, SECONDS_TO_END, TimeUnit.SECONDS).join();
      tree.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
