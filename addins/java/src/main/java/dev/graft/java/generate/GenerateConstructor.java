package dev.graft.java.generate;

import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.graft.java.compiler.Analyses;
import dev.graft.java.compiler.Source;
import dev.graft.java.symbol.Members;
import dev.graft.java.symbol.Symbols;
import dev.graft.java.symbol.TypeText;
import dev.graft.java.text.Words;
import dev.graft.solution.api.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Writes a constructor that sets the chosen fields, and passes on what the superclass needs. */
final class GenerateConstructor extends FieldGenerator {
  GenerateConstructor(Analyses analyses) {
    super(analyses, "constructor");
  }

  @Override
  boolean offers(Target target, VariableElement field) {
    TreePath declaration = target.source().declarationOf(field);
    boolean fixed =
        field.getModifiers().contains(Modifier.FINAL)
            && declaration != null
            && ((VariableTree) declaration.getLeaf()).getInitializer() != null;
    return !Symbols.isStatic(field) && !fixed && target.type().getKind() != ElementKind.RECORD;
  }

  @Override
  List<String> write(Target target, List<VariableElement> fields) {
    Source source = target.source();
    TypeElement type = target.type();
    String head =
        (type.getKind() == ElementKind.ENUM || !type.getModifiers().contains(Modifier.PUBLIC)
                ? ""
                : "public ")
            + type.getSimpleName();
    if (type.getKind() == ElementKind.RECORD) {
      return hasConstructor(
              target, type.getRecordComponents().stream().map(Element::asType).toList())
          ? List.of()
          : List.of(head + " {\n}");
    }
    List<String> parameters = new ArrayList<>();
    List<TypeMirror> types = new ArrayList<>();
    List<String> taken = new ArrayList<>();
    StringBuilder body = new StringBuilder();
    String thrown = "";
    if (type.getKind() == ElementKind.CLASS && type.getSuperclass() instanceof DeclaredType above) {
      ExecutableElement simplest =
          ElementFilter.constructorsIn(above.asElement().getEnclosedElements()).stream()
              .filter(each -> Members.isAccessible(source, type, each, null))
              .min(Comparator.comparingInt(each -> each.getParameters().size()))
              .orElse(null);
      if (simplest != null) {
        ExecutableType signature = (ExecutableType) source.types().asMemberOf(above, simplest);
        Overrides.parameters(source, target.names(), simplest, signature)
            .forEach(each -> parameters.add(each.replace("...", "[]")));
        taken.addAll(Overrides.parameterNames(source, simplest));
        types.addAll(signature.getParameterTypes());
        thrown = Overrides.thrown(target.names(), signature);
        body.append(taken.isEmpty() ? "" : "\tsuper(" + String.join(", ", taken) + ");\n");
      }
    }
    for (VariableElement field : fields) {
      String name = Words.free(field.getSimpleName().toString(), taken::contains);
      taken.add(name);
      types.add(field.asType());
      parameters.add(target.names().of(field.asType()) + " " + name);
      body.append("\tthis.").append(field.getSimpleName()).append(" = ").append(name).append(";\n");
    }
    return type.getSimpleName().isEmpty() || hasConstructor(target, types)
        ? List.of()
        : List.of(head + "(" + String.join(", ", parameters) + ")" + thrown + " {\n" + body + "}");
  }

  private static boolean hasConstructor(Target target, List<? extends TypeMirror> parameters) {
    Source source = target.source();
    Function<TypeMirror, String> erased = each -> TypeText.qualified(source.types().erasure(each));
    return ElementFilter.constructorsIn(target.type().getEnclosedElements()).stream()
        .anyMatch(
            each -> {
              TreePath declaration = source.declarationOf(each);
              return declaration != null
                  && source.isWritten(declaration.getLeaf())
                  && each.getParameters().stream()
                      .map(Element::asType)
                      .map(erased)
                      .toList()
                      .equals(parameters.stream().map(erased).toList());
            });
  }
}
