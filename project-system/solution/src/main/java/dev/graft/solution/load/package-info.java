/** Finds the project type of a folder, and caches the solution that it reads. */
@NullMarked
package dev.graft.solution.load;

import org.jspecify.annotations.NullMarked;
