package dev.graft.query.lang;

/**
 * A word, a number, a string or a sign.
 *
 * @param text for a string its value, and for {@link Kind#BAD} what is wrong
 */
public record Token(Kind kind, String text, int start, int end) {
  /** What a token is. */
  public enum Kind {
    WORD,
    NUMBER,
    STRING,
    SIGN,
    BAD,
    END
  }

  /** Whether it is this word or sign. */
  public boolean is(String wordOrSign) {
    return (kind == Kind.WORD || kind == Kind.SIGN) && text.equals(wordOrSign);
  }

  /** For messages. */
  public String describe() {
    return switch (kind) {
      case END -> "the end";
      case STRING -> "a string";
      default -> "'" + Suggestions.clip(text) + "'";
    };
  }
}
