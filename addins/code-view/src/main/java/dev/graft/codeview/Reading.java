package dev.graft.codeview;

import dev.graft.core.api.DiagnosticException;
import dev.graft.editor.api.CodeLook.Ink;
import dev.graft.editor.api.TextEditor;
import dev.graft.language.api.Document;
import dev.graft.language.api.Grammar;
import dev.graft.language.api.Highlighter;
import dev.graft.language.api.Request;
import dev.graft.language.api.SyntaxTree;
import dev.graft.language.api.Workspace;
import dev.graft.workbench.api.Lane;
import java.awt.EventQueue;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps a tree of an editor's text, and learns what its names mean. */
final class Reading {
  /** A text as its grammar has read it. */
  record Parsed(Grammar grammar, SyntaxTree tree) {}

  private final Services services;
  private final TextEditor editor;
  private final Runnable changed;
  private final Consumer<String> failed;
  private final Lane parsing;
  private final Lane meaning;
  private @Nullable Parsed parsed;
  private Map<Integer, Ink> meanings = Map.of();
  private boolean understood;

  Reading(Services services, TextEditor editor, Runnable changed, Consumer<String> failed) {
    this.services = services;
    this.editor = editor;
    this.changed = changed;
    this.failed = failed;
    meaning = services.lane();
    parsing =
        new Lane(
            failure -> {
              if (failure instanceof DiagnosticException refusal) {
                EventQueue.invokeLater(() -> failed.accept(refusal.diagnostic().message()));
              } else {
                services.faults().report(failure);
              }
            });
  }

  /** Perhaps of an earlier text. */
  Optional<Parsed> last() {
    return Optional.ofNullable(parsed);
  }

  Map<Integer, Ink> meanings() {
    return meanings;
  }

  boolean isCurrent() {
    return parsed != null && parsed.tree().document().text().equals(editor.text());
  }

  /** For a command, which cannot wait: the keys after it must find its result. */
  Parsed now() {
    if (!isCurrent()) {
      adopt(parse(Services.documentOf(editor)));
    }
    return Objects.requireNonNull(parsed);
  }

  /** Catches up in the background. */
  void refresh() {
    try {
      if (!isCurrent()) {
        Document document = Services.documentOf(editor);
        parsing.ask(progress -> parse(document), this::adopt);
      } else if (!understood && !meaning.isBusy()) {
        understand(now().tree().document()); // It was stopped before the answer came.
      }
    } catch (DiagnosticException e) {
      failed.accept(e.diagnostic().message());
    }
  }

  void adopt(Parsed fresh) {
    parsing.cancel();
    meanings =
        parsed == null
            ? Map.of()
            : carriedOver(parsed.tree().document().text(), fresh.tree().document().text());
    parsed = fresh;
    changed.run();
    understand(fresh.tree().document());
  }

  private void understand(Document document) {
    understood = false;
    Workspace workspace = services.workspace();
    meaning.ask(
        progress ->
            services.ask(
                Highlighter.class,
                document.file(),
                it -> Optional.of(inks(it.highlights(new Request(document, workspace, progress))))),
        found ->
            found.ifPresent(
                inks -> {
                  understood = true;
                  meanings = inks;
                  changed.run();
                }));
  }

  void stop() {
    parsing.cancel();
    meaning.cancel();
  }

  private Parsed parse(Document document) {
    Grammar grammar = services.requireGrammar(document.file());
    return new Parsed(grammar, grammar.parse(document));
  }

  /** The colours before and after what has changed stay, or each edit would flicker. */
  private Map<Integer, Ink> carriedOver(String before, String after) {
    int differs = Arrays.mismatch(before.toCharArray(), after.toCharArray());
    int head = differs < 0 ? before.length() : differs;
    int tail = 0;
    while (tail < Math.min(before.length(), after.length()) - head
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    Map<Integer, Ink> kept = new HashMap<>();
    for (Map.Entry<Integer, Ink> each : meanings.entrySet()) {
      if (each.getKey() < head || each.getKey() >= before.length() - tail) {
        kept.put(
            each.getKey() + (each.getKey() < head ? 0 : after.length() - before.length()),
            each.getValue());
      }
    }
    return kept;
  }

  private static Map<Integer, Ink> inks(List<Highlighter.Highlight> highlights) {
    Map<Integer, Ink> inks = new HashMap<>();
    for (Highlighter.Highlight each : highlights) {
      inks.put(
          each.span().start(),
          switch (each.kind()) {
            case METHOD, CONSTRUCTOR -> Ink.METHOD;
            case FIELD, CONSTANT -> Ink.FIELD;
            case PARAMETER -> Ink.PARAMETER;
            default -> each.kind().isType() ? Ink.TYPE : Ink.TEXT;
          });
    }
    return inks;
  }
}
