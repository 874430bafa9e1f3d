package dev.graft.java.text;

import dev.graft.language.api.Lines;
import dev.graft.language.api.Span;
import dev.graft.language.api.TextEdit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads and edits the imports of a text. */
public final class Imports {
  private static final Pattern JAVADOC_REFERENCE =
      Pattern.compile(
          "(?:@(?:link|linkplain|value|see|throws|exception)[\\s*]+|\\[)([\\p{L}\\p{N}_$.#]++(?:\\([^)]*+\\))?)");

  private Imports() {}

  /**
   * The edits that import these names, each beside its like. One may start with {@code static }.
   */
  public static List<TextEdit> adding(String text, Collection<String> names) {
    if (names.isEmpty()) {
      return List.of();
    }
    Skeleton skeleton = Skeleton.of(text);
    Set<String> missing = new TreeSet<>(names);
    skeleton.imports().forEach(each -> missing.remove(written(each)));
    if (skeleton.imports().isEmpty()) {
      String block =
          missing.stream().map(name -> "import " + name + ";").collect(Collectors.joining("\n"));
      int end = skeleton.packageEnd();
      return List.of(
          end > 0
              ? new TextEdit(Span.at(afterLine(text, end)), "\n\n" + block)
              : new TextEdit(Span.at(afterLicence(text)), block + "\n\n"));
    }
    List<TextEdit> edits = new ArrayList<>();
    for (String name : missing) {
      int best =
          skeleton.imports().stream()
              .mapToInt(each -> likeness(name, written(each)))
              .max()
              .orElseThrow();
      List<Skeleton.Import> like =
          skeleton.imports().stream()
              .filter(each -> likeness(name, written(each)) == best)
              .toList();
      Optional<Skeleton.Import> next =
          like.stream().filter(each -> written(each).compareTo(name) > 0).findFirst();
      String gap = best < 0 ? "\n\n" : "\n";
      edits.add(
          next.isPresent() && best >= 0
              ? new TextEdit(Span.at(next.get().span().start()), "import " + name + ";" + gap)
              : new TextEdit(
                  Span.at(afterLine(text, like.get(like.size() - 1).span().end())),
                  gap + "import " + name + ";"));
    }
    return edits;
  }

  /**
   * Some edits, and those that add these imports and remove the unwanted ones, over which edits are
   * dropped.
   */
  public static List<TextEdit> changing(
      String text,
      List<TextEdit> others,
      Collection<String> added,
      Predicate<Skeleton.Import> unwanted) {
    List<TextEdit> edits = new ArrayList<>(others);
    edits.addAll(adding(text, added));
    List<Span> removed = new ArrayList<>();
    for (Skeleton.Import each : Skeleton.of(text).imports()) {
      if (unwanted.test(each)) {
        Span span =
            Layout.whole(text, new Span(each.span().start(), afterLine(text, each.span().end())));
        boolean joins = !removed.isEmpty() && removed.get(removed.size() - 1).end() >= span.start();
        int start = joins ? removed.remove(removed.size() - 1).start() : span.start();
        // A group that goes altogether takes its blank line along.
        boolean group =
            (start == 0 || text.startsWith("\n\n", start - 2)) && text.startsWith("\n", span.end());
        removed.add(new Span(start, span.end() + (group ? 1 : 0)));
      }
    }
    for (Span span : removed) {
      List<TextEdit> inside =
          edits.stream()
              .filter(
                  edit -> edit.span().start() >= span.start() && edit.span().start() < span.end())
              .toList();
      edits.removeAll(inside);
      String kept =
          inside.stream()
              .filter(edit -> edit.span().length() == 0)
              .map(edit -> edit.text().strip() + "\n")
              .collect(Collectors.joining());
      edits.add(
          new TextEdit(
              span,
              kept + (!kept.isEmpty() && text.startsWith("\n\n", span.end() - 2) ? "\n" : "")));
    }
    return edits;
  }

  /** As it stands between the keyword and the semicolon. */
  public static String written(Skeleton.Import each) {
    return (each.isStatic() ? "static " : "") + each.name();
  }

  private static int likeness(String first, String second) {
    if (first.startsWith("static ") != second.startsWith("static ")) {
      return -1;
    }
    int shared = 0;
    for (int i = 0;
        i < Math.min(first.length(), second.length()) && first.charAt(i) == second.charAt(i);
        i++) {
      shared += first.charAt(i) == '.' ? 1 : 0;
    }
    return Math.min(shared, 1);
  }

  private static int afterLine(String text, int offset) {
    String rest = text.substring(offset, Lines.end(text, offset)).strip();
    return rest.isEmpty() || rest.startsWith("//") ? Lines.end(text, offset) : offset;
  }

  /** Where a package or an import belongs in a file that has none. */
  public static int afterLicence(String text) {
    Lexer lexer = new Lexer(text);
    while (lexer.next()
        && lexer.token() == Lexer.Token.COMMENT
        && text.startsWith("\n\n", lexer.end())) {
      // A comment with a blank line below it belongs to the file, not to the first class.
    }
    return lexer.start();
  }

  /**
   * The imports of one name each that the file uses neither in code nor in Javadoc, or has twice.
   */
  public static List<Skeleton.Import> unused(String text, List<Skeleton.Import> imports) {
    if (imports.isEmpty()) {
      return List.of();
    }
    Set<String> used = new HashSet<>();
    int first = imports.get(0).span().start();
    int last = imports.get(imports.size() - 1).span().end();
    Lexer lexer = new Lexer(text);
    for (boolean selected = false;
        lexer.next();
        selected = lexer.is('.') && !text.startsWith("..", lexer.start() - 1)) {
      if (lexer.token() == Lexer.Token.WORD
          && !selected
          && (lexer.start() < first || lexer.start() >= last)) {
        used.add(lexer.text());
      } else if (lexer.token() == Lexer.Token.COMMENT
          && (text.startsWith("/**", lexer.start()) || text.startsWith("///", lexer.start()))) {
        for (Matcher references = JAVADOC_REFERENCE.matcher(lexer.text()); references.find(); ) {
          String reference = references.group(1);
          Lexer.words(reference, (start, end) -> used.add(reference.substring(start, end)));
        }
      }
    }
    Set<String> seen = new HashSet<>();
    return imports.stream()
        .filter(
            each ->
                !seen.add(written(each))
                    || !(each.name().endsWith("*")
                        || each.name().startsWith("module ")
                        || used.contains(each.simpleName())))
        .toList();
  }
}
