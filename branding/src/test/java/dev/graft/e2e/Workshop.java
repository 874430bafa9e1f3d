package dev.graft.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Where a test writes addins as their authors do: outside Graft, with plain javac. */
record Workshop(Path folder) {
  /** Compiles against the distribution's jars and {@code extra}. */
  static void javac(Path classes, List<Path> sources, Path... extra) {
    Stream<File> shipped = Stream.of(Graft.BUILT.resolve("lib").toFile().listFiles());
    Stream<File> apis =
        Stream.of(Graft.BUILT.resolve("addins").toFile().listFiles())
            .flatMap(addin -> Stream.of(addin.listFiles()));
    String classPath =
        Stream.concat(
                Stream.concat(shipped, apis)
                    .map(String::valueOf)
                    .filter(name -> name.endsWith(".jar")),
                Stream.of(extra).map(String::valueOf))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-d", classes.toString(), "-cp", classPath));
    sources.forEach(source -> arguments.add(source.toString()));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
  }

  /** Writes each source into {@code work}, named by its first type, and compiles them. */
  static void compile(Path work, Path classes, String[] sources, Path... extra) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String source : sources) {
      files.add(
          Graft.write(
              work.resolve(
                  source.replaceFirst("(?s).*?(?:class|record|interface) (\\w+).*", "$1.java")),
              source));
    }
    Files.createDirectories(classes);
    if (!files.isEmpty()) {
      javac(classes, files, extra);
    }
  }

  /** Builds one of the samples that ship with the distribution, and returns its addin folder. */
  Path sample(String name) throws IOException {
    Path shipped = Graft.BUILT.resolve("samples").resolve(name);
    List<Path> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(shipped)) {
      for (Path file : files.toList()) {
        Path copy = Files.copy(file, folder.resolve(name).resolve(shipped.relativize(file)));
        if (file.startsWith(shipped.resolve("src/main")) && Files.isRegularFile(file)) {
          sources.add(copy);
        }
      }
    }
    javac(folder.resolve(name).resolve("addin/classes"), sources);
    return folder.resolve(name).resolve("addin");
  }

  /** Writes and compiles an addin. {@code needs} are identities; {@code body} starts on line 4. */
  Path addin(String id, String version, List<String> needs, String body, String... sources)
      throws IOException {
    Path home = folder.resolve(id + " " + version);
    try (Stream<Path> others = Files.walk(folder, 3)) {
      compile(
          folder.resolve("src " + id),
          home.resolve("classes"),
          sources,
          others
              .filter(other -> other.endsWith("classes") && !other.toString().contains("user dir"))
              .toArray(Path[]::new));
    }
    Graft.write(
        home.resolve(id + ".addin"),
        """
        <AddIn name="%1$s" description="The addin %1$s">
          <Manifest><Identity name="%1$s" version="%2$s"/>%3$s</Manifest>
          <Runtime><Import jar="classes"/></Runtime>
        %4$s</AddIn>
        """
            .formatted(id, version, dependencies(needs), body));
    return home;
  }

  static String dependencies(List<String> needs) {
    return needs.stream()
        .map(need -> "<Dependency addin='" + need + "'/>")
        .collect(Collectors.joining());
  }

  /** An addin whose one command, named like it, prints an expression. */
  Path printing(
      String id, String version, List<String> needs, String expression, String... moreSources)
      throws IOException {
    String[] sources =
        Stream.concat(
                Stream.of(
                    "package "
                        + id
                        + "; class Print implements Runnable { public void run() { System.out.print("
                        + expression
                        + "); } }"),
                Stream.of(moreSources))
            .toArray(String[]::new);
    return addin(
        id,
        version,
        needs,
        "<Path name='/Graft/Commands'><Command id='%1$s' class='%1$s.Print'/></Path>".formatted(id),
        sources);
  }
}
