package dev.graft.solution.impact;

import dev.graft.solution.cache.Decoder;
import dev.graft.solution.cache.Encoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What other sources can see of a class. Classes go by their internal names, as in {@code
 * java/util/Map$Entry}.
 *
 * @param simpleName empty for a class that no other source can name
 * @param supertypes its superclass, then its interfaces
 * @param mentions the classes that its supertypes and visible signatures name
 * @param shape a fingerprint of all that can concern a source which names none of its members
 * @param members fingerprints of its fields and methods, by the name that a user must spell
 * @param declarations a fingerprint of what annotation processors can see
 * @param hasConstants whether it offers fields that are constants, or would be if what they are
 *     computed from were
 */
public record ClassApi(
    String name,
    String simpleName,
    List<String> supertypes,
    List<String> mentions,
    long shape,
    Map<String, Long> members,
    long declarations,
    boolean hasConstants,
    boolean isAbstract,
    Main main) {

  /** The {@code main} method that it declares. The last two can be started since Java 25. */
  public enum Main {
    NONE,
    CLASSIC,
    STATIC,
    INSTANCE
  }

  boolean isLocal() {
    return simpleName.isEmpty();
  }

  static String packageOf(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }

  /** The last identifier of a class's name, at a guess where the name holds a dollar sign. */
  static String lastWord(String name) {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('$')) + 1);
  }

  static ClassApi read(Decoder in) {
    return new ClassApi(
        in.text(),
        in.text(),
        in.list(in::text),
        in.list(in::text),
        in.number(),
        readMembers(in),
        in.number(),
        in.number() != 0,
        in.number() != 0,
        Main.valueOf(in.text()));
  }

  private static Map<String, Long> readMembers(Decoder in) {
    Map<String, Long> members = new HashMap<>();
    for (long left = in.number(); left > 0; left--) {
      members.put(in.text(), in.number());
    }
    return members;
  }

  void write(Encoder out) {
    out.text(name);
    out.text(simpleName);
    out.list(supertypes, out::text);
    out.list(mentions, out::text);
    out.number(shape);
    out.list(
        members.entrySet(),
        member -> {
          out.text(member.getKey());
          out.number(member.getValue());
        });
    out.number(declarations);
    out.number(hasConstants ? 1 : 0);
    out.number(isAbstract ? 1 : 0);
    out.text(main.name());
  }
}
