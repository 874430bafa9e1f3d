package dev.graft.addinmanager.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class MarkupTest {
  private static final String MANIFEST =
      """
      <?xml version="1.0"?><!-- <Path name="/Old"> -->
      <AddIn><Path name='/A/B/'>
        <Condition name="X"><MenuItem id="M" label="a > b"><MenuItem id="N"/></MenuItem></Condition>
        <Half id="
      </Path><Runtime/></AddIn>
      """;

  @Test
  void tagsKnowTheirPathsDespiteAnUnfinishedOne() {
    assertThat(new Markup(MANIFEST).tags)
        .extracting(tag -> tag.name + tag.path().orElse(""))
        .containsExactly(
            "AddIn",
            "Path",
            "Condition/A/B",
            "MenuItem/A/B",
            "MenuItem/A/B/M",
            "Half/A/B",
            "Runtime");
  }

  @Test
  void anyDamageGivesPlacesInsideTheText() {
    Random random = new Random(4);
    for (int round = 0; round < 500; round++) {
      StringBuilder text =
          new StringBuilder(MANIFEST.substring(0, 1 + random.nextInt(MANIFEST.length())));
      random
          .ints(3, 0, text.length())
          .forEach(at -> text.setCharAt(at, "<>/\"'= x".charAt(random.nextInt(8))));
      assertThat(new Markup(text.toString()).tags)
          .allSatisfy(
              tag -> {
                assertThat(text.substring(tag.nameSpan.start(), tag.nameSpan.end()))
                    .isEqualTo(tag.name);
                assertThat(tag.end).isBetween(tag.headEnd, text.length());
              });
    }
  }
}
