package dev.graft.debugger.eval;

import com.sun.jdi.Value;
import dev.graft.debugger.jdi.Remote;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** An expression's bytecode, ready to run wherever its scope's place recurs. */
final class Compiled {
  private final List<ClassNode> classes;
  private final List<String> slots;
  private final MethodNode code;
  private final Injection injection;

  /**
   * The first of {@code classes} has the method {@code $run}, whose parameters are {@code slots}.
   */
  Compiled(List<ClassNode> classes, List<String> slots, ClassView view) {
    this.classes = classes;
    this.slots = slots;
    code =
        classes.get(0).methods.stream()
            .filter(method -> method.name.equals("$run"))
            .findFirst()
            .orElseThrow();
    injection = new Injection(classes, code, view);
  }

  @Nullable Value run(Scope scope, Remote remote) {
    return new Interpreter(
            code,
            slots,
            scope,
            remote,
            name -> {
              if (classes.stream().anyMatch(own -> own.name.equals(name))) {
                injection.define(scope.type(), remote);
              }
            },
            classes.get(0).name)
        .run();
  }
}
