package dev.graft.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What ships beside the program: notices, completion and the desktop entry. */
class SetupIT extends EndToEnd {
  @Test
  void theNoticesNameExactlyTheJarsThatShip() throws IOException {
    assertThat(Graft.BUILT.resolve("LICENSE")).content(UTF_8).contains("Apache License");
    List<String> named =
        Files.readAllLines(Graft.BUILT.resolve("THIRD-PARTY.md")).stream()
            .filter(line -> line.startsWith("| "))
            .flatMap(row -> Pattern.compile("`(.+?)`").matcher(row.split("\\|", -1)[2]).results())
            .map(jar -> jar.group(1))
            .toList();
    try (Stream<Path> files = Files.walk(Graft.BUILT)) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".jar") && !name.startsWith("graft-"))
                  .map(name -> name.replaceFirst("-(\\d|RELEASE).*", ""))
                  .distinct())
          .as("the libraries, as THIRD-PARTY.md names them")
          .containsExactlyInAnyOrderElementsOf(named);
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void installingFromTheZipGivesACommandThatBashCompletesAndADesktopEntry()
      throws IOException, InterruptedException {
    Path home = scratch.resolve("My 100% Graft");
    Graft.unzip(home);
    Path command = Graft.write(scratch.resolve(".local/bin/graft"), "another program");
    assertThat(bash("My*/setup/install || echo refused")).contains("is not from Graft", "refused");
    assertThat(command).hasContent("another program");
    Files.delete(command);

    bash("My*/setup/install");
    assertThat(scratch.resolve("data/applications/graft.desktop"))
        .content(UTF_8)
        .contains("Exec=\"" + home.toRealPath().toString().replace("%", "%%") + "/bin/graft\" %F");
    assertThat(scratch.resolve("data/icons/hicolor/scalable/apps/graft.svg")).isRegularFile();

    graft.install(
        "brew",
        "<Path name='/Graft/Commands'><Command id='brew' class='brew.Brew'/></Path>",
        """
        package brew;
        class Brew implements Runnable {
          enum Leaf { green, black }
          @picocli.CommandLine.Option(names = "--leaf") Leaf leaf;
          public void run() {}
        }
        """);
    // A file of a command's name keeps the launcher from archiving classes, which takes a second.
    Graft.write(scratch.resolve("complete"), "");
    assertThat(
            bash(
                """
                . data/bash-completion/completions/graft
                tab() {
                  COMP_WORDS=(graft "$@") COMP_CWORD=$#
                  _graft .local/bin/graft "${COMP_WORDS[$#]}"
                  echo "${COMPREPLY[*]}"
                }
                tab b; tab --dev x brew --le; tab brew --leaf ''; tab addin in; tab --n; tab build ''
                """))
        .isEqualTo("brew build\n--leaf\nblack green\nindex info install\n--new-window\n\n");

    assertThat(bash("My*/setup/install --remove >/dev/null; find data .local ! -type d")).isEmpty();
  }

  private String bash(String script) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-c", script)
            .directory(scratch.toFile())
            .redirectErrorStream(true);
    builder.environment().putAll(graft.environment);
    builder.environment().put("HOME", scratch.toString());
    builder.environment().put("XDG_DATA_HOME", scratch.resolve("data").toString());
    Process process = builder.start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
    return said;
  }
}
