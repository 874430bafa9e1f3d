package dev.graft.java.structure;

import dev.graft.language.api.Grammar.Slot;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxTree;
import dev.graft.language.api.SyntaxTree.Token;
import dev.graft.language.api.SyntaxTree.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the lists and the optional parts of one node, from the tokens that are its own. */
final class Slots {
  private static final String LINES = "\n";
  private static final String COMMAS = ", ";

  private final SyntaxNode node;
  private final SyntaxTree tree;
  private final List<Token> own = new ArrayList<>();
  private final List<Slot> slots = new ArrayList<>();

  private Slots(SyntaxNode node) {
    this.node = node;
    tree = node.tree();
    int from = node.span().start();
    for (SyntaxNode child : node.children()) {
      own.addAll(tree.tokens(new Span(from, child.span().start())));
      from = child.span().end();
    }
    own.addAll(tree.tokens(new Span(from, node.span().end())));
    own.removeIf(
        token -> token.kind() == TokenKind.COMMENT || token.kind() == TokenKind.DOCUMENTATION);
  }

  static List<Slot> of(SyntaxNode node) {
    Slots found = new Slots(node);
    found.find();
    return found.slots;
  }

  private void find() {
    int end = node.span().end();
    switch (node.kind()) {
      case "COMPILATION_UNIT" -> {
        slots.add(new Slot("typeDecls", LINES, Span.at(end), "", ""));
        int afterPackage =
            node.children("package").stream().mapToInt(each -> each.extent().end()).max().orElse(0);
        slots.add(new Slot("imports", LINES, Span.at(afterPackage), "", ""));
      }
      case "CLASS", "INTERFACE", "ANNOTATION_TYPE", "RECORD", "ENUM" -> type();
      case "METHOD" -> {
        between("{", "}", "statements", LINES);
        between("(", ")", "parameters", COMMAS);
        optional("throws", COMMAS, "throws", last(")").map(Token::end).orElse(-1));
      }
      case "IF" -> {
        between("{", "}", "statements", LINES);
        optional("elseStatement", "", "else", end);
      }
      case "TRY" -> {
        between("{", "}", "statements", LINES);
        last("}")
            .ifPresent(brace -> slots.add(new Slot("catches", " ", Span.at(brace.end()), " ", "")));
        optional("finallyBlock", "", "finally", end);
      }
      case "SWITCH", "SWITCH_EXPRESSION" -> between("{", "}", "cases", LINES);
      case "CASE" -> {
        last(":")
            .ifPresent(
                colon ->
                    slots.add(new Slot("statements", LINES, new Span(colon.end(), end), "", "")));
        between("{", "}", "statements", LINES);
      }
      case "METHOD_INVOCATION", "NEW_CLASS", "ANNOTATION" -> {
        between("{", "}", "members", LINES);
        between("(", ")", "arguments", COMMAS);
        if (slots.isEmpty()) {
          slots.add(new Slot("arguments", COMMAS, Span.at(end), "(", ")"));
        }
      }
      case "NEW_ARRAY" -> between("{", "}", "initializers", COMMAS);
      case "VARIABLE" -> {
        between("{", "}", "members", LINES);
        between("(", ")", "arguments", COMMAS);
        if (last(",").isEmpty()) {
          optional("initializer", "", "=", last(";").map(Token::start).orElse(-1));
        }
      }
      case "RETURN" ->
          first("return")
              .ifPresent(
                  word ->
                      slots.add(
                          new Slot(
                              "expression",
                              "",
                              new Span(word.end(), Math.max(word.end(), end - 1)),
                              " ",
                              "")));
      case "LAMBDA_EXPRESSION" -> {
        between("{", "}", "statements", LINES);
        between("(", ")", "parameters", COMMAS);
      }
      default ->
          between("{", "}", node.kind().equals("MODULE") ? "directives" : "statements", LINES);
    }
    others();
  }

  /** Lists that can grow and shrink once they have a child. */
  private void others() {
    for (SyntaxNode child : node.children()) {
      String separator =
          switch (child.role()) {
            case "annotations" ->
                Lines.endsLine(tree.document().text(), child.span().end()) ? LINES : " ";
            case "typeParameters", "typeArguments", "permitsClause", "labels", "expressions" ->
                COMMAS;
            case "typeAlternatives" -> " | ";
            case "operands" ->
                " "
                    + own.stream()
                        .takeWhile(
                            token ->
                                token.end()
                                    <= node.children()
                                        .get(Math.min(1, node.children().size() - 1))
                                        .span()
                                        .start())
                        .map(tree::text)
                        .collect(Collectors.joining())
                    + " ";
            default -> "";
          };
      if (!separator.isEmpty()
          && slots.stream().noneMatch(slot -> slot.role().equals(child.role()))) {
        slots.add(new Slot(child.role(), separator, Span.at(child.span().start()), "", ""));
      }
    }
  }

  private void type() {
    Optional<Token> open = first("{");
    Optional<Token> close = last("}");
    if (open.isEmpty() || close.isEmpty()) {
      return;
    }
    if (node.kind().equals("ENUM")) {
      int end = first(";").map(Token::start).orElse(close.get().start());
      slots.add(new Slot("constants", COMMAS, new Span(open.get().end(), end), "", ""));
      int from = first(";").map(Token::end).orElse(before(close.get()));
      slots.add(
          new Slot(
              "members",
              LINES,
              new Span(from, close.get().start()),
              first(";").isPresent() ? "" : ";",
              ""));
    } else {
      between("{", "}", "members", LINES);
    }
    between("(", ")", "parameters", COMMAS);
    int head = first("permits").map(this::before).orElse(before(open.get()));
    optional(
        "implementsClause",
        COMMAS,
        node.kind().equals("INTERFACE") ? "extends" : "implements",
        head);
    if (node.kind().equals("CLASS")) {
      optional("extendsClause", "", "extends", first("implements").map(this::before).orElse(head));
    }
  }

  private void between(String open, String close, String role, String separator) {
    first(open)
        .ifPresent(
            from ->
                last(close)
                    .filter(to -> to.start() >= from.end())
                    .ifPresent(
                        to ->
                            slots.add(
                                new Slot(
                                    role, separator, new Span(from.end(), to.start()), "", ""))));
  }

  /**
   * A part that a word brings in. If it is absent, it would stand at {@code place}, if anywhere.
   */
  private void optional(String role, String separator, String word, int place) {
    List<SyntaxNode> items = node.children(role);
    Optional<Token> written = first(word);
    if (written.isPresent() && !items.isEmpty()) {
      slots.add(
          new Slot(
              role,
              separator,
              new Span(before(written.get()), items.get(items.size() - 1).span().end()),
              " " + word + " ",
              ""));
    } else if (items.isEmpty() && place >= 0) {
      slots.add(new Slot(role, separator, Span.at(place), " " + word + " ", ""));
    }
  }

  /** Where the code before a token ends. */
  private int before(Token token) {
    List<Token> earlier = tree.tokens(new Span(node.span().start(), token.start()));
    Token previous = earlier.isEmpty() ? token : earlier.get(earlier.size() - 1);
    return earlier.isEmpty() || previous.kind() == TokenKind.COMMENT
        ? token.start()
        : previous.end();
  }

  private Optional<Token> first(String text) {
    return own.stream().filter(token -> tree.text(token).equals(text)).findFirst();
  }

  private Optional<Token> last(String text) {
    return own.stream()
        .filter(token -> tree.text(token).equals(text))
        .reduce((first, second) -> second);
  }
}
