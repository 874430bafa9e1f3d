/** The debugger in a terminal. */
@NullMarked
package dev.graft.debugger.cli;

import org.jspecify.annotations.NullMarked;
