package dev.graft.java.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.DocSourcePositions;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import dev.graft.core.api.Location;
import dev.graft.java.text.Lexer;
import dev.graft.java.text.LineTable;
import dev.graft.java.text.Skeleton;
import dev.graft.language.api.Document;
import dev.graft.language.api.Span;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** The tree of one file, and where its parts stand. */
public class Syntax {
  private static final int LONG_CHAIN = 32;

  private final Document document;
  private final CompilationUnitTree tree;
  private final DocTrees trees;
  private final DocSourcePositions positions;
  private final List<Diagnostic<? extends JavaFileObject>> diagnostics;
  private final IdentityHashMap<Tree, Integer> chainStarts = new IdentityHashMap<>();
  private @Nullable LineTable lines;
  private @Nullable String packageName;
  private @Nullable List<Skeleton.Import> imports;

  Syntax(
      JavacTask task,
      Document document,
      CompilationUnitTree tree,
      List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    this.document = document;
    this.tree = tree;
    this.diagnostics = diagnostics;
    trees = DocTrees.instance(task);
    positions = trees.getSourcePositions();
  }

  /** Parses a document, whose missing braces are mended first. */
  public static Syntax parse(Document document) {
    return parse(document, Skeleton.of(document.text()).keeping(body -> true));
  }

