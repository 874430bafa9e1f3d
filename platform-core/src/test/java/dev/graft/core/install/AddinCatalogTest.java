package dev.graft.core.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.Sandbox;
import dev.graft.core.api.AddinInfo;
import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Report;
import dev.graft.core.api.Report.Outcome;
import dev.graft.core.api.Settings;
import dev.graft.core.manifest.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;

class AddinCatalogTest {
  private static final String SERVICE =
      "<Runtime><Import jar='code.jar'/><Export package='%1$s'/></Runtime><Path name='/Graft/Services'><Service id='%1$s.Life'/></Path><Path name='/Start'><Class class='%1$s.Start'/></Path>";

  @TempDir Path folder;
  private Sandbox workshop;
  private Sandbox program;
  private AddinCatalog addins;

  @BeforeEach
  void start() {
    workshop = new Sandbox(folder.resolve("workshop"));
    restart();
  }

  private void restart() {
    program = new Sandbox(folder);
    addins =
        new AddinCatalog(
            program.platform, new Directories(folder, folder.resolve("user")), false, List.of());
    AddinTree tree = program.platform.tree();
    tree.onChange("/Start", () -> tree.build("/Start", Object.class, Lookup.EMPTY));
  }

  @AfterEach
  void stop() {
    program.close();
  }

  /** An addin whose service notes its start and its end in the setting "log". */
  private Path addin(String id, String version, String relations, String onStart)
      throws IOException {
    Manifest manifest =
        workshop.addin(
            id,
            relations,
            SERVICE.formatted(id),
            "package " + id + "; record Start(Life life) { Start { " + onStart + " } }",
            """
        package %1$s;
        record Life(dev.graft.core.api.Settings settings) implements AutoCloseable {
          Life { settings.put("log", settings.get("log").orElse("") + " +%1$s%2$s"); }
          public void close() { settings.put("log", settings.get("log").orElse("") + " -%1$s%2$s"); }
        }
        """
                .formatted(id, version));
    Files.writeString(
        manifest.file(),
        Files.readString(manifest.file()).replace("version='1.0'", "version='" + version + "'"));
    return manifest.folder();
  }

  private String log() {
    Settings settings = program.platform.services().lookup(Settings.class);
    String log = settings.get("log").orElse("").strip();
    settings.put("log", null);
    return log;
  }

  private String states() {
    return addins.all().stream()
        .filter(addin -> addin.origin() == AddinInfo.Origin.USER)
        .map(addin -> addin.id() + addin.version() + " " + addin.state())
        .collect(Collectors.joining(", "));
  }

  private List<Path> stored() {
    return Folders.list(folder.resolve("user/addins/.store"));
  }

  private static void assertDone(Report report) {
    assertThat(report.allDiagnostics()).isEmpty();
    assertThat(report.outcome()).isEqualTo(Outcome.DONE);
  }

  @Test
  void dependentsStopFirstAndComeBackOnEveryRepeat() throws IOException {
    assertDone(
        addins.install(
            List.of(addin("a", "1", "", ""), addin("b", "1", "<Dependency addin='a'/>", ""))));
    assertThat(log()).isEqualTo("+a1 +b1");
    for (int round = 0; round < 2; round++) {
      assertDone(addins.setEnabled("a", false));
      assertThat(states()).isEqualTo("a1 DISABLED, b1 BROKEN");
      assertDone(addins.setEnabled("a", true));
      assertThat(log()).isEqualTo("-b1 -a1 +a1 +b1");
    }
    assertDone(addins.install(List.of(addin("a", "2", "", ""))));
    assertThat(log()).isEqualTo("-b1 -a1 +a2 +b1");
    assertDone(addins.remove("b"));
    assertThat(log()).isEqualTo("-b1");
    assertThat(stored()).hasSize(1);
    assertThat(program.problems).isEmpty();
  }

