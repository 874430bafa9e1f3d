package dev.graft.workbench.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.JPanel;
import org.junit.jupiter.api.Test;

class DoubleShiftTest {
  /** A step every so many milliseconds: v and ^ move Shift down and up, and A is that key. */
  private static int timesNoticed(String steps, int millis) {
    AtomicInteger noticed = new AtomicInteger();
    DoubleShift watch = new DoubleShift(noticed::incrementAndGet);
    long when = 1_000_000;
    for (char step : steps.toCharArray()) {
      when += millis;
      watch.dispatchKeyEvent(
          new KeyEvent(
              new JPanel(),
              step == '^' ? KeyEvent.KEY_RELEASED : KeyEvent.KEY_PRESSED,
              when,
              0,
              step == 'A' ? KeyEvent.VK_A : KeyEvent.VK_SHIFT,
              KeyEvent.CHAR_UNDEFINED));
    }
    return noticed.get();
  }

  @Test
  void onlyTwoQuickTapsCount() {
    assertThat(timesNoticed("v^v^", 80)).isOne();
    assertThat(timesNoticed("v^v^", 300)).isZero();
    assertThat(timesNoticed("vA^vA^", 20)).isZero();
    assertThat(timesNoticed("vA^v^", 20)).isZero();
    assertThat(timesNoticed("vvvv^", 20)).isZero();
  }
}