  /**
   * Parses {@code text} in the place of a document, in the newest language that the compiler knows.
   */
  public static Syntax parse(Document document, String text) {
    List<Diagnostic<? extends JavaFileObject>> diagnostics = new ArrayList<>();
    List<String> options =
        List.of(
            "-proc:none",
            "--enable-preview",
            "-source",
            String.valueOf(Runtime.version().feature()),
            "-XDallowStringFolding=false");
    JavaCompiler compiler = Compilation.compiler();
    try (JavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  Writer.nullWriter(),
                  files,
                  diagnostics::add,
                  options,
                  null,
                  List.of(MemoryFile.of(document.file(), text)));
      task.setLocale(Locale.ROOT);
      return new Syntax(task, document, task.parse().iterator().next(), diagnostics);
    } catch (IOException | RuntimeException | AssertionError | StackOverflowError e) {
      throw Compilation.crash(document.file(), e);
    }
  }

  public final Document document() {
    return document;
  }

  public final Path file() {
    return document.file();
  }

  public final String text() {
    return document.text();
  }

  public final CompilationUnitTree tree() {
    return tree;
  }

  public final DocTrees trees() {
    return trees;
  }

  /** What the compiler has said of this file so far. */
  public final List<Diagnostic<? extends JavaFileObject>> diagnostics() {
    return diagnostics;
  }

  public final String packageName() {
    if (packageName == null) {
      packageName = Objects.toString(tree.getPackageName(), "");
    }
    return packageName;
  }

  /** Those of the document, whether or not the compiler was shown them. */
  public final List<Skeleton.Import> imports() {
    if (imports == null) {
      imports = Skeleton.importsOf(text());
    }
    return imports;
  }

  public final Location locate(int offset) {
    if (lines == null) {
      lines = new LineTable(text());
    }
    return lines.locate(file(), offset);
  }

  /** Negative for what the compiler has made up. */
  public final int start(Tree part) {
    Tree link = part;
    for (int length = 0; link != null && length < LONG_CHAIN; length++) {
      link = leftPart(link);
    }
    return link == null ? (int) positions.getStartPosition(tree, part) : startOfChain(part);
  }

  /** The compiler goes down the whole of a chain such as a + b + c for the start of each link. */
  private int startOfChain(Tree part) {
    List<Tree> links = new ArrayList<>();
    Tree first = part;
    for (Tree left = part; left != null && !chainStarts.containsKey(first); left = leftPart(left)) {
      links.add(left);
      first = left;
    }
    Integer known = chainStarts.get(first);
    int start = known != null ? known : (int) positions.getStartPosition(tree, first);
    links.forEach(link -> chainStarts.put(link, start));
    return start;
  }

  private static @Nullable Tree leftPart(Tree part) {
    return switch (part.getKind()) {
      case MEMBER_SELECT -> ((MemberSelectTree) part).getExpression();
      case METHOD_INVOCATION -> ((MethodInvocationTree) part).getMethodSelect();
      case ARRAY_ACCESS -> ((ArrayAccessTree) part).getExpression();
      case ARRAY_TYPE -> ((ArrayTypeTree) part).getType();
      case PARAMETERIZED_TYPE -> ((ParameterizedTypeTree) part).getType();
      case INSTANCE_OF -> ((InstanceOfTree) part).getExpression();
      case NEW_CLASS -> ((NewClassTree) part).getEnclosingExpression();
      case POSTFIX_INCREMENT, POSTFIX_DECREMENT -> ((UnaryTree) part).getExpression();
      default -> part instanceof BinaryTree operation ? operation.getLeftOperand() : null;
    };
  }

  /** Negative for what the compiler has made up. */
  public final int end(Tree part) {
    return (int) positions.getEndPosition(tree, part);
  }

  /** Whether a tree stands in the text, unlike a default constructor. */
  public final boolean isWritten(Tree part) {
    return start(part) >= 0 && end(part) > start(part) && end(part) <= text().length();
  }

  public final Span span(Tree part) {
    int start = Math.min(Math.max(0, start(part)), text().length());
    return new Span(start, Math.min(Math.max(start, end(part)), text().length()));
  }

  public final String text(Tree part) {
    return text(span(part));
  }

  public final String text(Span span) {
    return text().substring(span.start(), span.end());
  }

  /** Where the name that a tree declares or refers to stands; null if it is not written. */
  public final @Nullable Span nameOf(TreePath path) {
    Tree part = path.getLeaf();
    if (part instanceof IdentifierTree identifier) {
      return isWritten(part) ? word(start(part), identifier.getName()) : null;
    } else if (part instanceof MemberSelectTree select) {
      return word(end(part) - select.getIdentifier().length(), select.getIdentifier());
    } else if (part instanceof MemberReferenceTree reference) {
      CharSequence name = reference.getName().contentEquals("<init>") ? "new" : reference.getName();
      return word(end(part) - name.length(), name);
    } else if (part instanceof VariableTree variable) {
      // That of an enum's constant is where its annotations begin.
      Span name = word(Internals.position(part), variable.getName());
      return name != null || !isWritten(part) || !isWritten(variable.getModifiers())
          ? name
          : wordAfter(end(variable.getModifiers()), variable.getName());
    } else if (part instanceof MethodTree method && isWritten(part)) {
      return word(
          Internals.position(part),
          method.getReturnType() == null
                  && path.getParentPath().getLeaf() instanceof ClassTree owner
              ? owner.getSimpleName()
              : method.getName());
    } else if (part instanceof TypeParameterTree parameter) {
      List<? extends Tree> annotations = parameter.getAnnotations();
      return wordAfter(
          annotations.isEmpty() ? start(part) : end(annotations.get(annotations.size() - 1)),
          parameter.getName());
    } else if (part instanceof ClassTree type && isWritten(part)) {
      return wordAfter(Math.max(start(part), end(type.getModifiers())), type.getSimpleName());
    }
    return null;
  }

  private @Nullable Span wordAfter(int offset, CharSequence name) {
    Lexer lexer = new Lexer(text(), Math.max(0, offset));
    for (int left = 3; left > 0 && lexer.nextCode(); left--) {
      if (lexer.is(name.toString())) {
        return new Span(lexer.start(), lexer.end());
      }
    }
    return null;
  }

  private @Nullable Span word(int start, CharSequence name) {
    int end = start + name.length();
    return start >= 0
            && end > start
            && text().startsWith(name.toString(), start)
            && Lexer.wordEnd(text(), start) == end
        ? new Span(start, end)
        : null;
  }

  /** The innermost tree that holds all of a span. */
  public final TreePath covering(Span span) {
    TreePath[] found = {new TreePath(tree)};
    new Walker() {
      @Override
      protected boolean enter(TreePath path) {
        Tree part = path.getLeaf();
        if (end(part) < 0 || part.equals(tree)) {
          return true;
        }
        boolean holds = start(part) <= span.start() && span.end() <= end(part);
        if (holds
            && (end(part) - start(part) <= span(found[0].getLeaf()).length()
                || found[0].getLeaf().equals(tree))) {
          found[0] = path;
        }
        return holds;
      }
    }.walk(found[0]);
    return found[0];
  }

  /** The innermost tree of a kind, from {@code path} outwards. */
  public static @Nullable TreePath enclosing(@Nullable TreePath path, Class<? extends Tree> kind) {
    TreePath at = path;
    while (at != null && !kind.isInstance(at.getLeaf())) {
      at = at.getParentPath();
    }
    return at;
  }

  /** Null for a tree that declares nothing. */
  public static @Nullable ModifiersTree modifiersOf(Tree tree) {
    return tree instanceof ClassTree type
        ? type.getModifiers()
        : tree instanceof MethodTree method
            ? method.getModifiers()
            : tree instanceof VariableTree variable ? variable.getModifiers() : null;
  }

  /** The last part of a name; empty for a tree that is no name. */
  public static String simpleName(Tree name) {
    return name instanceof MemberSelectTree select
        ? select.getIdentifier().toString()
        : name instanceof IdentifierTree plain ? plain.getName().toString() : "";
  }
}
