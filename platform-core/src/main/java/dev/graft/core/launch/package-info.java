/** The way in: finds the addins, starts the platform and runs one {@code Command} codon. */
@NullMarked
package dev.graft.core.launch;

import org.jspecify.annotations.NullMarked;
