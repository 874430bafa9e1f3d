package dev.graft.java.complete;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.java.compiler.Analyses;
import dev.graft.java.compiler.Compilation;
import dev.graft.java.compiler.Source;
import dev.graft.java.project.Project;
import dev.graft.java.text.Imports;
import dev.graft.java.text.Lexer;
import dev.graft.java.text.Skeleton;
import dev.graft.language.api.Document;
import dev.graft.language.api.Lines;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A text made fit to ask the compiler about one place. It has only the body with the caret, a
 * marker in the place of the word there, and the brackets and semicolon that are not yet typed.
 */
public final class Probe {
  static final String MARKER = "graft$here";

  /** Makes a field of a word that stands alone in a class. */
  private static final String AS_FIELD = " graft$;";

  /** The tokens with which an expression goes on from one line to the next. */
  private static final String CONTINUATIONS = ".)],?:+-*/%&|^<>={";

  /** An open bracket, and the commas directly in it so far. */
  public record Bracket(char symbol, int offset, int commas) {}

  private final Document document;
  private final String text;
  private final int start;

  /** Where the body starts that holds the caret, or else where the last one before it ends. */
  private final int from;

  private final Skeleton skeleton;
  private final Skeleton.@Nullable Body body;
  private final Deque<Bracket> open = new ArrayDeque<>();

  private boolean inProse;
  private boolean afterNew;
  private boolean marked = true;
  private String previous = "";
  private int squeezedOut;

  private Probe(Document document, int offset) {
    this.document = document;
    text = document.text();
    start = Lexer.wordStart(text, offset);
    skeleton = Skeleton.of(text);
    body = skeleton.bodies().stream().filter(each -> each.holds(start)).findFirst().orElse(null);
    from =
        body != null
            ? body.start()
            : skeleton.bodies().stream()
                .mapToInt(Skeleton.Body::end)
                .filter(end -> end < start)
                .max()
                .orElse(0);
    for (Lexer lexer = new Lexer(text, from); lexer.next() && lexer.start() < start; ) {
      read(lexer);
    }
    inProse |= start < offset && Character.isDigit(text.charAt(start));
  }

  /** Empty in comments, strings and numbers. */
  static Optional<Probe> at(Document document, int offset) {
    return document.text().length() > Analyses.MAX_LENGTH
        ? Optional.empty()
        : Optional.of(new Probe(document, offset)).filter(probe -> !probe.inProse);
  }

  /** Empty unless the caret is within parentheses. */
  public static Optional<Probe> inCall(Document document, int offset) {
    if (document.text().length() > Analyses.MAX_LENGTH) {
      return Optional.empty();
    }
    Probe probe = new Probe(document, offset);
    probe.marked =
        !probe.inProse
            && Lexer.wordEnd(probe.text, offset) == probe.start
            && (probe.previous.equals(",") || probe.previous.equals("."))
            && Probe.continues(probe.text, offset, ",);}");
    return probe.open.stream()
        .filter(each -> each.symbol() != '[')
        .findFirst()
        .filter(each -> each.symbol() == '(')
        .map(found -> probe);
  }

  private void read(Lexer lexer) {
    char symbol = lexer.symbol();
    if (lexer.token() == Lexer.Token.COMMENT || lexer.token() == Lexer.Token.STRING) {
      boolean unclosed =
          text.startsWith("//", lexer.start())
              || lexer.end() - lexer.start() == 1
              || text.charAt(lexer.end() - 1) != text.charAt(lexer.start());
      inProse = lexer.end() > start || (lexer.end() == start && unclosed);
      if (lexer.token() == Lexer.Token.COMMENT) {
        return;
      }
    } else if (symbol == '(' || symbol == '[' || symbol == '{') {
      open.push(new Bracket(symbol, lexer.start(), 0));
    } else if (symbol == ')' || symbol == ']' || symbol == '}') {
      open.poll();
    } else if (symbol == ',' && !open.isEmpty()) {
      Bracket innermost = open.pop();
      open.push(new Bracket(innermost.symbol(), innermost.offset(), innermost.commas() + 1));
    }
    // The dot of a number, as in "1.", selects nothing.
    inProse |=
        symbol == '.'
            && lexer.end() == start
            && !previous.isEmpty()
            && Character.isDigit(previous.charAt(0));
    afterNew =
        lexer.is("new")
            || (afterNew
                && (symbol == '.'
                    || (lexer.token() == Lexer.Token.WORD
                        && (previous.equals(".") || previous.equals("new")))));
    previous = lexer.text();
  }

  /** Where the word at the caret starts. */
  int start() {
    return start;
  }

  /** Where an offset of the word, or of a bracket around it, lies in the text that was analysed. */
  public int analysed(int offset) {
    return offset - squeezedOut;
  }

  /** The token before that word. */
  String previous() {
    return previous;
  }

  boolean isAfterNew() {
    return afterNew;
  }

  Skeleton skeleton() {
    return skeleton;
  }

  /** The innermost open parenthesis. */
  public Bracket call() {
    return open.stream().filter(each -> each.symbol() == '(').findFirst().orElseThrow();
  }

  /** Whether one of these characters comes next after the word, on its line. */
  boolean isFollowedBy(String symbols) {
    int end = Lexer.wordEnd(text, start);
    String rest = text.substring(end, Lines.end(text, end)).strip();
    return !rest.isEmpty() && symbols.indexOf(rest.charAt(0)) >= 0;
  }

