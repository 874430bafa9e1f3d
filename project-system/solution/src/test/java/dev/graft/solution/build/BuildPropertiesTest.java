package dev.graft.solution.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class BuildPropertiesTest {
  @Property(tries = 8, seed = "20")
  void afterAnyEditsABuildEqualsACleanOne(
      @ForAll @Size(min = 3, max = 6) List<@IntRange(max = 59) Integer> edits) throws IOException {
    Path root = Files.createTempDirectory("graft");
    try {
      Workspace shop = new Workspace(root).assembly("core").assembly("app", "core");
      shop.write("core/src/Tax.java", "public class Tax { public static final int RATE = 0; }");
      shop.write("app/src/App.java", "class App { int rate = Tax.RATE; }");
      for (int edit : edits) {
        shop.build();
        String name = "Extra" + edit / 30;
        switch (edit % 6) {
          case 0 ->
              shop.write(
                  "core/src/Tax.java",
                  "public class Tax { public static final int RATE = " + edit + "; }");
          case 1 ->
              shop.write(
                  "core/src/" + name + ".java", "class " + name + " { class In" + edit + " {} }");
          case 2 -> Files.deleteIfExists(shop.folder.resolve("core/src/" + name + ".java"));
          case 3 -> shop.write("core/res/" + name, "" + edit);
          case 4 -> Files.deleteIfExists(shop.folder.resolve("core/res/" + name));
          default -> {
            Path broken = shop.write("core/src/Broken.java", "class Broken { x }");
            shop.build();
            Files.delete(broken);
          }
        }
      }
      assertThat(shop.build().outcome()).isEqualTo(Report.Outcome.DONE);
      List<Map<String, String>> incremental = List.of(shop.output("core"), shop.output("app"));
      FileTree.delete(shop.directories.cache());
      shop.build();
      assertThat(incremental).containsExactly(shop.output("core"), shop.output("app"));
    } finally {
      FileTree.delete(root);
    }
  }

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
