/** Chooses tests, starts their JVM and gathers the results. It needs no window. */
@NullMarked
package dev.graft.testing.run;

import org.jspecify.annotations.NullMarked;
