/** Telling the user what goes on: the status bar, background tasks and notifications. */
@NullMarked
package dev.graft.workbench.status;

import org.jspecify.annotations.NullMarked;
