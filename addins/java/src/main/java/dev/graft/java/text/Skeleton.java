package dev.graft.java.text;

import dev.graft.java.text.Lexer.Token;
import dev.graft.language.api.Kind;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Span;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * The declarations of a source file and the bodies between them, found without parsing the bodies.
 * The compiler is quick because it is shown only the bodies that a question is about.
 */
public final class Skeleton {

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

  private static final String DEPRECATED = "/** @deprecated */";

  private final String text;
  private final String packageName;
  private final int packageEnd;
  private final List<Import> imports;
  private final List<Declared> declarations;
  private final List<Body> bodies;

  /** The fields, methods and constructors, each with the comments before it. */
  private final List<Span> members;

  Skeleton(
      String text,
      String packageName,
      int packageEnd,
      List<Import> imports,
      List<Declared> declarations,
      List<Body> bodies,
      List<Span> members) {
    this.text = text;
    this.packageName = packageName;
    this.packageEnd = packageEnd;
    this.imports = imports;
    this.declarations = declarations;
    this.bodies = bodies;
    this.members = members;
  }

  /** Where braces do not match, the indentation tells where a body ends. */
  public static Skeleton of(String text) {
    SkeletonReader reader = new SkeletonReader(text, false);
    Skeleton plain = reader.read();
    return reader.isBalanced() ? plain : new SkeletonReader(text, true).read();
  }

  /** The imports at the top of a text, whose rest is not read. */
  public static List<Import> importsOf(String text) {
    return new SkeletonReader(text, false).readImports();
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

  /** A {@link #stub} with nothing in its types but other types and the constants of enums. */
  public String typesAlone() {
    StringBuilder kept = new StringBuilder();
    int done = 0;
    for (Span member : members) {
      kept.append(text, done, Math.max(done, member.start()));
      done = Math.max(done, member.end());
    }
    return of(kept.append(text, done, text.length()).toString()).stub();
  }
}
