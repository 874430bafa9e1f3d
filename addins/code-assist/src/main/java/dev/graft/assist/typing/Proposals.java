package dev.graft.assist.typing;

import dev.graft.assist.Cleanup;
import dev.graft.assist.Questions;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Settings;
import dev.graft.core.api.Subscription;
import dev.graft.editor.api.Edit;
import dev.graft.editor.api.TextEditor;
import dev.graft.language.api.Completer;
import dev.graft.language.api.Completion;
import dev.graft.language.api.Completions;
import dev.graft.language.api.Kind;
import dev.graft.language.api.Languages;
import dev.graft.language.api.Request;
import dev.graft.language.api.TextEdit;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Lane;
import dev.graft.workbench.api.Notifications;
import java.awt.EventQueue;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/**
 * Completion in one editor: when the list opens, how typing narrows it, and what accepting does.
 */
public final class Proposals extends KeyAdapter {
  /** What was proposed for {@code offset} of the request's document. */
  private record Offer(
      Languages.Provider<Completer> completer,
      Request request,
      int offset,
      Completions completions) {
    /** Hands the completer the same document again, for a question about one of its items. */
    <R> Function<Progress, R> followUp(BiFunction<Completer, Request, R> question) {
      return progress ->
          completer.ask(
              it ->
                  question.apply(
                      it, new Request(request.document(), request.workspace(), progress)));
    }
  }

  private final TextEditor editor;
  private final Lookup services;
  private final Questions questions;
  private final Snippets snippets;
  private final Runnable showParameters;
  private final Lane lane;
  private final Lane details;
  private final Cleanup timers = new Cleanup();
  private final Timer rest = timers.timer(150, this::askDetails);
  private final Map<Completion, List<TextEdit>> extraEdits = new HashMap<>();
  private @Nullable ProposalList list;
  private @Nullable Offer offer;
  private @Nullable String shownFor;
  private boolean explicit;
  private int askedAt;

  /** The first offset that has been edited since the list opened. */
  private int editedFrom = Integer.MAX_VALUE;

  private int dismissedWord = -1;
  private boolean swallowTyped;

  public Proposals(TextEditor editor, Lookup services, Snippets snippets, Runnable showParameters) {
    this.editor = editor;
    this.services = services;
    this.snippets = snippets;
    this.showParameters = showParameters;
    questions = services.lookup(Questions.class);
    lane = questions.lane().onFailure(this::close);
    details = questions.lane();
  }

  public void install(Cleanup cleanup) {
    cleanup.keys(editor.textComponent(), this);
    cleanup.add(editor.onEdit(edit -> editedFrom = Math.min(editedFrom, edit.start())));
    cleanup.caret(
        editor.textComponent(),
        () -> {
          if (offer != null) {
            EventQueue.invokeLater(this::narrow);
          }
        });
    cleanup.focus(editor.textComponent(), gained -> close());
    cleanup.add(this::close);
    cleanup.add(timers);
    // Loaded ahead, so that it can say which keys open the list.
    questions
        .provider(Completer.class, editor)
        .ifPresent(completer -> details.ask(progress -> completer.ask(it -> true), loaded -> {}));
  }

  @Override
  public void keyTyped(KeyEvent event) {
    char typed = event.getKeyChar();
    if (swallowTyped) {
      event.consume();
    } else if (!Character.isISOControl(typed)
        && !event.isMetaDown()
        && event.isControlDown() == event.isAltDown()) {
      EventQueue.invokeLater(() -> afterTyping(typed));
    }
  }

  private void afterTyping(char typed) {
    narrow();
    if (offer == null && !Words.isPart(typed)) {
      lane.cancel();
      dismissedWord = -1;
    }
    if (offer == null
        && !lane.isBusy()
        && !editor.isLarge()
        && services.lookup(Settings.class).getBoolean("assist.propose", true)
        && questions
            .provider(Completer.class, editor)
            .flatMap(Languages.Provider::ifLoaded)
            .filter(it -> it.opensOn(typed))
            .isPresent()
        && caret() > 0
        && editor.text().charAt(caret() - 1) == typed
        && Words.around(editor.text(), caret()).start() != dismissedWord) {
      ask(false);
    }
  }

  @Override
  public void keyPressed(KeyEvent event) {
    swallowTyped = false;
    narrow();
    int code = event.getKeyCode();
    boolean accepts =
        event.getModifiersEx() == 0 && (code == KeyEvent.VK_ENTER || code == KeyEvent.VK_TAB);
    if (offer == null || !list().isShowing()) {
      if (accepts || code == KeyEvent.VK_ESCAPE || event.isActionKey()) {
        close();
      }
      return;
    }
    if (code == KeyEvent.VK_ESCAPE) {
      dismissedWord = Words.around(editor.text(), caret()).start();
      close();
    } else if (accepts && list().selected().isPresent()) {
      accept(code == KeyEvent.VK_TAB);
    } else if (!list().handle(event)) {
      return;
    }
    swallowTyped = true; // on macOS, Alt and a letter would type
    event.consume();
  }

  /** Asks what may be typed at the caret. */
  public void ask(boolean byCommand) {
    Optional<Languages.Provider<Completer>> completer = questions.provider(Completer.class, editor);
    if (completer.isEmpty() || editor.isReadOnly()) {
      return;
    }
    explicit = byCommand;
    int offset = caret();
    askedAt = offset;
    editedFrom = Integer.MAX_VALUE;
    Function<Progress, Request> about = questions.about(editor);
    lane.ask(
        progress -> {
          Request request = about.apply(progress);
          return new Offer(
              completer.get(),
              request,
              offset,
              completer.get().ask(it -> it.complete(request, offset)));
        },
        this::arrived);
  }

