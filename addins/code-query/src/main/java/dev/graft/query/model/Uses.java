package dev.graft.query.model;

import dev.graft.query.bytecode.ClassFacts;
import dev.graft.query.bytecode.MemberFacts;
import dev.graft.query.bytecode.Ref;
import dev.graft.query.bytecode.Symbols;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Links what the members of one assembly use. What the compiler's own methods and classes use goes
 * to the source method that they serve.
 */
final class Uses {
  private static final int MAX_HOPS = 200;

  private final ClassPath classPath;
  private final Map<String, ClassFacts> helpers;
  private final IdentityHashMap<Ref, Optional<CodeMember>> resolved = new IdentityHashMap<>();

  Uses(ClassPath classPath, Map<String, ClassFacts> helpers) {
    this.classPath = classPath;
    this.helpers = helpers;
  }

  void link(CodeType type) {
    Set<CodeType> all = new LinkedHashSet<>();
    Set<MemberFacts> claimed = new HashSet<>();
    BitSet lines = new BitSet();
    for (CodeMember member : type.declared) {
      if (!member.facts.isSynthetic()) {
        type.members.add(member);
        member.annotations = classPath.findAll(member.facts.annotations());
        new Gathering(member, claimed).store();
        all.addAll(member.typesUsed);
      } else if (member.has(Opcodes.ACC_BRIDGE) && member instanceof CodeMethod bridge) {
        linkBridge(bridge);
      }
      if (!member.facts.isSynthetic() || member.facts.isLambda()) {
        for (int line : member.facts.lines()) {
          lines.set(line);
        }
      }
    }
    type.linesOfCode = lines.cardinality();
    type.annotations = classPath.findAll(type.facts.annotations());

    Set<CodeType> own = new LinkedHashSet<>();
    addTypes(type.facts.types(), own);
    all.addAll(own);
    Set<CodeType> rest = new LinkedHashSet<>();
    addTypes(type.facts.pool(), rest);
    for (MemberFacts member : type.facts.members()) {
      if (member.isSynthetic()) {
        addTypes(member.types(), rest);
      }
    }
    for (String name : helpers.isEmpty() ? List.<String>of() : type.facts.pool()) {
      ClassFacts helper = helpers.get(name);
      if (helper != null && type.facts.name().equals(helper.outer())) {
        addTypes(helper.pool(), rest);
      }
    }
    for (CodeType other : rest) {
      // A class file lists the classes nested in it, and that is no use of them.
      if (all.add(other) && other.topLevel() != type.topLevel()) {
        own.add(other);
      }
    }
    // By its name, since that may link to a class of the same name that comes first.
    all.remove(classPath.find(type.facts.name()));
    own.remove(classPath.find(type.facts.name()));
    type.typesUsed = List.copyOf(all);
    type.used = List.copyOf(own);
  }

  private void addTypes(List<String> names, Set<CodeType> into) {
    for (int i = 0; i < names.size(); i++) {
      if (!helpers.containsKey(names.get(i))) {
        into.add(classPath.find(names.get(i)));
      }
    }
  }

  private void linkBridge(CodeMethod bridge) {
    for (Ref ref : bridge.facts.refs()) {
      if (ref.name.equals(bridge.name())
          && resolve(ref) instanceof CodeMethod target
          && !target.isThirdParty()) {
        target.bridges = Stream.concat(target.bridges.stream(), Stream.of(bridge.facts)).toList();
      }
    }
  }

  private @Nullable CodeMember resolve(Ref ref) {
    Optional<CodeMember> member = resolved.get(ref);
    if (member == null) {
      member = Optional.ofNullable(search(ref));
      resolved.put(ref, member);
    }
    return member.orElse(null);
  }

  private @Nullable CodeMember search(Ref ref) {
    if (ref.owner.startsWith("[") || helpers.containsKey(ref.owner)) {
      return null;
    }
    CodeType owner = classPath.find(ref.owner);
    CodeMember member = owner.resolve(ref.name, ref.descriptor);
    if (member != null && !(member.isThirdParty() && member.facts.isSynthetic())) {
      return member;
    }
    if (member != null) {
      // A library's bridge, whose code was not read: the method behind it is next to it, or above.
      CodeType above = member.owner().base;
      CodeMember behind = above == null ? null : above.resolve(ref.name, ref.descriptor);
      return behind == null || behind.facts.isSynthetic() ? null : behind;
    }
    // All that is known of a class that is not there is how it is used.
    return Stream.concat(Stream.of(owner), owner.supertypes.stream())
        .filter(type -> !type.found || (type == owner && type.isThirdParty()))
        .findFirst()
        .map(type -> type.declare(new MemberFacts(Opcodes.ACC_PUBLIC, ref.name, ref.descriptor)))
        .orElse(null);
  }

