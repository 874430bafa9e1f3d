package dev.graft.debugger;

import static dev.graft.debugger.Workshop.line;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.debugger.api.Breakpoint;
import dev.graft.debugger.api.Debugger;
import dev.graft.debugger.api.Frame;
import dev.graft.debugger.api.Session;
import dev.graft.debugger.api.Session.Step;
import dev.graft.debugger.api.ThreadState;
import dev.graft.debugger.api.Variable;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Jdk;
import dev.graft.solution.api.Solution;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ControlTest {
  private static final String PROGRAM =
      """
      package shop;
      import java.util.*;
      import java.util.concurrent.*;
      import java.util.concurrent.locks.*;
      public class Main {
        static class Box implements Comparable<Box> {
          public int compareTo(Box other) {
            return 41; // @compare
          }
        }
        static class Later { static String word() { return "old"; } }
        static int price(int n) {
          int price = n * 2; // @price
          return price;
        }
        static void worker(CyclicBarrier start) {
          try { start.await(); } catch (Exception e) { }
          int one = 1; // @worker
          one++; // @stepped
        }
        public static void main(String[] args) throws Exception {
          switch (args[0]) {
            case "steps" -> {
              Comparable<Box> box = new Box();
              int result = box.compareTo(null); // @call
              List.of(1).forEach(n -> { // @each
                System.out.print(n); // @body
              });
              result++;
              System.out.print(result); // @last
            }
            case "swap" -> System.out.print(price(5) + Later.word());
            case "threads" -> {
              CyclicBarrier start = new CyclicBarrier(3);
              for (int i = 0; i < 3; i++) new Thread(() -> worker(start), "worker " + i).start();
            }
            case "virtual" -> ((Thread) Thread.class.getMethod("startVirtualThread", Runnable.class).invoke(null, (Runnable) () -> price(1))).join();
            case "deadlock" -> {
              Object monitor = new Object();
              Lock lock = new ReentrantLock();
              Phaser both = new Phaser(2);
              Thread a = new Thread(() -> { synchronized (monitor) { both.arriveAndAwaitAdvance(); lock.lock(); } }, "a");
              Thread b = new Thread(() -> { lock.lock(); both.arriveAndAwaitAdvance(); synchronized (monitor) { } }, "b");
              a.start();
              b.start();
              while (b.getState() != Thread.State.BLOCKED || !((ReentrantLock) lock).hasQueuedThreads() || a.getState() != Thread.State.WAITING) Thread.yield();
              Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.print("hook")));
              System.out.println("stuck");
              a.join();
            }
            default -> {
              System.in.read();
              System.out.print(price(1));
              System.in.read();
              System.out.print(" alive");
            }
          }
        }
      }
      """;

  private Workshop workshop;
  private Path file;

  @BeforeEach
  void write(@TempDir Path scratch) throws IOException {
    workshop = new Workshop(scratch);
    file = workshop.write("src/shop/Main.java", PROGRAM);
  }

  @AfterEach
  void end() {
    workshop.close();
  }

  private Run debug(Jdk jdk, String part, String mark) throws IOException {
    return workshop.debug(jdk, "shop.Main", part, new Breakpoint(line(file, mark)));
  }

  private void assertAt(Frame frame, String mark) {
    assertThat(frame.place().line())
        .as(frame.place().toString())
        .isEqualTo(line(file, mark).line());
  }

  @Test
  void stepsPassOverBridgesAndTheJdk() throws IOException {
    for (Jdk jdk : workshop.jdks()) {
      Run run = debug(jdk, "steps", "call");
      Frame first = run.next();
      assertAt(run.step(Step.INTO), "compare");
      assertThatThrownBy(first::variables).hasMessageContaining("has gone on");
      run.frame(1).drop();
      assertAt(run.next(), "call");
      assertAt(run.step(Step.INTO), "compare");
      assertAt(run.step(Step.OUT), "call");
      assertAt(run.step(Step.OVER), "each");
      assertAt(run.step(Step.INTO), "body");
      run.session.runTo(file, line(file, "last").line());
      assertAt(run.next(), "last");
      assertThat(run.finish()).isEqualTo("142");
    }
  }

  @Test
  void aMethodsBodyIsSwappedAndAnythingMoreIsRefusedWithItsReason() throws IOException {
    for (Jdk jdk : workshop.jdks()) {
      Files.writeString(file, PROGRAM);
      // From a jar, as a deployment runs: a class that loads after the swap must be new too.
      Solution solution = workshop.build();
      Path jar = workshop.folder.resolve("app.jar");
      java.util.spi.ToolProvider.findFirst("jar")
          .orElseThrow()
          .run(
              System.out,
              System.err,
              "cf",
              jar.toString(),
              "-C",
              workshop
                  .service(Builder.class)
                  .output(solution, solution.targets().get(0))
                  .toString(),
              ".");
      Run run =
          workshop.debug(
              Optional.of(solution),
              new ProcessBuilder(
                  jdk.tool("java").toString(), "-cp", jar.toString(), "shop.Main", "swap"),
              new Breakpoint(line(file, "price")));
      run.next();
      Files.writeString(
          file,
          PROGRAM.replace(
              "price(int n)", "price(long wide) { return 0; } static int price(int n)"));
      workshop.build();
      assertThat(run.session.hotSwap().refusal()).startsWith("a method or a lambda was added");
      assertThat(run.next().place().outdated()).isTrue();

      Files.writeString(file, PROGRAM.replace("n * 2", "n * 300").replace("old", "new"));
      workshop.build();
      Session.Swap swap = run.session.hotSwap();
      assertThat(swap).isEqualTo(new Session.Swap(List.of("shop.Main"), ""));
      Frame old = run.next();
      assertThat(old.place().outdated()).isTrue();
      old.drop();
      run.next();
      assertThat(run.resume().place().outdated()).isFalse();
      assertThat(run.step(Step.OUT).variables().get(0))
          .extracting(Variable::name, Variable::text)
          .containsExactly("price() returned", "1500");
      assertThat(run.finish()).isEqualTo("1500new");
    }
  }

  @Test
  void steppingKeepsToOneThreadAndEveryHitIsSeen() throws IOException {
    Run run =
        workshop.debug(
            workshop.jdks().get(0),
            "shop.Main",
            "threads",
            new Breakpoint(line(file, "worker"), true, "", 1, "", false));
    run.next();
    Set<Long> seen = new HashSet<>(Set.of(run.stop.thread()));
    Run.take(run.waiting);
    Run.take(run.waiting);
    assertAt(run.step(Step.OVER), "stepped");
    assertThat(seen).containsExactly(run.stop.thread());
    assertThat(run.session.threads())
        .filteredOn(ThreadState::suspended)
        .map(ThreadState::state)
        .containsExactly("after a step", "at a breakpoint", "at a breakpoint");
    for (int i = 0; i < 2; i++) {
      assertAt(run.resume(), "worker");
      assertThat(seen.add(run.stop.thread())).isTrue();
    }
    run.finish();

    Run frozen = debug(workshop.jdks().get(0), "threads", "worker");
    assertThat(
            frozen.eachStop(
                frame ->
                    frozen.value("Thread.currentThread().getName()")
                        + frozen.session.threads().stream().allMatch(ThreadState::suspended)))
        .containsExactlyInAnyOrder("\"worker 0\"true", "\"worker 1\"true", "\"worker 2\"true");
  }

  @Test
  void virtualThreadsStopStepAndAreListed() throws IOException {
    Optional<Jdk> modern = workshop.jdks().stream().filter(jdk -> jdk.feature() >= 21).findFirst();
    org.junit.jupiter.api.Assumptions.assumeTrue(
        modern.isPresent(), "no JDK with virtual threads is installed");
    Run run = debug(modern.get(), "virtual", "price");
    run.next();
    assertThat(run.session.threads().get(0).virtual()).isTrue();
    run.step(Step.OVER);
    assertThat(run.value("Thread.currentThread().isVirtual() + \" \" + List.of(price).getFirst()"))
        .isEqualTo("\"true 2\"");
    run.finish();
  }

  @Test
  void aPauseShowsTheDeadlockAndHooksStillRun() throws IOException {
    Run run = workshop.debug(workshop.jdks().get(0), "shop.Main", "deadlock");
    assertThat(run.process.inputReader(UTF_8).readLine()).isEqualTo("stuck");
    run.session.pause();
    run.next();
    assertThat(run.session.threads())
        .filteredOn(ThreadState::deadlocked)
        .map(
            thread ->
                thread.name() + thread.holds().size() + thread.waitsFor().replaceFirst(".*,", ","))
        .containsExactly("a1, held by b", "b0, held by a");
    Frame main =
        run.session.frames(run.stop.thread(), run.session.depth(run.stop.thread()) - 1, 1).get(0);
    assertThat(main.evaluate("args.length + 1").text()).isEqualTo("2");
    assertThatThrownBy(() -> main.evaluate("a.getName()")).hasMessageContaining("step once");
    run.session.windDown();
    run.process.toHandle().destroy();
    assertThat(run.eachStop(frame -> "")).isEmpty();
    assertThat(run.output()).isEqualTo(File.separatorChar == '/' ? "hook" : "");
  }

  @Test
  void attachDetachAndAttachAgain() throws IOException {
    Solution solution = workshop.build();
    Process process =
        workshop.start(
            workshop.command(
                solution,
                workshop.jdks().get(0),
                "shop.Main",
                List.of(
                    "-agentlib:jdwp=transport=dt_socket,server=y,suspend=y,address=127.0.0.1:0"),
                "serve"));
    int port = Integer.parseInt(process.inputReader(UTF_8).readLine().replaceAll("\\D", ""));
    Run run =
        new Run(
            workshop.debugger.attach(Optional.empty(), "127.0.0.1", port),
            process,
            new Breakpoint(line(file, "price")));
    process.getOutputStream().write(1);
    process.getOutputStream().flush();
    assertThat(run.next().place().source()).contains(file);
    run.session.detach();
    assertThat(run.eachStop(frame -> "")).isEmpty();
    assertThat(process.inputReader(UTF_8).readLine()).contains("Listening");

    Debugger.LocalJvm listed =
        workshop.debugger.localJvms().stream()
            .filter(jvm -> jvm.pid() == process.pid())
            .findFirst()
            .orElseThrow();
    assertThat(listed.command()).isEqualTo("shop.Main serve");
    Run again = new Run(workshop.debugger.attach(Optional.of(solution), listed), process);
    process.getOutputStream().close();
    assertThat(again.eachStop(frame -> "")).isEmpty();
    assertThat(again.output()).endsWith(" alive");
  }

  @Test
  void failuresToConnectAreToldPlainly() throws IOException {
    try (java.net.Socket bound = new java.net.Socket()) {
      bound.bind(new java.net.InetSocketAddress("127.0.0.1", 0));
      assertThatThrownBy(
              () -> workshop.debugger.attach(Optional.empty(), "127.0.0.1", bound.getLocalPort()))
          .hasMessageContaining("the connection was refused");
    }
    ProcessBuilder command =
        workshop.command(
            workshop.build(), workshop.jdks().get(0), "shop.Main", List.of("-XX:+NoSuchOption"));
    assertThatThrownBy(workshop.debugger.launch(Optional.empty(), command)::connect)
        .hasMessageContaining("ended with status 1");
  }
}
