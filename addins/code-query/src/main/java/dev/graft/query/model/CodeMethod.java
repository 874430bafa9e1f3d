package dev.graft.query.model;

import dev.graft.language.api.Kind;
import dev.graft.query.bytecode.MemberFacts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A method, a constructor or a static initializer, together with its lambdas. */
public final class CodeMethod extends CodeMember {
  List<CodeMethod> calls = List.of();
  List<CodeField> reads = List.of();
  List<CodeField> assigns = List.of();
  List<CodeType> creates = List.of();
  List<CodeType> catches = List.of();
  List<CodeType> exceptions = List.of();

  /** The compiler's methods that stand for it: its bridges, and the bodies of its lambdas. */
  List<MemberFacts> bridges = List.of();

  List<MemberFacts> lambdas = List.of();

  CodeMethod(CodeType owner, MemberFacts facts) {
    super(owner, facts);
  }

  @Override
  public Kind kind() {
    return Kind.METHOD;
  }

  @Override
  String suffix(boolean qualified) {
    return '(' + String.join(", ", parameterTypes(qualified)) + ')';
  }

  public List<String> parameterTypes(boolean qualified) {
    List<String> names = new ArrayList<>();
    for (Type type : Type.getArgumentTypes(facts.descriptor())) {
      names.add(owner().nameOf(type, qualified));
    }
    return names;
  }

  /** Without those that the compiler gives to the constructors of enums and inner classes. */
  public int parameters() {
    int count = Type.getArgumentCount(facts.descriptor());
    CodeType type = owner();
    if (!isConstructor()) {
      return count;
    }
    long captured =
        type.facts.members().stream()
            .filter(member -> member.isSynthetic() && member.name().startsWith("val$"))
            .count();
    boolean inner =
        type.outer != null
            && !type.isStatic()
            && facts.descriptor().startsWith("(L" + type.outer.facts.name() + ';');
    return (int) Math.max(0, count - captured - (type.has(Opcodes.ACC_ENUM) ? 2 : inner ? 1 : 0));
  }

  @Override
  public String typeName() {
    return owner().nameOf(Type.getReturnType(facts.descriptor()), true);
  }

  public boolean isConstructor() {
    return name().equals("<init>");
  }

  public boolean isStaticInitializer() {
    return name().equals("<clinit>");
  }

  public boolean isMain() {
    return name().equals("main")
        && reach() > 0
        && (descriptor().equals("([Ljava/lang/String;)V") || descriptor().equals("()V"));
  }

  @Override
  public boolean isGenerated() {
    boolean ofEnum =
        owner().has(Opcodes.ACC_ENUM)
            && isStatic()
            && ((name().equals("values") && descriptor().startsWith("()"))
                || (name().equals("valueOf") && descriptor().startsWith("(Ljava/lang/String;)")));
    return ofEnum || facts.derived() || super.isGenerated();
  }

  @Override
  public List<CodeMethod> dependencies() {
    return calls;
  }

  public List<CodeMethod> callers() {
    return Model.only(CodeMethod.class, users);
  }

  public List<CodeField> reads() {
    return reads;
  }

  public List<CodeField> assigns() {
    return assigns;
  }

  public List<CodeType> creates() {
    return creates;
  }

  public List<CodeType> catches() {
    return catches;
  }

  public List<CodeType> exceptions() {
    return exceptions;
  }

  private boolean isVirtual() {
    return !has(Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE) && !name().startsWith("<");
  }

  /** The methods of supertypes that it overrides or implements. */
  public List<CodeMethod> overrides() {
    List<CodeMethod> found = new ArrayList<>();
    for (CodeType type : isVirtual() ? owner().supertypes : List.<CodeType>of()) {
      for (CodeMember member : type.named(name())) {
        if (member instanceof CodeMethod other && overrides(other)) {
          found.add(other);
        }
      }
    }
    return found;
  }

  public List<CodeMethod> overriders() {
    List<CodeMethod> found = new ArrayList<>();
    for (CodeType type : owner().subtypes) {
      for (CodeMember member : type.named(name())) {
        if (member instanceof CodeMethod other
            && !other.facts.isSynthetic()
            && other.isVirtual()
            && other.overrides(this)) {
          found.add(other);
        }
      }
    }
    return found;
  }

  private boolean overrides(CodeMethod other) {
    if (!other.isVirtual()
        || other.facts.isSynthetic()
        || (other.reach() < 2 && !other.owner().owner().name().equals(owner().owner().name()))) {
      return false;
    }
    return other.descriptor().equals(descriptor())
        || bridges.stream().anyMatch(bridge -> bridge.descriptor().equals(other.descriptor()));
  }

  @Override
  public int linesOfCode() {
    if (lambdas.isEmpty()) {
      return facts.lines().length;
    }
    return (int)
        Stream.concat(Stream.of(facts), lambdas.stream())
            .flatMapToInt(body -> Arrays.stream(body.lines()))
            .distinct()
            .count();
  }

  @Override
  public int instructions() {
    int sum = facts.instructions();
    for (MemberFacts lambda : lambdas) {
      sum += lambda.instructions();
    }
    return sum;
  }

  @Override
  public int complexity() {
    int sum = bodyComplexity();
    for (MemberFacts lambda : lambdas) {
      sum += lambda.decisions();
    }
    return sum;
  }

  /** Without its lambdas. */
  public int bodyComplexity() {
    return facts.instructions() == 0 ? 0 : facts.decisions() + 1;
  }

  public int lambdaCount() {
    return lambdas.size();
  }
}
