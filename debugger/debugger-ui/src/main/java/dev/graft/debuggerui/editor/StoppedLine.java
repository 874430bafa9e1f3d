package dev.graft.debuggerui.editor;

import dev.graft.core.api.Subscription;
import dev.graft.debugger.api.Frame;
import dev.graft.debugger.api.Variable;
import dev.graft.debuggerui.pads.OneLine;
import dev.graft.debuggerui.session.Debuggee;
import dev.graft.debuggerui.session.Sessions;
import dev.graft.debuggerui.session.View;
import dev.graft.editor.api.EditorExtension;
import dev.graft.editor.api.LineMark;
import dev.graft.editor.api.TextEditor;
import dev.graft.workbench.api.Widgets;
import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;

/**
 * In the file of the frame in view: its line, and the values beside the code and under the mouse.
 */
final class StoppedLine implements EditorExtension {
  private static final Color TOP = new Color(0xed, 0xb8, 0x00, 0x30);
  private static final Color CALLER = new Color(0x38, 0x9f, 0xd6, 0x30);
  private static final Pattern NAME =
      Pattern.compile(
          "\"(?:\\\\.|[^\"\\\\])*+\"|//.*|(?<![.\\w$])([\\p{L}_$][\\p{L}\\d_$]*+)(?!\\s*\\()");
  private static final int MAX_LINES = 200;
  private static final int MAX_INLINE = 60;
  private static final int MAX_HOVER = 120;

  private final Sessions sessions;
  private final List<Subscription> shown = new ArrayList<>();
  private final Map<Integer, LineMark> notes = new HashMap<>();

  StoppedLine(Sessions sessions) {
    this.sessions = sessions;
  }

  @Override
  public Subscription attach(TextEditor editor) {
    Subscription following = sessions.onView(() -> show(editor));
    show(editor);
    return () -> {
      following.close();
      clear();
    };
  }

  private void clear() {
    Stream.concat(shown.stream(), notes.values().stream()).forEach(Subscription::close);
    shown.clear();
    notes.clear();
  }

  private void show(TextEditor editor) {
    clear();
    sessions.withView(
        (debuggee, view) ->
            view.source()
                .filter(place -> place.file().equals(editor.file()))
                .ifPresent(
                    place -> {
                      shown.add(
                          editor.addHighlight(place.line(), view.index() == 0 ? TOP : CALLER));
                      shown.add(
                          editor.addHover(
                              (offset, answer) -> hover(editor, offset, debuggee, view, answer)));
                      if (view.frame().place().outdated()) {
                        shown.add(editor.addNote(place.line(), "older code runs here"));
                      } else {
                        showValues(editor, debuggee, view, place.line());
                      }
                    }));
  }

  /** Each local beside the last line so far that names it. */
  private void showValues(TextEditor editor, Debuggee debuggee, View view, int current) {
    Map<String, Variable> locals = new HashMap<>();
    view.variables().stream()
        .filter(variable -> !variable.name().equals("this"))
        .forEach(variable -> locals.put(variable.name(), variable));
    Frame.Place place = view.frame().place();
    // The parameters stand above the method's first code.
    int first =
        Math.max(
            1, current - Math.min(MAX_LINES, Math.max(0, place.line() - place.firstLine()) + 1));
    for (int line = current; line >= first; line--) {
      String text =
          editor
              .text()
              .substring(
                  editor.startOf(line),
                  Math.max(
                      editor.startOf(line),
                      Math.min(editor.startOf(line + 1), editor.startOf(line) + 1000)));
      List<Variable> named =
          NAME.matcher(text)
              .results()
              .map(found -> found.group(1))
              .filter(Objects::nonNull)
              .map(locals::remove)
              .filter(Objects::nonNull)
              .toList();
      if (!named.isEmpty()) {
        int at = line;
        Map<Variable, String> texts = new LinkedHashMap<>();
        named.forEach(variable -> texts.put(variable, variable.text()));
        note(editor, at, texts);
        named.stream()
            .filter(Variable::hasChildren)
            .forEach(
                variable ->
                    debuggee.askLater(
                        variable::describe,
                        described -> {
                          texts.put(variable, described);
                          if (sessions.view().equals(Optional.of(view))) {
                            note(editor, at, texts);
                          }
                        },
                        fault -> {}));
      }
    }
  }

  private void note(TextEditor editor, int line, Map<Variable, String> texts) {
    String text =
        texts.entrySet().stream()
            .map(entry -> entry.getKey().name() + " = " + OneLine.of(entry.getValue(), MAX_INLINE))
            .collect(Collectors.joining(", "));
    Optional.ofNullable(notes.put(line, editor.addNote(line, text))).ifPresent(LineMark::close);
  }

  /** Only names and chains of them, so that resting the mouse calls no method of the code. */
  private static void hover(
      TextEditor editor, int offset, Debuggee debuggee, View view, Consumer<JComponent> answer) {
    String text = editor.text();
    int start = offset;
    int end = offset;
    while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    while (start > 0
        && (Character.isJavaIdentifierPart(text.charAt(start - 1))
            || text.charAt(start - 1) == '.')) {
      start--;
    }
    String chain = text.substring(start, end);
    if (end > offset
        && Character.isJavaIdentifierStart(chain.charAt(0))
        && !text.startsWith("(", end)) {
      debuggee.ask(
          session -> view.frame().evaluate(chain).describe(),
          value -> {
            JLabel label =
                Widgets.named(new JLabel(chain + " = " + OneLine.of(value, MAX_HOVER)), "Value");
            label.setFont(editor.textComponent().getFont());
            label.setBorder(Widgets.padding(6, 8, 6, 8));
            answer.accept(label);
          },
          fault -> {});
    }
  }
}
