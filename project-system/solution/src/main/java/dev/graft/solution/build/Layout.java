package dev.graft.solution.build;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Severity;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Target;
import dev.graft.solution.cache.Fingerprint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Where a solution's build output lies. */
final class Layout {
  private final Solution solution;
  private final Path root;

  Layout(Directories directories, Solution solution) {
    this.solution = solution;
    // The number is the version of this layout and of TargetState's format.
    root =
        directories
            .cache()
            .toAbsolutePath()
            .resolve("build-3")
            .resolve(Directories.keyOf(solution.folder()));
  }

  Path lock() {
    return root.resolve("lock");
  }

  /** Classes and resources, as the last good build left them. */
  Path classes(Target target) {
    return folder(target).resolve("classes");
  }

  /** Where the compiler writes, so that a failed build spoils nothing. */
  Path staging(Target target) {
    return folder(target).resolve("staging");
  }

  Path generatedSources(Target target) {
    return folder(target).resolve("generated");
  }

  Path state(Target target) {
    return folder(target).resolve("state");
  }

  Path analysis(Target target) {
    return folder(target).resolve("analysis");
  }

  Path argumentFile(Target target) {
    return folder(target).resolve("classpath.args");
  }

  /** The target's own classes, followed by the files of {@code references}. */
  List<Path> path(Target target, List<Reference> references) {
    for (Diagnostic problem : solution.assembly(target.assembly()).problems()) {
      if (problem.severity() == Severity.ERROR) {
        throw new DiagnosticException(problem.location(), problem.message());
      }
    }
    List<Path> path = new ArrayList<>(List.of(classes(target)));
    path.addAll(files(references));
    return path;
  }

  List<Path> files(List<Reference> references) {
    List<Path> files = new ArrayList<>();
    for (Reference reference : references) {
      if (reference instanceof Reference.Library library) {
        files.add(library.file());
      } else if (reference instanceof Reference.Built built) {
        files.add(classes(built.target()));
      } else if (reference instanceof Reference.Missing missing) {
        throw new DiagnosticException(missing.cause().location(), missing.cause().message());
      }
    }
    return files;
  }

  private Path folder(Target target) {
    // The hash sets apart names that a file system would not.
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < Math.min(target.assembly().length(), 60); i++) {
      char c = target.assembly().charAt(i);
      name.append(c < 128 && Character.isLetterOrDigit(c) ? c : '-');
    }
    Fingerprint hash = new Fingerprint();
    hash.add(target.assembly());
    name.append('-').append(HexFormat.of().toHexDigits((int) hash.value()));
    return root.resolve(name.toString()).resolve(target.scope() == Scope.MAIN ? "main" : "test");
  }
}
