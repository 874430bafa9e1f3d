/** Writes new members: constructors, accessors, equals and hashCode, toString and overrides. */
@NullMarked
package dev.graft.java.generate;

import org.jspecify.annotations.NullMarked;
