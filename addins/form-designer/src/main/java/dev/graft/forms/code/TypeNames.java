package dev.graft.forms.code;

import com.sun.source.tree.ImportTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import dev.graft.editor.api.Edit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the names of types mean in one source, and the imports that new code needs there. */
final class TypeNames {
  private final JavaText source;
  private final Predicate<String> exists;
  private final Set<String> handwritten;
  private final String prefix;
  private final Map<String, String> imported = new HashMap<>();
  private final List<String> wildcards = new ArrayList<>(List.of("java.lang."));
  private final Map<String, String> used = new HashMap<>();
  private final SortedSet<String> added = new TreeSet<>();

  /**
   * Reads the imports.
   *
   * @param exists whether the class path has a class
   * @param handwritten the words outside the imports and the generated part
   */
  TypeNames(JavaText source, Predicate<String> exists, Set<String> handwritten) {
    this.source = source;
    this.exists = exists;
    this.handwritten = handwritten;
    prefix = source.unit().getPackageName() == null ? "" : source.unit().getPackageName() + ".";
    for (ImportTree line : imports()) {
      String name = line.getQualifiedIdentifier().toString();
      if (name.endsWith("*")) {
        wildcards.add(name.substring(0, name.length() - 1));
      } else {
        imported.put(simple(name), name);
      }
    }
  }

  private List<? extends ImportTree> imports() {
    return source.unit().getImports().stream().filter(line -> !line.isStatic()).toList();
  }

  private static String simple(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** The full name of a type as it is written. */
  String resolve(Tree written) {
    String name =
        (written instanceof ParameterizedTypeTree generic ? generic.getType() : written).toString();
    int dot = (name + ".").indexOf('.');
    String first = name.substring(0, dot);
    boolean qualified =
        dot < name.length()
            && !imported.containsKey(first)
            && Character.isLowerCase(first.codePointAt(0));
    return qualified ? name : meaning(first) + name.substring(dot);
  }

  private String meaning(String simple) {
    String known = imported.get(simple);
    return known != null
        ? known
        : Stream.concat(Stream.of(prefix), wildcards.stream())
            .map(start -> start + simple)
            .filter(exists)
            .findFirst()
            .orElse(prefix + simple);
  }

  /** How to write a type: by its simple name wherever that can be made to mean it. */
  String shorten(String type) {
    Matcher outermost = Pattern.compile("(?:^|\\.)(\\p{Lu}[^.]*)").matcher(type);
    if (!outermost.find()) {
      return type;
    }
    String simple = outermost.group(1);
    String full = type.substring(0, outermost.end());
    if (!used.containsKey(simple)) {
      if (meaning(simple).equals(full)) {
        used.put(simple, full);
      } else if (!imported.containsKey(simple) && !handwritten.contains(simple)) {
        used.put(simple, full);
        added.add(full);
      }
    }
    return full.equals(used.get(simple)) ? type.substring(outermost.start(1)) : type;
  }

  /** Adds the imports that {@link #shorten} relied on, and drops those that only old code used. */
  List<Edit> edits(Set<String> oldWords) {
    List<Edit> edits = new ArrayList<>();
    String text = source.text();
    Deque<String> waiting = new ArrayDeque<>(added);
    int after = -1;
    for (ImportTree line : imports()) {
      String name = line.getQualifiedIdentifier().toString();
      StringBuilder before = new StringBuilder();
      while (!waiting.isEmpty() && waiting.getFirst().compareTo(name) < 0) {
        before.append("import ").append(waiting.removeFirst()).append(";\n");
      }
      String simple = simple(name);
      boolean unused =
          oldWords.contains(simple) && !used.containsKey(simple) && !handwritten.contains(simple);
      int start = source.start(line);
      int end = source.end(line);
      after = text.startsWith("\n", end) ? end + 1 : end;
      if (unused || !before.isEmpty()) {
        edits.add(new Edit(start, unused ? after : start, before.toString()));
      }
    }
    String rest =
        waiting.stream().map(name -> "import " + name + ";\n").collect(Collectors.joining());
    if (!rest.isEmpty()) {
      Tree heading = source.unit().getPackage();
      int at = after >= 0 ? after : heading == null ? 0 : source.end(heading);
      edits.add(
          new Edit(
              at, at, after >= 0 ? rest : heading == null ? rest + "\n" : "\n\n" + rest.strip()));
    }
    return edits;
  }
}
