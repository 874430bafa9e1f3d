package dev.graft.assist;

import dev.graft.core.api.Subscription;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.KeyListener;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.Timer;
import javax.swing.event.CaretListener;
import javax.swing.text.JTextComponent;

/** Listeners that are removed together. */
public final class Cleanup implements Subscription {
  private final List<Subscription> all = new ArrayList<>();

  public void add(Subscription subscription) {
    all.add(subscription);
  }

  public void keys(JComponent component, KeyListener listener) {
    component.addKeyListener(listener);
    add(() -> component.removeKeyListener(listener));
  }

  public void caret(JTextComponent text, Runnable moved) {
    CaretListener listener = event -> moved.run();
    text.addCaretListener(listener);
    add(() -> text.removeCaretListener(listener));
  }

  public void focus(JComponent component, Consumer<Boolean> changed) {
    FocusListener listener =
        new FocusListener() {
          @Override
          public void focusGained(FocusEvent event) {
            changed.accept(true);
          }

          @Override
          public void focusLost(FocusEvent event) {
            changed.accept(false);
          }
        };
    component.addFocusListener(listener);
    add(() -> component.removeFocusListener(listener));
  }

  /** A timer that fires once for each start. */
  public Timer timer(int millis, Runnable action) {
    Timer timer = new Timer(millis, event -> action.run());
    timer.setRepeats(false);
    add(timer::stop);
    return timer;
  }

  @Override
  public void close() {
    List<Subscription> closing = List.copyOf(all);
    all.clear();
    closing.forEach(Subscription::close);
  }
}
