package dev.graft.core.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The attributes of a codon or a condition, with {@code ${...}} expanded. */
public interface Attributes {
  /** Where the element starts in its manifest. */
  Location location();

  Optional<String> attribute(String name);

  /** The attribute's value; its absence is an error at {@link #location}. */
  default String required(String name) {
    Optional<String> value = attribute(name);
    if (value.isEmpty()) {
      throw new DiagnosticException(location(), "the attribute '" + name + "' is missing");
    }
    return value.get();
  }

  /** Whether the attribute says {@code true}, in any letter case. */
  default boolean flag(String name) {
    return Boolean.parseBoolean(attribute(name).orElse("").strip());
  }

  /** The parts of a list separated by commas or semicolons; empty when the attribute is absent. */
  default List<String> list(String name) {
    List<String> parts = new ArrayList<>();
    for (String part : attribute(name).orElse("").replace(';', ',').split(",", -1)) {
      if (!part.isBlank()) {
        parts.add(part.strip());
      }
    }
    return parts;
  }
}
