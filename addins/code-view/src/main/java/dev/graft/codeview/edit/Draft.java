package dev.graft.codeview.edit;

import dev.graft.language.api.Lines;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxTree;
import dev.graft.language.api.SyntaxTree.Token;
import dev.graft.language.api.SyntaxTree.TokenKind;
import dev.graft.language.api.TextEdit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The new text for one span, with what should hold of it once it is parsed. */
final class Draft {
  /** Writes code whose further lines start with {@code indent}. */
  interface Code {
    void write(Draft draft, String indent);
  }

  private static final Pattern MARKS = Pattern.compile("\\$0|\\$\\{([^}]*)}");

  private final SyntaxTree tree;
  private final String unit;
  private final Span replaced;
  private final StringBuilder text = new StringBuilder();
  private final Map<String, List<Span>> gaps = new LinkedHashMap<>();
  private final List<Span> nodes = new ArrayList<>();
  private @Nullable Span selection;

  Draft(SyntaxTree tree, String unit, Span replaced) {
    this.tree = tree;
    this.unit = unit;
    this.replaced = replaced;
  }

  /** Code in which nothing is special but the tabs that start a line. */
  static Code typed(String code) {
    return (draft, indent) -> draft.lay(code, indent);
  }

  /** Code with gaps, and with {@code hole} in the place of {@code $0}. */
  static Code template(String code, Code hole) {
    return (draft, indent) -> {
      int done = 0;
      for (Matcher mark = MARKS.matcher(code); mark.find(); done = mark.end()) {
        draft.lay(code.substring(done, mark.start()), indent);
        if (mark.group(1) == null) {
          String line = Lines.indentAt(code, mark.start());
          hole.write(draft, indent + line.replace("\t", draft.unit));
        } else {
          int start = draft.offset();
          draft.raw(mark.group(1));
          draft
              .gaps
              .computeIfAbsent(mark.group(1), first -> new ArrayList<>())
              .add(new Span(start, draft.offset()));
        }
      }
      draft.lay(code.substring(done), indent);
    };
  }

  /** A part of the old text. Lines inside a string or in content stay as they are. */
  static Code moved(Span span) {
    return (draft, indent) -> {
      String old = draft.tree.document().text();
      String from = Lines.indentAt(old, span.start());
      int done = span.start();
      for (int at = old.indexOf('\n', done);
          at >= 0 && at < span.end();
          at = old.indexOf('\n', at + 1)) {
        boolean content =
            draft.tree.tokens(new Span(at, at + 1)).stream()
                .map(Token::kind)
                .anyMatch(kind -> kind == TokenKind.STRING || kind == TokenKind.TEXT);
        if (!content
            && old.startsWith(from, at + 1)
            && !Lines.endsLine(old, at + 1)
            && at + 1 + from.length() <= span.end()) {
          draft.raw(old.substring(done, at + 1)).raw(indent);
          done = at + 1 + from.length();
        }
      }
      draft.raw(old.substring(done, span.end()));
    };
  }

  /** Code that must come out as one node, and not be torn apart by what is around it. */
  static Code whole(Code code) {
    return (draft, indent) -> draft.nodes.add(draft.measure(code, indent));
  }

  /** Code that is selected afterwards. */
  static Code selected(Code code) {
    return (draft, indent) -> draft.selection = draft.measure(code, indent);
  }

  Draft raw(String more) {
    text.append(more);
    return this;
  }

  Draft write(Code code, String indent) {
    code.write(this, indent);
    return this;
  }

  /** Selects a span of the old text that lies outside this draft, or around it. */
  Draft selectKept(Span old) {
    selection = new Outcome(List.of(edit()), tree, old, List.of()).follow(old);
    return this;
  }

  TextEdit edit() {
    return new TextEdit(replaced, text.toString());
  }

  Span selection() {
    return selection == null ? new Span(replaced.start(), offset()) : selection;
  }

  List<List<Span>> gaps() {
    return List.copyOf(gaps.values());
  }

  List<Span> nodes() {
    return nodes;
  }

  private Span measure(Code code, String indent) {
    int start = offset();
    code.write(this, indent);
    return new Span(start, offset());
  }

  private int offset() {
    return replaced.start() + text.length();
  }

  private void lay(String code, String indent) {
    String[] lines = code.split("\n", -1);
    raw(lines[0]);
    for (int i = 1; i < lines.length; i++) {
      String rest = lines[i].replaceFirst("^\t+", "");
      boolean blank = lines[i].isEmpty() && i < lines.length - 1;
      raw(blank ? "\n" : "\n" + indent + unit.repeat(lines[i].length() - rest.length()) + rest);
    }
  }
}
