package dev.graft.workbench.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JComponent;

/** Questions that must be answered before work goes on. They open over the active window. */
public interface Dialogs {
  /** The index of the chosen button, or -1 after Escape. The first is the default. */
  int ask(String title, String message, String... choices);

  /**
   * Asks for a line of text.
   *
   * @param problem says, as the user types, what is wrong with a text; empty when it will do
   */
  Optional<String> prompt(
      String title, String label, String initial, Function<String, Optional<String>> problem);

  /**
   * Shows fields with OK and Cancel; true after OK.
   *
   * @param problem asked on OK: what is wrong with the fields, which keeps the dialog open
   */
  default boolean form(String title, JComponent fields, Supplier<Optional<String>> problem) {
    return form(title, "OK", fields, problem);
  }

  /** The same, with a verb such as "Create" in place of OK. */
  boolean form(String title, String verb, JComponent fields, Supplier<Optional<String>> problem);

  /** Asks for a file that exists, beginning in the folder {@code start}. */
  Optional<Path> chooseFile(String title, Path start);

  /** Asks for a folder that exists, beginning in {@code start}. */
  Optional<Path> chooseFolder(String title, Path start);

  /** Lets the user pick from a list that filters as they type. */
  <T> Optional<T> pick(String title, List<T> items, Function<T, String> label);
}
