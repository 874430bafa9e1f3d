package dev.graft.workbench.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.XmlElement;
import dev.graft.core.api.XmlText;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LayoutTest {
  private static final Rectangle AREA = new Rectangle(1000, 800);
  private static final List<String> PANELS = List.of("a", "b", "c", "d", "<\"&é>");

  private static Layout standard() {
    return Layout.of(new Node.Center())
        .add("out", Side.BOTTOM)
        .add("tree", Side.LEFT)
        .add("problems", Side.BOTTOM);
  }

  private static Map<Integer, Rectangle> cells(Layout layout, Predicate<String> shows) {
    return new Geometry(layout.main(), AREA, shows).groups();
  }

  @Test
  void newPadsJoinTheGroupAtTheirSide() {
    Layout layout = standard();
    assertThat(layout.main().groups())
        .map(Node.Tabs::panels)
        .containsExactly(List.of("tree"), List.of("out", "problems"));
    assertThat(layout.sideOf("problems")).isEqualTo(Side.BOTTOM);
    assertThat(cells(layout, id -> true).values())
        .containsExactly(
            new Rectangle(0, 0, 220, 800),
            new Rectangle(221, 0, 779, 520),
            new Rectangle(221, 521, 779, 279));
  }

  @Test
  void widthsDoNotDependOnWhichPadCameFirst() {
    Layout empty = Layout.of(new Node.Center());
    assertThat(cells(empty.add("a", Side.LEFT).add("b", Side.RIGHT), id -> true).values())
        .containsExactlyElementsOf(
            cells(empty.add("b", Side.RIGHT).add("a", Side.LEFT), id -> true).values());
  }

  @Test
  void whatDoesNotShowTakesNoRoom() {
    assertThat(cells(standard(), id -> false)).containsExactly(Map.entry(Node.CENTER, AREA));
  }

  @Test
  void floatingAndDockingAgainChangesNothing() {
    Layout layout = standard();
    assertThat(layout.floated("tree", AREA).docked("tree")).isEqualTo(layout);
  }

  @Test
  void aTabDroppedOnItselfOrANeighbourKeepsTheGroup() {
    Layout layout = standard();
    int group = layout.next("out", null).group();
    assertThat(layout.move("out", new Place(Layout.MAIN, group, null, "out")).panels())
        .isEqualTo(layout.panels());
    assertThat(layout.move("problems", new Place(Layout.MAIN, group, null, "out")).panels())
        .containsExactly("tree", "problems", "out");
    assertThat(cells(layout.move("tree", layout.next("tree", Side.TOP)), id -> true)).hasSize(3);
  }

  @Test
  void aWindowOffEveryScreenMovesOntoOneAndOthersStay() {
    List<Rectangle> screens = List.of(AREA, new Rectangle(1000, 0, 600, 800));
    assertThat(Geometry.onScreen(new Rectangle(900, 10, 400, 300), screens))
        .isEqualTo(new Rectangle(900, 10, 400, 300));
    assertThat(Geometry.onScreen(new Rectangle(1500, 700, 400, 300), screens))
        .isEqualTo(new Rectangle(1200, 500, 400, 300));
    assertThat(Geometry.onScreen(new Rectangle(-5000, 0, 2000, 2000), screens)).isEqualTo(AREA);
  }

  @Property(seed = "6", tries = 150)
  void anyGesturesKeepEachPanelOnceAndSurviveSaving(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    boolean withCenter = random.nextBoolean();
    Layout layout = withCenter ? Layout.of(new Node.Center()) : Layout.EMPTY;
    for (String panel : PANELS) {
      layout = layout.add(panel, Side.values()[random.nextInt(4)]);
    }
    for (int step = 0; step < 25; step++) {
      layout = gesture(layout, random);
      assertThat(layout.panels()).containsExactlyInAnyOrderElementsOf(PANELS);
      List<Node.Tabs> floating =
          layout.floating().stream().flatMap(window -> window.root().groups().stream()).toList();
      assertThat(floating.stream().flatMap(tabs -> tabs.panels().stream())).doesNotHaveDuplicates();
      assertThat(
              Stream.concat(floating.stream(), layout.main().groups().stream()).map(Node.Tabs::key))
          .doesNotHaveDuplicates();
    }
    Path file = Files.createTempFile("layout", ".xml");
    try {
      Files.writeString(file, text(layout));
      assertThat(text(LayoutXml.read(XmlElement.read(file), withCenter))).isEqualTo(text(layout));
    } finally {
      Files.delete(file);
    }
  }

  private static Layout gesture(Layout layout, Random random) {
    String panel = PANELS.get(random.nextInt(PANELS.size()));
    String other = PANELS.get(random.nextInt(PANELS.size()));
    Side side = Side.values()[random.nextInt(4)];
    return switch (random.nextInt(7)) {
      case 0 -> layout.move(panel, layout.next(other, null));
      case 1 -> layout.move(panel, layout.next(other, side));
      case 2 -> layout.move(panel, Place.edge(layout.windowOf(other), side));
      case 3 -> layout.floated(panel, AREA);
      case 4 -> layout.docked(panel).withAutoHidden(panel, random.nextBoolean());
      case 5 -> layout.remove(panel).add(panel, side);
      default -> layout.withClosed(panel, true).withRatio(Layout.MAIN, "0", random.nextDouble());
    };
  }

  private static String text(Layout layout) {
    XmlText xml = StateFile.begin("Test");
    LayoutXml.write(layout, xml);
    return xml.close().toString();
  }
}
