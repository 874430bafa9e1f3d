package dev.graft.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.XmlElement;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the distribution to the records in {@code branding/promises}; see docs/compatibility.md.
 */
public class CompatibilityIT extends EndToEnd {
  private static final String RECORD =
      "./check -Dtest=none -Dit.test=CompatibilityIT -Dgraft.record";
  private static final String TEST_KIT = "dev.graft.core.testing";

  @Test
  void theTreeIsAsPromised() throws IOException {
    hold("tree.txt", tree());
  }

  @Test
  void theCommandsAreAsPromised() throws IOException {
    Graft.Result all = graft.run("complete", "--all");
    assertThat(all.err()).isEmpty();
    hold("commands.txt", new TreeSet<>(all.out().lines().toList()));
  }

  @Test
  void theApiIsAsPromisedAndNamesNoHiddenType() throws IOException, ReflectiveOperationException {
    Set<String> exported = new TreeSet<>(Set.of(TEST_KIT));
    tree().stream()
        .filter(fact -> fact.contains(": exports "))
        .forEach(fact -> exported.add(fact.substring(fact.lastIndexOf(' ') + 1)));
    List<Path> jars = files(Graft.BUILT, ".*\\.jar");
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars) {
      urls.add(jar.toUri().toURL());
    }
    Set<String> facts = new TreeSet<>();
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      for (Path jar : files(Graft.BUILT, "graft-.*\\.jar")) {
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
          for (Path file : files(zip.getPath("/"), ".*\\.class")) {
            String name = file.toString().substring(1).replace(".class", "").replace('/', '.');
            if (exported.contains(packageOf(name))) {
              facts.addAll(ApiFacts.of(Class.forName(name, false, loader)));
            }
          }
        }
      }
    }
    assertThat(
            Pattern.compile("\\b([a-z]\\w*\\.)+[A-Z]\\w*")
                .matcher(String.join("\n", facts).replaceAll(" = .*", ""))
                .results()
                .map(MatchResult::group)
                .filter(type -> !type.matches("(javax?|com\\.sun\\.source)\\..*"))
                .filter(type -> !exported.contains(packageOf(type)))
                .distinct())
        .as("types that the API names, and that no addin can see")
        .isEmpty();
    hold("api.txt", facts);
  }

  /** An interface as it was released. */
  public interface First {
    void run(int times);
  }

  /** It may grow like this. */
  public interface WithDefault {
    void run(int times);

    default void stop() {}
  }

  /** This would break those who implement it. */
  public interface WithAbstract extends AutoCloseable {
    void run(int times);

    @Override
    void close();
  }

  /** This would break those who call it too. */
  public interface Changed {
    void run(long times);
  }

  @Test
  void aBreakIsToldFromAnAddition() throws IllegalAccessException {
    assertThat(change(First.class, WithDefault.class).breaks()).isEmpty();
    assertThat(change(First.class, WithDefault.class).differences())
        .containsExactly("T: stop() -> void");
    assertThat(change(WithDefault.class, First.class).breaks())
        .containsExactly("gone: T: stop() -> void");
    assertThat(change(First.class, WithAbstract.class).breaks())
        .containsExactly("new: T: demands close()");
    assertThat(change(First.class, Changed.class).breaks()).contains("gone: T: run(int) -> void");
    assertThat(new Promise(Set.of(), factsOf(First.class)).breaks()).isEmpty();
  }

  private static Promise change(Class<?> before, Class<?> after) throws IllegalAccessException {
    return new Promise(factsOf(before), factsOf(after));
  }

  private static Set<String> factsOf(Class<?> type) throws IllegalAccessException {
    return ApiFacts.of(type).stream()
        .map(fact -> fact.replace(type.getName(), "T"))
        .collect(Collectors.toSet());
  }

  private static void hold(String name, Set<String> now) throws IOException {
    Path file = Path.of("promises", name).toAbsolutePath();
    Promise promise = new Promise(Set.copyOf(Files.readAllLines(file)), now);
    assertThat(promise.breaks()).as("changes that break the promises in %s", file).isEmpty();
    if (Boolean.getBoolean("graft.record")) {
      Files.writeString(file, String.join("\n", new TreeSet<>(now)) + "\n");
    } else {
      assertThat(promise.differences())
          .as("additions that %s lacks. To promise them for good, run: %s", file, RECORD)
          .isEmpty();
    }
  }

  private static Set<String> tree() throws IOException {
    Set<String> facts = new TreeSet<>();
    for (Path manifest : files(Graft.BUILT.resolve("addins"), ".*\\.addin")) {
      facts.addAll(TreeFacts.of(XmlElement.read(manifest)));
    }
    facts.addAll(
        TreeFacts.of(
            XmlElement.read(
                Path.of("../platform-core/src/main/resources/dev/graft/core/core.addin"))));
    return facts;
  }

  private static String packageOf(String type) {
    return type.substring(0, Math.max(0, type.lastIndexOf('.')));
  }

  private static List<Path> files(Path root, String name) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(file -> String.valueOf(file.getFileName()).matches(name)).toList();
    }
  }
}
