package dev.graft.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AddinCommandsIT extends EndToEnd {
  private Workshop workshop() {
    return new Workshop(scratch);
  }

  private String ok(Object... arguments) {
    Graft.Result result =
        graft.run(Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).isZero();
    return result.out();
  }

  private String refused(Object... arguments) {
    Graft.Result result =
        graft.run(Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    assertThat(result.status()).isEqualTo(1);
    return result.err();
  }

  @Test
  void twoAddinsEachUseTheirOwnVersionOfOneLibrary() throws IOException {
    List<Path> addins = new ArrayList<>();
    for (String id : List.of("one", "two")) {
      // The library finds its parts through the context class loader, and the host has ASM too.
      Path addin =
          workshop()
              .printing(
                  id,
                  "1",
                  List.of(),
                  "java.util.ServiceLoader.load(org.objectweb.asm.Type.class).findFirst().get()",
                  "package org.objectweb.asm; public class Type { public String toString() { return \"library of "
                      + id
                      + "\"; } }");
      Graft.write(
          addin.resolve("classes/META-INF/services/org.objectweb.asm.Type"),
          "org.objectweb.asm.Type");
      addins.add(addin);
    }
    assertThat(ok("addin", "install", addins.get(0), addins.get(1)))
        .contains("runs with your rights");
    assertThat(ok("one") + ", " + ok("two")).isEqualTo("library of one, library of two");

    ok("addin", "disable", "one");
    assertThat(ok("addin", "list"))
        .containsPattern("one +1 +user +disabled")
        .containsPattern("two +1 +user +running");
    assertThat(graft.run("one").status()).isEqualTo(2);
    ok("addin", "enable", "one");
    ok("addin", "remove", "two");
    assertThat(ok("addin", "list", "--json")).contains("\"id\":\"one\"").doesNotContain("\"two\"");
    assertThat(refused("addin", "remove", "graft.editor")).contains("can only be disabled");
  }

  @Test
  void aRepositoryOverHttpBringsDependenciesAndUpdatesAndIsChecked() throws IOException {
    Path repository = scratch.resolve("the repository");
    BiConsumer<Path, String> pack =
        (addin, name) -> ok("addin", "pack", addin, "-o", repository.resolve(name + ".graftaddin"));
    pack.accept(workshop().printing("base", "1", List.of(), "1"), "base 1");
    pack.accept(workshop().printing("top", "1", List.of("base"), "\"top\""), "top");
    ok("addin", "index", repository);
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          byte[] body =
              Files.readAllBytes(
                  repository.resolve(exchange.getRequestURI().getPath().substring(1)));
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
    try {
      ok("addin", "repository", "--add", "http://localhost:" + server.getAddress().getPort());
      assertThat(ok("addin", "search", "TOP")).isEqualTo("top  1  The addin top\n");
      assertThat(ok("addin", "install", "top")).contains("Install top 1, base 1: done");
      assertThat(ok("addin", "info", "base")).contains("Needed by  top", "/Graft/Commands: base");

      pack.accept(workshop().printing("base", "2", List.of(), "2"), "base 2");
      ok("addin", "index", repository);
      Path genuine =
          Files.move(repository.resolve("base 2.graftaddin"), scratch.resolve("genuine"));
      Files.copy(repository.resolve("top.graftaddin"), repository.resolve("base 2.graftaddin"));
      assertThat(refused("addin", "update")).contains("its SHA-256 is");
      Files.move(
          genuine, repository.resolve("base 2.graftaddin"), StandardCopyOption.REPLACE_EXISTING);
      ok("addin", "update");
      assertThat(ok("base")).isEqualTo("2");
    } finally {
      server.stop(0);
    }
  }

  @Test
  void mavenCoordinatesComeFromTheRepositoriesOfTheUsersSettings() throws IOException {
    Path remote = scratch.resolve("remote");
    ok(
        "addin",
        "pack",
        workshop().printing("hello", "1.2", List.of(), "\"hi\""),
        "-o",
        remote.resolve("org/example/hello/1.2/hello-1.2.graftaddin"));
    Graft.write(
        scratch.resolve("home/.m2/settings.xml"),
        "<settings><mirrors><mirror><id>m</id><mirrorOf>*</mirrorOf><url>"
            + remote.toUri()
            + "</url></mirror></mirrors></settings>");
    graft.environment.put("GRAFT_OPTS", "-Duser.home=" + scratch.resolve("home"));
    ok("addin", "install", "org.example:hello:1.2");
    assertThat(ok("hello")).isEqualTo("hi");
    assertThat(refused("addin", "install", "org.example:hello:9"))
        .contains("org.example:hello:graftaddin:9");
  }

  @Test
  void aFaultyAddinCanBeInstalledAndRemovedButReplacesNoWorkingOne() throws IOException {
    String faulty = "<Path name='/Graft/Commands'><Command id='a' class='a.Absent'/></Path>";
    Path file = scratch.resolve("a.graftaddin");
    ok("addin", "pack", workshop().addin("a", "2", List.of(), faulty), "-o", file);
    assertThat(graft.run("addin", "install", file.toString()).err())
        .startsWith(
            file.resolve("a.addin") + ":4:30: warning: Command 'a' of a: the class a.Absent");
    ok("addin", "remove", "a");
    ok("addin", "install", workshop().printing("a", "1", List.of(), "1"));
    assertThat(refused("addin", "install", file)).contains("a stays at version 1");

    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 100));
    assertThat(refused("addin", "install", file)).contains("damaged or cut short");
    assertThat(ok("a")).isEqualTo("1");
    assertThat(graft.userDir.resolve("addins/.store").toFile().list()).hasSize(1);
  }

  @Test
  void aKillDuringAnUpdateLeavesTheOldStateOrTheNew() throws IOException {
    ok("addin", "install", workshop().printing("a", "1", List.of(), "1"));
    Path update = workshop().printing("a", "2", List.of(), "2");
    for (int i = 0; i < 3000; i++) {
      Graft.write(update.resolve("data/" + i), "filler");
    }
    File store = graft.userDir.resolve("addins/.store").toFile();
    Process installing = graft.start("addin", "install", update.toString());
    Wait.until("the copying to begin", () -> store.list().length > 1 || !installing.isAlive());
    Graft.kill(installing);
    assertThat(ok("a")).isIn("1", "2");
    ok("addin", "install", update);
    assertThat(ok("a")).isEqualTo("2");
    assertThat(store.list()).hasSize(1);
  }

  @Test
  void twoProcessesOnOneUserDirectoryLoseNoSettings() throws IOException {
    graft.install(
        "writer",
        "<Path name='/Graft/Commands'><Command id='write' class='writer.Write'/></Path>",
        """
        package writer;
        record Write(dev.graft.core.api.Settings settings, dev.graft.core.api.Invocation invocation) implements Runnable {
          public void run() { for (int i = 0; i < 150; i++) settings.put(invocation.arguments().get(0) + i, "set"); }
        }
        """);
    for (Process process : List.of(graft.start("write", "a"), graft.start("write", "b"))) {
      Wait.until("the writer to end", () -> !process.isAlive());
    }
    assertThat(Files.readAllLines(graft.userDir.resolve("settings.properties")))
        .filteredOn(line -> line.endsWith("=set"))
        .hasSize(300);
  }
}
