/** Binding breakpoints to classes as they load. */
@NullMarked
package dev.graft.debugger.breakpoints;

import org.jspecify.annotations.NullMarked;
