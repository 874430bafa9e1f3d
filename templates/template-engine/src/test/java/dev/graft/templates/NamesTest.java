package dev.graft.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NamesTest {
  @Property(seed = "5", tries = 500)
  void anyTextGivesLegalNames(@ForAll String text) {
    assertThat(Names.notAPackage("com." + Names.packagePart(text))).isEmpty();
    assertThat(Names.notAClass(Names.className(text))).isEmpty();
    assertThat(Names.id(text)).matches("[a-z0-9]+(-[a-z0-9]+)*");
  }

  @Test
  void namesStayRecognizable() {
    assertThat(
            Stream.of("my-app", "2048", "class", "Café Shop", "R&D", "NUL")
                .map(
                    name ->
                        Names.id(name)
                            + " "
                            + Names.packagePart(name)
                            + " "
                            + Names.className(name)))
        .containsExactly(
            "my-app myapp MyApp",
            "2048 _2048 _2048",
            "class class_ Class",
            "cafe-shop cafeshop CafeShop",
            "r-d rd RD",
            "nul-app nulapp NUL");
  }
}
