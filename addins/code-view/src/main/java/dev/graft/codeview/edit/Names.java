package dev.graft.codeview.edit;

import dev.graft.language.api.SyntaxNode;
import java.util.Locale;

/** What nodes are called in messages. */
public final class Names {
  private Names() {}

  /** Such as "while loop". */
  public static String kindOf(SyntaxNode node) {
    if (node.category() == SyntaxNode.Category.METHOD
        && node.parent().filter(type -> type.name().equals(node.name())).isPresent()) {
      return "constructor";
    }
    return node.category() == SyntaxNode.Category.FILE
        ? "file"
        : node.kind().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Such as "method total". */
  public static String of(SyntaxNode node) {
    return (kindOf(node) + " " + node.name()).strip();
  }
}
