package dev.graft.workbench.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import javax.swing.JTextArea;
import javax.swing.text.BadLocationException;
import org.junit.jupiter.api.Test;

class RowsTest {
  @Test
  void aContextMenuInATextIsAboutThePlaceClickedOrTheSelectionAroundIt()
      throws BadLocationException {
    JTextArea text = new JTextArea("one\ntwo\nthree");
    text.setSize(200, 200);
    Point two = text.modelToView2D(4).getBounds().getLocation();
    text.select(2, 9);
    Rows.selectAt(text, two);
    assertThat(text.getSelectedText()).isEqualTo("e\ntwo\nt");
    text.setCaretPosition(0);
    Rows.selectAt(text, two);
    assertThat(text.getCaretPosition()).isEqualTo(4);
  }
}
