/** What the user has decided about a solution's folder: its JDK, and whether its code may run. */
@NullMarked
package dev.graft.solution.env;

import org.jspecify.annotations.NullMarked;
