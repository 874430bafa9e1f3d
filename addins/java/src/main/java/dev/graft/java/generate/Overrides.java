package dev.graft.java.generate;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.graft.java.compiler.Source;
import dev.graft.java.compiler.Syntax;
import dev.graft.java.symbol.Calls;
import dev.graft.java.symbol.ImportNames;
import dev.graft.java.symbol.Members;
import dev.graft.java.symbol.Symbols;
import dev.graft.java.symbol.TypeText;
import dev.graft.java.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Writes a method that overrides another. */
public final class Overrides {
  /** The parts of a method; {@code access} ends in a space unless it is empty. */
  public record Code(String access, String signature, String body) {
    /** With a tab for each level. */
    public String whole() {
      return "@Override\n" + access + signature + " {\n\t" + body + "\n}";
    }
  }

  private Overrides() {}

  public static Code write(
      Source source, ImportNames names, TypeElement owner, Members.Member inherited) {
    ExecutableElement method = (ExecutableElement) inherited.element();
    ExecutableType type = (ExecutableType) inherited.type();
    Set<Modifier> modifiers = method.getModifiers();
    String name = method.getSimpleName().toString();
    String signature =
        names.writer().typeParameters(type.getTypeVariables())
            + names.of(type.getReturnType())
            + " "
            + name
            + "("
            + String.join(", ", parameters(source, names, method, type))
            + ")"
            + thrown(names, type);
    String body = "throw new UnsupportedOperationException(\"" + name + "\");";
    if (!modifiers.contains(Modifier.ABSTRACT)) {
      body =
          (type.getReturnType().getKind() == TypeKind.VOID ? "" : "return ")
              + above(source, names, owner, method)
              + "."
              + name
              + "("
              + String.join(", ", parameterNames(source, method))
              + ");";
    }
    String access =
        owner.getKind().isInterface()
            ? "default "
            : modifiers.contains(Modifier.PUBLIC)
                ? "public "
                : modifiers.contains(Modifier.PROTECTED) ? "protected " : "";
    return new Code(access, signature, body);
  }

  /**
   * A default method is reached through the interface that brings it, unless the superclass has it
   * too.
   */
  private static String above(
      Source source, ImportNames names, TypeElement owner, ExecutableElement method) {
    TypeMirror declarer = Symbols.ownerOf(method).asType();
    for (TypeMirror each :
        method.isDefault() && !Calls.fits(source, owner.getSuperclass(), declarer)
            ? owner.getInterfaces()
            : List.<TypeMirror>of()) {
      if (Calls.fits(source, each, declarer)) {
        return names.of(source.types().erasure(each)) + ".super";
      }
    }
    return "super";
  }

  static String thrown(ImportNames names, ExecutableType type) {
    return type.getThrownTypes().isEmpty()
        ? ""
        : type.getThrownTypes().stream()
            .map(names::of)
            .collect(Collectors.joining(", ", " throws ", ""));
  }

  static List<String> parameters(
      Source source, ImportNames names, ExecutableElement method, ExecutableType type) {
    List<String> parameters = new ArrayList<>();
    for (String name : parameterNames(source, method)) {
      int i = parameters.size();
      String written = names.of(type.getParameterTypes().get(i));
      parameters.add(
          (i == method.getParameters().size() - 1 ? TypeText.varargs(method, written) : written)
              + " "
              + name);
    }
    return parameters;
  }

  /** Where none are known, they are made from the types. */
  static List<String> parameterNames(Source source, ExecutableElement method) {
    List<String> names = new ArrayList<>();
    for (String name : Symbols.parameterNames(source, method)) {
      names.add(
          Words.free(
              name.isEmpty() ? nameFor(method.getParameters().get(names.size()).asType()) : name,
              names::contains));
    }
    return names;
  }

  /** A name for a variable that holds the value of an expression. */
  public static String nameFor(Tree expression, @Nullable TypeMirror type) {
    String word =
        Syntax.simpleName(
            expression instanceof MethodInvocationTree call ? call.getMethodSelect() : expression);
    String name =
        word.equals(word.toUpperCase(Locale.ROOT))
            ? word.toLowerCase(Locale.ROOT)
            : Words.property(word);
    return SourceVersion.isName(name) && !Set.of("get", "of", "valueOf", "toString").contains(name)
        ? name
        : type == null ? "value" : nameFor(type);
  }

  private static String nameFor(TypeMirror type) {
    String simple = TypeText.simple(type).replaceAll("<.*>", "");
    String name = Words.decapitalize(simple.replace("[]", "")) + (simple.endsWith("]") ? "s" : "");
    return SourceVersion.isName(name) ? name : name.equals("class") ? "type" : "value";
  }
}
