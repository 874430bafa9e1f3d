package dev.graft.templates.api;

import java.nio.file.Path;
import java.util.List;

/**
 * What a template says of itself.
 *
 * @param parameters the first is always {@code name}
 */
public record Template(
    String id,
    Kind kind,
    String name,
    String category,
    String subcategory,
    String icon,
    String description,
    List<Parameter> parameters,
    Path file) {

  /** What it makes. Each kind may use templates of its own kind and of later ones. */
  public enum Kind {
    SOLUTION,
    DEPLOYMENT,
    ASSEMBLY,
    FILE
  }

  /** What a parameter's value must be. A flag is {@code true} or {@code false}. */
  public enum Type {
    TEXT,
    PACKAGE,
    CLASS,
    CHOICE,
    FLAG
  }

  /** Something that the user can set. */
  public record Parameter(String name, String label, Type type, List<String> choices) {}
}
