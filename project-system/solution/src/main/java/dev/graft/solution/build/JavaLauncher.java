package dev.graft.solution.build;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Location;
import dev.graft.solution.api.Deployer;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Jdk;
import dev.graft.solution.api.Jdks;
import dev.graft.solution.api.Launcher;
import dev.graft.solution.api.MainClass;
import dev.graft.solution.api.RunSettings;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Target;
import dev.graft.solution.api.Trust;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Starts main classes and deployments. */
final class JavaLauncher implements Launcher {
  /** What is started, apart from its settings. {@code folder} is the default working folder. */
  private record Start(
      String main,
      List<Target> targets,
      List<Path> classPath,
      Path argumentFile,
      Path folder,
      Map<String, Path> tags) {}

  private static final String PREVIEW = "--enable-preview";
  private static final Pattern TAG = Pattern.compile("\\$\\{\\w+}");

  private final Directories directories;
  private final Jdks jdks;

  private final Trust trust;

  JavaLauncher(Directories directories, Jdks jdks, Trust trust) {
    this.trust = trust;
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
  public ProcessBuilder command(Solution solution, MainClass main, RunSettings settings) {
    Layout layout = new Layout(directories, solution);
    List<Path> classPath =
        layout.path(main.target(), solution.sourceSet(main.target()).runtimePath());
    Path folder = solution.assembly(main.target().assembly()).folder();
    return command(
        solution,
        new Start(
            main.name(),
            List.of(main.target()),
            classPath,
            layout.argumentFile(main.target()),
            folder,
            Map.of()),
        settings);
  }

  @Override
  public ProcessBuilder command(
      Solution solution, Deployment deployment, Deployer.Deployed deployed, RunSettings settings) {
    // A word that starts like an option or an argument file would not be taken for a class.
    if (!deployment.main().matches("\\p{javaJavaIdentifierStart}[\\p{javaJavaIdentifierPart}.]*")) {
      throw new DiagnosticException(
          deployment.declared(),
          deployment.main().isEmpty()
              ? deployment.name() + " has no main class"
              : "'" + deployment.main() + "' is not the name of a class");
    }
    if (deployed.classPath().isEmpty()) {
      throw new DiagnosticException(
          deployment.declared(),
          deployment.name() + " has no jars outside archives, so nothing can be run");
    }
    List<Target> targets =
        deployment.assemblies().stream().map(name -> new Target(name, Scope.MAIN)).toList();
    Path argumentFile =
        directories
            .cache()
            .toAbsolutePath()
            .resolve("run-1")
            .resolve(Directories.keyOf(deployed.appDir()));
    return command(
        solution,
        new Start(
            deployment.main(),
            targets,
            deployed.classPath(),
            argumentFile,
            deployed.appDir(),
            Map.of("${AppDir}", deployed.appDir())),
        settings);
  }

  private ProcessBuilder command(Solution solution, Start start, RunSettings settings) {
    Map<String, Path> tags = new HashMap<>(start.tags());
    tags.put("${SolutionDir}", solution.folder());
    tags.put("${UserDir}", directories.user().toAbsolutePath());
    UnaryOperator<String> expand =
        text ->
            TAG.matcher(text)
                .replaceAll(
                    tag ->
                        Matcher.quoteReplacement(
                            Objects.toString(tags.get(tag.group()), tag.group())));
    Jdk jdk = jdkOf(solution, expand.apply(settings.jdk()));
    List<String> command = new ArrayList<>(List.of(jdk.tool("java").toString()));
    if (start.targets().stream()
        .anyMatch(target -> solution.sourceSet(target).compiler().arguments().contains(PREVIEW))) {
      command.add(PREVIEW);
    }
    settings.jvmOptions().stream().map(expand).forEach(command::add);
    if (jdk.feature() > 8) {
      writeClassPath(start.argumentFile(), start.classPath());
      command.add("@" + start.argumentFile());
    } else {
      // Java 8 reads no argument files.
      command.add("-cp");
      command.add(
          start.classPath().stream()
              .map(Path::toString)
              .collect(Collectors.joining(File.pathSeparator)));
    }
    command.add(start.main());
    settings.arguments().stream().map(expand).forEach(command::add);
    ProcessBuilder builder = new ProcessBuilder(command);
    try {
      Path folder =
          settings.workingFolder().isEmpty()
              ? start.folder()
              : solution
                  .folder()
                  .resolve(expand.apply(settings.workingFolder().replace('\\', '/')))
                  .normalize();
      if (!settings.workingFolder().isEmpty() && !Files.isDirectory(folder)) {
        throw new DiagnosticException(Location.of(folder), "the working folder does not exist");
      }
      settings
          .environment()
          .forEach((name, value) -> builder.environment().put(name, expand.apply(value)));
      return builder.directory((Files.isDirectory(folder) ? folder : solution.folder()).toFile());
    } catch (IllegalArgumentException e) {
      throw new DiagnosticException(null, "in the run settings: " + e.getMessage(), e);
    }
  }

  private Jdk jdkOf(Solution solution, String named) {
    if (named.isEmpty()) {
      return jdks.of(solution.folder());
    }
    Jdk jdk = jdks.find(named, solution.folder());
    if (!jdk.equals(jdks.own())
        && !jdks.installed().contains(jdk)
        && !trust.request(solution.folder(), "a JDK that it names")) {
      throw new DiagnosticException(
          Location.of(jdk.home()), "this JDK runs only once the solution's folder is trusted");
    }
    return jdk;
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
