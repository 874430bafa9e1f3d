package dev.graft.java.symbol;

import com.sun.source.util.TreePath;
import dev.graft.java.compiler.Source;
import dev.graft.java.index.Summary;
import dev.graft.java.library.TypeNames;
import dev.graft.java.project.Unit;
import dev.graft.language.api.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Names one declaration, in every run of the compiler. The field, the accessor and the
 * constructor's parameter of a record's component are one symbol.
 *
 * @param owner the binary name of a type, or of the type that a member is in
 * @param parameters the erased types of a method's
 * @param file the project's file that declares it; null for a library's
 * @param offset of the name, for what other files cannot refer to; else -1
 */
public record SymbolId(
    Sort sort,
    String owner,
    String name,
    List<String> parameters,
    @Nullable Path file,
    int offset) {
  /** The name of every constructor. */
  public static final String CONSTRUCTOR = "<init>";

  /** Java keeps the names of each apart. */
  public enum Sort {
    PACKAGE,
    TYPE,
    METHOD,
    VARIABLE
  }

  public static SymbolId of(Source source, Element symbol) {
    Element element = Symbols.representative(symbol);
    String name = element.getSimpleName().toString();
    if (element instanceof PackageElement || element instanceof ModuleElement) {
      return new SymbolId(
          Sort.PACKAGE,
          "",
          ((QualifiedNameable) element).getQualifiedName().toString(),
          List.of(),
          null,
          -1);
    }
    Sort sort =
        element instanceof ExecutableElement
            ? Sort.METHOD
            : element instanceof VariableElement ? Sort.VARIABLE : Sort.TYPE;
    if (Symbols.isLocal(element)) {
      TreePath declaration = source.declarationOf(element);
      Span place = declaration == null ? null : source.nameOf(declaration);
      int offset =
          place != null
              ? place.start()
              : declaration == null ? 0 : source.span(declaration.getLeaf()).start();
      return new SymbolId(sort, "", name, List.of(), source.file(), offset);
    }
    TypeElement owner = Symbols.typeOf(element);
    List<String> parameters = new ArrayList<>();
    if (element instanceof ExecutableElement method) {
      method
          .getParameters()
          .forEach(
              parameter ->
                  parameters.add(TypeText.qualified(source.types().erasure(parameter.asType()))));
    }
    return new SymbolId(
        sort,
        source.elements().getBinaryName(owner).toString(),
        name,
        parameters,
        fileOf(source, Symbols.outermost(owner)),
        -1);
  }

  private static @Nullable Path fileOf(Source source, TypeElement top) {
    if (source.unit().origin() == Unit.Origin.LIBRARY) {
      return null;
    }
    TreePath root = new TreePath(source.tree());
    if (source.tree().getTypeDecls().stream()
        .anyMatch(tree -> top.equals(source.element(new TreePath(root, tree))))) {
      return source.file();
    }
    return source
        .project()
        .declaring(source.unit(), top.getQualifiedName().toString())
        .map(Summary::file)
        .orElse(null);
  }

  public boolean isLocal() {
    return offset >= 0;
  }

  public boolean isConstructor() {
    return name.equals(CONSTRUCTOR);
  }

  /** The simple name of the type that it is, or is in. */
  public String ownerName() {
    return TypeNames.simpleName(owner);
  }

  /** Finds it again, as {@code source} sees it. A local one is found only in its own file. */
  public @Nullable Element in(Source source) {
    if (isLocal()) {
      TreePath path =
          source.file().equals(file) ? source.covering(new Span(offset, offset + 1)) : null;
      for (; path != null; path = path.getParentPath()) {
        Element found = source.element(path);
        if (found != null && equals(of(source, found))) {
          return found;
        }
      }
      return null;
    }
    TypeElement type = source.typeNamed(owner.replace('$', '.'));
    type = type != null ? type : source.typeNamed(owner);
    if (type == null || sort == Sort.TYPE) {
      return type;
    }
    return type.getEnclosedElements().stream()
        .filter(
            member ->
                member.getSimpleName().contentEquals(name)
                    && member.getKind() != ElementKind.RECORD_COMPONENT
                    && equals(of(source, member)))
        .findFirst()
        .orElse(null);
  }

  /** As one line of text, for {@link #decode}. */
  public String encode() {
    return String.join(
        "|",
        sort.name(),
        owner,
        name,
        String.join(",", parameters),
        String.valueOf(offset),
        Objects.toString(file, ""));
  }

  public static SymbolId decode(String text) {
    String[] parts = text.split("\\|", 6);
    return new SymbolId(
        Sort.valueOf(parts[0]),
        parts[1],
        parts[2],
        parts[3].isEmpty() ? List.of() : List.of(parts[3].split(",", -1)),
        parts[5].isEmpty() ? null : Path.of(parts[5]),
        Integer.parseInt(parts[4]));
  }
}
