package dev.graft.forms.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import javax.lang.model.SourceVersion;

/** A word, literal, comment or sign of Java source. */
record Token(int start, int end, String text) {
  // Possessive, so that a long literal needs no deep stack.
  private static final Pattern ANY =
      Pattern.compile(
          "//[^\\n]*+|/\\*.*?\\*/|\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"\"\"|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'|\\p{javaJavaIdentifierPart}++|::|\\S",
          Pattern.DOTALL);

  static List<Token> in(String source) {
    return ANY.matcher(source)
        .results()
        .map(found -> new Token(found.start(), found.end(), found.group()))
        .toList();
  }

  boolean isComment() {
    return text.startsWith("//") || text.startsWith("/*");
  }

  boolean isWord() {
    return Character.isJavaIdentifierStart(text.codePointAt(0));
  }

  boolean isWithin(int from, int to) {
    return from <= start && end <= to;
  }

  /** Whether the token at an index may name a variable: it is no call, and no member of another. */
  static boolean isVariable(List<Token> tokens, int index) {
    IntFunction<String> at = i -> i >= 0 && i < tokens.size() ? tokens.get(i).text : "";
    return tokens.get(index).isWord()
        && !at.apply(index + 1).equals("(")
        && (!at.apply(index - 1).equals(".") || at.apply(index - 2).equals("this"));
  }

  /** A sum that neither formatting nor the renaming of a field or a handler changes. */
  static String checksum(List<Token> tokens) {
    CRC32 sum = new CRC32();
    Map<String, Integer> numbers = new HashMap<>();
    for (int i = 0; i < tokens.size(); i++) {
      String text = tokens.get(i).text;
      boolean handler =
          i > 0
              && tokens.get(i - 1).text.equals("{")
              && i + 2 < tokens.size()
              && tokens.get(i + 2).text.equals("event");
      if ((handler || isVariable(tokens, i))
          && Character.isLowerCase(text.codePointAt(0))
          && SourceVersion.isName(text)) {
        text = "#" + numbers.computeIfAbsent(text, fresh -> numbers.size());
      }
      sum.update((text.strip() + " ").getBytes(UTF_8));
    }
    return HexFormat.of().toHexDigits((int) sum.getValue());
  }
}
