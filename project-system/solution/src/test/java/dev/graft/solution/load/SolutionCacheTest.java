package dev.graft.solution.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Directories;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.CompilerOptions;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Resources;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.SourceSet;
import dev.graft.solution.api.Target;
import dev.graft.solution.cache.Decoder;
import dev.graft.solution.cache.Encoder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolutionCacheTest {
  @TempDir Path root;
  private int loads;

  private Solution load(
      String reader, boolean refresh, List<Diagnostic> problems, Consumer<Inputs> reading) {
    Inputs inputs = new Inputs(Progress.NONE, refresh);
    return new SolutionCache(new Directories(root, root.resolve("user")))
        .get(
            root,
            reader,
            inputs,
            () -> {
              reading.accept(inputs);
              return new Solution("load " + ++loads, root, List.of(), List.of(), problems);
            });
  }

  private String load(Consumer<Inputs> reading) {
    return load("a", false, List.of(), reading).name();
  }

  @Test
  void lastsUntilAnInputChanges() throws IOException {
    Path pom = Files.writeString(root.resolve("pom.xml"), "1");
    Path folder = Files.createDirectory(root.resolve("generated"));
    Consumer<Inputs> reading =
        inputs -> {
          inputs.reads(pom);
          inputs.reads(folder);
          inputs.probes(root.resolve("flag"));
        };
    assertThat(load(reading)).isEqualTo("load 1");
    assertThat(load(reading)).isEqualTo("load 1");
    Files.writeString(pom, "2");
    assertThat(load(reading)).isEqualTo("load 2");
    Files.writeString(root.resolve("flag"), "");
    assertThat(load(reading)).isEqualTo("load 3");
    Files.writeString(root.resolve("flag"), "only its presence counts");
    assertThat(load(reading)).isEqualTo("load 3");
    Files.writeString(folder.resolve("new"), "");
    assertThat(load(reading)).isEqualTo("load 4");
  }

  @Test
  void isPassedOverWhenExpiredRefreshedForeignOrAfterErrors() {
    load(inputs -> inputs.expiresAfter(Duration.ZERO));
    assertThat(load(inputs -> {})).isEqualTo("load 2");
    assertThat(load("b", false, List.of(), inputs -> {}).name()).isEqualTo("load 3");
    assertThat(load("b", true, List.of(Diagnostic.error(null, "offline")), inputs -> {}).name())
        .isEqualTo("load 4");
    assertThat(load("b", false, List.of(), inputs -> {}).name()).isEqualTo("load 5");
  }

  @Property(tries = 40, seed = "22")
  void aSolutionComesBackEqualAndADamagedFileNotAtAll(
      @ForAll("words") List<String> words, @ForAll int damage) throws IOException {
    Path file = Files.createTempFile("graft", null);
    Diagnostic placed = Diagnostic.warning(new Location(file, 3, 4), words.get(0));
    List<Reference> path =
        List.of(
            new Reference.Library(words.get(1), file),
            new Reference.Built(new Target(words.get(2), Scope.TEST)),
            new Reference.Missing(words.get(0), placed));
    FileSet files = new FileSet(file, words, words.subList(1, 3));
    SourceSet set =
        new SourceSet(
            List.of(files),
            List.of(new Resources(files, words.get(1), Map.of(words.get(0), words.get(2)))),
            path,
            path.subList(0, 1),
            new CompilerOptions(StandardCharsets.ISO_8859_1, words, path.subList(1, 2)));
    Assembly assembly =
        new Assembly(words.get(2), file.getParent(), file, set, set, List.of(placed));
    Solution solution =
        new Solution(
            words.get(0),
            file,
            List.of(assembly),
            List.of(file),
            List.of(Diagnostic.error(null, words.get(1))));
    try {
      Encoder out = new Encoder();
      new SolutionFormat.Writer(out).solution(solution);
      out.writeTo(file);
      assertThat(new SolutionFormat.Reader(Decoder.open(file).orElseThrow()).solution())
          .isEqualTo(solution);

      byte[] bytes = Files.readAllBytes(file);
      bytes[Math.floorMod(damage, bytes.length)] ^= 1;
      assertThat(Decoder.open(Files.write(file, bytes))).isEmpty();
    } finally {
      Files.delete(file);
    }
  }

  @Provide
  Arbitrary<List<String>> words() {
    return Arbitraries.strings().withChars("aé€\n\0 ").ofMaxLength(4).list().ofSize(3);
  }
}
