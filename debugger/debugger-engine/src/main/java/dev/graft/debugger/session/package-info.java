/** Connecting to a JVM, and stopping, stepping and resuming it. */
@NullMarked
package dev.graft.debugger.session;

import org.jspecify.annotations.NullMarked;
