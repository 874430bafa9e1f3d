package dev.graft.solution.build;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Location;
import dev.graft.solution.api.Jdk;
import dev.graft.solution.api.Jdks;
import dev.graft.solution.api.Launcher;
import dev.graft.solution.api.MainClass;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.SourceSet;
import dev.graft.solution.api.Target;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Starts main classes on their solution's JDK. */
final class JavaLauncher implements Launcher {
  private static final String PREVIEW = "--enable-preview";

  private final Directories directories;
  private final Jdks jdks;

  JavaLauncher(Directories directories, Jdks jdks) {
    this.jdks = jdks;
    this.directories = directories;
  }

  @Override
  public List<MainClass> mainClasses(Solution solution, List<Target> targets) {
    Layout layout = new Layout(directories, solution);
    List<MainClass> mains = new ArrayList<>();
    for (Target target : targets) {
      TargetState.read(layout, target).ifPresent(state -> mains.addAll(state.mains()));
    }
    return mains;
  }

  @Override
  public ProcessBuilder command(
      Solution solution, MainClass main, List<String> jvmOptions, List<String> arguments) {
    Layout layout = new Layout(directories, solution);
    SourceSet set = solution.sourceSet(main.target());
    Path argumentFile = layout.argumentFile(main.target());
    List<Path> classPath = layout.path(main.target(), set.runtimePath());

    List<String> command = new ArrayList<>();
    Jdk jdk = jdks.of(solution.folder());
    command.add(jdk.tool("java").toString());
    if (set.compiler().arguments().contains(PREVIEW)) {
      command.add(PREVIEW);
    }
    command.addAll(jvmOptions);
    if (jdk.feature() > 8) {
      writeClassPath(argumentFile, classPath);
      command.add("@" + argumentFile);
    } else {
      // Java 8 reads no argument files.
      command.add("-cp");
      command.add(
          classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
    }
    command.add(main.name());
    command.addAll(arguments);
    return new ProcessBuilder(command)
        .directory(solution.assembly(main.target().assembly()).folder().toFile());
  }

  /** A real class path is too long for a command line on Windows. */
  private static void writeClassPath(Path file, List<Path> classPath) {
    StringJoiner joined = new StringJoiner(File.pathSeparator);
    for (Path entry : classPath) {
      if (entry.toString().contains(File.pathSeparator)) {
        throw new DiagnosticException(
            Location.of(entry),
            "a class path cannot hold a name with '" + File.pathSeparator + "' in it");
      }
      joined.add(entry.toString());
    }
    String quoted =
        joined
            .toString()
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\r", "\\r");
    // The launcher reads the file in the encoding of file names, whatever file.encoding says.
    Charset encoding = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
    try {
      AtomicFiles.write(file, ("-cp \"" + quoted + "\"\n").getBytes(encoding));
    } catch (IOException e) {
      throw DiagnosticException.of(file, "write", e);
    }
  }
}
