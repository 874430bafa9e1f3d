package dev.graft.testing.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.solution.api.Reference;
import dev.graft.solution.api.RunSettings;
import dev.graft.solution.api.TestSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunPartsTest {
  @TempDir Path folder;

  @Test
  void theLauncherHasTheVersionOfTheProjectsPlatform() throws IOException {
    Reference commons = jar("junit-commons", "org/junit/platform/commons/JUnitException", "1.7.2");
    Reference api = jar("junit-api", "org/junit/jupiter/api/Test", "5.7.2");
    Reference launcher = jar("junit-launcher", "org/junit/platform/launcher/Launcher", "1.7.2");
    assertThat(new JUnitLibraries(List.of(commons, api)).missing().orElseThrow())
        .containsExactly(
            "org.junit.platform:junit-platform-launcher:1.7.2",
            "org.junit.jupiter:junit-jupiter-engine:5.7.2");
    assertThat(new JUnitLibraries(List.of(commons, launcher)).missing().orElseThrow()).isEmpty();
    assertThat(new JUnitLibraries(List.of()).missing()).isEmpty();

    Reference old = jar("junit-old", "junit/framework/TestCase", "4.8");
    assertThat(new JUnitLibraries(List.of(old)).with(List.of(launcher)))
        .containsExactly(launcher, old);
  }

  @Test
  void classesAreChosenAsSurefireChoosesThem() {
    List<String> classes =
        List.of(
            "a.CartTest",
            "a.TestCart",
            "a.CartTest$InnerTest",
            "a.b.CartIT",
            "a.b.SlowTest",
            "Helper");
    assertThat(classes.stream().filter(rules(List.of(), List.of())))
        .containsExactly("a.CartTest", "a.TestCart", "a.b.SlowTest");
    assertThat(classes.stream().filter(rules(List.of(), List.of("a/b/**"))))
        .containsExactly("a.CartTest", "a.TestCart", "a.CartTest$InnerTest");
    assertThat(
            classes.stream()
                .filter(rules(List.of("a.b.*Test", "%regex[.*IT.class]", "Help?r"), List.of())))
        .containsExactly("a.b.CartIT", "a.b.SlowTest", "Helper");
    assertThat(classes.stream().filter(rules(List.of("**/*Test.java", "!Slow*"), List.of())))
        .containsExactly("a.CartTest");
  }

  @Test
  void aDiffHoldsBothTexts() {
    Random random = new Random(8);
    for (int round = 0; round < 300; round++) {
      List<String> texts =
          Stream.generate(
                  () ->
                      random
                          .ints(random.nextInt(12), 0, 4)
                          .mapToObj(i -> "ab\n\n".substring(i, i + 1))
                          .collect(Collectors.joining()))
              .limit(2)
              .toList();
      List<Diff.Line> lines = Diff.of(new TestNode.Comparison(texts.get(0), texts.get(1)));
      assertThat(
              Stream.of('+', '-')
                  .map(
                      other ->
                          lines.stream()
                              .filter(line -> line.sign() != other)
                              .map(Diff.Line::text)
                              .collect(Collectors.joining("\n"))))
          .isEqualTo(texts);
    }
    assertThat(Diff.of(new TestNode.Comparison("same\nhallo", "new\nsame\nhello")))
        .containsExactly(
            new Diff.Line('+', "new", 0, 3),
            new Diff.Line(' ', "same", 0, 0),
            new Diff.Line('-', "hallo", 1, 2),
            new Diff.Line('+', "hello", 1, 2));
  }

  @Test
  void aTraceKeepsTheJdkFramesThatTheTestCalled() {
    List<String> kept =
        List.of(
            "java.lang.NumberFormatException",
            "\tat java.base/java.lang.Integer.parseInt(Integer.java:1)",
            "\tat a.CartTest.adds(CartTest.java:2)");
    assertThat(
            Traces.trim(
                    String.join("\n", kept)
                        + "\n\tat java.base/java.lang.reflect.Method.invoke(Method.java:3)\n\tat org.junit.runners.Suite.run(Suite.java:4)")
                .lines())
        .isEqualTo(kept);
  }

  private static Predicate<String> rules(List<String> includes, List<String> excludes) {
    return Chooser.isTest(
        new TestSettings(
            RunSettings.NONE,
            includes,
            excludes,
            List.of(),
            List.of(),
            Map.of(),
            List.of(),
            false,
            false));
  }

  private Reference jar(String name, String className, String version) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.IMPLEMENTATION_VERSION, version);
    Path file = folder.resolve(name + ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file), manifest)) {
      out.putNextEntry(new ZipEntry(className + ".class"));
    }
    return new Reference.Library(name, file);
  }
}
