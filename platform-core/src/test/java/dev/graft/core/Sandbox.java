package dev.graft.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Directories;
import dev.graft.core.manifest.Manifest;
import dev.graft.core.manifest.ManifestFinder;
import dev.graft.core.manifest.ManifestReader;
import dev.graft.core.resolve.Resolution;
import dev.graft.core.runtime.Platform;
import dev.graft.core.xml.XmlReader;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;

/** A platform in a scratch folder, with addins that are really compiled and packed. */
public final class Sandbox implements AutoCloseable {
  public final List<Diagnostic> problems = new ArrayList<>();
  public final Platform platform;

  private final Path folder;
  private final ManifestFinder finder = new ManifestFinder(problems::add);
  private final List<String> classPath =
      new ArrayList<>(List.of(System.getProperty("java.class.path")));

  public Sandbox(Path folder) {
    this.folder = folder;
    platform =
        new Platform(finder.core(), new Directories(folder, folder.resolve("user")), failure -> {});
    platform.faults().listen(problems::add);
  }

  /** Reads a manifest that never touches the disk. */
  public static Manifest manifest(String id, String relations, String body) {
    return parse(id, text(id, relations, body));
  }

  public static Manifest parse(String name, String text) {
    XmlReader xml = new XmlReader();
    try {
      return ManifestReader.read(
          xml.read(Path.of(name + ".addin"), new ByteArrayInputStream(text.getBytes(UTF_8))), xml);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String text(String id, String relations, String body) {
    return "<AddIn><Manifest><Identity name='"
        + id
        + "' version='1.0'/>"
        + relations
        + "</Manifest>\n"
        + body
        + "</AddIn>";
  }

  /** Writes an addin whose sources become {@code code.jar}. They can use all compiled before. */
  public Manifest addin(String id, String relations, String body, String... sources)
      throws IOException {
    Path home = Files.createDirectories(folder.resolve("addins é").resolve(id));
    if (sources.length > 0) {
      compile(home.resolve("code.jar"), sources);
    }
    Files.writeString(home.resolve(id + ".addin"), text(id, relations, body));
    return finder.find(home).get(0);
  }

  private void compile(Path jar, String... sources) throws IOException {
    Path work = Files.createTempDirectory(folder, "work");
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-d",
                work.toString(),
                "-cp",
                String.join(File.pathSeparator, classPath)));
    for (String source : sources) {
      Matcher name = Pattern.compile("(?:class|interface|record) (\\w+)").matcher(source);
      assertThat(name.find()).isTrue();
      arguments.add(Files.writeString(work.resolve(name.group(1) + ".java"), source).toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(work)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        out.putNextEntry(new ZipEntry(work.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, out);
      }
    }
    classPath.add(work.toString());
  }

  public AddinTree run(Manifest... manifests) {
    Resolution resolution = platform.resolve(List.of(manifests));
    problems.addAll(resolution.problems());
    platform.run(resolution);
    return platform.tree();
  }

  public List<String> ids(String path) {
    return platform.tree().codons(path).stream().map(Codon::id).toList();
  }

  public List<String> messages() {
    return problems.stream().map(Diagnostic::message).toList();
  }

  @Override
  public void close() {
    run();
    platform.close();
  }
}
