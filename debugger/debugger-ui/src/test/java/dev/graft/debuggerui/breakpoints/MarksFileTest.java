package dev.graft.debuggerui.breakpoints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.debugger.api.Breakpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarksFileTest {
  @Provide
  Arbitrary<Breakpoint> breakpoints() {
    Arbitrary<String> text = Arbitraries.strings().withChars("ab <>&\"'{}é日\t").ofMaxLength(12);
    Arbitrary<Boolean> flag = Arbitraries.of(true, false);
    Arbitrary<Breakpoint.Trigger> trigger =
        Arbitraries.oneOf(
            Combinators.combine(
                    Arbitraries.of("shop/src/A & b.java", "other/B.java"),
                    Arbitraries.integers().between(1, 99_999),
                    Arbitraries.integers().between(-1, 5))
                .as(
                    (file, line, lambda) ->
                        new Breakpoint.Line(Path.of(file).toAbsolutePath(), line, lambda)),
            Combinators.combine(text, text).as(Breakpoint.Entry::new),
            Combinators.combine(text, text, flag).as(Breakpoint.Watch::new),
            Combinators.combine(text, flag, flag, flag).as(Breakpoint.Thrown::new));
    return Combinators.combine(
            trigger, flag, text, Arbitraries.integers().greaterOrEqual(1), text, flag)
        .as(Breakpoint::new);
  }

  @Property(seed = "7", tries = 100)
  void whatIsWrittenReadsBack(@ForAll("breakpoints") Breakpoint breakpoint) throws IOException {
    Path folder = Path.of("shop").toAbsolutePath();
    MarksFile marks = new MarksFile(List.of(breakpoint), List.of(breakpoint.condition()));
    Path file = Files.writeString(Files.createTempFile("marks", ".xml"), marks.text(folder));
    try {
      assertThat(MarksFile.read(file, folder)).isEqualTo(marks);
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void aNewerFormatOrABadValueIsRefusedWithItsPlace(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("marks.xml"), "<Breakpoints format='2'/>");
    assertThatThrownBy(() -> MarksFile.read(file, folder)).hasMessageContaining("format 2");
    Files.writeString(
        file, "<Breakpoints format='1'>\n<Line file='A.java' line='x'/></Breakpoints>");
    assertThatThrownBy(() -> MarksFile.read(file, folder))
        .hasMessageContaining("marks.xml:2:1: error: 'line' must be a number");
  }
}
