package dev.graft.core.manifest;

import dev.graft.core.api.Location;
import dev.graft.core.api.XmlElement;
import java.util.List;

/**
 * A codon as its manifest has it.
 *
 * @param follows whether the manifest's previous codon at this path stands in the same element
 */
public record CodonDeclaration(
    String path,
    String id,
    String childPath,
    XmlElement element,
    List<Guard> guards,
    boolean follows) {
  public String kind() {
    return element.name();
  }

  public Location location() {
    return element.location();
  }
}
