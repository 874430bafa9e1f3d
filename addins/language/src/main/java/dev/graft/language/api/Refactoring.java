package dev.graft.language.api;

import dev.graft.core.api.DiagnosticException;
import java.util.List;

/**
 * Works out a change, and makes none. Generators and formatters are refactorings too.
 *
 * <p>The one whose codon has the id {@code Rename} serves {@code graft rename}. It asks for the
 * text {@link #NAME}, and may offer the option {@link #MENTIONS}.
 */
public interface Refactoring {
  /** The id of the input that holds a new name. */
  String NAME = "name";

  /** The id of the option to change mentions in comments and strings too. */
  String MENTIONS = "mentions";

  /**
   * What to ask the user; with nothing to ask, no dialog opens.
   *
   * @throws DiagnosticException if it does not apply to the selection
   */
  default List<Input> prepare(Request request, Span selection) {
    return List.of();
  }

  /**
   * The change for these answers.
   *
   * @throws DiagnosticException if it cannot be made, or an answer is not valid
   */
  Change perform(Request request, Span selection, Answers answers);
}
