package dev.graft.core.tree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.Sandbox;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.manifest.Manifest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TreeSnapshotTest {
  private final List<Diagnostic> problems = new ArrayList<>();

  /** One addin for each body, all of them at the path /P. */
  private TreeSnapshot tree(String... bodies) {
    List<Manifest> manifests = new ArrayList<>();
    for (String body : bodies) {
      manifests.add(
          Sandbox.manifest(
              "a" + manifests.size(),
              "",
              body.startsWith("<Path") || body.startsWith("<Ext")
                  ? body
                  : "<Path name='/P'>" + body + "</Path>"));
    }
    return new TreeSnapshot(manifests, problems::add);
  }

  private String order(String... bodies) {
    return tree(bodies).codons("/P").stream().map(Entry::id).collect(Collectors.joining());
  }

  @Test
  void hintsOrderAsInSharpDevelop() {
    String ab = "<I id='a'/><I id='b'/>";
    assertThat(order(ab, "<I id='x' insertbefore='b'/><I id='y'/>")).isEqualTo("axby");
    assertThat(order(ab, "<I id='x' insertafter='a'/><I id='y'/>")).isEqualTo("abxy");
    assertThat(order(ab, "<I id='x'/><I id='y' insertbefore='gone, a'/>")).isEqualTo("xyab");
    assertThat(problems).isEmpty();
  }

  @Test
  void aHintWinsOverTheOrderOfWriting() {
    assertThat(order("<I id='x' insertafter='b'/>", "<I id='a'/><I id='b' insertbefore='a'/>"))
        .isEqualTo("bxa");
    assertThat(problems).isEmpty();
  }

  @Test
  void aCycleOrAnAbsentTargetGivesOneWarningAndAStableOrder() {
    assertThat(order("<I id='a' insertafter='b'/>", "<I id='b' insertafter='a'/>")).isEqualTo("ba");
    assertThat(order("<I id='a' insertafter='gone'/>")).isEqualTo("a");
    assertThat(problems)
        .map(Diagnostic::message)
        .satisfiesExactly(
            cycle -> assertThat(cycle).contains("cycle"),
            absent -> assertThat(absent).contains("'gone'"));
  }

  @Test
  void twinsAreKeptAndWarnedOfUnlessAConditionSetsThemApart() {
    assertThat(order("<I id='a'/>", "<Condition name='C'><I id='a'/></Condition>")).isEqualTo("aa");
    assertThat(problems).isEmpty();
    assertThat(order("<I id='a'/>", "<I id='a'/>")).isEqualTo("aa");
    assertThat(problems).singleElement().asString().contains("also used at a0.addin:2:17");
  }

  @Test
  void anAddinCanReplaceOrHideACodon() {
    assertThat(
            order(
                "<I id='a'/><I id='b'/><I id='c'/>",
                "<I id='x' replaces='a'/><Hide id='b'/><Hide id='gone'/>"))
        .isEqualTo("xc");
    assertThat(tree("<I id='a'/><I id='b'/>", "<I id='a' replaces='a'/>").codons("/P"))
        .map(entry -> entry.manifest().id())
        .containsExactly("a1", "a0");
    assertThat(problems).isEmpty();
  }

  @Test
  void includesSpliceWithTheirConditionsAndCannotLoop() {
    TreeSnapshot tree =
        tree(
            "<Condition name='C'><Include path='/Q'/></Condition><Include item='/Q/y'/>",
            "<Path name='/Q'><I id='x'/><I id='y'/><Include path='/P'/></Path>");
    assertThat(tree.codons("/P"))
        .map(entry -> entry.id() + entry.guards().size())
        .containsExactly("x1", "y1", "y0");
    assertThat(problems).singleElement().asString().contains("cycle: /P -> /Q -> /P");
  }

  @Test
  void anExtensionPointRefusesOtherKindsAlsoInNestedPaths() {
    TreeSnapshot tree =
        tree(
            "<ExtensionPoint path='/P' codon='I' nested='true'/>",
            "<I id='a'><J id='b'/><I id='c'/></I>");
    assertThat(tree.codons("/P/a")).map(Entry::id).containsExactly("c");
    assertThat(problems)
        .map(Diagnostic::message)
        .containsExactly("J 'b' of a1 is left out: /P/a takes only I");
  }

  @Test
  void theWalkPutsChildrenAfterTheirParents() {
    TreeSnapshot tree =
        tree(
            "<I id='b'><I id='b1'/></I><I id='a'/><I><I id='n'/></I>",
            "<Path name='/P/a'><I id='a1'/></Path><Path name='/P/0/deep'><I id='d'/></Path><Path name='/PP'><I id='other'/></Path>");
    assertThat(tree.walk("/P")).map(Entry::id).containsExactly("b", "b1", "a", "a1", "", "n", "d");
  }

  @Test
  void aLongChainNeedsNoDeepStack() {
    String chain =
        IntStream.range(0, 30_000)
            .mapToObj(i -> "<I id='c" + i + "'/>")
            .collect(Collectors.joining());
    assertThat(tree("<I id='z' insertafter='c29999'/>", chain).codons("/P"))
        .last()
        .matches(entry -> entry.id().equals("z"));
  }

  @Property(seed = "4", tries = 200)
  void hintsThatCanAllHoldDoHold(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> codons = new ArrayList<>();
    List<String> pairs = new ArrayList<>();
    for (char id = 'b'; id < 'j'; id++) {
      char earlier = (char) ('b' + random.nextInt(id - 'a'));
      char later = (char) (id + random.nextInt('j' - id));
      codons.add("<I id='" + id + "' insertafter='" + earlier + "' insertbefore='" + later + "'/>");
      pairs.addAll(List.of("" + earlier + id, "" + id + later));
    }
    Collections.shuffle(codons, random);
    String order =
        order(String.join("", codons.subList(0, 4)), String.join("", codons.subList(4, 8)));
    assertThat(order).hasSize(8);
    assertThat(pairs)
        .allMatch(pair -> order.indexOf(pair.charAt(0)) <= order.indexOf(pair.charAt(1)));
    assertThat(problems).isEmpty();
  }
}
