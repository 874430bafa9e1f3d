package dev.graft.workbench.commands;

import dev.graft.core.api.Codon;
import java.util.List;
import org.openide.util.Lookup;

/**
 * A codon seen as something that the user can do.
 *
 * @param group the menus that lead to it, such as "View: Theme"
 * @param menus the codons of those menus, whose conditions count too
 */
public record Command(Codon codon, String group, List<Codon> menus) {
  /** What a {@code MenuItem}'s attribute {@code type} can say. */
  enum Type {
    COMMAND,
    MENU,
    SEPARATOR,
    CHECKBOX,
    BUILDER
  }

  static Command of(Codon codon) {
    return new Command(codon, "", List.of());
  }

  Type type() {
    String written = codon.attribute("type").orElse("Command").strip();
    for (Type type : Type.values()) {
      if (type.name().equalsIgnoreCase(written)) {
        return type;
      }
    }
    return Type.COMMAND;
  }

  /** What the user's own shortcut for it is stored under. */
  String key() {
    return codon.childPath();
  }

  private String markedLabel() {
    return codon
        .attribute("label")
        .orElse(codon.attribute("title").orElse(codon.attribute("tooltip").orElse(codon.id())));
  }

  /** Without the mark of the mnemonic. Two ampersands stand for one. */
  public String label() {
    return markedLabel().replace("&&", "\0").replace("&", "").replace('\0', '&');
  }

  /** Where the mnemonic stands in {@link #label}, or -1. */
  int mnemonicIndex() {
    int index = markedLabel().replace("&&", "\0").indexOf('&');
    return index < label().length() ? index : -1;
  }

  Codon.Availability availability(Lookup context) {
    Codon.Availability worst = codon.availability(context);
    for (Codon menu : menus) {
      Codon.Availability outer = menu.availability(context);
      worst = outer.compareTo(worst) > 0 ? outer : worst;
    }
    return worst;
  }
}
