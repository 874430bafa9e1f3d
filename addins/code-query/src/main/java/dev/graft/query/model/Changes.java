package dev.graft.query.model;

import dev.graft.query.api.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares a build with its baseline. */
public final class Changes {
  private Changes() {}

  /** Gives the elements of both their counterparts. */
  public static void pair(Model older, Model newer) {
    older.baseline = true;
    for (Element.Kind kind :
        List.of(Element.Kind.ASSEMBLY, Element.Kind.PACKAGE, Element.Kind.TYPE)) {
      // First within assemblies of one name, since a name may stand in several.
      pair(older.all(kind), newer.all(kind), each -> each.assembly().name() + ' ' + each.key());
      pair(older.all(kind), newer.all(kind), each -> each.isThirdParty() + " " + each.key());
    }
    List<CodeAssembly> before =
        older.assemblies.stream().filter(each -> !each.isThirdParty() && !each.isTest()).toList();
    List<CodeAssembly> after =
        newer.assemblies.stream().filter(each -> !each.isThirdParty() && !each.isTest()).toList();
    if (before.size() == 1 && after.size() == 1) {
      pair(before, after, each -> "");
    }
    for (CodeElement type : newer.all(Element.Kind.TYPE)) {
      if (type.counterpart != null) {
        pair(type.counterpart.parts(), type.parts(), each -> each.kind() + each.key());
      }
    }
  }

  private static void pair(
      List<? extends CodeElement> older,
      List<? extends CodeElement> newer,
      Function<CodeElement, String> key) {
    Map<String, CodeElement> waiting = new HashMap<>();
    for (CodeElement element : older) {
      if (element.counterpart == null) {
        waiting.putIfAbsent(key.apply(element), element);
      }
    }
    for (CodeElement element : newer) {
      CodeElement partner = element.counterpart == null ? waiting.remove(key.apply(element)) : null;
      if (partner != null) {
        partner.counterpart = element;
        element.counterpart = partner;
      }
    }
  }

  /** Whether it is in both builds, and it or a part of it differs. */
  public static boolean isChanged(CodeElement element) {
    CodeElement other = element.counterpart;
    if (other == null || element.isThirdParty()) {
      return false;
    }
    return (element instanceof Declared mine && mine.fingerprint != ((Declared) other).fingerprint)
        || element.parts().size() != other.parts().size()
        || element.parts().stream()
            .anyMatch(
                part ->
                    part.counterpart == null
                        || part.counterpart.owner() != other
                        || isChanged(part));
  }

  /**
   * Why code that was compiled against an element of the baseline no longer links, after chapter 13
   * of the Java Language Specification; null if it does. What went with its type is not told again.
   */
  public static @Nullable String apiBreak(Declared old) {
    if (old.isThirdParty() || !old.assembly().model.baseline) {
      return null;
    }
    if (old instanceof CodeType type) {
      return !type.isPublicApi()
          ? null
          : type.counterpart instanceof CodeType now ? breakOf(type, now) : "removed";
    }
    // Public members of a hidden class are reached through the public classes that extend it.
    CodeType owner = old.type();
    List<CodeType> views =
        old.isPublicApi()
            ? List.of(owner)
            : old.reach() < 2 || owner.isPublicApi() || old.name().startsWith("<")
                ? List.of()
                : owner.subtypes;
    CodeMember member = (CodeMember) old;
    for (CodeType view : views) {
      if (view.isPublicApi()
          && (old.reach() == 3 || isOpen(view))
          && view.counterpart instanceof CodeType now
          && now.isPublicApi()) {
        String cause = breakOf(member, view, now);
        if (cause != null) {
          return cause;
        }
      }
    }
    return null;
  }

  private static @Nullable String breakOf(CodeType old, CodeType now) {
    if (now.reach() < old.reach()) {
      return "now " + now.visibility();
    } else if (old.isInterface() != now.isInterface()) {
      return now.isInterface() ? "now an interface" : "now a class";
    } else if (isExtensible(old) && (now.isFinal() || now.isSealed())) {
      return now.isFinal() ? "now final" : "now sealed";
    } else if (!old.isAbstract() && now.isAbstract() && hasConstructor(old)) {
      return "now abstract";
    }
    Set<String> kept = now.supertypes.stream().map(CodeType::key).collect(Collectors.toSet());
    List<String> lost =
        old.supertypes.stream()
            .filter(type -> type.reach() >= 2 && !kept.contains(type.key))
            .map(CodeType::fullName)
            .toList();
    return lost.isEmpty() ? null : "no longer a " + String.join(", ", lost);
  }

  private static @Nullable String breakOf(CodeMember old, CodeType before, CodeType after) {
    CodeMember now = after.resolve(old.name(), old.descriptor());
    if (now == null) {
      return old.counterpart instanceof CodeMember changed
          ? "now of the type " + changed.typeName()
          : "removed";
    } else if (now.reach() < old.reach()) {
      return "now " + now.visibility();
    } else if (now.isStatic() != old.isStatic()) {
      return now.isStatic() ? "now static" : "no longer static";
    } else if (now.isFinal()
        && !old.isFinal()
        && (old instanceof CodeField || (!old.isStatic() && isOpen(before)))) {
      return "now final";
    }
    return now.isAbstract() && !old.isAbstract() ? "now abstract" : null;
  }

  /** Whether code elsewhere can have a subtype of it. */
  public static boolean isExtensible(CodeType type) {
    return !type.isFinal() && !type.isSealed() && (type.isInterface() || hasConstructor(type));
  }

  /** The same, if only by way of one of its subtypes. */
  private static boolean isOpen(CodeType type) {
    return isExtensible(type)
        || type.subtypes.stream().anyMatch(each -> each.isPublicApi() && isExtensible(each));
  }

  private static boolean hasConstructor(CodeType type) {
    return type.named("<init>").stream().anyMatch(constructor -> constructor.reach() >= 2);
  }
}
