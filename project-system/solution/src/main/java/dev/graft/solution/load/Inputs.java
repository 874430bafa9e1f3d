package dev.graft.solution.load;

import dev.graft.core.api.Addin;
import dev.graft.core.api.Progress;
import dev.graft.solution.api.Jdk;
import dev.graft.solution.api.ProjectType;
import dev.graft.solution.cache.Decoder;
import dev.graft.solution.cache.Encoder;
import dev.graft.solution.cache.Fingerprint;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** Notes what a load depends on, with the state that each thing was in. */
final class Inputs implements ProjectType.Loading {
  private enum Kind {
    CONTENT,
    EXISTENCE,
    VARIABLE,
    PROPERTY
  }

  private record Input(Kind kind, String name) {}

  private final Progress progress;
  private final boolean refresh;
  private final Optional<Jdk> jdk;
  private final Map<Input, Long> states = new ConcurrentHashMap<>();
  private final AtomicLong expiry = new AtomicLong(Long.MAX_VALUE);

  Inputs(Progress progress, boolean refresh) {
    this(progress, refresh, Optional.empty());
  }

  Inputs(Progress progress, boolean refresh, Optional<Jdk> jdk) {
    this.jdk = jdk;
    this.progress = progress;
    this.refresh = refresh;
  }

  @Override
  public Progress progress() {
    return progress;
  }

  @Override
  public Optional<Jdk> jdk() {
    return jdk;
  }

  @Override
  public boolean isRefresh() {
    return refresh;
  }

  @Override
  public void reads(Path fileOrFolder) {
    note(Kind.CONTENT, fileOrFolder.toAbsolutePath().toString());
  }

  @Override
  public void probes(Path fileOrFolder) {
    note(Kind.EXISTENCE, fileOrFolder.toAbsolutePath().toString());
  }

  @Override
  public void readsVariable(String name) {
    note(Kind.VARIABLE, name);
  }

  @Override
  public void readsProperty(String name) {
    note(Kind.PROPERTY, name);
  }

  @Override
  public void expiresAfter(Duration time) {
    expiry.accumulateAndGet(System.currentTimeMillis() + time.toMillis(), Math::min);
  }

  /** An addin under development changes without a new version. */
  void readsCodeOf(Addin addin) {
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(addin.folder(), "*.jar")) {
      jars.forEach(this::reads);
    } catch (IOException e) {
      expiresAfter(Duration.ZERO);
    }
  }

  void write(Encoder out) {
    out.number(expiry.get());
    out.list(
        Map.copyOf(states).entrySet(),
        entry -> {
          out.text(entry.getKey().kind().name());
          out.text(entry.getKey().name());
          out.number(entry.getValue());
        });
  }

  /** Reads what {@link #write} wrote, up to the first input that has changed. */
  static boolean areUnchanged(Decoder in) {
    boolean unchanged = System.currentTimeMillis() < in.number();
    for (long left = in.number(); unchanged && left > 0; left--) {
      unchanged = stateOf(Kind.valueOf(in.text()), in.text()) == in.number();
    }
    return unchanged;
  }

  private void note(Kind kind, String name) {
    states.computeIfAbsent(new Input(kind, name), input -> stateOf(kind, name));
  }

  // Only fingerprints are kept: a variable may hold a password.
  private static long stateOf(Kind kind, String name) {
    Fingerprint state = new Fingerprint();
    try {
      switch (kind) {
        case CONTENT -> addContent(state, Path.of(name));
        case EXISTENCE -> state.add(Files.exists(Path.of(name)) ? 1 : 0);
        case VARIABLE -> Optional.ofNullable(System.getenv(name)).ifPresent(state::add);
        case PROPERTY -> Optional.ofNullable(System.getProperty(name)).ifPresent(state::add);
      }
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      state.add(e.getClass().getName());
    }
    return state.value();
  }

  private static void addContent(Fingerprint state, Path path) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (attributes.isDirectory()) {
      try (Stream<Path> entries = Files.list(path)) {
        entries.map(Path::toString).sorted().forEach(state::add);
      }
    } else if (attributes.isRegularFile()) {
      state.addContent(path, attributes);
    }
  }
}
