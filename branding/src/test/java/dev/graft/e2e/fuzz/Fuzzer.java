package dev.graft.e2e.fuzz;

import dev.graft.core.api.DiagnosticException;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Arguments: the distribution, a scratch folder, a folder for findings, the seed, and inputs per
 * reader.
 */
public final class Fuzzer {
  private static final int SECONDS = 10;
  private static final Pattern UNCLEAR =
      Pattern.compile("java\\.lang\\.\\w+(Exception|Error)|: null$");

  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final Set<String> findings = new HashSet<>();
  private final Path keep;

  private Fuzzer(Path keep) {
    this.keep = keep;
  }

  public static void main(String[] arguments) throws Exception {
    Fuzzer fuzzer = new Fuzzer(Files.createDirectories(Path.of(arguments[2])));
    for (Readers.Reader reader : Readers.of(Path.of(arguments[0]), Path.of(arguments[1]))) {
      fuzzer.feed(
          reader,
          new Random(Long.parseLong(arguments[3])),
          Integer.parseInt(arguments[4]) / reader.cost());
    }
    System.exit(fuzzer.findings.isEmpty() ? 0 : 1);
  }

  private void feed(Readers.Reader reader, Random random, int inputs) throws Exception {
    int refused = 0;
    long slowest = 0;
    for (int i = 0; i < inputs; i++) {
      byte[] sample = reader.samples().get(random.nextInt(reader.samples().size()));
      byte[] input = Mutations.of(sample, random);
      Files.write(reader.file(), input);
      long start = System.nanoTime();
      Future<?> reading =
          worker.submit(
              () -> {
                reader.reading().read(reader.file(), sample);
                return null;
              });
      try {
        reading.get(SECONDS, TimeUnit.SECONDS);
      } catch (TimeoutException e) {
        note(reader, input, e);
        System.exit(1);
      } catch (ExecutionException e) {
        Throwable thrown =
            e.getCause() instanceof InvocationTargetException call ? call.getCause() : e.getCause();
        boolean meant =
            thrown instanceof DiagnosticException
                || Set.of("Unreadable", "Refusal").contains(thrown.getClass().getSimpleName());
        if (meant && !UNCLEAR.matcher(thrown.getMessage()).find()) {
          refused++;
        } else {
          note(reader, input, thrown);
        }
      }
      slowest = Math.max(slowest, System.nanoTime() - start);
    }
    System.out.printf(
        "%s: %d inputs, %d refused, the slowest in %d ms%n",
        reader.name(), inputs, refused, slowest / 1_000_000);
  }

  /** Tells of each place that throws once, and keeps the input. */
  private void note(Readers.Reader reader, byte[] input, Throwable thrown) throws IOException {
    List<String> place =
        Stream.of(thrown.getStackTrace())
            .map(String::valueOf)
            .filter(frame -> frame.startsWith("dev.graft"))
            .distinct()
            .limit(3)
            .toList();
    if (findings.add(
        reader.name() + thrown.getClass() + (thrown instanceof StackOverflowError ? "" : place))) {
      Path kept =
          Files.write(keep.resolve(findings.size() + "-" + reader.file().getFileName()), input);
      System.out.printf("FOUND in %s, by %s: %.200s at %s%n", reader.name(), kept, thrown, place);
    }
  }
}
