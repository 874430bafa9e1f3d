package dev.graft.workbench.commands;

import com.formdev.flatlaf.util.SystemInfo;
import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Faults;
import dev.graft.core.api.Location;
import dev.graft.core.api.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/**
 * The shortcuts of commands: the user's, or else those of the chosen scheme, or of the manifests.
 */
public final class Keymap {
  static final String PREFIX = "keys.";

  private static final String SCHEME = PREFIX + "scheme";
  private static final String SCHEMES = "/Graft/Workbench/KeySchemes";

  private final Map<Path, Map<String, String>> files = new ConcurrentHashMap<>();
  private final AddinTree tree;
  private final Settings settings;
  private final Faults faults;

  Keymap(AddinTree tree, Settings settings, Faults faults) {
    this.tree = tree;
    tree.onChange(SCHEMES, files::clear);
    this.settings = settings;
    this.faults = faults;
  }

  public List<Codon> schemes() {
    return tree.codons(SCHEMES);
  }

  /** The id of the chosen one; empty for none. */
  public String scheme() {
    return settings.get(SCHEME).orElse("").strip();
  }

  public void chooseScheme(String id) {
    settings.put(SCHEME, id.isEmpty() ? null : id);
  }

  public List<KeyStroke> keys(Command command) {
    Optional<String> own = settings.get(PREFIX + command.key());
    return own.isPresent()
        ? parse(own.get(), null, "the setting " + PREFIX + command.key())
        : defaults(command, scheme());
  }

  public List<KeyStroke> defaults(Command command, String scheme) {
    for (Codon each : scheme.isEmpty() ? List.<Codon>of() : schemes()) {
      if (each.id().equals(scheme)) {
        String name = each.attribute("file").orElse("");
        Path file = each.addin().folder().resolve(name);
        String listed =
            files.computeIfAbsent(file, unread -> each.addin().properties(name)).get(command.key());
        if (listed != null) {
          return parse(listed, Location.of(file), command.key());
        }
      }
    }
    Codon codon = command.codon();
    String shortcut = codon.attribute("shortcut").orElse("");
    return shortcut.isEmpty() && !SystemInfo.isMacOS
        ? List.of()
        : parse(
            SystemInfo.isMacOS ? codon.attribute("macshortcut").orElse(shortcut) : shortcut,
            codon.location(),
            codon.toString());
  }

  public boolean isRebound(Command command) {
    return settings.get(PREFIX + command.key()).isPresent();
  }

  /** Only a difference from the default is stored, so that new defaults still arrive. */
  public void bind(Command command, List<KeyStroke> keys) {
    settings.put(
        PREFIX + command.key(),
        keys.equals(defaults(command, scheme())) ? null : Shortcuts.spell(keys));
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
