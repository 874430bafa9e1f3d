package dev.graft.editor.marks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.editor.api.LineMark;
import dev.graft.editor.text.CodeArea;
import dev.graft.editor.text.Language;
import dev.graft.editor.text.OnEventThread;
import dev.graft.editor.text.TextDocument;
import dev.graft.workbench.api.Icons;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.swing.Icon;
import javax.swing.ImageIcon;
import javax.swing.JTextArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(OnEventThread.class)
class MarksTest implements Icons {
  private static final Path FILE = Path.of("A.txt").toAbsolutePath();
  private final CodeArea area = new CodeArea();
  private final LineMarks lines = new LineMarks(area);

  @Test
  void problemsFollowTheirWordThroughEdits() {
    area.show(new TextDocument("one\nsome wrong words\n", Language.PLAIN));
    ProblemMarks marks = new ProblemMarks(area, lines, this);
    List<Diagnostic> all =
        List.of(
            Diagnostic.error(new Location(FILE, 2, 6), "<html>no List<T> & more"),
            Diagnostic.warning(new Location(FILE, 99, 99), "past the end"),
            Diagnostic.error(new Location(FILE.resolveSibling("B.txt"), 1, 1), "elsewhere"));
    marks.show(FILE, all);
    area.insert("new\n", 0);
    marks.show(FILE, all);
    assertThat(hover(marks, "rong")).containsExactly("<html>no List<T> & more");
    assertThat(hover(marks, "ords")).isEmpty();
    assertThat(hover(marks, "ew")).isEmpty();
    assertThat(lines.badges()).containsOnlyKeys(2, 3);

    marks.show(FILE, List.of());
    assertThat(hover(marks, "rong")).isEmpty();
    assertThat(lines.badges()).isEmpty();

    Diagnostic wide = Diagnostic.error(new Location(FILE, 3, 6), "two words");
    marks.setLengths(Map.of(wide, "wrong words".length()));
    marks.show(FILE, List.of(wide));
    assertThat(hover(marks, "ords")).containsExactly("two words");
  }

  @Test
  void aMarkStaysWithItsLine() {
    area.show(new TextDocument("a();\n  b();\nc();\n", Language.PLAIN));
    LineMark mark = lines.add(2, new LineMarks.Note("here"));
    area.insert("\n  ", area.getText().indexOf('b'));
    assertThat(mark.line()).isEqualTo(3);
    area.insert("\nafter();", area.endOf(2));
    assertThat(mark.line()).isEqualTo(3);

    area.change(0, area.length(), "x();\ny();\nz();\nw();\n    b();\nend\n");
    assertThat(mark.line()).as("after a reload").isEqualTo(5);
    area.undoLastAction();
    assertThat(mark.line()).as("after its Undo").isEqualTo(3);
    area.show(new TextDocument("b();\nother\n", Language.PLAIN));
    assertThat(mark.line()).as("in another document").isEqualTo(1);
    area.replaceRange("", 0, area.startOf(1));
    assertThat(mark.line()).as("once the line is deleted").isEqualTo(1);
  }

  @Test
  void marksSurviveRandomEditsOfOtherLines() {
    Random random = new Random(1);
    area.show(
        new TextDocument("line\n".repeat(20) + " marked\n" + "line\n".repeat(20), Language.PLAIN));
    LineMark mark = lines.add(21, new LineMarks.Note(""));
    for (int i = 0; i < 300; i++) {
      int line = random.nextInt(area.getLineCount());
      if (random.nextBoolean()) {
        area.insert("line\n", area.startOf(line));
      } else if (line != mark.line() - 1) {
        area.replaceRange("", area.startOf(line), area.startOf(line + 1));
      }
      assertThat(area.text(area.startOf(mark.line() - 1), area.endOf(mark.line() - 1)))
          .isEqualTo(" marked");
    }
  }

  @Override
  public Icon named(String name) {
    return new ImageIcon(new BufferedImage(16, 16, BufferedImage.TYPE_INT_ARGB));
  }

  @Override
  public Icon forFile(Path file) {
    return named("file");
  }

  private List<String> hover(ProblemMarks marks, String part) {
    List<String> texts = new ArrayList<>();
    marks.hover(
        area.getText().indexOf(part),
        panel -> texts.add(((JTextArea) panel.getComponent(1)).getText()));
    return texts;
  }
}
