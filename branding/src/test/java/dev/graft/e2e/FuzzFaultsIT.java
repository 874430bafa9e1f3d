package dev.graft.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.e2e.fuzz.Fuzzer;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Spoilt input gets a clear error or a result, within ten seconds and 256 MiB. */
class FuzzFaultsIT {
  @Test
  void everyReader(@TempDir Path scratch) throws Exception {
    List<String> classPath =
        new ArrayList<>(
            List.of(
                Path.of(Fuzzer.class.getProtectionDomain().getCodeSource().getLocation().toURI())
                    .toString()));
    Contents.walk(Graft.BUILT).stream()
        .map(String::valueOf)
        .filter(name -> name.endsWith(".jar"))
        .forEach(classPath::add);
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "@" + Graft.BUILT.resolve("bin/graft.options"),
            "@" + Graft.BUILT.resolve("bin/command.options"),
            "-Xmx256m",
            "--add-opens=java.base/java.net=ALL-UNNAMED",
            "-Djava.awt.headless=true",
            Fuzzer.class.getName(),
            Graft.BUILT.toString(),
            scratch.toString(),
            "target/fuzz",
            String.valueOf(Series.SEED),
            String.valueOf(Series.size(20, 4000)));
    try (JarFile core = new JarFile(Graft.BUILT.resolve("lib/graft-core.jar").toFile())) {
      for (String exported :
          core.getManifest().getMainAttributes().getValue("Add-Exports").split(" ")) {
        builder.command().add(1, "--add-exports=" + exported + "=ALL-UNNAMED");
      }
    }
    builder.environment().put("CLASSPATH", String.join(File.pathSeparator, classPath));
    Process fuzzer = builder.redirectErrorStream(true).start();
    try {
      String said = new String(fuzzer.getInputStream().readAllBytes(), UTF_8);
      Series.report("%s", said);
      assertThat(fuzzer.waitFor()).as(said).isZero();
    } finally {
      Graft.kill(fuzzer);
    }
  }
}
