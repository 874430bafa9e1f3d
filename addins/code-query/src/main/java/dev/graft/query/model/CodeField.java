package dev.graft.query.model;

import dev.graft.language.api.Kind;
import dev.graft.query.bytecode.MemberFacts;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** A field, or an enum's constant. */
public final class CodeField extends CodeMember {
  /** Whether it is assigned once its object, or its class, has been made. */
  boolean mutated;

  CodeField(CodeType owner, MemberFacts facts) {
    super(owner, facts);
  }

  @Override
  public Kind kind() {
    return Kind.FIELD;
  }

  @Override
  public String typeName() {
    return owner().nameOf(Type.getType(facts.descriptor()), true);
  }

  /** Null for a primitive or an array. */
  public @Nullable CodeType fieldType() {
    return facts.descriptor().startsWith("L") && !typesUsed.isEmpty() ? typesUsed.get(0) : null;
  }

  @Override
  public List<CodeElement> dependencies() {
    return List.of();
  }

  public boolean isConstant() {
    return facts.constant();
  }

  public boolean isImmutable() {
    return isFinal() || (!isThirdParty() && !mutated && !isPublicApi());
  }

  public List<CodeMethod> readers() {
    return Model.only(CodeMethod.class, users).stream()
        .filter(method -> method.reads.contains(this))
        .toList();
  }

  public List<CodeMethod> writers() {
    return Model.only(CodeMethod.class, users).stream()
        .filter(method -> method.assigns.contains(this))
        .toList();
  }

  int size() {
    return switch (facts.descriptor().charAt(0)) {
      case 'B', 'Z' -> 1;
      case 'C', 'S' -> 2;
      case 'D', 'J' -> 8;
      default -> 4;
    };
  }
}
