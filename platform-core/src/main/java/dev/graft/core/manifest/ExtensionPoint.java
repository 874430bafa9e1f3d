package dev.graft.core.manifest;

import dev.graft.core.api.XmlElement;
import java.util.List;

/**
 * A path that an addin reads.
 *
 * @param kinds the codons it accepts; empty for any
 * @param nested whether the same holds for the paths below it, as in a menu
 */
public record ExtensionPoint(String path, List<String> kinds, boolean nested, XmlElement element) {
  /** Include and Hide are about other codons, and may stand anywhere. */
  public boolean accepts(String kind) {
    return kinds.isEmpty() || kinds.contains(kind) || kind.equals("Include") || kind.equals("Hide");
  }
}
