package dev.graft.assist.change;

import dev.graft.assist.Questions;
import dev.graft.assist.view.CaretMenu;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Progress;
import dev.graft.editor.api.TextEditor;
import dev.graft.language.api.Checker;
import dev.graft.language.api.Languages;
import dev.graft.language.api.Refactoring;
import dev.graft.language.api.Request;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Notifications;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Runs the refactoring with this codon's id, lists those of {@code data-group}, or offers fixes.
 */
record ChangeCommand(
    Codon codon,
    TextEditor editor,
    Questions questions,
    Refactorings refactorings,
    Notifications notifications,
    Icons icons)
    implements Runnable {
  @Override
  public void run() {
    List<Languages.Provider<Refactoring>> all =
        questions.languages().of(Refactoring.class, editor.file());
    Optional<String> group = codon.attribute("data-group");
    if (editor.isReadOnly()) {
      notifications.status("This file is read-only");
    } else if (codon.id().equals("QuickFix")) {
      offerFixes();
    } else if (group.isPresent()) {
      offer(all.stream().filter(each -> Refactorings.groupOf(each).equals(group.get())).toList());
    } else {
      all.stream()
          .filter(each -> each.codon().id().equals(codon.id()))
          .findFirst()
          .ifPresent(each -> refactorings.start(editor, each));
    }
  }

  private void offer(List<Languages.Provider<Refactoring>> choices) {
    if (choices.isEmpty()) {
      notifications.status("This kind of file has none");
      return;
    }
    CaretMenu menu = new CaretMenu();
    choices.forEach(
        each -> menu.add(null, Refactorings.labelOf(each), () -> refactorings.start(editor, each)));
    menu.show(editor);
  }

  private void offerFixes() {
    Function<Progress, Request> about = questions.about(editor);
    String text = editor.text();
    int caret = editor.textComponent().getCaretPosition();
    List<Languages.Provider<Checker>> checkers =
        questions.languages().of(Checker.class, editor.file());
    questions.run(
        "Quick Fix",
        progress ->
            checkers.stream()
                .flatMap(
                    checker -> checker.ask(it -> it.fixes(about.apply(progress), caret)).stream())
                .toList(),
        fixes -> {
          if (fixes.isEmpty()) {
            notifications.status("There is no quick fix here");
          } else if (text.equals(editor.text())) {
            CaretMenu menu = new CaretMenu();
            fixes.stream()
                .limit(20)
                .forEach(
                    fix ->
                        menu.add(
                            icons.named("quick-fix"),
                            fix.title(),
                            () -> refactorings.finish(editor, fix, false)));
            menu.show(editor);
          }
        });
  }
}
