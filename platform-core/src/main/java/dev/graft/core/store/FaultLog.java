package dev.graft.core.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Faults;
import dev.graft.core.api.Location;
import dev.graft.core.api.Subscription;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tells each problem once to the listeners, and keeps stack traces in a log file. */
public final class FaultLog implements Faults {
  private static final int MAX_REMEMBERED = 1000;
  private static final long MAX_LOG_BYTES = 1 << 20;

  private final Path file;
  private final Consumer<Throwable> traces;
  private final Function<Throwable, Optional<String>> blame;
  private final Map<String, Diagnostic> told = new LinkedHashMap<>();
  private final List<Consumer<Diagnostic>> listeners = new CopyOnWriteArrayList<>();

  /**
   * Creates the log.
   *
   * @param traces also gets each exception, for {@code --verbose}
   * @param blame names the addin whose code threw an exception
   */
  public FaultLog(
      Path file, Consumer<Throwable> traces, Function<Throwable, Optional<String>> blame) {
    this.file = file;
    this.traces = traces;
    this.blame = blame;
  }

  @Override
  public void report(Diagnostic diagnostic) {
    tell(diagnostic, null);
  }

  @Override
  public void report(Throwable failure) {
    report(failure, null, blame.apply(failure).map(id -> "the addin " + id).orElse("the program"));
  }

  @Override
  public void log(Throwable trace) {
    Diagnostic entry =
        Diagnostic.warning(
            null,
            blame.apply(trace).map(id -> "the addin " + id).orElse("the program")
                + ": "
                + trace.getMessage());
    synchronized (this) {
      append(entry, trace);
    }
  }

  @Override
  public synchronized List<Diagnostic> current() {
    return List.copyOf(told.values());
  }

  /** Lets the problems in a folder be told again, since its files have changed. */
  public synchronized void forget(Path folder) {
    told.values()
        .removeIf(
            problem -> problem.location() != null && problem.location().file().startsWith(folder));
  }

  /** Reports an exception whose culprit is known. */
  public void report(Throwable failure, @Nullable Location location, String culprit) {
    if (failure instanceof DiagnosticException explained) {
      tell(explained.diagnostic(), failure);
    } else {
      tell(
          Diagnostic.error(
              location, culprit + " failed: " + failure + " (details are in " + file + ")"),
          failure);
    }
  }

  private void tell(Diagnostic diagnostic, @Nullable Throwable failure) {
    List<Consumer<Diagnostic>> audience;
    synchronized (this) {
      if (told.putIfAbsent(diagnostic.toString(), diagnostic) != null) {
        return;
      }
      if (told.size() > MAX_REMEMBERED) {
        told.remove(told.keySet().iterator().next());
      }
      audience = List.copyOf(listeners);
      if (failure != null) {
        append(diagnostic, failure);
      }
    }
    audience.forEach(listener -> listener.accept(diagnostic));
    if (failure != null) {
      traces.accept(failure);
    }
  }

  private void append(Diagnostic diagnostic, Throwable failure) {
    StringWriter entry = new StringWriter();
    PrintWriter writer = new PrintWriter(entry);
    writer.println(Instant.now() + " " + diagnostic);
    failure.printStackTrace(writer);
    try {
      Files.createDirectories(Objects.requireNonNull(file.getParent()));
      if (Files.exists(file) && Files.size(file) > MAX_LOG_BYTES) {
        Files.move(
            file,
            file.resolveSibling(file.getFileName() + ".old"),
            StandardCopyOption.REPLACE_EXISTING);
      }
      Files.write(
          file,
          entry.toString().getBytes(UTF_8),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    } catch (IOException e) {
      // The listeners still hear of the fault, and there is nowhere else to say this.
    }
  }

  @Override
  public Subscription listen(Consumer<Diagnostic> listener) {
    List<Diagnostic> earlier;
    synchronized (this) {
      earlier = List.copyOf(told.values());
      listeners.add(listener);
    }
    earlier.forEach(listener);
    return () -> listeners.remove(listener);
  }
}
