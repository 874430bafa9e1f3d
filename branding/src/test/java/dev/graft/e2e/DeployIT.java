package dev.graft.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class DeployIT extends EndToEnd {
  private static final String EVERYTHING =
      "<Item assembly='app'/><Item assembly='core'/><Item jar='lib/legacy.jar'/>";

  private Path shop;
  private Path out;

  @BeforeEach
  void writeTheSolution() throws IOException {
    shop = scratch.resolve("Café shop");
    out = scratch.resolve("out dir");
    library(
        "legacy",
        "package legacy; public class Tax { public static int rate() { return 19; } }",
        "package legacy; public class Loud implements Runnable { public void run() { System.out.print(\" legacy\"); } }");
    Graft.write(
        shop.resolve("core/Price.java"),
        "package core; public class Price implements Runnable { public static int gross() { return 100 + legacy.Tax.rate(); } public void run() { System.out.print(\" core\"); } }");
    Graft.write(shop.resolve("res/META-INF/services/java.lang.Runnable"), "core.Price");
    Graft.write(
        shop.resolve("app/app/Main.java"),
        """
        package app;
        public class Main {
          public static void main(String[] args) {
            System.out.print(core.Price.gross() + " " + System.getProperty("word") + " " + java.util.List.of(args));
            java.util.ServiceLoader.load(Runnable.class).forEach(Runnable::run);
          }
        }
        """);
    Graft.write(shop.resolve("config/shop.properties"), "open=yes");
    define(
        EVERYTHING, "<Location path='${AppDir}'><Item file='config/shop.properties'/></Location>");
  }

  private void library(String name, String... sources) throws IOException {
    Path classes = Files.createTempDirectory(scratch, "classes");
    Workshop.compile(Files.createTempDirectory(scratch, "sources"), classes, sources);
    Graft.write(classes.resolve("META-INF/services/java.lang.Runnable"), "legacy.Loud");
    Path jar = Files.createDirectories(shop.resolve("lib")).resolve(name + ".jar");
    java.util.spi.ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), ".");
  }

  private void define(String libraries, String more) throws IOException {
    Graft.write(
        shop.resolve("solution.xml"),
        """
        <Solution format="1" name="Shop">
          <Assembly name="core"><Sources dir="core"/><Resources dir="res"/><Reference jar="lib/legacy.jar"/></Assembly>
          <Assembly name="app"><Sources dir="app"/><Reference assembly="core"/></Assembly>
          <Deployment name="Client" main="app.Main" modules="java.base">
            <Run jvmOptions="&quot;-Dword=it's $a&quot;"/>
            <Location path="${AppDir}/lib">%s</Location>
            %s
          </Deployment>
          <Deployment name="Server">
            <Location path="${AppDir}/downloads/client.zip"><Item deployment="Client"/></Location>
            <Location path="${AppDir}/downloads/client.zip/docs"><Item folder="config"/></Location>
            <Location path="${UserDir}/shop"><Item file="config/shop.properties"/></Location>
          </Deployment>
        </Solution>
        """
            .formatted(libraries, more));
  }

  private Graft.Result deploy(String deployment, String... options) {
    return graft.run(
        Stream.concat(
                Stream.of(
                    "deploy", shop.toString(), "--deployment", deployment, "--to", out.toString()),
                Stream.of(options))
            .toArray(String[]::new));
  }

  private static List<String> files(Path folder) throws IOException {
    try (Stream<Path> walk = Files.walk(folder)) {
      return walk.filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  private static String outputOf(Object... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
            .redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return new String(builder.start().getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void exactlyWhatIsListedIsCopiedAndOnlyStaleCopiesGo() throws IOException {
    assertThat(deploy("Client", "--preview").out())
        .contains("shop.properties: skipped, would be added", "4 added");
    assertThat(out).doesNotExist();
    assertThat(deploy("Client").err()).isEmpty();
    assertThat(files(out))
        .containsExactly("lib/app.jar", "lib/core.jar", "lib/legacy.jar", "shop.properties");
    byte[] jar = Files.readAllBytes(out.resolve("lib/core.jar"));

    graft.run("build", shop.toString(), "--rebuild");
    assertThat(deploy("Client").out()).contains("done, 4 unchanged");
    assertThat(out.resolve("lib/core.jar")).hasBinaryContent(jar);

    Graft.write(out.resolve("lib/mine.txt"), "the user's");
    Graft.write(out.resolve("shop.properties"), "edited");
    define(EVERYTHING.replace("legacy.jar'", "legacy.jar' as='tax.jar'"), "");
    assertThat(deploy("Client").err())
        .contains("shop.properties: warning: this file is no longer listed, but it was changed");
    assertThat(files(out))
        .containsExactly(
            "lib/app.jar", "lib/core.jar", "lib/mine.txt", "lib/tax.jar", "shop.properties");

    define(EVERYTHING, "<Location path='.'><Item file='config/shop.properties'/></Location>");
    assertThat(Path.of(deploy("Client").err().replaceFirst("(?s).*a copy is kept as (.*)\n", "$1")))
        .hasContent("edited");
  }

  @Test
  void deployingOntoTheSourcesNeverDeletesThem() throws IOException {
    out = shop;
    deploy("Client");
    define("<Item assembly='app'/>", "");
    deploy("Client");
    assertThat(files(shop.resolve("lib"))).containsExactly("app.jar", "legacy.jar");
  }

  @Test
  void anArchiveHoldsAnotherDeploymentsOutput() throws IOException {
    assertThat(deploy("Server").err()).isEmpty();
    assertThat(files(out)).containsExactly("downloads/client.zip");
    assertThat(graft.userDir.resolve("shop/shop.properties")).hasContent("open=yes");
    try (FileSystem zip = FileSystems.newFileSystem(out.resolve("downloads/client.zip"))) {
      assertThat(files(zip.getPath("/")))
          .containsExactly(
              "docs/config/shop.properties",
              "lib/app.jar",
              "lib/core.jar",
              "lib/legacy.jar",
              "shop.properties");
    }
  }

  @Test
  void whatIsMissingIsNamedWithItsCallerAndItsSupplier() throws IOException {
    assertThat(deploy("Client", "--check"))
        .matches(result -> result.status() == 0 && result.err().isEmpty());
    define("<Item assembly='app'/>", "");
    Graft.Result check = deploy("Client", "--check");
    assertThat(check.err())
        .isEqualTo(
            shop.resolve("app/app/Main.java")
                + ":4:1: error: app.Main.main uses the class core.Price, which is not in the deployment Client; add <Item assembly=\"core\"/>\n");
    assertThat(check.status()).isEqualTo(1);
    assertThat(out).doesNotExist();
    assertThat(deploy("Client"))
        .matches(
            result -> result.status() == 0 && result.err().contains("warning: app.Main.main uses"));

    library("old", "package legacy; public class Tax {}");
    define(
        "<Item assembly='app'/><Item assembly='core'/><Item jar='lib/old.jar'/><Item jar='lib/legacy.jar'/>",
        "");
    assertThat(deploy("Client", "--check").err())
        .contains(
            "core.Price.gross uses the method legacy.Tax.rate(), which lib/old.jar does not have; <Item jar=\"lib/legacy.jar\"/> has it",
            "lib/legacy.jar and lib/old.jar both have the class legacy.Tax");
  }

  @Test
  void aClashOrAWayOutIsReportedBeforeAnythingIsCopied() throws IOException {
    Files.copy(shop.resolve("lib/legacy.jar"), shop.resolve("config/Legacy.jar"));
    define(EVERYTHING + "<Item jar='config/Legacy.jar'/>", "");
    assertThat(deploy("Client"))
        .matches(
            result ->
                result.status() == 1
                    && result.err().contains("solution.xml:6:")
                    && result.err().contains("Legacy.jar clashes"));
    define(
        EVERYTHING,
        "<Location path='${AppDir}/../up'><Item file='config/shop.properties'/></Location>");
    assertThat(deploy("Client").err()).contains("solution.xml:7:", "leads outside");
    assertThat(out).doesNotExist();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void everyFormOfPackageRuns() throws IOException {
    String expected = "119 it's $a [a b] core legacy";
    assertThat(deploy("Client", "--package", "folder").err()).isEmpty();
    assertThat(outputOf(out.resolve("Client/bin/Client"), "a b")).isEqualTo(expected);

    deploy("Client", "--package", "zip");
    try (FileSystem zip =
        FileSystems.newFileSystem(
            out.resolve("Client.zip"), Map.of("enablePosixFileAttributes", true))) {
      assertThat(files(zip.getPath("Client"))).isEqualTo(files(out.resolve("Client")));
      assertThat(Files.getPosixFilePermissions(zip.getPath("Client/bin/Client")))
          .contains(PosixFilePermission.OWNER_EXECUTE);
    }

    deploy("Client", "--package", "jar");
    assertThat(
            outputOf(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-Dword=it's $a",
                "-jar",
                out.resolve("Client.jar"),
                "a b"))
        .isEqualTo(expected);

    out = scratch.resolve("image");
    assertThat(deploy("Client", "--package", "image").err()).isEmpty();
    assertThat(
            outputOf(
                out.resolve(
                    OS.MAC.isCurrentOs()
                        ? "Client.app/Contents/MacOS/Client"
                        : "Client/bin/Client"),
                "a b"))
        .isEqualTo(expected);
  }

  @Test
  void theWindowChecksAndDeploysAndWritesToTheUserDirectoryOnlyOnceTrusted() throws IOException {
    define("<Item assembly='app'/>", "");
    Ide ide = graft.open(shop.toString());
    ide.settled(Widget.is("Button", "Build"));
    choose(ide, "Check Deployment", "Client");
    ide.await(
        Widget.has("Text", "add <Item assembly=\"core\"/>")
            .and(Widget.has("Text", "Check Client: failed")));
    ide.press("F8");
    ide.await(Widget.has("Text", "class Main").and(text -> text.caret().equals("4:1")));

    define(EVERYTHING, "");
    for (String deployment : List.of("Server", "Client")) {
      choose(ide, "Deploy…", deployment);
      ide.await(Widget.is("Text", "Target folder").and(Widget::focused));
      ide.press("ENTER");
      ide.await(
          Widget.has(
              "Text",
              deployment.equals("Server")
                  ? "needs the folder to be trusted"
                  : "Deploy Client: done"));
    }
    assertThat(files(shop.resolve("dist")))
        .containsExactly("Client/lib/app.jar", "Client/lib/core.jar", "Client/lib/legacy.jar");
    assertThat(graft.userDir.resolve("shop")).doesNotExist();
  }

  private static void choose(Ide ide, String command, String deployment) {
    ide.await(
        widget ->
            widget.kind().equals("Window") && widget.text().endsWith("Graft") && widget.selected());
    ide.menu("Build", command);
    ide.click(Widget.is("Row", deployment).and(row -> row.window().equals("Choose a Deployment")));
  }

  @Test
  void anAddinAddsAnItemKindAndAPackager() throws IOException {
    Path addin =
        new Workshop(scratch)
            .addin(
                "more",
                "1",
                List.of("graft.deploy", "graft.solution"),
                """
        <Path name="/Graft/Deploy/ItemKinds"><Class id="note" class="more.Note"/></Path>
        <Path name="/Graft/Deploy/Packagers"><Packager id="list" class="more.Listing"/></Path>
        """,
                """
        package more;
        import java.nio.file.*;
        class Note implements dev.graft.deploy.api.ItemKind {
          public java.util.Map<String, Path> files(dev.graft.solution.api.Solution solution, dev.graft.solution.api.Item item, Path scratch) throws java.io.IOException {
            return java.util.Map.of("NOTE", Files.writeString(scratch.resolve("n"), item.value()));
          }
        }
        """,
                """
        package more;
        import java.nio.file.*;
        class Listing implements dev.graft.deploy.api.Packager {
          public void pack(Contents contents, Path folder, dev.graft.core.api.Progress progress) throws java.io.IOException {
            Files.writeString(folder.resolve("list"), contents.classPath() + Files.readString(contents.files().get("lib/NOTE")));
          }
        }
        """);
    define(EVERYTHING + "<Item note='hello'/>", "");
    assertThat(deploy("Client").err())
        .contains("no running addin deploys items of the kind 'note'");
    assertThat(deploy("Client", "--package", "list", "--dev", addin.toString()).err()).isEmpty();
    assertThat(out.resolve("list")).hasContent("[lib/app.jar, lib/core.jar, lib/legacy.jar]hello");
  }
}
