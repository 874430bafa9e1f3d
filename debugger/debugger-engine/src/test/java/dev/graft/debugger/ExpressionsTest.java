package dev.graft.debugger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.DiagnosticException;
import dev.graft.debugger.api.Breakpoint;
import dev.graft.debugger.api.Frame;
import dev.graft.debugger.api.Variable;
import dev.graft.solution.api.Jdk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExpressionsTest {
  private static final String EXPRESSIONS =
      """
      i + 1
      i - 10 * 2
      i / 2
      -i % 3
      i << 33
      -i >> 1
      -i >>> 28
      ~i & 0xff | 3 ^ i
      big * big
      -big >>> 7 << 65
      big / i + big % i
      Integer.MAX_VALUE + i
      Integer.MIN_VALUE / (i - 8)
      f * 3
      f / 3 + d
      f % 0.4f - f
      d / 0
      -d * 0
      d * 1e300
      0 / (d - d) < 1
      0 / (d - d) >= 1
      f > d || big <= i
      i > 3 && !flag
      flag ^ i == 7
      flag ? i : d
      flag ? c : 0
      !flag ? "a" : null
      c
      c + 1
      (char) (c + 1)
      (byte) (i * 100)
      (short) (big * i)
      (int) (d * 1e20)
      (long) -f
      (float) big
      b + s
      b
      (double) i / 2
      text
      text + i + c + f + big + flag + nothing
      i + i + text
      text.length()
      text.charAt(1)
      text.substring(1, 3).toUpperCase()
      text == "héllo"
      text == new String(text)
      "héllo".equals(text)
      String.format("%s-%03d", text, i)
      String.join("/", words)
      text.isEmpty() ? 0 : text.chars().sum()
      nothing == null
      nothing instanceof String
      any instanceof CharSequence
      any instanceof String known && known.length() > 2
      ((String) any).indexOf('l')
      numbers instanceof Object
      grid instanceof Object[]
      boxed + 1
      boxed.equals(1000)
      (Object) i
      Long.valueOf(big).compareTo(3L)
      numbers.length
      numbers[i - 5] * numbers[0]
      grid[1][0]
      new int[] {i, 2}[0]
      new long[2][3][1].length
      new String[] {text, "x"}[1]
      Arrays.toString(numbers.clone())
      Arrays.stream(numbers).map(n -> n * i).sum()
      words.get(0).length()
      words.size() + stock.size()
      stock.get("tea") * 2
      stock.entrySet().iterator().next().getKey().length()
      words
      new ArrayList<>(words).indexOf("bb")
      List.of(i, 2).get(0) + 1
      Collections.<String>emptyList().isEmpty()
      Optional.ofNullable(nothing).orElse("none")
      new StringBuilder(text).reverse().append(i).toString()
      new java.math.BigDecimal("1.10").add(java.math.BigDecimal.ONE)
      max(i, 9) + abs(-d)
      String.class.getSimpleName() + int[].class.getName()
      secret
      this.secret + twice(i)
      counter + LIMIT
      Program.hidden(text)
      value.compareTo(value)
      larger(value, value).toString()
      super.toString().isEmpty()
      toString()
      items.get(1).price
      items.get(0).name() + new Item("new", 3).price
      new Inner().outerSecret()
      colour
      colour == Colour.RED
      colour.ordinal() + Colour.valueOf("RED").name()
      switch (colour) { case RED -> 1; case GREEN -> 2; }
      switch (i) { case 7 -> "seven"; case LIMIT -> "limit"; default -> "other"; }
      switch (text) { case "héllo" -> { int sum = 0; for (int n : numbers) sum += n; yield sum; } default -> -1; }
      pair.left() + pair.right
      new Pair(1, 2).equals(pair)
      Unloaded.answer() + Unloaded.START
      square.apply(i)
      words.stream().filter(word -> word.length() > 1).count()
      words.stream().map(String::toUpperCase).collect(Collectors.joining(text))
      items.stream().mapToInt(item -> item.price * secret + i).sum()
      items.stream().map(Item::name).sorted(Comparator.reverseOrder()).toList()
      words.stream().map(word -> new Item(word, flag ? i : 0)).mapToInt(item -> item.price).sum()
      words.stream().map(Program::hidden).toList()
      IntStream.range(0, i).map(this::twice).boxed().collect(Collectors.groupingBy(n -> n % 3, TreeMap::new, Collectors.counting()))
      stock.entrySet().stream().anyMatch(entry -> words.stream().anyMatch(word -> word.length() == entry.getValue()))
      ((Supplier<Long>) () -> big + counter).get()
      new Object() { int thrice() { return 3 * i + secret; } }.thrice()
      ((Shape) () -> d).area()
      """;

  private static final String PROGRAM =
      """
      package shop;

      import static java.lang.Math.abs;
      import static java.lang.Math.*;
      import java.util.*;
      import java.util.function.*;
      import java.util.stream.*;

      public class Program<T extends Comparable<T>> extends Thread {
        private static final int LIMIT = 99;
        private static int counter = 5;
        private int secret = 42;
        private final T value;

        enum Colour { RED, GREEN }
        interface Shape { double area(); }
        private static class Item {
          private final String name;
          private final int price;
          private Item(String name, int price) { this.name = name; this.price = price; }
          private String name() { return name; }
        }
        private class Inner {
          private int own = 2;
          private int outerSecret() {
            return secret; // @inner
          }
        }

        Program(T value) { this.value = value; }
        private int twice(int n) { return 2 * n; }
        private static String hidden(String text) { return "<" + text + ">"; }
        static <C extends Comparable<C>> C larger(C a, C b) { return a.compareTo(b) > 0 ? a : b; }
        @Override public String toString() { return ""; }

        static void say(String type, Object value) { System.out.println(type + " " + value); }
        static void say(Object v) { say(v == null ? "" : v.getClass().getName().replaceFirst(".*[.]", ""), v instanceof String ? "\\"" + v + "\\"" : v); }
        static void say(char v) { say("char", "'" + v + "'"); }
        static void say(boolean v) { say("boolean", v); }
        static void say(byte v) { say("byte", v); }
        static void say(short v) { say("short", v); }
        static void say(int v) { say("int", v); }
        static void say(long v) { say("long", v); }
        static void say(float v) { say("float", v); }
        static void say(double v) { say("double", v); }

        void work() {
          record Pair(int left, int right) {}
          int i = 7; long big = 12345678901L; float f = 1.1f; double d = 2.5; boolean flag = true;
          char c = 'x'; byte b = -3; short s = 300; Integer boxed = 1000;
          String text = "héllo"; String nothing = null; Object any = text;
          int[] numbers = {3, 4, 5}; int[][] grid = {{1}, {2, 3}};
          List<String> words = List.of("a", "bb", "ccc");
          Map<String, Integer> stock = new TreeMap<>(Map.of("tea", 3));
          List<Item> items = List.of(new Item("cup", 4), new Item("pot", 9));
          Colour colour = Colour.GREEN; Pair pair = new Pair(1, 2);
          Function<Integer, Integer> square = n -> n * n;
          int changed = 0;
          counter += 0; // @here
          %s
          words.forEach(word -> {
            System.out.flush(); // @lambda
            items.size();
          });
          new Runnable() { public void run() {
            text.length(); // @anonymous
          } }.run();
          new Inner().outerSecret();
          say(changed + " " + secret + " " + numbers[0]);
        }

        public static void main(String[] args) { new Program<>("t").work(); }
      }

      class Unloaded { private static final Object LOCK = new Object(); static int START = 40; static int answer() { return 2; } }
      """;

  @Test
  void eachHasTheValueThatItHasWhenCompiledIntoTheProgram(@TempDir Path scratch)
      throws IOException {
    List<String> expressions = EXPRESSIONS.lines().toList();
    assertThat(expressions).hasSizeGreaterThan(100);
    try (Workshop workshop = new Workshop(scratch)) {
      Path file =
          workshop.write(
              "src/shop/Program.java",
              PROGRAM.formatted(
                  expressions.stream()
                      .map(expression -> "say(" + expression + ");")
                      .collect(Collectors.joining("\n"))));
      for (Jdk jdk : workshop.jdks()) {
        Run run =
            workshop.debug(jdk, "shop.Program", "", new Breakpoint(Workshop.line(file, "here")));
        Frame frame = run.next();
        List<String> evaluated = new ArrayList<>();
        for (String expression : expressions) {
          try {
            Variable result = frame.evaluate(expression);
            evaluated.add(expression + " = " + result.type() + " " + result.describe());
          } catch (DiagnosticException e) {
            evaluated.add(expression + " = " + e.getMessage());
          }
        }
        Iterator<String> printed = run.finish().lines().iterator();
        List<String> compiled =
            expressions.stream().map(expression -> expression + " = " + printed.next()).toList();
        assertThat(evaluated.stream().filter(line -> !compiled.contains(line)))
            .as("on %s", jdk)
            .isEmpty();
      }
    }
  }

  @Test
  void faultsAssignmentsCompletionAndInnerScopes(@TempDir Path scratch) throws IOException {
    try (Workshop workshop = new Workshop(scratch)) {
      Path file = workshop.write("src/shop/Program.java", PROGRAM.formatted(""));
      Run run =
          workshop.debug(
              workshop.jdks().get(0),
              "shop.Program",
              "",
              Stream.of("here", "lambda", "anonymous", "inner")
                  .map(mark -> new Breakpoint(Workshop.line(file, mark)))
                  .toArray(Breakpoint[]::new));
      Frame frame = run.next();
      assertThat(
              Stream.of(
                      "i +",
                      "i); foo(i",
                      "missing + 1",
                      "i / (i - 7)",
                      "nothing.length()",
                      "numbers[3]",
                      "(Integer) any",
                      "words.get(9)",
                      "i = \"a\"")
                  .map(run::value))
          .zipSatisfy(
              List.of(
                  "illegal start of expression",
                  "not one expression",
                  "cannot find symbol: variable missing",
                  "ArithmeticException",
                  "cannot call length() on null",
                  "Index 3 out of bounds",
                  "ClassCastException",
                  "IndexOutOfBounds",
                  "incompatible types"),
              (said, cause) -> assertThat(said).startsWith("! ").contains(cause));
      assertThat(run.value("Thread.yield()")).isEqualTo("(no value)");
      assertThat(run.value("text.coder + ((TreeMap<String, ?>) stock).root.key"))
          .isEqualTo("\"0tea\"");
      assertThat(run.value("changed += i++")).isEqualTo("7");
      assertThat(run.value("numbers[0] = secret++ + i")).isEqualTo("50");
      frame.variables().stream()
          .filter(variable -> variable.name().equals("changed"))
          .findFirst()
          .orElseThrow()
          .set("changed * words.size()");

      assertThat(frame.complete("1 + wo")).containsExactly("words", "work(");
      assertThat(frame.complete("twice(items.get(0).pr")).containsExactly("price");
      assertThat(frame.complete("Colour.G")).contains("GREEN");

      run.resume();
      assertThat(
              run.value(
                  "word + items.get(0).price + words.stream().filter(other -> !other.equals(word)).count() + secret"))
          .isEqualTo("\"a4243\"");
      run.resume();
      run.resume();
      run.resume();
      assertThat(run.value("text + secret + Program.this.value")).isEqualTo("\"héllo43t\"");
      run.resume();
      assertThat(run.value("own + twice(secret) + counter")).isEqualTo("93");
      assertThat(run.finish()).isEqualTo("String \"21 43 50\"");
    }
  }
}
