package dev.graft.forms.sheet;

import dev.graft.forms.model.Refusal;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;

/**
 * One line of the sheet.
 *
 * @param reset null unless the value differs from the default
 */
record Entry(
    String section, String label, String description, Input input, @Nullable Runnable reset) {
  /** How a value is shown and changed. Setters may throw a {@link Refusal}. */
  sealed interface Input {}

  /** With {@code live}, the form follows while the user types. */
  record Text(String text, String hint, boolean live, Consumer<String> set) implements Input {}

  record Flag(boolean on, Consumer<Boolean> set) implements Input {}

  record Choice(List<String> options, String chosen, Consumer<String> set) implements Input {}

  /** A summary on a button that opens a dialog. */
  record More(String summary, @Nullable Icon icon, Runnable open) implements Input {}

  /** The name of a method, with a button that goes there. */
  record Link(Text name, Runnable open) implements Input {}

  static Entry of(String section, String label, Input input) {
    return new Entry(section, label, "", input, null);
  }

  /** Lines with the same key can show each other's entries. */
  String key() {
    return section + "/" + label + "/" + input.getClass().getSimpleName();
  }
}
