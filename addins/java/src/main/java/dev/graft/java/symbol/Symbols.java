package dev.graft.java.symbol;

import dev.graft.core.api.Location;
import dev.graft.java.compiler.Source;
import dev.graft.java.library.ParameterNames;
import dev.graft.language.api.Kind;
import dev.graft.language.api.Symbol;
import dev.graft.language.api.Trait;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Facts about the compiler's elements, and their form in the language contract. */
public final class Symbols {
  private Symbols() {}

  /** For each guise of a record's component, its field; else the element itself. */
  public static Element representative(Element element) {
    Element owner = element.getEnclosingElement();
    Element record =
        switch (element.getKind()) {
          case RECORD_COMPONENT -> owner;
          case METHOD -> ((ExecutableElement) element).getParameters().isEmpty() ? owner : null;
          case PARAMETER ->
              owner instanceof ExecutableElement method
                      && isCanonical(method)
                      && method.getParameters().contains(element)
                  ? owner.getEnclosingElement()
                  : null;
          default -> null;
        };
    if (record != null && record.getKind() == ElementKind.RECORD) {
      for (VariableElement field : ElementFilter.fieldsIn(record.getEnclosedElements())) {
        if (!isStatic(field) && field.getSimpleName().equals(element.getSimpleName())) {
          return field;
        }
      }
    }
    return element;
  }

  private static boolean isCanonical(ExecutableElement method) {
    if (method.getKind() != ElementKind.CONSTRUCTOR
        || ownerOf(method).getKind() != ElementKind.RECORD) {
      return false;
    }
    Function<Element, String> described =
        each -> TypeText.qualified(each.asType()) + " " + each.getSimpleName();
    return method.getParameters().stream()
        .map(described)
        .toList()
        .equals(
            ElementFilter.fieldsIn(ownerOf(method).getEnclosedElements()).stream()
                .filter(field -> !isStatic(field))
                .map(described)
                .toList());
  }

  public static boolean isStatic(Element element) {
    return element.getModifiers().contains(Modifier.STATIC);
  }

  public static boolean isPrivate(Element element) {
    return element.getModifiers().contains(Modifier.PRIVATE);
  }

  /** Whether it is a local variable or a parameter. */
  public static boolean isVariable(Element element) {
    return element instanceof VariableElement && !element.getKind().isField();
  }

  /** Whether it is declared within code, where no other file can refer to it. */
  public static boolean isLocal(Element element) {
    if (isVariable(element) || element instanceof TypeParameterElement) {
      return true;
    }
    for (Element at = element.getEnclosingElement(); at != null; at = at.getEnclosingElement()) {
      if (at instanceof ExecutableElement || at instanceof VariableElement) {
        return true;
      }
    }
    return false;
  }

  /** The type that it is, or is in. */
  public static TypeElement typeOf(Element element) {
    Element at = element;
    while (!(at instanceof TypeElement)) {
      at = Objects.requireNonNull(at.getEnclosingElement());
    }
    return (TypeElement) at;
  }

  /** What declares it, which for all but a package or a module is something. */
  public static Element ownerOf(Element element) {
    return Objects.requireNonNull(element.getEnclosingElement());
  }

  public static boolean isOfObject(Element member) {
    return TypeText.isObject(ownerOf(member).asType());
  }

  public static TypeElement outermost(Element element) {
    TypeElement top = typeOf(element);
    for (Element at = top; at != null; at = at.getEnclosingElement()) {
      top = at instanceof TypeElement type ? type : top;
    }
    return top;
  }

