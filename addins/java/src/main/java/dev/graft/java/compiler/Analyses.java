package dev.graft.java.compiler;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.java.project.Project;
import dev.graft.java.project.Projects;
import dev.graft.java.text.Skeleton;
import dev.graft.language.api.Document;
import dev.graft.language.api.Request;
import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** The service that shares one analysis of a text among errors, colours, hover and the rest. */
public final class Analyses {
  /** A file of more characters is not analysed while it is edited. */
  public static final int MAX_LENGTH = 3_000_000;

  private static final int KEPT = 3;

  private static final class Entry {
    final Document document;
    final Object version;
    SoftReference<Source> source = new SoftReference<>(null);

    Entry(Document document, Object version) {
      this.document = document;
      this.version = version;
    }
  }

  private final Projects projects;
  private final Deque<Entry> recent = new ArrayDeque<>();

  public Analyses(Projects projects) {
    this.projects = projects;
  }

  public Projects projects() {
    return projects;
  }

  /** Asks a question of the request's document. Nothing of the compiler's may be kept after it. */
  public <T> T ask(Request request, Function<Source, T> question) {
    Document document = request.document();
    if (document.text().length() > MAX_LENGTH) {
      throw new DiagnosticException(
          Location.of(document.file()),
          "this file has over 3 million characters, so it is not analysed");
    }
    Project project = projects.around(request);
    Entry entry =
        entry(
            document,
            List.of(project.version(), project.unitOf(document.file()).processors().areBlocked()));
    synchronized (entry) {
      return working(
          () -> {
            request.progress().checkCancelled();
            Source source = entry.source.get();
            if (source == null) {
              source = analyse(project, document, request.progress());
              entry.source = new SoftReference<>(source);
            }
            return question.apply(source);
          });
    }
  }

  /**
   * Where a half-written body makes the compiler throw, the rest of the file is analysed without
   * it.
   */
  private static Source analyse(Project project, Document document, Progress progress) {
    try {
      return Compilation.whole(project, document, progress);
    } catch (DiagnosticException e) {
      List<Integer> faults =
          Syntax.parse(document).diagnostics().stream()
              .map(each -> (int) each.getPosition())
              .toList();
      String rest =
          Skeleton.of(document.text())
              .keeping(body -> body.missing() == 0 && faults.stream().noneMatch(body::holds));
      return Compilation.analyse(
          project, new Compilation.Root(document, rest), Compilation.Depth.FLOW, progress);
    }
  }

  /** Does some work with the compiler, and then closes the jars that it has opened. */
  public <T> T working(Supplier<T> work) {
    try {
      return work.get();
    } finally {
      projects.libraries().release();
    }
  }

  private synchronized Entry entry(Document document, Object version) {
    Entry entry =
        recent.stream()
            .filter(old -> old.document.equals(document) && old.version.equals(version))
            .findFirst()
            .orElseGet(() -> new Entry(document, version));
    recent.removeIf(old -> old.document.file().equals(document.file()));
    recent.addFirst(entry);
    if (recent.size() > KEPT) {
      recent.removeLast();
    }
    return entry;
  }
}
