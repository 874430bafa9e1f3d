package dev.graft.query.lang;

import dev.graft.query.model.CodeAssembly;
import dev.graft.query.model.CodeElement;
import dev.graft.query.model.CodeMember;
import dev.graft.query.model.CodeMethod;
import dev.graft.query.model.CodePackage;
import dev.graft.query.model.CodeType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Matches names against patterns, where {@code *} is any text and {@code ?} any character. */
public final class Wildcards {
  private final String head;
  private final String prefix;
  private final @Nullable String parameters;

  /** A full name, which for methods may end in parameters. */
  Wildcards(String pattern) {
    int open = pattern.indexOf('(');
    boolean call = open > 0 && pattern.charAt(open - 1) != ' ';
    head = call ? pattern.substring(0, open) : pattern;
    parameters = call ? pattern.substring(open).replace(" ", "").replace("...", "[]") : null;
    prefix = head.substring(0, (int) head.chars().takeWhile(c -> c != '*' && c != '?').count());
  }

  /** It takes at most the product of both lengths, whatever the pattern. */
  public static boolean matches(String pattern, String text) {
    int p = 0;
    int star = -1;
    int resume = 0;
    for (int t = 0; t < text.length(); ) {
      if (p < pattern.length() && pattern.charAt(p) == '*') {
        star = p++;
        resume = t;
      } else if (p < pattern.length()
          && (pattern.charAt(p) == '?' || pattern.charAt(p) == text.charAt(t))) {
        p++;
        t++;
      } else if (star >= 0) {
        p = star + 1;
        t = ++resume;
      } else {
        return false;
      }
    }
    while (p < pattern.length() && pattern.charAt(p) == '*') {
      p++;
    }
    return p == pattern.length();
  }

  /** In both builds. */
  Set<CodeElement> find(Run run, boolean typesOnly) {
    Set<CodeElement> found = new HashSet<>();
    for (CodeAssembly assembly : run.universe.assemblies()) {
      // Only by a name without a dot before a wildcard, or "java.*" would name the module
      // java.desktop.
      if (!typesOnly
          && parameters == null
          && (prefix.equals(head) || !prefix.contains("."))
          && matches(head, assembly.name())) {
        found.add(assembly);
      }
      for (CodePackage each : assembly.parts()) {
        if (!typesOnly && parameters == null && matches(head, each.name())) {
          found.add(each);
        }
        for (CodeType type : each.parts()) {
          run.step();
          findIn(type, typesOnly, found);
        }
      }
    }
    return found;
  }

  private void findIn(CodeType type, boolean typesOnly, Set<CodeElement> found) {
    String name = head.indexOf('$') >= 0 ? type.binaryName() : type.fullName();
    if (!name.startsWith(prefix) && !prefix.startsWith(name)) {
      return;
    }
    if (parameters == null && matches(head, name)) {
      found.add(type);
    }
    for (CodeMember member : typesOnly ? List.<CodeMember>of() : type.allMembers()) {
      if (matches(head, name + '.' + member.name())
          && (parameters == null
              || (member instanceof CodeMethod method && takes(method, parameters)))) {
        found.add(member);
      }
    }
  }

  private static boolean takes(CodeMethod method, String parameters) {
    return matches(parameters, '(' + String.join(",", method.parameterTypes(true)) + ')')
        || matches(parameters, '(' + String.join(",", method.parameterTypes(false)) + ')');
  }

  /** The name of something that is there, and that this pattern may have meant. */
  Optional<String> nearest(Run run) {
    String wanted = head.replaceAll("\\.?[*?]+$|^[*?.]+", "");
    String last = wanted.substring(wanted.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    List<CodeElement> near = new ArrayList<>();
    for (CodeAssembly assembly : run.universe.model.assemblies()) {
      assembly.walk(
          each -> {
            run.step();
            String name =
                each.name().substring(each.name().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
            int slack = Math.min(2, last.length() / 3 + 1);
            if (Math.abs(name.length() - last.length()) <= slack
                && Suggestions.distance(last, name) <= slack) {
              near.add(each);
            }
          });
    }
    CodeElement best = null;
    int least = Math.max(3, wanted.length() / 3);
    for (CodeElement each : near) {
      run.step();
      String name = each.fullName().replaceFirst("(?<=\\S)\\(.*", "");
      int distance = name.endsWith('.' + wanted) ? 1 : Suggestions.distance(wanted, name);
      if (distance < least) {
        least = distance;
        best = each;
      }
    }
    return Optional.ofNullable(best).map(CodeElement::fullName);
  }
}
