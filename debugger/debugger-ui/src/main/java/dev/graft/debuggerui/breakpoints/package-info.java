/** The user's breakpoints and watches, and how they are kept and edited. */
@NullMarked
package dev.graft.debuggerui.breakpoints;

import org.jspecify.annotations.NullMarked;
