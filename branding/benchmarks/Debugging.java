package benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.Progress;
import dev.graft.debugger.api.Breakpoint;
import dev.graft.debugger.api.Debugger;
import dev.graft.debugger.api.Frame;
import dev.graft.debugger.api.Session;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Launcher;
import dev.graft.solution.api.RunSettings;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Solutions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;
import picocli.CommandLine.Parameters;

/**
 * For the script {@code debugger}: drives both debuggers through its program, and prints the times.
 */
final class Debugging implements Callable<Integer> {
  private static final int ROUNDS = 9;
  private static final int STEPS = 200;
  private static final int HITS = 5000;
  private static final int BEFORE_LOOP = 5;
  private static final int IN_LOOP = 6;
  private static final int AFTER_LOOP = 9;

  @Parameters(index = "0")
  private Path folder;

  @Parameters(index = "1")
  private String launcher;

  private final Solutions solutions;
  private final Builder builder;
  private final Launcher programs;
  private final Debugger debugger;
  private final BlockingQueue<Session.Stop> stops = new LinkedBlockingQueue<>();

  Debugging(Solutions solutions, Builder builder, Launcher programs, Debugger debugger) {
    this.solutions = solutions;
    this.builder = builder;
    this.programs = programs;
    this.debugger = debugger;
  }

  @Override
  public Integer call() throws Exception {
    List<Double> jdb = new ArrayList<>();
    List<Double> command = new ArrayList<>();
    List<Double> window = new ArrayList<>();
    build();
    for (int round = -1; round < ROUNDS; round++) {
      window.add(
          time(
              () -> {
                Started started = start(line(BEFORE_LOOP, ""));
                locals(started.session());
                return started.process();
              }));
      jdb.add(time(this::startJdb));
      command.add(
          time(
              () -> {
                Process process =
                    new ProcessBuilder(
                            launcher,
                            "debug",
                            folder.toString(),
                            "--break",
                            "Loop.java:" + BEFORE_LOOP)
                        .start();
                await(process, "sum = 0");
                return process;
              }));
    }
    double peer = median(jdb.subList(1, jdb.size()));
    System.out.printf("Launch to the first breakpoint and its locals: jdb %.0f ms%n", peer);
    print("as in the window, the first time", window.get(0), peer);
    print("as in the window, later", median(window.subList(1, window.size())), peer);
    print("graft debug", median(command.subList(1, command.size())), peer);
    steps();
    for (String condition : List.of("i < 0", "name.length() + i < 0")) {
      Started started =
          start(line(BEFORE_LOOP, ""), line(IN_LOOP, condition), line(AFTER_LOOP, ""));
      locals(started.session()).evaluate("name.length() + sum");
      long begin = System.nanoTime();
      started.session().resume();
      stops.take();
      System.out.printf(
          "A hit with the false condition '%s': %.2f ms%n",
          condition, (System.nanoTime() - begin) / 1e6 / HITS);
      end(started.process());
    }
    return 0;
  }

  private void steps() throws Exception {
    Process jdb = startJdb();
    List<Double> peer = new ArrayList<>();
    for (int i = 0; i < STEPS; i++) {
      long begin = System.nanoTime();
      tell(jdb, "next", "Step completed");
      await(jdb, "main[1] ");
      tell(jdb, "locals", "sum = ");
      await(jdb, "main[1] ");
      peer.add((System.nanoTime() - begin) / 1e6);
    }
    end(jdb);
    Started started = start(line(BEFORE_LOOP, ""));
    long thread = stops.take().thread();
    List<Double> own = new ArrayList<>();
    for (int i = 0; i < STEPS; i++) {
      long begin = System.nanoTime();
      started.session().step(thread, Session.Step.OVER);
      locals(started.session());
      own.add((System.nanoTime() - begin) / 1e6);
    }
    end(started.process());
    System.out.printf("One step with locals: jdb %.2f ms%n", median(peer));
    print("as in the window", median(own), median(peer));
  }

  private record Started(Session session, Process process) {}

  private Breakpoint line(int number, String condition) {
    return new Breakpoint(
        new Breakpoint.Line(folder.resolve("src/Loop.java"), number), true, condition, 1, "", true);
  }

  private Solution build() {
    Solution solution = solutions.load(folder, Progress.NONE).orElseThrow();
    builder.build(solution, solution.targets(), Progress.NONE);
    return solution;
  }

  /** The calls behind the window's Debug command. */
  private Started start(Breakpoint... breakpoints) throws IOException {
    Solution solution = build();
    Debugger.Launch launch =
        debugger.launch(
            Optional.of(solution),
            programs.command(
                solution,
                programs.mainClasses(solution, solution.targets()).get(0),
                RunSettings.NONE));
    Session session = launch.connect();
    session.setBreakpoints(List.of(breakpoints));
    session.start(
        new Session.Listener() {
          @Override
          public void stopped(Session.Stop stop) {
            stops.add(stop);
          }

          @Override
          public void ended() {}
        });
    return new Started(session, launch.process());
  }

  private Frame locals(Session session) throws InterruptedException {
    Frame frame = session.frames(stops.take().thread(), 0, 1).get(0);
    if (frame.variables().stream().noneMatch(variable -> variable.name().equals("sum"))) {
      throw new IllegalStateException("the locals are missing");
    }
    return frame;
  }

  private Process startJdb() throws IOException {
    Solution solution = solutions.load(folder, Progress.NONE).orElseThrow();
    Process jdb =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "jdb").toString(),
                "-classpath",
                builder.output(solution, solution.targets().get(0)).toString(),
                "Loop")
            .start();
    tell(jdb, "stop at Loop:" + BEFORE_LOOP, "Deferring");
    tell(jdb, "run", "Breakpoint hit");
    await(jdb, "main[1] ");
    tell(jdb, "locals", "sum = 0");
    await(jdb, "main[1] ");
    return jdb;
  }

  private static void tell(Process process, String line, String answer) throws IOException {
    process.getOutputStream().write((line + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
    await(process, answer);
  }

  private static void await(Process process, String text) throws IOException {
    StringBuilder read = new StringBuilder();
    while (read.indexOf(text, Math.max(0, read.length() - text.length())) < 0) {
      int next = process.getInputStream().read();
      if (next < 0) {
        throw new IOException("no '" + text + "' in: " + read);
      }
      read.append((char) next);
    }
  }

  private static double time(Callable<Process> work) throws Exception {
    long begin = System.nanoTime();
    Process process = work.call();
    double millis = (System.nanoTime() - begin) / 1e6;
    // A command that ends by itself leaves its class archive for the next round.
    if (process.info().commandLine().orElse("graft-core").contains("graft-core")) {
      process.waitFor();
    }
    end(process);
    return millis;
  }

  private static void end(Process process) {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }

  private static double median(List<Double> all) {
    return all.stream().sorted().toList().get(all.size() / 2);
  }

  private static void print(String what, double millis, double peer) {
    System.out.printf("  %-34s %7.2f ms (%.2fx, target 1x)%n", what, millis, millis / peer);
  }
}
