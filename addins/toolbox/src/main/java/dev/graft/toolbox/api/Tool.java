package dev.graft.toolbox.api;

import java.util.List;

/**
 * One item of the toolbox.
 *
 * @param id unique in the whole toolbox
 * @param value a snippet's text, or a component's class as Java source names it
 * @param icon the name of an icon, or {@code data:} and an image in Base64
 * @param base the nearest class of the JDK that a component is or extends, which tells how to place
 *     it without loading it
 * @param libraries what a component needs on the class path
 */
public record Tool(
    String id,
    Kind kind,
    String label,
    String value,
    String icon,
    String base,
    List<Library> libraries) {
  /** More kinds may come. */
  public enum Kind {
    COMPONENT,
    SNIPPET
  }

  /**
   * A reference that is added to an assembly when the tool is used there.
   *
   * @param kind {@code jar}, {@code maven} or {@code assembly}
   * @param value a path, coordinates or a name
   * @param file the jar, without which the tool is greyed out; empty when that is not known
   */
  public record Library(String kind, String value, String file) {}

  public Tool {
    libraries = List.copyOf(libraries);
  }

  /**
   * In the text, {@code $caret$} marks where the caret goes, and {@code $selection$} what was
   * selected.
   */
  public static Tool snippet(String id, String label, String text) {
    return new Tool(id, Kind.SNIPPET, label, text, "tool-snippet", "", List.of());
  }
}
