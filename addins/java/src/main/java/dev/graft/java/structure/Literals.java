package dev.graft.java.structure;

import dev.graft.language.api.Grammar.Leaf;
import dev.graft.language.api.SyntaxNode;
import java.nio.charset.CharsetEncoder;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the quotes and escapes off strings and characters, and puts them back. */
final class Literals {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u++(\\p{XDigit}{4})|.)");

  private Literals() {}

  /** Empty for text blocks, and for what is no valid literal. */
  static Optional<Leaf> leaf(SyntaxNode node) {
    String text = node.text();
    char quote = text.charAt(0);
    if (text.length() < 2 || text.startsWith("\"\"\"") || text.charAt(text.length() - 1) != quote) {
      return Optional.empty();
    }
    try {
      CharsetEncoder encoder = node.tree().document().charset().newEncoder();
      return Optional.of(
          new Leaf(
              List.of(node.span()),
              unescape(text.substring(1, text.length() - 1)),
              value -> quote(value, quote, encoder)));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static String unescape(String body) {
    return ESCAPE
        .matcher(body)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) == null
                        ? escape.group()
                        : String.valueOf((char) Integer.parseInt(escape.group(1), 16))))
        .translateEscapes();
  }

  private static String quote(String value, char quote, CharsetEncoder encoder) {
    StringBuilder out = new StringBuilder().append(quote);
    value
        .codePoints()
        .forEach(
            point -> {
              int simple = "\\\n\r\t\b\f".indexOf(point);
              String character = Character.toString(point);
              if (simple >= 0 || point == quote) {
                out.append('\\').append(simple >= 0 ? "\\nrtbf".charAt(simple) : quote);
              } else if (Character.isISOControl(point)
                  || Character.getType(point) == Character.FORMAT
                  || !encoder.canEncode(character)) {
                character
                    .chars()
                    .forEach(
                        unit -> out.append("\\u").append(HexFormat.of().toHexDigits((char) unit)));
              } else {
                out.append(character);
              }
            });
    return out.append(quote).toString();
  }
}
