package dev.graft.core.runtime;

import static dev.graft.core.Sandbox.manifest;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.Sandbox;
import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Settings;
import dev.graft.core.manifest.Manifest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openide.util.Lookup;

class TreeTest {
  private static final String YES = "<Condition name='Compare' string='a' equals='A'/>";
  private static final String NO = "<Condition name='Compare' string='a' equals='b'/>";

  @TempDir Path folder;
  private Sandbox sandbox;

  @BeforeEach
  void start() {
    sandbox = new Sandbox(folder);
  }

  @AfterEach
  void stop() {
    sandbox.close();
  }

  private Codon.Availability availability(String open, String close) {
    return sandbox
        .run(
            manifest(
                "a",
                "",
                "<Path name='/P'>" + open + "<String id='s' text='t'/>" + close + "</Path>"))
        .codons("/P")
        .get(0)
        .availability(Lookup.EMPTY);
  }

  @ParameterizedTest
  @CsvSource({
    "<And>YY</And>,AVAILABLE",
    "<And>YN</And>,DISABLED",
    "<Or>NY</Or>,AVAILABLE",
    "<Or>NN</Or>,DISABLED",
    "<Not>N</Not>,AVAILABLE",
    "<Not>NY</Not>,DISABLED",
    "<And>Y<Not><Or>NN</Or></Not></And>,AVAILABLE"
  })
  void operatorsNest(String expression, Codon.Availability expected) {
    String written = expression.replaceAll("N(?!ot)", NO).replace("Y", YES);
    assertThat(availability("<ComplexCondition action='Disable'>" + written, "</ComplexCondition>"))
        .isEqualTo(expected);
  }

  @Test
  void excludeWinsOverDisable() {
    assertThat(
            availability(
                NO.replace("/>", " action='Disable'>") + NO.replace("/>", ">"),
                "</Condition></Condition>"))
        .isEqualTo(Codon.Availability.EXCLUDED);
  }

  @Test
  void aBrokenCodonCostsOnlyItselfAndIsToldOnce() {
    AddinTree tree =
        sandbox.run(
            manifest(
                "a",
                "",
                "<Path name='/P'><String id='ok' text='fine'/><Strange id='x'/><String id='empty'/><Condition name='Odd'><String id='y' text='no'/></Condition></Path>"));
    assertThat(tree.build("/P", String.class, Lookup.EMPTY)).containsExactly("fine");
    assertThat(tree.build("/P", String.class, Lookup.EMPTY)).containsExactly("fine");
    assertThat(sandbox.messages())
        .containsExactly(
            "Strange 'x' of a is left out: no running addin has a doozer named Strange",
            "the attribute 'text' is missing",
            "no running addin has a condition named Odd, so the codons of a inside it are left out");
  }

  @Test
  void tagsExpand() throws IOException {
    Manifest addin =
        sandbox.addin(
            "a",
            "",
            "<StringResources file='text.properties'/><Path name='/Graft/Tags'><String id='Who' text='${res:who}'/></Path>");
    Files.writeString(
        addin.folder().resolve("text.properties"),
        "who=world\nhello=Hello, ${Who}\nloop=${res:loop}!\nlocal=plain");
    Files.writeString(
        addin.folder().resolve("text_" + Locale.getDefault().getLanguage() + ".properties"),
        "\uFEFFlocal=é",
        StandardCharsets.UTF_16LE);
    AddinTree tree = sandbox.run(addin);
    sandbox.platform.services().lookup(Settings.class).put("a.size", "3");
    assertThat(
            tree.expand(
                "${RES:hello} ${res:local} ${$}{x} ${nothing} ${res:loop} ${property:a.size} ${property:none??7} ${addinpath:a} ${open"))
        .isEqualTo("Hello, world é ${x} ${nothing} ${res:loop}! 3 7 " + addin.folder() + " ${open");
  }

  @Test
  void listenersHearOfTheirPathsAndOfWhatThoseInclude() {
    Manifest base =
        manifest("base", "", "<Path name='/Menu'><Include path='/Shared'/><I id='own'/></Path>");
    AddinTree tree = sandbox.run(base);
    Codon own = tree.codons("/Menu").get(0);
    List<String> heard = new ArrayList<>();
    tree.onChange("/Menu", () -> heard.add("menu " + sandbox.ids("/Menu")));
    tree.onChange("/Other", () -> heard.add("other"));
    sandbox.run(base, manifest("extra", "", "<Path name='/Shared'><I id='new'/></Path>"));
    sandbox.run(base);
    assertThat(heard).containsExactly("menu [new, own]", "menu [own]");
    assertThat(tree.codons("/Menu")).containsExactly(own);
  }

  @Test
  void aMissingJarOrADisablingConditionStopsTheAddin() throws IOException {
    String codon = "<Path name='/P'><I id='i'/></Path>";
    sandbox.run(
        sandbox.addin("a", "", "<Runtime><Import jar='gone.jar'/></Runtime>" + codon),
        sandbox.addin(
            "b",
            "",
            "<Runtime>"
                + YES.replace("/>", ">")
                + "<DisableAddIn message='not here'/></Condition></Runtime>"
                + codon),
        sandbox.addin(
            "c",
            "",
            "<Runtime>"
                + NO.replace("/>", ">")
                + "<Import jar='gone.jar'/></Condition></Runtime>"
                + codon));
    assertThat(sandbox.ids("/P")).hasSize(1);
    assertThat(sandbox.messages())
        .containsExactly(
            "the addin a is not running: the file gone.jar is missing",
            "the addin b is not running: not here");
  }
}
