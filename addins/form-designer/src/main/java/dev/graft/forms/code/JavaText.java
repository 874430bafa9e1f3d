package dev.graft.forms.code;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** A source with its syntax tree. It is only parsed: nothing is resolved, and nothing runs. */
record JavaText(String text, CompilationUnitTree unit, SourcePositions positions) {
  static JavaText parse(String text) throws Unreadable {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new Unreadable(
          0, "The designer needs a JDK, and Graft runs on a Java without a compiler.");
    }
    JavaFileObject file =
        new SimpleJavaFileObject(URI.create("memory:///Form.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
          }
        };
    DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  Writer.nullWriter(), files, problems, List.of("-proc:none"), null, List.of(file));
      CompilationUnitTree unit = task.parse().iterator().next();
      for (Diagnostic<?> problem : problems.getDiagnostics()) {
        if (problem.getKind() == Diagnostic.Kind.ERROR) {
          throw new Unreadable(
              (int) Math.max(0, problem.getPosition()),
              "The source has a syntax error: "
                  + problem.getMessage(Locale.ROOT).lines().findFirst().orElse(""));
        }
      }
      return new JavaText(text, unit, Trees.instance(task).getSourcePositions());
    } catch (IOException | IllegalStateException e) {
      throw new Unreadable(
          0,
          e.getCause() instanceof StackOverflowError || e.getCause() instanceof AssertionError
              ? "The source is nested too deeply to be read."
              : "The source cannot be parsed: " + Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }

  int end(Tree tree) {
    return (int) positions.getEndPosition(unit, tree);
  }

  /** The innermost of some classes and their members that lies around an offset. */
  Optional<ClassTree> classAround(List<? extends Tree> members, int offset) {
    for (Tree member : members) {
      if (member instanceof ClassTree type && start(type) < offset && offset < end(type)) {
        return classAround(type.getMembers(), offset).or(() -> Optional.of(type));
      }
    }
    return Optional.empty();
  }
}
