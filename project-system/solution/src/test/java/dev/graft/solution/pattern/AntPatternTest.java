package dev.graft.solution.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class AntPatternTest {
  @Property(tries = 2000, seed = "21")
  void patternsMatchLikeTheirRegularExpressions(
      @ForAll("patterns") List<String> parts, @ForAll("paths") List<String> names) {
    String regex =
        parts.stream()
            .map(
                part ->
                    part.equals("**")
                        ? "([^/]+/)*"
                        : part.replace("?", "[^/]").replace("*", "[^/]*") + "/")
            .collect(Collectors.joining());
    AntPattern pattern = new AntPattern(String.join("/", parts));
    boolean matches = pattern.matches(String.join("/", names));

    assertThat(matches).isEqualTo((String.join("/", names) + "/").matches(regex));
    for (int depth = 1; matches && depth < names.size(); depth++) {
      assertThat(pattern.mayMatchBelow(String.join("/", names.subList(0, depth)))).isTrue();
    }
  }

  @Provide
  Arbitrary<List<String>> patterns() {
    return Arbitraries.of("**", "*", "a", "?b", "a*", "*b*a", "b").list().ofMinSize(1).ofMaxSize(4);
  }

  @Provide
  Arbitrary<List<String>> paths() {
    return Arbitraries.of("a", "b", "ab", "abba", "bab").list().ofMinSize(1).ofMaxSize(4);
  }

  @Test
  void patternsMayBeWrittenAsOnWindowsAndPruneOtherFolders() {
    assertThat(new AntPattern(" docs\\ ").matches("docs/a/b.txt")).isTrue();
    assertThat(new AntPattern("NOTICE.txt").mayMatchBelow("target")).isFalse();
  }
}