  @Test
  void anUpdateThatFailsAsItStartsIsRolledBack() throws IOException {
    addins.install(List.of(addin("a", "1", "", "")));
    Report report =
        addins.install(
            List.of(
                addin(
                    "a", "2", "", "if (life != null) throw new IllegalStateException(\"boom\");")));
    assertThat(report.outcome()).isEqualTo(Outcome.FAILED);
    assertThat(report.allDiagnostics())
        .singleElement()
        .asString()
        .contains("the old version is back", "boom");
    assertThat(log()).isEqualTo("+a1 -a1 +a2 -a2 +a1");
    assertThat(stored()).hasSize(1);
    restart();
    assertThat(states()).isEqualTo("a1 RUNNING");
  }

  @Test
  void anUpdateThatWouldStopAnotherAddinChangesNothing() throws IOException {
    addins.install(
        List.of(
            addin("a", "1", "", ""),
            addin("b", "1", "<Dependency addin='a' version='[1,2)'/>", "")));
    log();
    assertThat(addins.install(List.of(addin("a", "2", "", ""))).allDiagnostics())
        .singleElement()
        .asString()
        .contains("b would stop: it needs a [1,2)");
    assertThat(log()).isEmpty();
    assertThat(stored()).hasSize(2);
  }

  @Test
  void aDowngradeRunsTheOldCodeAndKeepsTheSettings() throws IOException {
    addins.install(List.of(addin("a", "2", "", "")));
    assertDone(addins.install(List.of(addin("a", "1", "", ""))));
    program.close();
    restart();
    assertThat(states()).isEqualTo("a1 RUNNING");
    assertThat(log()).isEqualTo("+a2 -a2 +a1 -a1");
  }

  @Test
  void aGuardCanKeepAnAddinRunning() throws IOException {
    addins.install(List.of(addin("a", "1", "", "")));
    addins.beforeStop(ids -> !ids.contains("a"));
    assertThat(addins.remove("a").outcome()).isEqualTo(Outcome.CANCELLED);
    restart();
    assertThat(states()).isEqualTo("a1 RUNNING");
  }

  @Test
  void aClassLoaderThatStaysIsReportedWithTheThreadToBlame() throws IOException {
    addins.install(
        List.of(
            addin(
                "a",
                "1",
                "",
                "new Thread(() -> { while (!Thread.interrupted()) java.util.concurrent.locks.LockSupport.park(); }, \"forgotten\").start();")));
    try {
      assertThat(addins.remove("a").allDiagnostics())
          .singleElement()
          .asString()
          .contains("the class loader of a was not collected", "restart", "still run: forgotten");
    } finally {
      Thread.getAllStackTraces().keySet().stream()
          .filter(thread -> thread.getName().equals("forgotten"))
          .forEach(Thread::interrupt);
    }
  }

  @Test
  void anAddinPutThereByHandIsFollowedAndNeverDeleted() throws IOException {
    Path loose = Files.createDirectories(folder.resolve("user/addins/mine"));
    Files.writeString(loose.resolve("mine.addin"), "<AddIn");
    addins.refresh();
    assertThat(states()).isEqualTo("mine0 BROKEN");
    assertThat(addins.remove("mine").outcome()).isEqualTo(Outcome.DONE);
    assertThat(states()).isEmpty();
    assertThat(Folders.list(folder.resolve("user/addins/.removed")).get(0).resolve("mine.addin"))
        .hasContent("<AddIn");
  }

  @Test
  void aNewerRegistryIsLeftUntouchedWithAllThatItNames() throws IOException {
    addins.install(List.of(addin("a", "1", "", "")));
    Path registry =
        Files.writeString(folder.resolve("user/addins/installed.properties"), "format=2");
    restart();
    assertThat(addins.install(List.of(addin("b", "1", "", ""))).allDiagnostics())
        .singleElement()
        .asString()
        .contains("format 2");
    assertThat(registry).hasContent("format=2");
    assertThat(stored()).hasSize(1);
  }
}
