package dev.graft.codeview;

import dev.graft.codeview.edit.Outcome;
import dev.graft.core.api.AddinTree;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Faults;
import dev.graft.core.api.Location;
import dev.graft.core.api.Settings;
import dev.graft.editor.api.CodeLook;
import dev.graft.editor.api.Edit;
import dev.graft.editor.api.TextEditor;
import dev.graft.language.api.Document;
import dev.graft.language.api.Grammar;
import dev.graft.language.api.Languages;
import dev.graft.language.api.Workspace;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Lane;
import dev.graft.workbench.api.Menus;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.OpenFolder;
import dev.graft.workbench.api.Problems;
import dev.graft.workbench.api.Workbench;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/** What the view uses of the rest of the program. */
record Services(
    AddinTree tree,
    Languages languages,
    Workbench workbench,
    OpenFolder folder,
    Settings settings,
    CodeLook look,
    Menus menus,
    Icons icons,
    Problems problems,
    Notifications notifications,
    Faults faults) {
  /** Past this, a parse after each edit would be felt. */
  private static final int MAX_CHARACTERS = 2_000_000;

  Optional<Grammar> grammarOf(Path file) {
    return languages.of(Grammar.class, file).stream()
        .findFirst()
        .map(provider -> provider.ask(grammar -> grammar));
  }

  Grammar requireGrammar(Path file) {
    return grammarOf(file)
        .orElseThrow(() -> new DiagnosticException(null, "no addin knows this file's structure"));
  }

  /** The editor's text, unless it is past the limit. */
  static Document documentOf(TextEditor editor) {
    if (editor.text().length() > MAX_CHARACTERS) {
      throw new DiagnosticException(
          Location.of(editor.file()),
          "this file has more than 2 million characters, so it is only shown as text");
    }
    return textOf(editor);
  }

  private static Document textOf(TextEditor editor) {
    return new Document(editor.file(), editor.text(), editor.charset());
  }

  Workspace workspace() {
    return Workspace.inWindow(
        folder.path().orElse(null),
        workbench.editors().stream()
            .filter(
                each ->
                    each instanceof TextEditor editor && editor.hasText() && editor.isModified())
            .map(each -> textOf((TextEditor) each))
            .toList());
  }

  /** Asks the file's first provider of a feature, if it has one. It blocks. */
  <T, R> Optional<R> ask(Class<T> feature, Path file, Function<T, Optional<R>> question) {
    return languages.of(feature, file).stream()
        .findFirst()
        .flatMap(provider -> provider.ask(question));
  }

  /** For what is only nice to have: a language's refusal is passed over. */
  Lane lane() {
    return new Lane(
        failure -> {
          if (!(failure instanceof DiagnosticException)) {
            faults.report(failure);
          }
        });
  }

  /** Makes an edit in the editor, as one step of its Undo. */
  static void apply(TextEditor editor, Outcome outcome) {
    if (editor.isReadOnly()) {
      throw new DiagnosticException(Location.of(editor.file()), "this file is read-only");
    }
    editor.edit(
        outcome.edits().stream()
            .map(edit -> new Edit(edit.span().start(), edit.span().end(), edit.text()))
            .toList());
  }
}
