package dev.graft.forms.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.graft.forms.model.FormEdits;
import dev.graft.forms.model.Node;
import dev.graft.forms.model.Refusal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** A Java source that holds a form between two marker comments. {@link Rewrite} changes it. */
public final class FormSource {
  static final int FORMAT = 1;
  private static final int MAX_LENGTH = 2_000_000;
  private static final Pattern BEGIN =
      Pattern.compile("// <designer format=\"(\\d{1,9})\"(?: checksum=\"(\\w*)\")?>");
  private static final String END = "// </designer>";
  private static final Set<String> RESERVED =
      Set.of("cell", "grid", "event", "java", "javax", "com", "org", "net");

  /** Something that the user wrote in the generated part, and that is no part of the form. */
  record Foreign(int start, int end, String prelude) {
    Foreign(int start, int end) {
      this(start, end, "");
    }
  }

  /**
   * The generated part: its two comments, and what is handwritten between them.
   *
   * @param kept the end of the method, which holds the code that was kept earlier
   */
  record Generated(
      Token begin,
      Token end,
      String indent,
      List<Foreign> members,
      List<Foreign> statements,
      Foreign kept) {}

  private final JavaText source;
  private final Predicate<String> exists;
  private final List<Token> tokens;
  private final Token begin;
  private final Token end;
  private final ClassTree owner;
  private final String indent;
  private final List<Foreign> members = new ArrayList<>();
  private final List<Foreign> statements = new ArrayList<>();
  private final Foreign kept;
  private final Node form;
  private final boolean editedByHand;

  /**
   * Reads a form.
   *
   * @param exists whether the class path has a class, for imports that end in a star
   */
  public static FormSource read(String text, Predicate<String> exists) throws Unreadable {
    if (text.length() > MAX_LENGTH) {
      throw new Unreadable(0, "The designer opens sources of up to 2,000,000 characters.");
    }
    return new FormSource(JavaText.parse(text), exists);
  }

  private FormSource(JavaText source, Predicate<String> exists) throws Unreadable {
    this.source = source;
    this.exists = exists;
    tokens = Token.in(source.text());
    begin = only(tokens, "// <designer ");
    end = only(tokens, END);
    Matcher header = BEGIN.matcher(begin.text().strip());
    if (!header.matches() || Integer.parseInt(header.group(1)) != FORMAT) {
      throw new Unreadable(
          begin.start(),
          "This designer reads format " + FORMAT + ", and the form starts with " + begin.text());
    }
    owner = owner(source, begin, end);
    String before =
        source.text().substring(source.text().lastIndexOf('\n', begin.start()) + 1, begin.start());
    indent = before.isBlank() ? before : "    ";
    TypeNames types = new TypeNames(source, exists, Set.of());
    FormReader reader = new FormReader(types, types.resolve(owner.getExtendsClause()));
    kept = read(reader);
    form = reader.form();
    if (form.depth() > FormEdits.MAX_DEPTH) {
      throw new Unreadable(begin.start(), "A form may nest " + FormEdits.MAX_DEPTH + " deep.");
    }
    // A template cannot know the checksum, so there the form itself tells what to expect.
    String expected =
        header.group(2) != null
            ? header.group(2)
            : Token.checksum(Token.in(generate(form, types, UTF_8)));
    editedByHand =
        !members.isEmpty()
            || !statements.isEmpty()
            || !expected.equals(
                Token.checksum(
                    tokens.stream()
                        .filter(token -> token.isWithin(begin.end(), kept.start()))
                        .toList()));
  }

  private static Token only(List<Token> tokens, String start) throws Unreadable {
    List<Token> found = tokens.stream().filter(token -> token.text().startsWith(start)).toList();
    if (found.size() != 1) {
      throw new Unreadable(
          found.isEmpty() ? 0 : found.get(1).start(),
          "A form has one comment that starts with "
              + start.strip()
              + ", and this source has "
              + found.size()
              + ".");
    }
    return found.get(0);
  }

