package dev.graft.query.model;

import dev.graft.language.api.Kind;
import dev.graft.query.bytecode.ClassFacts;
import dev.graft.query.bytecode.Declaration;
import dev.graft.query.bytecode.MemberFacts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A class, an interface, an enum, a record or an annotation. */
public final class CodeType extends Declared {
  private static final int HEADER_BYTES = 12;

  final ClassFacts facts;
  final boolean found;
  final List<CodeType> subtypes = new ArrayList<>(0);
  final List<CodeType> nested = new ArrayList<>(0);
  final List<CodeType> typesUsingMe = new ArrayList<>(0);

  /** Those that show: the compiler's own do not, nor a library's that nothing uses. */
  final List<CodeMember> members = new ArrayList<>();

  /** All that it declares. */
  final List<CodeMember> declared = new ArrayList<>();

  @Nullable CodeType base;
  @Nullable CodeType outer;
  List<CodeType> interfaces = List.of();
  List<CodeType> supertypes = List.of();
  String fullName;
  String key;
  boolean generated;
  int linesOfCode;
  private final CodePackage owner;
  private final Map<String, List<CodeMember>> byName = new HashMap<>();

  CodeType(CodePackage owner, ClassFacts facts, boolean found) {
    this.owner = owner;
    this.facts = facts;
    this.found = found;
    fingerprint = facts.fingerprint();
    fullName = facts.name().replace('/', '.');
    key = fullName;
    for (MemberFacts member : facts.members()) {
      declare(member);
    }
  }

  CodeMember declare(MemberFacts member) {
    CodeMember made =
        member.isMethod() ? new CodeMethod(this, member) : new CodeField(this, member);
    declared.add(made);
    byName.computeIfAbsent(member.name(), name -> new ArrayList<>(1)).add(made);
    return made;
  }

  List<CodeMember> named(String name) {
    return byName.getOrDefault(name, List.of());
  }

  @Nullable CodeMember declared(String name, String descriptor) {
    List<CodeMember> candidates = named(name);
    for (int i = 0; i < candidates.size(); i++) {
      if (candidates.get(i).facts.descriptor().equals(descriptor)) {
        return candidates.get(i);
      }
    }
    return null;
  }

  /** The member that a use of this name and descriptor links to, here or in a supertype. */
  @Nullable CodeMember resolve(String name, String descriptor) {
    CodeMember member = declared(name, descriptor);
    for (int i = 0; member == null && i < supertypes.size() && !name.startsWith("<"); i++) {
      member = supertypes.get(i).declared(name, descriptor);
    }
    return member;
  }

  @Override
  Declaration facts() {
    return facts;
  }

  @Override
  public Kind kind() {
    return Kind.TYPE;
  }

  @Override
  public String name() {
    return facts.innerName() == null || facts.innerName().isEmpty()
        ? facts.name().substring(facts.name().lastIndexOf('/') + 1)
        : facts.innerName();
  }

  @Override
  public String label() {
    return fullName.substring(facts.name().lastIndexOf('/') + 1);
  }

  @Override
  public String fullName() {
    return fullName;
  }

  @Override
  public String key() {
    return key;
  }

  public String binaryName() {
    return facts.name().replace('/', '.');
  }

  /** Its source below a source folder, with slashes. */
  public String sourcePath() {
    String folder = facts.name().substring(0, facts.name().lastIndexOf('/') + 1);
    return folder
        + (facts.sourceFile().isEmpty() ? topLevel().name() + ".java" : facts.sourceFile());
  }

  public CodeType topLevel() {
    return outer == null ? this : outer.topLevel();
  }

  @Override
  public CodeType type() {
    return this;
  }

  @Override
  public CodePackage owner() {
    return owner;
  }

  @Override
  public CodeElement enclosing() {
    return outer == null ? owner : outer;
  }

  @Override
  public CodeAssembly assembly() {
    return owner.assembly();
  }

  @Override
  public List<CodeMember> parts() {
    return members;
  }

  /** With the members of a library's type that the application does not use. */
  public List<CodeMember> allMembers() {
    return isThirdParty()
        ? declared.stream().filter(member -> !member.facts.isSynthetic()).toList()
        : members;
  }

  public List<CodeMethod> methods() {
    return Model.only(CodeMethod.class, members);
  }

