package dev.graft.java.text;

import dev.graft.java.text.Lexer.Token;
import dev.graft.java.text.Skeleton.Body;
import dev.graft.java.text.Skeleton.Declared;
import dev.graft.java.text.Skeleton.Import;
import dev.graft.language.api.Kind;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a {@link Skeleton} in one pass over the tokens. */
final class SkeletonReader {
  private static final int MAX_NESTING = 100;
  private static final int MAX_DETAIL = 200;
  private final String text;
  private final boolean byIndentation;
  private final List<Declared> declarations = new ArrayList<>();
  private final List<Body> bodies = new ArrayList<>();
  private final List<Import> imports = new ArrayList<>();
  private final List<Span> members = new ArrayList<>();
  private Lexer lexer;
  private String packageName = "";
  private int packageEnd;
  private boolean balanced = true;
  private int memberStart;
  private int nesting;

  SkeletonReader(String text, boolean byIndentation) {
    this.text = text;
    this.byIndentation = byIndentation;
    lexer = new Lexer(text);
  }

  boolean isBalanced() {
    return balanced;
  }

  Skeleton read() {
    lexer.nextCode();
    while (lexer.token() != Token.END) {
      if (lexer.is('}')) {
        balanced = false;
        lexer.nextCode();
      } else {
        member("");
      }
    }
    return new Skeleton(text, packageName, packageEnd, imports, declarations, bodies, members);
  }

  /** Stops at the first declaration. */
  List<Import> readImports() {
    lexer.nextCode();
    while (true) {
      if (lexer.is("package") || lexer.is("import")) {
        header();
      } else if (lexer.is('@')) {
        annotation();
      } else if (lexer.is(';')) {
        lexer.nextCode();
      } else {
        return imports;
      }
    }
  }

  private void header() {
    int start = lexer.start();
    boolean isPackage = lexer.is("package");
    lexer.nextCode();
    boolean isStatic = lexer.is("static") && lexer.nextCode();
    StringBuilder name = new StringBuilder();
    int end = lexer.start();
    boolean afterWord = false;
    while (lexer.is('.') || lexer.is('*') || lexer.token() == Token.WORD) {
      boolean word = !lexer.is('.');
      if (word && afterWord && !"module".contentEquals(name)) {
        break;
      }
      name.append(word && afterWord ? " " : "").append(lexer.text());
      afterWord = word;
      end = lexer.end();
      lexer.nextCode();
    }
    if (lexer.is(';')) {
      end = lexer.end();
      lexer.nextCode();
    }
    if (isPackage) {
      packageName = name.toString();
      packageEnd = end;
    } else {
      imports.add(new Import(name.toString(), isStatic, new Span(start, end)));
    }
  }

  /** Reads one declaration, or up to the brace that ends its type. */
  private void member(String owner) {
    memberStart = lexer.start();
    int name = -1;
    int angles = 0;
    boolean isPublic = false;
    boolean callable = false;
    boolean assigned = false;
    while (lexer.token() != Token.END && !lexer.is('}')) {
      boolean naming = !callable && !assigned;
      char symbol = lexer.symbol();
      Kind type = naming ? typeKeyword() : null;
      if (type != null) {
        type(type, owner, isPublic);
        return;
      } else if (owner.isEmpty()
          && declarations.isEmpty()
          && (lexer.is("package") || lexer.is("import"))) {
        header();
        return;
      } else if (symbol == '@') {
        annotation();
        continue;
      } else if (symbol == '(') {
        int open = lexer.start();
        int close = parentheses(assigned);
        if (naming && name >= 0) {
          callable = true;
          boolean constructs = ("." + owner).endsWith("." + wordAt(name));
          declare(
              constructs ? Kind.CONSTRUCTOR : Kind.METHOD,
              name,
              owner,
              oneLine(open, close),
              isPublic);
        }
        continue;
      } else if (symbol == '{') {
        body();
        if (!assigned) {
          return;
        }
        continue;
      } else if (symbol == '=' || symbol == ';' || (symbol == ',' && angles <= 0)) {
        if (naming && name >= 0) {
          declare(Kind.FIELD, name, owner, "", isPublic);
        }
        assigned = symbol == '=';
        name = -1;
      } else if ((symbol == '<' && !(assigned && text.startsWith("< ", lexer.start())))
          || (symbol == '>' && angles > 0)) {
        angles += symbol == '<' ? 1 : -1;
      } else if (lexer.token() == Token.WORD) {
        isPublic |= lexer.is("public");
        name = lexer.start();
      }
      lexer.nextCode();
      if (symbol == ';') {
        return;
      }
    }
  }

  private @Nullable Kind typeKeyword() {
    if (lexer.is('@') || lexer.is("record")) {
      Lexer ahead = new Lexer(text, lexer.end());
      ahead.nextCode();
      if (lexer.is('@')) {
        return ahead.is("interface") && lexer.nextCode() ? Kind.ANNOTATION : null;
      }
      return ahead.token() == Token.WORD && ahead.nextCode() && (ahead.is('(') || ahead.is('<'))
          ? Kind.RECORD
          : null;
    }
    return lexer.is("class")
        ? Kind.CLASS
        : lexer.is("interface") ? Kind.INTERFACE : lexer.is("enum") ? Kind.ENUM : null;
  }

