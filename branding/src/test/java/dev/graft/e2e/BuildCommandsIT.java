package dev.graft.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code graft build}, {@code classpath} and {@code run}, through the launcher. */
class BuildCommandsIT extends EndToEnd {
  private Shop shop;
  private String folder;

  @BeforeEach
  void makeShop() throws IOException {
    shop = new Shop(scratch);
    folder = shop.folder.toString();
  }

  @Test
  void buildsWithoutTouchingTheProjectAndThenWithoutMaven() throws IOException {
    shop.write(
        "app/src/test/java/shop/MainTest.java", "package shop; class MainTest extends Main {}");
    List<String> before = shop.listing();
    Graft.Result first = graft.run("build", folder);
    assertThat(first.err()).isEmpty();
    assertThat(first.status()).isZero();
    assertThat(first.out())
        .containsSubsequence(
            "core: done, 1 source",
            "app: done, 1 source",
            "app (tests): done, 1 source",
            "Build shop: done");

    graft.environment.put("GRAFT_OPTS", "-Xlog:class+load:file=classes.log");
    assertThat(graft.run("build", folder).out())
        .contains("core: done, up to date", "app (tests): done, up to date");
    assertThat(scratch.resolve("classes.log"))
        .content()
        .contains("SolutionBuilder")
        .doesNotContain("org.apache.maven", "com.sun.tools.javac.main");

    Graft.Result path = graft.run("classpath", folder, "--assembly", "app", "--test");
    assertThat(path.out().lines().map(Path::of))
        .satisfiesExactly(
            tests -> assertThat(tests.resolve("shop/MainTest.class")).exists(),
            app -> assertThat(app.resolve("shop/Main.class")).exists(),
            core -> assertThat(core.resolve("shop/Greeting.class")).exists());
    assertThat(shop.listing()).isEqualTo(before);
  }

  @Test
  void failuresHaveTheirPlacesAndStatuses() throws IOException {
    Files.writeString(shop.main, Shop.MAIN.replace("of(name)", "of(nam)"));
    Graft.Result failed = graft.run("build", folder, "--json");
    assertThat(failed.status()).isOne();
    assertThat(failed.err())
        .startsWith(shop.main + ":7:36: error: cannot find symbol")
        .hasLineCount(1);
    assertThat(failed.out())
        .startsWith("{\"title\":\"Build shop\",\"outcome\":\"failed\"")
        .contains("\"line\":7,\"column\":36")
        .hasLineCount(1);

    Path pom = shop.pom("core", "<name>");
    Graft.Result broken = graft.run("run", folder);
    assertThat(broken).extracting(Graft.Result::status, Graft.Result::out).containsExactly(1, "");
    assertThat(broken.err()).startsWith(pom + ":2:").hasLineCount(1);

    assertThat(graft.run("classpath", folder).status()).isEqualTo(2);
    assertThat(graft.run("classpath", folder, "--assembly", "nope").err())
        .contains("there are: app, core");
    assertThat(graft.run("build").err())
        .contains("not a solution: it has no solution.xml or pom.xml");
  }

  @Test
  void runPassesOnInputArgumentsAndStatusAndPicksTheMainClass() throws IOException {
    shop.write("core/src/test/java/Broken.java", "not Java");
    assertThat(graft.runWithInput("Ada\n", "run", folder, "--", "a b", "--help", "@c"))
        .isEqualTo(new Graft.Result(3, "Name? Hello, Ada a b|--help|@c\n", ""));

    shop.write(
        "core/src/main/java/shop/Tool.java",
        "package shop; class Tool { public static void main(String[] a) { System.out.print(1); } }");
    Graft.Result unsure = graft.run("run", folder);
    assertThat(unsure.status()).isEqualTo(2);
    assertThat(unsure.err()).contains("--main", "shop.Main in app", "shop.Tool in core");

    Files.writeString(shop.main, "broken, and not needed");
    assertThat(graft.run("run", folder, "--main", "shop.Tool"))
        .isEqualTo(new Graft.Result(0, "1", ""));
  }

  @Test
  void aSecondBuildWaitsAndCarriesOnWhenTheFirstIsKilled() throws IOException {
    Path hold = shop.holdBuilds();
    Executor aside = work -> new Thread(work).start();
    CompletableFuture<Graft.Result> first =
        CompletableFuture.supplyAsync(() -> graft.run("build", folder), aside);
    ProcessHandle holder = Wait.value(() -> "the first build", shop::heldBy);
    CompletableFuture<Graft.Result> second =
        CompletableFuture.supplyAsync(
            () -> graft.runWithInput("Ada\n", "run", "--verbose", folder), aside);
    Wait.until("the second build to wait", () -> printed("Waiting for another build"));

    holder.destroyForcibly();
    assertThat(first.join().status()).isNotZero();
    Files.delete(hold);
    assertThat(second.join().out()).isEqualTo("Name? Hello, Ada \n");
    assertThat(second.join().err())
        .contains("Compiling core", "chatter")
        .doesNotContain("Compiling gate");
  }

  /** Whether a command, perhaps one that is still running, has printed this. */
  private boolean printed(String text) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(scratch, "*.txt")) {
      for (Path file : files) {
        if (Files.readString(file).contains(text)) {
          return true;
        }
      }
    }
    return false;
  }
}
