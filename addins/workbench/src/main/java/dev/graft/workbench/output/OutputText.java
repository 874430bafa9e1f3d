package dev.graft.workbench.output;

import com.formdev.flatlaf.ui.FlatTextAreaUI;
import dev.graft.core.api.Location;
import dev.graft.workbench.api.Widgets;
import java.awt.Cursor;
import java.awt.Graphics2D;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.text.BadLocationException;
import javax.swing.text.Caret;
import javax.swing.text.DefaultCaret;
import javax.swing.text.Element;
import javax.swing.text.PlainDocument;
import javax.swing.text.PlainView;
import javax.swing.text.View;
import org.jspecify.annotations.Nullable;

/** Shows a channel's text in its colours, and opens its links by click or by Enter. */
@SuppressWarnings("serial")
final class OutputText extends JTextArea {
  private final Consumer<Location> open;
  private @Nullable OutputChannel channel;

  OutputText(Consumer<Location> open) {
    this.open = open;
    setEditable(false);
    setTabSize(4);
    putClientProperty("FlatLaf.styleClass", "output");
    ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    Widgets.onKey(this, "ENTER", this::openFromCaret);
    MouseAdapter links =
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (SwingUtilities.isLeftMouseButton(event)) {
              targetAt(viewToModel2D(event.getPoint())).ifPresent(open);
            }
          }

          @Override
          public void mouseMoved(MouseEvent event) {
            setCursor(
                Cursor.getPredefinedCursor(
                    targetAt(viewToModel2D(event.getPoint())).isPresent()
                        ? Cursor.HAND_CURSOR
                        : Cursor.TEXT_CURSOR));
          }
        };
    addMouseListener(links);
    addMouseMotionListener(links);
    addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            getCaret().setVisible(true);
          }
        });
  }

  void setChannel(OutputChannel shown) {
    channel = shown;
    setDocument(shown.document());
    setTabSize(4);
  }

  private Optional<Location> targetAt(int offset) {
    return channel == null || offset >= getDocument().getLength()
        ? Optional.empty()
        : Optional.ofNullable(channel.lookAt(offset).target());
  }

  /** Opens the first link of the caret's line. */
  private void openFromCaret() {
    Element line = ((PlainDocument) getDocument()).getParagraphElement(getCaretPosition());
    for (int at = line.getStartOffset();
        channel != null && at < line.getEndOffset();
        at = channel.endOfLook(at)) {
      if (targetAt(at).isPresent()) {
        targetAt(at).ifPresent(open);
        return;
      }
    }
  }

  @Override
  public void updateUI() {
    Caret caret = getCaret();
    setUI(
        new FlatTextAreaUI() {
          @Override
          public View create(Element element) {
            return new ColouredView(element);
          }
        });
    if (caret != null) {
      ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    }
  }

  private final class ColouredView extends PlainView {
    ColouredView(Element element) {
      super(element);
    }

    @Override
    protected float drawUnselectedText(Graphics2D g, float startX, float y, int start, int end)
        throws BadLocationException {
      float x = startX;
      for (int at = start; channel != null && at < end; ) {
        OutputChannel.Look look = channel.lookAt(at);
        int next = Math.min(end, channel.endOfLook(at));
        g.setColor(
            UIManager.getColor(
                look.target() != null
                    ? "Graft.link"
                    : switch (look.style()) {
                      case NORMAL -> "TextArea.foreground";
                      case ERROR -> "Graft.error";
                      case WARNING -> "Graft.warning";
                      case SUCCESS -> "Graft.success";
                      case MUTED -> "Label.disabledForeground";
                    }));
        getDocument().getText(at, next - at, getLineBuffer());
        float after = javax.swing.text.Utilities.drawTabbedText(getLineBuffer(), x, y, g, this, at);
        if (look.target() != null) {
          g.fillRect((int) x, (int) y + 2, (int) (after - x), 1);
        }
        x = after;
        at = next;
      }
      return x;
    }

    @Override
    protected float drawSelectedText(Graphics2D g, float x, float y, int start, int end)
        throws BadLocationException {
      return drawUnselectedText(g, x, y, start, end);
    }
  }
}
