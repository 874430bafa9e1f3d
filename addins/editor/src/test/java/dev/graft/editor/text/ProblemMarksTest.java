package dev.graft.editor.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.workbench.api.Icons;
import java.awt.Point;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import javax.swing.Icon;
import javax.swing.ImageIcon;
import javax.swing.text.BadLocationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(OnEventThread.class)
class ProblemMarksTest implements Icons {
  private static final Path FILE = Path.of("A.txt").toAbsolutePath();

  @Test
  void marksFollowTheirWordThroughEdits() throws BadLocationException {
    CodePane pane = new CodePane();
    CodeArea area = pane.area();
    area.show(new TextDocument("one\nsome wrong words\n", Language.PLAIN));
    area.setSize(600, 200);
    ProblemMarks marks = new ProblemMarks(pane, this);
    List<Diagnostic> all =
        List.of(
            Diagnostic.error(new Location(FILE, 2, 6), "no List<T> & more"),
            Diagnostic.warning(new Location(FILE, 99, 99), "past the end"),
            Diagnostic.error(new Location(FILE.resolveSibling("B.txt"), 1, 1), "elsewhere"));

    marks.show(FILE, all);
    area.insert("new\n", 0);
    marks.show(FILE, all);

    assertThat(tipAt(area, "rong")).isEqualTo("<html>no List&lt;T> &amp; more");
    assertThat(tipAt(area, "ords")).isNull();
    assertThat(tipAt(area, "ew")).isNull();
    assertThat(pane.gutter().getTrackingIcons(pointOf(area, "rong"))).hasSize(1);

    marks.show(FILE, List.of());
    assertThat(tipAt(area, "rong")).isNull();
    assertThat(pane.gutter().getTrackingIcons(pointOf(area, "rong"))).isEmpty();
  }

  @Override
  public Icon named(String name) {
    return new ImageIcon(new BufferedImage(16, 16, BufferedImage.TYPE_INT_ARGB));
  }

  @Override
  public Icon forFile(Path file) {
    return named("file");
  }

  private static String tipAt(CodeArea area, String part) {
    Point point = pointOf(area, part);
    return area.getToolTipText(
        new MouseEvent(area, MouseEvent.MOUSE_MOVED, 0, 0, point.x, point.y, 0, false));
  }

  private static Point pointOf(CodeArea area, String part) {
    return Row.boundsOf(area, area.getText().indexOf(part)).getLocation();
  }
}
