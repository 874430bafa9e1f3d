package dev.graft.toolbox.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SnippetsTest {
  private static final String IF = "if ($caret$) {\n\t$selection$\n}";

  @Test
  void wrappedLinesAreIndentedAlikeHoweverTheyWereSelected() {
    assertThat(Snippets.insertion(IF, "    ", "a();\n\n    b();", "  "))
        .isEqualTo(new Snippets.Insertion("if () {\n      a();\n\n      b();\n    }", 4));
    assertThat(Snippets.insertion(IF, "", "    a();\n    b();\n", "  "))
        .isEqualTo(new Snippets.Insertion("    if () {\n      a();\n      b();\n    }\n", 8));
    assertThat(Snippets.insertion("x", "  ", " y\n", "  "))
        .isEqualTo(new Snippets.Insertion("x", 1));
  }

  @Test
  void aLongFirstLineIsCutBetweenCharacters() {
    assertThat(Snippets.of("😀".repeat(41)).orElseThrow().label()).isEqualTo("😀".repeat(40) + "…");
    assertThat(Snippets.of(" \0")).isEmpty();
  }
}
