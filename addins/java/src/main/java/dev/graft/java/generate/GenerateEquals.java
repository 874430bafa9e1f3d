package dev.graft.java.generate;

import dev.graft.java.compiler.Analyses;
import dev.graft.java.symbol.ImportNames;
import dev.graft.java.symbol.Members;
import dev.graft.java.symbol.Symbols;
import dev.graft.java.text.Words;
import dev.graft.solution.api.Target;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;

/** Writes {@code equals} and {@code hashCode} over the chosen fields. */
final class GenerateEquals extends FieldGenerator {
  GenerateEquals(Analyses analyses) {
    super(analyses, "equals and hashCode");
  }

  @Override
  List<String> write(Target target, List<VariableElement> fields) {
    TypeElement type = target.type();
    if (type.getKind() == ElementKind.ENUM || type.getSimpleName().isEmpty()) {
      return List.of();
    }
    List<String> names = fields.stream().map(field -> field.getSimpleName().toString()).toList();
    String object = Words.free("object", names::contains);
    String other = Words.free("other", names::contains);
    // A superclass with an equals of its own has state that counts too.
    boolean inherits =
        Members.of(
                target.source(),
                type.getSuperclass(),
                member -> member.getSimpleName().contentEquals("equals"))
            .stream()
            .anyMatch(
                each ->
                    !Symbols.isOfObject(each.element())
                        && !each.element().getModifiers().contains(Modifier.ABSTRACT));
    List<String> methods = new ArrayList<>();
    if (!target.declares("equals", 1)) {
      String cast =
          type.getSimpleName()
              + (type.getTypeParameters().isEmpty()
                  ? ""
                  : "<"
                      + String.join(", ", Collections.nCopies(type.getTypeParameters().size(), "?"))
                      + ">");
      String tests =
          fields.stream()
              .map(field -> same(target.names(), field, other))
              .collect(Collectors.joining("\n\t\t\t&& "));
      methods.add(
          "@Override\npublic boolean equals(Object "
              + object
              + ") {\n\tif (this == "
              + object
              + ") {\n\t\treturn true;\n\t}\n\tif ("
              + object
              + " == null || getClass() != "
              + object
              + ".getClass()"
              + (inherits ? " || !super.equals(" + object + ")" : "")
              + ") {\n\t\treturn false;\n\t}\n"
              + (fields.isEmpty()
                  ? "\treturn true;"
                  : "\t"
                      + cast
                      + " "
                      + other
                      + " = ("
                      + cast
                      + ") "
                      + object
                      + ";\n\treturn "
                      + tests
                      + ";")
              + "\n}");
    }
    if (!target.declares("hashCode", 0)) {
      List<String> parts = new ArrayList<>(inherits ? List.of("super.hashCode()") : List.of());
      fields.forEach(
          field ->
              parts.add(
                  field.asType() instanceof ArrayType array
                      ? arrays(target.names(), array, "hashCode")
                          + "("
                          + field.getSimpleName()
                          + ")"
                      : field.getSimpleName().toString()));
      methods.add(
          "@Override\npublic int hashCode() {\n\treturn "
              + target.names().nameOf("java.util.Objects")
              + ".hash("
              + String.join(", ", parts)
              + ");\n}");
    }
    return methods;
  }

  private static String same(ImportNames names, VariableElement field, String other) {
    String both = "(" + field.getSimpleName() + ", " + other + "." + field.getSimpleName() + ")";
    return switch (field.asType().getKind()) {
      case DOUBLE -> "Double.compare" + both + " == 0";
      case FLOAT -> "Float.compare" + both + " == 0";
      case ARRAY -> arrays(names, (ArrayType) field.asType(), "equals") + both;
      default ->
          field.asType().getKind().isPrimitive()
              ? field.getSimpleName() + " == " + other + "." + field.getSimpleName()
              : names.nameOf("java.util.Objects") + ".equals" + both;
    };
  }

  /** The method of {@code Arrays} that looks at all elements. */
  static String arrays(ImportNames names, ArrayType type, String method) {
    return names.nameOf("java.util.Arrays")
        + "."
        + (type.getComponentType().getKind() == TypeKind.ARRAY
            ? "deep" + Words.capitalize(method)
            : method);
  }
}
