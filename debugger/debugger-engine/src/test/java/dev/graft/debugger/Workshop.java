package dev.graft.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.Progress;
import dev.graft.core.api.Severity;
import dev.graft.core.testing.TestTree;
import dev.graft.debugger.api.Breakpoint;
import dev.graft.debugger.api.Debugger;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Jdk;
import dev.graft.solution.api.Jdks;
import dev.graft.solution.api.Launcher;
import dev.graft.solution.api.MainClass;
import dev.graft.solution.api.RunSettings;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A solution on disk, built and started by the real services. A line is known by a comment: {@code
 * // @name}.
 */
final class Workshop implements AutoCloseable {
  final Path folder;
  final Debugger debugger;
  private final TestTree booted;
  private final List<Process> started = new ArrayList<>();

  Workshop(Path scratch, String assemblies) throws IOException {
    folder = scratch.toRealPath().resolve("café shop");
    write("solution.xml", "<Solution format='1' name='shop'>" + assemblies + "</Solution>");
    write(
        "renderers/renderers.addin",
        """
        <AddIn><Manifest><Identity name="renderers" version="1"/><Dependency addin="graft.debugger"/></Manifest>
          <Path name="/Graft/Debugger/Renderers">
            <Renderer id="Money" type="shop.Values$Money" text='cents / 100 + " euros"' children="new int[] {cents / 100, cents % 100}"/>
          </Path>
        </AddIn>""");
    booted =
        TestTree.boot(
            scratch.resolve("user"),
            Path.of("src/main/addin"),
            Path.of("../../project-system/solution/src/main/addin"),
            folder.resolve("renderers"));
    debugger = service(Debugger.class);
  }

  Workshop(Path scratch) throws IOException {
    this(scratch, "<Assembly name='app' release='17'><Sources dir='src'/></Assembly>");
  }

  <T> T service(Class<T> type) {
    return booted.services().lookup(type);
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  static Breakpoint.Line line(Path file, String mark) {
    try {
      List<String> lines = Files.readAllLines(file);
      return new Breakpoint.Line(
          file,
          IntStream.range(0, lines.size())
                  .filter(i -> lines.get(i).endsWith("// @" + mark))
                  .findFirst()
                  .orElseThrow()
              + 1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Solution build() {
    Solution solution = service(Solutions.class).load(folder, Progress.NONE).orElseThrow();
    assertThat(
            service(Builder.class)
                .build(solution, solution.targets(Scope.MAIN), Progress.NONE)
                .allDiagnostics())
        .noneMatch(problem -> problem.severity() == Severity.ERROR);
    return solution;
  }

  /** Graft's own JDK, and the newest other release that is installed and can run the programs. */
  List<Jdk> jdks() {
    Jdk own = service(Jdks.class).own();
    return Stream.concat(
            Stream.of(own),
            service(Jdks.class).installed().stream()
                .filter(jdk -> jdk.feature() != own.feature() && jdk.feature() >= 17)
                .limit(1))
        .toList();
  }

  ProcessBuilder command(
      Solution solution, Jdk jdk, String main, List<String> options, String... arguments) {
    Launcher launcher = service(Launcher.class);
    MainClass found =
        launcher.mainClasses(solution, solution.targets(Scope.MAIN)).stream()
            .filter(known -> known.name().equals(main))
            .findFirst()
            .orElseThrow();
    List<String> all =
        Stream.concat(
                Stream.of(
                    "-XX:TieredStopAtLevel=1",
                    "-XX:+UseSerialGC",
                    "-Dfile.encoding=UTF-8",
                    "-Dstdout.encoding=UTF-8"),
                options.stream())
            .toList();
    return launcher
        .command(
            solution,
            found,
            new RunSettings(List.of(arguments), all, Map.of(), "", jdk.home().toString()))
        .redirectErrorStream(true);
  }

  Process start(ProcessBuilder command) throws IOException {
    started.add(command.start());
    return started.get(started.size() - 1);
  }

  Run debug(Jdk jdk, String main, String argument, Breakpoint... breakpoints) throws IOException {
    Solution solution = build();
    return debug(
        Optional.of(solution), command(solution, jdk, main, List.of(), argument), breakpoints);
  }

  Run debug(Optional<Solution> solution, ProcessBuilder command, Breakpoint... breakpoints)
      throws IOException {
    Debugger.Launch launch = debugger.launch(solution, command);
    started.add(launch.process());
    return new Run(launch.connect(), launch.process(), breakpoints);
  }

  @Override
  public void close() {
    started.forEach(process -> process.destroyForcibly().onExit().join());
    booted.close();
  }
}
