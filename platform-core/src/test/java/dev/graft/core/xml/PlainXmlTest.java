package dev.graft.core.xml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.XmlElement;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PlainXmlTest {
  private static final Path FILE = Path.of("f.xml");
  private static final String SAMPLE =
      "<!-- top -->\r\n<a x = '1 &amp;\t\"é' y-2=\"&lt;\r\n\">\n\t<b/> t&gt; <!-- <c> - --><c z='>'>\r<d ></d ></c></a>\n";
  private static final String DAMAGE = "<>/!-?]&;#'\"= \n\r:1a\0\u0085\u2028\uD83D\uFFFF";

  @Test
  void itReadsAnOrdinaryFileItself() {
    assertThat(PlainXml.read(FILE, SAMPLE))
        .isNotNull()
        .isEqualTo(new XmlReader().parse(FILE, SAMPLE));
  }

  @Property(seed = "11", tries = 5000)
  void whatItReadsIsWhatTheJdksParserReads(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(SAMPLE);
    for (int i = random.nextInt(3); i >= 0; i--) {
      int at = random.nextInt(text.length());
      text.replace(
          at,
          at + random.nextInt(3),
          random.nextBoolean()
              ? ""
              : String.valueOf(DAMAGE.charAt(random.nextInt(DAMAGE.length()))));
    }
    XmlElement quick = PlainXml.read(FILE, text.toString());
    if (quick != null) {
      assertThat(quick).isEqualTo(new XmlReader().parse(FILE, text.toString()));
    }
  }
}
