package dev.graft.forms.design;

import dev.graft.core.api.AddinTree;
import dev.graft.forms.model.Node;
import dev.graft.workbench.api.Icons;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.swing.Icon;

/** The components that addins list for the toolbox. The designer reads them even without one. */
public record Palette(AddinTree tree, Icons icons) {
  /** A listed component; {@code base} is the JDK's class that it is or extends. */
  public record Entry(String label, String type, String base, String icon) {}

  /** Those that need no further library. */
  public List<Entry> entries() {
    return tree.codons("/Graft/Toolbox/Categories").stream()
        .flatMap(category -> tree.codons(category.childPath()).stream())
        .filter(
            codon ->
                codon.kind().equals("Component")
                    && codon.attribute("type").isPresent()
                    && codon.attribute("maven").isEmpty())
        .map(
            codon ->
                new Entry(
                    codon.attribute("label").orElse(codon.id()),
                    codon.required("type"),
                    codon.attribute("base").orElse(codon.required("type")),
                    codon.attribute("icon").orElse("swing-other")))
        .toList();
  }

  /** Gives the icon of a component. */
  public Function<Node, Icon> painter() {
    Map<String, String> names =
        entries().stream()
            .collect(Collectors.toMap(Entry::type, Entry::icon, (first, second) -> first));
    return node ->
        icons.named(node.isForm() ? "form" : names.getOrDefault(node.type(), "swing-other"));
  }
}
