package dev.graft.workbench.commands;

import com.formdev.flatlaf.util.SystemInfo;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Faults;
import dev.graft.core.api.Location;
import dev.graft.core.api.Settings;
import java.util.List;
import java.util.Optional;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/** The shortcuts of commands: the user's, or else those in the manifests. */
public final class Keymap {
  static final String PREFIX = "keys.";

  private final Settings settings;
  private final Faults faults;

  Keymap(Settings settings, Faults faults) {
    this.settings = settings;
    this.faults = faults;
  }

  public List<KeyStroke> keys(Command command) {
    Optional<String> own = settings.get(PREFIX + command.key());
    return own.isPresent()
        ? parse(own.get(), null, "the setting " + PREFIX + command.key())
        : defaults(command);
  }

  public List<KeyStroke> defaults(Command command) {
    Codon codon = command.codon();
    String shortcut = codon.attribute("shortcut").orElse("");
    return shortcut.isEmpty() && !SystemInfo.isMacOS
        ? List.of()
        : parse(
            SystemInfo.isMacOS ? codon.attribute("macshortcut").orElse(shortcut) : shortcut,
            codon.location(),
            codon.toString());
  }

  boolean isRebound(Command command) {
    return settings.get(PREFIX + command.key()).isPresent();
  }

  /** Only a difference from the manifest is stored, so that new defaults still arrive. */
  public void bind(Command command, List<KeyStroke> keys) {
    settings.put(
        PREFIX + command.key(), keys.equals(defaults(command)) ? null : Shortcuts.spell(keys));
  }

  private List<KeyStroke> parse(String text, @Nullable Location location, String owner) {
    try {
      return Shortcuts.parse(text, SystemInfo.isMacOS);
    } catch (IllegalArgumentException e) {
      faults.report(Diagnostic.warning(location, owner + ": " + e.getMessage()));
      return List.of();
    }
  }
}
