import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;

/** Generates the addins and plugins for the script beside it, and times both hosts. */
final class AddinsBenchmark {
  private static final int CODONS = 20;
  private static final int ROUNDS = 7;

  // Each host lists what was contributed, by name, and loads none of it.
  private static final String GRAFT_HOST =
      """
      package bench;
      record Count(dev.graft.core.api.AddinTree tree) implements Runnable {
        public void run() {
          int count = 0;
          for (var codon : tree.codons("/Bench/Items")) count += codon.attribute("class").isPresent() ? 1 : 0;
          System.out.print(count);
        }
      }
      """;
  private static final String PF4J_HOST =
      """
      package bench;
      public class Host {
        public static void main(String[] arguments) {
          var manager = new org.pf4j.JarPluginManager(java.nio.file.Path.of(arguments[0]));
          manager.loadPlugins();
          manager.startPlugins();
          int count = 0;
          for (var plugin : manager.getPlugins()) count += manager.getExtensionClassNames(plugin.getPluginId()).size();
          System.out.print(count);
          System.exit(0);
        }
      }
      """;

  private final Path graft;
  private final Path work;
  private final String libraries;

  private AddinsBenchmark(Path graft, Path work) throws IOException {
    this.graft = graft;
    this.work = work;
    try (Stream<Path> jars =
        Stream.concat(
            Files.list(work.resolve("pf4j")), Stream.of(graft.resolve("lib/graft-core.jar")))) {
      libraries =
          jars.map(String::valueOf).sorted().collect(Collectors.joining(File.pathSeparator));
    }
  }

  public static void main(String[] arguments) throws Exception {
    AddinsBenchmark benchmark =
        new AddinsBenchmark(Path.of(arguments[0]).toRealPath(), Path.of(arguments[1]));
    for (int i = 2; i < arguments.length; i++) {
      benchmark.compare(Integer.parseInt(arguments[i]));
    }
  }

  private void compare(int count) throws Exception {
    Path user = work.resolve("user" + count);
    Path plugins = work.resolve("plugins" + count);
    generate(count, user.resolve("addins"), plugins);
    Path host = jar(work.resolve("host.jar"), compile(Map.of("Host", PF4J_HOST)));
    Path archive = work.resolve("pf4j" + count + ".jsa");

    ProcessBuilder ours = new ProcessBuilder(graft.resolve("bin/graft").toString(), "count");
    ours.environment().put("GRAFT_USER_DIR", user.toString());
    long[][] millis = new long[2][ROUNDS + 1];
    for (int round = 0; round <= ROUNDS; round++) {
      String sharing =
          (round == 0 ? "-XX:ArchiveClassesAtExit=" : "-XX:SharedArchiveFile=") + archive;
      millis[0][round] = time(ours, count);
      millis[1][round] =
          time(
              new ProcessBuilder(
                  "java",
                  "@" + graft.resolve("bin/graft.options"),
                  "@" + graft.resolve("bin/command.options"),
                  "-XX:+IgnoreUnrecognizedVMOptions", // The launcher adds the next one, on Linux.
                  "-XX:+UseTransparentHugePages",
                  sharing,
                  "-cp",
                  host + File.pathSeparator + libraries,
                  "bench.Host",
                  plugins.toString()),
              count);
    }
    ours.environment().put("GRAFT_OPTS", "-Xlog:class+load:file=" + work.resolve("loaded" + count));
    time(ours, count);
    long loaded =
        Files.readAllLines(work.resolve("loaded" + count)).stream()
            .filter(line -> line.contains(" bench.Item"))
            .count();
    System.out.printf(
        "%5d addins: Graft %4d ms, PF4J %4d ms (%.2fx); classes of the addins that Graft loaded: %d%n",
        count,
        median(millis[0]),
        median(millis[1]),
        (double) median(millis[0]) / median(millis[1]),
        loaded);
  }

  private void generate(int count, Path addins, Path plugins) throws IOException {
    Map<String, String> sources = new TreeMap<>();
    for (int i = 0; i < CODONS; i++) {
      sources.put(
          "Item" + i,
          "package bench; public class Item" + i + " implements org.pf4j.ExtensionPoint {}");
    }
    Map<String, byte[]> classes = compile(sources);
    for (int n = 0; n < count; n++) {
      StringBuilder codons = new StringBuilder("  <Path name=\"/Bench/Items\">\n");
      for (String name : sources.keySet()) {
        codons.append("    <Class id=\"%s-%d\" class=\"bench.%1$s\"/>\n".formatted(name, n));
      }
      addin(addins, "addin" + n, codons + "  </Path>", classes);
      Map<String, byte[]> plugin = new TreeMap<>(classes);
      plugin.put(
          "META-INF/MANIFEST.MF",
          bytes("Manifest-Version: 1.0\nPlugin-Id: plugin" + n + "\nPlugin-Version: 1.0.0\n"));
      plugin.put(
          "META-INF/extensions.idx", bytes("bench." + String.join("\nbench.", sources.keySet())));
      jar(plugins.resolve("plugin" + n + ".jar"), plugin);
    }
    addin(
        addins,
        "count",
        "<Path name=\"/Graft/Commands\"><Command id=\"count\" class=\"bench.Count\"/></Path>",
        compile(Map.of("Count", GRAFT_HOST)));
  }

  private static void addin(Path addins, String id, String body, Map<String, byte[]> classes)
      throws IOException {
    jar(addins.resolve(id).resolve("code.jar"), classes);
    Files.writeString(
        addins.resolve(id).resolve(id + ".addin"),
        "<AddIn>\n  <Manifest><Identity name=\"%s\" version=\"1.0.0\"/></Manifest>\n  <Runtime><Import jar=\"code.jar\"/></Runtime>\n%s\n</AddIn>\n"
            .formatted(id, body));
  }

  private Map<String, byte[]> compile(Map<String, String> sources) throws IOException {
    Path folder = Files.createTempDirectory(work, "compile");
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-cp", libraries, "-d", folder.toString()));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      arguments.add(
          Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue())
              .toString());
    }
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new))
        != 0) {
      throw new IOException("the generated sources do not compile");
    }
    Map<String, byte[]> classes = new TreeMap<>();
    for (String name : sources.keySet()) {
      classes.put(
          "bench/" + name + ".class",
          Files.readAllBytes(folder.resolve("bench/" + name + ".class")));
    }
    return classes;
  }

  private static Path jar(Path file, Map<String, byte[]> entries) throws IOException {
    Files.createDirectories(file.getParent());
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return file;
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static long time(ProcessBuilder command, int count) throws Exception {
    long begin = System.nanoTime();
    Process process = command.redirectErrorStream(true).start();
    String answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    if (!answer.equals(String.valueOf(count * CODONS))) {
      throw new IOException(command.command() + " answered: " + answer);
    }
    return (System.nanoTime() - begin) / 1_000_000;
  }

  /** The first round makes the class archives, and does not count. */
  private static long median(long[] rounds) {
    return Arrays.stream(rounds).skip(1).sorted().toArray()[ROUNDS / 2];
  }
}
