package dev.graft.language.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.core.api.Location;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MatchingTest {
  @Test
  void humpsMatchTheStartsOfWords() {
    String name = "NullPointerException";
    assertThat(
            Stream.of(name, "Null", "null", "NPE", "nuPoEx", "npe", "PoEx", "ull", "NUE", "NEP")
                .map(typed -> CamelHumps.quality(typed, name)))
        .containsExactly(5, 4, 3, 2, 2, 2, 1, 0, 0, 0);
    assertThat(CamelHumps.matched("mv", "MAX_VALUE").stream()).containsExactly(0, 4);
    assertThat(CamelHumps.quality("A".repeat(40) + "x", "Aa".repeat(200))).isZero();
  }

  @Test
  void theMatchRanksBeforeTheRelevance() {
    Completions all =
        new Completions(
            0,
            List.of(
                item("subList", 9),
                item("list", 0),
                item("length", 9),
                item("lines", 5),
                item("size", 9)),
            false);
    assertThat(all.ranked("li"))
        .extracting(Completion::name)
        .containsExactly("lines", "list", "subList");
  }

  @Test
  void placesAndOffsetsAgree() {
    Document document = new Document(Path.of("a"), "one\n\n\ttwo\n");
    for (int offset = 0; offset <= document.text().length(); offset++) {
      Location place = document.locate(offset);
      assertThat(document.offsetOf(place.line(), place.column())).isEqualTo(offset);
    }
    assertThatThrownBy(() -> document.offsetOf(5, 1)).hasMessageContaining("no line 5");
    assertThatThrownBy(() -> document.offsetOf(1, 5)).hasMessageContaining("no column 5");
  }

  private static Completion item(String name, int relevance) {
    return new Completion(name, Kind.METHOD, Set.of(), "", "", name, relevance, "");
  }
}
