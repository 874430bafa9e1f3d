/** The window's solution, and the views of the Solution Explorer. Use it on the event thread. */
@NullMarked
package dev.graft.explorer.api;

import org.jspecify.annotations.NullMarked;
