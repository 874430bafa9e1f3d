package dev.graft.core.resolve;

import static dev.graft.core.Sandbox.manifest;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.Sandbox;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.manifest.Manifest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ResolverTest {
  private static Resolution resolve(Manifest... manifests) {
    return Resolver.resolve(List.of(manifests), manifest -> Optional.empty());
  }

  private static Manifest needing(String id, String... needs) {
    return manifest(
        id,
        Stream.of(needs)
            .map(need -> "<Dependency addin='" + need + "'/>")
            .collect(Collectors.joining()),
        "");
  }

  private static List<String> ids(Resolution resolution) {
    return resolution.running().stream().map(running -> running.manifest().id()).toList();
  }

  @Test
  void aMissingDependencyCostsTheAddinAndItsDependentsWithOneMessage() {
    Resolution resolution =
        resolve(needing("a", "gone"), needing("b", "a"), needing("c", "b"), needing("d"));
    assertThat(ids(resolution)).containsExactly("d");
    assertThat(resolution.problems())
        .map(Diagnostic::toString)
        .containsExactly(
            "a.addin:1:52: warning: the addin a is not running: it needs gone, which is not installed. Also not running, because they need it: b, c");
  }

  @Test
  void aVersionOutsideTheRangeIsNamed() {
    Resolution resolution =
        resolve(needing("a"), manifest("b", "<Dependency addin='a' version='[2,)'/>", ""));
    assertThat(resolution.problems())
        .singleElement()
        .asString()
        .endsWith("it needs a [2,), but version 1.0 is installed");
  }

  @Test
  void optionalDependenciesOrderButDoNotBind() {
    Manifest a = manifest("a", "<Dependency addin='z' optional='true'/>", "");
    assertThat(ids(resolve(a))).containsExactly("a");
    assertThat(ids(resolve(a, needing("z")))).containsExactly("z", "a");
    assertThat(ids(resolve(a, needing("z", "a")))).containsExactly("a", "z");
    assertThat(ids(resolve(a, needing("z", "gone")))).containsExactly("a");
  }

  @Test
  void aConflictStopsTheAddinThatDeclaresIt() {
    Manifest a = manifest("a", "<Conflict addin='b' version='1'/>", "");
    assertThat(ids(resolve(a, needing("b")))).containsExactly("b");
    assertThat(ids(resolve(a, needing("b", "gone")))).containsExactly("a");
  }

  @Test
  void aCycleIsSpelledOut() {
    Resolution resolution =
        resolve(needing("a", "b"), needing("b", "c"), needing("c", "b"), needing("d"));
    assertThat(ids(resolution)).containsExactly("d");
    assertThat(resolution.problems())
        .singleElement()
        .asString()
        .contains("cycle: b -> c -> b", "need it: a, c");
  }

  @Test
  void theNewerOfTwoWithOneIdentityRuns() {
    Manifest newer =
        Sandbox.parse(
            "z", "<AddIn><Manifest><Identity name='a' version='1.10'/></Manifest></AddIn>");
    assertThat(resolve(needing("a"), newer).running())
        .singleElement()
        .matches(running -> running.manifest() == newer);
  }

  @Property(seed = "3", tries = 200)
  void anyOrderGivesTheSameConsistentResult(@ForAll long seed) {
    Random random = new Random(seed);
    List<Manifest> manifests = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      StringBuilder relations = new StringBuilder();
      for (int n = random.nextInt(3); n > 0; n--) {
        relations
            .append(
                List.of("<Dependency", "<Dependency optional='true'", "<Conflict")
                    .get(random.nextInt(3)))
            .append(" addin='a")
            .append(random.nextInt(9))
            .append("'/>");
      }
      manifests.add(manifest("a" + i, relations.toString(), ""));
    }
    Resolution first = resolve(manifests.toArray(Manifest[]::new));
    Collections.shuffle(manifests, random);
    assertThat(resolve(manifests.toArray(Manifest[]::new))).isEqualTo(first);
    assertThat(first.running().size() + first.refused().size()).isEqualTo(8);
    List<String> ids = ids(first);
    for (int i = 0; i < ids.size(); i++) {
      Manifest manifest = first.running().get(i).manifest();
      List<String> before = ids.subList(0, i);
      assertThat(manifest.dependencies())
          .allMatch(need -> need.optional() || before.contains(need.addin()));
      assertThat(manifest.conflicts())
          .noneMatch(foe -> ids.contains(foe.addin()) && !foe.addin().equals(manifest.id()));
    }
  }
}
