/**
 * What addins use of the window, and what they implement to appear in it. Call it on the event
 * thread, unless a type says that it is thread-safe.
 */
@NullMarked
package dev.graft.workbench.api;

import org.jspecify.annotations.NullMarked;
