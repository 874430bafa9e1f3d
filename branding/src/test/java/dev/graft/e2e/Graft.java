package dev.graft.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.e2e.probe.Probe;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The built distribution, run by its launcher with a user directory of its own. */
final class Graft implements AutoCloseable {
  static final Path BUILT = Path.of(System.getProperty("graft.distribution"));

  /** What a command left behind. */
  record Result(int status, String out, String err) {}

  final Path userDir;
  final Map<String, String> environment = new HashMap<>();

  private final Path home;
  private final Path scratch;
  private final List<Process> started = new ArrayList<>();

  /** {@code scratch} is a folder of the test's own. It is also where Graft is started. */
  Graft(Path scratch) {
    this(BUILT, scratch);
  }

  Graft(Path home, Path scratch) {
    this.home = home;
    this.scratch = scratch;
    userDir = scratch.resolve("user dir");
    environment.put("GRAFT_USER_DIR", userDir.toString());
    // Swing's own chooser is one that the tests can see into.
    environment.put("GRAFT_OPTS", "-Dflatlaf.useSystemFileChooser=false");
    if (home.equals(BUILT) && File.separatorChar == '/') {
      shareClassArchives();
    }
  }

  // Otherwise every test would pay for a first start.
  private void shareClassArchives() {
    try {
      Files.createDirectories(archives().getParent());
      if (!Files.exists(archives())) {
        Files.createSymbolicLink(
            archives(),
            Files.createDirectories(
                Path.of("target", "class-archives" + System.getProperty("graft.fork", ""))
                    .toAbsolutePath()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A copy of the distribution in {@code scratch}, without the named addins' folders. */
  static Graft without(Path scratch, String... addins) throws IOException {
    Path copy = scratch.resolve("graft copy");
    try (Stream<Path> files = Files.walk(BUILT)) {
      for (Path file : files.toList()) {
        if (Stream.of(addins)
            .noneMatch(addin -> file.startsWith(BUILT.resolve("addins").resolve(addin)))) {
          Files.copy(
              file, copy.resolve(BUILT.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
        }
      }
    }
    return new Graft(copy, scratch);
  }

  /** Unpacks the one folder of the built zip as {@code home}. */
  static void unzip(Path home) throws IOException {
    try (FileSystem zip =
            FileSystems.newFileSystem(
                Path.of(System.getProperty("graft.zip")),
                Map.of("enablePosixFileAttributes", true));
        Stream<Path> top = Files.list(zip.getPath("/"));
        Stream<Path> entries = Files.walk(top.findFirst().orElseThrow())) {
      for (Path entry : entries.toList()) {
        Path copy =
            Files.copy(
                entry,
                home.resolve(entry.subpath(0, 1).toAbsolutePath().relativize(entry).toString()));
        if (Files.isRegularFile(entry) && File.separatorChar == '/') {
          Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(entry));
        }
      }
    }
  }

  /** Writes a file and the folders above it. */
  static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Compiles an addin into the user directory. {@code body} follows its manifest's Runtime. */
  Path install(String id, String body, String... sources) throws IOException {
    return install(id, List.of("graft.workbench"), body, sources);
  }

  /** The same, for an addin that needs others than the workbench. */
  Path install(String id, List<String> needs, String body, String... sources) throws IOException {
    Path folder = userDir.resolve("addins").resolve(id);
    Workshop.compile(folder.resolve("src"), folder.resolve("classes"), sources);
    write(
        folder.resolve(id + ".addin"),
        """
        <AddIn>
          <Manifest><Identity name="%s" version="1.0"/>%s</Manifest>
          <Runtime><Import jar="classes"/></Runtime>
        %s</AddIn>
        """
            .formatted(id, Workshop.dependencies(needs), body));
    return folder;
  }

  Result run(String... arguments) {
    return runWithInput("", arguments);
  }

  /** Runs a command that must end with status 0. */
  Result succeed(String... arguments) {
    Result result = run(arguments);
    assertThat(result.status()).as("%s: %s", List.of(arguments), result).isZero();
    return result;
  }

  Result runWithInput(String input, String... arguments) {
    try {
      Path out = Files.createTempFile(scratch, "out", ".txt");
      Path err = Files.createTempFile(scratch, "err", ".txt");
      Process process =
          start(launcher(arguments).redirectOutput(out.toFile()).redirectError(err.toFile()));
      try (OutputStream in = process.getOutputStream()) {
        in.write(input.getBytes(UTF_8));
      }
      Wait.until("graft " + String.join(" ", arguments) + " to end", () -> !process.isAlive());
      return new Result(
          process.exitValue(),
          Files.readString(out).replace("\r\n", "\n"),
          Files.readString(err).replace("\r\n", "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Runs the real Git, without the settings of whoever runs the tests, and gives what it prints.
   */
  String git(Path folder, String... arguments) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().putAll(environment);
    builder.environment().put("GIT_CONFIG_GLOBAL", scratch.resolve("no settings").toString());
    Process process = start(builder);
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    return said;
  }

  /** Opens the window, and returns once it has the keyboard. */
  Ide open(String... arguments) throws IOException {
    String probe = Probe.class.getName().replace('.', '/') + ".class";
    Path copy =
        install(
                "probe",
                "<Path name='/Graft/Workbench/Startup'><Class id='Probe' class='"
                    + Probe.class.getName()
                    + "'/></Path>")
            .resolve("classes")
            .resolve(probe);
    Files.createDirectories(copy.getParent());
    try (InputStream in = Probe.class.getResourceAsStream("/" + probe)) {
      Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
    }
    Path err = Files.createTempFile(scratch, "err", ".txt");
    return new Ide(start(launcher(arguments).redirectError(err.toFile())), err);
  }

  /** Starts a command and does not wait for it. */
  Process start(String... arguments) throws IOException {
    return start(
        launcher(arguments)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD));
  }

  /** The same, with all that it prints going to a file. */
  Process start(Path log, String... arguments) throws IOException {
    return start(launcher(arguments).redirectErrorStream(true).redirectOutput(log.toFile()));
  }

  private ProcessBuilder launcher(String... arguments) {
    // A program of its own has a launcher of its own name.
    String windows = home.resolve("bin").toFile().list((bin, name) -> name.endsWith(".cmd"))[0];
    List<String> command =
        new ArrayList<>(
            List.of(
                home.resolve("bin")
                    .resolve(File.separatorChar == '/' ? windows.replace(".cmd", "") : windows)
                    .toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(scratch.toFile());
    builder.environment().putAll(environment);
    return builder;
  }

  private Process start(ProcessBuilder builder) throws IOException {
    Process process = builder.start();
    started.add(process);
    return process;
  }

  /** As {@code kill -9} does, to the process and all that it started. */
  static void kill(Process process) {
    List<ProcessHandle> below = process.descendants().toList();
    process.destroyForcibly();
    below.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  @Override
  public void close() {
    started.forEach(Graft::kill);
    if (Files.isSymbolicLink(archives())) {
      archives().toFile().delete();
    }
  }

  private Path archives() {
    return userDir.resolve("cache").resolve("classes");
  }
}
