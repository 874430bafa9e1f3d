package dev.graft.assist;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Faults;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Severity;
import dev.graft.editor.api.TextEditor;
import dev.graft.language.api.Document;
import dev.graft.language.api.Languages;
import dev.graft.language.api.Request;
import dev.graft.language.api.Workspace;
import dev.graft.workbench.api.Lane;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Tasks;
import dev.graft.workbench.api.Workbench;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/** Puts questions to providers, about the text as it is at the moment of asking. */
public final class Questions {
  private final Languages languages;
  private final Workbench workbench;
  private final OpenFolder folder;
  private final Tasks tasks;
  private final Notifications notifications;
  private final Faults faults;

  Questions(
      Languages languages,
      Workbench workbench,
      OpenFolder folder,
      Tasks tasks,
      Notifications notifications,
      Faults faults) {
    this.languages = languages;
    this.workbench = workbench;
    this.folder = folder;
    this.tasks = tasks;
    this.notifications = notifications;
    this.faults = faults;
  }

  public Languages languages() {
    return languages;
  }

  /** The first provider of a feature for an editor's file. */
  public <T> Optional<Languages.Provider<T>> provider(Class<T> feature, TextEditor editor) {
    return languages.of(feature, editor.file()).stream().findFirst();
  }

  /** The editors that have their text. */
  public List<TextEditor> editors() {
    return workbench.editors().stream()
        .filter(TextEditor.class::isInstance)
        .map(TextEditor.class::cast)
        .filter(TextEditor::hasText)
        .toList();
  }

  public Workspace workspace() {
    return Workspace.inWindow(
        folder.path().orElse(null),
        editors().stream().filter(TextEditor::isModified).map(Questions::document).toList());
  }

  /** Takes the text now, and makes requests about it on any thread. */
  public Function<Progress, Request> about(TextEditor editor) {
    Document document = document(editor);
    Workspace workspace = workspace();
    return progress -> new Request(document, workspace, progress);
  }

  private static Document document(TextEditor editor) {
    return new Document(editor.file(), editor.text(), editor.charset());
  }

  /** For questions that nobody asked for by a command. */
  public Lane lane() {
    return new Lane(this::failed);
  }

  /** Asks the file's first provider of a feature, if it has one. */
  public <T, R> void ask(
      Lane lane,
      TextEditor editor,
      Class<T> feature,
      BiFunction<T, Request, R> question,
      Consumer<R> answer) {
    provider(feature, editor)
        .ifPresent(
            provider -> {
              Function<Progress, Request> request = about(editor);
              lane.ask(
                  progress -> provider.ask(it -> question.apply(it, request.apply(progress))),
                  answer);
            });
  }

  /** Runs a command's work with progress and Cancel. A refusal is shown with its reason. */
  public <R> Tasks.Task run(String title, Function<Progress, R> work, Consumer<R> done) {
    return run(
        title,
        work,
        done,
        refusal -> notifications.show(Severity.WARNING, title, refusal.message()));
  }

  /** The same, with the caller's own way to show a refusal. */
  public <R> Tasks.Task run(
      String title, Function<Progress, R> work, Consumer<R> done, Consumer<Diagnostic> refused) {
    return tasks.<Runnable>run(
        title,
        progress -> {
          try {
            R result = work.apply(progress);
            progress.checkCancelled();
            return () -> done.accept(result);
          } catch (DiagnosticException e) {
            return () -> refused.accept(e.diagnostic());
          }
        },
        Runnable::run);
  }

  private void failed(Throwable failure) {
    if (failure instanceof DiagnosticException refusal) {
      notifications.status(refusal.diagnostic().message());
    } else {
      faults.report(failure);
    }
  }
}
