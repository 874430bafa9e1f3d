package dev.graft.assist.change;

import dev.graft.assist.Questions;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Settings;
import dev.graft.core.api.Severity;
import dev.graft.editor.api.TextEditor;
import dev.graft.language.api.Answers;
import dev.graft.language.api.Change;
import dev.graft.language.api.FileChange;
import dev.graft.language.api.Languages;
import dev.graft.language.api.Refactoring;
import dev.graft.language.api.Request;
import dev.graft.language.api.Span;
import dev.graft.language.api.TextEdit;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Tasks;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JCheckBox;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** Takes a refactoring from its questions, through its preview, to the change. */
record Refactorings(
    Questions questions,
    Applier applier,
    Dialogs dialogs,
    Notifications notifications,
    Settings settings,
    Icons icons) {
  private static final String PREVIEW = "assist.preview";

  private record Run(
      TextEditor editor,
      Languages.Provider<Refactoring> provider,
      Function<Progress, Request> about,
      Span selection) {}

  static String labelOf(Languages.Provider<Refactoring> provider) {
    return provider.codon().attribute("label").orElse(provider.codon().id());
  }

  static String groupOf(Languages.Provider<Refactoring> provider) {
    return provider.codon().attribute("group").orElse("refactor").strip();
  }

  private static String titleOf(Run run) {
    return labelOf(run.provider()).replace("…", "");
  }

  void start(TextEditor editor, Languages.Provider<Refactoring> provider) {
    JTextComponent text = editor.textComponent();
    Run run =
        new Run(
            editor,
            provider,
            questions.about(editor),
            new Span(text.getSelectionStart(), text.getSelectionEnd()));
    TypeAhead early = new TypeAhead(text, groupOf(provider).equals("refactor"));
    Tasks.Task task =
        questions.run(
            titleOf(run),
            progress ->
                provider.ask(it -> it.prepare(run.about().apply(progress), run.selection())),
            inputs -> {
              String typed = early.end();
              if (inputs.isEmpty()) {
                perform(
                    run,
                    Answers.initial(inputs),
                    refusal ->
                        notifications.show(Severity.WARNING, titleOf(run), refusal.message()),
                    () -> {});
              } else {
                ask(run, new InputForm(inputs, typed), "");
              }
            });
    early.onEscape(task::cancel);
    task.whenEnded(early::end);
  }

  /** A refused answer brings the form back as it was, with the reason. */
  private void ask(Run run, InputForm form, String complaint) {
    JCheckBox preview =
        new JCheckBox("Preview if other files change", settings.getBoolean(PREVIEW, true));
    preview.setVisible(
        groupOf(run.provider()).equals("refactor")
            && !run.provider().codon().id().startsWith("Extract"));
    String title = titleOf(run);
    if (dialogs.form(
        title,
        groupOf(run.provider()).equals("generate") ? "Generate" : "Refactor",
        form.component(preview, complaint),
        Optional::empty)) {
      settings.put(PREVIEW, preview.isSelected() ? null : "false");
      perform(
          run,
          form.answers(),
          refusal -> ask(run, form, refusal.message()),
          () -> ask(run, form, ""));
    }
  }

  private void perform(
      Run run, Answers answers, Consumer<Diagnostic> refused, Runnable conflictDeclined) {
    questions.run(
        titleOf(run),
        progress ->
            run.provider()
                .ask(it -> it.perform(run.about().apply(progress), run.selection(), answers)),
        change -> {
          if (!finish(run.editor(), change, settings.getBoolean(PREVIEW, true))) {
            if (!change.conflicts().isEmpty()) {
              conflictDeclined.run();
            }
          } else if (groupOf(run.provider()).equals("generate")) {
            reveal(run.editor(), change);
          }
        },
        refused);
  }

  /** Goes to the longest insertion, which may be far from the caret. */
  private static void reveal(TextEditor editor, Change change) {
    for (FileChange file : change.files()) {
      if (file.after().text().equals(editor.text()) && !file.edits().isEmpty()) {
        TextEdit longest =
            Collections.max(file.edits(), Comparator.comparingInt(edit -> edit.text().length()));
        int shift =
            file.edits().stream()
                .takeWhile(edit -> !edit.equals(longest))
                .mapToInt(edit -> edit.text().length() - edit.span().length())
                .sum();
        int offset =
            longest.span().start()
                + shift
                + longest.text().length()
                - longest.text().stripLeading().length();
        editor.select(offset, offset);
      }
    }
  }

  /** For a change that began in no editor. */
  void finish(Change change) {
    finish(null, change, settings.getBoolean(PREVIEW, true));
  }

  /** Conflicts are shown even if no preview is wanted. False if the user declines. */
  boolean finish(@Nullable TextEditor editor, Change change, boolean preview) {
    boolean local =
        editor != null
            && change.files().stream()
                .allMatch(file -> !file.moves() && file.before().file().equals(editor.file()));
    if (change.conflicts().isEmpty()
        && change.files().stream()
            .allMatch(file -> !file.moves() && file.after().text().equals(file.before().text()))) {
      notifications.status(change.title() + ": there is nothing to change");
    } else if ((change.conflicts().isEmpty() && (local || !preview))
        || dialogs.form(
            change.title(),
            change.conflicts().isEmpty() ? "Apply" : "Apply Anyway",
            Preview.of(change, icons),
            Optional::empty)) {
      applier.apply(change, local ? editor : null);
    } else {
      return false;
    }
    return true;
  }
}
