package dev.graft.assist.typing;

import dev.graft.assist.Cleanup;
import dev.graft.assist.Indexing;
import dev.graft.assist.Questions;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Subscription;
import dev.graft.editor.api.Decoration;
import dev.graft.editor.api.TextEditor;
import dev.graft.language.api.Checker;
import dev.graft.language.api.Highlighter;
import dev.graft.language.api.Languages;
import dev.graft.language.api.Problem;
import dev.graft.language.api.Request;
import dev.graft.language.api.Trait;
import dev.graft.workbench.api.Lane;
import dev.graft.workbench.api.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the problems and the colours of open files up to date. One file is looked at at a time,
 * those in sight first, and any edit puts it all off.
 */
public final class Checks implements AutoCloseable {
  private static final String SOURCE = "Editor";
  private static final String BUILD = "Build";
  private static final int PAUSE_MILLIS = 300;
  private static final int HIDDEN_MILLIS = 1500;
  private static final int MAX_PROBLEMS = 500;

  private static final class Watched {
    final TextEditor editor;
    final Path file;
    List<Diagnostic> problems = List.of();
    Subscription colours = () -> {};
    boolean stale = true;
    boolean editedSinceCheck = true;
    boolean editedSinceBuild;

    Watched(TextEditor editor) {
      this.editor = editor;
      file = editor.file();
    }
  }

  private record Findings(Map<Diagnostic, Integer> problems, List<Decoration> colours) {}

  private final Questions questions;
  private final Problems problems;
  private final Lane lane;
  private final Cleanup cleanup = new Cleanup();
  private final Timer pause = cleanup.timer(PAUSE_MILLIS, () -> next(false));
  private final Timer idle = cleanup.timer(HIDDEN_MILLIS, () -> next(true));
  private final List<Watched> watched = new ArrayList<>();
  private List<Diagnostic> built = List.of();
  private @Nullable Watched current;

  Checks(Questions questions, Problems problems, Indexing indexing) {
    this.questions = questions;
    this.problems = problems;
    lane = questions.lane().onFailure(() -> show(new Findings(Map.of(), List.of())));
    cleanup.add(indexing.onEnd(this::afterIndexing));
    cleanup.add(problems.onChange(this::followBuild));
    cleanup.add(lane::cancel);
  }

  public Subscription watch(TextEditor editor) {
    Watched entry = new Watched(editor);
    watched.add(entry);
    Cleanup own = new Cleanup();
    own.add(
        editor.onEdit(
            edit -> {
              entry.editedSinceCheck = true;
              entry.editedSinceBuild = true;
              startOver();
            }));
    own.focus(editor.textComponent(), gained -> resume());
    own.add(
        () -> {
          watched.remove(entry);
          entry.colours.close();
          publish(false);
          startOver(); // its unsaved text may have gone with it
        });
    resume();
    return own;
  }

  private void startOver() {
    lane.cancel();
    idle.stop();
    watched.forEach(entry -> entry.stale = true);
    pause.restart();
  }

  // The check under way is let finish, or a slow index could keep the first colours away.
  private void afterIndexing() {
    watched.forEach(entry -> entry.stale = true);
    resume();
  }

  private void resume() {
    if (!lane.isBusy() && !pause.isRunning()) {
      next(false);
    }
  }

  private void next(boolean evenHidden) {
    Watched entry =
        watched.stream()
            .filter(each -> each.stale)
            .min(
                Comparator.comparing((Watched each) -> !each.editor.textComponent().hasFocus())
                    .thenComparing(each -> !each.editor.textComponent().isShowing()))
            .orElse(null);
    if (entry == null || lane.isBusy()) {
      return;
    }
    TextEditor editor = entry.editor;
    if (!evenHidden && !editor.textComponent().isShowing()) {
      idle.restart();
      return;
    }
    entry.stale = false;
    current = entry;
    Languages languages = questions.languages();
    List<Languages.Provider<Checker>> checkers =
        editor.isLarge() || editor.isReadOnly()
            ? List.of()
            : languages.of(Checker.class, entry.file);
    List<Languages.Provider<Highlighter>> highlighters =
        editor.isLarge() ? List.of() : languages.of(Highlighter.class, entry.file);
    Function<Progress, Request> about = questions.about(editor);
    lane.ask(
        progress ->
            new Findings(
                check(checkers, about.apply(progress)),
                colour(highlighters, about.apply(progress))),
        findings -> {
          show(findings);
          next(evenHidden);
        });
  }

