package dev.graft.language.api;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The answers to {@link Input}s, by their ids. */
public record Answers(
    Map<String, String> texts, Set<String> options, Map<String, List<String>> choices) {
  /** The answers of a user who changes nothing. */
  public static Answers initial(List<Input> inputs) {
    Map<String, String> texts = new HashMap<>();
    Set<String> options = new HashSet<>();
    Map<String, List<String>> choices = new HashMap<>();
    for (Input input : inputs) {
      if (input instanceof Input.Text text) {
        texts.put(text.id(), text.initial());
      } else if (input instanceof Input.Choice choice) {
        choices.put(choice.id(), choice.items());
      } else if (input instanceof Input.Option option && option.initial()) {
        options.add(option.id());
      }
    }
    return new Answers(Map.copyOf(texts), Set.copyOf(options), Map.copyOf(choices));
  }

  public String text(String id) {
    return texts.getOrDefault(id, "");
  }

  public boolean option(String id) {
    return options.contains(id);
  }

  public List<String> chosen(String id) {
    return choices.getOrDefault(id, List.of());
  }
}
