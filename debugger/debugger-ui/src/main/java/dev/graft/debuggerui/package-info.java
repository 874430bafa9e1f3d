/** The debugger's commands. */
@NullMarked
package dev.graft.debuggerui;

import org.jspecify.annotations.NullMarked;
