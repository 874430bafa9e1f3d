package dev.graft.editor.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class RoundTripTest {
  private static final Path FILE = Path.of("file");

  @Property(seed = "1", tries = 3000)
  void anyBytesComeBackUnchanged(@ForAll("bytes") byte[] bytes, @ForAll("charsets") String name) {
    Encoding encoding = Encoding.of(Charset.forName(name), bytes);
    Content content = Content.of(encoding.decode(bytes), encoding, LineEnds.Kind.LF);

    assertThat(content.text()).doesNotContain("\r");
    assertThat(content.toBytes(FILE)).isEqualTo(bytes);
  }

  @Property(seed = "2", tries = 2000)
  void editedTextIsReadBackAsItWasTyped(
      @ForAll("lines") String before, @ForAll("lines") String after) {
    String text = LineEnds.normalize(after);
    assertThat(LineEnds.normalize(LineEnds.of(before, LineEnds.Kind.LF).restore(text)))
        .isEqualTo(text);
  }

  @Test
  void everyOfferedEncodingHoldsWhatItReads() {
    assertThat(Encoding.available()).startsWith(Encoding.DEFAULT, new Encoding(UTF_8, true));
    for (Encoding encoding : Encoding.available()) {
      if (encoding.charset().newEncoder().canEncode("a\n")) {
        assertThat(encoding.decode(encoding.encode("a\n"))).as(encoding.label()).isEqualTo("a\n");
      }
    }
  }

  @Provide
  Arbitrary<byte[]> bytes() {
    Arbitrary<Byte> telling =
        Arbitraries.of(
                0, 10, 13, 97, 0xef, 0xbb, 0xbf, 0xff, 0xfe, 0xd8, 0xdc, 0xed, 0xf0, 0x9f, 0x81)
            .map(Integer::byteValue);
    return Arbitraries.oneOf(telling, Arbitraries.bytes()).array(byte[].class).ofMaxSize(40);
  }

  @Provide
  Arbitrary<String> charsets() {
    return Arbitraries.of(
        "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "ISO-8859-1", "US-ASCII");
  }

  @Provide
  Arbitrary<String> lines() {
    return Arbitraries.strings().withChars("ab\r\n").ofMaxLength(24);
  }
}
