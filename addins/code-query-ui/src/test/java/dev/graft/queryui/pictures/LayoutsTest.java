package dev.graft.queryui.pictures;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.query.api.Dependencies;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** Seeded properties of the two layouts. */
class LayoutsTest {
  @Test
  void tilesFillTheirRoomByTheirSizesWithoutOverlapping() {
    Random random = new Random(4);
    for (int round = 0; round < 100; round++) {
      Rectangle2D room =
          new Rectangle2D.Double(3, 5, 1 + random.nextInt(900), 1 + random.nextInt(900));
      List<Tile> tiles =
          Stream.generate(() -> new Tile(null)).limit(1 + random.nextInt(30)).toList();
      tiles.forEach(tile -> tile.size = 1 + random.nextInt(1 << random.nextInt(10)));
      Tile.arrange(tiles, room);
      double total = tiles.stream().mapToDouble(tile -> tile.size).sum();
      for (Tile tile : tiles) {
        assertThat(area(tile.box.createIntersection(room)) / area(room))
            .isCloseTo(tile.size / total, Offset.offset(1e-6));
        assertThat(tiles)
            .allMatch(
                other -> other == tile || area(other.box.createIntersection(tile.box)) < 1e-6);
      }
    }
  }

  private static double area(Rectangle2D box) {
    return box.isEmpty() ? 0 : box.getWidth() * box.getHeight();
  }

  @Test
  void thinningAGraphKeepsWhatLeadsWhere() {
    Random random = new Random(5);
    int dropped = 0;
    for (int round = 0; round < 100; round++) {
      List<Dependencies.Edge> edges =
          Stream.generate(
                  () -> new Dependencies.Edge(random.nextInt(12), random.nextInt(12), 1, false))
              .limit(random.nextInt(50))
              .filter(edge -> edge.user() != edge.used())
              .distinct()
              .toList();
      List<Dependencies.Edge> kept = GraphLayout.withoutImplied(edges);
      assertThat(closure(kept)).isDeepEqualTo(closure(edges));
      dropped += edges.size() - kept.size();
    }
    assertThat(dropped).isGreaterThan(100);
  }

  private static boolean[][] closure(List<Dependencies.Edge> edges) {
    boolean[][] leads = new boolean[12][12];
    edges.forEach(edge -> leads[edge.user()][edge.used()] = true);
    for (int via = 0; via < 12; via++) {
      for (boolean[] from : leads) {
        for (int to = 0; to < 12; to++) {
          from[to] |= from[via] && leads[via][to];
        }
      }
    }
    return leads;
  }
}
