package dev.graft.solution.impact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class SourceWordsTest {
  /** Each hides the word {@code hidden}, and must not swallow what follows it. */
  private static final List<String> NOISE =
      List.of(
          "/* hidden */",
          "/*/ hidden **/",
          "// hidden \"\n",
          "// hidden\r",
          "// hidden \\u000a",
          "// \\\\u000a hidden\n",
          "\"hidden \\\" // \\\\\"",
          "\"\"",
          "'\"'",
          "'\\''",
          "\"\"\"\n hidden \" \"\" \\\"\"\" /* \"\"\"",
          "a / b",
          "\"\\uu0022");

  @Property(tries = 300, seed = "22")
  void identifiersAreFoundBetweenAnyCommentsAndLiterals(@ForAll("noise") List<String> noise) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < noise.size(); i++) {
      text.append(noise.get(i)).append(" gr\\u00f6\u00adße").append(i).append(' ');
    }
    Names names = new SourceWords(text.toString()).names();
    assertThat(names.has("hidden")).isFalse();
    for (int i = 0; i < noise.size(); i++) {
      assertThat(names.has("größe" + i)).isTrue();
    }
  }

  @Property(tries = 300, seed = "23")
  void aSourceMayEndAnywhere(
      @ForAll("noise") List<String> noise, @ForAll @IntRange(max = 200) int length) {
    String text = "package a.b; @A.B class C { requires static d.e; " + String.join(" ", noise);
    SourceWords words = new SourceWords(text.substring(0, Math.min(length, text.length())));
    assertThat(words.declared()).isSubsetOf("C");
    assertThat(words.requires()).hasSizeLessThan(2);
    assertThat(words.packageFolder()).isIn("", "/", "a/", "a/b/");
  }

  @Provide
  Arbitrary<List<String>> noise() {
    return Arbitraries.of(NOISE).list().ofMaxSize(8);
  }
}
