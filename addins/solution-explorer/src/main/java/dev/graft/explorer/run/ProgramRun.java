package dev.graft.explorer.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.DiagnosticException;
import dev.graft.solution.api.RunMode;
import dev.graft.solution.api.RunSettings;
import dev.graft.solution.api.SourceLinks;
import dev.graft.workbench.api.Output;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/** One run of a program, joined to a channel of the Output pad. Thread-safe. */
final class ProgramRun implements Output.Program {
  /** Whatever the JDK and the locale, the program then reads and writes what the console does. */
  private static final List<String> UTF_8_STREAMS =
      Stream.of("file", "stdin", "stdout", "stderr", "sun.stdout", "sun.stderr")
          .map(name -> "-D" + name + ".encoding=UTF-8")
          .toList();

  private static final int SECONDS_TO_END = 2;

  private final Program program;
  private final RunMode mode;
  private final Output.Channel channel;
  private final CompletableFuture<Process> started = new CompletableFuture<>();
  private final CompletableFuture<Boolean> killed = new CompletableFuture<>();
  private final AtomicBoolean stopping = new AtomicBoolean();

  /** Remembered, because the children of a process that has ended are no longer found. */
  private final Set<ProcessHandle> children = ConcurrentHashMap.newKeySet();

  /** The last write. Each waits for the one before, since a program need not read its input. */
  private CompletableFuture<Process> writing = started;

  /** The last press of Stop, which may come before the process is there. */
  private CompletableFuture<Process> stops = started;

  ProgramRun(Program program, RunMode mode, Output.Channel channel) {
    this.mode = mode;
    this.program = program;
    this.channel = channel;
  }

  Program program() {
    return program;
  }

  boolean hasStarted() {
    return started.isDone();
  }

  /** Returns at once. {@code ended} runs on another thread, after the last output. */
  void start(Runnable ended) {
    background(
        () -> {
          try {
            RunSettings own = program.settings();
            List<String> options =
                Stream.concat(UTF_8_STREAMS.stream(), own.jvmOptions().stream()).toList();
            ProcessBuilder command =
                program
                    .command()
                    .apply(
                        new RunSettings(
                            own.arguments(),
                            options,
                            own.environment(),
                            own.workingFolder(),
                            own.jdk()));
            channel.print(
                "Running " + program.name() + " in " + command.directory() + "\n",
                Output.Style.MUTED);
            follow(mode.start(program.solution(), program.name(), command));
          } catch (IOException | DiagnosticException e) {
            channel.print("It could not be started: " + e.getMessage() + "\n", Output.Style.ERROR);
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          } finally {
            ended.run();
          }
        });
  }

  @Override
  public void input(String line) {
    write((line + System.lineSeparator()).getBytes(UTF_8), false);
  }

  @Override
  public void endInput() {
    write(new byte[0], true);
  }

  /** The first time it lets shutdown hooks run; after that it kills the process tree. */
  @Override
  public synchronized void stop() {
    boolean force = stopping.getAndSet(true);
    if (!force) {
      channel.print("Stopping. Press Stop again to kill it.\n", Output.Style.MUTED);
    }
    stops = stops.thenApplyAsync(process -> signal(process, force), this::background);
  }

  /** For when Graft exits: a moment for the hooks, and then the end. */
  void terminate() {
    Process process = started.getNow(null);
    if (process != null) {
      signal(process, false);
      process.onExit().completeOnTimeout(process, SECONDS_TO_END, TimeUnit.SECONDS).join();
      signal(process, true);
    }
  }

  private void follow(Process process) throws InterruptedException {
    started.complete(process);
    SourceLinks links = new SourceLinks(program.solution(), program.sources());
    ProgramOutput out = new ProgramOutput(channel, Output.Style.NORMAL, links);
    ProgramOutput err = new ProgramOutput(channel, Output.Style.ERROR, links);
    List<Thread> readers =
        List.of(
            background(() -> out.copy(process.getInputStream())),
            background(() -> err.copy(process.getErrorStream())));
    int status = process.waitFor();
    children.forEach(ProcessHandle::destroy);
    CompletableFuture<?>[] exits =
        children.stream().map(ProcessHandle::onExit).toArray(CompletableFuture<?>[]::new);
    CompletableFuture.anyOf(CompletableFuture.allOf(exits), killed).join();
    for (Thread reader : readers) {
      // A child that the program left behind may hold the pipe open for good.
      reader.join(TimeUnit.SECONDS.toMillis(SECONDS_TO_END));
    }
    endInput();
    String ending = killed.isDone() ? "Killed" : stopping.get() ? "Stopped" : "Finished";
    channel.print(
        (out.isMidLine() || err.isMidLine() ? "\n" : "")
            + ending
            + " with exit status "
            + status
            + "\n",
        status == 0 || stopping.get() ? Output.Style.MUTED : Output.Style.ERROR);
  }

  // Through the handle: Process.destroy would close the streams, and lose what the hooks print.
  private Process signal(Process process, boolean force) {
    Stream.concat(Stream.of(process.toHandle()), List.copyOf(children).stream())
        .flatMap(ProcessHandle::descendants)
        .forEach(children::add);
    if (force) {
      children.forEach(ProcessHandle::destroyForcibly);
      killed.complete(true);
      process.toHandle().destroyForcibly();
    } else {
      mode.stopping(process);
      process.toHandle().destroy();
    }
    return process;
  }

  private synchronized void write(byte[] bytes, boolean last) {
    writing =
        writing.thenApplyAsync(
            process -> {
              try {
                process.getOutputStream().write(bytes);
                process.getOutputStream().flush();
                if (last) {
                  process.getOutputStream().close();
                }
              } catch (IOException e) {
                // The program has ended, or closed its input.
              }
              return process;
            },
            this::background);
  }

  private Thread background(Runnable work) {
    Thread thread = new Thread(work, "Run " + program.name());
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
