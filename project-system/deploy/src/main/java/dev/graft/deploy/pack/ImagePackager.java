package dev.graft.deploy.pack;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.deploy.api.Packager;
import dev.graft.deploy.files.Disk;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Processes;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code NAME/}: a native launcher with a Java of its own, made by the JDK's jpackage. */
final class ImagePackager implements Packager {

  @Override
  public void pack(Contents contents, Path folder, Progress progress) throws IOException {
    Deployment deployment = contents.deployment();
    if (deployment.main().isEmpty() || contents.classPath().isEmpty()) {
      throw new DiagnosticException(
          deployment.declared(), "an application image needs a main class and its jar");
    }
    Path scratch = folder.resolve(".input");
    for (Map.Entry<String, Path> file : contents.files().entrySet()) {
      Disk.copy(file.getValue(), scratch.resolve("app").resolve(file.getKey()));
    }
    // Stripping debug information, which jpackage would ask for, needs a tool that is often absent.
    List<String> command =
        new ArrayList<>(
            List.of(
                contents.jdk().tool("jpackage").toString(),
                "--type",
                "app-image",
                "--name",
                contents.name(),
                "--dest",
                folder.toString(),
                "--input",
                scratch.resolve("app").toString(),
                "--main-jar",
                contents.classPath().get(0),
                "--main-class",
                deployment.main(),
                "--jlink-options",
                "--strip-native-commands --no-man-pages --no-header-files"));
    Optional.ofNullable(deployment.properties().get("modules"))
        .ifPresent(modules -> command.addAll(List.of("--add-modules", modules.replace(" ", ""))));
    deployment
        .run()
        .jvmOptions()
        .forEach(option -> command.addAll(List.of("--java-options", quoted(option))));
    deployment
        .run()
        .arguments()
        .forEach(argument -> command.addAll(List.of("--arguments", quoted(argument))));
    Path log = scratch.resolve("log");
    if (run(
            new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()),
            progress)
        != 0) {
      throw new DiagnosticException(
          deployment.declared(),
          "jpackage failed: "
              + new String(Files.readAllBytes(log), Charset.defaultCharset()).strip());
    }
    Disk.delete(scratch);
  }

  // jpackage splits each value at spaces outside quotes.
  private static String quoted(String word) {
    return "\"" + word.replace("${AppDir}", "$APPDIR").replace("\"", "\\\"") + "\"";
  }

  private static int run(ProcessBuilder builder, Progress progress) throws IOException {
    Process process = builder.start();
    try {
      return Processes.await(process, progress);
    } finally {
      Processes.kill(process);
    }
  }
}
