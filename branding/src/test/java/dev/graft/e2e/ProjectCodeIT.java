package dev.graft.e2e;

import static dev.graft.e2e.EditorSteps.output;
import static dev.graft.e2e.Widget.has;
import static dev.graft.e2e.Widget.is;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What a build runs besides the compiler: the project's Maven, another JDK, and addins' steps. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the projects' wrappers are shell scripts")
class ProjectCodeIT extends EndToEnd {
  /** Generates a class from a word, with a time stamp, and notes each of its runs. */
  private static final String WRAPPER =
      """
      #!/bin/sh
      echo "$JAVA_HOME $*" >> ../runs
      case "$*" in
        *slow*) echo "[ERROR] $PWD/app/src/main/java/shop/Main.java:[4,9] look here"; exec sleep 600 ;;
      esac
      word=$(cat core/src/main/words/word)
      [ "$word" != bad ] || { echo "[ERROR] Failed to execute goal: a bad word"; exit 1; }
      mkdir -p core/target/generated-sources/words
      echo "public class Words { public static final String WORD = \\"$word\\"; } // $$" \\
        > core/target/generated-sources/words/Words.java
      """;

  private Shop shop;

  @BeforeEach
  void makeShop() throws IOException {
    shop = new Shop(scratch);
  }

  private void addGenerator() throws IOException {
    shop.write("mvnw", WRAPPER);
    shop.write("core/src/main/words/word", "first");
    shop.pom(
        "core",
        """
        <build><plugins><plugin>
          <groupId>shop</groupId><artifactId>words</artifactId><version>1</version>
          <executions><execution><phase>generate-sources</phase><goals><goal>make</goal></goals>
            <configuration><to>${project.build.directory}/generated-sources/words</to></configuration>
          </execution></executions>
        </plugin></plugins></build>
        """);
    shop.write(
        "app/src/main/java/Say.java",
        """
        public class Say {
          public static void main(String[] args) {
            System.out.print(Words.WORD + " " + System.getProperty("java.specification.version"));
          }
        }
        """);
  }

  private List<String> runs() throws IOException {
    Path runs = shop.folder.resolveSibling("runs");
    return Files.exists(runs) ? Files.readAllLines(runs) : List.of();
  }

  private Graft.Result say() {
    return graft.run("run", shop.folder.toString(), "--main", "Say");
  }

  @Test
  void mavenRunsOnceForEachChangeOfWhatItGeneratesFrom() throws IOException {
    addGenerator();
    assertThat(say().out()).startsWith("first ");
    shop.write("core/src/main/java/Unrelated.java", "class Unrelated {}");
    assertThat(graft.run("build", shop.folder.toString()).status()).isZero();
    assertThat(runs())
        .singleElement()
        .asString()
        .contains("shop:core --also-make generate-sources", "-Dspotless.apply.skip=true");

    shop.write("core/src/main/words/word", "bad");
    assertThat(say().err())
        .isEqualToIgnoringNewLines(
            shop.folder.resolve("pom.xml") + ": error: Failed to execute goal: a bad word");
    shop.write("core/src/main/words/word", "second");
    assertThat(say().out()).startsWith("second ");
    assertThat(runs()).hasSize(3);
  }

  @Test
  void nothingRunsUntilTheFolderIsTrustedAndAGoalCanBeStopped() throws IOException {
    addGenerator();
    List<String> untouched = shop.listing();
    Ide ide = graft.open(shop.folder.toString());
    ide.click(is("Button", "Not Now"));
    ide.press("ctrl F9");
    ide.await(output("its folder is not trusted"));
    assertThat(runs()).isEmpty();
    assertThat(shop.listing()).isEqualTo(untouched);

    ide.menu("Build", "Trust This Folder");
    ide.await(output("Build shop: done"));
    assertThat(shop.folder.resolve("core/target/generated-sources/words/Words.java")).exists();
    assertThat(runs()).hasSize(1);

    runGoal(ide, "slow");
    ide.await(output("look here"));
    ide.click(is("Button", "Stop Program"));
    ide.await(output("mvn slow: cancelled"));

    ide.menu("Build", "Stop Trusting This Folder");
    runGoal(ide, "verify");
    ide.await(output("its folder is not trusted"));
    ide.await(is("Button", "Trust"));
    assertThat(runs()).hasSize(2);
    ide.click(is("Button", "Trust"));
    ide.await(output("mvn verify: done"));
  }

