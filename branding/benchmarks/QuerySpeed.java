import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * See {@code query-speed}. Times run from launch to exit; memory is the peak of the resident set.
 */
public final class QuerySpeed {
  private record Cost(double seconds, long mebibytes) {}

  private final Path work;
  private final int runs;

  private QuerySpeed(Path work, int runs) {
    this.work = work;
    this.runs = runs;
  }

  public static void main(String[] args) throws Exception {
    String graft = args[0];
    QuerySpeed bench = new QuerySpeed(Path.of(args[1]), Integer.parseInt(args[2]));
    String guava = bench.work.resolve("guava-33.4.0-jre.jar").toString();
    long classes;
    try (ZipFile zip = new ZipFile(guava)) {
      classes = zip.stream().filter(entry -> entry.getName().endsWith(".class")).count();
    }
    String query = "Application.Methods.count(m => m.calls(\"%s\"))";
    String[] small = {
      graft, "query", query.formatted("com.google.common.base.Preconditions.checkState"), guava
    };
    // The first run of a command leaves the launcher's archive of Graft's own classes.
    bench.once(small);
    bench.once(graft, "rules", guava);
    System.out.println("Guava: " + classes + " classes; medians of " + bench.runs + " runs");
    Cost ours = bench.median("graft query", small);
    Cost peer =
        bench.median(
            "ArchUnit",
            "java",
            "-cp",
            bench.work + "/peer:" + bench.work + "/peers/*",
            "QueryPeer",
            guava);
    compare("Graft to ArchUnit", ours, peer);
    Cost rules = bench.median("graft rules", graft, "rules", guava);
    String jdk = bench.packModules(10 * classes).toString();
    compare(
        "JDK to Guava",
        bench.median(
            "graft query",
            graft,
            "query",
            query.formatted("java.util.Objects.requireNonNull"),
            jdk),
        ours);
    compare("JDK to Guava", bench.median("graft rules", graft, "rules", jdk), rules);
  }

  private static void compare(String what, Cost one, Cost other) {
    System.out.printf(
        "  %s: %.2f of the time, %.2f of the memory%n",
        what, one.seconds / other.seconds, (double) one.mebibytes / other.mebibytes);
  }

  /** One jar for each of the first modules by name, until they have that many classes. */
  private Path packModules(long wanted) throws IOException {
    Path folder = Files.createDirectories(work.resolve("jdk"));
    long count = 0;
    long bytes = 0;
    try (Stream<Path> modules =
        Files.list(FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules"))) {
      for (Path module : modules.sorted().toList()) {
        if (count >= wanted) {
          break;
        }
        try (Stream<Path> files = Files.walk(module);
            ZipOutputStream jar =
                new ZipOutputStream(
                    Files.newOutputStream(folder.resolve(module.getFileName() + ".jar")))) {
          for (Path file :
              files.filter(each -> each.toString().endsWith(".class")).distinct().toList()) {
            jar.putNextEntry(new ZipEntry(module.relativize(file).toString()));
            bytes += Files.copy(file, jar);
            count++;
          }
        }
      }
    }
    System.out.println("JDK: " + count + " classes, " + (bytes >> 20) + " MiB");
    return folder;
  }

  private Cost median(String name, String... command) throws Exception {
    List<Cost> costs = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      costs.add(once(command));
    }
    Cost median =
        new Cost(
            costs.stream().mapToDouble(Cost::seconds).sorted().toArray()[runs / 2],
            costs.stream().mapToLong(Cost::mebibytes).sorted().toArray()[runs / 2]);
    List<String> output = Files.readAllLines(work.resolve("out"));
    System.out.printf(
        "  %-12s %6.2f s %5d MiB   %s%n",
        name, median.seconds, median.mebibytes, output.get(output.size() - 1));
    return median;
  }

  private Cost once(String... command) throws Exception {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .directory(work.toFile())
            .redirectOutput(work.resolve("out").toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    long peak = 0;
    while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
      try {
        for (String line : Files.readAllLines(Path.of("/proc/" + process.pid() + "/status"))) {
          peak = line.startsWith("VmHWM") ? Long.parseLong(line.replaceAll("\\D", "")) : peak;
        }
      } catch (IOException e) {
        // It has just ended.
      }
    }
    if (process.exitValue() != 0) {
      throw new IllegalStateException(List.of(command) + " failed");
    }
    return new Cost((System.nanoTime() - start) / 1e9, peak >> 10);
  }
}
