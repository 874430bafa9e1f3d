package dev.graft.deploy.link;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/**
 * A class or a member that reachable code uses and the deployment lacks.
 *
 * @param member the name of a field or a method; empty when the class itself is absent
 * @param method the caller's method; empty when the caller needs the class as a supertype
 */
record Gap(
    String type,
    String member,
    String descriptor,
    ClassPath.Found caller,
    String method,
    int line) {
  boolean isClass() {
    return member.isEmpty();
  }

  /** Such as {@code the method a.B.run(int)}. */
  String what() {
    String owner = type.replace('/', '.');
    if (isClass()) {
      return "the class " + owner;
    } else if (!descriptor.startsWith("(")) {
      return "the field " + owner + "." + member;
    }
    String parameters =
        Stream.of(Type.getArgumentTypes(descriptor))
            .map(parameter -> parameter.getClassName().replaceFirst(".*\\.", ""))
            .collect(Collectors.joining(", ", "(", ")"));
    return member.equals("<init>")
        ? "the constructor " + owner + parameters
        : "the method " + owner + "." + member + parameters;
  }

  String who() {
    return caller.node().name.replace('/', '.')
        + (method.isEmpty() || method.startsWith("<")
            ? ""
            : "." + method.replaceFirst("^lambda\\$(\\w+)\\$.*", "$1"));
  }
}
