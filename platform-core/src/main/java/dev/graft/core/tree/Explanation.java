package dev.graft.core.tree;

import dev.graft.core.api.XmlElement;
import dev.graft.core.manifest.CodonDeclaration;
import dev.graft.core.manifest.Guard;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Says in words why a codon stands where it does, and what keeps it out. */
public final class Explanation {
  private Explanation() {}

  public static List<String> whyHere(TreeSnapshot tree, Entry entry) {
    List<Entry> siblings = tree.declared(entry.declaration().path());
    Set<String> ids = siblings.stream().map(Entry::id).collect(Collectors.toSet());
    List<String> reasons = new ArrayList<>();
    if (!TreeSnapshot.overridden(entry).isEmpty()) {
      reasons.add("It takes the place of '" + TreeSnapshot.overridden(entry) + "'.");
    }
    for (String side : List.of("before", "after")) {
      for (String target : entry.element().list("insert" + side)) {
        reasons.add(
            "It asks to stand "
                + side
                + " '"
                + target
                + "'"
                + (ids.contains(target) ? "." : ", which is not there."));
      }
      for (Entry other : siblings) {
        if (other.element().list("insert" + side).contains(entry.id())) {
          reasons.add(other + " asks to stand " + side + " it.");
        }
      }
    }
    if (entry.declaration().follows()) {
      reasons.add("It follows the codon written before it in its manifest.");
    } else if (reasons.isEmpty()) {
      reasons.add(
          "It has no hint, so it stands in the order of the addins: dependencies first, then by identity.");
    }
    return reasons;
  }

  /** What takes it out of its path, whatever its conditions say. */
  public static Optional<String> whyLeftOut(TreeSnapshot tree, Entry entry) {
    CodonDeclaration codon = entry.declaration();
    boolean acts = codon.kind().equals("Include") || codon.kind().equals("Hide");
    for (Entry other : tree.declared(codon.path())) {
      if (!acts
          && !entry.id().isEmpty()
          && TreeSnapshot.overridden(entry).isEmpty()
          && TreeSnapshot.overridden(other).equals(entry.id())) {
        return Optional.of(
            (other.declaration().kind().equals("Hide") ? "Hidden by " : "Replaced by ")
                + other
                + " at "
                + place(other.element())
                + ".");
      }
    }
    return tree.pointOf(codon.path())
        .filter(point -> !point.accepts(codon.kind()))
        .map(point -> "Left out: this path takes only " + String.join(", ", point.kinds()) + ".");
  }

  public static String of(Guard failed) {
    return (failed.disables() ? "Disabled" : "Hidden")
        + " by the condition "
        + spell(failed.expression())
        + " at "
        + place(failed.expression())
        + ".";
  }

  private static String spell(XmlElement condition) {
    if (!condition.name().equals("Condition")) {
      return condition.children().stream()
          .map(Explanation::spell)
          .collect(Collectors.joining(", ", condition.name() + "(", ")"));
    }
    StringJoiner words = new StringJoiner(" ").add(condition.attribute("name").orElse("?"));
    condition
        .attributes()
        .forEach(
            (name, value) -> {
              if (!name.equals("name") && !name.equals("action")) {
                words.add(name + "=\"" + value + "\"");
              }
            });
    return words.toString();
  }

  private static String place(XmlElement element) {
    return element.location().file().getFileName() + ":" + element.location().line();
  }
}
