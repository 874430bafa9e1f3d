package dev.graft.editor.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.editor.files.Detector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
  private static final Progress CANCELLED =
      new Progress() {
        @Override
        public boolean isCancelled() {
          return true;
        }
      };

  @TempDir Path root;

  @Test
  void caseAndWholeWordsKnowAccents() {
    String text = "Été été étéx _été (été)";
    assertThat(count(new Query("été", false, false, false), text)).isEqualTo(5);
    assertThat(count(new Query("été", true, false, false), text)).isEqualTo(4);
    assertThat(count(new Query("été", false, true, false), text)).isEqualTo(3);
    assertThat(count(new Query("(été)", false, true, false), text)).isOne();
  }

  @Test
  void replacementsTakeGroupsOnlyWithAnExpression() {
    assertThat(replaceAll(regex("(\\w)=(?<v>\\d)"), "< a=1 b=2 >", "${v}\\t$1\\\\n\\$"))
        .isEqualTo("< 1\ta\\n$ 2\tb\\n$ >");
    assertThat(replaceAll(new Query("a.", true, false, false), "a. ab", "$1\\n"))
        .isEqualTo("$1\\n ab");
    assertThat(replaceAll(regex("^"), "a\nb", "> ")).isEqualTo("> a\n> b");
  }

  @Test
  void oneReplacementSeesTheTextBeforeIt() {
    assertThat(regex("(?<=b)a").replace("ba ba ba", "X", 4, 1, Progress.NONE))
        .isEqualTo(new Query.Replacement(4, 5, "X", 1));
  }

  @Test
  void badAndRunawayExpressionsEndWithAReason() {
    assertThatThrownBy(() -> count(regex("(a"), "a")).hasMessage("Bad expression: Unclosed group");
    assertThatThrownBy(() -> replaceAll(regex("a"), "a", "$2"))
        .hasMessage("Bad replacement: No group 2");
    assertThatThrownBy(() -> count(regex("(.*a){25}b"), "a".repeat(60)))
        .hasMessageContaining("too long");
    assertThatThrownBy(() -> count(regex("(a|bc)*d"), "a".repeat(1_000_000)))
        .hasMessageContaining("too often");
    assertThatThrownBy(() -> regex("(.*a){25}b").findAll("a".repeat(60), 1, CANCELLED))
        .isInstanceOf(CancellationException.class);
  }

  @Property(seed = "3")
  void plainReplacementAgreesWithTheJdk(
      @ForAll("texts") String text, @ForAll("texts") String old, @ForAll("texts") String with) {
    String target = old.substring(0, Math.min(2, old.length()));
    assertThat(replaceAll(new Query(target, true, false, false), text, with))
        .isEqualTo(text.replace(target, with));
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings().withChars("aE$\\.\n").ofMinLength(1).ofMaxLength(20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|true",
        "*.JAVA|true",
        "*.xml; *.java|true",
        "*.xml|false",
        "*.java, !*Test.java|false",
        "!*.xml|true",
        "src/|true",
        "rc/|false",
        "!src/test/|false",
        "src/**/A?est.java|true",
        "src*|false"
      })
  void masks(String mask, boolean accepted) {
    assertThat(new FileMask(mask).accepts(Path.of("src", "test", "ATest.java")))
        .isEqualTo(accepted);
  }

  @Test
  void filesAreSearchedInAnyEncodingAndUnsavedTextWins() throws IOException {
    List<Path> files =
        List.of(
            Files.writeString(root.resolve("latin"), "x\r\n  a café b\r\n", ISO_8859_1),
            Files.writeString(root.resolve("wide"), "x\rx\rcafé", UTF_16),
            Files.writeString(root.resolve("binary"), "\0\1café"),
            Files.writeString(root.resolve("stale"), "café"),
            Files.createDirectory(root.resolve("folder")));

    FileSearch.Result result =
        search(
            "café",
            files,
            Map.of(root.resolve("stale"), "tea", root.resolve("new"), "café"),
            Progress.NONE);

    assertThat(result.hits().values().stream().flatMap(List::stream))
        .containsExactly(
            new FileSearch.Hit(new Location(root.resolve("latin"), 2, 5), 4, "a ", "café", " b"),
            new FileSearch.Hit(new Location(root.resolve("new"), 1, 1), 4, "", "café", ""),
            new FileSearch.Hit(new Location(root.resolve("wide"), 3, 1), 4, "", "café", ""));
    assertThat(result.summary()).isEqualTo("3 matches in 3 files; 1 file not searched");
  }

  @Test
  void aSearchThatStopsEarlySaysSo() throws IOException {
    List<Path> files = List.of(Files.writeString(root.resolve("a"), "x".repeat(6000)));
    assertThat(search("x", files, Map.of(), Progress.NONE).summary())
        .isEqualTo("5000 matches in 1 file. There are more; narrow the search");
    assertThat(search("x", files, Map.of(), CANCELLED).summary()).endsWith("Cancelled");
  }

  private FileSearch.Result search(
      String text, List<Path> files, Map<Path, String> unsaved, Progress progress) {
    return new FileSearch(
            root,
            regex(text),
            new FileMask(""),
            unsaved,
            file -> new Detector(null, null, ISO_8859_1))
        .run(any -> files, progress);
  }

  private static Query regex(String text) {
    return new Query(text, true, false, true);
  }

  private static int count(Query query, String text) {
    return query.findAll(text, 100, Progress.NONE).count();
  }

  private static String replaceAll(Query query, String text, String with) {
    Query.Replacement change = query.replace(text, with, 0, Integer.MAX_VALUE, Progress.NONE);
    return text.substring(0, change.start()) + change.text() + text.substring(change.end());
  }
}
