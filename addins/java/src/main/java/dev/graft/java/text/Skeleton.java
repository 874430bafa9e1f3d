package dev.graft.java.text;

import dev.graft.java.text.Lexer.Token;
import dev.graft.language.api.Kind;
import dev.graft.language.api.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The declarations of a source file and the bodies between them, found without parsing the bodies.
 * The compiler is quick because it is shown only the bodies that a question is about.
 */
public final class Skeleton {
  private static final int MAX_NESTING = 100;
  private static final int MAX_DETAIL = 200;
  private static final String DEPRECATED = "/** @deprecated */";

  /**
   * A type or a member.
   *
   * @param owner the names of the types around it, joined by dots; empty at the top
   * @param offset of its name
   */
  public record Declared(
      Kind kind, String name, String owner, int offset, String parameters, boolean isPublic) {}

  /**
   * The inside of a method, an initializer or the like.
   *
   * @param closed whether a brace of its own stands at its end
   * @param missing how many closing braces it lacks, counting its own
   */
  public record Body(int start, int end, boolean closed, int missing) {
    public boolean holds(int offset) {
      return start <= offset && offset <= end;
    }
  }

  /** An import of {@code name}, which may end in a star. */
  public record Import(String name, boolean isStatic, Span span) {
    public String simpleName() {
      return name.substring(name.lastIndexOf('.') + 1);
    }
  }

  private final String text;
  private final boolean byIndentation;
  private final List<Declared> declarations = new ArrayList<>();
  private final List<Body> bodies = new ArrayList<>();
  private final List<Import> imports = new ArrayList<>();
  private Lexer lexer;
  private String packageName = "";
  private int packageEnd;
  private boolean balanced = true;
  private int memberStart;
  private int nesting;

  private Skeleton(String text, boolean byIndentation) {
    this.text = text;
    this.byIndentation = byIndentation;
    lexer = new Lexer(text);
  }

  /** Where braces do not match, the indentation tells where a body ends. */
  public static Skeleton of(String text) {
    Skeleton plain = new Skeleton(text, false).read();
    return plain.balanced ? plain : new Skeleton(text, true).read();
  }

  public String packageName() {
    return packageName;
  }

  /** The offset after the package declaration, or 0. */
  public int packageEnd() {
    return packageEnd;
  }

  public List<Import> imports() {
    return imports;
  }

  public List<Declared> declarations() {
    return declarations;
  }

  public List<Body> bodies() {
    return bodies;
  }

  /**
   * The text with the other bodies blanked out. Where there is room, missing braces are written
   * over white space, so that one fault does not spoil the rest. Every offset keeps its meaning.
   */
  public String keeping(Predicate<Body> wanted) {
    char[] chars = text.toCharArray();
    for (Body body : bodies) {
      if (wanted.test(body)) {
        mend(chars, body);
      } else if (body.end() > body.start()) {
        Arrays.fill(chars, body.start(), body.end(), ' ');
        chars[body.start()] = body.closed() ? ' ' : '}';
      }
    }
    return new String(chars);
  }

  private void mend(char[] chars, Body body) {
    int left = body.missing();
    for (int at = body.end() - 1;
        left > 0 && at >= body.start() && chars[at] <= ' ';
        at--, left--) {
      if (chars[at] == '\n' && text.substring(Lines.start(text, at), at).contains("//")) {
        return;
      }
      chars[at] = '}';
    }
  }

  /**
   * Like {@link #keeping}, and without comments too, which take the compiler longer than the code.
   */
  public String bare(Predicate<Body> wanted) {
    String pruned = keeping(wanted);
    char[] chars = pruned.toCharArray();
    for (Lexer tokens = new Lexer(pruned); tokens.next(); ) {
      if (tokens.token() == Token.COMMENT) {
        Arrays.fill(chars, tokens.start(), tokens.end(), ' ');
        if (deprecates(tokens) && tokens.end() - tokens.start() >= DEPRECATED.length()) {
          DEPRECATED.getChars(0, DEPRECATED.length(), chars, tokens.start());
        }
      }
    }
    return new String(chars);
  }

  private static boolean deprecates(Lexer comment) {
    String text = comment.text();
    return text.startsWith("/**") && text.contains("* @deprecated");
  }

  /** The text with only the bodies that hold one of these words. */
  public String keepingWords(Collection<String> words) {
    TreeSet<Integer> places = new TreeSet<>();
    for (String word : words) {
      for (int at = Lexer.find(text, word, 0); at >= 0; at = Lexer.find(text, word, at + 1)) {
        places.add(at);
      }
    }
    return keeping(body -> !places.subSet(body.start(), body.end()).isEmpty());
  }

  /**
   * What other files need of this one: no bodies, no comments, and no imports that only those use.
   */
  public String stub() {
    StringBuilder code = new StringBuilder();
    Set<String> words = new HashSet<>();
    Lexer tokens =
        new Lexer(
            text, imports.isEmpty() ? packageEnd : imports.get(imports.size() - 1).span().end());
    int next = 0;
    for (int last = -1; tokens.next(); last = tokens.end()) {
      if (tokens.token() == Token.COMMENT) {
        code.append(deprecates(tokens) ? DEPRECATED : " ");
        continue;
      }
      code.append(tokens.start() == last ? "" : " ").append(text, tokens.start(), tokens.end());
      if (tokens.token() == Token.WORD) {
        words.add(tokens.text());
      }
      while (next < bodies.size() && bodies.get(next).start() <= tokens.end()) {
        Body body = bodies.get(next++);
        code.append(body.closed() ? "" : "}");
        tokens = new Lexer(text, Math.max(body.end(), tokens.end()));
      }
    }
    StringBuilder head =
        new StringBuilder(packageName.isEmpty() ? "" : "package " + packageName + ";");
    for (Import each : imports) {
      if (each.name().endsWith("*")
          || each.name().startsWith("module ")
          || words.contains(each.simpleName())) {
        head.append(each.isStatic() ? "import static " : "import ").append(each.name()).append(';');
      }
    }
    return head.append(code).toString();
  }

  private Skeleton read() {
    lexer.nextCode();
    while (lexer.token() != Token.END) {
      if (lexer.is('}')) {
        balanced = false;
        lexer.nextCode();
      } else {
        member("");
      }
    }
    return this;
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
      member(inner);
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
