package dev.graft.query.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names that a Java source declares, told by the punctuation around them. It never fails. */
final class SourceOutline {
  /**
   * A declared name.
   *
   * @param owner the type whose body it stands in; empty in any other block
   * @param parameters how many follow it, or -1 if no bracket does
   */
  record Name(String owner, boolean type, int parameters, int line, int column) {}

  private record Token(String text, int line, int column) {}

  /** The inside of a pair of braces. */
  private static final class Block {
    final String type;
    String pendingType = "";
    int brackets;
    boolean initializer;

    Block(String type) {
      this.type = type;
    }
  }

  private static final Set<String> TYPE_WORDS = Set.of("class", "interface", "enum", "record");
  private final Map<String, List<Name>> names = new HashMap<>();

  SourceOutline(String text) {
    List<Token> tokens = tokens(text);
    Deque<Block> blocks = new ArrayDeque<>(List.of(new Block("")));
    for (int i = 1; i < tokens.size() - 1; i++) {
      Block block = blocks.element();
      switch (tokens.get(i).text()) {
        case "{" -> {
          blocks.push(new Block(block.brackets == 0 ? block.pendingType : ""));
          block.pendingType = block.brackets == 0 ? "" : block.pendingType;
        }
        case "}" -> {
          if (blocks.size() > 1) {
            blocks.pop();
          }
        }
        case "(" -> block.brackets++;
        case ")" -> block.brackets--;
        case "=" -> block.initializer |= block.brackets == 0;
        case ";", "," -> block.initializer &= block.brackets > 0;
        default -> note(tokens, i, block);
      }
    }
  }

  private void note(List<Token> tokens, int at, Block block) {
    Token token = tokens.get(at);
    String before = tokens.get(at - 1).text();
    String after = tokens.get(at + 1).text();
    if (!Character.isJavaIdentifierStart(token.text().charAt(0))
        || before.equals(".")
        || before.equals("@")
        || before.equals("new")) {
      return;
    }
    boolean type =
        TYPE_WORDS.contains(before)
            && !(before.equals("record") && !after.equals("(") && !after.equals("<"));
    boolean component =
        !block.pendingType.isEmpty()
            && block.brackets == 1
            && (after.equals(",") || after.equals(")"));
    if (type
        || component
        || (block.brackets == 0 && !block.initializer && "(=;,[}{".contains(after))) {
      names
          .computeIfAbsent(token.text(), key -> new ArrayList<>())
          .add(
              new Name(
                  component ? block.pendingType : block.type,
                  type,
                  after.equals("(") ? parameters(tokens, at + 2) : -1,
                  token.line(),
                  token.column()));
      block.pendingType = type ? token.text() : block.pendingType;
    }
  }

  private static int parameters(List<Token> tokens, int first) {
    int count = 0;
    int depth = 0;
    for (int i = first; i < Math.min(tokens.size(), first + 2000); i++) {
      String text = tokens.get(i).text();
      depth += "(<".contains(text) ? 1 : ")>".contains(text) ? -1 : 0;
      if (depth < 0) {
        break;
      }
      count += i == first || (depth == 0 && text.equals(",")) ? 1 : 0;
    }
    return count;
  }

  /** Words and single signs, without comments and literals. */
  private static List<Token> tokens(String text) {
    List<Token> tokens = new ArrayList<>(List.of(new Token(";", 1, 1)));
    int line = 1;
    int lineStart = 0;
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      int end = at + 1;
      if (text.startsWith("//", at) || text.startsWith("/*", at)) {
        String closer = text.charAt(at + 1) == '/' ? "\n" : "*/";
        end = text.indexOf(closer, at + 2);
        end = end < 0 ? text.length() : end + closer.length();
      } else if (c == '"' || c == '\'') {
        end = endOfLiteral(text, at);
      } else if (!Character.isWhitespace(c)) {
        while (Character.isJavaIdentifierPart(c)
            && end < text.length()
            && Character.isJavaIdentifierPart(text.charAt(end))) {
          end++;
        }
        tokens.add(new Token(text.substring(at, end), line, at - lineStart + 1));
      }
      for (; at < end; at++) {
        if (text.charAt(at) == '\n') {
          line++;
          lineStart = at + 1;
        }
      }
    }
    return tokens;
  }

  private static int endOfLiteral(String text, int start) {
    String quote = text.startsWith("\"\"\"", start) ? "\"\"\"" : text.substring(start, start + 1);
    int at = start + quote.length();
    while (at < text.length() && !text.startsWith(quote, at)) {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(text.length(), at + quote.length());
  }

  /** With a null {@code owner}, wherever they stand. */
  List<Name> types(String name, @Nullable String owner) {
    return names.getOrDefault(name, List.of()).stream()
        .filter(each -> each.type() && (owner == null || each.owner().equals(owner)))
        .toList();
  }

  List<Name> members(String name, String owner) {
    return names.getOrDefault(name, List.of()).stream()
        .filter(each -> !each.type() && each.owner().equals(owner))
        .toList();
  }
}
