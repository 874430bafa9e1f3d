package dev.graft.debuggerui;

import dev.graft.core.api.Codon;
import dev.graft.debugger.api.Breakpoint;
import dev.graft.debuggerui.breakpoints.BreakpointForm;
import dev.graft.debuggerui.breakpoints.Mark;
import dev.graft.debuggerui.breakpoints.Marks;
import dev.graft.editor.api.TextEditor;
import dev.graft.workbench.api.Dialogs;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Making and changing breakpoints: on the caret's line, or the one selected in their pad. */
record BreakpointCommand(
    Codon codon, Marks marks, Dialogs dialogs, Optional<TextEditor> editor, Optional<Mark> selected)
    implements Runnable {
  @Override
  public void run() {
    switch (codon.required("data-action")) {
      case "toggle" ->
          editor
              .map(TextEditor::position)
              .ifPresent(caret -> marks.toggle(caret.file(), caret.line()));
      case "line" -> editor.ifPresent(this::editLine);
      case "new" ->
          new BreakpointForm(new Breakpoint(new Breakpoint.Thrown("", true, true, true)), "")
              .ask(dialogs, "New Breakpoint")
              .ifPresent(marks::add);
      case "edit" -> selected.ifPresent(this::edit);
      case "switch" ->
          selected.ifPresent(
              mark -> marks.change(mark, mark.breakpoint().enabled(!mark.breakpoint().enabled())));
      case "remove" -> selected.ifPresent(mark -> marks.remove(List.of(mark)));
      default -> {
        if (!marks.all().isEmpty()
            && dialogs.ask(
                    "Remove All Breakpoints",
                    marks.all().size() == 1
                        ? "Remove this solution's only breakpoint?"
                        : "Remove all " + marks.all().size() + " of this solution's breakpoints?",
                    "Remove",
                    "Cancel")
                == 0) {
          marks.remove(marks.all());
        }
      }
    }
  }

  private void editLine(TextEditor text) {
    int line = text.position().line();
    marks
        .at(text.file(), line)
        .ifPresentOrElse(
            this::edit,
            () ->
                new BreakpointForm(
                        new Breakpoint(new Breakpoint.Line(text.file(), line)),
                        lineOf(text.file(), line))
                    .ask(dialogs, "New Breakpoint")
                    .ifPresent(marks::add));
  }

  private void edit(Mark mark) {
    String text =
        mark.breakpoint().trigger() instanceof Breakpoint.Line line
            ? lineOf(line.file(), mark.line())
            : "";
    new BreakpointForm(mark.breakpoint(), text)
        .ask(dialogs, "Edit Breakpoint")
        .ifPresent(changed -> marks.change(mark, changed));
  }

  private String lineOf(Path file, int line) {
    return editor
        .filter(text -> text.file().equals(file) && text.hasText())
        .flatMap(text -> text.text().substring(text.startOf(line)).lines().findFirst())
        .orElse("");
  }
}
