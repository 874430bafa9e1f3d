/** Errors and warnings, and the quick fixes for them. */
@NullMarked
package dev.graft.java.check;

import org.jspecify.annotations.NullMarked;
