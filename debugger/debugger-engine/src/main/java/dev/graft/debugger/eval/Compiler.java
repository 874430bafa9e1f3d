package dev.graft.debugger.eval;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.graft.core.api.DiagnosticException;
import dev.graft.debugger.code.SourceText;
import dev.graft.debugger.jdi.Jdi;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;

/** Has javac check and compile an expression, as the body of a class made for it. */
final class Compiler {
  /** The source of such a class, and the slots that its method takes. */
  private record Unit(String source, List<String> slots) {}

  private static final int MAX_LENGTH = 10_000;
  private static final String MISSING = "$missing";
  private static final Pattern IMPORT =
      Pattern.compile("\\bimport\\s+(static\\s+)?([\\p{L}\\d_$.]+?)\\.([\\p{L}\\d_$]+|\\*)\\s*;");

  /** What people use in a watch without the file's having imported it. */
  private static final List<String> HANDY =
      List.of("java.util", "java.util.stream", "java.util.function");

  private final JavaCompiler javac;
  private final ClassView view;
  private final List<String> options;

  Compiler(JavaCompiler javac, ClassView view, int release) {
    this.javac = javac;
    this.view = view;
    options =
        List.of(
            "-proc:none",
            "-g:none",
            "-nowarn",
            "-Xlint:none",
            "-XDstringConcat=inline",
            "-source",
            String.valueOf(release),
            "-target",
            String.valueOf(release));
  }

  /** {@code signature} is the type that the value must fit, or the empty string. */
  Compiled compile(String expression, Scope scope, Optional<Path> source, String signature) {
    Unit unit = unit(expression, scope, source, signature, false);
    Optional<Diagnostic<? extends JavaFileObject>> error = generate(unit);
    if (error.isPresent() && error.get().getCode().contains("void") && signature.isEmpty()) {
      unit = unit(expression, scope, source, signature, true);
      error = generate(unit);
    }
    if (error.isPresent()) {
      throw explained(error.get());
    }
    return new Compiled(view.takeOutput(), unit.slots(), view);
  }

  private Optional<Diagnostic<? extends JavaFileObject>> generate(Unit unit) {
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    view.takeOutput();
    guarded(() -> task(unit.source(), found).call());
    return firstError(found);
  }