  /** The uses of one member, as they are followed through lambdas, accessors and bridges. */
  private final class Gathering {
    private final CodeMember member;
    private final Set<MemberFacts> claimed;
    private final Set<CodeType> types = new LinkedHashSet<>();
    private final Set<CodeMethod> calls = new LinkedHashSet<>();
    private final Set<CodeField> reads = new LinkedHashSet<>();
    private final Set<CodeField> assigns = new LinkedHashSet<>();
    private final Set<CodeType> creates = new LinkedHashSet<>();
    private final Set<CodeType> catches = new LinkedHashSet<>();
    private final List<MemberFacts> lambdas = new ArrayList<>();
    private final Set<MemberFacts> followed = new HashSet<>();

    Gathering(CodeMember member, Set<MemberFacts> claimed) {
      this.member = member;
      this.claimed = claimed;
    }

    void store() {
      addBody(member.facts, false, 0);
      member.typesUsed = List.copyOf(types);
      Set<CodeField> fields = assigns.isEmpty() ? reads : new LinkedHashSet<>(reads);
      if (!assigns.isEmpty()) {
        fields.addAll(assigns);
      }
      List<CodeElement> used = new ArrayList<>(types.size() + calls.size() + fields.size());
      used.addAll(member.typesUsed);
      if (member instanceof CodeMethod method) {
        method.calls = List.copyOf(calls);
        method.reads = List.copyOf(reads);
        method.assigns = List.copyOf(assigns);
        method.creates = List.copyOf(creates);
        method.catches = List.copyOf(catches);
        method.lambdas = List.copyOf(lambdas);
        method.exceptions = classPath.findAll(member.facts.exceptions());
        used.addAll(method.calls);
        used.addAll(fields);
      }
      member.used = used;
    }

    private void addBody(MemberFacts body, boolean inLambda, int hops) {
      addTypes(body.types(), types);
      addTypes(body.created(), creates);
      addTypes(body.caught(), catches);
      addRefs(body, inLambda, hops);
      for (MemberFacts.EnumSwitch choice : body.switches()) {
        addCases(choice);
      }
    }

    private void addRefs(MemberFacts body, boolean inLambda, int hops) {
      for (Ref ref : body.refs()) {
        CodeMember target = resolve(ref);
        if (target != null && target.facts.isSynthetic()) {
          follow(target, inLambda, hops + 1);
        } else if (target instanceof CodeMethod method) {
          calls.add(method);
        } else if (target instanceof CodeField field && ref.action == Ref.Action.READ) {
          reads.add(field);
        } else if (target instanceof CodeField field) {
          assigns.add(field);
          boolean initializing =
              !inLambda
                  && field.owner() == member.owner()
                  && member.name().equals(field.isStatic() ? "<clinit>" : "<init>");
          field.mutated |= !initializing;
        }
      }
    }

    private void follow(CodeMember synthetic, boolean inLambda, int hops) {
      MemberFacts body = synthetic.facts;
      if (hops > MAX_HOPS || !followed.add(body)) {
        return;
      }
      if (body.isLambda() && synthetic.owner() == member.owner()) {
        // Constructors share the lambdas of field initializers, which count once.
        if (claimed.add(body)) {
          lambdas.add(body);
        }
        member.fingerprint = Symbols.mix(member.fingerprint, body.fingerprint());
        addBody(body, true, hops);
      } else {
        addRefs(body, inLambda, hops);
      }
    }

    private void addCases(MemberFacts.EnumSwitch choice) {
      ClassFacts helper = helpers.get(choice.table().owner);
      for (MemberFacts initializer : helper == null ? List.<MemberFacts>of() : helper.members()) {
        for (MemberFacts.EnumCase entry : initializer.cases()) {
          if (entry.table().equals(choice.table().name)
              && choice.cases().contains(entry.number())
              && resolve(entry.constant()) instanceof CodeField constant) {
            reads.add(constant);
            member.fingerprint = Symbols.mix(member.fingerprint, constant.name().hashCode());
          }
        }
      }
    }
  }
}
