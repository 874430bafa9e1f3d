package dev.graft.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class CommandLineIT extends EndToEnd {
  @Test
  void theShippedAddinsMakeATreeWithoutAWarning() {
    Graft.Result tree = graft.run("tree", "/Graft/Workbench/MainMenu", "--json");
    assertThat(tree.out())
        .startsWith(
            "[\n{\"path\":\"/Graft/Workbench/MainMenu\",\"id\":\"File\",\"codon\":\"MenuItem\",\"addin\":\"graft.workbench\"},\n{\"path\":\"/Graft/Workbench/MainMenu/File\",");
    assertThat(graft.run("tree"))
        .matches(
            all ->
                all.status() == 0
                    && all.err().isEmpty()
                    && all.out().contains("  tree  [Command, graft.core]"));
  }

  @Test
  void manifestsAreListedWithoutTheirCodeOrDependencies() throws IOException {
    Graft.write(
        scratch.resolve("m/a.addin"),
        "<AddIn><Manifest><Dependency addin='gone'/></Manifest><Path path='/P'><Odd id='é' class='no.Such'/></Path></AddIn>");
    Graft.write(scratch.resolve("m/b.addin"), "<AddIn>\n<Path");
    Graft.Result result = graft.run("tree", "--manifests", "m");
    assertThat(result.out()).isEqualTo("/P\n  é  [Odd, a]\n");
    assertThat(result.err()).startsWith(Path.of("m", "b.addin") + ":2:6: error: ").hasLineCount(1);
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void theSmallestAddinAddsACommandAndSafeModeLeavesItOut() throws IOException {
    graft.install(
        "sample",
        "<Path name='/Graft/Commands'><Command id='seven' description='Exit with seven' class='sample.Seven'/><Command id='fail' class='sample.Fail'/></Path>",
        "package sample; public class Seven implements java.util.concurrent.Callable<Integer> { public Integer call() { return 7; } }",
        "package sample; public class Fail implements Runnable { public void run() { throw new IllegalStateException(\"boom\"); } }");
    assertThat(graft.run("seven").status()).isEqualTo(7);
    assertThat(graft.run("--help").out()).contains("Exit with seven");
    assertThat(graft.run("--help", "--safe-mode").out()).doesNotContain("seven");
    Graft.Result failed = graft.run("fail");
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err())
        .contains("sample.addin:4:", "error: Command 'fail' of sample failed")
        .hasLineCount(1);
    assertThat(graft.run("fail", "--verbose").err()).contains("at sample.Fail.run");
  }

  @Test
  void aRunWithoutAWindowDoesNotSpoilTheWindowsClassArchive() throws IOException {
    Path archives = graft.userDir.resolve("cache/classes");
    Files.deleteIfExists(archives); // The link to those that the tests share.
    Files.createDirectory(scratch.resolve("new"));

    assertThat(graft.run("--verbose", "new", "--list").status()).isZero();

    assertThat(archives.toFile().list()).isNotEmpty().allMatch(name -> name.startsWith("new-"));

    graft.environment.put("GRAFT_OPTS", "-Djava.awt.headless=true");
    assertThat(graft.run("open").status()).isOne();
    assertThat(graft.run("open", "--help").status()).isZero();
    assertThat(archives.toFile().list()).noneMatch(name -> name.matches("window-.*\\.good"));
  }

  @Test
  void wrongUsageExitsWithTwo() {
    for (String line : List.of("biuld", "--nope", "tree --nope")) {
      Graft.Result result = graft.run(line.split(" "));
      assertThat(result.status()).as(line).isEqualTo(2);
      assertThat(result.err()).startsWith("error: ");
      assertThat(result.out()).isEmpty();
    }
  }

  @Test
  void withoutADisplayTheWindowSaysSo() {
    graft.environment.put("GRAFT_OPTS", "-Djava.awt.headless=true");
    Graft.Result result = graft.run();
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).startsWith("error: the window needs a display").hasLineCount(1);
  }
}
