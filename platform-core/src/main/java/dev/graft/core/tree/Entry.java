package dev.graft.core.tree;

import dev.graft.core.api.XmlElement;
import dev.graft.core.manifest.CodonDeclaration;
import dev.graft.core.manifest.Guard;
import dev.graft.core.manifest.Manifest;
import java.util.List;

/** A codon in the tree, with the conditions of the Includes that brought it to a path. */
public record Entry(Manifest manifest, CodonDeclaration declaration, List<Guard> guards) {
  String id() {
    return declaration.id();
  }

  XmlElement element() {
    return declaration.element();
  }

  /** Such as {@code MenuItem 'Save' of graft.workbench}, for messages. */
  @Override
  public String toString() {
    return declaration.kind() + (id().isEmpty() ? "" : " '" + id() + "'") + " of " + manifest.id();
  }
}
