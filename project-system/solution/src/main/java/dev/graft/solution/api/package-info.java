/**
 * Solutions: an immutable model of what is compiled from what, and the services that load, build
 * and run it. All paths are absolute. The services are thread-safe, and too slow for the event
 * thread.
 *
 * <p>The records may gain components; their present constructors will stay.
 */
@NullMarked
package dev.graft.solution.api;

import org.jspecify.annotations.NullMarked;
