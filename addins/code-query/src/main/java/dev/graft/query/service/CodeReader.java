package dev.graft.query.service;

import dev.graft.core.api.AtomicFiles;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.query.api.CodeBase;
import dev.graft.query.api.CodeBases;
import dev.graft.query.bytecode.ClassStore;
import dev.graft.query.lang.Queries;
import dev.graft.query.lang.QueryException;
import dev.graft.query.model.Model;
import dev.graft.query.model.Origin;
import dev.graft.query.rules.Statement;
import dev.graft.solution.api.Builder;
import dev.graft.solution.api.Solution;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** The {@link CodeBases} service. */
public final class CodeReader implements CodeBases {
  private final Queries queries = new Queries();
  private final Builder builder;

  /** For completing names. It keeps no build alive that the window has let go. */
  private volatile WeakReference<Model> latest = new WeakReference<>(null);

  CodeReader(Builder builder) {
    this.builder = builder;
  }

  public Queries queries() {
    return queries;
  }

  public Optional<Model> latest() {
    return Optional.ofNullable(latest.get());
  }

  @Override
  public CodeBase read(Solution solution, @Nullable Path baseline, Progress progress) {
    Inputs inputs = new Inputs().add(solution, builder);
    Inputs older = null;
    try {
      older = baseline == null ? null : new Inputs().add(baseline);
    } catch (DiagnosticException e) {
      inputs.addGap(e.diagnostic());
    }
    Analysis analysis =
        new Analysis(
            queries,
            inputs,
            new Analysis.Options(
                solution.name(),
                solution.folder().resolve(RULES_FILE),
                older,
                List.of(),
                Duration.ofSeconds(Analysis.DEFAULT_SECONDS)),
            progress);
    latest = new WeakReference<>(analysis.model());
    return analysis;
  }

  @Override
  public void snapshot(Solution solution, Path folder, Progress progress) {
    Inputs inputs = new Inputs().add(solution, builder);
    if (!inputs.gaps.isEmpty()) {
      throw new DiagnosticException(inputs.gaps.get(0).location(), inputs.gaps.get(0).message());
    }
    try {
      Map<Path, byte[]> jars = new HashMap<>();
      for (Origin origin : inputs.origins) {
        jars.put(
            folder.resolve(
                origin.name().replace(" (tests)", "-tests").replaceAll("[/\\\\:]", "_") + ".jar"),
            pack(origin.classes(), progress));
      }
      for (Map.Entry<Path, byte[]> jar : jars.entrySet()) {
        AtomicFiles.write(jar.getKey(), jar.getValue());
      }
      try (Stream<Path> files = Files.list(folder)) {
        for (Path old :
            files
                .filter(file -> file.toString().endsWith(".jar") && !jars.containsKey(file))
                .toList()) {
          Files.delete(old);
        }
      }
    } catch (IOException e) {
      throw DiagnosticException.of(folder, "write", e);
    }
  }

  private static byte[] pack(Path classes, Progress progress) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ClassStore store = new ClassStore(classes);
        ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String name : store.classFiles()) {
        progress.checkCancelled();
        zip.putNextEntry(new ZipEntry(name));
        zip.write(store.read(name));
      }
    }
    return bytes.toByteArray();
  }

  @Override
  public Optional<String> queryAt(Path file, String text, int offset) {
    Statement statement = Statement.at(Statement.split(text, Statement.holdsQueries(file)), offset);
    if (statement == null || statement.query().isEmpty()) {
      return Optional.empty();
    }
    try {
      queries.compile(statement.query());
      return Optional.of(statement.queryText(text));
    } catch (QueryException e) {
      Diagnostic problem = e.in(file, text);
      throw new DiagnosticException(problem.location(), problem.message(), e);
    }
  }
}
