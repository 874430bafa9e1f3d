package dev.graft.assist.typing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.language.api.Completion;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SnippetTest {
  @Test
  void gapsTwinsAndIndentationAreSpelledOut() {
    Snippet snippet = Snippet.parse("for ($1 < ${1:i}; $2) {\n\t$0\n\n\\}", "  ", "    ");
    assertThat(snippet.text()).isEqualTo("for (i < i; ) {\n      \n\n  }");
    assertThat(snippet.stops())
        .containsExactly(
            new Snippet.Stop(1, 5, 6),
            new Snippet.Stop(1, 9, 10),
            new Snippet.Stop(2, 12, 12),
            new Snippet.Stop(0, 22, 22));
  }

  @Test
  void aLiteralStandsForItself() {
    Random random = new Random(3);
    for (int round = 0; round < 500; round++) {
      String text =
          random
              .ints(8, 0, 7)
              .mapToObj(i -> "$\\{}1:a".substring(i, i + 1))
              .collect(Collectors.joining());
      assertThat(Snippet.parse(Completion.literal(text), "", "").text()).isEqualTo(text);
      assertThat(Snippet.parse("${1:" + Completion.literal(text) + "}", "", "").text())
          .isEqualTo(text);
    }
  }
}