  private static ClassTree owner(JavaText source, Token begin, Token end) throws Unreadable {
    ClassTree type = source.classAround(source.unit().getTypeDecls(), begin.start()).orElse(null);
    if (type == null
        || type.getExtendsClause() == null
        || end.start() < begin.start()
        || source.end(type) < end.start()
        || type.getMembers().stream()
            .anyMatch(
                member ->
                    Stream.of(begin, end)
                        .anyMatch(
                            mark -> mark.isWithin(source.start(member), source.end(member))))) {
      throw new Unreadable(
          begin.start(),
          "The designer's two comments must stand, in order, among the members of a class that extends a frame, a dialog or a panel.");
    }
    return type;
  }

  /** Returns the end of the method, which holds the handwritten code that was kept earlier. */
  private Foreign read(FormReader reader) throws Unreadable {
    BlockTree body = null;
    int last = begin.end();
    for (Tree member : owner.getMembers()) {
      if (source.start(member) > begin.start() && source.end(member) <= end.start()) {
        if (member instanceof MethodTree method
            && method.getName().contentEquals(FormWriter.METHOD)
            && method.getParameters().isEmpty()
            && method.getThrows().isEmpty()
            && method.getModifiers().toString().strip().equals("private")) {
          body = method.getBody();
        } else if (!reader.declare(member)) {
          members.add(new Foreign(last, source.end(member)));
        }
        last = source.end(member);
      }
    }
    if (body == null) {
      throw new Unreadable(
          begin.start(),
          "The generated part must declare: private void " + FormWriter.METHOD + "()");
    }
    if (reader.size() > FormEdits.MAX_COMPONENTS) {
      throw new Unreadable(
          begin.start(), "A form may have " + FormEdits.MAX_COMPONENTS + " components.");
    }
    int open = source.start(body);
    int close = source.end(body) - 1;
    List<? extends StatementTree> all = body.getStatements();
    int keptFrom =
        tokens.stream()
            .filter(
                token ->
                    token.isWithin(open, close)
                        && token.text().strip().equals(FormWriter.KEPT)
                        && all.stream()
                            .noneMatch(
                                statement ->
                                    token.isWithin(source.start(statement), source.end(statement))))
            .mapToInt(Token::start)
            .findFirst()
            .orElse(close);
    for (StatementTree statement :
        reader.read(all.stream().filter(each -> source.start(each) < keptFrom).toList())) {
      statements.add(
          new Foreign(source.start(statement), source.end(statement), reader.preludeOf(statement)));
    }
    Foreign tail = new Foreign(keptFrom, close);
    List<Foreign> saved =
        Stream.of(members, statements, List.of(tail)).flatMap(List::stream).toList();
    for (Token token : tokens) {
      if (token.isComment()
          && token.isWithin(begin.end(), end.start())
          && saved.stream().noneMatch(part -> token.isWithin(part.start(), part.end()))) {
        statements.add(new Foreign(token.start(), token.end()));
      }
    }
    statements.sort(Comparator.comparingInt(Foreign::start));
    return tail;
  }

  public String text() {
    return source.text();
  }

  public Node form() {
    return form;
  }

  public String className() {
    return owner.getSimpleName().toString();
  }

  /** The package as a folder, with a slash at each end. */
  public String packagePath() {
    return source.unit().getPackageName() == null
        ? "/"
        : "/" + source.unit().getPackageName().toString().replace('.', '/') + "/";
  }

  /** Whether the generated part is not as the designer left it. */
  public boolean isEditedByHand() {
    return editedByHand;
  }

  /** The handwritten pieces of the generated part that the designer cannot show. */
  public List<String> foreignCode() {
    return Stream.concat(members.stream(), statements.stream())
        .map(part -> textOf(part).strip())
        .toList();
  }

  /** Where to look for a hand edit. */
  public int editOffset() {
    return Stream.concat(statements.stream(), members.stream())
        .mapToInt(Foreign::end)
        .findFirst()
        .orElse(begin.start());
  }

