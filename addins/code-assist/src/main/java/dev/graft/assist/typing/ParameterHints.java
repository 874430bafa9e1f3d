package dev.graft.assist.typing;

import dev.graft.assist.Cleanup;
import dev.graft.assist.Questions;
import dev.graft.editor.api.Overlay;
import dev.graft.editor.api.TextEditor;
import dev.graft.language.api.Documenter;
import dev.graft.workbench.api.Lane;
import dev.graft.workbench.api.Widgets;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.Timer;

/** Shows the parameters of the call that the caret is in, above its line. */
public final class ParameterHints extends KeyAdapter {
  private static final int MAX_SIGNATURES = 8;
  private final TextEditor editor;
  private final Questions questions;
  private final Lane lane;
  private final JPanel lines = new JPanel(new GridLayout(0, 1, 0, 2));
  private final Overlay overlay;

  public ParameterHints(TextEditor editor, Questions questions) {
    this.editor = editor;
    this.questions = questions;
    lane = questions.lane().onFailure(this::hide);
    lines.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
    overlay = editor.overlay(lines);
  }

  public void install(Cleanup cleanup) {
    Timer rest = cleanup.timer(100, this::follow);
    cleanup.keys(editor.textComponent(), this);
    cleanup.caret(
        editor.textComponent(),
        () -> {
          if (overlay.isShowing() || lane.isBusy()) {
            rest.restart();
          }
        });
    cleanup.add(this::hide);
  }

  private void follow() {
    if (overlay.isShowing() || lane.isBusy()) {
      ask();
    }
  }

  @Override
  public void keyTyped(KeyEvent event) {
    if ((event.getKeyChar() == '(' || event.getKeyChar() == ',') && !editor.isLarge()) {
      EventQueue.invokeLater(this::ask);
    }
  }

  @Override
  public void keyPressed(KeyEvent event) {
    if (event.getKeyCode() == KeyEvent.VK_ESCAPE && !event.isConsumed()) {
      hide();
    }
  }

  public void ask() {
    int caret = editor.textComponent().getCaretPosition();
    questions.ask(
        lane,
        editor,
        Documenter.class,
        (it, request) -> it.callAt(request, caret),
        call ->
            call.filter(found -> !found.signatures().isEmpty() && editor.textComponent().hasFocus())
                .ifPresentOrElse(this::show, this::hide));
  }

  private void show(Documenter.Call call) {
    lines.removeAll();
    int count = call.signatures().size();
    int first = Math.max(0, Math.min(call.best() - MAX_SIGNATURES / 2, count - MAX_SIGNATURES));
    for (int i = first; i < Math.min(count, first + MAX_SIGNATURES); i++) {
      lines.add(line(call.signatures().get(i), call.argument(), i == call.best()));
    }
    if (count > MAX_SIGNATURES) {
      lines.add(Widgets.muted("and " + (count - MAX_SIGNATURES) + " more"));
    }
    int caret = editor.textComponent().getCaretPosition();
    overlay.show(
        editor.lineOf(call.start()) == editor.lineOf(caret) ? call.start() : caret, 0, true);
  }

  private static JComponent line(Documenter.Signature signature, int argument, boolean best) {
    List<String> parameters = signature.parameters();
    int last = parameters.size() - 1;
    int marked =
        argument > last && last >= 0 && parameters.get(last).contains("...") ? last : argument;
    JPanel line = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 0));
    if (parameters.isEmpty()) {
      line.add(Widgets.muted("no parameters"));
    }
    for (int i = 0; i <= last; i++) {
      String text = parameters.get(i) + (i < last ? ", " : "");
      JLabel label = best ? new JLabel(Widgets.plain(text)) : Widgets.muted(text);
      if (i == marked && best) {
        Widgets.named(label, "Current parameter")
            .putClientProperty("FlatLaf.style", "font: bold; foreground: $Graft.link");
      }
      line.add(label);
    }
    return line;
  }

  private void hide() {
    lane.cancel();
    overlay.hide();
  }
}
