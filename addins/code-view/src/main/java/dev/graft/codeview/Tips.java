package dev.graft.codeview;

import dev.graft.codeview.draw.Spelling;
import dev.graft.codeview.draw.Style;
import dev.graft.core.api.Progress;
import dev.graft.language.api.Request;
import dev.graft.language.api.SyntaxTree.Token;
import dev.graft.language.api.SyntaxTree.TokenKind;
import dev.graft.language.api.Workspace;
import dev.graft.workbench.api.Lane;
import dev.graft.workbench.api.Widgets;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JLayeredPane;
import javax.swing.SwingUtilities;
import javax.swing.Timer;

/** The tooltips of names. Each shows a declaration, whose own names have tooltips in turn. */
final class Tips {
  private static final int REST_MILLIS = 450;

  private final Services services;
  private final JComponent sheet;
  private final List<JComponent> open = new ArrayList<>();
  private final Timer rest = new Timer(REST_MILLIS, null);
  private final Lane lane;
  private Runnable afterRest = () -> {};

  Tips(Services services, JComponent sheet) {
    this.services = services;
    this.sheet = sheet;
    lane = services.lane();
    // They go with the sheet, as when another tab comes to the front.
    sheet.addHierarchyListener(event -> close());
    rest.setRepeats(false);
    rest.addActionListener(event -> afterRest.run());
  }

  static boolean isName(Token token) {
    return token.kind() == TokenKind.NAME
        || token.kind() == TokenKind.ANNOTATION
        || token.kind() == TokenKind.TAG
        || token.kind() == TokenKind.ATTRIBUTE;
  }

  /**
   * Once the pointer has rested, closes all but {@code kept} tips and acts; unless it has gone into
   * a later one.
   */
  void afterRest(int kept, Runnable action) {
    afterRest =
        () -> {
          if (open.stream()
              .skip(kept)
              .noneMatch(tip -> tip.getMousePosition(true) != null || isFocused(tip))) {
            closeFrom(kept);
            action.run();
          }
        };
    rest.restart();
  }

  /** Describes the name at an offset, which shows at {@code bounds} on the sheet. */
  void open(Spelling spelling, int offset, Rectangle bounds, boolean focus) {
    open(0, spelling, offset, sheet, bounds, focus);
  }

  void close() {
    rest.stop();
    closeFrom(0);
  }

  private void open(
      int level, Spelling spelling, int offset, JComponent owner, Rectangle bounds, boolean focus) {
    closeFrom(level);
    Workspace workspace = services.workspace();
    Function<Boolean, Function<Progress, Optional<Description>>> question =
        thorough ->
            progress ->
                Description.of(
                    services,
                    new Request(spelling.tree().document(), workspace, progress),
                    offset,
                    spelling.style(),
                    thorough);
    lane.ask(
        question.apply(false),
        first -> {
          if (first.isEmpty() && focus) {
            services.notifications().status("Nothing is known of this name");
          } else if (first.isPresent() && owner.isShowing()) {
            show(level, first.get(), spelling.style(), owner, bounds, focus);
            // A library's source takes a while to find, so it follows.
            if (first.get().place() == null) {
              lane.ask(
                  question.apply(true),
                  full ->
                      full.filter(it -> it.place() != null)
                          .ifPresent(
                              it -> {
                                closeFrom(level);
                                show(level, it, spelling.style(), owner, bounds, focus);
                              }));
            }
          }
        });
  }

  private void show(
      int level,
      Description description,
      Style style,
      JComponent owner,
      Rectangle bounds,
      boolean focus) {
    JComponent tip =
        description.component(
            style,
            (name, spelling, offset) -> {
              name.addActionListener(
                  event ->
                      open(
                          level + 1,
                          spelling,
                          offset,
                          name,
                          new Rectangle(name.getSize()),
                          event.getModifiers() == 0));
              name.addMouseListener(
                  new MouseAdapter() {
                    @Override
                    public void mouseEntered(MouseEvent event) {

                      afterRest(
                          level + 1,
                          () ->
                              open(
                                  level + 1,
                                  spelling,
                                  offset,
                                  name,
                                  new Rectangle(name.getSize()),
                                  false));
                    }

                    // A quick pointer leaves the tip from here, without touching the rest of it.
                    @Override
                    public void mouseExited(MouseEvent event) {
                      afterRest(0, () -> {});
                    }
                  });
            },
            place -> {
              close();
              services.workbench().open(place);
            });
    tip.setFocusCycleRoot(true);
    tip.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseEntered(MouseEvent event) {
            afterRest(level + 1, () -> {});
          }

          @Override
          public void mouseExited(MouseEvent event) {
            afterRest(0, () -> {});
          }
        });
    Widgets.onKey(
        tip,
        "ESCAPE",
        () -> {
          owner.requestFocusInWindow();
          closeFrom(level);
        });

    JLayeredPane layers = sheet.getRootPane().getLayeredPane();
    Rectangle at = SwingUtilities.convertRectangle(owner, bounds, layers);
    Dimension size = tip.getPreferredSize();
    int below = at.y + at.height;
    tip.setBounds(
        Math.max(0, Math.min(at.x - style.scaled(10), layers.getWidth() - size.width)),
        below + size.height <= layers.getHeight() ? below : Math.max(0, at.y - size.height),
        size.width,
        size.height);
    layers.add(tip, JLayeredPane.POPUP_LAYER, 0);
    open.add(tip);
    tip.validate();
    tip.repaint();
    if (focus) {

      Optional.ofNullable(tip.getFocusTraversalPolicy().getDefaultComponent(tip))
          .ifPresent(Component::requestFocusInWindow);
    }
  }

  private void closeFrom(int level) {
    lane.cancel();
    while (open.size() > level) {
      JComponent tip = open.remove(open.size() - 1);
      if (isFocused(tip) && level == 0) {
        sheet.requestFocusInWindow();
      }
      Container layers = tip.getParent();
      layers.remove(tip);
      layers.repaint();
    }
  }

  private static boolean isFocused(JComponent tip) {
    Component focused = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
    return focused != null && SwingUtilities.isDescendingFrom(focused, tip);
  }
}
