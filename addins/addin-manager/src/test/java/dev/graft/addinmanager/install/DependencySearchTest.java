package dev.graft.addinmanager.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.core.api.AddinInfo;
import dev.graft.core.api.AddinInfo.Dependency;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DependencySearchTest {
  private static Offer offer(String id, String version, Dependency... needs) {
    return new Offer(id, id, version, "", URI.create("file:/" + id), "", List.of(needs));
  }

  private static Dependency need(String id, String range) {
    return new Dependency(id, range, false);
  }

  private static List<Offer> solve(
      Map<String, String> installed, List<Offer> offers, Dependency... needs) {
    DependencySearch search = new DependencySearch(installed, offers);
    search.given(
        new AddinInfo(
            "top",
            "",
            "1",
            "",
            Path.of("top.addin"),
            AddinInfo.Origin.FOLDER,
            AddinInfo.State.SUSPENDED,
            "",
            List.of(needs),
            List.of(),
            List.of(),
            Duration.ZERO,
            false));
    return search.solve();
  }

  @Test
  void itStepsBackToAnOlderVersionThatFits() {
    List<Offer> offers =
        List.of(
            offer("a", "2", need("b", "[2,)")),
            offer("a", "1", need("b", "[1,)")),
            offer("b", "2"),
            offer("b", "1"));
    assertThat(solve(Map.of(), offers, need("a", ""), need("b", "[1,2)")))
        .containsExactly(offers.get(1), offers.get(3));
    assertThat(solve(Map.of("b", "2.5"), offers, need("a", ""))).containsExactly(offers.get(0));
  }

  @Test
  void whatCannotBeMetIsNamed() {
    assertThatThrownBy(
            () -> solve(Map.of(), List.of(offer("a", "1", need("gone", "[3,)"))), need("a", "")))
        .hasMessageContaining("a needs gone [3,), which is not installed");
  }

  @Property(seed = "7", tries = 200)
  void whenASolutionIsHiddenAmongTheOffersOneIsFound(@ForAll long seed) {
    Random random = new Random(seed);
    List<Offer> offers = new ArrayList<>();
    int[] fitting = random.ints(5, 1, 4).toArray();
    for (int id = 0; id < 5; id++) {
      for (int version = 3; version > 0; version--) {
        int other = random.nextInt(5);
        offers.add(
            offer(
                "a" + id,
                "" + version,
                need(
                    "a" + other,
                    "["
                        + (version == fitting[id] ? fitting[other] : 1 + random.nextInt(4))
                        + "]")));
      }
    }
    Map<String, Offer> picked =
        solve(Map.of(), offers, need("a0", ""), need("a1", "")).stream()
            .collect(Collectors.toMap(Offer::id, offer -> offer));
    assertThat(picked).containsKeys("a0", "a1");
    assertThat(picked.values().stream().flatMap(offer -> offer.dependencies().stream()))
        .allMatch(need -> need.accepts(picked.get(need.addin()).version()));
  }
}
