package dev.graft.core.api;

import java.util.concurrent.CancellationException;

/** How slow work tells where it is, and learns that it should stop. Safe from any thread. */
public interface Progress {
  /** Shows nothing and is never cancelled. */
  Progress NONE = new Progress() {};

  /** Says what happens now. {@code fraction} runs from 0 to 1, and is negative when unknown. */
  default void update(String text, double fraction) {}

  default boolean isCancelled() {
    return false;
  }

  /** Throws {@link CancellationException} once the user has cancelled. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
