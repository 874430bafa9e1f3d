package dev.graft.deploy.pack;

import dev.graft.deploy.api.Packager.Contents;
import dev.graft.solution.api.RunSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The scripts that start a packaged program, with its run settings, on Unix and on Windows. */
final class StartScripts {
  private static final String APP_DIR = "${AppDir}";

  private final Contents contents;
  private final RunSettings run;

  private StartScripts(Contents contents) {
    this.contents = contents;
    run = contents.deployment().run();
  }

  /** The deployment's files and, if it is a program, its scripts, which go into {@code scratch}. */
  static Map<String, Path> withScripts(Contents contents, Path scratch) throws IOException {
    Map<String, Path> files = new TreeMap<>(contents.files());
    if (!contents.deployment().main().isEmpty()) {
      StartScripts scripts = new StartScripts(contents);
      Path unix = Files.writeString(scratch.resolve("start"), scripts.unix());
      unix.toFile().setExecutable(true, false);
      // A script that the deployment lists itself is the one that its author wants.
      files.putIfAbsent(unixName(contents), unix);
      files.putIfAbsent(
          unixName(contents) + ".cmd",
          Files.writeString(scratch.resolve("start.cmd"), scripts.windows().replace("\n", "\r\n")));
    }
    return files;
  }

  static String unixName(Contents contents) {
    return "bin/" + contents.name();
  }

  private String unix() {
    UnaryOperator<String> quote =
        word ->
            ("'" + word.replace("'", "'\\''") + "'")
                .replace(APP_DIR, "'\"$app\"'")
                .replaceFirst("^''\"", "\"");
    StringBuilder text =
        new StringBuilder(
            "#!/bin/sh\napp=$(CDPATH='' cd -- \"$(dirname -- \"$0\")/..\" && pwd) || exit 1\n");
    run.environment()
        .forEach(
            (name, value) ->
                text.append("export ").append(quote.apply(name + "=" + value)).append('\n'));
    workingFolder()
        .ifPresent(folder -> text.append("cd ").append(quote.apply(folder)).append(" || exit 1\n"));
    return text + "exec \"${JAVA_HOME:+$JAVA_HOME/bin/}java\" " + words(":", quote) + " \"$@\"\n";
  }

  private String windows() {
    UnaryOperator<String> quote =
        word ->
            "\""
                + word.replace("%", "%%")
                    .replace("\"", "\"\"")
                    .replace(APP_DIR, "%APP%")
                    .replaceAll("[\r\n]", " ")
                + "\"";
    StringBuilder text = new StringBuilder("@echo off\nsetlocal\n");
    if (!(run + contents.classPath().toString() + contents.deployment().main())
        .chars()
        .allMatch(c -> c < 128)) {
      text.append("chcp 65001 >nul\n");
    }
    text.append(
        "set \"APP=%~dp0..\"\nset \"JAVA=java\"\nif defined JAVA_HOME set \"JAVA=%JAVA_HOME%\\bin\\java\"\n");
    run.environment()
        .forEach(
            (name, value) ->
                text.append("set ").append(quote.apply(name + "=" + value)).append('\n'));
    workingFolder()
        .ifPresent(folder -> text.append("cd /d ").append(quote.apply(folder)).append('\n'));
    return text + "\"%JAVA%\" " + words(";", quote) + " %*\nexit /b %ERRORLEVEL%\n";
  }

  /**
   * As when Graft runs it; but a folder outside the package does not exist where that is unpacked.
   */
  private Optional<String> workingFolder() {
    return Optional.of(run.workingFolder().isEmpty() ? APP_DIR : run.workingFolder())
        .filter(folder -> folder.startsWith(APP_DIR));
  }

  private String words(String separator, UnaryOperator<String> quote) {
    List<String> words = new ArrayList<>(run.jvmOptions());
    words.add("-cp");
    words.add(
        contents.classPath().stream()
            .map(jar -> APP_DIR + "/" + jar)
            .collect(Collectors.joining(separator)));
    words.add(contents.deployment().main());
    words.addAll(run.arguments());
    return words.stream().map(quote).collect(Collectors.joining(" "));
  }
}