  private void type(Kind kind, String owner, boolean isPublic) {
    if (!lexer.nextCode() || lexer.token() != Token.WORD) {
      return;
    }
    declare(kind, lexer.start(), owner, "", isPublic);
    String inner = owner.isEmpty() ? lexer.text() : owner + "." + lexer.text();
    while (lexer.token() != Token.END && !lexer.is('{') && !lexer.is(';') && !lexer.is('}')) {
      if (lexer.is('@')) {
        annotation();
      } else if (lexer.is('(')) {
        components(inner);
      } else {
        lexer.nextCode();
      }
    }
    if (!lexer.is('{')) {
      return;
    }
    if (nesting == MAX_NESTING) {
      body();
      return;
    }
    lexer.nextCode();
    nesting++;
    if (kind == Kind.ENUM) {
      constants(inner);
    }
    while (lexer.token() != Token.END && !lexer.is('}')) {
      int start = lexer.previousEnd();
      int known = declarations.size();
      member(inner);
      if (declarations.size() > known && !declarations.get(known).kind().isType()) {
        members.add(new Span(start, Math.max(start, lexer.previousEnd())));
      }
    }
    nesting--;
    balanced &= lexer.is('}');
    lexer.nextCode();
  }

  private void components(String owner) {
    int name = -1;
    int angles = 0;
    while (lexer.token() != Token.END && !lexer.is('{')) {
      char symbol = lexer.symbol();
      if (symbol == '@') {
        annotation();
        continue;
      }
      angles += symbol == '<' ? 1 : symbol == '>' ? -1 : 0;
      name = lexer.token() == Token.WORD ? lexer.start() : name;
      if (name >= 0 && (symbol == ')' || (symbol == ',' && angles == 0))) {
        declare(Kind.FIELD, name, owner, "", true);
      }
      lexer.nextCode();
      if (symbol == ')') {
        return;
      }
    }
  }

  private void constants(String owner) {
    while (lexer.token() != Token.END && !lexer.is(';') && !lexer.is('}')) {
      if (lexer.is('@')) {
        annotation();
      } else if (lexer.is('(')) {
        parentheses(true);
      } else if (lexer.is('{')) {
        body();
      } else {
        if (lexer.token() == Token.WORD) {
          memberStart = lexer.start();
          declare(Kind.CONSTANT, lexer.start(), owner, "", true);
        }
        lexer.nextCode();
      }
    }
  }

  private void annotation() {
    do {
      lexer.nextCode();
    } while (lexer.token() == Token.WORD && lexer.nextCode() && lexer.is('.'));
    if (lexer.is('(')) {
      parentheses(false);
    }
  }

  /** Skips them, and returns the offset after the closing one. */
  private int parentheses(boolean holdBodies) {
    int depth = 0;
    int braces = 0;
    while (lexer.token() != Token.END) {
      char symbol = lexer.symbol();
      if (symbol == '{' && holdBodies) {
        body();
        continue;
      }
      braces += symbol == '{' ? 1 : symbol == '}' ? -1 : 0;
      if (braces < 0 || (symbol == ';' && braces == 0)) {
        break;
      }
      depth += symbol == '(' ? 1 : symbol == ')' ? -1 : 0;
      int end = lexer.end();
      lexer.nextCode();
      if (depth == 0) {
        return end;
      }
    }
    return lexer.start();
  }

  private void body() {
    int start = lexer.end();
    int indent = byIndentation ? Lines.indentAt(text, memberStart).length() : 0;
    int lineEnd = byIndentation ? Lines.end(text, start) : text.length();
    int depth = 1;
    while (lexer.nextCode()) {
      int at = lexer.start();
      depth += lexer.is('{') ? 1 : lexer.is('}') ? -1 : 0;
      boolean outdented =
          at > lineEnd && Lines.startsLine(text, at) && at - Lines.start(text, at) <= indent;
      if (outdented || (depth == 0 && at < lineEnd)) {
        boolean closed = lexer.is('}') && (!outdented || at - Lines.start(text, at) == indent);
        bodies.add(
            new Body(
                start,
                at,
                closed,
                Math.max(0, depth + (lexer.is('{') ? -1 : lexer.is('}') && !closed ? 1 : 0))));
        if (closed) {
          lexer.nextCode();
        }
        return;
      }
    }
    balanced = false;
    bodies.add(new Body(start, text.length(), false, Math.max(0, depth)));
  }

  private void declare(Kind kind, int name, String owner, String parameters, boolean isPublic) {
    declarations.add(new Declared(kind, wordAt(name), owner, name, parameters, isPublic));
  }

  private String wordAt(int offset) {
    return text.substring(offset, Lexer.wordEnd(text, offset));
  }

  private String oneLine(int start, int end) {
    StringBuilder line = new StringBuilder();
    Lexer tokens = new Lexer(text, start);
    for (int last = start;
        tokens.nextCode() && tokens.start() < end && line.length() < MAX_DETAIL; ) {
      if (!tokens.is("final")) {
        line.append(tokens.start() > last && line.length() > 1 ? " " : "").append(tokens.text());
        last = tokens.end();
      }
    }
    return line.toString();
  }
}