  public static Kind kindOf(Element element) {
    return switch (element.getKind()) {
      case MODULE -> Kind.MODULE;
      case PACKAGE -> Kind.PACKAGE;
      case CLASS -> Kind.CLASS;
      case INTERFACE -> Kind.INTERFACE;
      case ENUM -> Kind.ENUM;
      case RECORD -> Kind.RECORD;
      case ANNOTATION_TYPE -> Kind.ANNOTATION;
      case TYPE_PARAMETER -> Kind.TYPE_PARAMETER;
      case CONSTRUCTOR -> Kind.CONSTRUCTOR;
      case METHOD, STATIC_INIT, INSTANCE_INIT -> Kind.METHOD;
      case ENUM_CONSTANT -> Kind.CONSTANT;
      case FIELD, RECORD_COMPONENT ->
          isStatic(element) && element.getModifiers().contains(Modifier.FINAL)
              ? Kind.CONSTANT
              : Kind.FIELD;
      case PARAMETER -> Kind.PARAMETER;
      default -> Kind.VARIABLE;
    };
  }

  public static Set<Trait> traitsOf(Set<Modifier> modifiers, boolean deprecated) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    for (Modifier modifier : modifiers) {
      switch (modifier) {
        case STATIC -> traits.add(Trait.STATIC);
        case ABSTRACT -> traits.add(Trait.ABSTRACT);
        case PRIVATE -> traits.add(Trait.PRIVATE);
        default -> {}
      }
    }
    if (deprecated) {
      traits.add(Trait.DEPRECATED);
    }
    return traits;
  }

  public static Set<Trait> traitsOf(Source source, Element element) {
    return element instanceof PackageElement || element instanceof ModuleElement
        ? EnumSet.noneOf(Trait.class)
        : traitsOf(element.getModifiers(), source.elements().isDeprecated(element));
  }

  /** As people call it: a constructor by its class, and an anonymous class by its supertype. */
  public static String nameOf(Element element) {
    if (element.getKind() == ElementKind.CONSTRUCTOR) {
      return nameOf(typeOf(element));
    }
    return element instanceof TypeElement && element.getSimpleName().isEmpty()
        ? "new " + TypeText.simple(element.asType())
        : element.getSimpleName().toString();
  }

  /** Each is empty where nothing tells it. */
  public static List<String> parameterNames(Source source, ExecutableElement method) {
    List<? extends VariableElement> parameters = method.getParameters();
    if (parameters.isEmpty() || !parameters.get(0).getSimpleName().contentEquals("arg0")) {
      return parameters.stream().map(each -> each.getSimpleName().toString()).toList();
    }
    List<String> erased =
        parameters.stream()
            .map(each -> TypeText.simple(source.types().erasure(each.asType())))
            .toList();
    List<String> declared =
        parameters.stream()
            .map(each -> TypeText.simple(each.asType()).replaceAll("<.*>", ""))
            .toList();
    return source
        .unit()
        .findClass(source.elements().getBinaryName(typeOf(method)).toString())
        .stream()
        .flatMap(file -> file.parameterNames().stream())
        .filter(
            each ->
                method.getSimpleName().contentEquals(each.name())
                    && each.names().size() == erased.size()
                    && (each.types().equals(erased) || each.types().equals(declared)))
        .map(ParameterNames.Method::names)
        .findFirst()
        .orElse(Collections.nCopies(erased.size(), ""));
  }

  /** The qualified name of what declares it. */
  public static String containerOf(Element element) {
    Element owner = element.getEnclosingElement();
    if (owner == null || element instanceof PackageElement) {
      return "";
    } else if (owner instanceof PackageElement parent) {
      return parent.getQualifiedName().toString();
    }
    return Stream.of(containerOf(owner), nameOf(owner))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("."));
  }

  /** Its key holds the file of {@code source} too, which tells whose libraries are meant. */
  public static Symbol describe(Source source, Element element, @Nullable Location location) {
    String detail = "";
    if (element instanceof ExecutableElement method) {
      detail =
          TypeText.parameterTypes(method)
              + (element.getKind() == ElementKind.METHOD
                  ? ": " + TypeText.simple(method.getReturnType())
                  : "");
    } else if (element instanceof VariableElement) {
      detail = ": " + TypeText.simple(element.asType());
    }
    return new Symbol(
        nameOf(element),
        kindOf(element),
        traitsOf(source, element),
        detail,
        containerOf(element),
        location,
        SymbolId.of(source, element).encode() + "\n" + source.file());
  }
}
