package dev.graft.debugger;

import static dev.graft.debugger.Workshop.line;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.debugger.api.Breakpoint;
import dev.graft.solution.api.Jdk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BreakpointsTest {
  private static final String PROGRAM =
      """
      package shop;
      import java.util.*;
      public class Main {
        interface Job { void go(int n); }
        static int total;
        public static class Late {
          public static void run() {
            // @comment
            total++; // @late
          }
        }
        static int risky(int n) {
          try {
            return 10 / n; // @divide
          } finally {
            total += 100; // @finally
          }
        } // @end
        public static void main(String[] args) throws Exception {
          switch (args[0]) {
            case "loaders" -> {
              Late.run();
              java.net.URL[] path = {Main.class.getProtectionDomain().getCodeSource().getLocation()};
              new java.net.URLClassLoader(path, null).loadClass("shop.Main$Late").getMethod("run").invoke(null);
              Beside.run();
              risky(1);
              try { risky(0); } catch (ArithmeticException e) { }
            }
            case "lambdas" -> {
              List.of(1).stream().map(a -> Optional.of(a).map(b -> b + 10).get()).map(c -> c * 2).forEach(d -> total = d); // @lambdas
            }
            case "loop" -> {
              for (int i = 0; i < 10; i++) {
                String name = "item" + i;
                total += i; // @loop
              }
            }
            default -> {
              new Job() { public void go(int n) { total = n; } }.go(5);
              Integer.getInteger("java.version");
              try { Integer.parseInt("x"); } catch (NumberFormatException e) { }
              throw new IllegalStateException("the end");
            }
          }
        }
      }
      class Beside {
        static void run() {
          Main.total--; // @beside
        }
      }
      """;

  @TempDir static Path scratch;
  private static Workshop workshop;
  private static Path file;

  @BeforeAll
  static void write() throws IOException {
    workshop = new Workshop(scratch);
    file = workshop.write("src/shop/Main.java", PROGRAM);
  }

  @AfterAll
  static void end() {
    workshop.close();
  }

  private static Run debug(String part, Breakpoint... breakpoints) throws IOException {
    return workshop.debug(workshop.jdks().get(0), "shop.Main", part, breakpoints);
  }

  @Test
  void linesMoveToCodeAndBindInEveryCopyOfEveryClass() throws IOException {
    Breakpoint moved = new Breakpoint(line(file, "comment"));
    Breakpoint beyond = new Breakpoint(new Breakpoint.Line(file, 999));
    for (Jdk jdk : workshop.jdks()) {
      Run run =
          workshop.debug(
              jdk,
              "shop.Main",
              "loaders",
              moved,
              beyond,
              new Breakpoint(line(file, "beside")),
              new Breakpoint(line(file, "finally")),
              new Breakpoint(line(file, "divide")).enabled(false));
      assertThat(run.eachStop(frame -> frame.place().type() + " " + run.value("Main.total")))
          .containsExactly(
              "shop.Main$Late 0",
              "shop.Main$Late 0",
              "shop.Beside 1",
              "shop.Main 0",
              "shop.Main 100");
      assertThat(run.session.bindings().get(moved))
          .isEqualTo(new Breakpoint.Binding(true, line(file, "late").line(), ""));
      assertThat(run.session.bindings().get(beyond).problem()).contains("has only");
    }
  }

  @Test
  void eachLambdaOfALineCanBeChosen() throws IOException {
    int number = line(file, "lambdas").line();
    assertThat(Breakpoint.Line.lambdasIn(PROGRAM.lines().toList().get(number - 1)))
        .containsExactly(
            "a -> Optional.of(a).map(b -> b + 10).get",
            "b -> b + 10",
            "c -> c * 2",
            "d -> total = d");
    assertThat(Breakpoint.Line.lambdasIn("case A -> run(\"x -> y\", () -> { // z -> z")).isEmpty();
    Run run =
        debug(
            "lambdas",
            IntStream.rangeClosed(-1, 4)
                .mapToObj(
                    lambda ->
                        new Breakpoint(
                            new Breakpoint.Line(file, number, lambda),
                            true,
                            "",
                            1,
                            lambda < 1
                                ? "at " + lambda
                                : "{" + " abcd".charAt(lambda) + "} in " + lambda,
                            true))
                .toArray(Breakpoint[]::new));
    assertThat(run.eachStop(frame -> "")).isEmpty();
    assertThat(run.log)
        .filteredOn(entry -> !entry.equals("at -1"))
        .containsExactly("at 0", "1 in 1", "1 in 2", "11 in 3", "22 in 4");
    assertThat(run.log).filteredOn("at -1"::equals).hasSize(5);
  }

  @Test
  void conditionsCountHitsAndABadOneStops() throws IOException {
    Run run =
        debug(
            "loop",
            new Breakpoint(
                line(file, "loop"),
                true,
                "name.toUpperCase().startsWith(\"ITEM\") && Integer.valueOf(i).hashCode() % 3 == 0",
                3,
                "",
                true));
    assertThat(run.eachStop(frame -> run.value("i"))).containsExactly("6", "9");
    Run bad = debug("loop", new Breakpoint(line(file, "loop"), true, "i + 1", 1, "", true));
    bad.next();
    assertThat(bad.stop.problem()).startsWith("the condition 'i + 1' failed: incompatible types");
  }

  @Test
  void methodsFieldsAndExceptions() throws IOException {
    Breakpoint absent = new Breakpoint(new Breakpoint.Entry("Main", "nothing"));
    Run run =
        debug(
            "other",
            absent,
            new Breakpoint(new Breakpoint.Entry("Main.Job", "go")),
            new Breakpoint(new Breakpoint.Watch("shop.Main", "total", false)),
            new Breakpoint(new Breakpoint.Thrown("NumberFormatException", true, false, true)),
            new Breakpoint(new Breakpoint.Thrown("java.lang.RuntimeException", false, true, true)));
    assertThat(run.eachStop(frame -> frame.place().method() + ": " + run.stop.reason()))
        .containsExactly(
            "go: at a breakpoint",
            "go: total changes from 0 to 5",
            "parseInt: thrown java.lang.NumberFormatException: For input string: \"x\"",
            "main: uncaught java.lang.IllegalStateException: the end");
    assertThat(run.session.bindings().get(absent).problem())
        .isEqualTo("shop.Main has no method nothing");
  }

  @Test
  void theSourceIsThatOfTheClassThatWasLoaded(@TempDir Path other) throws IOException {
    try (Workshop twins =
        new Workshop(
            other,
            "<Assembly name='a'><Sources dir='a'/></Assembly><Assembly name='b'><Sources dir='b'/></Assembly>")) {
      String twin = "package p; class Twin { static void run() {\n System.gc(); // @twin\n} }";
      Path unused = twins.write("a/p/Twin.java", twin);
      Path used = twins.write("b/p/Twin.java", twin);
      twins.write(
          "b/p/Main.java",
          "package p; public class Main { public static void main(String[] args) { Twin.run(); } }");
      Breakpoint wrong = new Breakpoint(line(unused, "twin"));
      Run run =
          twins.debug(twins.jdks().get(0), "p.Main", "", wrong, new Breakpoint(line(used, "twin")));
      assertThat(run.next().place().source()).contains(used);
      assertThat(run.session.bindings().get(wrong).bound()).isFalse();
    }
  }
}
