package dev.graft.core.manifest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.core.Sandbox;
import dev.graft.core.api.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManifestReaderTest {
  @TempDir Path folder;

  @Test
  void theOdditiesOfSharpDevelopDropNoCodon() {
    Manifest manifest =
        Sandbox.parse(
            "Odd",
            """
        \uFEFF<AddIn name="No identity">
          <Runtime><Import assebmly="a.dll"/></Runtime>
          <BitmapResources file="Resources\\Bitmaps.resources"/>
          <Path path = " A/B/ ">
            <Item/>
            <Condition name="X" action="disable"><Item id="twin"><Item id="child"/></Item></Condition>
            <ComplexCondition><Not><Condition name="Y"/><Condition name="Z"/></Not><Item id="twin"/></ComplexCondition>
          </Path>
        </AddIn>
        """);
    assertThat(manifest.id()).isEqualTo("Odd");
    assertThat(manifest.problems()).isEmpty();
    assertThat(manifest.codons())
        .map(codon -> codon.path() + " " + codon.id())
        .containsExactly("/A/B ", "/A/B twin", "/A/B/twin child", "/A/B twin");
    assertThat(manifest.codons().get(1).guards().get(0).disables()).isTrue();
  }

  @Test
  void aSelfClosedConditionGuardsNothingAndSaysSo() {
    Manifest manifest =
        Sandbox.manifest("a", "", "<Path name='/P'><Condition name='X'/><Item id='i'/></Path>");
    assertThat(manifest.codons().get(0).guards()).isEmpty();
    assertThat(manifest.problems())
        .singleElement()
        .asString()
        .startsWith("a.addin:2:17: warning: this condition guards nothing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <Plugin/>                                                            | 1:1: error: a manifest starts with <AddIn>
      <AddIn format="2"/>                                                  | 1:1: error: the manifest has format 2
      <AddIn><Manifest><Identity/></Manifest></AddIn>                      | 1:18: error: the attribute 'name' is missing
      <AddIn><Manifest><Identity name="a b"/></Manifest></AddIn>           | 1:18: error: 'a b' is not an identity
      <AddIn><Manifest><Dependency addin="a" version="[1"/></Manifest></AddIn> | 1:18: error: '[1' is not a version range
      <AddIn><Runtime><Export package="a.*"/></Runtime></AddIn>            | 1:17: error: 'a.*' is not the name of a package
      <AddIn><Path></AddIn>                                                | 1:16: error: The element type "Path"
      """)
  void faultsNameTheirPlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> Sandbox.parse("m", text)).hasMessageStartingWith("m.addin:" + message);
  }

  @Test
  void includedFilesAreSplicedInAndCannotLoop() throws IOException {
    Files.writeString(folder.resolve("A.ADDIN"), "<AddIn><Include file='more.xml'/></AddIn>");
    Files.writeString(
        folder.resolve("more.xml"), "<AddIn><Path name='/P'><Item id='i'/></Path></AddIn>");
    Files.writeString(folder.resolve("b.addin"), "<AddIn><Include file='b.addin'/></AddIn>");
    List<Diagnostic> problems = new ArrayList<>();
    List<Manifest> found = new ManifestFinder(problems::add).find(folder);
    assertThat(found)
        .singleElement()
        .satisfies(
            manifest ->
                assertThat(manifest.codons().get(0).location().file()).hasFileName("more.xml"));
    assertThat(problems)
        .map(Diagnostic::message)
        .containsExactly("b.addin is included more than once");
  }
}
