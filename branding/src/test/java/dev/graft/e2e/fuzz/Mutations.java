package dev.graft.e2e.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Spoils a sample a little, mostly word by word, so that it gets past the first check. */
final class Mutations {
  private static final Pattern TOKEN = Pattern.compile("\"[^\"\n]*\"|\\w+|\\s+|.", Pattern.DOTALL);
  private static final List<String> ODD =
      List.of(
          "",
          " ",
          "0",
          "-1",
          "2147483647",
          "2147483648",
          "9".repeat(40),
          "1e999",
          "NaN",
          "0x",
          "1_",
          ".",
          "..",
          "/",
          "\\",
          "\\u",
          "\\u0000",
          "\0",
          "\n",
          "\r",
          "&#10;",
          "&#0;",
          "&amp;",
          "&",
          "<",
          ">",
          "</",
          "<!--",
          "<![CDATA[",
          "]]>",
          "\"",
          "'",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          ",",
          ";",
          ":",
          "::",
          "|",
          "*",
          "**",
          "${",
          "${x}",
          "{{",
          "{{name|",
          "}}",
          "%s",
          "$9",
          "/*",
          "//",
          "null",
          "this",
          "new",
          "true",
          "->",
          "a".repeat(5000),
          new String("é日😀".getBytes(UTF_8), ISO_8859_1),
          "\u00ff");

  private Mutations() {}

  static byte[] of(byte[] sample, Random random) {
    List<String> tokens =
        TOKEN
            .matcher(new String(sample, ISO_8859_1))
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toCollection(ArrayList::new));
    for (int left = Math.max(0, random.nextInt(6) - 3); left >= 0 && !tokens.isEmpty(); left--) {
      change(tokens, random);
    }
    byte[] bytes = String.join("", tokens).getBytes(ISO_8859_1);
    if (bytes.length > 0 && random.nextInt(12) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return random.nextInt(40) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length + 1)) : bytes;
  }

  private static void change(List<String> tokens, Random random) {
    int at = random.nextInt(tokens.size());
    String odd = ODD.get(random.nextInt(ODD.size()));
    int kind = random.nextInt(16);
    switch (kind) {
      case 0 -> tokens.remove(at);
      case 1 -> tokens.add(at, odd);
      case 2 -> tokens.set(at, odd);
      case 3 ->
          tokens.add(
              at,
              List.of("(", "<a>", "{", "-", "a.", "[")
                  .get(random.nextInt(6))
                  .repeat(1 << random.nextInt(15)));
      case 4, 5, 6, 7 -> {
        int start = next(tokens, at, "\\s*\n\\s*");
        int end = next(tokens, Math.min(start + 1, tokens.size() - 1), "\\s*\n\\s*");
        List<String> line = tokens.subList(start, Math.max(start, end));
        String text = String.join("", line);
        if (kind < 6) {
          line.clear();
        }
        if (kind > 4) {
          tokens.add(next(tokens, random.nextInt(tokens.size()), "\\s*\n\\s*"), text);
        }
      }
      case 8, 9, 10 -> {
        String like = kind == 8 ? "\".*\"" : "\\w+";
        tokens.set(
            next(tokens, at, like), tokens.get(next(tokens, random.nextInt(tokens.size()), like)));
      }
      case 11 -> tokens.set(next(tokens, at, "\\d+"), ODD.get(2 + random.nextInt(9)));
      default -> {
        int value = next(tokens, at, "\".*\"");
        String old = tokens.get(value);
        int cut = old.length() < 2 ? 0 : 1 + random.nextInt(old.length() - 1);
        tokens.set(
            value, kind < 14 ? '"' + odd + '"' : old.substring(0, cut) + odd + old.substring(cut));
      }
    }
  }

  /** The first token from here on that matches, or else this one. */
  private static int next(List<String> tokens, int from, String pattern) {
    Predicate<String> like = Pattern.compile(pattern).asMatchPredicate();
    return IntStream.range(from, tokens.size())
        .filter(i -> like.test(tokens.get(i)))
        .findFirst()
        .orElse(from);
  }
}
