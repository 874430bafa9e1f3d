package dev.graft.core.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.Sandbox;
import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.manifest.Manifest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LiveChangesTest {
  private static final List<String> PATHS = List.of("/P", "/Q", "/P/c1");

  /** Addins with random dependencies, hints, twins, Includes, replacements and Hides. */
  private static List<Manifest> manifests(Random random) {
    List<Manifest> manifests = new ArrayList<>();
    for (int addin = 0; addin < 6; addin++) {
      StringBuilder body = new StringBuilder();
      for (int block = 0; block < 3; block++) {
        body.append("<Path name='").append(PATHS.get(random.nextInt(3))).append("'>");
        for (int codon = random.nextInt(4); codon > 0; codon--) {
          String id = " id='c" + random.nextInt(8) + "'";
          String other = "='c" + random.nextInt(8) + "'";
          body.append(
              List.of(
                      "<I" + id + "/>",
                      "<I" + id + " insertbefore" + other + "/>",
                      "<I" + id + " insertafter" + other + "/>",
                      "<I" + id + " replaces" + other + "/>",
                      "<Hide" + id + "/>",
                      "<Include path='" + PATHS.get(random.nextInt(3)) + "'/>")
                  .get(random.nextInt(6)));
        }
        body.append("</Path>\n");
      }
      String needs =
          random.nextBoolean()
              ? ""
              : "<Dependency addin='a"
                  + random.nextInt(6)
                  + "' optional='"
                  + random.nextBoolean()
                  + "'/>";
      manifests.add(Sandbox.manifest("a" + addin, needs, body.toString()));
    }
    return manifests;
  }

  private static Map<String, String> treeOf(
      Sandbox sandbox, List<Manifest> manifests, Random random) {
    AddinTree tree = sandbox.run(manifests.toArray(Manifest[]::new));
    // Neither may the order in which paths are read matter.
    List<String> paths = new ArrayList<>(PATHS);
    Collections.shuffle(paths, random);
    Map<String, String> content = new TreeMap<>();
    paths.forEach(
        path ->
            content.put(path, tree.codons(path).stream().map(Codon::location).toList().toString()));
    return content;
  }

  @Property(seed = "8", tries = 150)
  void anyOrderOfDiscoveryGivesTheSameTree(@ForAll long seed) {
    Random random = new Random(seed);
    List<Manifest> manifests = manifests(random);
    try (Sandbox first = new Sandbox(Path.of("unused"));
        Sandbox second = new Sandbox(Path.of("unused"))) {
      Map<String, String> expected = treeOf(first, manifests, random);
      Collections.shuffle(manifests, random);
      assertThat(treeOf(second, manifests, random)).isEqualTo(expected);
    }
  }

  @Property(seed = "9", tries = 150)
  void enablingAndThenDisablingRestoresTheTreeExactly(@ForAll long seed) {
    Random random = new Random(seed);
    List<Manifest> all = manifests(random);
    List<Manifest> some = new ArrayList<>(all);
    some.remove(random.nextInt(some.size()));
    try (Sandbox sandbox = new Sandbox(Path.of("unused"))) {
      Map<String, String> before = treeOf(sandbox, some, random);
      treeOf(sandbox, all, random);
      assertThat(treeOf(sandbox, some, random)).isEqualTo(before);
    }
  }
}
