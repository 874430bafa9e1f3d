/**
 * What addins use of the toolbox, and what they implement to take its tools. Call it on the event
 * thread.
 */
@NullMarked
package dev.graft.toolbox.api;

import org.jspecify.annotations.NullMarked;
