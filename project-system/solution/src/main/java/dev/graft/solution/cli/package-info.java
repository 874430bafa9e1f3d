/** The commands {@code build}, {@code classpath} and {@code run}. */
@NullMarked
package dev.graft.solution.cli;

import org.jspecify.annotations.NullMarked;