  private static Map<Diagnostic, Integer> check(
      List<Languages.Provider<Checker>> checkers, Request request) {
    Map<Diagnostic, Integer> found = new LinkedHashMap<>();
    checkers.stream()
        .flatMap(provider -> provider.ask(checker -> checker.check(request)).stream())
        .sorted(
            Comparator.comparing(Problem::severity)
                .thenComparingInt(problem -> problem.span().start()))
        .limit(MAX_PROBLEMS)
        .forEach(
            problem ->
                found.put(
                    new Diagnostic(
                        problem.severity(),
                        request.document().locate(problem.span().start()),
                        problem.message()),
                    problem.span().length()));
    return found;
  }

  private static List<Decoration> colour(
      List<Languages.Provider<Highlighter>> highlighters, Request request) {
    request.progress().checkCancelled();
    List<Decoration> colours = new ArrayList<>();
    for (Languages.Provider<Highlighter> provider : highlighters) {
      for (Highlighter.Highlight name : provider.ask(it -> it.highlights(request))) {
        styleOf(name)
            .ifPresent(
                style ->
                    colours.add(new Decoration(name.span().start(), name.span().end(), style)));
      }
    }
    colours.sort(Comparator.comparingInt(Decoration::start));
    return colours;
  }

  private static Optional<Decoration.Style> styleOf(Highlighter.Highlight name) {
    if (name.traits().contains(Trait.DEPRECATED)) {
      return Optional.of(Decoration.Style.DEPRECATED);
    } else if (name.traits().contains(Trait.UNUSED)) {
      return Optional.of(Decoration.Style.UNUSED);
    }
    return switch (name.kind()) {
      case METHOD -> Optional.of(Decoration.Style.METHOD);
      case FIELD -> Optional.of(Decoration.Style.FIELD);
      case CONSTANT -> Optional.of(Decoration.Style.CONSTANT);
      case PARAMETER -> Optional.of(Decoration.Style.PARAMETER);
      case VARIABLE, PACKAGE, MODULE -> Optional.of(Decoration.Style.VARIABLE);
      case KEYWORD -> Optional.of(Decoration.Style.KEYWORD);
      case CONSTRUCTOR -> Optional.of(Decoration.Style.TYPE);
      default -> name.kind().isType() ? Optional.of(Decoration.Style.TYPE) : Optional.empty();
    };
  }

  private void show(Findings findings) {
    Watched entry = Objects.requireNonNull(current);
    entry.colours.close();
    entry.colours = entry.editor.decorate(findings.colours());
    entry.editor.setProblemLengths(findings.problems());
    entry.problems = List.copyOf(findings.problems().keySet());
    followBuild(); // first, so that a build that has just ended is not taken for an old one
    if (entry.editedSinceBuild && built.stream().anyMatch(problem -> isIn(problem, entry.file))) {
      built = built.stream().filter(problem -> !isIn(problem, entry.file)).toList();
      problems.set(BUILD, built);
    }
    publish(entry.editedSinceCheck && !entry.problems.isEmpty());
    entry.editedSinceCheck = false;
  }

  private void followBuild() {
    if (!built.equals(problems.of(BUILD))) {
      built = problems.of(BUILD);
      watched.forEach(entry -> entry.editedSinceBuild = entry.editor.isModified());
      publish(false);
    }
  }

  /** What the last build has reported too is listed once. */
  private void publish(boolean evenIfEqual) {
    List<Diagnostic> all =
        watched.stream()
            .flatMap(entry -> entry.problems.stream())
            .filter(problem -> built.stream().noneMatch(other -> isSame(problem, other)))
            .toList();
    if (evenIfEqual || !all.equals(problems.of(SOURCE))) {
      problems.set(SOURCE, all);
    }
  }

  private static boolean isIn(Diagnostic problem, Path file) {
    return problem.location() != null && problem.location().file().equals(file);
  }

  private static boolean isSame(Diagnostic own, Diagnostic other) {
    Location place = Objects.requireNonNull(own.location());
    return own.severity() == other.severity()
        && isIn(other, place.file())
        && Objects.requireNonNull(other.location()).line() == place.line();
  }

  @Override
  public void close() {
    cleanup.close();
    problems.set(SOURCE, List.of());
  }
}
