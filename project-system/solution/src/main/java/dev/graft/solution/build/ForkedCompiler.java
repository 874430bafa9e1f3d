package dev.graft.solution.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Severity;
import dev.graft.solution.api.Jdk;
import dev.graft.solution.api.Processes;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Runs the {@code javac} of another JDK than Graft's, and reads its messages. */
record ForkedCompiler(Compilation job, CompilerMessages messages, Progress progress, Jdk jdk) {

  private static final Pattern MESSAGE =
      Pattern.compile("(?:(.+?):(\\d{1,9}): |(.+\\.(?:java|class\\)?)): |)(error|warning): (.*)");
  private static final Pattern CHATTER = Pattern.compile("\\d+ (error|warning)s?|Note: .*");

  boolean run() throws IOException {
    // A compiler that outlives a killed build must not write among the files of the next.
    Path parent = job.output().resolveSibling("forked");
    FileTree.delete(parent);
    Path work = Files.createTempDirectory(Files.createDirectories(parent), "");
    try {
      Path output = work.resolve("output");
      Files.move(job.output(), output);
      Path log = work.resolve("log");
      int status = await(start(arguments(work, output), work.resolve("arguments"), log));
      Files.move(output, job.output());
      read(new String(Files.readAllBytes(log), UTF_8).lines().toList());
      return status == 0;
    } finally {
      FileTree.delete(parent);
    }
  }

  private List<String> arguments(Path work, Path output) throws IOException {
    Compilation.Previous previous = job.previous();
    Path ownClasses = previous == null ? output : view(previous, work.resolve("previous"));
    List<String> arguments = new ArrayList<>(List.of("-encoding", job.encoding().name()));
    add(arguments, "-d", List.of(output));
    add(arguments, "-s", List.of(job.generated()));
    add(arguments, "-classpath", job.classPathWith(ownClasses));
    add(arguments, "--module-path", job.modulePath());
    add(arguments, "-processorpath", job.processorPath());
    add(arguments, "-sourcepath", job.sourcePath());
    arguments.addAll(job.optionsWith(ownClasses));
    job.sources().forEach(source -> arguments.add(source.toString()));
    return arguments;
  }

  private static void add(List<String> arguments, String option, List<Path> path) {
    if (!path.isEmpty()) {
      arguments.add(option);
      arguments.add(
          path.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
    }
  }

  /** A folder with the old classes that may be seen. */
  private static Path view(Compilation.Previous previous, Path folder) throws IOException {
    Files.createDirectories(folder);
    for (FileTree.Entry entry : FileTree.list(previous.folder())) {
      if (entry.name().endsWith(".class") && !previous.hidden().contains(entry.file())) {
        Path link = folder.resolve(entry.name());
        Files.createDirectories(link.getParent());
        try {
          Files.createLink(link, entry.file());
        } catch (FileSystemException | UnsupportedOperationException e) {
          Files.copy(entry.file(), link);
        }
      }
    }
    return folder;
  }

  private Process start(List<String> arguments, Path argumentFile, Path log) throws IOException {
    Files.write(argumentFile, arguments.stream().map(ForkedCompiler::quote).toList());
    List<String> command = new ArrayList<>(List.of(jdk.tool("javac").toString()));
    command.addAll(
        List.of("-J-Duser.language=en", "-J-Xss4m", "-J-XX:TieredStopAtLevel=1", "-J-Xshare:auto"));
    for (String stream : List.of("file", "stdout", "stderr", "sun.stdout", "sun.stderr")) {
      command.add("-J-D" + stream + ".encoding=UTF-8");
    }
    command.add("@" + argumentFile);
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    process.getOutputStream().close();
    return process;
  }

  private static String quote(String argument) {
    return '"'
        + argument
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\r", "\\r")
        + '"';
  }

  private int await(Process process) {
    try {
      return Processes.await(process, progress);
    } finally {
      process.destroyForcibly().onExit().join();
    }
  }

  /** A message is a heading, the source line with a caret below it, and indented details. */
  private void read(List<String> lines) {
    int next = 0;
    while (next < lines.size()) {
      String line = lines.get(next++);
      Matcher heading = MESSAGE.matcher(line);
      if (!heading.matches()) {
        if (!CHATTER.matcher(line).matches()) {
          messages.remark(line);
        }
        continue;
      }
      StringBuilder words = new StringBuilder(heading.group(5));
      int column = 0;
      for (; next < lines.size(); next++) {
        if (column == 0 && next + 1 < lines.size() && lines.get(next + 1).strip().equals("^")) {
          column = lines.get(++next).indexOf('^') + 1;
        } else if (lines.get(next).startsWith(" ")) {
          words.append('\n').append(lines.get(next));
        } else {
          break;
        }
      }
      String file = heading.group(1) == null ? heading.group(3) : heading.group(1);
      int number = heading.group(2) == null ? 0 : Integer.parseInt(heading.group(2));
      messages.add(
          heading.group(4).equals("error") ? Severity.ERROR : Severity.WARNING,
          file == null || !file.endsWith(".java")
              ? null
              : new Location(Path.of(file), number, column),
          words.toString());
    }
  }
}
