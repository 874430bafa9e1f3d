package dev.graft.git.members;

import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxNode.Category;
import dev.graft.language.api.SyntaxTree;
import dev.graft.language.api.SyntaxTree.Token;
import dev.graft.language.api.SyntaxTree.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file, or a declaration in it, reduced to what is compared.
 *
 * @param kind such as "method"
 * @param parameters the types of a method's, as in {@code (int, String)}; else empty
 * @param head the tokens of its signature, with a blank for its own name
 * @param body the other tokens, without those of its members
 * @param comments their words, so that wrapping them anew changes nothing
 * @param written its text, without its members
 */
public record Member(
    SyntaxNode node,
    String kind,
    String owner,
    String name,
    String parameters,
    List<String> head,
    List<String> body,
    List<String> comments,
    String written,
    List<Member> members) {
  private static final Set<String> ROLES =
      Set.of("package", "imports", "typeDecls", "members", "constants");

  public static Member of(SyntaxTree tree) {
    return of(tree.root(), "", tree.root().span().start());
  }

  /** {@code from} is where the comments start that count as its own. */
  private static Member of(SyntaxNode node, String owner, int from) {
    SyntaxTree tree = node.tree();
    boolean container = node.category() == Category.FILE || node.category() == Category.TYPE;
    String kind = kindOf(node);
    String name = nameOf(node, kind);
    List<Member> members = new ArrayList<>();
    List<Span> own = new ArrayList<>();
    int done = from;
    for (SyntaxNode child : node.children()) {
      if (container && ROLES.contains(child.role()) && !child.kind().equals("EMPTY_STATEMENT")) {
        own.add(new Span(done, child.extent().start()));
        members.add(of(child, owner.isEmpty() ? name : owner + "." + name, child.extent().start()));
        done = child.extent().end();
      }
    }
    own.add(new Span(done, node.extent().end()));

    int split = bodyStart(node);
    List<String> head = new ArrayList<>();
    List<String> body = new ArrayList<>();
    List<String> comments = new ArrayList<>();
    for (Token token : own.stream().flatMap(span -> tree.tokens(span).stream()).toList()) {
      String text = tree.text(token);
      if (token.kind() == TokenKind.COMMENT || token.kind() == TokenKind.DOCUMENTATION) {
        comments.addAll(wordsOf(text));
      } else if (token.start() < split || !container) {
        (token.start() < split ? head : body).add(text.equals(node.name()) ? "" : valueOf(text));
      }
    }
    // Of a type, only the head counts: the space between its members changes as they come and go.
    String written =
        container
            ? tree.text(new Span(Math.min(from, split), split))
            : tree.text(new Span(from, node.extent().end()));
    return new Member(
        node, kind, owner, name, parametersOf(node), head, body, comments, written, members);
  }

  static List<String> wordsOf(String comment) {
    return Stream.of(comment.split("[\\s*/]+")).filter(word -> !word.isEmpty()).toList();
  }

  /** Indenting a text block changes only its layout. */
  private static String valueOf(String token) {
    return token.startsWith("\"\"\"") && token.contains("\n")
        ? token.substring(token.indexOf('\n')).stripIndent()
        : token;
  }

  private static int bodyStart(SyntaxNode node) {
    if (node.category() == Category.FILE) {
      return 0;
    }
    String opener =
        node.category() != Category.VARIABLE ? "{" : node.role().equals("constants") ? "({" : "=";
    return node.tree().tokens(node.span()).stream()
        .filter(
            token -> token.end() - token.start() == 1 && opener.contains(node.tree().text(token)))
        .filter(token -> node.children(new Span(token.start(), token.end())).isEmpty())
        .mapToInt(Token::start)
        .findFirst()
        .orElse(node.span().end());
  }

  private static String kindOf(SyntaxNode node) {
    return switch (node.kind()) {
      case "METHOD" ->
          node.children("returnType").isEmpty()
                  && node.parent().filter(type -> type.name().equals(node.name())).isPresent()
              ? "constructor"
              : "method";
      case "VARIABLE" -> node.role().equals("constants") ? "constant" : "field";
      case "BLOCK" -> "initializer";
      case "ANNOTATION_TYPE" -> "annotation";
      case "COMPILATION_UNIT" -> "file";
      default -> node.kind().toLowerCase(Locale.ROOT);
    };
  }

  private static String nameOf(SyntaxNode node, String kind) {
    return switch (kind) {
      case "import", "package" ->
          node.text()
              .substring(Math.max(0, node.text().lastIndexOf(kind + " ")))
              .replaceFirst("^" + kind, "")
              .replace(";", "")
              .strip()
              .replaceAll("\\s+", " ");
      case "initializer" -> node.text().startsWith("static") ? "static" : "{}";
      default -> node.name();
    };
  }

  private static String parametersOf(SyntaxNode node) {
    if (node.category() != Category.METHOD) {
      return "";
    }
    return node.children("parameters").stream()
        .map(
            parameter -> {
              // What overloads differ in: neither names nor annotations, nor type arguments.
              String type =
                  parameter.tree().tokens(parameter.span()).stream()
                      .filter(
                          token ->
                              token.kind() != TokenKind.COMMENT
                                  && !parameter
                                      .nameSpan()
                                      .equals(Optional.of(new Span(token.start(), token.end()))))
                      .filter(
                          token ->
                              parameter.children("annotations").stream()
                                  .noneMatch(
                                      each ->
                                          each.span().start() <= token.start()
                                              && token.end() <= each.span().end()))
                      .map(parameter.tree()::text)
                      .filter(word -> !word.equals("final"))
                      .collect(Collectors.joining());
              return type.replaceFirst("<.*>", "");
            })
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** What no two members of one type may share. */
  String key() {
    return switch (kind) {
      case "constructor" -> kind + parameters;
      case "package" -> kind;
      default -> family() + " " + name + parameters;
    };
  }

  /** Members of one family can turn into each other, as a class into a record. */
  String family() {
    return node.category() == Category.TYPE ? "type" : kind;
  }

  /** Such as {@code method Cart.total(int)}. */
  public String title() {
    return (kind + " " + path()).strip();
  }

  String path() {
    return (owner.isEmpty() ? "" : owner + ".") + name + parameters;
  }

  /** All its code, with that of its members. */
  List<String> allCode() {
    return Stream.of(
            head.stream(),
            body.stream(),
            members.stream()
                .flatMap(
                    member -> Stream.concat(Stream.of(member.name), member.allCode().stream())))
        .flatMap(each -> each)
        .toList();
  }

  // By identity: two members may be written alike, and comparing them deeply is slow.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Member member && member.node.equals(node);
  }

  @Override
  public int hashCode() {
    return node.hashCode();
  }
}
