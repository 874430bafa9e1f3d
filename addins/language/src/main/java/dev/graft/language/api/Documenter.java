package dev.graft.language.api;

import java.util.List;
import java.util.Optional;

/** Explains code. */
public interface Documenter {
  /** One overload, with parameters such as {@code int beginIndex}. */
  record Signature(String name, List<String> parameters) {}

  /**
   * The call that the caret is in.
   *
   * @param start the offset of its opening bracket
   * @param best the index of the signature that fits best
   * @param argument the index of the argument at the caret; past the end, the last parameter is
   *     marked if it holds {@code ...}
   */
  record Call(int start, List<Signature> signatures, int best, int argument) {}

  Optional<Documentation> describe(Request request, int offset);

  default Optional<Call> callAt(Request request, int offset) {
    return Optional.empty();
  }
}
