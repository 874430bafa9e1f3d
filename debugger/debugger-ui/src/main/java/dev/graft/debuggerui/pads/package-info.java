/** The debugger's pads. */
@NullMarked
package dev.graft.debuggerui.pads;

import org.jspecify.annotations.NullMarked;
