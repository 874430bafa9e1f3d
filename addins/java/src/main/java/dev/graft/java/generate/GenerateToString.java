package dev.graft.java.generate;

import dev.graft.java.compiler.Analyses;
import dev.graft.solution.api.Target;
import java.util.List;
import java.util.StringJoiner;
import javax.lang.model.element.Name;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;

/** Writes a {@code toString} that lists the chosen fields, as that of a record does. */
final class GenerateToString extends FieldGenerator {
  GenerateToString(Analyses analyses) {
    super(analyses, "toString");
  }

  @Override
  List<String> write(Target target, List<VariableElement> fields) {
    StringJoiner parts = new StringJoiner(" + \", ", "", " + \"]\"").setEmptyValue("]\"");
    for (VariableElement field : fields) {
      Name name = field.getSimpleName();
      parts.add(
          name
              + "=\" + "
              + (field.asType() instanceof ArrayType array
                  ? GenerateEquals.arrays(target.names(), array, "toString") + "(" + name + ")"
                  : name));
    }
    return target.declares("toString", 0)
        ? List.of()
        : List.of(
            "@Override\npublic String toString() {\n\treturn \""
                + target.type().getSimpleName()
                + "["
                + parts
                + ";\n}");
  }
}
