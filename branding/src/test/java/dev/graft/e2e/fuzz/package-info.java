/** Feeds the distribution's readers spoilt input, in a JVM of its own. */
@NullMarked
package dev.graft.e2e.fuzz;

import org.jspecify.annotations.NullMarked;
