/** The main window, from the command that opens it to the exit. */
@NullMarked
package dev.graft.workbench.window;

import org.jspecify.annotations.NullMarked;
