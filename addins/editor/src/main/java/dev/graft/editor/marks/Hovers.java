package dev.graft.editor.marks;

import dev.graft.core.api.Subscription;
import dev.graft.editor.api.HoverProvider;
import dev.graft.editor.text.CodeArea;
import dev.graft.editor.text.Row;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Point;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.JPanel;
import javax.swing.Timer;

/** The panel that opens where the mouse rests, with what each provider has to say. */
public final class Hovers {
  private static final int REST_MILLIS = 450;
  private static final int LEAVE_MILLIS = 300;
  private final CodeArea area;
  private final List<HoverProvider> providers = new CopyOnWriteArrayList<>();
  private final JPanel sections = new JPanel(new GridBagLayout());
  private final Floating panel;
  private final Timer rest = new Timer(REST_MILLIS, event -> rested());
  private final Timer leave = new Timer(LEAVE_MILLIS, event -> left());
  private Point mouse = new Point();
  private int shownAt = -1;
  private int asked;

  public Hovers(CodeArea area) {
    this.area = area;
    panel = new Floating(area, sections);
    rest.setRepeats(false);
    leave.setRepeats(false);
    MouseAdapter moves =
        new MouseAdapter() {
          @Override
          public void mouseMoved(MouseEvent event) {
            mouse = event.getPoint();
            rest.restart();
            leave.start();
          }

          @Override
          public void mouseExited(MouseEvent event) {
            rest.stop();
            leave.start();
          }

          @Override
          public void mousePressed(MouseEvent event) {
            hide();
          }
        };
    area.addMouseListener(moves);
    area.addMouseMotionListener(moves);
    area.addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent event) {
            hide();
          }
        });
    area.onEdit(this::hide);
  }

  public Subscription add(HoverProvider provider) {
    providers.add(provider);
    return () -> {
      providers.remove(provider);
      hide();
    };
  }

  /** Asks the providers, and shows their answers in the providers' order as they come. */
  public void show(int offset) {
    hide();
    int mine = asked;
    shownAt = offset;
    for (HoverProvider provider : providers) {
      GridBagConstraints cell = new GridBagConstraints();
      cell.gridy = providers.indexOf(provider);
      cell.weightx = 1;
      cell.weighty = 1;
      cell.fill = GridBagConstraints.BOTH;
      provider.hover(
          offset,
          section -> {
            if (mine == asked) {
              cell.insets.bottom = 1;
              sections.add(section, cell);
              panel.show(offset, area.getLineHeight(), false);
            }
          });
    }
  }

  public void hide() {
    asked++;
    shownAt = -1;
    rest.stop();
    leave.stop();
    panel.hide();
    sections.removeAll();
  }

  private void rested() {
    int offset = Row.characterAt(area, mouse);
    if (offset >= 0 && !isNear(offset) && area.isShowing()) {
      show(offset);
    }
  }

  // The mouse may cross a little text on its way into the panel.
  private void left() {
    boolean inPanel = panel.isShowing() && sections.getMousePosition(true) != null;
    boolean inText = area.getMousePosition() != null;
    if (shownAt >= 0 && !inPanel && !(inText && isNear(Row.characterAt(area, mouse)))) {
      boolean resting = rest.isRunning();
      hide();
      if (resting) {
        rest.start();
      }
    }
  }

  private boolean isNear(int offset) {
    return shownAt >= 0
        && offset >= 0
        && Math.abs(offset - shownAt) < 100
        && area.text(Math.min(offset, shownAt), Math.max(offset, shownAt))
            .chars()
            .allMatch(Character::isUnicodeIdentifierPart);
  }
}