  private static boolean continues(String text, int offset, String symbols) {
    Lexer lexer = new Lexer(text, offset);
    return Lines.endsLine(text, offset)
        || (lexer.nextCode() && symbols.indexOf(lexer.symbol()) >= 0);
  }

  /** Whether the word is all there is of a declaration so far. */
  boolean standsAlone(Source source) {
    return source.text().startsWith(MARKER + AS_FIELD, analysed(start));
  }

  /** Empty if the text is so broken that the compiler throws. */
  public Optional<Source> analyse(Project project, Progress progress) {
    String pruned = skeleton.bare(each -> each.equals(body));
    int end = inProse ? tokenEnd() : Lexer.wordEnd(text, start);
    String head = squeezed(pruned.substring(0, from));
    squeezedOut = from - head.length();
    String shown =
        head
            + pruned.substring(from, marked ? start : end)
            + (marked ? MARKER : "")
            + squeezed(rest(pruned, end));
    try {
      return Optional.of(
          Compilation.analyse(
              project,
              new Compilation.Root(new Document(document.file(), shown), withoutIdleImports(shown)),
              Compilation.Depth.ATTR,
              progress));
    } catch (DiagnosticException e) {
      return Optional.empty(); // the check of the file tells what is wrong with it
    }
  }

  /** Most of a large file has been blanked out, and the compiler is slow to read blanks. */
  private static String squeezed(String code) {
    char[] chars = code.toCharArray();
    int length = 0;
    for (char c : chars) {
      if (c != ' ' || length == 0 || chars[length - 1] != ' ') {
        chars[length++] = c;
      }
    }
    return new String(chars, 0, length);
  }

  /** The compiler would load each imported type, though most are for the bodies that are gone. */
  private String withoutIdleImports(String shown) {
    List<Skeleton.Import> imports = skeleton.imports();
    if (imports.isEmpty() || start <= imports.get(imports.size() - 1).span().end()) {
      return shown;
    }
    char[] chars = shown.toCharArray();
    for (Skeleton.Import idle : Imports.unused(shown, Skeleton.importsOf(shown))) {
      if (!idle.isStatic() && idle.span().end() < analysed(start)) {
        Arrays.fill(chars, idle.span().start(), idle.span().end(), ' ');
      }
    }
    return new String(chars);
  }

  private int tokenEnd() {
    Lexer lexer = new Lexer(text, call().offset());
    while (lexer.next() && lexer.end() < start) {
      // Up to the string or the number that holds the caret.
    }
    return lexer.end();
  }

  /** What follows the word, with what the statement lacks. */
  private String rest(String pruned, int end) {
    List<Bracket> unclosed =
        new ArrayList<>(open.stream().takeWhile(each -> each.symbol() != '{').toList());
    Lexer lexer = new Lexer(pruned, end);
    int cut = end;
    for (lexer.nextCode();
        !unclosed.isEmpty()
            && (lexer.is(')') || lexer.is(']'))
            && lexer.start() < Lines.end(pruned, end);
        lexer.nextCode()) {
      unclosed.remove(0);
      cut = lexer.end();
    }
    boolean lineEnds =
        lexer.token() == Lexer.Token.END || lexer.start() > Lines.end(pruned, end) || lexer.is('}');
    boolean goesOn =
        lexer.token() == Lexer.Token.SYMBOL && CONTINUATIONS.indexOf(lexer.symbol()) >= 0;
    StringBuilder lacking = new StringBuilder();
    if (lexer.is(';') || (lineEnds && !goesOn)) {
      int missing = Math.min(unclosed.size(), deficit(pruned));
      unclosed
          .subList(0, missing)
          .forEach(each -> lacking.append(each.symbol() == '(' ? ')' : ']'));
      boolean declares = body == null && unclosed.isEmpty() && cut == end && startsMember();
      boolean annotates = previous.equals("@");
      boolean header =
          body == null && (previous.equals("extends") || previous.equals("implements"));
      lacking.append(
          annotates
              ? (lexer.is('}') || lexer.token() == Lexer.Token.END ? " class graft$ {}" : "")
              : header
                  ? " {}"
                  : declares ? AS_FIELD : missing == unclosed.size() && !lexer.is(';') ? ";" : "");
    }
    return (marked && afterNew && !isFollowedBy("(<[.") ? "()" : "")
        + pruned.substring(end, cut)
        + lacking
        + pruned.substring(cut);
  }

  /** Whether the word is the first of a declaration, apart from modifiers. */
  private boolean startsMember() {
    return previous.isEmpty()
        || "{};)".contains(previous)
        || Keywords.MODIFIERS.contains(previous)
        || text.substring(0, start).stripTrailing().endsWith("@" + previous);
  }

  /** How many more parentheses and square brackets are opened than closed. */
  private int deficit(String pruned) {
    int count = 0;
    Lexer lexer = new Lexer(pruned, body == null ? 0 : body.start());
    while (lexer.nextCode() && (body == null || lexer.start() < body.end())) {
      count += lexer.is('(') || lexer.is('[') ? 1 : lexer.is(')') || lexer.is(']') ? -1 : 0;
    }
    return Math.max(0, count);
  }
}