  public List<CodeField> fields() {
    return Model.only(CodeField.class, members);
  }

  @Override
  public List<CodeType> dependencies() {
    return typesUsed;
  }

  public List<CodeType> typesUsingMe() {
    return typesUsingMe;
  }

  public @Nullable CodeType base() {
    return isInterface() ? null : base;
  }

  public @Nullable CodeType outer() {
    return outer;
  }

  public List<CodeType> nested() {
    return nested;
  }

  public List<CodeType> interfaces() {
    return interfaces;
  }

  /** Its base classes, the nearest first, and then all interfaces. */
  public List<CodeType> supertypes() {
    return supertypes;
  }

  public List<CodeType> subtypes() {
    return subtypes;
  }

  public List<CodeType> children() {
    return subtypes.stream()
        .filter(type -> type.base == this || type.interfaces.contains(this))
        .toList();
  }

  public boolean isInterface() {
    return has(Opcodes.ACC_INTERFACE);
  }

  public boolean isAnonymous() {
    return "".equals(facts.innerName());
  }

  public boolean isLocal() {
    return facts.local() && !isAnonymous();
  }

  public boolean isSealed() {
    return facts.sealed();
  }

  boolean isPackageInfo() {
    return facts.name().endsWith("/package-info");
  }

  public boolean isHierarchyKnown() {
    return found && supertypes.stream().allMatch(type -> type.found);
  }

  @Override
  public boolean isGenerated() {
    return generated;
  }

  @Override
  public int linesOfCode() {
    return linesOfCode;
  }

  @Override
  public int firstLine() {
    return members.stream()
        .mapToInt(CodeMember::firstLine)
        .filter(line -> line > 0)
        .min()
        .orElse(0);
  }

  public int depthOfInheritance() {
    int depth = 0;
    for (CodeType at = base(); at != null; at = at.base) {
      depth++;
    }
    return depth;
  }

  private List<CodeField> instanceFields() {
    List<CodeField> fields = new ArrayList<>();
    for (CodeType at = this; at != null; at = at.base) {
      Model.only(CodeField.class, at.declared).stream()
          .filter(field -> !field.isStatic())
          .forEach(fields::add);
    }
    return fields;
  }

  /** As a 64-bit HotSpot with compressed references lays it out. */
  public int instanceSize() {
    int bytes = HEADER_BYTES + instanceFields().stream().mapToInt(CodeField::size).sum();
    return isInterface() ? 0 : (bytes + 7) / 8 * 8;
  }

  public boolean isImmutable() {
    return !isInterface()
        && isHierarchyKnown()
        && instanceFields().stream().allMatch(CodeField::isImmutable);
  }

  /**
   * The share of the pairs of an instance method and an instance field in which one uses the other.
   */
  public double cohesion() {
    long fields = fields().stream().filter(field -> !field.isStatic()).count();
    long methods = 0;
    long pairs = 0;
    for (CodeMethod method : methods()) {
      if (!method.isStatic() && !method.isAbstract()) {
        methods++;
        pairs +=
            method.used.stream()
                .filter(
                    each ->
                        each instanceof CodeField field
                            && field.owner() == this
                            && !field.isStatic())
                .count();
      }
    }
    return (double) pairs / (methods * fields);
  }

  /** Whether something outside it uses it, or a part of it. */
  public boolean isUsed() {
    return isUsedOutside(this);
  }

  private boolean isUsedOutside(CodeType scope) {
    return Stream.concat(Stream.of(this), members.stream())
            .flatMap(part -> part.users.stream())
            .anyMatch(user -> !user.isIn(scope))
        || nested.stream().anyMatch(type -> type.isUsedOutside(scope));
  }

  /** As the source spells it, but for generics. */
  String nameOf(Type type, boolean qualified) {
    if (type.getSort() == Type.ARRAY) {
      return nameOf(type.getElementType(), qualified) + "[]".repeat(type.getDimensions());
    }
    CodeType known =
        type.getSort() == Type.OBJECT ? assembly().model.byName.get(type.getInternalName()) : null;
    if (known != null) {
      return qualified ? known.fullName : known.name();
    }
    String name = type.getClassName();
    return qualified
        ? name
        : name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
  }
}