  /**
   * The members that can follow {@code receiver} and a dot; a method's name ends in a parenthesis.
   */
  Stream<String> members(String receiver, Scope scope, Optional<Path> source) {
    JavacTask task =
        task(
            unit(receiver + "." + MISSING, scope, source, "", false).source(),
            new DiagnosticCollector<>());
    CompilationUnitTree unit = guarded(task::parse).iterator().next();
    guarded(task::analyze);
    Trees trees = Trees.instance(task);
    List<String> names = new ArrayList<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void nothing) {
        if (!tree.getIdentifier().contentEquals(MISSING)) {
          return super.visitMemberSelect(tree, null);
        }
        TreePath path = new TreePath(getCurrentPath(), tree.getExpression());
        TypeMirror type = trees.getTypeMirror(path);
        boolean statics = trees.getElement(path) instanceof TypeElement;
        if (type != null && type.getKind() == TypeKind.ARRAY) {
          names.add("length");
        } else if (type != null
            && (type.getKind() == TypeKind.DECLARED || type.getKind() == TypeKind.TYPEVAR)
            && task.getTypes().asElement(task.getTypes().erasure(type))
                instanceof TypeElement owner) {
          task.getElements().getAllMembers(owner).stream()
              .filter(
                  member ->
                      member.getModifiers().contains(Modifier.STATIC) == statics
                          && member.getKind() != ElementKind.CONSTRUCTOR)
              .forEach(
                  member ->
                      names.add(
                          member.getSimpleName()
                              + (member.getKind() == ElementKind.METHOD ? "(" : "")));
        }
        return null;
      }
    }.scan(unit, null);
    return names.stream().filter(name -> !name.contains("$"));
  }

  Stream<String> names(Scope scope) {
    return new Surroundings(view, scope).all();
  }

  private Unit unit(
      String expression, Scope scope, Optional<Path> source, String signature, boolean statement) {
    if (expression.length() > MAX_LENGTH) {
      throw Jdi.fault("an expression may have at most " + MAX_LENGTH + " characters");
    }
    String wrapped =
        "class E { Object e = (" + expression.strip().replaceFirst(";$", "") + "\n); }";
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    JavacTask task = task(wrapped, found);
    CompilationUnitTree parsed = guarded(task::parse).iterator().next();

    if (!(parsed.getTypeDecls().size() == 1
        && parsed.getTypeDecls().get(0) instanceof ClassTree holder
        && holder.getMembers().size() == 1
        && holder.getMembers().get(0) instanceof VariableTree field
        && field.getInitializer() instanceof ParenthesizedTree whole)) {
      throw Jdi.fault("this is not one expression");
    }
    if (firstError(found).isPresent()) {
      throw explained(firstError(found).get());
    }
    Surroundings around = new Surroundings(view, scope);
    Rewriter rewriter = new Rewriter(around, parsed, Trees.instance(task).getSourcePositions());
    String text = guarded(() -> rewriter.rewrite(whole.getExpression(), wrapped));
    String body =
        statement
            ? text + ";"
            : signature.isEmpty()
                ? "$out(" + text + ");"
                : around.names().of(signature) + " $value = " + text + "; $out($value);";
    String parameters =
        around.used().stream().map(around::parameter).collect(Collectors.joining(", "));

    // In the frame's own package, lambdas can name whatever the code there can.
    String home = Jdi.packageOf(scope.type().name());
    boolean atHome =
        !home.isEmpty() && !Jdi.isOfTheJdk(home + ".") && scope.type().classLoader() != null;
    return new Unit(
        (atHome ? "package " + home + ";\n" : "")
            + imports(rewriter.unresolved(), home, atHome, source)
            + "class Graft$Eval"
            + Long.toHexString(ThreadLocalRandom.current().nextLong())
            + " {\n"
            + Stream.of(
                    "Object", "boolean", "byte", "char", "short", "int", "long", "float", "double")
                .map(type -> "static void $out(" + type + " value) {}\n")
                .collect(Collectors.joining())
            + "static "
            + around.names().typeParameters()
            + " void $run("
            + parameters
            + ") throws Throwable {\n"
            + body
            + "\n}\n"
            + (rewriter.makesCode() ? Injection.HELPER : "")
            + "}\n",
        around.used());
  }

  /** Only those that the expression needs, so that one which no longer resolves does no harm. */
  private String imports(Set<String> names, String home, boolean atHome, Optional<Path> source) {
    List<java.util.regex.MatchResult> written =
        names.isEmpty()
            ? List.of()
            : source
                .map(file -> IMPORT.matcher(SourceText.read(file).head()).results().toList())
                .orElse(List.of());
    Set<String> imports = new LinkedHashSet<>();
    for (String name : names) {
      List<String> single =
          written.stream()
              .filter(line -> line.group(3).equals(name))
              .map(java.util.regex.MatchResult::group)
              .toList();
      imports.addAll(single);
      if (single.isEmpty()) {
        Stream.of(
                Stream.of(home, "java.lang"),
                written.stream()
                    .filter(line -> line.group(3).equals("*"))
                    .map(line -> line.group(2)),
                HANDY.stream())
            .flatMap(Function.identity())
            .filter(
                place ->
                    view.node((place.isEmpty() ? "" : place.replace('.', '/') + "/") + name)
                        .isPresent())
            .findFirst()
            .ifPresentOrElse(
                place ->
                    imports.add(
                        place.isEmpty() || (atHome && place.equals(home))
                            ? ""
                            : "import " + place + "." + name + ";"),
                () ->
                    written.stream()
                        .filter(line -> line.group(3).equals("*"))
                        .forEach(line -> imports.add(line.group())));
      }
    }
    return String.join("\n", imports) + "\n";
  }

  private JavacTask task(String source, DiagnosticCollector<JavaFileObject> found) {
    JavaFileObject file =
        new SimpleJavaFileObject(
            URI.create("memory:///Expression.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean lenient) {
            return source;
          }
        };
    return (JavacTask)
        javac.getTask(java.io.Writer.nullWriter(), view, found, options, null, List.of(file));
  }

  private static <T> T guarded(Callable<T> work) {
    try {
      return work.call();
    } catch (DiagnosticException e) {
      throw e;
    } catch (Exception | StackOverflowError e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw cause instanceof DiagnosticException known
          ? known
          : new DiagnosticException(
              null,
              cause instanceof StackOverflowError
                  ? "the expression is nested too deeply"
                  : "the compiler failed: " + cause,
              e);
    }
  }

  private static Optional<Diagnostic<? extends JavaFileObject>> firstError(
      DiagnosticCollector<JavaFileObject> found) {
    return found.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
        .findFirst();
  }

  /** javac's message in one line, without what it says of the class that was made up. */
  private static DiagnosticException explained(Diagnostic<?> error) {
    return Jdi.fault(
        error
            .getMessage(Locale.ROOT)
            .lines()
            .map(
                line ->
                    line.strip()
                        .replaceAll("\\s+", " ")
                        .replaceFirst("^symbol: ", "")
                        .replaceAll("\\$this\\d+", "this"))
            .filter(line -> !line.contains("Graft$Eval"))
            .limit(3)
            .collect(Collectors.joining(": "))
            .replace(": location: ", " in "));
  }
}
