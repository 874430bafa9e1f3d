package dev.graft.git.view;

import dev.graft.core.api.Faults;
import dev.graft.core.api.Subscription;
import dev.graft.editor.api.CodeLook;
import dev.graft.editor.api.EditorExtension;
import dev.graft.editor.api.TextEditor;
import dev.graft.git.OpenRepo;
import dev.graft.git.repo.Standing;
import dev.graft.workbench.api.Notifications;
import dev.graft.workbench.api.Tasks;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives each editor its {@link Gutter} while its file is in the repository. */
public final class Gutters {
  /** The class of the editor extension. */
  record Attach(Gutters gutters) implements EditorExtension {
    @Override
    public Subscription attach(TextEditor editor) {
      return gutters.attach(editor);
    }
  }

  /** What a gutter uses of the rest of the program. */
  record Services(
      History history, Tasks tasks, CodeLook look, Notifications notifications, Faults faults) {}

  private final OpenRepo open;
  private final Services services;
  private final Map<TextEditor, Gutter> shown = new HashMap<>();

  Gutters(
      OpenRepo open,
      History history,
      Tasks tasks,
      CodeLook look,
      Notifications notifications,
      Faults faults) {
    this.open = open;
    services = new Services(history, tasks, look, notifications, faults);
  }

  public void toggleBlame(TextEditor editor) {
    editor.showView("Text");
    Optional.ofNullable(shown.get(editor))
        .ifPresentOrElse(
            Gutter::toggleBlame,
            () -> services.notifications().status("This file has no commit yet"));
  }

  private Subscription attach(TextEditor editor) {
    List<Subscription> subscriptions =
        List.of(open.onChange(() -> update(editor)), editor.onSave(open::refresh));
    update(editor);
    open.repo().ifPresent(repo -> open.refresh()); // the file may be a new one
    return () -> {
      subscriptions.forEach(Subscription::close);
      Optional.ofNullable(shown.remove(editor)).ifPresent(Gutter::close);
    };
  }

  private void update(TextEditor editor) {
    String head = open.standing().map(Standing::head).orElse("");
    Optional<String> path =
        open.repo()
            .flatMap(repo -> repo.pathOf(editor.file()))
            .filter(found -> !head.isEmpty() && !editor.isLarge());
    Gutter before = shown.get(editor);
    if (before != null && path.isEmpty()) {
      shown.remove(editor);
      before.close();
    }
    path.ifPresent(
        found ->
            shown
                .computeIfAbsent(editor, first -> new Gutter(editor, services))
                .compareWith(open.repo().orElseThrow(), head, found));
  }
}
