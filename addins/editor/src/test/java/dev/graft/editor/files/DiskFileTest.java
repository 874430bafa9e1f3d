package dev.graft.editor.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiskFileTest {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Detector DETECTOR =
      new Detector(null, Pattern.compile("\\A<\\?xml[^>]*encoding=\"([\\w-]+)"), WESTERN);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void readsTextAsPeopleSaveIt(String name, boolean bom) throws IOException {
    Charset charset = Charset.forName(name);
    byte[] bytes = ((bom ? "\uFEFF" : "") + "Grüße, 5 €\r\nzwei\r\n").getBytes(charset);

    Content content = read(bytes, DETECTOR);

    assertThat(content.text()).isEqualTo("Grüße, 5 €\nzwei\n");
    assertThat(content.encoding()).isEqualTo(new Encoding(charset, bom));
    assertThat(content.lineEnds().label()).isEqualTo("CRLF");
    assertThat(content.toBytes(folder)).isEqualTo(bytes);
  }

  @Test
  void followsADeclaredEncodingThatCanBeTrue() throws IOException {
    String text = "<?xml version=\"1.0\" encoding=\"KOI8-R\"?><a>Привет</a>";
    assertThat(read(text.getBytes("KOI8-R"), DETECTOR).text()).isEqualTo(text);
    for (String wrong : List.of("UTF-16", "nonsense")) {
      byte[] bytes = text.replace("KOI8-R", wrong).getBytes(UTF_8);
      assertThat(read(bytes, DETECTOR).encoding()).isEqualTo(Encoding.DEFAULT);
    }
  }

  @Test
  void keepsAStrayByteOfUtf8ThroughAnEdit() throws IOException {
    byte[] bytes = "äö ? ü".getBytes(UTF_8);
    bytes[5] = (byte) 0xff;
    Content content = read(bytes, DETECTOR);

    assertThat(content.text()).startsWith("äö ").endsWith(" ü");
    assertThat(Encoding.rawBytes(content.text())).isOne();
    assertThat(edited(content, content.text() + "!").toBytes(folder))
        .startsWith(bytes)
        .hasSize(bytes.length + 1);
  }

  @Test
  void aCharacterThatTheEncodingLacksLeavesTheFileAlone() throws IOException {
    byte[] bytes = "é\r\n".getBytes(ISO_8859_1);
    Content content = edited(read(bytes, DETECTOR), "é\nab😀");

    assertThatThrownBy(() -> DiskFile.write(file(), content))
        .hasMessageEndingWith(
            "a.txt:2:3: error: windows-1252 cannot hold the character '😀' (U+1F600)");
    assertThat(file()).hasBinaryContent(bytes);
  }

  @Test
  void aLookAlikeIsNoSubstitute() {
    Content yen =
        new Content(
            "¥5", new Encoding(Charset.forName("Shift_JIS"), false), Content.empty().lineEnds());
    assertThatThrownBy(() -> yen.toBytes(folder)).hasMessageContaining("U+00A5");
  }

  @Test
  void anUndecodedByteIsNotCarriedIntoAWideEncoding() {
    Content content =
        new Content("a\uDCFFb", new Encoding(UTF_16LE, true), Content.empty().lineEnds());
    assertThatThrownBy(() -> content.toBytes(folder)).hasMessageContaining("undecoded byte 0xFF");
  }

  @Test
  void refusesWhatIsNoText() throws IOException {
    assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 0, 0, 8, 0}, DETECTOR))
        .hasMessageContaining("binary");
    assertThatThrownBy(() -> read("\n".repeat(DiskFile.MAX_LINES + 1).getBytes(UTF_8), DETECTOR))
        .hasMessageContaining("million lines");
    assertThatThrownBy(() -> DiskFile.read(folder)).hasMessageContaining("not a regular file");
    try (RandomAccessFile huge = new RandomAccessFile(file().toFile(), "rw")) {
      huge.setLength(DiskFile.MAX_BYTES + 1L);
    }
    assertThatThrownBy(() -> DiskFile.read(file()).decode(DETECTOR)).hasMessageContaining("32 MiB");
  }

  @Test
  void aChangeOfTheSameSizeAndTimeIsSeen() throws IOException {
    long before = DiskFile.read(Files.writeString(file(), "one")).fingerprint();
    var time = Files.getLastModifiedTime(file());
    Files.setLastModifiedTime(Files.writeString(file(), "two"), time);
    assertThat(DiskFile.read(file()).fingerprint()).isNotEqualTo(before);
  }

  @Test
  void mixedLineEndsStayWithTheirLines() throws IOException {
    Content content = read("a\r\n}\nb\r\n}\r\nc\rd\ne\r\n".getBytes(UTF_8), DETECTOR);

    assertThat(content.lineEnds().label()).isEqualTo("Mixed");
    assertThat(edited(content, "new\na\n}\nb\n}\nc\nd edited\ne\n").raw())
        .isEqualTo("new\r\na\r\n}\nb\r\n}\r\nc\rd edited\ne\r\n");
    assertThat(edited(content, "b\n}\nd\ne\n").raw()).isEqualTo("b\r\n}\r\nd\ne\r\n");
  }

  private Path file() {
    return folder.resolve("a.txt");
  }

  private Content read(byte[] bytes, Detector detector) throws IOException {
    return DiskFile.read(Files.write(file(), bytes)).decode(detector).content();
  }

  private static Content edited(Content content, String text) {
    return new Content(text, content.encoding(), content.lineEnds());
  }
}
