/** Ant's patterns, which choose files by their paths. */
@NullMarked
package dev.graft.solution.pattern;

import org.jspecify.annotations.NullMarked;
