/**
 * Connects text editors to the providers of their languages, which never run on the event thread.
 */
@NullMarked
package dev.graft.assist;

import org.jspecify.annotations.NullMarked;
