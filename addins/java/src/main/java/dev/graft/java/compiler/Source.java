package dev.graft.java.compiler;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.graft.java.project.Project;
import dev.graft.java.project.Unit;
import dev.graft.language.api.Document;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** A file whose names the compiler has resolved. */
public final class Source extends Syntax {
  private final Compilation compilation;
  private @Nullable Map<Element, TreePath> declarations;

  Source(
      Compilation compilation,
      Document document,
      CompilationUnitTree tree,
      List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    super(compilation.task, document, tree, diagnostics);
    this.compilation = compilation;
  }

  public Compilation compilation() {
    return compilation;
  }

  public Project project() {
    return compilation.project();
  }

  public Unit unit() {
    return compilation.unit();
  }

  public Elements elements() {
    return compilation.task.getElements();
  }

  public Types types() {
    return compilation.task.getTypes();
  }

  /** What a tree declares or refers to; null if that is nothing, or is unknown. */
  public @Nullable Element element(TreePath path) {
    Element element = trees().getElement(path);
    if (element == null || element.asType() == null || element.getKind() == ElementKind.OTHER) {
      return null;
    }
    // What the compiler makes up to get past an error lies in an erroneous class, or in none.
    Element owner = element;
    while (owner != null && !(owner instanceof QualifiedNameable)) {
      owner = owner.getEnclosingElement();
    }
    return owner == null
            || (owner instanceof TypeElement
                ? owner.asType().getKind() == TypeKind.ERROR
                : !owner.equals(element))
        ? null
        : element;
  }

  /** The type of an expression; null if it has none, or an unknown one. */
  public @Nullable TypeMirror type(TreePath path) {
    TypeMirror type = trees().getTypeMirror(path);
    return type == null
            || type.getKind() == TypeKind.ERROR
            || type.getKind() == TypeKind.NONE
            || type.getKind() == TypeKind.OTHER
        ? null
        : type;
  }

  public @Nullable TypeMirror type(TreePath parent, Tree child) {
    return type(new TreePath(parent, child));
  }

  /** The class around a tree, or the tree's own. */
  public @Nullable TypeElement classAt(@Nullable TreePath path) {
    TreePath found = enclosing(path, ClassTree.class);
    return found != null && element(found) instanceof TypeElement type ? type : null;
  }

  /** The type of a canonical name, if this file can see one. */
  public @Nullable TypeElement typeNamed(String name) {
    Element top = element(new TreePath(tree()));
    ModuleElement module = top == null ? null : elements().getModuleOf(top);
    return module == null
        ? elements().getTypeElement(name)
        : elements().getTypeElement(module, name);
  }

  /** Whether a type is, or is below, the class of this canonical name. */
  public boolean isA(TypeMirror type, String name) {
    TypeElement wanted = typeNamed(name);
    return wanted != null
        && type.getKind() == TypeKind.DECLARED
        && types().isSubtype(types().erasure(type), types().erasure(wanted.asType()));
  }

  /** Where in this file something is declared. */
  public @Nullable TreePath declarationOf(Element element) {
    if (declarations == null) {
      Map<Element, TreePath> found = new HashMap<>();
      Walker.forEach(
          new TreePath(tree()),
          path -> {
            Tree part = path.getLeaf();
            if (part instanceof VariableTree
                || part instanceof MethodTree
                || part instanceof ClassTree
                || part instanceof TypeParameterTree) {
              Element declared = element(path);
              if (declared != null) {
                found.putIfAbsent(declared, path);
              }
            }
          });
      declarations = found;
    }
    return declarations.get(element);
  }
}
