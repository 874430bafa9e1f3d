package dev.graft.core.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.XmlElement;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlReaderTest {
  private static final String SAMPLE =
      "<a>\n  <!-- <no/> -->\n\t<b x='é > y'\n   y='2'/><![CDATA[<no>]]><c>t</c>\n</a>";

  private static XmlElement read(byte[] bytes) throws IOException {
    return new XmlReader().read(Path.of("f.xml"), new ByteArrayInputStream(bytes));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false,",
    "UTF-8,true,",
    "UTF-16LE,true,",
    "UTF-16BE,true,",
    "UTF-16LE,false,",
    "UTF-32LE,true,",
    "windows-1252,false,windows-1252",
    "UTF-16LE,true,utf-8",
    "UTF-8,false,utf-16"
  })
  void everyWayOfSavingGivesTheSameElementsAndPlaces(String charset, boolean mark, String declared)
      throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String text =
          (mark ? "\uFEFF" : "")
              + (declared == null ? "" : " <?xml version='1.0' encoding='" + declared + "'?>")
              + SAMPLE;
      List<XmlElement> children = read(text.replace("\n", lineEnd).getBytes(charset)).children();
      assertThat(children)
          .map(child -> child.location().toString())
          .containsExactly("f.xml:3:2", "f.xml:4:27");
      assertThat(children.get(0).attributes())
          .containsExactly(Map.entry("x", "é > y"), Map.entry("y", "2"));
      assertThat(children.get(1).text()).isEqualTo("t");
    }
  }

  @Test
  void anUndeclaredLegacyEncodingIsNamedWithItsPlace() {
    assertThatThrownBy(() -> read(SAMPLE.getBytes("windows-1252")))
        .hasMessageStartingWith("f.xml:3:8: error: this is not valid UTF-8");
  }

  @Test
  void entitiesAreNeverResolved() {
    assertThatThrownBy(
            () -> read("<!DOCTYPE a [<!ENTITY e SYSTEM 'other.xml'>]><a>&e;</a>".getBytes(UTF_8)))
        .hasMessageContaining("a DOCTYPE is not allowed");
  }

  @Test
  void anyNumberOfEscapesIsRead() throws IOException {
    String text = "<a>&#233;" + "&lt;".repeat(150_000) + "</a>";

    assertThat(read(text.getBytes(UTF_8)).text()).hasSize(150_001);
  }

  @Test
  void limitsAreNamed() {
    assertThatThrownBy(() -> read("<a>".repeat(101).getBytes(UTF_8)))
        .hasMessageContaining("limit of 100");
    assertThatThrownBy(() -> read(new byte[(16 << 20) + 1]))
        .hasMessageContaining("limit of 16 MiB");
  }

  @Property(seed = "1", tries = 500)
  void damageGivesOnlyLocatedErrors(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] bytes = SAMPLE.getBytes(UTF_8);
    for (int i = random.nextInt(3); i >= 0; i--) {
      bytes[random.nextInt(bytes.length)] = (byte) "<>!-?[]/'&\0\u00ff".charAt(random.nextInt(12));
    }
    try {
      assertThat(
              read(Arrays.copyOf(
                      bytes, bytes.length - random.nextInt(2) * random.nextInt(bytes.length)))
                  .location()
                  .line())
          .isPositive();
    } catch (DiagnosticException e) {
      assertThat(e.getMessage()).matches("(?s)f.xml:\\d+:\\d+: error: .+");
    }
  }
}
