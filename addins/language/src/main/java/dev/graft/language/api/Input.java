package dev.graft.language.api;

import java.util.List;

/** Something that a refactoring asks the user. */
public sealed interface Input {
  String id();

  String label();

  /** A line of text, such as a name. */
  record Text(String id, String label, String initial) implements Input {}

  /** Yes or no. */
  record Option(String id, String label, boolean initial) implements Input {}

  /** Any number of the items, such as fields. At first all are chosen. */
  record Choice(String id, String label, List<String> items) implements Input {}
}
