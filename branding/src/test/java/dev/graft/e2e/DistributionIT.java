package dev.graft.e2e;

import static dev.graft.e2e.Widget.has;
import static dev.graft.e2e.Widget.is;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DistributionIT {
  @TempDir Path scratch;

  @Test
  void withoutTheEditorTheWorkbenchStillStarts() throws IOException {
    try (Graft graft = Graft.without(scratch, "editor")) {
      Ide ide = graft.open(Graft.write(scratch.resolve("a.txt"), "text").toString());
      ide.await(is("Panel", "Welcome"));
      ide.await(has("Label", "No editor for a.txt"));
      assertThat(ide.errors().lines())
          .isNotEmpty()
          .allMatch(line -> line.contains("is not running: it needs graft.editor"));
    }
  }

  @Test
  void withoutTheWorkbenchBuildingStillWorks() throws IOException {
    Graft.write(
        scratch.resolve("p/pom.xml"),
        "<project><modelVersion>4.0.0</modelVersion><groupId>g</groupId><artifactId>p</artifactId><version>1</version></project>");
    Graft.write(scratch.resolve("p/src/main/java/A.java"), "class A { int broken = \"\"; }");
    try (Graft graft = Graft.without(scratch, "workbench")) {
      assertThat(graft.run("build", "p").err())
          .contains("A.java:1:24: error: incompatible types", "it needs graft.workbench");
      Graft.write(scratch.resolve("p/src/main/java/A.java"), "class A {}");
      assertThat(graft.run("build", "p").status()).isZero();
      assertThat(graft.run().err()).contains("no running addin opens a window");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theZipRunsFromAnyFolderWritesNothingThereAndUsesItsClassArchive() throws IOException {
    Path home = scratch.resolve("My Prögrams");
    Graft.unzip(home);
    assertThat(home.resolve("bin/graft.cmd")).content().contains("\r\n");
    Map<Path, Long> before = stamps(home);
    before.keySet().forEach(file -> file.toFile().setWritable(false, false));
    try (Graft graft = new Graft(home, scratch)) {
      assertThat(graft.run("--wrong").status()).isEqualTo(2);
      graft.open().quit();
      graft.environment.put("GRAFT_OPTS", "-Xlog:class+load:file=classes.log");
      graft.open().quit();
      assertThat(scratch.resolve("classes.log"))
          .content()
          .contains("dev.graft.workbench.window.MainWindow source: shared objects file (top)");
      assertThat(stamps(home)).isEqualTo(before);
    } finally {
      before.keySet().forEach(file -> file.toFile().setWritable(true));
    }
  }

  private static List<Path> all(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.toList();
    }
  }

  private static Map<Path, Long> stamps(Path root) throws IOException {
    return all(root).stream()
        .collect(Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
  }
}
