package dev.graft.debugger.eval;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jdi.ClassLoaderReference;
import com.sun.jdi.StringReference;
import com.sun.jdi.Value;
import com.sun.jdi.VirtualMachine;
import dev.graft.core.api.DiagnosticException;
import dev.graft.debugger.code.Code;
import dev.graft.debugger.jdi.Jdi;
import dev.graft.debugger.jdi.Remote;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Evaluates the expressions of one session, and keeps what it has compiled. */
public final class Evaluator implements AutoCloseable {
  private record Key(Object place, String expression, String signature) {}

  private static final int MAX_KEPT = 500;
  private static final int OLDEST_RELEASE = 11;

  private final VirtualMachine vm;
  private final Code code;
  private final Map<Optional<ClassLoaderReference>, Compiler> compilers = new HashMap<>();
  private final List<StandardJavaFileManager> files = new ArrayList<>();
  private final Map<Key, Compiled> compiled = new HashMap<>();

  public Evaluator(VirtualMachine vm, Code code) {
    this.vm = vm;
    this.code = code;
  }

  /** {@code signature} is the type that the value must be assignable to, or the empty string. */
  public @Nullable Value evaluate(String expression, String signature, Scope scope, Remote remote) {
    Slot local = scope.slots().get(expression.strip());
    if (local != null && signature.isEmpty()) {
      return local.reader().get();
    } else if (expression.isBlank()) {
      throw Jdi.fault("the expression is empty");
    }
    Key key = new Key(scope.place(), expression, signature);
    Compiled known = compiled.get(key);
    if (known == null) {
      known = compiler(scope).compile(expression, scope, code.source(scope.type()), signature);
      if (compiled.size() == MAX_KEPT) {
        compiled.clear();
      }
      compiled.put(key, known);
    }
    return known.run(scope, remote);
  }

  public List<String> complete(String text, Scope scope) {
    int start = text.length();
    while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    String typed = text.substring(start);
    Stream<String> names =
        text.startsWith(".", start - 1)
            ? compiler(scope)
                .members(receiver(text.substring(0, start - 1)), scope, code.source(scope.type()))
            : compiler(scope).names(scope);
    return names
        .filter(name -> name.regionMatches(true, 0, typed, 0, typed.length()))
        .distinct()
        .sorted(
            Comparator.comparing((String name) -> !scope.slots().containsKey(name))
                .thenComparing(String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  /** The chain of names, calls and indexes that ends a text. */
  private static String receiver(String text) {
    int start = text.length();
    int depth = 0;
    boolean quoted = false;
    for (; start > 0; start--) {
      char c = text.charAt(start - 1);
      if (c == '"' && !text.startsWith("\\", start - 2)) {
        quoted = !quoted;
      } else if (!quoted) {
        depth += c == ')' || c == ']' ? 1 : c == '(' || c == '[' ? -1 : 0;
        if (depth < 0
            || (depth == 0 && "([.".indexOf(c) < 0 && !Character.isJavaIdentifierPart(c))) {
          break;
        }
      }
    }
    return (text.substring(0, start).endsWith("new ") ? "new " : "") + text.substring(start);
  }

  private Compiler compiler(Scope scope) {
    return compilers.computeIfAbsent(
        Optional.ofNullable(scope.type().classLoader()),
        loader -> {
          JavaCompiler javac = javax.tools.ToolProvider.getSystemJavaCompiler();
          if (javac == null) {
            throw Jdi.fault("Graft runs on a Java without a compiler; start it on a JDK");
          }
          StandardJavaFileManager manager =
              javac.getStandardFileManager(new DiagnosticCollector<>(), Locale.ROOT, UTF_8);
          files.add(manager);
          try {
            manager.setLocationFromPaths(
                StandardLocation.CLASS_PATH, code.classPath(loader.orElse(null)));
            otherJdk()
                .ifPresent(home -> manager.handleOption("--system", List.of(home).iterator()));
            return new Compiler(
                javac,
                new ClassView(manager, vm, loader.orElse(null)),
                Math.max(OLDEST_RELEASE, Math.min(Jdi.release(vm), Runtime.version().feature())));
          } catch (IOException e) {
            throw new DiagnosticException(
                null, "cannot read the program's classes: " + e.getMessage(), e);
          }
        });
  }

  /** The program's JDK, if it is of another release than Graft's and is one of this machine's. */
  private Optional<String> otherJdk() {
    return vm.classesByName("jdk.internal.util.StaticProperty").stream()
        .filter(
            type ->
                Jdi.release(vm) != Runtime.version().feature()
                    && type.fieldByName("JAVA_HOME") != null)
        .map(type -> type.getValue(type.fieldByName("JAVA_HOME")))
        .filter(StringReference.class::isInstance)
        .map(home -> ((StringReference) home).value())
        .filter(code::isJdk)
        .findFirst();
  }

  /** Forgets all that was compiled, and closes the jars; it can be used again. */
  @Override
  public void close() {
    compiled.clear();
    compilers.clear();
    for (StandardJavaFileManager manager : files) {
      Jdi.run(manager::close);
    }
    files.clear();
  }
}
