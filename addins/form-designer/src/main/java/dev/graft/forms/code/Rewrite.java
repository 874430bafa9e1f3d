package dev.graft.forms.code;

import dev.graft.editor.api.Edit;
import dev.graft.forms.code.FormSource.Foreign;
import dev.graft.forms.model.Node;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The edits that make a source hold another form. They change the generated part and the imports;
 * elsewhere they only add handlers and follow a renamed field.
 */
public final class Rewrite {
  /**
   * What is done besides storing the form.
   *
   * @param renames old and new names of components, for the handwritten code
   * @param stubs the handlers to make unless they exist, with the types of their events
   */
  public record Extras(Map<String, String> renames, Map<String, String> stubs) {
    public static final Extras NONE = new Extras(Map.of(), Map.of());
  }

  private final FormSource source;
  private final FormSource.Generated old;
  private final TypeNames types;
  private final Extras extras;
  private final List<Edit> renames;
  private final String indent;
  private final String inner;

  private Rewrite(FormSource source, Extras extras) {
    this.source = source;
    this.extras = extras;
    old = source.generated();
    types = source.typeNames();
    indent = old.indent();
    inner = indent + source.unit();
    renames =
        extras.renames().entrySet().stream()
            .flatMap(
                names ->
                    source.uses(names.getKey()).stream()
                        .map(token -> new Edit(token.start(), token.end(), names.getValue())))
            .sorted(Comparator.comparingInt(Edit::start))
            .toList();
  }

  /** The sorted edits. Foreign code is kept, in a safe place. */
  public static List<Edit> keeping(FormSource source, Node next, Extras extras, Charset charset) {
    Rewrite rewrite = new Rewrite(source, extras);
    return rewrite.edits(
        rewrite.part(next, charset, rewrite.old.members(), rewrite.old.statements()));
  }

  /** The same, without what {@link FormSource#foreignCode} lists. */
  public static List<Edit> discarding(FormSource source, Node next, Charset charset) {
    Rewrite rewrite = new Rewrite(source, Extras.NONE);
    return rewrite.edits(rewrite.part(next, charset, List.of(), List.of()));
  }

  /** A text after sorted edits. */
  public static String apply(String text, List<Edit> edits) {
    StringBuilder result = new StringBuilder(text);
    for (int i = edits.size() - 1; i >= 0; i--) {
      result.replace(edits.get(i).start(), edits.get(i).end(), edits.get(i).text());
    }
    return result.toString();
  }

  /** What takes the place of all from the first comment up to the second. */
  private String part(Node next, Charset charset, List<Foreign> members, List<Foreign> statements) {
    StringBuilder part = new StringBuilder();
    new TreeMap<>(extras.stubs()).forEach((name, event) -> part.append(stub(name, event)));
    members.forEach(member -> part.append(renamed(member)).append("\n\n").append(indent));
    String generated = source.generate(next, types, charset);
    String checksum = Token.checksum(Token.in(generated));
    part.append(
            "// <designer format=\"" + FormSource.FORMAT + "\" checksum=\"" + checksum + "\">\n")
        .append(generated);
    List<String> tail = new ArrayList<>();
    statements.forEach(statement -> tail.add(statement.prelude() + renamed(statement)));
    tail.add(renamed(old.kept()).replace(FormWriter.KEPT, "").strip());
    tail.remove("");
    if (!tail.isEmpty()) {
      part.append("\n" + inner + FormWriter.KEPT + "\n");
      tail.forEach(code -> part.append(inner).append(code).append('\n'));
    }
    return part + indent + "}\n" + indent;
  }

  /** Nothing if the method exists. */
  private String stub(String name, String event) {
    if (source.bodyOf(name).isPresent()) {
      return "";
    }
    String head = "private void " + name + "(" + types.shorten(event) + " event) {\n";
    return head + inner + "\n" + indent + "}\n\n" + indent;
  }

  private String renamed(Foreign code) {
    List<Edit> within =
        renames.stream()
            .filter(edit -> edit.start() >= code.start() && edit.end() <= code.end())
            .map(
                edit ->
                    new Edit(edit.start() - code.start(), edit.end() - code.start(), edit.text()))
            .toList();
    return apply(source.textOf(code), within).strip();
  }

  private List<Edit> edits(String part) {
    int from = old.begin().start();
    int to = old.end().start();
    Set<String> onlyGenerated = source.words(token -> token.isWithin(old.begin().end(), to));
    onlyGenerated.removeAll(source.words(source::isHandwritten));
    List<Edit> edits = new ArrayList<>(types.edits(onlyGenerated));
    renames.stream().filter(edit -> edit.start() < from || edit.start() > to).forEach(edits::add);
    if (!part.equals(source.text().substring(from, to))) {
      edits.add(new Edit(from, to, part));
    }
    edits.sort(Comparator.comparingInt(Edit::start));
    return edits;
  }
}
