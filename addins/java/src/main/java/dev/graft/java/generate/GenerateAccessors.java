package dev.graft.java.generate;

import dev.graft.core.api.Codon;
import dev.graft.java.compiler.Analyses;
import dev.graft.java.symbol.Symbols;
import dev.graft.java.text.Words;
import dev.graft.language.api.Kind;
import dev.graft.solution.api.Target;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/**
 * Writes the getters or setters, or both, that the chosen fields lack; its codon's {@code
 * data-kinds} says which.
 */
final class GenerateAccessors extends FieldGenerator {
  private final boolean getters;
  private final boolean setters;

  GenerateAccessors(Analyses analyses, Codon codon) {
    super(analyses, "accessors");
    String kinds = codon.attribute("data-kinds").orElse("");
    getters = kinds.contains("get");
    setters = kinds.contains("set");
  }

  @Override
  boolean offers(Target target, VariableElement field) {
    return Symbols.kindOf(field) == Kind.FIELD
        && (lacksGetter(target, field) || lacksSetter(target, field));
  }

  private boolean lacksGetter(Target target, VariableElement field) {
    return getters && !target.declares(getter(field), 0);
  }

  private boolean lacksSetter(Target target, VariableElement field) {
    return setters
        && !field.getModifiers().contains(Modifier.FINAL)
        && !target.declares(setter(field), 1);
  }

  private static String getter(VariableElement field) {
    String name = field.getSimpleName().toString();
    return field.asType().getKind() != TypeKind.BOOLEAN
        ? "get" + Words.capitalize(name)
        : name.matches("is\\p{Lu}.*") ? name : "is" + Words.capitalize(name);
  }

  private static String setter(VariableElement field) {
    return getter(field).replaceFirst("^(get|is)", "set");
  }

  @Override
  List<String> write(Target target, List<VariableElement> fields) {
    List<String> methods = new ArrayList<>();
    for (VariableElement field : fields) {
      String head = Symbols.isStatic(field) ? "public static " : "public ";
      String type = target.names().of(field.asType());
      String name = field.getSimpleName().toString();
      if (lacksGetter(target, field)) {
        methods.add(head + type + " " + getter(field) + "() {\n\treturn " + name + ";\n}");
      }
      if (lacksSetter(target, field)) {
        methods.add(
            head
                + "void "
                + setter(field)
                + "("
                + type
                + " "
                + name
                + ") {\n\t"
                + (Symbols.isStatic(field) ? target.type().getSimpleName() : "this")
                + "."
                + name
                + " = "
                + name
                + ";\n}");
      }
    }
    return methods;
  }
}
