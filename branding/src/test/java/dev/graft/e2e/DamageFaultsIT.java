package dev.graft.e2e;

import static dev.graft.e2e.Widget.has;
import static dev.graft.e2e.Widget.is;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Each kind of file that use leaves in the user directory is damaged in turn. */
@EnabledIfEnvironmentVariable(named = "GRAFT_FAULTS", matches = "full")
class DamageFaultsIT extends EndToEnd {
  private enum Damage {
    EMPTY,
    CUT,
    NOISE,
    PATCH;

    byte[] of(byte[] whole, Random random) {
      byte[] bytes =
          Arrays.copyOf(whole, this == EMPTY ? 0 : this == CUT ? whole.length / 2 : whole.length);
      if (this == NOISE) {
        random.nextBytes(bytes);
      } else if (this == PATCH) {
        Arrays.fill(bytes, bytes.length / 2, bytes.length * 3 / 4, (byte) '7');
      }
      return bytes;
    }
  }

  private Path work;
  private Path main;

  @Test
  void eachKindOfFile() throws Exception {
    work = scratch.toRealPath().resolve("work");
    main = work.resolve("src/shop/Main.java");
    Files.deleteIfExists(
        graft.userDir.resolve("cache/classes")); // Shared archives must stay whole.
    useWell();
    Path used = scratch.resolve("used");
    Contents.mirror(graft.userDir, used);
    Map<String, String> project = Contents.of(work);
    Map<String, List<Path>> kinds = new TreeMap<>();
    for (Path file : Contents.walk(graft.userDir)) {
      String name = graft.userDir.relativize(file).toString();
      // An addin's own files are a program, and neither a cache nor a setting.
      if (Files.isRegularFile(file) && Files.size(file) > 0 && !name.matches("addins/.*/.*")) {
        kinds
            .computeIfAbsent(
                name.replaceAll("[^/]*[0-9a-f]{9,}|\\w+(?=\\.(class|txt)$)", "*"),
                kind -> new ArrayList<>())
            .add(file);
      }
    }
    Random random = Series.random("damage");
    SoftAssertions all = new SoftAssertions();
    List<Path> caches =
        kinds.values().stream()
            .flatMap(List::stream)
            .filter(file -> file.startsWith(graft.userDir.resolve("cache")))
            .toList();
    for (Damage damage : Damage.values()) {
      kinds.put("cache/** " + damage, caches);
    }
    for (Map.Entry<String, List<Path>> kind : kinds.entrySet()) {
      Damage damage =
          kind.getValue().equals(caches)
              ? Damage.valueOf(kind.getKey().split(" ")[1])
              : Damage.values()[1 + random.nextInt(3)];
      Contents.mirror(used, graft.userDir);
      for (Path file : kind.getValue()) {
        byte[] bytes = damage.of(Files.readAllBytes(file), random);
        Files.delete(file);
        Files.write(file, bytes);
      }
      all.assertThatCode(
              () -> {
                String said = useAgain(kind.getKey());
                Series.report("%s %s: %s", kind.getKey(), damage, said.strip());
                assertThat(Contents.of(work)).isEqualTo(project);
              })
          .as("%s %s", kind.getKey(), damage)
          .doesNotThrowAnyException();
    }
    all.assertAll();
  }

  private void useWell() throws Exception {
    Job.writeShop(work, 1);
    graft.git(work, "init");
    Path addin =
        new Workshop(Files.createDirectory(scratch.resolve("addins")))
            .printing("price", "1.0", List.of(), "1");
    assertThat(graft.run("addin", "install", addin.toString()).status()).isZero();
    assertThat(graft.run("deploy", "work").status()).isZero();
    assertThat(graft.run("run", "work").status()).isZero();
    assertThat(graft.run("query", "Types", "work").status()).isZero();
    Graft.write(
        scratch.resolve("maven/pom.xml"),
        "<project><modelVersion>4.0.0</modelVersion><groupId>g</groupId><artifactId>a</artifactId><version>1</version></project>");
    Graft.write(
        scratch.resolve("maven/src/main/java/A.java"),
        "class A { public static void main(String[] a) { System.out.print(7); } }");
    assertThat(graft.run("run", "maven", "--main", "A").out()).isEqualTo("7");
    Graft.write(
        graft.userDir.resolve("toolbox.xml"),
        "<Toolbox format='1'><Category id='c' label='Mine' for='.java'/></Toolbox>");
    Ide ide = graft.open(work.toString(), main + ":2");
    EditorSteps.awaitReady(ide, main);
    ide.menu("View", "Theme", "Dark");
    ide.search("Toolbox");
    ide.search("Trust This Folder");
    ide.click(EditorSteps.editor(main));
    ide.press("ctrl HOME", "DOWN");
    ide.press("F9");
    goToLibrary(ide);
    ide.quit();

    ide = graft.open(work.toString(), main + ":1");
    EditorSteps.awaitReady(ide, main);
    ide.type("// unsaved ");
    Wait.until(
        "its copy",
        () ->
            Contents.walk(graft.userDir).stream()
                .anyMatch(file -> file.toString().endsWith(".unsaved")));
    ide.kill();
  }

  private void goToLibrary(Ide ide) {
    ide.press("ctrl HOME", "DOWN");
    for (int i = 0; i < "public class Main { public static void main(St".length(); i++) {
      ide.press("RIGHT");
    }
    ide.press("F12");
    ide.await(is("Text", "Text of String.java").and(has("Text", "package java.lang;")));
  }

  /** Returns what Graft had to say. A damaged cache must change no result. */
  private String useAgain(String damaged) throws IOException {
    Graft.Result imported = graft.run("run", "maven", "--main", "A");
    assertThat(imported.out()).as(imported.err()).isEqualTo("7");
    Graft.Result run = graft.run("run", "work");
    Graft.Result query = graft.run("query", "MyCode.Types.count", "work");
    assertThat(query.out()).as(query.err()).contains("32");
    if (damaged.startsWith("state/deployed") && run.status() != 0) {
      assertThat(run.err()).contains("the record of what was deployed");
    } else {
      assertThat(run.out()).as(run.err()).isEqualTo("30");
    }
    Ide ide = graft.open(work.toString(), main + ":1");
    try {
      ide.await(EditorSteps.editor(main).and(has("Text", "class Main")).and(Widget::focused));
      ide.await(is("Button", "Build").and(Widget::enabled));
      goToLibrary(ide);
      Series.assertClear(run.err() + query.err() + ide.errors());
      return ide.errors();
    } finally {
      ide.kill();
    }
  }
}
