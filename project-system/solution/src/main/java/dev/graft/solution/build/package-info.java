/** Compiles targets into the user directory, and starts what was compiled. */
@NullMarked
package dev.graft.solution.build;

import org.jspecify.annotations.NullMarked;
