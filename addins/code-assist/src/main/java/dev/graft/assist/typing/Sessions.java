package dev.graft.assist.typing;

import dev.graft.assist.Cleanup;
import dev.graft.assist.Indexing;
import dev.graft.assist.Questions;
import dev.graft.assist.navigate.Jumps;
import dev.graft.assist.navigate.Trail;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Subscription;
import dev.graft.editor.api.EditorExtension;
import dev.graft.editor.api.TextEditor;
import java.util.HashMap;
import java.util.Map;
import org.openide.util.Lookup;

/** Gives each editor the features that work as the user types and points. */
final class Sessions {
  private record Session(Proposals proposals, ParameterHints hints) {}

  /** The class of the editor extension. */
  record Attach(Sessions sessions) implements EditorExtension {
    @Override
    public Subscription attach(TextEditor editor) {
      return sessions.attach(editor);
    }
  }

  /** The commands that ask for one of these features, told apart by their ids. */
  record Command(Codon codon, Sessions sessions, TextEditor editor) implements Runnable {
    @Override
    public void run() {
      Session session = sessions.open.get(editor);
      if (session != null) {
        editor.textComponent().requestFocusInWindow();
        switch (codon.id()) {
          case "Complete" -> session.proposals().ask(true);
          case "ParameterHints" -> session.hints().ask();
          default -> editor.showHover(editor.textComponent().getCaretPosition());
        }
      }
    }
  }

  private final Lookup services;
  private final Map<TextEditor, Session> open = new HashMap<>();

  Sessions(Lookup services) {
    this.services = services;
  }

  private Subscription attach(TextEditor editor) {
    Questions questions = services.lookup(Questions.class);
    Cleanup cleanup = new Cleanup();
    ParameterHints hints = new ParameterHints(editor, questions);
    Snippets snippets = new Snippets(editor);
    Proposals proposals = new Proposals(editor, services, snippets, hints::ask);
    // Keys reach these in turn, so Escape closes one thing at a time.
    proposals.install(cleanup);
    snippets.install(cleanup);
    hints.install(cleanup);
    new Occurrences(editor, questions).install(cleanup);
    new Pointing(editor, questions, services.lookup(Jumps.class)).install(cleanup);
    services.lookup(Trail.class).follow(editor, cleanup);
    cleanup.add(services.lookup(Checks.class).watch(editor));
    cleanup.add(editor.onSave(services.lookup(Indexing.class)::request));
    open.put(editor, new Session(proposals, hints));
    cleanup.add(() -> open.remove(editor));
    return cleanup;
  }
}
