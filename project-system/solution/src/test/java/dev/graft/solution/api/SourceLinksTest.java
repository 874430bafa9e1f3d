package dev.graft.solution.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceLinksTest {
  @Test
  void linksTheFramesWhoseSourcesAreInTheSolution(@TempDir Path folder) throws IOException {
    Path cart =
        Files.writeString(Files.createDirectory(folder.resolve("shop")).resolve("Cart.java"), "");
    Path main = Files.writeString(folder.resolve("Main.java"), "");
    SourceSet set =
        new SourceSet(
            List.of(FileSet.of(folder)), List.of(), List.of(), List.of(), CompilerOptions.DEFAULT);
    Solution solution =
        new Solution(
            "shop",
            folder,
            List.of(new Assembly("app", folder, folder, set, set, List.of())),
            List.of(),
            List.of());
    String trace =
        """
        java.lang.Error: at shop.Cart.add(Cart.java:1)
        \tat shop.Cart$Line.<init>(Cart.java:12)
        \tat java.base/java.util.List.of(List.java:5)
        \tat app//shop.Cart.lambda$größe$0(Cart.java:7) ~[classes/:?]
        \tat shop.Cart.add(Native Method)
        \tat shop.Cart.add(Cart.java:99999999999)
        \tat Main.main(Main.java:3)
        """;

    List<SourceLinks.Link> links =
        new SourceLinks(solution, List.of(new Target("app", Scope.MAIN))).in(trace);
    assertThat(links)
        .extracting(SourceLinks.Link::target)
        .containsExactly(
            new Location(cart, 12, 1), new Location(cart, 7, 1), new Location(main, 3, 1));
    assertThat(trace.substring(links.get(0).start(), links.get(0).end())).isEqualTo("Cart.java:12");
  }
}
