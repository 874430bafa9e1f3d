package dev.graft.core.api;

import org.openide.util.Lookup;

/** Builds the codons of one kind. Declared in a manifest by {@code <Doozer name class>}. */
public interface Doozer {
  Object build(Codon codon, Lookup context);
}
