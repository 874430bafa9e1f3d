package dev.graft.solution.api;

import dev.graft.core.api.Subscription;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * The service that knows whose code may run. Before you run something that a folder holds or names,
 * and that the user did not ask for by name, call {@link #request}. Implemented by Graft alone.
 */
public interface Trust {
  /**
   * A refused {@link #request}.
   *
   * @param code what would have run, such as "annotation processors"
   */
  record Request(Path folder, String code) {}

  boolean isTrusted(Path folder);

  /** Like {@link #isTrusted}, but a refusal has the window ask the user. It does not wait. */
  boolean request(Path folder, String code);

  /**
   * Announces work that the user has asked for, in place of any earlier. If it fails after a
   * refused {@link #request}, it is done again once the folder is trusted.
   *
   * @param again starts it anew, on the thread that calls {@link #set} or runs the result
   * @return what to run when the work has failed
   */
  Runnable attempt(Path folder, Runnable again);

  /** The last {@link #attempt} is no longer wanted. */
  void forgetAttempt();

  /** Remembers the user's decision for this folder. */
  void set(Path folder, boolean trusted);

  /** Trusts a folder until Graft ends. For commands in a terminal, which are the user's consent. */
  void consent(Path folder);

  /** Hands {@code listener} each refused request, on the thread that made it. */
  Subscription onRequest(Consumer<Request> listener);

  /** Calls {@code listener} after {@link #set}, on the same thread. */
  Subscription onChange(Runnable listener);
}
