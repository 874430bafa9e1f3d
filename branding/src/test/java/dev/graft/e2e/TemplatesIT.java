package dev.graft.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Starting from a template, in a terminal and in the wizard. */
class TemplatesIT extends EndToEnd {

  /** One run of Maven over several projects, which know nothing of each other. */
  private String verify(Collection<String> folders) throws IOException {
    Graft.write(
        scratch.resolve("all.xml"),
        "<project><modelVersion>4.0.0</modelVersion><groupId>all</groupId><artifactId>all</artifactId><version>1</version><packaging>pom</packaging><modules>"
            + folders.stream()
                .map(folder -> "<module>" + folder.replace("&", "&amp;") + "</module>")
                .collect(Collectors.joining())
            + "</modules></project>");
    Path log = scratch.resolve("maven.log");
    ProcessBuilder builder =
        new ProcessBuilder(
                File.separatorChar == '/' ? "mvn" : "mvn.cmd", "-B", "-f", "all.xml", "verify")
            .directory(scratch.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    int status = builder.start().onExit().join().exitValue();
    String said = new String(Files.readAllBytes(log), UTF_8);
    assertThat(status).as(said).isZero();
    return said;
  }

  private static String get(URI address) throws IOException {
    try (InputStream in = address.toURL().openStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private URI listening(Path log) {
    return URI.create(
        Wait.value(
                () -> "the server in " + log,
                () ->
                    Pattern.compile("Listening on (\\S+)\\R")
                        .matcher(Files.readString(log))
                        .results()
                        .findFirst())
            .group(1));
  }

  @Test
  void everyShippedSolutionBuildsRunsAndPassesItsTests() throws IOException {
    Map<String, String> folders =
        new TreeMap<>(
            Map.of(
                "console",
                "R&D",
                "library",
                "class",
                "swing",
                "2048",
                "web",
                "Café Shop",
                "client-server",
                "my-app",
                "addin",
                "Hello Addin",
                "platform-app",
                "Tea Room"));
    assertThat(
            graft
                .succeed("new", "--list")
                .out()
                .lines()
                .filter(line -> line.matches("\\S+ +solution .*"))
                .map(line -> line.split(" ")[0]))
        .containsExactlyInAnyOrderElementsOf(folders.keySet());
    folders.forEach(
        (template, folder) -> {
          graft.succeed("new", template, folder);
          assertThat(scratch.resolve(folder).resolve(".gitignore")).content().contains("target");
        });

    assertThat(graft.succeed("run", "R&D").out()).isEqualTo("Hello, R&D!\n");
    graft.succeed("build", "class");
    assertThat(graft.succeed("run", "Hello Addin", "--", "hello").out())
        .isEqualTo("Hello, Graft!\n");
    assertThat(graft.succeed("run", "Tea Room", "--", "hello").out())
        .endsWith("Hello, Tea Room!\n");

    Path log = scratch.resolve("program.log");
    Process program = graft.start(log, "run", "2048");
    Wait.until("the window", () -> Files.readString(log).contains("The window is open."));
    Graft.kill(program);

    program = graft.start(log, "run", "Café Shop", "--", "0");
    assertThat(get(listening(log))).contains("<h1>Café Shop</h1>");
    Graft.kill(program);

    graft.start(log, "run", "my-app", "--deployment", "Server", "--", "0");
    URI server = listening(log);
    assertThat(get(server.resolve("client.zip")))
        .contains("lib/my-app-client", "lib/my-app-shared");
    assertThat(
            graft.succeed("run", "my-app", "--deployment", "Client", "--", server.toString()).out())
        .contains("The server says: Hello");

    assertThat(
            verify(folders.values())
                .lines()
                .filter(
                    line ->
                        line.matches(".*Tests run: [1-9]\\d*, Failures: 0, Errors: 0, Skipped: 0")))
        .hasSize(folders.size() + 1);
  }

  @Test
  void aPlainConsoleProgramNeedsNoNetworkAndTakesEveryKindOfPart() throws IOException {
    Path home = scratch.resolve("home");
    Graft.write(home.resolve(".m2/settings.xml"), "<settings><offline>true</offline></settings>");
    String usual = graft.environment.put("GRAFT_OPTS", "-Duser.home=" + home);
    graft.succeed("new", "console", "shop", "--set", "build=plain");
    assertThat(scratch.resolve("shop/pom.xml")).doesNotExist();
    assertThat(graft.succeed("run", "shop").out()).isEqualTo("Hello, shop!\n");

    graft.environment.put("GRAFT_OPTS", usual);
    graft.succeed(
        "new", "record", "shop/src/main/java/com/example/shop/cart", "--set", "name=Item");
    assertThat(scratch.resolve("shop/src/main/java/com/example/shop/cart/Item.java"))
        .content()
        .startsWith("package com.example.shop.cart;");
    graft.succeed("new", "assembly-application", "shop/till");
    graft.succeed("new", "deployment-application", "shop/till", "--set", "name=Till");
    assertThat(graft.succeed("run", "shop", "--deployment", "Till").out())
        .isEqualTo("Hello, till!\n");
  }

  @Test
  void anAssemblyJoinsTheModulesOfAMavenProject() throws IOException {
    Shop shop = new Shop(scratch);
    graft.succeed("new", "assembly-application", shop.folder.resolve("till").toString());
    assertThat(shop.folder.resolve("pom.xml")).content().contains("<module>till</module>");
    assertThat(shop.folder.resolve("solution.xml")).doesNotExist();
    graft.succeed("new", "deployment-application", shop.folder.resolve("till").toString());
    assertThat(graft.succeed("run", shop.folder.toString(), "--deployment", "till").out())
        .isEqualTo("Hello, till!\n");
  }

  @Test
  void aBadTemplateOrValueIsExplainedAndTheRestWork() throws IOException {
    Path mine = graft.userDir.resolve("templates");
    Graft.write(
        mine.resolve("bad.template"),
        "<Template format='1' kind='file'>\n  <File path='{{nmae}}'/>\n</Template>");
    Graft.write(
        mine.resolve("note.template"),
        "<Template format='1' kind='file'><File path='{{name}}.txt'>hi</File></Template>");
    Graft.Result list = graft.succeed("new", "--list");
    assertThat(list.err()).contains("bad.template:2:3: error: {{nmae}} names no parameter");
    assertThat(list.out()).contains("\nnote ", "\nclass ").doesNotContain("\nbad ");
    graft.succeed("new", mine.resolve("note.template").toString(), "notes");
    assertThat(scratch.resolve("notes/notes.txt")).hasContent("hi");

    Graft.Result refused = graft.run("new", "console", "app", "--set", "package=my-app.class");
    assertThat(refused.status()).isOne();
    assertThat(refused.err()).contains("try myapp.class_");
    assertThat(scratch.resolve("app")).doesNotExist();
  }
}
