package dev.graft.maven;

import static dev.graft.maven.MavenFixture.dependencies;
import static dev.graft.maven.MavenFixture.modules;
import static dev.graft.maven.MavenFixture.names;
import static dev.graft.maven.MavenFixture.parent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Progress;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Solution;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrokenProjectTest {
  private MavenFixture maven;

  @BeforeEach
  void makeProject(@TempDir Path root) throws IOException {
    maven = new MavenFixture(root);
  }

  private String onlyProblem() {
    List<Diagnostic> problems = maven.load().allProblems();
    assertThat(problems).hasSize(1);
    return problems.get(0).toString();
  }

  @Test
  void aMalformedModuleKeepsItsSourcesAndItsUsers() throws IOException {
    maven.pom(".", "shop", modules("core", "app"));
    Path broken = maven.pom("core", "core", "\n<name>x</nam>");
    maven.pom("app", "app", dependencies("core:1"));

    assertThat(onlyProblem()).startsWith(broken + ":3:").contains("</nam>");
    Solution solution = maven.load();
    assertThat(solution.assembly("core").main().sources())
        .containsExactly(FileSet.of(maven.project.resolve("core/src/main/java")));
    assertThat(names(solution.assembly("app").main().compilePath())).containsExactly("core");
  }

  @Test
  void aCycleIsToldAtEachOfItsDependencies() throws IOException {
    maven.pom(".", "shop", modules("a", "b", "c"));
    Path a = maven.pom("a", "a", dependencies("b:1"));
    Path b = maven.pom("b", "b", dependencies("a:1"));
    maven.pom("c", "c", "");
    assertThat(maven.load().allProblems())
        .map(problem -> problem.toString().replaceFirst(":\\d+: error", ""))
        .containsExactly(
            a + ":2: the dependencies form a cycle: a -> b -> a",
            b + ":2: the dependencies form a cycle: b -> a -> b");
    assertThat(maven.load().assembly("c").main().missing()).isEmpty();
  }

  @Test
  void aMalformedRootKeepsItsModulesAndIsToldOnce() throws IOException {
    Path broken = maven.pom(".", "shop", modules("a", "b") + "<oops>");
    maven.pom("a", "a", parent("shop"));
    maven.pom("b", "b", parent("shop"));
    assertThat(onlyProblem()).startsWith(broken + ":3:");
    assertThat(maven.load().assemblies()).extracting(Assembly::name).containsExactly("a", "b");
  }

  @Test
  void anUnreachableParentIsNamedAndTheNextTryFindsIt() throws IOException {
    Path pom = maven.pom(".", "app", parent("base"));
    assertThat(onlyProblem()).startsWith(pom + ":2:").contains("t:base:pom:1");
    assertThat(maven.load().assembly("app").main().sources()).hasSize(1);

    maven.publish("base", "1", "<packaging>pom</packaging>");
    assertThat(maven.load().allProblems()).isEmpty();
  }

  @Test
  void aMissingLibraryPointsAtTheDependencyThatNeedsItAndSparesOtherScopes() throws IOException {
    maven.publish("json", "1", "");
    maven.publish("unit", "1", dependencies("gone:1"));
    Path pom = maven.pom(".", "app", dependencies("json:1", "unit:1:<scope>test</scope>"));
    assertThat(onlyProblem())
        .startsWith(pom + ":3:")
        .contains("cannot resolve t:gone:1, which t:unit:1 needs");
    assertThat(maven.load().assembly("app").main().missing()).isEmpty();
  }

  @Test
  void aDependencyWithoutAVersionLeavesTheOthers() throws IOException {
    maven.publish("json", "1", "");
    Path pom = maven.pom(".", "app", dependencies("json:1", "vague"));
    assertThat(onlyProblem()).startsWith(pom + ":3:").contains("t:vague:jar is missing");
    assertThat(names(maven.load().assembly("app").main().compilePath()))
        .containsExactly("t:json:1");
  }

  @Test
  void absentAndCircularModulesAreNamedAtTheirLines() throws IOException {
    Path pom = maven.pom(".", "shop", modules("app", "gone", "."));
    maven.pom("app", "app", "");
    assertThat(maven.load().allProblems())
        .extracting(Diagnostic::toString)
        .satisfiesExactly(
            text -> assertThat(text).startsWith(pom + ":3:").contains("'gone' has no POM"),
            text -> assertThat(text).startsWith(pom + ":4:").contains("already part"));
  }

  @Test
  void brokenSettingsAreNamedWithoutQuotingThem() throws IOException {
    maven.pom(".", "app", "");
    maven.options("-Dmaven.repo.local=../local");
    Path settings =
        maven.write("../settings.xml", "<settings>\n<servers><server><password>secret</pass>");
    assertThat(onlyProblem()).startsWith(settings + ":2:").doesNotContain("secret");
  }

  @Test
  void entitiesAreNotResolvedAndEndlessNestingIsRefused() throws IOException {
    Path other = maven.write("other.txt", "outside");
    maven.write(
        "pom.xml",
        "<!DOCTYPE project [<!ENTITY x SYSTEM '"
            + other.toUri()
            + "'>]>"
            + MavenFixture.pomText("&x;", "1", ""));
    assertThat(onlyProblem()).contains("entity");
    assertThat(maven.load().name()).doesNotContain("outside");

    maven.pom(
        ".",
        "app",
        "<build><plugins><plugin><artifactId>a</artifactId><configuration>"
            + "<a>".repeat(50_000)
            + "</a>".repeat(50_000)
            + "</configuration></plugin></plugins></build>");
    assertThat(onlyProblem()).contains("nested too deeply");
  }

  @Test
  void cancelEndsAnImportAtItsFirstDownload() throws IOException {
    maven.publish("json", "1", "");
    maven.pom(".", "app", dependencies("json:1"));
    maven.progress =
        new Progress() {
          private volatile boolean cancelled;

          @Override
          public void update(String text, double fraction) {
            cancelled |= text.startsWith("Downloading");
          }

          @Override
          public boolean isCancelled() {
            return cancelled;
          }
        };
    assertThatThrownBy(maven::load).isInstanceOf(CancellationException.class);
    assertThat(maven.root.resolve("local/t/json/1/json-1.jar")).doesNotExist();
  }
}
