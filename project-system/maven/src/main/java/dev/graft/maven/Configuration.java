package dev.graft.maven;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** An element of a plugin's free-form configuration, which may be absent. */
record Configuration(@Nullable Xpp3Dom element) {
  String name() {
    return element == null ? "" : element.getName();
  }

  /** Its text, unless that is blank or only names a property that nobody has set. */
  Optional<String> text() {
    return Optional.ofNullable(element == null ? null : element.getValue())
        .map(String::strip)
        .filter(text -> !text.isEmpty() && !text.matches("\\$\\{[^}]*}"));
  }

  Configuration child(String name) {
    return new Configuration(element == null ? null : element.getChild(name));
  }

  Optional<String> value(String name) {
    return child(name).text();
  }

  List<Configuration> children(String name) {
    Xpp3Dom list = child(name).element();
    return list == null
        ? List.of()
        : Arrays.stream(list.getChildren()).map(Configuration::new).toList();
  }

  /** The texts and the attributes' values of the element and of all below it. */
  List<String> allTexts() {
    List<String> texts = new ArrayList<>();
    Deque<Xpp3Dom> open = new ArrayDeque<>(element == null ? List.of() : List.of(element));
    while (!open.isEmpty()) {
      Xpp3Dom next = open.remove();
      new Configuration(next).text().ifPresent(texts::add);
      Stream.of(next.getAttributeNames()).map(next::getAttribute).forEach(texts::add);
      open.addAll(List.of(next.getChildren()));
    }
    return texts;
  }

  /** The items of a list, which Maven takes as elements or as one text with commas. */
  List<String> values(String name) {
    List<Configuration> items = children(name);
    return items.isEmpty()
        ? value(name).stream()
            .flatMap(text -> Arrays.stream(text.split(",", -1)))
            .map(String::strip)
            .toList()
        : items.stream().flatMap(item -> item.text().stream()).toList();
  }
}
