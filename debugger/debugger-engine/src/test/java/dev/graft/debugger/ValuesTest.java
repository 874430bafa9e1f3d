package dev.graft.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.debugger.api.Breakpoint;
import dev.graft.debugger.api.Session;
import dev.graft.debugger.api.Variable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValuesTest {
  private static final String PROGRAM =
      """
      package shop;
      import java.util.*;
      import java.util.stream.*;
      public class Values {
        record Money(int cents) {}
        static class Throws { public String toString() { throw new IllegalStateException("no text"); } }
        static class Spins { public String toString() { while (true) { } } }
        static class Huge { public String toString() { return "é日".repeat(5_000_000); } }
        static void dive(int depth) {
          if (depth > 1) { dive(depth - 1); return; }
          List<Integer> million = new ArrayList<>(Collections.nCopies(999_999, 0));
          million.add(7);
          Deque<String> queue = new LinkedList<>(List.of("a\\n", "b"));
          Map<Object, Object> map = new LinkedHashMap<>(Map.of("key", new int[] {1, 2}));
          map.put(new Money(250), null);
          Object[] bad = {new Throws(), new Spins(), new Huge()};
          int after = 1; // @deep
          System.out.print(Thread.interrupted());
        }
        public static void main(String[] args) { dive(5000); }
      }
      """;

  private static Variable named(List<Variable> rows, String name) {
    return rows.stream()
        .filter(row -> row.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError(rows.stream().map(Variable::name).toList()));
  }

  private static List<String> shown(Variable parent) {
    return parent.children().stream()
        .map(row -> row.name().replaceAll("#\\d+", "#") + "=" + row.describe())
        .toList();
  }

  @Test
  void bigDeepAndBadValuesCostOnlyTheirOwnRows(@TempDir Path scratch) throws IOException {
    try (Workshop workshop = new Workshop(scratch)) {
      Path file = workshop.write("src/shop/Values.java", PROGRAM);
      Run run =
          workshop.debug(
              workshop.jdks().get(workshop.jdks().size() - 1),
              "shop.Values",
              "",
              new Breakpoint(Workshop.line(file, "deep")));
      List<Variable> locals = run.next().variables();
      assertThat(run.session.depth(run.stop.thread())).isEqualTo(5001);
      assertThat(run.session.frames(run.stop.thread(), 4990, 100))
          .hasSize(11)
          .last()
          .extracting(frame -> frame.place().method())
          .isEqualTo("main");
      assertThat(run.frame(4999).evaluate("depth").text()).isEqualTo("5000");

      Variable million = named(locals, "million");
      assertThat(million.describe()).isEqualTo("1000000 elements");
      assertThat(
              named(named(million.children(), "[990000…999999]").children(), "[999900…999999]")
                  .children())
          .hasSize(100)
          .last()
          .extracting(Variable::text)
          .isEqualTo("7");
      assertThat(shown(named(locals, "queue")))
          .containsExactly("[0]=\"a\\n\"", "[1]=\"b\"", "(fields)=");
      assertThat(shown(named(locals, "map")))
          .containsExactly("\"key\"=[1, 2]", "[1] Values$Money # → null=", "(fields)=");
      Variable money = named(locals, "map").children().get(1).children().get(0);
      assertThat(money.describe()).isEqualTo("2 euros");
      assertThat(shown(money)).containsExactly("[0]=2", "[1]=50", "(fields)=");

      List<Variable> bad = named(locals, "bad").children();
      assertThatThrownBy(bad.get(0)::describe)
          .hasMessageContaining("IllegalStateException: no text");
      assertThatThrownBy(bad.get(1)::describe).hasMessageContaining("took too long");
      assertThat(bad.get(2).describe())
          .startsWith("é日é")
          .endsWith("… (10000000 characters)")
          .hasSizeLessThan(11_000);
      assertThat(run.step(Session.Step.OVER).evaluate("after").text()).isEqualTo("1");
      assertThat(run.finish()).isEqualTo("false");
    }
  }

  @Test
  void classesWithoutAFileOrWithoutDebugInformation(@TempDir Path scratch) throws IOException {
    try (Workshop workshop = new Workshop(scratch)) {
      Path main =
          workshop.write(
              "bare/Bare.java",
              """
          public class Bare extends ClassLoader {
            static void work(int n) {
              System.gc(); // @work
            }
            public static void main(String[] args) throws Exception {
              work(3);
              byte[] bytes = java.nio.file.Files.readAllBytes(java.nio.file.Path.of(args[0]));
              ((Runnable) new Bare().defineClass(null, bytes, 0, bytes.length).getConstructor().newInstance()).run();
            }
          }""");
      Path guest =
          workshop.write(
              "guest/Guest.java",
              """
          package far;
          public class Guest implements Runnable {
            private final java.util.List<String> names = java.util.List.of("one");
            public void run() {
              System.gc(); // @guest
            }
          }""");
      javax.tools.JavaCompiler javac = javax.tools.ToolProvider.getSystemJavaCompiler();
      assertThat(
              javac.run(null, null, null, "-g:none", main.toString())
                  + javac.run(null, null, null, "-g", guest.toString()))
          .isZero();
      ProcessBuilder command =
          new ProcessBuilder(
              workshop.jdks().get(0).tool("java").toString(),
              "-cp",
              main.getParent().toString(),
              "Bare",
              guest.resolveSibling("Guest.class").toString());
      Breakpoint line = new Breakpoint(Workshop.line(main, "work"));
      Run run =
          workshop.debug(
              Optional.empty(),
              command,
              line,
              new Breakpoint(new Breakpoint.Entry("Bare", "work")),
              new Breakpoint(Workshop.line(guest, "guest")));
      assertThat(run.next().place().line()).isZero();
      assertThat(run.value("arg0 + 1")).isEqualTo("4");
      assertThat(run.session.bindings().get(line).problem())
          .isEqualTo("Bare has no line numbers; compile it with -g");
      run.resume();
      assertThat(run.value("names.stream().mapToInt(name -> name.length() + names.size()).sum()"))
          .isEqualTo("4");
      run.finish();
    }
  }
}
