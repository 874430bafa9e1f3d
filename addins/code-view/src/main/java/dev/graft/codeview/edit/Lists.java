package dev.graft.codeview.edit;

import dev.graft.language.api.Grammar.Slot;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxNode.Category;
import dev.graft.language.api.SyntaxTree;
import dev.graft.language.api.SyntaxTree.Token;
import dev.graft.language.api.SyntaxTree.TokenKind;
import java.util.List;

/** Lays out an item that joins or leaves a slot, with its separator and its lines. */
record Lists(SyntaxTree tree, String unit, Slot slot) {
  private String text() {
    return tree.document().text();
  }

  private boolean onLines() {
    return slot.separator().equals("\n");
  }

  /** {@code tall} code gets a blank line beside it, where declarations stand. */
  Draft adding(Place place, Draft.Code code, boolean tall) {
    SyntaxNode beside = place.beside();
    if (beside == null) {
      return first(place.parent(), code);
    }
    String indent = Lines.indentAt(text(), beside.span().start());
    boolean spaced =
        onLines()
            && (beside.category() == Category.METHOD
                || beside.category() == Category.TYPE
                || (tall
                    && (place.parent().category() == Category.TYPE
                        || place.parent().category() == Category.FILE)));
    String separator =
        (spaced && Lines.startsLine(text(), beside.extent().start()) ? "\n" : "")
            + separator(beside, indent);
    if (place.after()) {
      return new Draft(tree, unit, Span.at(onLines() ? beside.extent().end() : beside.span().end()))
          .raw(separator)
          .write(code, indent);
    }
    return new Draft(tree, unit, Span.at(beside.extent().start()))
        .write(code, indent)
        .raw(separator);
  }

  /** What stands between two items that are laid out like {@code item}. */
  String separator(SyntaxNode item, String indent) {
    boolean ownLine = Lines.startsLine(text(), item.extent().start());
    if (onLines()) {
      return ownLine || item.extent().end() > item.span().end() ? "\n" + indent : " ";
    }
    return ownLine ? slot.separator().stripTrailing() + "\n" + indent : slot.separator();
  }

  private Draft first(SyntaxNode parent, Draft.Code code) {
    Span span = slot.span();
    String indent = Lines.indentAt(text(), parent.span().start());
    // Comments in an empty slot stay, and the new item follows them.
    Span kept = slot.close().isEmpty() ? Texts.trimmed(text(), span) : Span.at(span.start());
    Draft draft = new Draft(tree, unit, new Span(kept.end(), span.end())).raw(slot.open());
    boolean beforeBreak = text().startsWith("\n", span.end()) && slot.close().isEmpty();
    if (parent.category() == Category.FILE) {
      return draft
          .raw(span.start() == 0 ? "" : "\n\n")
          .write(code, "")
          .raw(beforeBreak ? "" : span.end() == text().length() ? "\n" : "\n\n");
    } else if (onLines() || tree.text(span).contains("\n")) {
      return draft
          .raw("\n" + indent + unit)
          .write(code, indent + unit)
          .raw(beforeBreak ? "" : "\n" + indent)
          .raw(slot.close());
    }
    return draft.write(code, indent).raw(slot.close());
  }

  Draft removing(SyntaxNode node, List<SyntaxNode> items) {
    int index = items.indexOf(node);
    Span extent = node.extent();
    if (items.size() == 1 && !slot.open().isEmpty() && slot.span().end() >= node.span().end()) {
      return new Draft(tree, unit, slot.span());
    } else if (onLines() || items.size() == 1 || slot.separator().isBlank()) {
      return new Draft(tree, unit, withItsSpace(extent));
    }
    Span between =
        index > 0
            ? new Span(items.get(index - 1).span().end(), extent.start())
            : new Span(extent.end(), items.get(1).extent().start());
    Draft draft =
        new Draft(
            tree,
            unit,
            new Span(
                Math.min(between.start(), extent.start()), Math.max(between.end(), extent.end())));
    for (Token token : tree.tokens(between)) {
      if (token.kind() == TokenKind.COMMENT || token.kind() == TokenKind.DOCUMENTATION) {
        draft
            .raw(index > 0 ? " " : "")
            .raw(tree.text(token))
            .raw("\n" + Lines.indentAt(text(), extent.start()));
      }
    }
    return draft;
  }

  /** With its whole lines if it has them to itself, and without leaving two blank ones. */
  private Span withItsSpace(Span span) {
    String text = text();
    if (!Lines.startsLine(text, span.start())) {
      return new Span(
          Texts.trimmed(text, new Span(Lines.start(text, span.start()), span.start())).end(),
          span.end());
    } else if (!Lines.endsLine(text, span.end())) {
      return new Span(span.start(), Lines.skipSpaces(text, span.end()));
    }
    int start = Lines.start(text, span.start());
    int end = Math.min(text.length(), Lines.end(text, span.end()) + 1);
    boolean last =
        Texts.trimmed(text, new Span(Math.min(end, slot.span().end()), slot.span().end())).length()
                == 0
            && slot.span().length() > 0;
    return new Span(
        text.startsWith("\n\n", start - 2)
                && (last || end == text.length() || text.startsWith("\n", end))
            ? start - 1
            : start,
        end);
  }
}
