package dev.graft.debuggerui.editor;

import dev.graft.core.api.Settings;
import dev.graft.core.api.Subscription;
import dev.graft.debugger.api.Breakpoint;
import dev.graft.debuggerui.breakpoints.Mark;
import dev.graft.debuggerui.breakpoints.Marks;
import dev.graft.debuggerui.session.HotSwaps;
import dev.graft.debuggerui.session.Sessions;
import dev.graft.editor.api.EditorExtension;
import dev.graft.editor.api.LineMark;
import dev.graft.editor.api.TextEditor;
import dev.graft.workbench.api.Icons;
import java.awt.Color;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openide.util.Lookup;

/** A file's breakpoints in its editor's gutter, where they follow the edits. */
final class Gutter implements EditorExtension {
  private record Drawn(LineMark icon, LineMark tint, Breakpoint breakpoint, Mark.Look look) {}

  private static final Color TINT = new Color(0xdb, 0x58, 0x60, 0x22);

  private final Marks marks;
  private final Sessions sessions;
  private final Icons icons;
  private final Settings settings;
  private final Lookup services;
  private final Map<Mark, Drawn> drawn = new HashMap<>();

  Gutter(Marks marks, Sessions sessions, Icons icons, Settings settings, Lookup services) {
    this.marks = marks;
    this.sessions = sessions;
    this.icons = icons;
    this.settings = settings;
    this.services = services;
  }

  @Override
  public Subscription attach(TextEditor editor) {
    Path file = editor.file();
    List<Subscription> subscriptions =
        List.of(
            marks.onChange(() -> draw(editor, file)),
            sessions.onBindings(() -> rebound(editor, file)),
            editor.onGutterClick(line -> marks.toggle(file, line)),
            editor.onSave(() -> saved(file)));
    draw(editor, file);
    return () -> {
      subscriptions.forEach(Subscription::close);
      if (!editor.file().equals(file) && !Files.exists(file)) {
        marks.move(marks.in(file), editor.file(), Mark::line);
      }
      List.copyOf(drawn.keySet()).forEach(this::erase);
    };
  }

  private void saved(Path file) {
    marks.move(marks.in(file), file, Mark::line);
    if (!sessions.all().isEmpty() && settings.getBoolean("debugger.swapOnSave", true)) {
      Objects.requireNonNull(services.lookup(HotSwaps.class)).saved(file);
    }
  }

  /** One on a line without code goes to where it has bound. */
  private void rebound(TextEditor editor, Path file) {
    for (Mark mark : marks.in(file)) {
      int bound =
          sessions
              .binding(mark)
              .filter(Breakpoint.Binding::bound)
              .map(Breakpoint.Binding::line)
              .orElse(mark.line());
      if (bound != mark.line()
          && mark.planted().equals(mark.breakpoint())
          && !editor.isModified()) {
        erase(mark);
        marks.move(List.of(mark), file, moving -> bound);
      }
    }
    draw(editor, file);
  }

  private void draw(TextEditor editor, Path file) {
    List<Mark> own = marks.in(file);
    List.copyOf(drawn.keySet()).stream().filter(mark -> !own.contains(mark)).forEach(this::erase);
    for (Mark mark : own) {
      Mark.Look look = mark.look(sessions.binding(mark));
      Drawn old = drawn.get(mark);
      if (old == null || !old.look().equals(look) || !old.breakpoint().equals(mark.breakpoint())) {
        int line = mark.line();
        erase(mark);
        String tooltip =
            Stream.of("Breakpoint", mark.details(), look.state())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        LineMark icon = editor.addIcon(line, icons.named(look.icon()), tooltip, null);
        drawn.put(mark, new Drawn(icon, editor.addHighlight(line, TINT), mark.breakpoint(), look));
        mark.follow(Optional.of(icon::line));
      }
    }
  }

  private void erase(Mark mark) {
    Drawn old = drawn.remove(mark);
    if (old != null) {
      mark.follow(Optional.empty());
      old.icon().close();
      old.tint().close();
    }
  }
}
