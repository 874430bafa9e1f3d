package dev.graft.solution.build;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.MainClass;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.SourceSet;
import dev.graft.solution.api.Target;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.Set;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** One run of the JDK's compiler, into a target's staging folder. */
final class Compilation {
  /** How it went, and what was learned on the way. */
  record Result(
      boolean succeeded, boolean processed, List<Diagnostic> diagnostics, List<MainClass> mains) {}

  private static final Set<String> OUTPUT_OPTIONS = Set.of("-d", "-s", "-h");

  private final Target target;
  private final Layout layout;
  private final Progress progress;
  private final SourceSet set;
  private final Location definition;
  private final CompilerMessages messages;
  private boolean processed;

  Compilation(Solution solution, Target target, Layout layout, Progress progress) {
    this.target = target;
    this.layout = layout;
    this.progress = progress;
    set = solution.sourceSet(target);
    definition = Location.of(solution.assembly(target.assembly()).definition());
    messages = new CompilerMessages(definition, set.compiler().encoding());
  }

  Result run(List<Path> sources) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new DiagnosticException(
          null,
          "building needs a JDK, and " + System.getProperty("java.home") + " has no compiler");
    }
    StringWriter log = new StringWriter();
    try (StandardJavaFileManager files =
            compiler.getStandardFileManager(messages, Locale.ROOT, set.compiler().encoding());
        IsolatingFileManager isolated = new IsolatingFileManager(files)) {
      setLocations(compiler, files, sources);
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  log,
                  isolated,
                  messages,
                  options(),
                  null,
                  files.getJavaFileObjectsFromPaths(sources));
      task.setLocale(Locale.ROOT);
      MainClassFinder mains = new MainClassFinder(task, target);
      task.addTaskListener(mains);
      task.addTaskListener(
          new TaskListener() {
            @Override
            public void started(TaskEvent event) {
              processed |= event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING;
              progress.checkCancelled();
            }
          });
      boolean succeeded = task.call();
      progress.checkCancelled();
      return new Result(
          succeeded, processed, messages.diagnostics(succeeded, log.toString()), mains.found());
    } catch (IllegalArgumentException e) {
      String reason = String.valueOf(e.getMessage()).replaceFirst("^error: ", "");
      throw new DiagnosticException(
          definition,
          "the compiler of Java " + Runtime.version().feature() + " refuses its options: " + reason,
          e);
    } catch (RuntimeException | LinkageError | ServiceConfigurationError e) {
      progress.checkCancelled();
      throw crash(e);
    }
  }

  private void setLocations(
      JavaCompiler compiler, StandardJavaFileManager files, List<Path> sources) throws IOException {
    Path generated = Files.createDirectories(layout.generatedSources(target));
    files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(layout.staging(target)));
    files.setLocationFromPaths(StandardLocation.SOURCE_OUTPUT, List.of(generated));

    List<Path> references = layout.files(set.compilePath());
    List<Path> modules = ModulePath.select(compiler, files, sources, references);
    List<Path> classPath = new ArrayList<>(List.of(layout.staging(target)));
    references.stream().filter(entry -> !modules.contains(entry)).forEach(classPath::add);
    files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
    if (!modules.isEmpty()) {
      files.setLocationFromPaths(StandardLocation.MODULE_PATH, modules);
    }
    if (!set.compiler().processorPath().isEmpty()) {
      files.setLocationFromPaths(
          StandardLocation.ANNOTATION_PROCESSOR_PATH, layout.files(set.compiler().processorPath()));
    }

    List<Path> sourcePath = new ArrayList<>(List.of(generated));
    for (FileSet root : set.sources()) {
      // On the source path, a module descriptor would be compiled even when it is left out.
      Path descriptor = root.folder().resolve(ModulePath.DESCRIPTOR);
      if (Files.isDirectory(root.folder())
          && (sources.contains(descriptor) || !Files.exists(descriptor))) {
        sourcePath.add(root.folder());
      }
    }
    files.setLocationFromPaths(StandardLocation.SOURCE_PATH, sourcePath);
  }

  private List<String> options() {
    // Those warnings are about the JDK that Graft runs on, not about the project.
    List<String> options = new ArrayList<>(List.of("-Xlint:-options"));
    Iterator<String> arguments = set.compiler().arguments().iterator();
    while (arguments.hasNext()) {
      String argument = arguments.next();
      if (OUTPUT_OPTIONS.contains(argument) && arguments.hasNext()) {
        arguments.next(); // nothing is written into the project
      } else if (!argument.startsWith("-J")) {
        options.add(argument);
      }
    }
    return options;
  }

  /** Names the code that threw: the first that is not the JDK's is a processor or a plugin. */
  private DiagnosticException crash(Throwable failure) {
    Throwable cause = failure.getCause() == null ? failure : failure.getCause();
    String culprit = "the compiler";
    for (StackTraceElement frame : cause.getStackTrace()) {
      if (frame.getClassName().startsWith(Compilation.class.getName())) {
        break;
      } else if (frame.getModuleName() == null) {
        culprit = frame.getClassName();
      }
    }
    return new DiagnosticException(definition, culprit + " failed: " + cause, failure);
  }
}
