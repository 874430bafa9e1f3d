package dev.graft.debugger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.graft.debugger.api.Breakpoint;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever is typed at a stop has a value or a clear error, and the program goes on. */
class ExpressionFuzzTest {
  private static final String PROGRAM =
      """
      import java.util.*;
      public class Program {
        private int secret = 4;
        private static int twice(int n) { return 2 * n; }
        void work(int i, long big, String text, int[] numbers, List<String> words, Object none) {
          secret++; // @here
        }
        public static void main(String[] args) {
          new Program().work(7, 9, "tea", new int[] {3, 4}, List.of("a", "bb"), null);
          System.out.print("done");
        }
      }
      """;
  private static final List<String> SAMPLES =
      List.of(
          "numbers[i - 6] * twice(secret) / big",
          "text.substring(1).isEmpty() ? (char) i : 'x'",
          "none instanceof String s && s.length() > 2",
          "words.stream().map(w -> w + i).map(String::length).toList()",
          "new long[2][3][1].length + Program.class.getName()",
          "switch (i) { case 7 -> \"a\"; default -> { yield this.toString(); } }",
          "big += numbers[0]++ << 2",
          "new Object() { int m() { return i + secret; } }.m()");
  private static final List<String> ODD =
      List.of(
          "",
          "\"",
          "'",
          "\\u",
          "\0",
          "\n",
          "/*",
          "//",
          "é",
          ";",
          "}",
          "{",
          ")",
          "null",
          "super",
          "void",
          "var",
          "return",
          "-1",
          "99999999999",
          "$run",
          "(".repeat(5000),
          "-".repeat(5001),
          "i + ".repeat(5000));

  private static List<String> tokens(Random random) {
    return Pattern.compile("\\w+|[-+:&<>=]+|\\S")
        .matcher(SAMPLES.get(random.nextInt(SAMPLES.size())))
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  @Test
  void spoiltExpressions(@TempDir Path scratch) throws IOException {
    int inputs = "full".equals(System.getenv("GRAFT_FAULTS")) ? 3000 : 30;
    Random random = new Random(1);
    try (Workshop workshop = new Workshop(scratch)) {
      Path file = workshop.write("src/Program.java", PROGRAM);
      Run run =
          workshop.debug(
              workshop.jdks().get(0), "Program", "", new Breakpoint(Workshop.line(file, "here")));
      run.next();
      List<String> unclear = new ArrayList<>();
      for (int i = 0; i < inputs; i++) {
        List<String> tokens = tokens(random);
        List<String> others = random.nextInt(3) == 0 ? ODD : tokens(random);
        int at = random.nextInt(tokens.size());
        tokens.subList(at, Math.min(tokens.size(), at + random.nextInt(3))).clear();
        tokens.add(at, others.get(random.nextInt(others.size())));
        String expression = String.join(" ", tokens);
        try {
          String value =
              assertTimeoutPreemptively(Duration.ofSeconds(20), () -> run.value(expression));
          if (value.matches("(?s)! (.*(dev\\.graft|com\\.sun|\\$run\\(|\\$out).*|null|)")) {
            unclear.add("%.100s: %.200s".formatted(expression, value));
          }
        } catch (RuntimeException | StackOverflowError e) {
          unclear.add("%.100s: %.200s".formatted(expression, e));
        }
      }
      assertThat(unclear).isEmpty();
      assertThat(run.finish()).isEqualTo("done");
    }
  }
}
