package dev.graft.query.bytecode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;

/** Shares names among the classes of one model, and parses each descriptor once. Thread-safe. */
public final class Symbols {
  private final Map<String, String> names = new ConcurrentHashMap<>(1 << 14);
  private final Map<String, List<String>> mentions = new ConcurrentHashMap<>(1 << 14);
  private final Map<Ref, Ref> refs = new ConcurrentHashMap<>(1 << 14);

  String intern(String name) {
    String known = names.get(name);
    if (known == null) {
      known = names.putIfAbsent(name, name);
    }
    return known == null ? name : known;
  }

  /** The classes that a descriptor or a generic signature mentions. */
  List<String> typesIn(String signature) {
    List<String> types = mentions.get(signature);
    if (types == null) {
      types = parse(signature);
      mentions.put(signature, types);
    }
    return types;
  }

  /** The class that an instruction names, which may be an array's descriptor. */
  List<String> typesOf(String internalName) {
    return internalName.startsWith("[") ? typesIn(internalName) : List.of(intern(internalName));
  }

  Ref ref(Ref.Action action, String owner, String name, String descriptor) {
    Ref known = refs.get(new Ref(action, owner, name, descriptor));
    if (known != null) {
      return known;
    }
    Ref ref = new Ref(action, intern(owner), intern(name), intern(descriptor));
    List<String> types = new ArrayList<>(typesOf(owner));
    types.addAll(typesIn(descriptor));
    ref.types = List.copyOf(types);
    ref.fingerprint = mix(mix(fingerprint(owner), fingerprint(name)), fingerprint(descriptor));
    return Objects.requireNonNullElse(refs.putIfAbsent(ref, ref), ref);
  }

  /** A hash that leaves out the numbers which compilers give to lambdas and anonymous classes. */
  static long fingerprint(String name) {
    long hash = 0;
    boolean numbering = false;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      numbering = c == '$' || (numbering && c >= '0' && c <= '9');
      if (!numbering) {
        hash = mix(hash, c);
      }
    }
    return hash;
  }

  /** One step of a hash in which order counts. */
  public static long mix(long hash, long value) {
    return (Long.rotateLeft(hash, 23) + value + 1) * 0x9E3779B97F4A7C15L;
  }

  private List<String> parse(String signature) {
    if (signature.indexOf(';') < 0) {
      return List.of();
    }
    List<String> types = new ArrayList<>(4);
    Deque<String> open = new ArrayDeque<>(4);
    try {
      new SignatureReader(signature)
          .accept(
              new SignatureVisitor(Opcodes.ASM9) {
                @Override
                public void visitClassType(String name) {
                  open.push(intern(name));
                  types.add(open.element());
                }

                @Override
                public void visitInnerClassType(String name) {
                  visitClassType(open.pop() + '$' + name);
                }

                @Override
                public void visitEnd() {
                  open.pop();
                }
              });
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      // The JVM does not check generic signatures either, and obfuscators spoil them.
    }
    return List.copyOf(types);
  }
}
