/**
 * What names mean: identities that outlive a run of the compiler, their mentions and their members.
 */
@NullMarked
package dev.graft.java.symbol;

import org.jspecify.annotations.NullMarked;
