package dev.graft.toolbox.library;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Faults;
import dev.graft.solution.api.Item;
import dev.graft.toolbox.api.Category;
import dev.graft.toolbox.api.Tool;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openide.util.Lookup;

/** The categories that addins bring as codons. */
record Shipped(AddinTree tree, Faults faults) {
  static final String PATH = "/Graft/Toolbox/Categories";

  List<Category> categories() {
    return each(
        PATH,
        codon ->
            new Category(
                codon.id(),
                codon.required("label"),
                codon.required("for").strip(),
                each(codon.childPath(), item -> tool(codon.id() + "/" + item.id(), item))));
  }

  private <T> List<T> each(String path, Function<Codon, T> read) {
    List<T> items = new ArrayList<>();
    for (Codon codon : tree.codons(path)) {
      try {
        if (codon.availability(Lookup.EMPTY) == Codon.Availability.AVAILABLE) {
          items.add(read.apply(codon));
        }
      } catch (DiagnosticException e) {
        faults.report(e.diagnostic());
      }
    }
    return items;
  }

  private static Tool tool(String id, Codon codon) {
    String label = codon.attribute("label").orElse(codon.id());
    if (codon.kind().equals("Snippet")) {
      // XML turns the line breaks of an attribute into spaces.
      return Tool.snippet(
          id,
          label,
          Pattern.compile("\\\\[nt\\\\]")
              .matcher(codon.required("text"))
              .replaceAll(escape -> Matcher.quoteReplacement(escape.group().translateEscapes())));
    }
    String type = codon.required("type");
    return new Tool(
        id,
        Tool.Kind.COMPONENT,
        label,
        type,
        codon.attribute("icon").orElse("tool-component"),
        codon.attribute("base").orElse(type),
        codon
            .attribute("maven")
            .map(coordinates -> new Tool.Library(Item.MAVEN, coordinates, ""))
            .stream()
            .toList());
  }
}