  private void arrived(Offer fresh) {
    boolean asked = explicit;
    offer = fresh;
    shownFor = null;
    extraEdits.clear();
    narrow();
    if (offer == null && asked && caret() == fresh.offset()) {
      services.lookup(Notifications.class).status("No proposals");
    }
  }

  /** Catches up with what was typed since the question, which need not be put again for that. */
  private void narrow() {
    if (offer == null) {
      return;
    }
    Completions all = offer.completions();
    int caret = caret();
    if (caret < all.start()
        || editedFrom < all.start()
        || editor.lineOf(caret) != editor.lineOf(all.start())
        || editor.isReadOnly()
        || (caret != askedAt && editedFrom == Integer.MAX_VALUE && !lane.isBusy())) {
      close();
      return;
    }
    String typed = editor.text().substring(all.start(), caret);
    if (typed.equals(shownFor)) {
      return;
    }
    shownFor = typed;
    List<Completion> ranked = all.ranked(typed);
    boolean widened = caret < offer.offset();
    boolean inWord = typed.isEmpty() || Words.isPart(typed.charAt(typed.length() - 1));
    boolean outdated =
        widened || (all.partial() && caret != offer.offset() && (inWord || !ranked.isEmpty()));
    if ((ranked.isEmpty() && !outdated)
        || (!explicit && widened && typed.isEmpty())
        || (!explicit && !outdated && isSpelledOut(ranked, typed))) {
      close();
      return;
    }
    if (ranked.isEmpty()) {
      list().hide();
    } else {
      list().show(ranked, typed, all.start());
    }
    if (outdated) {
      ask(explicit);
    }
  }

  /** A list that has nothing to add would only be in the way of Enter. */
  private static boolean isSpelledOut(List<Completion> ranked, String typed) {
    return ranked.size() == 1
        && ranked.get(0).snippet().equals(typed)
        && !ranked.get(0).kind().isType();
  }

  private void askDetails() {
    Offer current = offer;
    Completion item = list().selected().orElse(null);
    if (current != null && item != null) {
      details.ask(
          current.followUp(
              (it, request) -> Map.entry(it.extraEdits(request, item), it.describe(request, item))),
          found -> {
            if (current.equals(offer)) {
              extraEdits.put(item, found.getKey());
              list().describe(found.getValue());
            }
          });
    }
  }

  private void accept(boolean wholeWord) {
    Offer current = offer;
    Completion item = list().selected().orElse(null);
    if (current == null || item == null) {
      return;
    }
    List<TextEdit> known = extraEdits.get(item);
    close();
    String text = editor.text();
    int start = current.completions().start();
    int end = wholeWord ? Words.around(text, caret()).end() : caret();
    String line = text.substring(editor.startOf(editor.lineOf(start)), start);
    boolean called = item.snippet().startsWith(Completion.literal(item.name()) + "(");
    Snippet snippet =
        Snippet.parse(
            called && text.startsWith("(", end) ? Completion.literal(item.name()) : item.snippet(),
            line.substring(0, line.length() - line.stripLeading().length()),
            editor.indentUnit());

    List<Edit> since = new ArrayList<>();
    int grown = text.length() - current.request().document().text().length();
    since.add(
        new Edit(
            start, current.offset(), " ".repeat(Math.max(0, current.offset() - start + grown))));
    List<Edit> edits = new ArrayList<>(moved(known == null ? List.of() : known, since));
    int shift =
        edits.stream()
            .filter(edit -> edit.end() <= start)
            .mapToInt(edit -> edit.text().length() - edit.end() + edit.start())
            .sum();
    edits.add(new Edit(start, end, snippet.text()));
    edits.sort(Comparator.comparingInt(Edit::start));
    if (known == null) {
      fetchExtraEdits(current, item, since);
    }
    editor.edit(edits);
    snippets.begin(snippet, start + shift);
    if (called && caret() < start + shift + snippet.text().length()) {
      showParameters.run();
    } else if (item.kind() == Kind.ATTRIBUTE) {
      ask(false); // its value comes next
    }
  }

  /** For a quick typist: the word goes in now, and its import when the completer has it. */
  private void fetchExtraEdits(Offer current, Completion item, List<Edit> since) {
    Subscription recording = editor.onEdit(since::add);
    Lane own = questions.lane().onFailure(recording::close);
    own.ask(
        current.followUp((it, request) -> it.extraEdits(request, item)),
        found -> {
          recording.close();
          if (!found.isEmpty() && !editor.isReadOnly()) {
            editor.edit(moved(found, since));
          }
        });
  }

  private static List<Edit> moved(List<TextEdit> edits, List<Edit> since) {
    List<Edit> moved = new ArrayList<>();
    for (TextEdit edit : edits) {
      int start = edit.span().start();
      int end = edit.span().end();
      for (Edit other : since) {
        start = other.move(start, false);
        end = other.move(end, false);
      }
      moved.add(new Edit(start, end, edit.text()));
    }
    moved.sort(Comparator.comparingInt(Edit::start));
    return moved;
  }

  private void close() {
    lane.cancel();
    details.cancel();
    offer = null;
    shownFor = null;
    if (list != null) {
      list.hide();
    }
    rest.stop();
  }

  private ProposalList list() {
    if (list == null) {
      list =
          new ProposalList(
              editor,
              services.lookup(Icons.class),
              () -> accept(false),
              () -> {
                details.cancel();
                rest.restart();
              });
    }
    return list;
  }

  private int caret() {
    return editor.textComponent().getCaretPosition();
  }
}