  private static void runGoal(Ide ide, String goal) {
    ide.menu("Build", "Run Maven Goal…");
    ide.await(is("Text", "Goals and options").and(Widget::focused));
    ide.press("ctrl A");
    ide.type(goal);
    ide.await(is("Text", goal));
    ide.press("ENTER");
  }

  @Test
  void theChosenJdkCompilesRunsAndRunsMaven() throws IOException {
    String folder = shop.folder.toString();
    Optional<String[]> other =
        graft
            .run("jdk", "--list")
            .out()
            .lines()
            .map(line -> line.split("\t", -1))
            .filter(
                jdk ->
                    !jdk[1].equals(System.getProperty("java.home")) && !jdk[0].startsWith("JDK 1."))
            .findFirst();
    assumeTrue(other.isPresent(), "only one JDK is installed");
    String feature = other.get()[0].split("[ .]", -1)[1];
    addGenerator();
    shop.write("app/src/main/java/shop/Main.java", "package shop; class Main {}");

    assertThat(graft.run("jdk", folder, "--use", folder).err()).contains("this is no JDK");
    assertThat(graft.run("jdk", folder, "--use", feature).out()).contains(other.get()[1]);
    assertThat(say().out()).isEqualTo("first " + feature);
    assertThat(runs()).singleElement().asString().startsWith(other.get()[1] + " ");
    Path classes =
        Path.of(
            graft
                .run("classpath", folder, "--assembly", "app")
                .out()
                .lines()
                .findFirst()
                .orElseThrow());
    assertThat(Files.readAllBytes(classes.resolve("Say.class"))[7])
        .isEqualTo((byte) (44 + Integer.parseInt(feature)));

    Ide ide = graft.open(folder);
    ide.await(is("Row", "Solution Explorer").and(has("Row", "core")));
    ide.menu("Build", "Choose JDK…");
    ide.await(has("Row", "(in use) – " + other.get()[1]));
    ide.click(has("Row", System.getProperty("java.home")));
    ide.await(has("Label", "This solution now uses"));
    assertThat(graft.run("jdk", folder).out()).contains(System.getProperty("java.home"));
  }

  @Test
  void anAddinsStepsRunAroundTheCompilerAndCanFailTheBuild() throws IOException {
    graft.install(
        "steps",
        List.of("graft.solution"),
        """
            <Path name="/Graft/Solution/BuildSteps">
              <BuildStep id="Late" class="steps.Step"/>
              <BuildStep id="Early" when="before" class="steps.Step"/>
              <BuildStep id="Unwanted" property="absent" class="steps.Missing"/>
            </Path>
            """,
        """
            package steps;
            import dev.graft.core.api.*;
            import dev.graft.solution.api.*;
            import java.nio.file.Files;
            import java.util.*;
            public record Step(Codon codon, Builder builder) implements BuildStep {
              public Optional<Report> run(Solution solution, List<Target> targets, Progress progress) {
                if (Files.exists(solution.folder().resolve("veto"))) {
                  throw new DiagnosticException(null, "vetoed");
                }
                String built = "built " + Files.exists(builder.output(solution, targets.get(0)));
                return Optional.of(new Report(codon.id(), Report.Outcome.DONE, built,
                    java.time.Duration.ZERO, List.of(), List.of()));
              }
            }
            """);

    assertThat(graft.run("build", shop.folder.toString()).out())
        .containsSubsequence("Early: done, built false", "core: done", "Late: done, built true");
    shop.write("veto", "");
    Graft.Result vetoed = graft.run("build", shop.folder.toString());
    assertThat(vetoed.status()).isOne();
    assertThat(vetoed.err()).contains("vetoed");
    assertThat(vetoed.out()).contains("Early: failed").doesNotContain("core");
  }

  @Test
  void aGradleProjectIsNotSupportedYetAndItsFilesOpen() throws IOException {
    Path script = Graft.write(scratch.resolve("gradled/build.gradle.kts"), "plugins { java }");
    String folder = script.getParent().toString();
    Graft.Result build = graft.run("build", folder);
    assertThat(build.status()).isOne();
    assertThat(build.err()).startsWith(script + ": error: Gradle projects are not supported yet");

    Ide ide = graft.open(folder);
    ide.await(widget -> widget.text().startsWith("Gradle projects are not supported yet"));
    ide.doubleClick(
        is("Row", "Solution Explorer").and(row -> row.text().equals("build.gradle.kts")));
    ide.await(has("Text", "plugins { java }"));
  }
}
