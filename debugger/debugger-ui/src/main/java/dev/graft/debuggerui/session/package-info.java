/**
 * The programs under the debugger, as the event thread knows them. No call into a JVM is made on
 * it.
 */
@NullMarked
package dev.graft.debuggerui.session;

import org.jspecify.annotations.NullMarked;
