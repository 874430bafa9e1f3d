package dev.graft.solution.load;

import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.CompilerOptions;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Need;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Resources;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.SourceSet;
import dev.graft.solution.api.Target;
import dev.graft.solution.cache.Decoder;
import dev.graft.solution.cache.Encoder;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;

/** A solution in a cache file. A change here needs a new version in {@link SolutionCache}. */
final class SolutionFormat {
  private static final int LIBRARY = 0;
  private static final int BUILT = 1;
  private static final int MISSING = 2;

  private SolutionFormat() {}

  record Writer(Encoder out) {
    void solution(Solution solution) {
      out.text(solution.name());
      out.path(solution.folder());
      out.list(solution.assemblies(), this::assembly);
      out.list(solution.definitions(), out::path);
      out.list(solution.problems(), out::diagnostic);
    }

    private void assembly(Assembly assembly) {
      out.text(assembly.name());
      out.path(assembly.folder());
      out.path(assembly.definition());
      sourceSet(assembly.main());
      sourceSet(assembly.test());
      out.list(assembly.problems(), out::diagnostic);
      out.text(assembly.jarName());
      out.list(
          assembly.needs(),
          need -> {
            out.text(need.name());
            out.text(need.neededBy());
          });
      map(assembly.properties());
      out.list(assembly.referencePaths(), out::path);
    }

    private void map(Map<String, String> map) {
      out.list(
          map.entrySet(),
          entry -> {
            out.text(entry.getKey());
            out.text(entry.getValue());
          });
    }

    private void sourceSet(SourceSet set) {
      out.list(set.sources(), this::files);
      out.list(set.resources(), this::resources);
      out.list(set.compilePath(), this::reference);
      out.list(set.runtimePath(), this::reference);
      out.text(set.compiler().encoding().name());
      out.list(set.compiler().arguments(), out::text);
      out.list(set.compiler().processorPath(), this::reference);
    }

    private void files(FileSet files) {
      out.path(files.folder());
      out.list(files.includes(), out::text);
      out.list(files.excludes(), out::text);
    }

    private void resources(Resources resources) {
      files(resources.files());
      out.text(resources.prefix());
      map(resources.replacements());
      map(resources.encodings());
    }

    void reference(Reference reference) {
      if (reference instanceof Reference.Library library) {
        out.number(LIBRARY);
        out.text(library.name());
        out.path(library.file());
      } else if (reference instanceof Reference.Built built) {
        out.number(BUILT);
        out.text(built.target().assembly());
        out.text(built.target().scope().name());
      } else {
        out.number(MISSING);
        out.text(reference.name());
        out.diagnostic(((Reference.Missing) reference).cause());
      }
    }
  }

  record Reader(Decoder in) {
    Solution solution() {
      return new Solution(
          in.text(),
          in.path(),
          in.list(this::assembly),
          in.list(in::path),
          in.list(in::diagnostic));
    }

    private Assembly assembly() {
      return new Assembly(
          in.text(),
          in.path(),
          in.path(),
          sourceSet(),
          sourceSet(),
          in.list(in::diagnostic),
          in.text(),
          in.list(() -> new Need(in.text(), in.text())),
          map(),
          in.list(in::path));
    }

    private SourceSet sourceSet() {
      return new SourceSet(
          in.list(this::files),
          in.list(this::resources),
          in.list(this::reference),
          in.list(this::reference),
          new CompilerOptions(
              Charset.forName(in.text()), in.list(in::text), in.list(this::reference)));
    }

    private FileSet files() {
      return new FileSet(in.path(), in.list(in::text), in.list(in::text));
    }

    private Resources resources() {
      return new Resources(files(), in.text(), map(), map());
    }

    private Map<String, String> map() {
      Map<String, String> map = new HashMap<>();
      for (long left = in.number(); left > 0; left--) {
        map.put(in.text(), in.text());
      }
      return map;
    }

    Reference reference() {
      return switch ((int) in.number()) {
        case LIBRARY -> new Reference.Library(in.text(), in.path());
        case BUILT -> new Reference.Built(new Target(in.text(), Scope.valueOf(in.text())));
        default -> new Reference.Missing(in.text(), in.diagnostic());
      };
    }
  }
}
