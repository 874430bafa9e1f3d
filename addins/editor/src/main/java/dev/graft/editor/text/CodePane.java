package dev.graft.editor.text;

import dev.graft.core.api.Subscription;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseListener;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JViewport;
import javax.swing.LookAndFeel;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.plaf.UIResource;
import org.fife.ui.rtextarea.Gutter;
import org.fife.ui.rtextarea.LineNumberList;
import org.fife.ui.rtextarea.RTextScrollPane;
import org.jspecify.annotations.Nullable;

/** A {@link CodeArea} with its gutter and scroll bars, in the theme's colours. */
public final class CodePane {
  private static final int FOLD_DELAY_MILLIS = 600;

  private final CodeArea area = new CodeArea();
  private final RTextScrollPane scroller = new RTextScrollPane(area);
  private final Box columns = Box.createHorizontalBox();
  private @Nullable LookAndFeel theme;
  private boolean revealPending;

  public CodePane() {
    scroller.setBorder(BorderFactory.createEmptyBorder());

    // The library's gutter takes no children but its own.
    JPanel both = new JPanel(new BorderLayout());
    both.setOpaque(false);
    both.add(columns, BorderLayout.LINE_START);
    both.add(gutter());
    scroller.setRowHeaderView(both);
    gutter().setSpacingBetweenLineNumbersAndFoldIndicator(4);
    gutter().setBorder(new Gutter.GutterBorder(0, 0, 0, 4));
    scroller
        .getViewport()
        .addComponentListener(
            new ComponentAdapter() {
              @Override
              public void componentResized(ComponentEvent event) {
                if (revealPending) {
                  reveal();
                }
              }
            });
  }

  public CodeArea area() {
    return area;
  }

  public JScrollPane component() {
    return scroller;
  }

  /** Puts a column into the gutter, left of the line numbers. */
  public Subscription addToGutter(JComponent column) {
    columns.add(column, 0);
    columns.revalidate();
    return () -> {
      columns.remove(column);
      columns.revalidate();
      columns.repaint();
    };
  }

  /** Has a column of the gutter take the requests for a context menu over the line numbers too. */
  public void shareContextMenu(JComponent column) {
    MouseListener forward =
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            if (event.isPopupTrigger()) {
              column.dispatchEvent(
                  SwingUtilities.convertMouseEvent(event.getComponent(), event, column));
            }
          }

          @Override
          public void mouseReleased(MouseEvent event) {
            mousePressed(event); // Windows asks on release.
          }
        };
    Stream.of(gutter().getComponents())
        .filter(LineNumberList.class::isInstance)
        .forEach(numbers -> numbers.addMouseListener(forward));
  }

  private Gutter gutter() {
    return scroller.getGutter();
  }

  /** Applies the language, the settings and the theme. Cheap when none of them has changed. */
  public void configure(Language language, Preferences preferences) {
    boolean folded = area.isCodeFoldingEnabled();
    area.configure(language, preferences);
    scroller.setLineNumbersEnabled(preferences.lineNumbers());
    if (area.isCodeFoldingEnabled() && !folded) {
      area.setParserDelay(FOLD_DELAY_MILLIS); // which also starts the first search for folds
    }
    // A new font or scheme has the library measure every line again.
    Font font = preferences.codeFont();
    if (!font.equals(area.getFont()) || area.getFont() instanceof UIResource) {
      area.setFont(font);
    }
    gutter().setLineNumberFont(font);
    if (!UIManager.getLookAndFeel().equals(theme)) {
      theme = UIManager.getLookAndFeel();
      recolour();
    }
  }

  /** Selects a range, opening folds, and scrolls it to the middle unless it is in sight. */
  public void select(int start, int end) {
    area.getFoldManager().ensureOffsetNotInClosedFold(start);
    area.setCaretPosition(start);
    area.moveCaretPosition(end);
    reveal();
  }

  /** Runs something that moves the caret, without the scrolling that follows from that. */
  public void holdingStill(Runnable change) {
    JViewport viewport = scroller.getViewport();
    Rectangle before = viewport.getViewRect();
    change.run();
    EventQueue.invokeLater(
        () -> {
          scroller.validate();
          area.scrollRectToVisible(before);
        });
  }

  private void reveal() {
    scroller.validate();
    Rectangle visible = scroller.getViewport().getViewRect();
    revealPending = visible.isEmpty();
    Rectangle target = Row.boundsOf(area, area.getSelectionStart());
    if (revealPending || visible.contains(target.x, target.y, 1, target.height)) {
      return;
    }
    if (!visible.contains(visible.x, target.y, 1, target.height)) {
      visible.y = Math.max(0, target.y - visible.height / 2);
    }
    visible.x = target.x < visible.width * 3 / 4 ? 0 : target.x - visible.width / 2;
    area.scrollRectToVisible(visible);
  }

  private void recolour() {
    Color background = Palette.background();
    area.setSyntaxScheme(Palette.scheme());
    area.setBackground(background);
    area.setForeground(Palette.TEXT.color());
    area.setCaretColor(Palette.TEXT.color());
    area.setSelectionColor(Palette.SELECTION.color());
    area.setCurrentLineHighlightColor(Palette.LINE.color());
    area.setMatchedBracketBGColor(Palette.BRACKET.color());
    area.setMatchedBracketBorderColor(Palette.BRACKET.color());
    scroller.setBackground(background);
    scroller.getViewport().setBackground(background);
    scroller.getRowHeader().setBackground(background);
    Gutter gutter = gutter();
    gutter.setBackground(background);
    gutter.setBorderColor(background);

    gutter.setLineNumberColor(Palette.NUMBERS.color());
    gutter.setCurrentLineNumberColor(Palette.TEXT.color());
    gutter.setFoldIndicatorForeground(Palette.NUMBERS.color());
    gutter.setFoldIndicatorArmedForeground(Palette.TEXT.color());
    gutter.setFoldIndicatorBackground(Palette.LINE.color());
    gutter.setFoldBackground(background);
  }
}
