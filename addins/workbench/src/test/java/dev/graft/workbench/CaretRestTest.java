package dev.graft.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.text.Caret;
import org.junit.jupiter.api.Test;

class CaretRestTest {
  @Test
  void aCaretRestsVisiblyAndThenBlinksAsBefore() throws Exception {
    SwingUtilities.invokeAndWait(
        () -> {
          JTextField field = new JTextField();
          Caret caret = field.getCaret();
          CaretRest carets = new CaretRest();
          caret.setBlinkRate(400);
          carets.rest(field);
          assertThat(caret.isVisible()).as("one that was not shown").isFalse();

          caret.setVisible(true);
          carets.rest(field);
          assertThat(caret.getBlinkRate()).isZero();
          assertThat(caret.isVisible()).isTrue();
          carets.wake();
          assertThat(caret.getBlinkRate()).isEqualTo(400);
          caret.setVisible(false);
        });
  }
}
