package dev.graft.java.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Severity;
import dev.graft.java.compiler.Source;
import dev.graft.java.compiler.Syntax;
import dev.graft.java.project.Processors;
import dev.graft.java.project.Unit;
import dev.graft.java.text.Imports;
import dev.graft.java.text.Lexer;
import dev.graft.java.text.Skeleton;
import dev.graft.language.api.Document;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Problem;
import dev.graft.language.api.Span;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Turns what the compiler says of a file into what the user should see. */
public final class Problems {
  public static final String UNUSED_IMPORT = "unused.import";

  private static final Pattern UNRESOLVED =
      Pattern.compile(
          "compiler\\.err\\.(cant\\.resolve|doesnt\\.exist|import\\.static\\.not\\.found|static\\.imp\\.only|cant\\.access|method\\.does\\.not\\.override).*");

  /** What is likely to be missing only because Lombok has not written it. */
  private static final Pattern UNGENERATED =
      Pattern.compile(
          "compiler\\.err\\.(cant\\.apply|var\\.not\\.initialized|var\\.might\\.not|does\\.not\\.override|invalid\\.mref|unreported|prob\\.found).*");

  /** Findings about the flow of control, which mean nothing in a body that did not parse. */
  private static final Pattern FLOW =
      Pattern.compile(
          "compiler\\.err\\.(missing\\.ret|unreachable|var\\.might|except\\.never|var\\.not\\.init).*");

  private final Source source;
  private final String text;
  private final Skeleton skeleton;

  private Problems(Source source) {
    this.source = source;
    text = source.text();
    skeleton = Skeleton.of(text);
  }

  /** In the order of the text. */
  public static List<Problem> of(Source source) {
    return new Problems(source).find();
  }

  /** What keeps a text from being parsed. */
  static List<Problem> syntaxErrors(Document document) {
    return syntaxErrors(Syntax.parse(document), Skeleton.of(document.text()));
  }

  /** Refuses a text that does not parse, saying what {@code follows} from that. */
  public static void requireSyntax(Document document, String follows) {
    for (Problem error : syntaxErrors(document)) {
      throw new DiagnosticException(
          document.locate(error.span().start()),
          "the file has a syntax error, so " + follows + ": " + error.message());
    }
  }

  /** Those that the parser has found, and the braces that were mended before it. */
  public static List<Problem> syntaxErrors(Syntax syntax, Skeleton skeleton) {
    String text = syntax.text();
    List<Problem> errors = new ArrayList<>();
    for (Skeleton.Body body : skeleton.bodies()) {
      if (body.missing() > 0) {
        int last = text.substring(0, body.end()).stripTrailing().length();
        errors.add(
            new Problem(
                Severity.ERROR, new Span(last - 1, last), "'}' expected", "compiler.err.expected"));
      }
    }

    Set<Integer> lines = new HashSet<>();
    for (Diagnostic<? extends JavaFileObject> each : syntax.diagnostics()) {
      // What follows on the same line is the parser finding its feet again.
      if (each.getKind() == Diagnostic.Kind.ERROR
          && lines.add(Lines.start(text, (int) Math.max(0, each.getPosition())))) {
        errors.add(problem(syntax, each));
      }
    }
    return errors;
  }

  private List<Problem> find() {
    // A file in the editor may have been analysed without its broken bodies.
    boolean failed =
        source.compilation().sources().size() == 1
            || source.diagnostics().stream()
                .anyMatch(each -> each.getKind() == Diagnostic.Kind.ERROR)
            || skeleton.bodies().stream().anyMatch(body -> body.missing() > 0);
    List<Problem> syntax = failed ? syntaxErrors(source.document()) : List.of();
    Set<Problem> problems = new LinkedHashSet<>(syntax);
    for (Diagnostic<? extends JavaFileObject> each : List.copyOf(source.diagnostics())) {
      Problem problem =
          each.getKind() == Diagnostic.Kind.NOTE || each.getKind() == Diagnostic.Kind.OTHER
              ? null
              : problem(source, each);
      if (problem != null && syntax.stream().noneMatch(error -> explains(error, problem))) {
        problems.add(problem);
      }
    }
    for (Skeleton.Import unused :
        syntax.isEmpty() ? Imports.unused(text, skeleton.imports()) : List.<Skeleton.Import>of()) {
      if (problems.stream().noneMatch(problem -> unused.span().touches(problem.span().start()))) {
        problems.add(
            new Problem(
                Severity.WARNING, unused.span(), "unused import " + unused.name(), UNUSED_IMPORT));
      }
    }
    List<Problem> all = new ArrayList<>(problems);
    excuse(all);
    misreading().ifPresent(reason -> all.add(aboutFile(text, Severity.ERROR, reason)));
    source
        .compilation()
        .processorFailures()
        .forEach(failure -> all.add(aboutFile(text, Severity.WARNING, failure)));
    all.sort(Comparator.comparingInt(problem -> problem.span().start()));
    return all;
  }

