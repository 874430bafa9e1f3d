package dev.graft.git.members;

import java.util.List;
import java.util.stream.Collectors;

/** The result of a merge. Each conflict stands in the text, between Git's markers. */
public record Merged(String text, int conflicts) {
  static Merged of(List<Merged> parts) {
    return new Merged(
        parts.stream().map(Merged::text).collect(Collectors.joining()),
        parts.stream().mapToInt(Merged::conflicts).sum());
  }
}
