package dev.graft.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.Test;
import org.xml.sax.SAXException;

class AddinCheckIT extends EndToEnd {
  @Test
  void theShippedAddinsAndSamplesPassWithNoWarningAndFitTheSchema()
      throws IOException, SAXException {
    Workshop workshop = new Workshop(scratch);
    List<Path> folders =
        new ArrayList<>(List.of(workshop.sample("word-count"), workshop.sample("tea-timer")));
    Stream.of(Graft.BUILT.resolve("addins").toFile().listFiles())
        .forEach(addin -> folders.add(addin.toPath()));
    Graft.Result result =
        graft.run(
            Stream.concat(Stream.of("addin", "check"), folders.stream().map(String::valueOf))
                .toArray(String[]::new));
    assertThat(result).isEqualTo(new Graft.Result(0, "No problems.\n", ""));

    Validator schema =
        SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
            .newSchema(Graft.BUILT.resolve("addin.xsd").toFile())
            .newValidator();
    for (Path folder : folders) {
      for (File manifest :
          folder.toFile().listFiles(file -> file.getName().matches(".*\\.(addin|xml)"))) {
        schema.validate(new StreamSource(manifest));
      }
    }
    assertThatThrownBy(
            () -> schema.validate(new StreamSource(new StringReader("<AddIn><Paht/></AddIn>"))))
        .hasMessageContaining("Paht");
  }

  @Test
  void aCodonTypeThatAnotherAddinDefinesIsReported() throws IOException {
    Path addin =
        Graft.write(
            scratch.resolve("twice/twice.addin"),
            "<AddIn>\n<CodonType name='MenuItem'/><CodonType name='Unheard'/></AddIn>");
    assertThat(graft.run("addin", "check", "twice").err().lines())
        .singleElement()
        .asString()
        .contains(
            addin.getFileName()
                + ":2:1: warning: graft.workbench defines a CodonType MenuItem too, at ");
  }

  @Test
  void theReferenceIsWhatTheManifestsSay() {
    assertThat(Graft.BUILT.resolve("docs/extension-points.md"))
        .as("run: graft addin reference > docs/extension-points.md")
        .content(UTF_8)
        .isEqualTo(graft.run("addin", "reference").out());
  }

  @Test
  void eachKindOfFaultIsFoundWithItsLineAndNoCodeRuns() throws IOException {
    Path addin =
        new Workshop(scratch)
            .addin(
                "faulty",
                "1",
                List.of(),
                """
        <Path name="/Graft/Workbench/MainMenu/Tols"><MenuItem id="A" class="faulty.Fine"/></Path>
        <Path name="/Elsewhere"><String id="B" text="b"/></Path>
        <Path name="/Graft/Workbench/MainMenu/Tools">
          <MenuItme id="C"/>
          <MenuItem id="D" lable="D" class="faulty.Fine"/>
          <MenuItem id="E"/>
          <MenuItem id="F" class="faulty.Fien"/>
          <MenuItem id="G" class="faulty.Wrong"/>
          <MenuItem id="H" class="faulty.Fine" insertbefore="Nothing"/>
          <MenuItem id="I" class="faulty.Fine" insertafter="J"/>
          <MenuItem id="J" class="faulty.Fine" insertafter="I"/>
          <MenuItem id="K" class="faulty.Fine" shortcut="Ctrl+S"/>
          <MenuItem id="L" class="faulty.Fine" shortcut="ctlr L"/>
          <Condition name="ActiveFiel"><MenuItem id="M" type="Seperator"/></Condition>
        </Path>
        """,
                "package faulty; class Wrong {}",
                """
        package faulty;
        class Fine implements Runnable {
          static { System.out.print("loaded"); }
          public void run() {
            dev.graft.workbench.api.Widgets.plain("");
            dev.graft.core.manifest.Version.parse("1");
          }
        }
        """);
    Graft.Result result = graft.run("addin", "check", addin.toString());
    assertThat(
            result
                .err()
                .lines()
                .map(
                    line ->
                        line.replaceFirst(".*?faulty.addin:(\\d+):\\d+: ", "$1 ")
                            .replaceFirst(" at \\S+:\\d+$", "")))
        .containsExactlyInAnyOrder(
            "4 error: no addin declares the path /Graft/Workbench/MainMenu/Tols; did you mean /Graft/Workbench/MainMenu/Tools?",
            "5 warning: no addin declares the path /Elsewhere",
            "7 error: no addin defines the codon MenuItme; did you mean MenuItem?",
            "8 error: MenuItem has no attribute 'lable'; did you mean label?",
            "8 error: faulty.Fine (Fine.java:5) uses dev.graft.workbench.api.Widgets, but this addin does not depend on graft.workbench, which exports dev.graft.workbench.api",
            "8 error: faulty.Fine (Fine.java:6) uses dev.graft.core.manifest.Version, but graft.core does not export dev.graft.core.manifest",
            "9 error: MenuItem needs the attribute 'class'",
            "10 error: MenuItem 'F' of faulty: the class faulty.Fien is not in the addin's jars; did you mean faulty.Fine?",
            "11 error: MenuItem 'G' of faulty: faulty.Wrong is not a java.lang.Runnable or a java.util.concurrent.Callable or a java.util.function.Supplier",
            "12 warning: insertbefore names 'Nothing', but there is no such codon at /Graft/Workbench/MainMenu/Tools",
            "14 error: 'I' cannot come before 'J': the ordering hints form a cycle, so this one is ignored",
            "15 warning: the shortcut 'Ctrl+S' clashes with that of MenuItem 'Save' of graft.workbench",
            "16 error: 'ctlr L' is not a shortcut such as 'ctrl shift F' or 'alt PAGE_UP'",
            "17 error: no addin defines the condition ActiveFiel; did you mean ActiveFile?",
            "17 error: the attribute 'type' must be one of Command, Menu, Separator, CheckBox, Builder, not 'Seperator'",
            "17 error: MenuItem needs the attribute 'class'");
    assertThat(result.out()).isEqualTo("Errors: 13, warnings: 3.\n");
    assertThat(result.status()).isEqualTo(1);
  }
}
