package dev.graft.assist.navigate;

import dev.graft.assist.Questions;
import dev.graft.assist.view.CaretMenu;
import dev.graft.assist.view.Row;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.editor.api.TextEditor;
import dev.graft.language.api.Languages;
import dev.graft.language.api.Navigator;
import dev.graft.language.api.Request;
import dev.graft.language.api.Symbol;
import dev.graft.language.api.Workspace;
import dev.graft.workbench.api.Icons;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Workbench;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.openide.util.Lookup;

/** Follows names to other places. */
public record Jumps(
    Questions questions,
    Trail trail,
    Workbench workbench,
    Notifications notifications,
    Icons icons,
    Lookup services) {
  private static final int MAX_CHOICES = 15;

  /** A symbol, with the navigator that knows it. */
  record Found(Languages.Provider<Navigator> navigator, Symbol symbol) {}

  /** On the declaration itself, it shows the usages. */
  public void toDeclaration(TextEditor editor, int offset) {
    int line = editor.lineOf(offset);
    int column = offset - editor.startOf(line) + 1;
    withSymbol(
        editor,
        offset,
        "Go to Declaration",
        found -> {
          Location place = found.symbol().location();
          if (place != null
              && place.file().equals(editor.file())
              && place.line() == line
              && place.column() <= column
              && column <= place.column() + found.symbol().name().length()) {
            services.lookup(UsagesView.class).find(editor, offset);
          } else {
            open(found);
          }
        });
  }

  void toRelated(TextEditor editor, int offset, Navigator.Relation relation, String what) {
    withSymbol(
        editor,
        offset,
        "Finding " + what,
        found -> {
          Workspace workspace = questions.workspace();
          questions.run(
              "Finding " + what,
              progress ->
                  found
                      .navigator()
                      .ask(it -> it.related(workspace, found.symbol(), relation, progress)),
              symbols -> {
                if (symbols.isEmpty()) {
                  notifications.status(found.symbol().name() + " has no " + what);
                } else if (symbols.size() == 1) {
                  open(new Found(found.navigator(), symbols.get(0)));
                } else if (symbols.size() > MAX_CHOICES) {
                  services.lookup(HierarchyView.class).show(found, List.of(relation));
                } else {
                  choose(editor, found.navigator(), symbols);
                }
              });
        });
  }

  private void choose(
      TextEditor editor, Languages.Provider<Navigator> navigator, List<Symbol> symbols) {
    CaretMenu menu = new CaretMenu();
    for (Symbol symbol : symbols) {
      menu.add(
          Row.icon(icons, symbol.kind()),
          symbol.name() + (symbol.container().isEmpty() ? "" : " in " + symbol.container()),
          () -> open(new Found(navigator, symbol)));
    }
    menu.show(editor);
  }

  /** Goes on with the symbol at an offset, unless the user has gone on to something else. */
  void withSymbol(TextEditor editor, int offset, String title, Consumer<Found> then) {
    Function<Progress, Request> about = questions.about(editor);
    String text = editor.text();
    questions
        .provider(Navigator.class, editor)
        .ifPresent(
            navigator ->
                questions.run(
                    title,
                    progress -> navigator.ask(it -> it.symbolAt(about.apply(progress), offset)),
                    symbol -> {
                      if (symbol.isEmpty()) {
                        notifications.status("There is no known name at the caret");
                      } else if (text.equals(editor.text()) && editor.textComponent().isShowing()) {
                        then.accept(new Found(navigator, symbol.get()));
                      }
                    }));
  }

  void open(Found found) {
    Workspace workspace = questions.workspace();
    String name = found.symbol().name();
    questions.run(
        "Opening " + name,
        progress -> found.navigator().ask(it -> it.locate(workspace, found.symbol(), progress)),
        place ->
            place.ifPresentOrElse(
                trail::jump, () -> notifications.status(name + " has no source to open")));
  }
}