  /** The editor reads a byte-order mark, but the build's compiler does not. */
  private Optional<String> misreading() {
    Charset compiled = source.unit().charset();
    if (source.unit().origin() != Unit.Origin.SOLUTION || compiled.name().startsWith("UTF-16")) {
      return Optional.empty();
    } else if (source.document().charset().name().matches("UTF-(16|32).*")) {
      return Optional.of(
          "this file is in "
              + source.document().charset()
              + ", but is compiled as "
              + compiled
              + "; save it in that encoding");
    }
    try (InputStream in = Files.newInputStream(source.file())) {
      return Arrays.equals(in.readNBytes(3), "\ufeff".getBytes(UTF_8))
          ? Optional.of(
              "this file starts with a byte-order mark, which javac refuses; save it without one")
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty(); // it has not been saved yet
    }
  }

  private boolean explains(Problem syntaxError, Problem other) {
    int at = syntaxError.span().start();
    int start = other.span().start();
    Optional<Skeleton.Body> body =
        skeleton.bodies().stream().filter(each -> each.holds(at)).findFirst();
    if (Lines.start(text, at) == Lines.start(text, start) || other.message().contains("<error>")) {
      return true;
    }
    // A statement that is cut short takes the start of the next line for its own.
    boolean follows =
        start > at
            && text.substring(at, start).strip().lines().count() <= 2
            && UNRESOLVED.matcher(other.code()).matches()
            && other.message().contains("class ");
    return follows
        || (FLOW.matcher(other.code()).matches()
            && body.map(each -> each.holds(start)).orElse(true));
  }

  /**
   * Where names are unknown for one reason that lies outside the file, that reason stands for them.
   */
  private void excuse(List<Problem> problems) {
    Processors processors = source.unit().processors();
    Predicate<Problem> unresolved = problem -> UNRESOLVED.matcher(problem.code()).matches();
    Predicate<Problem> ungenerated =
        unresolved.or(
            problem -> processors.hasLombok() && UNGENERATED.matcher(problem.code()).matches());
    if (processors.areBlocked() && problems.stream().anyMatch(ungenerated)) {
      processors.askForTrust();
      if (processors.hasLombok()) {
        problems.removeIf(ungenerated);
        problems.add(
            aboutFile(
                text,
                Severity.WARNING,
                "Lombok does not run until this folder is trusted, so names are not checked; choose Build > Trust This Folder"));
      }
    }
    Optional<Problem> library =
        problems.stream()
            .filter(unresolved)
            .filter(
                problem ->
                    problem.code().endsWith("doesnt.exist")
                        && skeleton.imports().stream()
                            .anyMatch(each -> each.span().touches(problem.span().start())))
            .findFirst();
    if (source.unit().origin() == Unit.Origin.LOOSE && library.isPresent()) {
      problems.removeIf(unresolved);
      problems.add(
          new Problem(
              Severity.WARNING,
              library.get().span(),
              library.get().message()
                  + "; this file is in no solution, so its libraries are unknown and names are not checked",
              ""));
    }
  }

  /** A problem of the whole file, placed on its first word. */
  static Problem aboutFile(String text, Severity severity, String message) {
    Lexer lexer = new Lexer(text);
    lexer.nextCode();
    return new Problem(severity, new Span(lexer.start(), lexer.end()), message, "");
  }

  /** On one line. */
  public static String messageOf(Diagnostic<? extends JavaFileObject> diagnostic) {
    return diagnostic
        .getMessage(Locale.ROOT)
        .lines()
        .map(line -> line.strip().replaceFirst(": +", ": ").replaceFirst(";$", ""))
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("; "))
        .replaceFirst(
            "^cannot find symbol; symbol: (.*?)(; location: .*)?$", "cannot find symbol: $1");
  }

  private static Problem problem(Syntax syntax, Diagnostic<? extends JavaFileObject> diagnostic) {
    return new Problem(
        diagnostic.getKind() == Diagnostic.Kind.ERROR ? Severity.ERROR : Severity.WARNING,
        spanOf(syntax, diagnostic),
        messageOf(diagnostic),
        Objects.toString(diagnostic.getCode(), ""));
  }

  /**
   * The compiler blames whole classes and statements, where a name or a token is easier to find.
   */
  private static Span spanOf(Syntax syntax, Diagnostic<? extends JavaFileObject> diagnostic) {
    String text = syntax.text();
    int at = (int) Math.max(0, Math.min(diagnostic.getPosition(), text.length()));
    int start = (int) diagnostic.getStartPosition();
    int end = (int) Math.min(diagnostic.getEndPosition(), text.length());
    Lexer lexer = new Lexer(text, at);
    if (start >= 0 && end > start) {
      TreePath path = syntax.covering(new Span(start, end));
      Tree tree = path.getLeaf();
      Span name =
          tree instanceof MemberSelectTree && diagnostic.getCode().endsWith("doesnt.exist")
              ? null
              : syntax.nameOf(path);
      if (name != null
          && syntax.start(tree) == start
          && (tree instanceof ExpressionTree || at <= name.end())) {
        return name;
      } else if (end <= Lines.end(text, start) && text.charAt(end - 1) != '}') {
        return new Span(start, end);
      }
    }
    if (lexer.nextCode()
        && lexer.start() == at
        && (end > start || !diagnostic.getCode().contains("expected"))) {
      return new Span(at, Math.min(lexer.end(), Lines.end(text, at)));
    }
    int last =
        text.substring(0, Math.min(text.length(), at + (lexer.start() == at ? 1 : 0)))
            .stripTrailing()
            .length();
    return new Span(Math.max(0, last - 1), last);
  }
}
