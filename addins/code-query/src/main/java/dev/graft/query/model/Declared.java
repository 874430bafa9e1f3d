package dev.graft.query.model;

import dev.graft.core.api.Location;
import dev.graft.query.bytecode.Declaration;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** A type, a method or a field: something that the source declares, with modifiers. */
public abstract sealed class Declared extends CodeElement permits CodeType, CodeMember {
  List<CodeType> annotations = List.of();
  List<CodeType> typesUsed = List.of();
  long fingerprint;

  abstract Declaration facts();

  /** The type that it is or lies in. */
  public abstract CodeType type();

  /** The first line with code, or 0. */
  public abstract int firstLine();

  /** Whether one of these {@code ACC_} flags is set. */
  public boolean has(int flags) {
    return facts().has(flags);
  }

  public boolean isStatic() {
    return has(Opcodes.ACC_STATIC);
  }

  public boolean isFinal() {
    return has(Opcodes.ACC_FINAL);
  }

  public boolean isAbstract() {
    return has(Opcodes.ACC_ABSTRACT);
  }

  /** From 0 for private to 3 for public. */
  int reach() {
    return has(Opcodes.ACC_PUBLIC)
        ? 3
        : has(Opcodes.ACC_PROTECTED) ? 2 : has(Opcodes.ACC_PRIVATE) ? 0 : 1;
  }

  public String visibility() {
    return List.of("private", "package", "protected", "public").get(reach());
  }

  /** Whether code in any package can use it, if only by inheriting. */
  public boolean isPublicApi() {
    if (assembly().isTest() || reach() < 2) {
      return false;
    }
    return !(enclosing() instanceof CodeType around)
        || (around.isPublicApi() && (reach() == 3 || !around.isFinal()));
  }

  public List<CodeType> annotations() {
    return annotations;
  }

  public List<CodeType> typesUsed() {
    return typesUsed;
  }

  boolean isMarkedGenerated() {
    for (CodeType annotation : annotations) {
      if (annotation.name().contains("Generated")) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Optional<Location> location() {
    return assembly().places.locate(this);
  }

  @Override
  public @Nullable Location place() {
    try {
      return location().orElseGet(() -> new Location(Path.of(type().sourcePath()), firstLine(), 0));
    } catch (InvalidPathException e) {
      return super.place();
    }
  }

  /** Its label, after its package. */
  public String qualifiedLabel() {
    return type().fullName.substring(0, type().facts.name().lastIndexOf('/') + 1) + label();
  }

  @Override
  public Optional<String> className() {
    return Optional.of(type().binaryName());
  }
}
