package dev.graft.codeview.edit;

import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxTree;
import dev.graft.language.api.TextEdit;
import java.util.List;

/**
 * A structural edit that is known to parse.
 *
 * @param tree of the text afterwards, which the other spans are in too
 * @param gaps what the user should fill in next; the places of each get the same text
 */
public record Outcome(
    List<TextEdit> edits, SyntaxTree tree, Span selection, List<List<Span>> gaps) {
  /** Where a span of the earlier text is now. */
  public Span follow(Span span) {
    int start = span.start();
    int end = span.end();
    for (TextEdit edit : edits) {
      int growth = edit.text().length() - edit.span().length();
      start += edit.span().end() <= span.start() ? growth : 0;
      end += edit.span().end() <= span.end() ? growth : 0;
    }
    return new Span(start, Math.max(start, end));
  }
}
