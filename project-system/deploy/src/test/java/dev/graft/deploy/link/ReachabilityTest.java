package dev.graft.deploy.link;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.deploy.files.Disk;
import dev.graft.deploy.files.Planned;
import dev.graft.deploy.files.Zips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReachabilityTest {
  @TempDir Path folder;

  /** Compiles the members into a class Main, leaves the class Gone out of the jar, and links. */
  private List<String> gaps(String members) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Main.java"),
            "package p; import java.util.*; class Gone extends RuntimeException { static int n; static void use() {} } interface Job { void work(); } class Main { "
                + members
                + " }");
    Path classes = folder.resolve("classes");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-d", classes.toString(), source.toString()))
        .isZero();
    Files.delete(classes.resolve("p/Gone.class"));
    Zips.write(folder.resolve("a.jar"), Disk.filesBelow(classes), name -> false);
    try (ClassPath path =
        new ClassPath(
            List.of(
                new Planned(
                    Planned.APP + "a.jar",
                    folder.resolve("a.jar"),
                    Location.of(source),
                    Optional.empty())))) {
      Reachability reach = new Reachability(path, type -> true);
      reach.root(path.find("p/Main").orElseThrow(), method -> method.name.equals("main"));
      return reach.run(Progress.NONE).stream().map(gap -> gap.who() + " " + gap.type()).toList();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      static void main() { Gone.n++; }                                                              | p.Main.main
      static void main() { Object o = new Gone[1][1]; }                                             | p.Main.main
      static void main() { Runnable r = Gone::use; }                                                | p.Main.main
      static void main() { Runnable r = () -> Gone.use(); }                                         | p.Main.main
      static void main() { try { main(); } catch (Gone e) {} }                                      | p.Main.main
      static void main() { try (Scanner s = new Scanner("")) { Gone.use(); } }                      | p.Main.main
      static { Gone.use(); } static void main() {}                                                  | p.Main
      static class Sub extends Gone {} static void main() { new Sub().getMessage(); }               | p.Main$Sub
      static class A implements Job { public void work() { Gone.use(); } } static void go(Job j) { j.work(); } static void main() { go(null); go(new A()); } | p.Main$A.work
      public String toString() { Gone.use(); return ""; } static void main() { System.out.print(new Main()); } | p.Main.toString
      """)
  void aUseThatCanBeReachedIsFound(String members, String caller) throws IOException {
    assertThat(gaps(members)).containsExactly(caller + " p/Gone");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "static void unused() { Gone.use(); } static void main() {}",
        "static class A implements Job { public void work() { Gone.use(); } } static void main() { Job j = () -> {}; j.work(); }",
        "static void probe() { Gone.use(); } static void main() { try { probe(); } catch (NoClassDefFoundError e) {} }",
        "enum E { A } record R(int[] a) {} static class L extends ArrayList<E> {} static void main() { new L().stream().toList(); new R(new int[0].clone()).toString(); E.values(); }"
      })
  void whatCannotFailIsNoAlarm(String members) throws IOException {
    assertThat(gaps(members)).isEmpty();
  }
}
