package dev.graft.solution.build;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.graft.solution.api.MainClass;
import dev.graft.solution.api.Target;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Notes the classes that can be run, while the compiler has them at hand. */
final class MainClassFinder implements TaskListener {
  /** Since Java 25, {@code main} needs neither to be public and static nor to take arguments. */
  private static final boolean SIMPLE_MAINS = Runtime.version().feature() >= 25;

  private final JavacTask task;
  private final Target target;
  private final Map<String, MainClass> found = new TreeMap<>();

  MainClassFinder(JavacTask task, Target target) {
    this.task = task;
    this.target = target;
  }

  List<MainClass> found() {
    return List.copyOf(found.values());
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ANALYZE
        && event.getTypeElement() != null
        && "file".equals(event.getSourceFile().toUri().getScheme())) {
      visit(event.getTypeElement(), Path.of(event.getSourceFile().getName()));
    }
  }

  private void visit(TypeElement type, Path source) {
    if (hasMain(type)) {
      String name = task.getElements().getBinaryName(type).toString();
      found.put(name, new MainClass(name, target, source));
    }
    for (TypeElement nested : ElementFilter.typesIn(type.getEnclosedElements())) {
      visit(nested, source);
    }
  }

  private boolean hasMain(TypeElement type) {
    // A broken source can inherit from itself.
    Set<TypeElement> seen = new HashSet<>();
    TypeElement owner = type;
    while (seen.add(owner)) {
      for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
        if (method.getSimpleName().contentEquals("main") && canStart(type, method)) {
          return true;
        }
      }
      if (owner.getSuperclass() instanceof DeclaredType parent) {
        owner = (TypeElement) parent.asElement();
      }
    }
    return false;
  }

  private boolean canStart(TypeElement type, ExecutableElement main) {
    Set<Modifier> modifiers = main.getModifiers();
    boolean takesStrings =
        main.getParameters().size() == 1 && isStringArray(main.getParameters().get(0).asType());
    if (main.getReturnType().getKind() != TypeKind.VOID) {
      return false;
    }
    if (!SIMPLE_MAINS) {
      return takesStrings && modifiers.containsAll(Set.of(Modifier.PUBLIC, Modifier.STATIC));
    }
    return (takesStrings || main.getParameters().isEmpty())
        && !modifiers.contains(Modifier.PRIVATE)
        && (modifiers.contains(Modifier.STATIC)
            || !type.getModifiers().contains(Modifier.ABSTRACT));
  }

  private static boolean isStringArray(TypeMirror type) {
    return type instanceof ArrayType array
        && array.getComponentType() instanceof DeclaredType component
        && ((TypeElement) component.asElement())
            .getQualifiedName()
            .contentEquals("java.lang.String");
  }
}
