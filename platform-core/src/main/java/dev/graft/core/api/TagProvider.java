package dev.graft.core.api;

import java.util.Optional;

/** Answers {@code ${prefix:key}}. It stands at {@code /Graft/Tags}, with the prefix as its id. */
public interface TagProvider {
  Optional<String> value(String key);
}
