package dev.graft.core.api;

import java.util.Locale;

/** How much a message matters, worst first. */
public enum Severity {
  ERROR,
  WARNING,
  INFO;

  /** The word that stands in messages: {@code error}, {@code warning} or {@code info}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
