package dev.graft.solution.build;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.Set;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Runs the compiler of Graft's own JDK, in this process, where it stays warm. */
record OwnCompiler(Compilation job, CompilerMessages messages, Progress progress) {
  boolean run() throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new DiagnosticException(
          null,
          "building needs a JDK, and " + System.getProperty("java.home") + " has no compiler");
    }
    Compilation.Previous previous = job.previous();
    Path ownClasses = previous == null ? job.output() : previous.folder();
    StringWriter log = new StringWriter();
    try (StandardJavaFileManager files =
            compiler.getStandardFileManager(messages, Locale.ROOT, job.encoding());
        IsolatingFileManager isolated =
            new IsolatingFileManager(files, previous == null ? Set.of() : previous.hidden())) {
      set(files, StandardLocation.CLASS_OUTPUT, List.of(job.output()));
      set(files, StandardLocation.SOURCE_OUTPUT, List.of(job.generated()));
      set(files, StandardLocation.CLASS_PATH, job.classPathWith(ownClasses));
      set(files, StandardLocation.MODULE_PATH, job.modulePath());
      set(files, StandardLocation.ANNOTATION_PROCESSOR_PATH, job.processorPath());
      set(files, StandardLocation.SOURCE_PATH, job.sourcePath());
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  log,
                  isolated,
                  messages,
                  job.optionsWith(ownClasses),
                  null,
                  files.getJavaFileObjectsFromPaths(job.sources()));
      task.setLocale(Locale.ROOT);
      task.addTaskListener(
          new TaskListener() {
            @Override
            public void started(TaskEvent event) {
              progress.checkCancelled();
            }
          });
      boolean succeeded = task.call();
      progress.checkCancelled();
      log.toString().lines().forEach(messages::remark);
      return succeeded;
    } catch (IllegalArgumentException e) {
      String reason = String.valueOf(e.getMessage()).replaceFirst("^error: ", "");
      throw new DiagnosticException(
          messages.definition(),
          "the compiler of Java " + Runtime.version().feature() + " refuses its options: " + reason,
          e);
    } catch (RuntimeException | LinkageError | ServiceConfigurationError e) {
      progress.checkCancelled();
      throw crash(e);
    }
  }

  private static void set(StandardJavaFileManager files, StandardLocation place, List<Path> path)
      throws IOException {
    if (!path.isEmpty()) {
      files.setLocationFromPaths(place, path);
    }
  }

  /** Names the code that threw: the first that is not the JDK's is a processor or a plugin. */
  private DiagnosticException crash(Throwable failure) {
    Throwable cause = failure.getCause() == null ? failure : failure.getCause();
    String culprit = "the compiler";
    for (StackTraceElement frame : cause.getStackTrace()) {
      if (frame.getClassName().startsWith(OwnCompiler.class.getName())) {
        break;
      } else if (frame.getModuleName() == null) {
        culprit = frame.getClassName();
      }
    }
    return new DiagnosticException(messages.definition(), culprit + " failed: " + cause, failure);
  }
}