  Generated generated() {
    return new Generated(begin, end, indent, members, statements, kept);
  }

  /** The names of types, for new code that must not capture a handwritten one. */
  TypeNames typeNames() {
    return new TypeNames(
        source, exists, words(token -> isHandwritten(token) && !token.isComment()));
  }

  String textOf(Foreign part) {
    return text().substring(part.start(), part.end());
  }

  boolean isHandwritten(Token token) {
    List<? extends ImportTree> imports = source.unit().getImports();
    return (imports.isEmpty() || token.start() >= source.end(imports.get(imports.size() - 1)))
        && (!token.isWithin(begin.start(), end.end())
            || token.isWithin(kept.start(), kept.end())
            || Stream.concat(members.stream(), statements.stream())
                .anyMatch(part -> token.isWithin(part.start(), part.end())));
  }

  /** Comments count, since Javadoc needs imports too. */
  Set<String> words(Predicate<Token> which) {
    return tokens.stream()
        .filter(which)
        .flatMap(
            token ->
                token.isComment()
                    ? Stream.of(token.text().split("(?U)\\W+"))
                    : Stream.of(token.text()))
        .collect(Collectors.toSet());
  }

  List<Token> uses(String name) {
    return IntStream.range(0, tokens.size())
        .filter(
            i ->
                tokens.get(i).text().equals(name)
                    && isHandwritten(tokens.get(i))
                    && Token.isVariable(tokens, i)
                    && !tokens.get(i - 1).text().equals("::"))
        .mapToObj(tokens::get)
        .toList();
  }

  public boolean isUsedByHand(String name) {
    return !uses(name).isEmpty();
  }

  private Set<String> fieldNames() {
    return owner.getMembers().stream()
        .filter(VariableTree.class::isInstance)
        .map(field -> ((VariableTree) field).getName().toString())
        .collect(Collectors.toSet());
  }

  /** The names that a new component cannot have. */
  public Set<String> takenNames() {
    return Stream.concat(RESERVED.stream(), fieldNames().stream()).collect(Collectors.toSet());
  }

  /** Throws a {@link Refusal} unless a component can be given this name. */
  public void checkRename(String from, String to) {
    checkName(to);
    if (takenNames().contains(to) || (isUsedByHand(from) && isUsedByHand(to))) {
      throw new Refusal("The name " + to + " is taken.");
    }
  }

  /** Throws a {@link Refusal} unless this can name a field or a method. */
  public static void checkName(String name) {
    if (!SourceVersion.isIdentifier(name)
        || SourceVersion.isKeyword(name)
        || name.equals("yield")
        || !Character.isLowerCase(name.codePointAt(0))) {
      throw new Refusal("A name is a Java identifier that starts with a small letter.");
    }
  }

  /** Where the caret goes in a handwritten method: at the end of the first line of its body. */
  public OptionalInt bodyOf(String name) {
    for (Tree member : owner.getMembers()) {
      if (member instanceof MethodTree method
          && method.getName().contentEquals(name)
          && method.getParameters().size() == 1
          && method.getBody() != null) {
        int lineEnd =
            text().indexOf('\n', text().indexOf('\n', source.start(method.getBody())) + 1);
        return OptionalInt.of(
            lineEnd > 0 && lineEnd < source.end(method)
                ? lineEnd
                : source.start(method.getBody()) + 1);
      }
    }
    return OptionalInt.empty();
  }

  String unit() {
    return source.unit().getTypeDecls().contains(owner) && !indent.isEmpty()
        ? indent
        : indent.contains("\t") ? "\t" : "    ";
  }

  String generate(Node next, TypeNames types, Charset charset) {
    Set<String> keptWords =
        words(
            token ->
                token.isWithin(begin.end(), end.start())
                    && !token.isComment()
                    && isHandwritten(token));
    return new FormWriter(new ValueWriter(types::shorten, charset), unit())
        .write(next, indent, keptWords);
  }
}
